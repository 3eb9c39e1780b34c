//! Working with a learner's steps, and not only with their final answer.
//!
//! A [`Step`] shows something and may set a [`Task`]. A [`Walk`] takes a learner through some steps:
//! it marks each, gives hints, and shows what they cannot do. Lessons, predict mode, the help after a
//! miss and `solve` are all walks. [`working`] breaks any computed question into its steps.

mod fading;
mod miss;
mod predict;
mod step;
#[cfg(test)]
mod tests;
mod walk;
mod working;

pub use fading::Support;
pub use miss::{verdict_on_own, what_went_wrong};
pub use predict::Prediction;
pub use step::{Choice, Control, Moment, Phase, Step, Task};
pub use walk::{Outcome, Walk};
pub use working::{solution, working, working_after};
