//! What is to be taken, and how an unfinished attempt at it is found again.

use super::fresh_seed;
use crate::classroom::Student;
use crate::messages::{Prose, mock as say, sitting};
use crate::progress::{Journal, Lookup, Pending, Subject};
use crate::quiz::{ExerciseSet, mock};
use jiff::Timestamp;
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
    /// For questions that differ each time that they are planned: the options of the round of practice,
    /// or the name of the review or the mock exam.
    pub(super) practice: Option<String>,
    /// Whether any unfinished attempt will do, timed or not.
    pub(super) resumes_any: bool,
    /// In mixed practice, when the weakest skill was last answered. A round that was left before then
    /// does not know of that weakness.
    pub(super) weakest_answered: Option<Timestamp>,
    /// Something more that the learner should know at the start.
    pub remark: Option<Prose>,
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
            weakest_answered: None,
            remark: None,
        }
    }

    /// For a set that was drawn just now. An unfinished one of the same name is resumed in its place.
    pub(super) fn drawn(set: ExerciseSet, name: &str) -> Plan {
        Plan { practice: Some(name.to_owned()), ..Plan::new(set) }
    }

    pub fn mock_exam() -> Result<Plan, Prose> {
        let paper = mock::paper(&fresh_seed().to_string()).ok_or_else(say::not_drawn)?;
        Ok(Plan { remark: Some(sitting::no_hints()), ..Plan::drawn(paper, mock::ID) })
    }

    pub(super) fn is_mock(&self) -> bool {
        self.practice.as_deref() == Some(mock::ID)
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
