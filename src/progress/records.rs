//! What goes into the database and comes out of it.

use jiff::Timestamp;
use rusqlite::Row;
use serde::{Deserialize, Serialize};

/// One answer in the log.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Logged {
    /// The same on every machine that has the answer, which is what lets logs merge.
    pub id: String,
    pub at: Timestamp,
    /// `set/question`, by their ids: rewording a question keeps its history.
    pub question: String,
    pub skill: String,
    pub typed: String,
    /// The share that was right. `None` while the mark is withheld, or if there is none.
    pub share: Option<f64>,
    pub mistake: Option<String>,
    /// Only with a mark, so nothing is in it that the learner has not been shown.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub detail: Option<Detail>,
}

/// What the notebook needs to know of a marked answer.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Detail {
    pub sort: String,
    pub fingerprint: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub miss: Option<Miss>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Miss {
    /// The JSON of a set's entry that asks the question.
    pub question: String,
    /// The learner's answer to that entry.
    pub answer: String,
    /// The id of every mistake that would give that answer.
    pub causes: Vec<String>,
}

/// What was done in a skill up to this time no longer counts.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SkillReset {
    pub skill: String,
    pub at: Timestamp,
}

/// Where the learner last was in a lesson.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct LessonPlace {
    pub lesson: String,
    pub step: String,
    /// Whether they have ever reached its end. Going back does not undo that.
    pub is_finished: bool,
    pub at: Timestamp,
}

/// One walk through the steps of a question.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct WorkedSteps {
    pub id: String,
    pub at: Timestamp,
    pub skill: String,
    /// The steps that were right at the first try, with no hint.
    pub unaided: u32,
    pub asked: u32,
}

/// Who is sitting what. Attempts are found by it, and one window at a time owns it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Subject {
    pub set_id: String,
    /// The canonical id, or nothing for a learner who gave none.
    pub student: String,
    /// What names a set that is drawn afresh, such as the options of a round of practice. Nothing for
    /// any other set.
    pub practice: String,
}

/// An attempt, or the parts of it that have changed. What the states hold is the business of
/// whoever saves them.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct SavedAttempt {
    pub id: String,
    pub subject: Subject,
    /// Of the version of the set that was last seen.
    pub digest: String,
    /// That version's JSON. Saving `None` leaves what is there. Schema 1 kept it only for practice.
    pub source: Option<String>,
    pub state: String,
    pub responses: Vec<SavedResponse>,
    /// The answer sheet as it was handed in.
    pub sheet: Option<String>,
    /// Once it is handed in, if the learner may see it.
    pub score: Option<Score>,
    /// Handed in, and with any sheet safely written. It is then kept, but never resumed or changed.
    pub is_finished: bool,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct SavedResponse {
    pub question: String,
    /// Of the version of the question that was answered. Empty in what schema 1 stored.
    pub digest: String,
    pub state: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Score {
    pub earned: f64,
    pub most: f64,
}

/// What a list shows of an attempt.
pub struct AttemptHeading {
    pub id: String,
    pub subject: Subject,
    /// The JSON of the set's `title`.
    pub title: Option<String>,
    pub state: String,
    pub score: Option<Score>,
}

/// All that an export carries. An attempt is in it once it is finished.
#[derive(Clone, Debug, Default)]
pub struct Records {
    pub answers: Vec<Logged>,
    pub places: Vec<LessonPlace>,
    pub steps: Vec<WorkedSteps>,
    pub resets: Vec<SkillReset>,
    pub attempts: Vec<SavedAttempt>,
}

/// How many records an import added or changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Merged {
    pub answers: usize,
    pub others: usize,
}

/// What is saved together or not at all. The spool stores it as JSON, so a new field needs a default.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Change {
    pub attempt: Option<SavedAttempt>,
    pub answers: Vec<Logged>,
    #[serde(default)]
    pub places: Vec<LessonPlace>,
    #[serde(default)]
    pub steps: Vec<WorkedSteps>,
}

/// A column that holds milliseconds since 1970.
pub(super) fn time_in(row: &Row, column: usize) -> rusqlite::Result<Timestamp> {
    let milliseconds = row.get(column)?;
    Timestamp::from_millisecond(milliseconds)
        .map_err(|_| rusqlite::Error::IntegralValueOutOfRange(column, milliseconds))
}
