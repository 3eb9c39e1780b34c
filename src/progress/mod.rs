//! What the tutor keeps between runs: the settings, the answer log and unfinished attempts.

mod database;
mod journal;
pub mod mastery;
mod settings;
#[cfg(test)]
mod tests;
pub mod transfer;

pub use database::{Database, Logged, SavedAttempt};
pub use journal::Journal;
pub use settings::Settings;

use etcetera::BaseStrategy;
use std::path::PathBuf;

/// `STRTUTOR_HOME`, or else the platform's place for an application's data.
pub fn data_folder() -> Option<PathBuf> {
    let chosen =
        std::env::var_os("STRTUTOR_HOME").filter(|home| !home.is_empty()).map(PathBuf::from);
    chosen.or_else(|| Some(etcetera::choose_base_strategy().ok()?.data_dir().join("strtutor")))
}
