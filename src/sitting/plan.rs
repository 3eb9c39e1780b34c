//! What is to be taken, and how an unfinished attempt at it is found again.

use crate::classroom::Student;
use crate::progress::{Journal, Lookup, Pending, Subject};
use crate::quiz::ExerciseSet;
use std::path::PathBuf;

/// What is to be taken, and on what terms.
#[derive(Clone)]
pub struct Plan {
    pub set: ExerciseSet,
    pub student: Option<Student>,
    /// The time allowed, extra time included. An attempt that is resumed brings its own.
    pub minutes: Option<f64>,
    /// The extra time that was asked for.
    pub(super) extra_minutes: f64,
    /// Where the answer sheet goes.
    pub sheet: Option<PathBuf>,
    /// The options of a round of practice, whose questions differ each time that it is planned.
    pub(super) practice: Option<String>,
    /// Whether any unfinished attempt will do, timed or not.
    pub(super) resumes_any: bool,
}

impl Plan {
    pub fn new(set: ExerciseSet) -> Plan {
        Plan {
            minutes: set.minutes,
            extra_minutes: 0.0,
            set,
            student: None,
            sheet: None,
            practice: None,
            resumes_any: false,
        }
    }

    pub fn with_minutes(self, minutes: Option<f64>) -> Plan {
        Plan { minutes, ..self }
    }

    /// The plan for a learner who picks a set to go on with, whatever limit it was begun under.
    pub fn resuming(self) -> Plan {
        Plan { resumes_any: true, ..self }
    }

    pub(super) fn student_id(&self) -> Option<&str> {
        self.student.as_ref().map(|student| student.id.canonical.as_str())
    }

    /// The same for every version of the set, and under any limit.
    pub(super) fn subject(&self) -> Subject {
        Subject {
            set_id: self.set.id.clone(),
            student: self.student_id().unwrap_or_default().to_owned(),
            practice: self.practice.clone().unwrap_or_default(),
        }
    }

    /// The first step towards a sitting. The answer goes to [`super::Ready::new`].
    pub fn look_up(&self, journal: &mut Journal) -> Pending<Lookup> {
        let subject = self.subject();
        journal.ask(move |store| store.look_up(&subject))
    }
}
