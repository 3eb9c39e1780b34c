//! `index`: where a pattern occurs.

use super::search::SearchQuestion;
use crate::explain::demo::Demo;
use crate::explain::figure::{Figure, Mark};
use crate::messages::{Prose, questions as say};
use crate::quiz::answer::Answer;
use crate::quiz::mistake::{Mistake, Slip};
use crate::quiz::problem::{Problem, Shown};
use crate::strings::Base;
use crate::strings::matching::{Options, Search};
use crate::text::{quoted, quoted_whole};

const OCCURRENCES_TOLD: usize = 4;

pub struct Index {
    of: SearchQuestion,
    offsets: Vec<usize>,
    answer: Answer,
}

impl Index {
    pub fn new(of: SearchQuestion) -> Self {
        let offsets = of.search.run().offsets;
        Index { answer: Index::written(&of, &offsets, of.base), of, offsets }
    }

    fn written(of: &SearchQuestion, offsets: &[usize], base: Base) -> Answer {
        let (first, absent) = (base.pointer(offsets.first().copied()), of.base.pointer(None));
        let later = offsets.iter().skip(1).map(|&offset| base.position(offset));
        if of.search.options().all {
            Answer::Positions { at: [first].into_iter().chain(later).collect(), absent }
        } else {
            Answer::Position { at: first, absent }
        }
    }
}

impl Problem for Index {
    fn prompt(&self) -> Prose {
        let SearchQuestion { search, base } = &self.of;
        let (pattern, text) = (quoted_whole(search.pattern()), quoted_whole(search.text()));
        let ask = if search.options().all {
            say::every_index(pattern, text)
        } else {
            say::first_index(pattern, text)
        };
        ask.then_some(search.options().from.map(|from| say::from_position(base.position(from))))
            .then(say::not_found_is(base.first(), base.pointer(None)))
    }

    fn hint(&self) -> Prose {
        say::hint_index()
    }

    fn answer(&self) -> &Answer {
        &self.answer
    }

    fn explain(&self, given: Option<&Answer>) -> Prose {
        let SearchQuestion { search, base } = &self.of;
        let (text, pattern, given) =
            (search.text(), search.pattern(), given.map_or(&[][..], Answer::numbers));
        let false_place = given.iter().find_map(|&position| {
            let rest =
                text.get(base.offset(position)?..).filter(|rest| !rest.starts_with(pattern))?;
            Some(say::stands_at(position, quoted(&rest[..pattern.len().min(rest.len())])))
        });
        let is_missed = |offset: &&usize| !given.contains(&base.position(**offset));
        let missed: Vec<usize> =
            self.offsets.iter().filter(is_missed).take(OCCURRENCES_TOLD).copied().collect();
        let told =
            if missed.is_empty() { &self.offsets[..self.offsets.len().min(1)] } else { &missed };
        let occurs = |&at: &usize| {
            say::occurs_at(
                base.position(at),
                base.position(at + pattern.len() - 1),
                quoted(pattern),
            )
        };
        let truth = told
            .iter()
            .map(occurs)
            .reduce(Prose::then)
            .unwrap_or_else(|| say::never_occurs(base.pointer(None)));
        false_place.unwrap_or_default().then(truth)
    }

    fn figure(&self, stage: Shown<&Answer>) -> Figure {
        let mut figure = self.of.strings_figure();
        if let Shown::Marked(_) = stage {
            figure.rows.truncate(2);
            for &offset in &self.offsets {
                let cells =
                    &mut figure.rows[1].cells[offset..offset + self.of.search.pattern().len()];
                cells.iter_mut().for_each(|cell| cell.mark = Mark::Matched);
                figure.rows[0].cells[offset].mark = Mark::Focus;
            }
        }
        figure
    }

    fn demo(&self, _: Option<&Answer>) -> Option<Demo> {
        self.of.demo(|_| false)
    }

    fn slips(&self) -> Vec<Slip> {
        let SearchQuestion { search, base } = &self.of;
        // In the other base, the position to start from also names another place.
        let reread = search.options().from.and_then(|from| {
            let options = Options {
                from: Some(base.other().offset(base.position(from))?),
                ..search.options()
            };
            Some(Search::new(search.text(), search.pattern(), options).ok()?.run().offsets)
        });
        let slip = |offsets: &Vec<usize>| {
            Slip::new(Mistake::OtherBase, Index::written(&self.of, offsets, base.other()))
        };
        let mut slips: Vec<Slip> = [&self.offsets].into_iter().chain(&reread).map(slip).collect();
        let mut add = |mistake, offsets: &[usize]| {
            slips.push(Slip::new(mistake, Index::written(&self.of, offsets, *base)))
        };
        let mut apart = self.offsets.clone();
        apart.dedup_by(|later, earlier| *later < *earlier + search.pattern().len());
        add(Mistake::MissedOverlap, &apart);
        let blanks_before =
            |offset: usize| search.text()[..offset].iter().filter(|&&ch| ch == ' ').count();
        add(
            Mistake::IgnoredBlanks,
            &Vec::from_iter(self.offsets.iter().map(|&at| at - blanks_before(at))),
        );
        slips
    }
}
