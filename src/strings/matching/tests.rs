//! The chapter's worked values, and naive definitions that share no code with the real ones.

use super::*;
use crate::strings::testing::{seeded, text};
use crate::strings::{Base, chars};
use proptest::prelude::*;

fn table(table: Table, pattern: &str, base: Base) -> String {
    let values = table.values(&chars(pattern), base);
    values.iter().map(i64::to_string).collect::<Vec<_>>().join(" ")
}

fn search(text: &str, pattern: &str, algorithm: Algorithm) -> Search {
    Search::new(&chars(text), &chars(pattern), algorithm.into()).unwrap()
}

#[test]
fn every_convention_for_abaabcac() {
    for (which, base, expected) in [
        (Table::Prefix, Base::One, "0 0 1 1 2 0 1 0"),
        (Table::Prefix, Base::Zero, "0 0 1 1 2 0 1 0"),
        (Table::Failure, Base::One, "-1 -1 0 0 1 -1 0 -1"),
        (Table::Failure, Base::Zero, "-1 -1 0 0 1 -1 0 -1"),
        (Table::Next, Base::One, "0 1 1 2 2 3 1 2"),
        (Table::Nextval, Base::One, "0 1 0 2 1 3 0 2"),
        (Table::Next, Base::Zero, "-1 0 0 1 1 2 0 1"),
        (Table::Nextval, Base::Zero, "-1 0 -1 1 0 2 -1 1"),
    ] {
        assert_eq!(table(which, "abaabcac", base), expected, "{which:?} {base:?}");
    }
}

#[test]
fn worked_tables() {
    for (pattern, next, nextval) in [
        ("aaab", "0 1 2 3", "0 0 0 3"),
        ("abcabaa", "0 1 1 1 2 3 2", "0 1 1 0 1 3 2"),
        ("adabbadada", "0 1 1 2 1 1 2 3 4 3", "0 1 0 2 1 0 1 0 4 0"),
        ("ABABABB", "0 1 1 2 3 4 5", "0 1 0 1 0 1 5"),
        ("AAAAAB", "0 1 2 3 4 5", "0 0 0 0 0 5"),
        ("aaaab", "0 1 2 3 4", "0 0 0 0 4"),
    ] {
        assert_eq!(table(Table::Next, pattern, Base::One), next);
        assert_eq!(table(Table::Nextval, pattern, Base::One), nextval);
    }
}

#[test]
fn worked_searches() {
    let zeros = format!("{}1", "0".repeat(52));
    for (text, pattern, position, comparisons) in [
        ("ababcabcacbab", "abcac", 6, [16, 12, 12]),
        ("acabaabaabcacaabc", "abaabcac", 6, [20, 15, 15]),
        ("aaabaaaab", "aaaab", 5, [15, 12, 9]),
        ("abcdabcdabegh", "abcdabe", 5, [17, 12, 12]),
        ("A STRING SEARCHING EXAMPLE CONSISTING OF SIMPLE TEXT", "STING", 33, [41, 40, 40]),
        (&zeros, "00000001", 46, [368, 98, 98]),
        ("bbsbbs.fin", "bbsbbc", 0, [20, 12, 11]),
    ] {
        for (algorithm, expected) in Algorithm::ALL.into_iter().zip(comparisons) {
            let outcome = search(text, pattern, algorithm).run();
            assert_eq!(Base::One.pointer(outcome.offsets.first().copied()), position);
            assert_eq!(outcome.counts.comparisons, expected, "{pattern} by {algorithm:?}");
        }
    }
}

#[test]
fn six_passes_against_three() {
    let passes = |algorithm| search("ababcabcacbab", "abcac", algorithm).run().counts.passes;
    assert_eq!((passes(Algorithm::Brute), passes(Algorithm::Kmp)), (6, 3));
}

#[test]
fn bad_input_is_refused() {
    let from = Options { from: Some(2), ..Options::default() };
    let refusal = |pattern: &[char], options| Search::new(&['a', 'b'], pattern, options).err();
    assert_eq!(refusal(&[], Options::default()), Some(SearchError::EmptyPattern));
    assert_eq!(refusal(&['a'], from), Some(SearchError::StartOutsideText { from: 2, length: 2 }));
    assert_eq!(refusal(&['a'; 10_000], Options::default()), None);
    assert_eq!(
        refusal(&['a'; 10_001], Options::default()),
        Some(SearchError::PatternTooLong { length: 10_001 })
    );
}

fn borders(s: &[char]) -> impl Iterator<Item = usize> {
    (0..s.len()).rev().filter(|&k| s[..k] == s[s.len() - k..])
}

/// Base 1. nextval is the longest border that is followed by a different character.
fn naive_entry(table: Table, t: &[char], j: usize) -> i64 {
    let behind = |border: Option<usize>| border.map_or(0, |k| k as i64 + 1);
    match table {
        Table::Prefix => behind(borders(&t[..j]).next()) - 1,
        Table::Failure => behind(borders(&t[..j]).next()) - 2,
        Table::Next => behind(borders(&t[..j - 1]).next()),
        Table::Nextval => behind(borders(&t[..j - 1]).find(|&k| t[k] != t[j - 1])),
    }
}

/// The textbook's loop in base 1: its counts, and the start of the alignment of each comparison.
fn textbook(s: &[char], t: &[char], options: Options) -> (u64, Vec<i64>) {
    let (n, m) = (s.len() as i64, t.len() as i64);
    let (mut i, mut j) = (options.from.unwrap_or(0) as i64 + 1, 1);
    let (mut loops, mut starts) = (0, Vec::new());
    while i <= n && j <= m && !(options.fit && i - j > n - m) {
        loops += 1;
        starts.extend((j > 0).then_some(i - j + 1));
        (i, j) = if j == 0 || s[i as usize - 1] == t[j as usize - 1] {
            (i + 1, j + 1)
        } else if let Some(table) = options.algorithm.table() {
            (i, naive_entry(table, t, j as usize))
        } else {
            (i - j + 2, 1)
        };
        if j > m && options.all {
            (i, j) = match options.algorithm {
                Algorithm::Brute => (i - m + 1, 1),
                _ => (i, naive_entry(Table::Prefix, t, t.len()) + 1),
            };
        }
    }
    (loops, starts)
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn tables_follow_their_definitions(t in text(1..16)) {
        for table in Table::ALL {
            let naive: Vec<_> = (1..=t.len()).map(|j| naive_entry(table, &t, j)).collect();
            let shift = i64::from(matches!(table, Table::Next | Table::Nextval));
            let lowered: Vec<_> = naive.iter().map(|entry| entry - shift).collect();
            prop_assert_eq!(table.values(&t, Base::One), naive);
            prop_assert_eq!(table.values(&t, Base::Zero), lowered);
        }
    }

    #[test]
    fn both_ways_to_nextval_agree_in_linear_time(t in text(1..30)) {
        let one_pass = Construction::new(&t, Method::NextvalOnePass);
        prop_assert_eq!(&one_pass.entries, &Construction::new(&t, Method::NextvalFromNext).entries);
        prop_assert!(one_pass.steps.len() < 2 * t.len());
        prop_assert!(Construction::new(&t, Method::Next).steps.len() < 2 * t.len());
    }

    #[test]
    fn matchers_follow_their_definitions(
        s in text(0..40), t in text(1..6), from in prop::option::of(0..8_usize), all: bool, fit: bool,
    ) {
        let from = from.filter(|&from| from < s.len());
        let occurrences = (from.unwrap_or(0)..s.len()).filter(|&at| s[at..].starts_with(&t));
        let expected: Vec<_> = occurrences.take(if all { usize::MAX } else { 1 }).collect();
        for algorithm in Algorithm::ALL {
            let options = Options { algorithm, from, all, fit };
            let search = Search::new(&s, &t, options).unwrap();
            let (outcome, (loops, starts)) = (search.run(), textbook(&s, &t, options));
            let passes: Vec<_> = starts.chunk_by(i64::eq).map(|run| (run[0], run.len())).collect();
            let counts =
                Counts { comparisons: starts.len() as u64, loops, passes: passes.len() as u64 };
            prop_assert_eq!(&outcome.offsets, &expected);
            prop_assert_eq!(outcome.counts, counts);
            let rows = search.passes().into_iter().map(|p| (p.start as i64 + 1, p.comparisons));
            prop_assert_eq!(rows.collect::<Vec<_>>(), passes);
        }
    }
}
