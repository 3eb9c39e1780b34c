//! Steps grouped into passes: the rows that a learner draws on paper.

use super::matcher::Step;
use std::collections::VecDeque;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PassEnd {
    /// Still going, or cut short by the end of the text.
    Open,
    Mismatch,
    Found,
}

/// An alignment at which at least one comparison was made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pass {
    pub start: usize,
    /// Leading characters of the pattern that were known to match, and so were not compared.
    pub reused: usize,
    pub comparisons: usize,
    pub end: PassEnd,
}

impl Pass {
    /// The pattern offset of the latest comparison.
    pub fn last_j(self) -> usize {
        self.reused + self.comparisons - 1
    }

    /// Adds a step to the last pass, or opens a new pass with it.
    #[inline]
    pub fn record(passes: &mut VecDeque<Pass>, step: Step) {
        let (i, j, end) = match step {
            Step::Equal { i, j } => (i, j, PassEnd::Open),
            Step::Mismatch { i, j, .. } => (i, j, PassEnd::Mismatch),
            Step::Found { .. } => {
                if let Some(pass) = passes.back_mut() {
                    pass.end = PassEnd::Found;
                }
                return;
            }
            Step::Sentinel { .. } | Step::Stop(_) => return,
        };
        match passes.back_mut() {
            Some(pass) if pass.start == i - j => {
                pass.comparisons += 1;
                pass.end = end;
            }
            _ => passes.push_back(Pass { start: i - j, reused: j, comparisons: 1, end }),
        }
    }
}
