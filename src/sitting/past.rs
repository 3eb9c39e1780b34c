//! Attempts that are stored: listing them, reading a finished one again, and going on with one that
//! is not.

use super::saving::Keeping;
use super::{Plan, Response, Sitting, State};
use crate::messages::{Prose, record as say};
use crate::progress::{AttemptHeading, Database, SavedAttempt, Score, StoreError, Subject};
use crate::quiz::{ExerciseSet, Question, builtin};
use crate::text::decimal;
use jiff::Timestamp;
use jiff::tz::TimeZone;
use serde_json::Value;
use std::cmp::Reverse;
use std::collections::HashMap;

/// One line of a list of attempts.
#[derive(Clone, Debug, PartialEq)]
pub struct Listed {
    pub id: String,
    pub subject: Subject,
    pub title: Prose,
    /// When it was handed in, or else last worked on.
    pub at: Timestamp,
    /// `None` until it is handed in, and for an exam.
    pub score: Option<Score>,
    /// Whether it is against the clock, which runs on until it is handed in.
    pub is_timed: bool,
}

impl Listed {
    /// The latest first.
    pub fn finished(database: &Database) -> Result<Vec<Listed>, StoreError> {
        database.finished_attempts().map(Listed::all)
    }

    /// The latest first.
    pub fn unfinished(database: &Database) -> Result<Vec<Listed>, StoreError> {
        database.unfinished_attempts().map(Listed::all)
    }

    fn all(headings: Vec<AttemptHeading>) -> Vec<Listed> {
        let read = |AttemptHeading { id, subject, title, state, score }| {
            let timing = serde_json::from_str::<State>(&state).ok()?.timing;
            let title = title.as_deref().and_then(title_in);
            let title = title.or_else(|| Some(crate::quiz::builtin::set(&subject.set_id)?.title));
            let title = title.unwrap_or_else(|| subject.set_id.as_str().into());
            Some(Listed {
                id,
                subject,
                title,
                at: timing.handed_in.unwrap_or(timing.seen),
                score,
                is_timed: timing.deadline.is_some(),
            })
        };
        let mut listed: Vec<Listed> = headings.into_iter().filter_map(read).collect();
        listed.sort_by_key(|attempt| Reverse(attempt.at));
        listed
    }

    pub fn local_time(&self) -> Prose {
        TimeZone::system().to_datetime(self.at).strftime("%Y-%m-%d %H:%M").to_string().into()
    }

    pub fn result(&self) -> Prose {
        let written = |Score { earned, most }| format!("{}/{}", decimal(earned), decimal(most));
        self.score.map_or_else(say::not_marked_here, |score| written(score).into())
    }

    /// Its title, and whose it is if a student gave their id.
    pub fn name(&self) -> Prose {
        Prose::join([self.title.clone(), self.subject.student.as_str().into()], ", ", "，")
    }
}

/// A set's `title` field, without the cost of reading the set.
fn title_in(json: &str) -> Option<Prose> {
    let title: Value = serde_json::from_str(json).ok()?;
    let text = |own: &str, other: &str| {
        title.as_str().or(title[own].as_str()).or(title[other].as_str()).map(str::to_owned)
    };
    Some(Prose { en: text("en", "zh")?, zh: text("zh", "en")? })
}

impl Plan {
    /// The plan that resumes a stored attempt, or else what the learner has to do instead.
    pub fn going_on_with(
        SavedAttempt { subject, source, .. }: SavedAttempt,
    ) -> Result<Plan, Prose> {
        // The name on the sheet and its place are not stored, and the handout may have been corrected.
        if !subject.student.is_empty() {
            return Err(say::resume_as_student(subject.student));
        }
        let set = match source {
            Some(source) => ExerciseSet::parse(&source).ok(),
            None => builtin::set(&subject.set_id),
        };
        let practice = Some(subject.practice).filter(|options| !options.is_empty());
        Ok(Plan { practice, ..Plan::new(set.ok_or_else(say::resume_from_file)?) }.resuming())
    }
}

impl Sitting {
    /// A finished attempt as it was handed in. It shows the marks that it showed then, and saves nothing.
    pub fn reread(saved: SavedAttempt) -> Option<Sitting> {
        let set = ExerciseSet::parse(&saved.source?).ok()?;
        let state: State = serde_json::from_str(&saved.state).ok()?;
        let handed_in = state.timing.handed_in?;
        let questions = set.paper(Some(&*saved.subject.student).filter(|id| !id.is_empty()));
        let stored: HashMap<(&str, &str), &str> = saved
            .responses
            .iter()
            .map(|row| ((&*row.question, &*row.digest), &*row.state))
            .collect();
        let response = |question: &Question| {
            let state = stored.get(&(question.id(), &question.item.digest())).copied();
            state.map_or(Some(Response::default()), |state| serde_json::from_str(state).ok())
        };
        let responses = questions.iter().map(response).collect::<Option<_>>()?;
        let plan = Plan::new(set).with_minutes(state.timing.minutes);
        let blank = Sitting::brief(plan, questions, handed_in);
        Some(Sitting { responses, state, keeping: Keeping::Finished, ..blank })
    }
}
