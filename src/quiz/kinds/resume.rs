//! `resume`: i and j at the next real comparison after a mismatch.

use super::search::{self, SearchQuestion};
use crate::explain::demo::Demo;
use crate::explain::figure::Figure;
use crate::explain::matching;
use crate::messages::{Prose, questions as say, sets};
use crate::quiz::answer::Answer;
use crate::quiz::generate::{Dice, Recipe, Worth};
use crate::quiz::mistake::{Mistake, Slip};
use crate::quiz::problem::{Kind, Problem, Shown, Stage};
use crate::quiz::set::{Fields, Whole};
use crate::strings::Base;
use crate::strings::matching::{Options, Pointers, Search, Step};
use serde_json::{Value, json};

/// A mismatch, and what follows it.
#[derive(Clone, Copy)]
struct Sequel {
    i: usize,
    j: usize,
    /// Where the table sends the pointers, which may be before the pattern.
    to: Pointers,
    resumed: Pointers,
}

fn sequel(search: &Search, number: usize) -> Result<Sequel, Prose> {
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
            return Ok(Sequel {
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
    sequel: Sequel,
    answer: Answer,
}

impl Resume {
    fn new(of: SearchQuestion, number: usize) -> Result<Self, Prose> {
        let sequel = sequel(&of.search, number)?;
        Ok(Resume { answer: written(sequel.resumed, of.base), of, number, sequel })
    }
}

impl Kind for Resume {
    const NAME: &'static str = "resume";
    type Rules = (Options, usize);

    fn rules(fields: &mut Fields, _: Base) -> Self::Rules {
        (
            search::algorithm(fields),
            fields.optional::<Whole<1, 10_000>>("mismatch").map_or(1, |number| number.0),
        )
    }

    fn given(fields: &mut Fields, (options, number): Self::Rules, base: Base) -> Option<Self> {
        let resume = Resume::new(SearchQuestion::given(fields, options, base)?, number);
        fields.check("mismatch", resume.map_err(sets::no_answer))
    }

    fn generated(
        dice: &mut Dice,
        recipe: &Recipe,
        (options, number): Self::Rules,
        base: Base,
    ) -> Option<(Self, Worth)> {
        search::generate(dice, recipe, options, base, |of| Resume::new(of, number).ok())
    }
}

impl Problem for Resume {
    fn inputs(&self) -> Value {
        self.of.inputs_with_algorithm(json!({"mismatch": self.number}))
    }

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
        let (Sequel { i, j, to, resumed }, base) = (self.sequel, self.of.base);
        matching::mismatch(&self.of.search, i, j, base)
            .then_some(to.j.is_none().then(|| matching::sentinel(i, base)))
            .then(say::resumes(base.position(resumed.i), base.pointer(resumed.j)))
    }

    fn figure(&self, stage: Stage) -> Figure {
        let mut figure = self.of.figure(stage);
        if let Shown::Marked(_) = stage {
            // The positions, the text, the passes up to the mismatch, and the one that resumes.
            figure.rows.truncate(self.number + 3);
        }
        figure
    }

    fn demo(&self, _: Option<&Answer>) -> Option<Demo> {
        let Sequel { i, j, to, .. } = self.sequel;
        self.of.demo(|step| step == Step::Mismatch { i, j, to })
    }

    fn slips(&self) -> Vec<Slip> {
        let base = self.of.base;
        let mut slips = self.of.other_algorithms(|other| {
            Some(written(sequel(other, self.number).ok()?.resumed, base))
        });
        slips.push(Slip::new(Mistake::OtherBase, written(self.sequel.resumed, base.other())));
        slips.push(Slip::new(Mistake::StoppedAtSentinel, written(self.sequel.to, base)));
        slips
    }
}
