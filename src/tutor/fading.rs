//! How much help a skill starts with. The last steps of an example are handed over first.

use super::step::Step;
use super::walk::Walk;

/// Steps solved unaided, after which an example is half worked, and after which none is shown.
const STEPS_TO_HALF: usize = 1;
const STEPS_TO_NONE: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Support {
    /// An example in which only the last step is the learner's.
    Worked,
    /// An example whose second half is the learner's.
    Half,
    /// No example unless it is asked for, and then every step is the learner's.
    None,
}

impl Support {
    /// From what the learner has done in a skill: steps solved unaided, and whole questions right.
    pub fn earned_by(unaided_steps: usize, right_answers: usize) -> Support {
        match unaided_steps + STEPS_TO_NONE * right_answers {
            ..STEPS_TO_HALF => Support::Worked,
            STEPS_TO_HALF..STEPS_TO_NONE => Support::Half,
            _ => Support::None,
        }
    }

    pub fn example(self, steps: Vec<Step>) -> Option<Walk> {
        let worked = match self {
            Support::Worked => steps.len().saturating_sub(1),
            Support::Half => steps.len() / 2,
            Support::None => 0,
        };
        Some(Walk::new(steps)?.worked_up_to(worked))
    }
}
