//! A learner's way through some steps. The app and the plain dialogue are two fronts on this.

use super::step::{Control, Moment, Phase, Step, Task};
use crate::explain::block::Block;
use crate::explain::figure::Mark;
use crate::messages::{Prose, answers, learn, tutor as say};
use crate::quiz::answer::Answer;

/// How a task came to be solved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// Right at the first try, with no hint.
    Unaided,
    Helped,
    /// The learner asked for the value.
    Shown,
    /// It was part of a worked example, and never asked.
    Worked,
}

#[derive(Clone, Default)]
struct Effort {
    outcome: Option<Outcome>,
    hints_seen: usize,
    /// The latest answer that could be read, and how it was typed.
    latest: Option<(Answer, String)>,
    /// A hint, or why the latest answer was not taken.
    remark: Option<(Prose, Mark)>,
}

/// What to show of a step just now, from top to bottom. The learner's field goes under `prompt`.
pub struct Screen {
    pub above: Vec<Block>,
    pub prompt: Prose,
    pub below: Vec<Block>,
}

pub struct Walk {
    steps: Vec<Step>,
    efforts: Vec<Effort>,
    at: usize,
}

impl Walk {
    /// There has to be a step.
    pub fn new(steps: Vec<Step>) -> Option<Walk> {
        (!steps.is_empty()).then(|| Walk {
            efforts: vec![Effort::default(); steps.len()],
            steps,
            at: 0,
        })
    }

    /// With its first steps already worked, so that only the rest are asked.
    pub fn worked_up_to(mut self, count: usize) -> Walk {
        self.efforts
            .iter_mut()
            .take(count)
            .for_each(|effort| effort.outcome = Some(Outcome::Worked));
        self
    }

    /// In the place of another walk of the same steps, such as a lesson in the other base. What was
    /// solved there stays solved.
    pub fn continuing(mut self, other: &Walk) -> Walk {
        for (effort, earlier) in self.efforts.iter_mut().zip(&other.efforts) {
            effort.outcome = earlier.outcome;
        }
        self.go_to(other.at);
        self
    }

    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    pub fn at(&self) -> usize {
        self.at
    }

    pub fn step(&self) -> &Step {
        &self.steps[self.at]
    }

    pub fn outcome(&self, step: usize) -> Option<Outcome> {
        self.efforts[step].outcome
    }

    /// The task of this step, unless it has none or is solved.
    pub fn open_task(&self) -> Option<&Task> {
        self.step().task.as_ref().filter(|_| self.outcome(self.at).is_none())
    }

    /// The number that was last tried in this step.
    pub fn latest_number(&self) -> Option<i64> {
        self.efforts[self.at].latest.as_ref()?.0.numbers().first().copied()
    }

    /// Says whether there is such a step. A task may be left unsolved.
    pub fn go_to(&mut self, step: usize) -> bool {
        let exists = step < self.steps.len();
        if exists {
            self.at = step;
        }
        exists
    }

    /// Marks an answer to the open task. One that cannot be read costs nothing.
    pub fn submit(&mut self, typed: &str) {
        let Some(task) = self.open_task().cloned() else { return };
        let effort = &mut self.efforts[self.at];
        let Some(given) = task.read(typed) else {
            effort.remark = Some((answers::could_not_read().then(task.form()), Mark::Wrong));
            return;
        };
        if task.is_right(&given) {
            let is_unaided = effort.hints_seen == 0 && effort.latest.is_none();
            effort.outcome = Some(if is_unaided { Outcome::Unaided } else { Outcome::Helped });
        } else {
            let reason = task.critique(&given).unwrap_or_else(say::try_again);
            let verdict = match &given {
                // An option may be a whole sentence, which would not read well after "Not".
                Answer::Letters { chosen, .. } => learn::not_that_option(chosen[0] + 1),
                _ => say::not_that(task.echo(&given, typed)),
            };
            effort.remark = Some((verdict.then(reason), Mark::Wrong));
        }
        effort.latest = Some((given, typed.to_owned()));
    }

    /// Gives the next hint. After the last comes the value, which ends the task.
    pub fn hint(&mut self) {
        let Some(ladder) = self.open_task().map(Task::ladder) else { return };
        let effort = &mut self.efforts[self.at];
        effort.hints_seen += 1;
        if effort.hints_seen < ladder.len() {
            let hint = &ladder[effort.hints_seen - 1];
            let said = match ladder.len() - 1 {
                count if count == effort.hints_seen => say::last_hint(hint),
                count => say::hint(effort.hints_seen, count, hint),
            };
            effort.remark = Some((said, Mark::Pointer));
        } else {
            effort.outcome = Some(Outcome::Shown);
        }
    }

    /// Shows the value of the open task.
    pub fn reveal(&mut self) {
        if self.open_task().is_some() {
            self.efforts[self.at].outcome = Some(Outcome::Shown);
        }
    }

    /// Of the tasks that were put to the learner and ended: how many were solved unaided, and how many there were.
    pub fn tally(&self) -> (usize, usize) {
        let asked = || {
            self.efforts
                .iter()
                .filter_map(|effort| effort.outcome)
                .filter(|&outcome| outcome != Outcome::Worked)
        };
        (asked().filter(|&outcome| outcome == Outcome::Unaided).count(), asked().count())
    }

    /// This step as it stands with some text in the field.
    pub fn screen(&self, typed: &str) -> Screen {
        self.screen_of(self.at, typed)
    }

    pub fn screen_of(&self, step: usize, typed: &str) -> Screen {
        let (Step { lead, task, .. }, effort) = (&self.steps[step], &self.efforts[step]);
        let Some(task) = task else {
            return Screen { above: lead.clone(), prompt: Prose::default(), below: Vec::new() };
        };
        let (picture, below) = match effort.outcome {
            Some(outcome) => solved(task, outcome, effort),
            None => {
                let given = task.read(typed).filter(|_| !typed.is_empty());
                // A wrong answer stays in the picture until the learner starts on another.
                let moment = match &effort.latest {
                    Some((wrong, text))
                        if typed.is_empty()
                            || (typed == text && !matches!(task.control, Control::Type)) =>
                    {
                        Moment { phase: Phase::Wrong, typed: text, given: Some(wrong) }
                    }
                    _ => Moment { phase: Phase::Trying, typed, given: given.as_ref() },
                };
                let remark = effort.remark.clone().map(|(text, mark)| Block::Marked(text, mark));
                (task.paint(moment), Vec::from_iter(remark))
            }
        };
        Screen { above: [lead.clone(), picture].concat(), prompt: task.prompt.clone(), below }
    }

    /// Every step with its value, as one would write the solution out.
    pub fn solution(&self) -> Vec<Block> {
        let line = |(number, step): (usize, &Step)| {
            let task = step.task.as_ref()?;
            Some(
                say::solution_line(number, &step.title, task.shown(&task.expected))
                    .then(task.why.clone()),
            )
        };
        let lines = Prose::lines((1..).zip(&self.steps).filter_map(line));
        let last = self.steps.iter().rev().find_map(|step| step.task.as_ref());
        let picture = last.map(|task| solved(task, Outcome::Worked, &Effort::default()).0);
        [vec![lines.into()], picture.unwrap_or_default()].concat()
    }
}

/// The picture of a solved task, and what is said under it.
fn solved(task: &Task, outcome: Outcome, effort: &Effort) -> (Vec<Block>, Vec<Block>) {
    let own =
        effort.latest.as_ref().filter(|_| matches!(outcome, Outcome::Unaided | Outcome::Helped));
    let answer = own.map_or(&task.expected, |(given, _)| given);
    let verdict = match own {
        Some((_, typed)) => Block::Marked(say::right(task.echo(answer, typed)), Mark::Right),
        None => Block::Marked(say::it_is(task.shown(answer)), Mark::Pointer),
    };
    let picture =
        task.paint(Moment { phase: Phase::Solved, typed: &answer.text(), given: Some(answer) });
    (picture, [vec![verdict, task.why.clone().into()], task.afterwards.clone()].concat())
}
