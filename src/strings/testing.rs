//! Shared by the property tests.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::ops::Range;

/// How many times longer than usual the random tests are to run.
pub fn fuzz_factor() -> u32 {
    std::env::var("FUZZ_FACTOR").map_or(1, |factor| factor.parse().unwrap())
}

/// The same cases on every run.
pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases: cases * fuzz_factor(),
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
