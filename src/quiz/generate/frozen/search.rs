//! The three matchers, pass by pass.

use super::tables::{borders, table};
use crate::quiz::answer::Answer;
use crate::quiz::spec::{Asked, SearchSpec};
use crate::strings::Base;
use crate::strings::matching::{Algorithm, Table};

pub const ALGORITHMS: [Algorithm; 3] = [Algorithm::Brute, Algorithm::Kmp, Algorithm::Nextval];

pub struct Pass {
    pub start: usize,
    /// Leading characters of the pattern that were not compared again.
    pub reused: usize,
    pub comparisons: usize,
    /// The offset in the pattern at which it failed, if it did.
    pub failed_at: Option<usize>,
}

#[derive(Default)]
pub struct Run {
    pub passes: Vec<Pass>,
    pub comparisons: usize,
    pub loops: usize,
    pub found: Vec<usize>,
}

/// The table that a matcher follows, in base 0. Brute force has none.
pub fn fallbacks(pattern: &[char], algorithm: Algorithm) -> Option<Vec<i64>> {
    match algorithm {
        Algorithm::Brute => None,
        Algorithm::Kmp => Some(table(Table::Next, pattern, Base::Zero)),
        Algorithm::Nextval => Some(table(Table::Nextval, pattern, Base::Zero)),
    }
}

/// `None` if the search would start outside the text.
pub fn run(SearchSpec { text, pattern, options, .. }: &SearchSpec) -> Option<Run> {
    let (n, m) = (text.len(), pattern.len());
    if options.from.is_some_and(|from| from >= n) {
        return None;
    }
    let fallbacks = fallbacks(pattern, options.algorithm);
    let (mut run, mut start, mut reused) = (Run::default(), options.from.unwrap_or(0), 0);
    let goes_on = |start: usize, i: usize| i < n && !(options.fit && start + m > n);
    while goes_on(start, start + reused) {
        let pairs = text[start + reused..].iter().zip(&pattern[reused..]);
        let j = reused + pairs.take_while(|(a, b)| a == b).count();
        let failed_at = (j < m && start + j < n).then_some(j);
        let comparisons = j - reused + usize::from(failed_at.is_some());
        run.passes.push(Pass { start, reused, comparisons, failed_at });
        run.comparisons += comparisons;
        run.loops += comparisons;
        run.found.extend((j == m).then_some(start));
        if failed_at.is_none() && !(j == m && options.all) {
            break;
        }
        let i = start + j;
        (start, reused) = match &fallbacks {
            None => (start + 1, 0),
            Some(_) if j == m => (i - borders(pattern)[m - 1], borders(pattern)[m - 1]),
            Some(entries) if entries[j] < 0 => {
                // j is before the pattern: one more turn of the loop, with no comparison.
                run.loops += usize::from(goes_on(i + 1, i));
                (i + 1, 0)
            }
            Some(entries) => (i - entries[j] as usize, entries[j] as usize),
        };
    }
    Some(run)
}

impl Run {
    pub fn answer(&self, spec: &SearchSpec, base: Base) -> Option<Answer> {
        Some(match spec.asked {
            Asked::Index => self.positions(spec, base, base.pointer(None)),
            Asked::Comparisons => Answer::Integer(self.comparisons as i64),
            Asked::Loops => Answer::Integer(self.loops as i64),
            Asked::Passes => Answer::Integer(self.passes.len() as i64),
            Asked::Trace => {
                self.passes.first()?;
                Answer::Sequence(self.passes.iter().map(|pass| base.position(pass.start)).collect())
            }
            Asked::Resume { mismatch } => {
                let Pass { start, reused, .. } = *self.passes.get(mismatch.unwrap_or(1))?;
                Answer::Pointers { i: base.position(start + reused), j: base.position(reused) }
            }
        })
    }

    /// What was found, counted in a base that need not be the one that `absent` belongs to.
    pub fn positions(&self, spec: &SearchSpec, base: Base, absent: i64) -> Answer {
        let first = base.pointer(self.found.first().copied());
        if !spec.options.all {
            return Answer::Position { at: first, absent };
        }
        let later = self.found.iter().skip(1).map(|&offset| base.position(offset));
        Answer::Positions { at: [first].into_iter().chain(later).collect(), absent }
    }
}

/// The slide after a mismatch at an offset, or with none the longest.
pub fn slide(pattern: &[char], algorithm: Algorithm, at: Option<usize>) -> Option<Answer> {
    let fallbacks = fallbacks(pattern, algorithm);
    let slide = |j: usize| fallbacks.as_ref().map_or(1, |entries| j as i64 - entries[j]);
    let slide = match at {
        Some(j) => (j < pattern.len()).then(|| slide(j)),
        None => (0..pattern.len()).map(slide).max(),
    };
    slide.map(Answer::Integer)
}
