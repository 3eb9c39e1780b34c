//! Shared by the property tests.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::ops::Range;

/// The same cases on every run.
pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(408),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// Mostly two letters, so that borders are common; with Chinese, a blank and a literal `#`.
pub fn text(length: Range<usize>) -> impl Strategy<Value = Vec<char>> {
    let ch = prop_oneof![
        8 => Just('a'), 4 => Just('b'), 2 => Just('串'), 2 => Just('#'), 1 => Just(' ')
    ];
    prop::collection::vec(ch, length)
}
