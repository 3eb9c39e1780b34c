//! `comparisons` and `passes`: what a search costs.

use super::search::SearchQuestion;
use super::written_sum;
use crate::explain::demo::Demo;
use crate::explain::figure::Figure;
use crate::messages::{Prose, questions as say};
use crate::quiz::answer::Answer;
use crate::quiz::mistake::{Instead, Mistake, Slip};
use crate::quiz::problem::{Problem, Shown};
use crate::quiz::spec::Asked;
use crate::strings::matching::{Algorithm, Counts, Search, Step};
use crate::text::{clipped, joined};

pub struct Comparisons {
    of: SearchQuestion,
    loops: bool,
    counts: Counts,
    answer: Answer,
}

fn count(number: u64) -> Answer {
    Answer::Integer(number as i64)
}

/// The stepper, at the step where the mistake behind an answer first makes a difference.
fn demo_at_mistake(of: &SearchQuestion, slips: Vec<Slip>, given: Option<&Answer>) -> Option<Demo> {
    match slips.into_iter().find(|slip| Some(&slip.answer) == given) {
        Some(Slip { instead: Instead::Algorithm(other), .. }) => of.demo(of.parts_from(other)),
        Some(Slip { mistake: Mistake::CountedLoops, .. }) => {
            of.demo(|step| matches!(step, Step::Sentinel { .. }))
        }
        _ => of.demo(|_| false),
    }
}

impl Comparisons {
    pub fn new(of: SearchQuestion, asked: Asked) -> Self {
        let loops = asked == Asked::Loops;
        let counts = of.search.run().counts;
        Comparisons {
            answer: count(if loops { counts.loops } else { counts.comparisons }),
            of,
            loops,
            counts,
        }
    }
}

impl Problem for Comparisons {
    fn prompt(&self) -> Prose {
        let none = self.of.base.pointer(None);
        let (ask, rule) = if self.loops {
            (say::how_many_loops(), say::loops_included(none))
        } else {
            (say::how_many_comparisons(), say::loops_excluded(none))
        };
        let has_table = self.of.search.options().algorithm != Algorithm::Brute;
        self.of
            .setting()
            .then(self.of.stopping_rule())
            .then(ask)
            .then_some(has_table.then_some(rule))
    }

    fn hint(&self) -> Prose {
        say::hint_comparisons()
    }

    fn answer(&self) -> &Answer {
        &self.answer
    }

    fn explain(&self, _: Option<&Answer>) -> Prose {
        let by_pass: Vec<usize> =
            self.of.search.passes().iter().map(|pass| pass.comparisons).collect();
        let Counts { comparisons, loops, .. } = self.counts;
        let sentinels = say::plus_sentinels(loops - comparisons, self.of.base.pointer(None), loops);
        say::comparisons_by_pass(written_sum(&by_pass))
            .then_some((self.loops && loops > comparisons).then_some(sentinels))
    }

    fn figure(&self, stage: Shown<&Answer>) -> Figure {
        self.of.figure(stage)
    }

    fn demo(&self, given: Option<&Answer>) -> Option<Demo> {
        demo_at_mistake(&self.of, self.slips(), given.filter(|&given| *given != self.answer))
    }

    fn slips(&self) -> Vec<Slip> {
        let mut slips = self.of.other_algorithms(|other| {
            let counts = other.run().counts;
            Some(count(if self.loops { counts.loops } else { counts.comparisons }))
        });
        slips.push(Slip::new(Mistake::CountedLoops, count(self.counts.loops)));
        slips.push(Slip::new(Mistake::CountedPasses, count(self.counts.passes)));
        let borders: usize = self.of.search.passes().iter().map(|pass| pass.reused).sum();
        let counted = if self.loops { self.counts.loops } else { self.counts.comparisons };
        slips.push(Slip::new(Mistake::RecountedBorder, count(counted + borders as u64)));
        slips
    }
}

pub struct Passes {
    of: SearchQuestion,
    answer: Answer,
}

impl Passes {
    pub fn new(of: SearchQuestion) -> Self {
        Passes { answer: Passes::solve(&of.search), of }
    }

    fn solve(search: &Search) -> Answer {
        count(search.run().counts.passes)
    }
}

impl Problem for Passes {
    fn prompt(&self) -> Prose {
        self.of
            .setting()
            .then(self.of.stopping_rule())
            .then(say::how_many_passes())
            .then(say::pass_rule())
    }

    fn hint(&self) -> Prose {
        say::hint_passes()
    }

    fn answer(&self) -> &Answer {
        &self.answer
    }

    fn explain(&self, _: Option<&Answer>) -> Prose {
        match &SearchQuestion::starts(&self.of.search, self.of.base)[..] {
            [] => say::no_passes(),
            starts => say::passes_start(clipped(&joined(starts, ", "), 120)),
        }
    }

    fn figure(&self, stage: Shown<&Answer>) -> Figure {
        self.of.figure(stage)
    }

    fn demo(&self, given: Option<&Answer>) -> Option<Demo> {
        demo_at_mistake(&self.of, self.slips(), given.filter(|&given| *given != self.answer))
    }

    fn slips(&self) -> Vec<Slip> {
        self.of.other_algorithms(|other| Some(Passes::solve(other)))
    }
}
