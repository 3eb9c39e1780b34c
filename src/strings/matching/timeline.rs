//! Moving forward and back through a search without storing it.

use super::matcher::{State, Step};
use super::passes::Pass;
use super::search::Search;
use std::collections::VecDeque;

const CHECKPOINT_SPACING: u64 = 256;

/// A search just after one of its steps.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    /// How many steps have been taken.
    pub number: u64,
    pub step: Option<Step>,
    pub state: State,
    /// The latest passes, oldest first.
    pub passes: VecDeque<Pass>,
}

/// Checkpoints thin out with their distance behind the current frame, so memory grows with the
/// logarithm of the run, and a step back costs little on average.
pub struct Timeline {
    search: Search,
    frame: Frame,
    checkpoints: Vec<Frame>,
    target: u64,
}

impl Timeline {
    /// More rows than a tall window shows.
    pub const PASSES_KEPT: usize = 48;

    pub fn new(search: Search) -> Self {
        let state = search.matcher().start();
        let frame = Frame { number: 0, step: None, state, passes: VecDeque::new() };
        Timeline { search, checkpoints: vec![frame.clone()], frame, target: 0 }
    }

    pub fn search(&self) -> &Search {
        &self.search
    }

    pub fn frame(&self) -> &Frame {
        &self.frame
    }

    /// Sets out for a step. [`Timeline::travel`] gets there, in slices that keep the keys live.
    pub fn aim(&mut self, number: u64) {
        self.target = number;
        if number < self.frame.number {
            self.checkpoints.retain(|checkpoint| checkpoint.number <= number);
            if let Some(checkpoint) = self.checkpoints.last() {
                self.frame = checkpoint.clone();
            }
        }
    }

    pub fn is_travelling(&self) -> bool {
        self.frame.number < self.target && !self.frame.state.finished
    }

    /// Takes at most `budget` steps towards the target.
    pub fn travel(&mut self, budget: u64) {
        let last = self.target.min(self.frame.number.saturating_add(budget));
        while self.frame.number < last {
            let Some(step) = self.search.step(&mut self.frame.state) else { return };
            self.frame.number += 1;
            self.frame.step = Some(step);
            Pass::record(&mut self.frame.passes, step);
            if self.frame.passes.len() > Timeline::PASSES_KEPT {
                self.frame.passes.pop_front();
            }
            if self.frame.number.is_multiple_of(CHECKPOINT_SPACING) {
                self.keep_checkpoint();
            }
        }
    }

    fn keep_checkpoint(&mut self) {
        let now = self.frame.number;
        // The rounder a step's number is in binary, the longer its checkpoint is kept.
        self.checkpoints.retain(|checkpoint| {
            checkpoint.number == 0
                || (now - checkpoint.number) >> checkpoint.number.trailing_zeros() < 4
        });
        self.checkpoints.push(self.frame.clone());
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::strings::chars;
    use crate::strings::matching::Algorithm;

    #[test]
    fn any_route_to_a_step_gives_the_same_frame_from_few_checkpoints() {
        let text = chars(&"aaaaaaab串".repeat(4000));
        let search = Search::new(&text, &chars("aaaaaaaa"), Algorithm::Brute.into()).unwrap();
        let mut wandering = Timeline::new(search.clone());
        for number in [u64::MAX, 70_000, 69_999, 65_536, 65_535, 3, 100_001, 256, 255, 0] {
            wandering.aim(number);
            while wandering.is_travelling() {
                wandering.travel(1000);
            }
            let mut direct = Timeline::new(search.clone());
            direct.aim(number);
            direct.travel(u64::MAX);
            assert_eq!(wandering.frame(), direct.frame(), "step {number}");
            assert!(wandering.checkpoints.len() < 30);
        }
    }
}
