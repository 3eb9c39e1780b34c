//! A sitting on its way to the database.

use super::{Plan, Response, Sitting};
use crate::progress::{
    Change, Journal, Ownership, SavedAttempt, SavedResponse, StoreError, Subject,
};
use std::sync::Arc;

/// What becomes of a sitting's work.
pub(super) enum Keeping {
    /// Too slight to resume. Its answers are still logged.
    Brief,
    Stored(Record),
    /// Stored for good, and no longer this window's.
    Finished,
    /// What was stored could not be read, so nothing may be written.
    Unsaved(StoreError),
}

/// A sitting's place in the database.
pub(super) struct Record {
    id: String,
    subject: Subject,
    digest: String,
    ownership: Arc<Ownership>,
    /// Whether this window has saved all of it, so that the changes are enough from now on.
    is_written: bool,
}

impl Record {
    pub(super) fn new(id: String, plan: &Plan, ownership: Arc<Ownership>) -> Record {
        let (subject, digest) = (plan.subject(), plan.set.digest());
        Record { id, subject, digest, ownership, is_written: false }
    }
}

impl Sitting {
    /// Hands what has changed to the journal, and does not wait for the disk.
    pub fn save(&mut self, journal: &mut Journal) {
        let (attempt, ownership) = match &self.keeping {
            Keeping::Unsaved(cause) => return journal.report_unsaved(cause.clone()),
            Keeping::Stored(record) if record.is_written || self.has_begun() => {
                (Some(self.changed_parts(record)), Some(record.ownership.clone()))
            }
            _ if self.unlogged.is_empty() => return,
            _ => (None, None),
        };
        match (&attempt, &mut self.keeping) {
            (Some(attempt), keeping) if attempt.is_finished => *keeping = Keeping::Finished,
            (Some(_), Keeping::Stored(record)) => record.is_written = true,
            _ => {}
        }
        self.unsaved.clear();
        let answers = std::mem::take(&mut self.unlogged);
        journal.save(Change { attempt, answers, ..Change::default() }, ownership);
    }

    /// Saves before the sitting is dropped. It waits for a sheet that is still being written.
    pub fn close(&mut self, journal: &mut Journal) {
        self.await_delivery(journal);
        self.save(journal);
        journal.confirm();
    }

    /// With no clock and nothing typed, there is nothing to resume.
    fn has_begun(&self) -> bool {
        let is_touched = |response: &Response| response.flagged || response.has_typing();
        self.state.timing.deadline.is_some()
            || self.is_over()
            || self.resumption.is_some()
            || self.responses.iter().any(is_touched)
    }

    fn changed_parts(&self, record: &Record) -> SavedAttempt {
        let response = |index: usize| SavedResponse {
            question: self.questions[index].id().to_owned(),
            digest: self.questions[index].item.digest(),
            state: serde_json::json!(self.responses[index]).to_string(),
        };
        let responses = match record.is_written {
            true => self.unsaved.iter().copied().map(response).collect(),
            false => (0..self.questions.len()).map(response).collect(),
        };
        // The attempt can be resumed until its sheet is safely written.
        let is_delivered = self.plan.sheet.is_none()
            || self.delivery.as_ref().is_some_and(|delivery| delivery.path.is_some());
        SavedAttempt {
            id: record.id.clone(),
            subject: record.subject.clone(),
            digest: record.digest.clone(),
            source: (!record.is_written).then(|| self.plan.set.source.to_string()),
            state: serde_json::json!(self.state).to_string(),
            responses,
            sheet: self.sheet.clone(),
            score: self.is_over().then(|| self.score()).flatten(),
            is_finished: self.is_over() && is_delivered,
        }
    }
}
