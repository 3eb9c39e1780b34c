//! Fresh questions from a seed. Everything here decides what a stored set means, so it never
//! changes: the golden tests pin it.

mod dice;
mod recipe;

pub use dice::Dice;
pub use recipe::{Level, Recipe};

use super::answer::Answer;
use super::problem::Problem;
use super::question::Choices;
use std::sync::Arc;

/// After this many tries a fair question is taken in place of a good one.
const TRIES_FOR_GOOD: usize = 60;
const TRIES: usize = 400;
const TRIES_FOR_DECOY: usize = 200;

/// How much a generated question would teach.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Worth {
    Dull,
    Fair,
    /// The usual mistakes give answers of their own.
    Good,
}

impl Worth {
    pub fn of(fair: bool, good: bool) -> Worth {
        match (fair, good) {
            (false, _) => Worth::Dull,
            (true, false) => Worth::Fair,
            (true, true) => Worth::Good,
        }
    }
}

pub type Generator = dyn Fn(&mut Dice) -> Option<(Arc<dyn Problem>, Worth)> + Send + Sync;

/// A problem that is worth asking and has enough options, if the constraints allow one.
pub fn problem(
    generator: &Generator,
    dice: &mut Dice,
    options: Option<usize>,
) -> Option<(Arc<dyn Problem>, Option<Choices>)> {
    let mut fair = None;
    for tries in 1..=TRIES {
        let drawn = generator(dice)
            .filter(|&(_, worth)| worth == Worth::Good || (worth == Worth::Fair && fair.is_none()));
        if let Some((problem, worth)) = drawn {
            let choices = options.map(|count| choices(&*problem, dice, count));
            if !matches!(choices, Some(None)) {
                fair = Some((problem, choices.flatten()));
                if worth == Worth::Good {
                    break;
                }
            }
        }
        if tries >= TRIES_FOR_GOOD && fair.is_some() {
            break;
        }
    }
    fair
}

/// The right answer among distinct wrong ones: first those that the mistakes give.
pub fn choices(problem: &dyn Problem, dice: &mut Dice, count: usize) -> Option<Choices> {
    let mut slips = problem.slips();
    dice.shuffle(&mut slips);
    // A table's first entry is in the prompt, so one that starts otherwise is seen through at once.
    if let Answer::Entries(entries) = problem.answer() {
        slips.sort_by_key(|slip| slip.answer.numbers().first() != entries.first());
    }
    let mut slips = slips.into_iter().map(|slip| slip.answer);
    let mut options: Vec<Answer> = Vec::new();
    for _ in 0..TRIES_FOR_DECOY {
        if options.len() + 1 == count {
            let right = dice.below(count);
            dice.shuffle(&mut options);
            options.insert(right, problem.answer().clone());
            return Some(Choices {
                options,
                key: Answer::Letters { chosen: vec![right], options: count },
            });
        }
        let wrong = slips.next().or_else(|| problem.decoy(dice));
        let is_new = |wrong: &Answer| options.iter().all(|option| option.share(wrong) < 1.0);
        options.extend(wrong.filter(|wrong| problem.share(wrong) < 1.0 && is_new(wrong)));
    }
    None
}
