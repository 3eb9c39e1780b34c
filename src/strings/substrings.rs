//! How many substrings a string has.

use std::collections::BTreeMap;

/// How many non-empty substrings there are of length 1, 2, and so on up to the whole text.
pub fn substrings_by_length(text: &[char], distinct: bool) -> Vec<usize> {
    if !distinct {
        return (1..=text.len()).rev().collect();
    }
    // Each state stands for one distinct substring of every length in a range.
    let states = suffix_automaton(text);
    let mut changes = vec![0_isize; text.len() + 1];
    for state in &states {
        if let Some(link) = state.link {
            changes[states[link].longest] += 1;
            changes[state.longest] -= 1;
        }
    }
    let running = changes.iter().take(text.len()).scan(0, |count, change| {
        *count += change;
        Some(count.unsigned_abs())
    });
    running.collect()
}

#[derive(Clone, Default)]
struct State {
    longest: usize,
    link: Option<usize>,
    edges: BTreeMap<char, usize>,
}

/// Built in linear time, where listing the substrings of a long text would take gigabytes.
fn suffix_automaton(text: &[char]) -> Vec<State> {
    let mut states = vec![State::default()];
    let mut last = 0;
    for &ch in text {
        let added = states.len();
        states.push(State { longest: states[last].longest + 1, link: Some(0), ..State::default() });
        let mut suffix = Some(last);
        while let Some(at) = suffix.filter(|&at| !states[at].edges.contains_key(&ch)) {
            states[at].edges.insert(ch, added);
            suffix = states[at].link;
        }
        if let Some(at) = suffix {
            let mut target = states[at].edges[&ch];
            if states[target].longest != states[at].longest + 1 {
                let split = states.len();
                states.push(State { longest: states[at].longest + 1, ..states[target].clone() });
                while let Some(at) = suffix.filter(|&at| states[at].edges[&ch] == target) {
                    states[at].edges.insert(ch, split);
                    suffix = states[at].link;
                }
                states[target].link = Some(split);
                target = split;
            }
            states[added].link = Some(target);
        }
        last = added;
    }
    states
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::strings::testing::{seeded, text};
    use proptest::prelude::*;
    use std::collections::HashSet;

    proptest! {
        #![proptest_config(seeded(300))]
        #[test]
        fn agrees_with_listing_them(s in text(0..25)) {
            let lengths = 1..=s.len();
            let all: Vec<_> = lengths.clone().map(|k| s.windows(k).count()).collect();
            let distinct: Vec<_> =
                lengths.map(|k| s.windows(k).collect::<HashSet<_>>().len()).collect();
            prop_assert_eq!(substrings_by_length(&s, false), all);
            prop_assert_eq!(substrings_by_length(&s, true), distinct);
        }
    }
}
