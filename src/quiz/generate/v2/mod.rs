//! Generator 2, the fair one. Once released, nothing in this folder may change.
//!
//! Classmates get questions of like difficulty and with different answers: see `survey`.
//!
//! Options must not point to the key. Wrong options that are each made from the key all resemble it,
//! and so give it away. Instead we often draw a *family* of similar questions, offer their answers, and
//! only then let the dice say which member is asked. No rule that looks at the options alone can beat
//! chance on those. The other questions get the answers of the usual mistakes, from `balance`.

mod balance;
mod drafting;
mod drafts;
mod looks;
mod near;
mod programs;
mod searches;
mod survey;

pub use balance::choices;

use super::frozen;
use super::request::{Choices, Drawn, Refusal, Request};
use crate::quiz::Dice;
use crate::quiz::spec::{Asked, Rules};
use crate::strings::matching::Algorithm;
use drafting::{Draft, Luck};
use drafts::draft;
use std::sync::Arc;
use survey::Survey;

const TRIES: usize = 3_000;
/// Questions that are tried as the start of a family, or for enough wrong options.
const STARTS: usize = 12;
/// Drafts for each member of a family.
const TRIES_FOR_MEMBER: usize = 25;

pub struct Generator {
    request: Request,
    survey: Arc<Survey>,
}

impl Generator {
    pub fn new(request: Request) -> Result<Generator, Refusal> {
        Ok(Generator { survey: Survey::of(&request)?, request })
    }

    /// Brute force starts its passes at 1 2 3 ..., and under tight constraints KMP nearly does.
    pub fn allows_partial_credit(&self) -> bool {
        match self.request.rules {
            Rules::Search { options, asked: Asked::Trace } => {
                options.algorithm != Algorithm::Brute && self.survey.demands_good
            }
            _ => true,
        }
    }

    pub fn draw(&self, dice: &mut Dice) -> Option<Drawn> {
        let Some(count) = self.request.options else {
            return self.first(dice).map(|(draft, _)| Drawn { spec: draft.spec, choices: None });
        };
        // The answers of these kinds are made of the question's own words, which would single out
        // the member that is asked. Chains can differ in their node size, unless that is given.
        let has_families = !matches!(
            self.request.rules,
            Rules::Chunks { chunk: Some(_) } | Rules::Keywords(_) | Rules::Bug
        );
        if has_families
            && dice.one_in(2)
            && let Some(drawn) = (0..STARTS).find_map(|_| self.family(count, dice))
        {
            return Some(drawn);
        }
        (0..STARTS).find_map(|_| {
            let spec = self.first(dice)?.0.spec;
            let choices = choices(&spec, self.request.base, count, dice)?;
            Some(Drawn { spec, choices: Some(choices) })
        })
    }

    /// A question that the survey admits, and the dice that its family shares.
    fn first(&self, dice: &mut Dice) -> Option<(Draft, Dice)> {
        (0..TRIES).find_map(|_| {
            let number = dice.roll();
            let shared = dice.branch(number);
            let draft = draft(&self.request, &mut Luck { shared: shared.clone(), own: dice })?;
            self.survey.admits(&draft, dice).then_some((draft, shared))
        })
    }

    fn family(&self, count: usize, dice: &mut Dice) -> Option<Drawn> {
        let (first, shared) = self.first(dice)?;
        let mut members = vec![first];
        for _ in 0..count * TRIES_FOR_MEMBER {
            let is_new = |new: &Draft| {
                !members
                    .iter()
                    .any(|old| old.outcome == new.outcome || frozen::same(&old.key, &new.key))
            };
            let member = draft(&self.request, &mut Luck { shared: shared.clone(), own: dice })
                .filter(|member| self.survey.suits(member) && is_new(member));
            members.extend(member);
            if members.len() == count {
                dice.shuffle(&mut members);
                let right = dice.below(count);
                let options = members.iter().map(|member| member.key.clone()).collect();
                let spec = members.swap_remove(right).spec;
                return Some(Drawn { spec, choices: Some(Choices::new(options, right)) });
            }
        }
        None
    }
}
