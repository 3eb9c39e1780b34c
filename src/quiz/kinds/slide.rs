//! `slide`: how far the pattern moves on a mismatch.

use super::{Unsolvable, search, table};
use crate::explain::demo::Demo;
use crate::explain::figure::{Cell, Figure, Mark, Row};
use crate::explain::matching::algorithm_name;
use crate::explain::tables;
use crate::messages::{Prose, questions as say, sets};
use crate::quiz::answer::Answer;
use crate::quiz::mistake::{Mistake, Slip};
use crate::quiz::problem::{Problem, Shown};
use crate::strings::Base;
use crate::strings::matching::{Algorithm, Matcher};
use crate::text::quoted_whole;

pub struct Slide {
    pattern: Vec<char>,
    algorithm: Algorithm,
    /// With none, the longest slide is asked for.
    asked: Option<usize>,
    base: Base,
    answer: Answer,
}

fn slides(pattern: &[char], algorithm: Algorithm) -> Vec<usize> {
    let matcher = Matcher::new(pattern.to_vec(), algorithm.into());
    (0..pattern.len()).map(|j| matcher.slide(j)).collect()
}

fn solve(pattern: &[char], algorithm: Algorithm, asked: Option<usize>) -> Option<Answer> {
    let slides = slides(pattern, algorithm);
    asked.map_or(slides.iter().max(), |j| slides.get(j)).map(|&slide| Answer::Integer(slide as i64))
}

impl Slide {
    pub fn new(
        pattern: Vec<char>,
        algorithm: Algorithm,
        j: Option<i64>,
        base: Base,
    ) -> Result<Self, Unsolvable> {
        let outside = || {
            let last = base.position(pattern.len() - 1);
            Unsolvable::new("j", sets::j_outside(base.first(), last, j.unwrap_or_default()))
        };
        let asked = j.map(|j| base.offset(j).ok_or_else(outside)).transpose()?;
        let answer = solve(&pattern, algorithm, asked).ok_or_else(outside)?;
        Ok(Slide { pattern, algorithm, asked, base, answer })
    }

    /// The place of the mismatch that gives the answer.
    fn place(&self) -> usize {
        let slides = slides(&self.pattern, self.algorithm);
        self.asked.or((0..slides.len()).rev().max_by_key(|&j| slides[j])).unwrap_or(0)
    }
}

impl Problem for Slide {
    fn prompt(&self) -> Prose {
        let (name, pattern) = (algorithm_name(self.algorithm), quoted_whole(&self.pattern));
        let ask = match self.asked {
            Some(j) => say::give_slide(name, pattern, self.base.position(j)),
            None => say::give_longest_slide(name, pattern),
        };
        let rule = self
            .algorithm
            .table()
            .map(|table| say::slide_rule(table.name(), self.base.pointer(None)));
        ask.then(say::counts_from(self.base.first())).then_some(rule)
    }

    fn hint(&self) -> Prose {
        say::hint_slide()
    }

    fn answer(&self) -> &Answer {
        &self.answer
    }

    fn explain(&self, _: Option<&Answer>) -> Prose {
        let (Some(table), j) = (self.algorithm.table(), self.place()) else {
            return say::brute_slides();
        };
        let entry = table.values(&self.pattern, self.base)[j];
        let slide = say::slides(self.base.position(j), table.name(), entry, self.answer.text());
        tables::derivation(&self.pattern, table, j, self.base).then(slide)
    }

    fn figure(&self, stage: Shown<&Answer>) -> Figure {
        if let Shown::Asking(_) = stage {
            return tables::figure(&self.pattern, &[], self.base);
        }
        let mut figure =
            tables::figure(&self.pattern, self.algorithm.table().as_slice(), self.base);
        let cells = slides(&self.pattern, self.algorithm)
            .into_iter()
            .map(|slide| Cell::text(slide, Mark::Plain));
        figure.rows.push(Row::new(say::slide(), 0, cells).marked_at(self.place(), Mark::Focus));
        figure
    }

    fn demo(&self, _: Option<&Answer>) -> Option<Demo> {
        Some(table::demo(&self.pattern, self.algorithm.table()?, self.place()))
    }

    fn slips(&self) -> Vec<Slip> {
        let mut slips = search::other_algorithms(self.algorithm, |other| {
            solve(&self.pattern, other, self.asked)
        });
        let misread = self.asked.and_then(|j| self.base.other().offset(self.base.position(j)));
        let answer = misread.and_then(|j| solve(&self.pattern, self.algorithm, Some(j)));
        slips.extend(answer.map(|answer| Slip::new(Mistake::OtherBase, answer)));
        slips
    }
}
