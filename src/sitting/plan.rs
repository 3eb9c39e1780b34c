//! What is to be taken, and how an unfinished attempt at it is found again.

use crate::classroom::Student;
use crate::progress::Journal;
use crate::quiz::ExerciseSet;
use std::path::PathBuf;

/// What is to be taken, and on what terms.
#[derive(Clone)]
pub struct Plan {
    pub set: ExerciseSet,
    pub student: Option<Student>,
    /// The time allowed, extra time included.
    pub minutes: Option<f64>,
    /// Where the answer sheet goes.
    pub sheet: Option<PathBuf>,
    /// What an unfinished attempt is found by, if not the set and the student.
    pub(super) key: Option<String>,
}

impl Plan {
    pub fn new(set: ExerciseSet) -> Plan {
        Plan { minutes: set.minutes, set, student: None, sheet: None, key: None }
    }

    pub fn with_minutes(self, minutes: Option<f64>) -> Plan {
        Plan { minutes, ..self }
    }

    pub(super) fn student_id(&self) -> Option<&str> {
        self.student.as_ref().map(|student| student.id.canonical.as_str())
    }

    /// A timed attempt is found whatever limit is given this time, and keeps its own. A changed set
    /// starts afresh.
    pub(super) fn key(&self) -> String {
        let own = || {
            serde_json::json!([
                self.set.id,
                self.set.digest(),
                self.student_id(),
                self.minutes.is_some()
            ])
            .to_string()
        };
        self.key.clone().unwrap_or_else(own)
    }

    /// The plan as it resumes an unfinished attempt, timed or not, if there is one.
    pub fn resuming(self, journal: &mut Journal) -> Option<Plan> {
        // Any limit finds a timed attempt, which then brings its own.
        let timed = self.clone().with_minutes(self.minutes.or(Some(1.0)));
        [timed, self].into_iter().find(|plan| plan.is_under_way(journal))
    }

    pub fn is_under_way(&self, journal: &mut Journal) -> bool {
        journal.read(|database| database.attempt(&self.key())).flatten().is_some()
    }
}
