//! `longest-run`: the homework's function, on one string.

use crate::explain::demo::Demo;
use crate::explain::figure::{Figure, Mark};
use crate::messages::{Prose, questions as say};
use crate::quiz::answer::Answer;
use crate::quiz::problem::{Problem, Shown};
use crate::strings::Base;
use crate::strings::apps::runs::{Run, longest_run};
use crate::text::{quoted, quoted_whole};

pub struct LongestRun {
    text: Vec<char>,
    base: Base,
    run: Run,
    answer: Answer,
}

impl LongestRun {
    pub fn new(text: Vec<char>, base: Base) -> Self {
        let run = longest_run(&text);
        LongestRun { text, base, run, answer: Answer::Integer(run.length as i64) }
    }
}

impl Problem for LongestRun {
    fn prompt(&self) -> Prose {
        say::give_run(quoted_whole(&self.text))
    }

    fn hint(&self) -> Prose {
        say::hint_run()
    }

    fn answer(&self) -> &Answer {
        &self.answer
    }

    fn explain(&self, _: Option<&Answer>) -> Prose {
        match self.run {
            Run { length: 0, .. } => say::no_run(),
            Run { start, length } => say::run_is(
                quoted(&self.text[start..][..length]),
                self.base.position(start),
                length,
            ),
        }
    }

    fn figure(&self, stage: Shown<&Answer>) -> Figure {
        let mut figure = Figure::of_string("S", &self.text, self.base);
        if let Shown::Marked(_) = stage {
            figure.rows[1].cells[self.run.start..][..self.run.length]
                .iter_mut()
                .for_each(|cell| cell.mark = Mark::Focus);
        }
        figure
    }

    fn demo(&self, _: Option<&Answer>) -> Option<Demo> {
        Some(Demo::Runs(self.text.clone()))
    }
}
