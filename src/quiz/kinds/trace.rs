//! `trace`: where each pass starts.

use super::Unsolvable;
use super::search::SearchQuestion;
use crate::explain::demo::Demo;
use crate::explain::figure::{Figure, Mark};
use crate::explain::matching;
use crate::messages::{Prose, matching as steps, questions as say, sets};
use crate::quiz::answer::{Answer, first_difference, integers};
use crate::quiz::mistake::{Mistake, Slip};
use crate::quiz::problem::{Problem, Shown};
use crate::strings::matching::{Pass, PassEnd, Search, Step};

/// How many of the passes typed so far are drawn.
const PASSES_DRAWN: usize = 8;

pub struct Trace {
    of: SearchQuestion,
    answer: Answer,
}

impl Trace {
    pub fn new(of: SearchQuestion) -> Result<Self, Unsolvable> {
        let starts = SearchQuestion::starts(&of.search, of.base);
        if starts.is_empty() {
            return Err(Unsolvable::no_answer("text", sets::empty_text()));
        }
        Ok(Trace { answer: Answer::Sequence(starts), of })
    }

    fn first_wrong(&self, given: Option<&Answer>) -> Option<usize> {
        first_difference(self.answer.numbers(), given?.numbers())
    }

    /// The pass whose end decides where another one starts.
    fn pass_before(&self, index: usize) -> Option<Pass> {
        self.of.search.passes().get(index.checked_sub(1)?).copied()
    }
}

impl Problem for Trace {
    fn prompt(&self) -> Prose {
        let rules = say::pass_rule().then(say::counts_from(self.of.base.first()));
        self.of.setting().then(self.of.stopping_rule()).then(say::give_trace()).then(rules)
    }

    fn hint(&self) -> Prose {
        say::hint_passes()
    }

    fn answer(&self) -> &Answer {
        &self.answer
    }

    fn explain(&self, given: Option<&Answer>) -> Prose {
        let starts = self.answer.numbers();
        let index = self.first_wrong(given).unwrap_or(1);
        let cause =
            self.pass_before(index).filter(|pass| pass.end == PassEnd::Mismatch).map(|pass| {
                let story = matching::mismatch(
                    &self.of.search,
                    pass.start + pass.last_j(),
                    pass.last_j(),
                    self.of.base,
                );
                say::in_pass(index).then(story)
            });
        cause.unwrap_or_default().then(match starts.get(index) {
            Some(start) => say::pass_starts(index + 1, start),
            None => say::last_pass(starts.len()),
        })
    }

    fn figure(&self, stage: Shown<&Answer>) -> Figure {
        let SearchQuestion { search, base } = &self.of;
        let Shown::Asking(typed) = stage else { return self.of.figure(stage) };
        let starts = integers(typed).unwrap_or_default();
        let mut figure = self.of.strings_figure();
        let columns = figure.columns();
        let placed = (1..).zip(&starts).skip(starts.len().saturating_sub(PASSES_DRAWN)).filter_map(
            |(number, &start)| {
                let offset = base.offset(start).filter(|offset| columns.contains(offset))?;
                let row =
                    matching::pattern_row(steps::pass(number), search.pattern(), offset, &columns);
                Some(row.marked(
                    columns.clone(),
                    if number == starts.len() { Mark::Pointer } else { Mark::Plain },
                ))
            },
        );
        figure.rows.extend(placed);
        if figure.rows.len() > 3 {
            figure.rows.remove(2);
        }
        figure
    }

    fn demo(&self, given: Option<&Answer>) -> Option<Demo> {
        let before = self.first_wrong(given).and_then(|index| self.pass_before(index));
        self.of.demo(|step| match step {
            Step::Mismatch { i, j, .. } => before.is_some_and(|pass| pass.start == i - j),
            Step::Found { .. } | Step::Stop(_) => before.is_some(),
            _ => false,
        })
    }

    fn slips(&self) -> Vec<Slip> {
        let solve = |search: &Search, base| Answer::Sequence(SearchQuestion::starts(search, base));
        let mut slips = self.of.other_algorithms(|other| Some(solve(other, self.of.base)));
        slips.push(Slip::new(Mistake::OtherBase, solve(&self.of.search, self.of.base.other())));
        slips
    }
}
