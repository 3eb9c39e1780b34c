//! A matcher together with a text that is all in memory.

use super::matcher::{Algorithm, Counts, Matcher, Options, State, Step, Window};
use super::passes::Pass;
use crate::strings::limits;
use std::collections::VecDeque;
use std::sync::Arc;

/// Why a search cannot start.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SearchError {
    /// The pattern has no characters.
    EmptyPattern,
    /// The pattern has more than 10,000 characters.
    PatternTooLong {
        /// The pattern's length.
        length: usize,
    },
    /// [`Options::from`] lies past the last character.
    StartOutsideText {
        /// The offset that was asked for.
        from: usize,
        /// The text's length.
        length: usize,
    },
}

pub fn check_pattern(pattern: &[char]) -> Result<(), SearchError> {
    match pattern.len() {
        0 => Err(SearchError::EmptyPattern),
        length if length > limits::PATTERN => Err(SearchError::PatternTooLong { length }),
        _ => Ok(()),
    }
}

/// What a search found, and what it cost.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outcome {
    /// The offset of each occurrence: at most one, unless [`Options::all`] is set.
    pub offsets: Vec<usize>,
    /// The cost.
    pub counts: Counts,
}

/// A search for a pattern in a text.
///
/// ```
/// use strtutor::{Algorithm, Base, Search};
/// let text: Vec<char> = "ababcabcacbab".chars().collect();
/// let pattern: Vec<char> = "abcac".chars().collect();
/// let outcome = Search::new(&text, &pattern, Algorithm::Kmp.into())?.run();
/// assert_eq!(Base::One.position(outcome.offsets[0]), 6);
/// assert_eq!(outcome.counts.comparisons, 12);
/// # Ok::<(), strtutor::SearchError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Search {
    text: Arc<[char]>,
    matcher: Matcher,
}

impl Search {
    /// Checks the input and builds the pattern's table.
    pub fn new(text: &[char], pattern: &[char], options: Options) -> Result<Self, SearchError> {
        check_pattern(pattern)?;
        if let Some(from) = options.from.filter(|&from| from >= text.len()) {
            return Err(SearchError::StartOutsideText { from, length: text.len() });
        }
        Ok(Search::unchecked(text, pattern, options))
    }

    /// For a pattern that is known not to be empty.
    pub(crate) fn unchecked(text: &[char], pattern: &[char], options: Options) -> Self {
        Search { text: text.into(), matcher: Matcher::new(pattern.to_vec(), options) }
    }

    /// Runs the search to its end.
    pub fn run(&self) -> Outcome {
        let mut state = self.matcher.start();
        let mut offsets = Vec::new();
        while let Some(step) = self.step(&mut state) {
            if let Step::Found { start } = step {
                offsets.push(start);
            }
        }
        Outcome { offsets, counts: state.counts }
    }

    pub(crate) fn with_algorithm(&self, algorithm: Algorithm) -> Search {
        let options = Options { algorithm, ..self.options() };
        Search { text: self.text.clone(), matcher: Matcher::new(self.pattern().to_vec(), options) }
    }

    pub(crate) fn text(&self) -> &[char] {
        &self.text
    }

    pub(crate) fn pattern(&self) -> &[char] {
        self.matcher.pattern()
    }

    pub(crate) fn options(&self) -> Options {
        self.matcher.options()
    }

    pub(crate) fn matcher(&self) -> &Matcher {
        &self.matcher
    }

    #[inline]
    pub(crate) fn step(&self, state: &mut State) -> Option<Step> {
        self.matcher.step(state, Window { offset: 0, chars: &self.text })
    }

    pub(crate) fn steps(&self) -> impl Iterator<Item = Step> {
        let mut state = self.matcher.start();
        std::iter::from_fn(move || self.step(&mut state))
    }

    pub(crate) fn passes(&self) -> Vec<Pass> {
        let mut passes = VecDeque::new();
        self.steps().for_each(|step| Pass::record(&mut passes, step));
        passes.into()
    }
}
