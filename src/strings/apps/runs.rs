//! The longest run of one repeated character, found in one scan.

/// A stretch of equal characters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Run {
    pub start: usize,
    pub length: usize,
}

/// The scan after it has read one more character.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct RunStep {
    /// The run that ends at the character just read.
    pub current: Run,
    /// The first of the longest runs so far.
    pub best: Run,
}

/// One step for each character of the text.
pub fn run_steps(text: &[char]) -> impl Iterator<Item = RunStep> {
    (0..text.len()).scan(RunStep::default(), |step, at| {
        if at > 0 && text[at] == text[at - 1] {
            step.current.length += 1;
        } else {
            step.current = Run { start: at, length: 1 };
        }
        if step.current.length > step.best.length {
            step.best = step.current;
        }
        Some(*step)
    })
}

/// The first of the longest runs. Its length is 0 for the empty string.
pub fn longest_run(text: &[char]) -> Run {
    run_steps(text).last().unwrap_or_default().best
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::strings::testing::{seeded, text};
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded(200))]
        #[test]
        fn is_the_longest_window_of_equal_characters(s in text(0..20)) {
            let uniform = |window: &[char]| window.iter().all(|c| *c == window[0]);
            let naive = (1..=s.len()).rev().find_map(|length| {
                s.windows(length).position(uniform).map(|start| Run { start, length })
            });
            prop_assert_eq!(longest_run(&s), naive.unwrap_or_default());
        }
    }
}
