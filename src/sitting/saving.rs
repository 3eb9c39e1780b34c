//! A sitting on its way to the database, and back.

use super::{Response, Sitting, State};
use crate::progress::{Journal, SavedAttempt};
use jiff::Timestamp;
use std::collections::HashMap;

impl Sitting {
    pub(super) fn restore(&mut self, saved: SavedAttempt, now: Timestamp) {
        let Ok(mut state) = serde_json::from_str::<State>(&saved.state) else { return };
        if now < state.seen && state.handed_in.is_none() {
            let earlier =
                |time: Timestamp| time.checked_add(now.duration_since(state.seen)).unwrap_or(time);
            (state.started, state.deadline) = (earlier(state.started), state.deadline.map(earlier));
        }
        self.plan.minutes = state.minutes;
        self.state = State { seen: now, ..state };
        let responses: HashMap<String, String> = saved.responses.into_iter().collect();
        for (question, response) in self.questions.iter().zip(&mut self.responses) {
            *response = responses
                .get(question.id())
                .and_then(|state| serde_json::from_str(state).ok())
                .unwrap_or_default();
        }
        self.was_resumed = true;
        let first_open = self.open_questions().next();
        self.current = first_open.unwrap_or(0);
    }

    /// The attempt stays on disk until its sheet is safely written.
    pub(super) fn conclude(&mut self, journal: &mut Journal) {
        if self.plan.sheet.is_some() {
            self.save(journal);
            self.delivery = Some(self.deliver(journal.folder()));
        }
        self.save(journal);
    }

    pub fn save(&mut self, journal: &mut Journal) {
        let is_touched = |response: &Response| {
            response.flagged || response.submitted.is_some() || !response.draft.is_empty()
        };
        // With no clock and nothing typed there is nothing to resume, but the learner should still
        // hear now if nothing can be saved.
        let has_begun = self.state.deadline.is_some()
            || self.is_over()
            || self.was_resumed
            || self.responses.iter().any(is_touched);
        let key = self.key.as_deref().filter(|_| has_begun);
        let state = |index: &usize| {
            Some((
                self.questions[*index].id().to_owned(),
                serde_json::to_string(&self.responses[*index]).ok()?,
            ))
        };
        let is_delivered = self.plan.sheet.is_none()
            || self.delivery.as_ref().is_some_and(|delivery| delivery.path.is_some());
        let attempt = (!self.is_over() || !is_delivered).then(|| SavedAttempt {
            source: self.plan.key.is_some().then(|| self.plan.set.source.to_string()),
            state: serde_json::to_string(&self.state).unwrap_or_default(),
            responses: self.unsaved.iter().filter_map(state).collect(),
        });
        if journal
            .write(|database| database.commit(key, attempt.as_ref(), &self.unlogged))
            .is_some()
        {
            self.unsaved.clear();
            self.unlogged.clear();
            // Saving again must not remove a new attempt that has since taken the key.
            self.key.take_if(|_| attempt.is_none());
        }
    }
}
