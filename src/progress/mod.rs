//! What the tutor keeps between runs: the settings, the answer log, attempts and places in lessons.

mod answers;
mod attempts;
mod database;
mod error;
mod journal;
mod learning;
pub mod mastery;
pub mod notebook;
mod ownership;
mod records;
mod settings;
mod spool;
#[cfg(test)]
mod tests;
pub mod transfer;
mod worker;

pub use database::{Database, LONGEST_WAIT, Lookup};
pub use error::StoreError;
pub use journal::{GLANCE, Journal, Pending};
pub use ownership::Ownership;
pub use records::{
    AttemptHeading, Change, Detail, LessonPlace, Logged, Merged, Miss, Records, SavedAttempt,
    SavedResponse, Score, SkillReset, Subject, WorkedSteps,
};
pub use settings::{Route, Settings};

use etcetera::BaseStrategy;
use std::path::PathBuf;

/// `STRTUTOR_HOME`, or else the platform's place for an application's data.
pub fn data_folder() -> Option<PathBuf> {
    let chosen =
        std::env::var_os("STRTUTOR_HOME").filter(|home| !home.is_empty()).map(PathBuf::from);
    chosen.or_else(|| Some(etcetera::choose_base_strategy().ok()?.data_dir().join("strtutor")))
}
