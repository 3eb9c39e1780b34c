//! Exercise sets, their questions, and the marking of answers.

pub mod answer;
pub mod builtin;
mod generate;
mod kinds;
mod mistake;
mod problem;
mod question;
mod set;
pub mod skills;
#[cfg(test)]
mod tests;

pub use generate::{Dice, Level};
pub use mistake::Mistake;
pub use problem::Shown;
pub use question::{Marking, Question, Verdict};
pub use set::{ExerciseSet, FeedbackMode, Item, Minutes, json};
