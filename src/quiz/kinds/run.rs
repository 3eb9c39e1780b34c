//! `longest-run`: the homework's function, on one string.

use crate::explain::demo::Demo;
use crate::explain::figure::{Figure, Mark};
use crate::messages::{Prose, questions as say};
use crate::quiz::answer::Answer;
use crate::quiz::generate::{Dice, Recipe, Worth};
use crate::quiz::problem::{Kind, Problem, Shown, Stage};
use crate::quiz::set::{Fields, QuestionText};
use crate::strings::Base;
use crate::strings::apps::runs::{Run, longest_run};
use crate::text::{quoted, quoted_whole};
use serde_json::{Value, json};

pub struct LongestRun {
    text: Vec<char>,
    base: Base,
    run: Run,
    answer: Answer,
}

impl LongestRun {
    fn new(text: Vec<char>, base: Base) -> Self {
        let run = longest_run(&text);
        LongestRun { text, base, run, answer: Answer::Integer(run.length as i64) }
    }
}

impl Kind for LongestRun {
    const NAME: &'static str = "longest-run";
    type Rules = ();

    fn rules(_: &mut Fields, _: Base) {}

    fn given(fields: &mut Fields, (): (), base: Base) -> Option<Self> {
        Some(LongestRun::new(fields.required::<QuestionText>("text")?.0, base))
    }

    fn generated(dice: &mut Dice, recipe: &Recipe, (): (), base: Base) -> Option<(Self, Worth)> {
        let (length, mut text) = (recipe.length(dice, [7..=9, 11..=15, 18..=22]), Vec::new());
        while text.len() < length {
            let repeats = dice.within(1..=recipe.level.choose([3, 4, 4]));
            text.extend(std::iter::repeat_n(dice.pick(recipe.letters()), repeats));
        }
        text.truncate(length);
        let question = LongestRun::new(text, base);
        // Good if counting the letter, and not its run, gives another number.
        let letter = question.text[question.run.start];
        let recurs = question.text.iter().filter(|&&ch| ch == letter).count() > question.run.length;
        let worth = Worth::of(question.run.length > 1, recurs);
        Some((question, worth))
    }
}

impl Problem for LongestRun {
    fn inputs(&self) -> Value {
        json!({"text": String::from_iter(&self.text)})
    }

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

    fn figure(&self, stage: Stage) -> Figure {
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
