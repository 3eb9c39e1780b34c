//! What a kind of question has to provide.

use super::answer::Answer;
use super::generate::{Dice, Recipe, Worth};
use super::mistake::Slip;
use super::set::Fields;
use crate::explain::demo::Demo;
use crate::explain::figure::Figure;
use crate::messages::Prose;
use crate::strings::Base;
use crate::strings::matching::Search;
use serde_json::Value;

/// The stage that a question's picture is for.
#[derive(Clone, Copy)]
pub enum Shown<'a, Given = &'a str> {
    /// With what has been typed so far.
    Asking(&'a str),
    /// With the learner's answer, if there is one to show.
    Marked(Option<Given>),
}

pub type Stage<'a> = Shown<'a, &'a Answer>;

/// One concrete question, solved by the reference implementation.
pub trait Problem: Send + Sync {
    /// The fields that would ask this very question in a set.
    fn inputs(&self) -> Value;
    /// States the convention and the counting rule, so that there is one right answer.
    fn prompt(&self) -> Prose;
    fn hint(&self) -> Prose;
    fn answer(&self) -> &Answer;
    /// Derives the answer, or the first place at which a given one is wrong.
    fn explain(&self, given: Option<&Answer>) -> Prose;

    fn figure(&self, _: Stage) -> Figure {
        Figure::default()
    }

    /// The problem in its own pane, at the first place where a given answer is wrong.
    fn demo(&self, _: Option<&Answer>) -> Option<Demo> {
        None
    }

    /// The characters that its program handles, which a set has a limit on.
    fn work(&self) -> usize {
        0
    }

    /// The skill that it exercises, if that is not the name of its kind.
    fn skill(&self) -> Option<&'static str> {
        None
    }

    /// What each mistake that can be made here leads to.
    fn slips(&self) -> Vec<Slip> {
        Vec::new()
    }

    /// The mistake behind an answer that is not even of the right shape.
    fn misshapen(&self, _typed: &str) -> Option<Slip> {
        None
    }

    fn read(&self, typed: &str) -> Option<Answer> {
        self.answer().read(typed)
    }

    /// How to write an answer.
    fn form(&self) -> Prose {
        self.answer().form()
    }

    /// Whether [`Problem::answer`] is only one of the right answers.
    fn has_many_answers(&self) -> bool {
        false
    }

    fn share(&self, given: &Answer) -> f64 {
        self.answer().share(given)
    }

    /// A plausible answer, for a wrong option when the mistakes give too few.
    fn decoy(&self, dice: &mut Dice) -> Option<Answer> {
        dice.near(self.answer())
    }

    /// The options of a written multiple choice.
    fn written_options(&self) -> Option<&WrittenOptions> {
        None
    }

    /// A search whose passes the learner can lay out by sliding the pattern.
    fn slidable(&self) -> Option<&Search> {
        None
    }
}

pub struct WrittenOptions {
    pub texts: Vec<Prose>,
    pub several: bool,
    /// False in a handout, which has no answer to mark with.
    pub keyed: bool,
}

/// A kind of question. It takes one line in [`super::kinds::KINDS`] to register one.
pub trait Kind: Problem + Sized + 'static {
    const NAME: &'static str;

    /// The fields that hold whether the inputs are given or generated.
    type Rules: Clone + Send + Sync;

    fn rules(fields: &mut Fields, base: Base) -> Self::Rules;

    /// Reads the inputs. It asks for every field before it gives up on any, so that all faults are
    /// reported together and the schema is complete.
    fn given(fields: &mut Fields, rules: Self::Rules, base: Base) -> Option<Self>;

    /// One try at inputs. What it draws from the dice is fixed for good.
    fn generated(
        dice: &mut Dice,
        recipe: &Recipe,
        rules: Self::Rules,
        base: Base,
    ) -> Option<(Self, Worth)>;
}
