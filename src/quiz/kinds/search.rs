//! What the questions about one search have in common.

use super::Unsolvable;
use crate::explain::demo::Demo;
use crate::explain::figure::{Figure, Row};
use crate::explain::matching::{self, algorithm_name};
use crate::messages::{Prose, questions as say};
use crate::quiz::answer::Answer;
use crate::quiz::mistake::{Instead, Mistake, Slip};
use crate::quiz::problem::Shown;
use crate::quiz::spec::SearchSpec;
use crate::strings::Base;
use crate::strings::matching::{Algorithm, Search, Step};
use crate::text::quoted_whole;

pub struct SearchQuestion {
    pub search: Search,
    pub base: Base,
}

impl SearchQuestion {
    pub fn new(spec: &SearchSpec, base: Base) -> Result<Self, Unsolvable> {
        let search = Search::new(&spec.text, &spec.pattern, spec.options)
            .map_err(|error| Unsolvable::new("from", matching::refusal(error, base)))?;
        Ok(SearchQuestion { search, base })
    }

    pub fn setting(&self) -> Prose {
        let (text, pattern) =
            (quoted_whole(self.search.text()), quoted_whole(self.search.pattern()));
        say::search(algorithm_name(self.search.options().algorithm), pattern, text)
    }

    pub fn stopping_rule(&self) -> Prose {
        if self.search.options().fit { say::until_no_room() } else { say::until_end() }
    }

    pub fn starts(search: &Search, base: Base) -> Vec<i64> {
        search.passes().iter().map(|pass| base.position(pass.start)).collect()
    }

    pub fn strings_figure(&self) -> Figure {
        let (text, pattern) = (self.search.text(), self.search.pattern());
        let mut figure = Figure::of_string("S", text, self.base);
        figure.rows[0] = Row::positions("", 0..text.len().max(pattern.len()), self.base);
        figure.rows.push(Row::chars("T", pattern));
        figure
    }

    pub fn figure(&self, stage: Shown<&Answer>) -> Figure {
        match stage {
            Shown::Asking(_) => self.strings_figure(),
            Shown::Marked(_) => matching::passes_figure(&self.search, self.base),
        }
    }

    /// The stepper, at the first step that is wanted or else at the start.
    pub fn demo(&self, mut wanted: impl FnMut(Step) -> bool) -> Option<Demo> {
        let step = self.search.steps().position(&mut wanted).map_or(0, |index| index as u64 + 1);
        Some(Demo::Match { search: self.search.clone(), step })
    }

    /// The first mismatch after which another matcher goes another way.
    pub fn parts_from(&self, other: Algorithm) -> impl FnMut(Step) -> bool {
        let other = self.search.with_algorithm(other);
        move |step| match step {
            Step::Mismatch { i, j, to } => {
                other.matcher().after_mismatch(i, j).start() != to.start()
            }
            _ => false,
        }
    }

    /// What each of the other matchers would give.
    pub fn other_algorithms(&self, solve: impl Fn(&Search) -> Option<Answer>) -> Vec<Slip> {
        other_algorithms(self.search.options().algorithm, |other| {
            solve(&self.search.with_algorithm(other))
        })
    }
}

pub fn other_algorithms(
    asked: Algorithm,
    solve: impl Fn(Algorithm) -> Option<Answer>,
) -> Vec<Slip> {
    let slip = |other| {
        Some(Slip {
            mistake: Mistake::OtherAlgorithm,
            answer: solve(other)?,
            instead: Instead::Algorithm(other),
        })
    };
    Algorithm::ALL.into_iter().filter(|&other| other != asked).filter_map(slip).collect()
}
