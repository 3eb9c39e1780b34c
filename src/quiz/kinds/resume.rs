//! `resume`: i and j at the next real comparison after a mismatch.

use super::Unsolvable;
use super::search::SearchQuestion;
use crate::explain::demo::Demo;
use crate::explain::figure::Figure;
use crate::explain::matching;
use crate::messages::{Prose, questions as say, sets};
use crate::quiz::answer::Answer;
use crate::quiz::mistake::{Mistake, Slip};
use crate::quiz::problem::{Problem, Shown};
use crate::strings::Base;
use crate::strings::matching::{Pointers, Search, Step};

/// A mismatch, and what follows it.
#[derive(Clone, Copy)]
struct Mismatch {
    i: usize,
    j: usize,
    /// Where the table sends the pointers, which may be before the pattern.
    to: Pointers,
    resumed: Pointers,
}

fn nth_mismatch(search: &Search, number: usize) -> Result<Mismatch, Prose> {
    let (mut steps, mut seen) = (search.steps(), 0);
    while let Some(step) = steps.next() {
        let Step::Mismatch { i, j, to } = step else { continue };
        seen += 1;
        if seen == number {
            let resumed = steps.find_map(|step| match step {
                Step::Equal { i, j } | Step::Mismatch { i, j, .. } => {
                    Some(Pointers { i, j: Some(j) })
                }
                _ => None,
            });
            return Ok(Mismatch {
                i,
                j,
                to,
                resumed: resumed.ok_or_else(|| sets::nothing_after_mismatch(number))?,
            });
        }
    }
    Err(sets::too_few_mismatches(sets::mismatches(seen), number))
}

fn written(at: Pointers, base: Base) -> Answer {
    Answer::Pointers { i: base.position(at.i), j: base.pointer(at.j) }
}

pub struct Resume {
    of: SearchQuestion,
    number: usize,
    mismatch: Mismatch,
    answer: Answer,
}

impl Resume {
    pub fn new(of: SearchQuestion, number: usize) -> Result<Self, Unsolvable> {
        let mismatch = nth_mismatch(&of.search, number)
            .map_err(|reason| Unsolvable::no_answer("mismatch", reason))?;
        Ok(Resume { answer: written(mismatch.resumed, of.base), of, number, mismatch })
    }
}

impl Problem for Resume {
    fn prompt(&self) -> Prose {
        self.of
            .setting()
            .then(say::give_resume(self.number))
            .then(say::pointers_rule(self.of.base.first()))
    }

    fn hint(&self) -> Prose {
        say::hint_resume(self.of.base.pointer(None))
    }

    fn answer(&self) -> &Answer {
        &self.answer
    }

    fn explain(&self, _: Option<&Answer>) -> Prose {
        let (Mismatch { i, j, to, resumed }, base) = (self.mismatch, self.of.base);
        matching::mismatch(&self.of.search, i, j, base)
            .then_some(to.j.is_none().then(|| matching::sentinel(i, base)))
            .then(say::resumes(base.position(resumed.i), base.pointer(resumed.j)))
    }

    fn figure(&self, stage: Shown<&Answer>) -> Figure {
        let mut figure = self.of.figure(stage);
        if let Shown::Marked(_) = stage {
            // The positions, the text, the passes up to the mismatch, and the one that resumes.
            figure.rows.truncate(self.number + 3);
        }
        figure
    }

    fn demo(&self, _: Option<&Answer>) -> Option<Demo> {
        let Mismatch { i, j, to, .. } = self.mismatch;
        self.of.demo(|step| step == Step::Mismatch { i, j, to })
    }

    fn slips(&self) -> Vec<Slip> {
        let base = self.of.base;
        let mut slips = self.of.other_algorithms(|other| {
            Some(written(nth_mismatch(other, self.number).ok()?.resumed, base))
        });
        slips.push(Slip::new(Mistake::OtherBase, written(self.mismatch.resumed, base.other())));
        slips.push(Slip::new(Mistake::StoppedAtSentinel, written(self.mismatch.to, base)));
        let Pointers { i, j } = self.mismatch.to;
        if j.is_some() && self.of.search.options().algorithm.table().is_some() {
            slips.push(Slip::new(Mistake::AdvancedI, written(Pointers { i: i + 1, j }, base)));
        }
        slips
    }
}
