//! Choosing the unfinished attempt to go on with, and putting its answers back.

use super::practice::renewed;
use super::saving::{Keeping, Record};
use super::{Plan, Response, Sitting, State};
use crate::messages::{Prose, record, sitting as say};
use crate::progress::{Journal, Lookup, Ownership, SavedAttempt, StoreError};
use crate::quiz::answer::Answer;
use crate::quiz::{ExerciseSet, Question};
use jiff::Timestamp;
use std::collections::{HashMap, HashSet};
use std::sync::Arc;

/// A plan whose attempt belongs to this window. If that is a new one, its clock has not started.
pub struct Ready {
    pub plan: Plan,
    /// Or why the sitting has to go unsaved.
    custody: Result<Custody, StoreError>,
}

struct Custody {
    ownership: Ownership,
    starts: u32,
    unfinished: Option<Unfinished>,
}

#[derive(PartialEq, Eq, Hash)]
struct QuestionVersion {
    id: String,
    digest: String,
}

impl QuestionVersion {
    fn of(question: &Question) -> QuestionVersion {
        QuestionVersion { id: question.id().to_owned(), digest: question.item.digest() }
    }
}

/// A saved attempt, read.
struct Unfinished {
    id: String,
    /// Whether it was at the very questions that are now planned.
    is_same_version: bool,
    /// The set as the learner last saw it, if that was kept and is not the one now planned.
    earlier_set: Option<ExerciseSet>,
    state: State,
    responses: HashMap<QuestionVersion, Response>,
    /// From schema 1, which did not record the version of each question. By question id.
    unversioned: HashMap<String, Response>,
    sheet: Option<String>,
}

/// What a correction of the set did to an attempt. Questions are given by their numbers.
#[derive(Default)]
struct Corrections {
    /// Their answers were to another question, and are asked again.
    changed: Vec<usize>,
    /// Their answers are kept.
    reworded: Vec<usize>,
    /// There is no telling which questions changed.
    are_unknown: bool,
}

impl Corrections {
    fn notice(&self) -> Prose {
        let listed = |numbers: &[usize]| {
            (!numbers.is_empty()).then(|| Prose::list(numbers.iter().map(usize::to_string)))
        };
        Prose::default()
            .then_some(listed(&self.changed).map(say::questions_changed))
            .then_some(listed(&self.reworded).map(say::questions_reworded))
            .then_some(self.are_unknown.then(say::unknown_changes))
    }
}

impl Unfinished {
    /// `None` if any part of it is damaged.
    fn read(saved: SavedAttempt, plan: &Plan, now_planned: &str) -> Option<Unfinished> {
        let Ok(mut state) = serde_json::from_str::<State>(&saved.state) else { return None };
        let usual_minutes = plan.minutes.map(|minutes| minutes - plan.extra_minutes);
        state.timing.allow_extra(plan.extra_minutes, usual_minutes);
        let earlier_source = saved.source.filter(|source| **source != *plan.set.source);
        let earlier_set = match earlier_source.map(|source| ExerciseSet::parse(&source)) {
            Some(Err(_)) => return None,
            Some(Ok(set)) => Some(set),
            None => None,
        };
        let (mut responses, mut unversioned) = (HashMap::new(), HashMap::new());
        for row in saved.responses {
            let Ok(response) = serde_json::from_str(&row.state) else { return None };
            match row.digest.is_empty() {
                true => unversioned.insert(row.question, response),
                false => responses
                    .insert(QuestionVersion { id: row.question, digest: row.digest }, response),
            };
        }
        // They were saved again with their versions when the attempt was first resumed.
        if !responses.is_empty() {
            unversioned.clear();
        }
        Some(Unfinished {
            id: saved.id,
            is_same_version: saved.digest == now_planned,
            earlier_set,
            state,
            responses,
            unversioned,
            sheet: saved.sheet,
        })
    }

    fn is_timed(&self) -> bool {
        self.state.timing.deadline.is_some()
    }

    /// Whether the planned set is a version of this attempt's, and not another with the same id.
    fn is_at(&self, plan: &Plan, now: Timestamp) -> bool {
        if self.is_same_version || plan.practice.is_some() {
            return true;
        }
        let items = || plan.set.items.iter();
        let shares_a_question = items().any(|item| {
            self.responses
                .contains_key(&QuestionVersion { id: item.id.clone(), digest: item.digest() })
        });
        let ids: HashSet<&String> =
            self.responses.keys().map(|asked| &asked.id).chain(self.unversioned.keys()).collect();
        let shares_an_id = items().any(|item| ids.contains(&item.id));
        // Even a correction of every question does not start a running clock again.
        let may_be_corrected = self.is_timed() || !self.unversioned.is_empty();
        shares_a_question || (shares_an_id && may_be_corrected && !self.state.timing.has_ended(now))
    }

    /// A learner may take a set against the clock and leave an untimed attempt at it for later, or
    /// the other way round once the time is up. A student with a sheet to write has one attempt.
    fn suits(&self, plan: &Plan, now: Timestamp) -> bool {
        let is_running = self.is_timed() && !self.state.timing.has_ended(now);
        plan.resumes_any
            || plan.sheet.is_some()
            || self.is_timed() == plan.minutes.is_some()
            || is_running
    }

    /// Its round of practice with the rest chosen afresh, if a weakness has shown since it was left.
    /// One from schema 1 opens just as it was stored.
    fn renewed_round(&self, plan: &Plan) -> Option<ExerciseSet> {
        let is_outdated = plan.weakest_answered? > self.state.timing.seen;
        let may_change = !self.is_timed() && self.unversioned.is_empty();
        let earlier = self.earlier_set.as_ref().filter(|_| is_outdated && may_change)?;
        let touched: HashSet<&str> = self
            .responses
            .iter()
            .filter(|(_, response)| response.flagged || response.has_typing())
            .map(|(asked, _)| asked.id.as_str())
            .collect();
        if self.state.timing.handed_in.is_some() || touched.len() >= earlier.items.len() {
            return None;
        }
        renewed(earlier, &plan.set, |id| touched.contains(id))
    }

    fn take_responses(&mut self, plan: &Plan, paper: &[Question]) -> (Vec<Response>, Corrections) {
        let earlier_paper = self.earlier_set.as_ref().map(|set| set.paper(plan.student_id()));
        let earlier: HashMap<QuestionVersion, &Question> = earlier_paper
            .iter()
            .flatten()
            .map(|question| (QuestionVersion::of(question), question))
            .collect();
        let answered_ids: HashSet<String> = self
            .responses
            .iter()
            .filter(|(_, response)| response.has_typing())
            .map(|(asked, _)| asked.id.clone())
            .collect();
        let mut corrections = Corrections::default();
        let mut responses = Vec::new();
        for (number, question) in (1..).zip(paper) {
            let version = QuestionVersion::of(question);
            let mut response = match self.responses.remove(&version) {
                Some(response) => response,
                None => {
                    corrections
                        .changed
                        .extend(answered_ids.contains(&version.id).then_some(number));
                    self.unversioned.remove(&version.id).unwrap_or_default()
                }
            };
            if response.has_typing() {
                match earlier.get(&version) {
                    Some(earlier) if options_moved(earlier, question) => {
                        let follow = |typed: &str| letters_now(typed, earlier, question);
                        response.draft = follow(&response.draft).unwrap_or_default();
                        response.submitted = response.submitted.as_deref().and_then(follow);
                        if response.has_typing() {
                            corrections.reworded.push(number);
                        } else {
                            corrections.changed.push(number);
                        }
                    }
                    Some(earlier) if is_reworded(earlier, question) => {
                        corrections.reworded.push(number)
                    }
                    _ => {}
                }
            }
            responses.push(response);
        }
        (responses, corrections)
    }
}

/// Whether a letter now stands for an option that had another letter.
fn options_moved(earlier: &Question, question: &Question) -> bool {
    let (before, after) = (earlier.options(), question.options());
    before
        .iter()
        .enumerate()
        .any(|(index, option)| after.get(index) != Some(option) && after.contains(option))
}

/// The letters that some chosen options have now, if they are all still there.
fn letters_now(typed: &str, earlier: &Question, question: &Question) -> Option<String> {
    let Answer::Letters { chosen, options } = earlier.read(typed)? else { return None };
    let (before, after) = (earlier.options(), question.options());
    let place = |&index: &usize| after.iter().position(|option| *option == before[index]);
    let mut chosen: Vec<usize> = chosen.iter().map(place).collect::<Option<_>>()?;
    chosen.sort_unstable();
    Some(Answer::Letters { chosen, options }.text())
}

fn is_reworded(earlier: &Question, question: &Question) -> bool {
    earlier.prompt() != question.prompt() || earlier.options() != question.options()
}

impl Ready {
    /// An attempt that is open elsewhere, or in a database that stays busy, is refused: it may hold
    /// answers. After any other failure the learner can work, but nothing at all is written.
    pub fn new(
        plan: Plan,
        lookup: Result<Lookup, StoreError>,
        now: Timestamp,
    ) -> Result<Ready, StoreError> {
        match lookup.and_then(|lookup| Ready::choose(&plan, lookup, now)) {
            Err(error @ (StoreError::InUse | StoreError::Busy(_))) => Err(error),
            custody => Ok(Ready { plan, custody }),
        }
    }

    fn choose(plan: &Plan, lookup: Lookup, now: Timestamp) -> Result<Custody, StoreError> {
        let Lookup { ownership, unfinished, starts, path } = lookup;
        let digest = plan.set.digest();
        let read = unfinished.into_iter().map(|saved| Unfinished::read(saved, plan, &digest));
        let candidates: Vec<_> = read.collect::<Option<_>>().ok_or(StoreError::Damaged(path))?;
        let wants_timed = plan.minutes.is_some() || plan.resumes_any;
        let unfinished = candidates
            .into_iter()
            .filter(|attempt| attempt.is_at(plan, now) && attempt.suits(plan, now))
            .min_by_key(|attempt| (!attempt.is_same_version, attempt.is_timed() != wants_timed));
        Ok(Custody { ownership, starts, unfinished })
    }

    pub fn resumes(&self) -> bool {
        self.custody.as_ref().is_ok_and(|custody| custody.unfinished.is_some())
    }

    /// Resumes the unfinished attempt, or starts the clock on a new one.
    pub fn start(self, journal: &mut Journal, now: Timestamp) -> Sitting {
        let fresh = |plan: Plan| {
            let questions = plan.set.paper(plan.student_id());
            Sitting::brief(plan, questions, now)
        };
        let mut sitting = match self.custody {
            Err(cause) => Sitting { keeping: Keeping::Unsaved(cause), ..fresh(self.plan) },
            Ok(Custody { ownership, starts, unfinished }) => {
                let (mut sitting, id, number) = match unfinished {
                    // One that is taken up again after a later one was begun counts as that late.
                    Some(attempt) => {
                        let id = attempt.id.clone();
                        (Sitting::resumed(self.plan, attempt, now), id, starts.max(1))
                    }
                    None => {
                        let sitting = fresh(self.plan);
                        let id = sitting.state.id.clone();
                        (sitting, id, starts + 1)
                    }
                };
                let record = Record::new(id, &sitting.plan, Arc::new(ownership));
                (sitting.keeping, sitting.number) = (Keeping::Stored(record), Some(number));
                sitting
            }
        };
        if sitting.is_over() {
            sitting.conclude(journal);
        } else if !sitting.tick(journal, now) {
            sitting.save(journal);
            journal.confirm();
        }
        sitting
    }
}

impl Sitting {
    fn resumed(mut plan: Plan, mut attempt: Unfinished, now: Timestamp) -> Sitting {
        // An attempt that has ended is handed in as it was seen, without any later correction.
        let keeps_its_set = plan.practice.is_some() || attempt.state.timing.has_ended(now);
        let renewed = attempt.renewed_round(&plan);
        let renewal = renewed.as_ref().map(|_| record::chosen_afresh());
        if let Some(set) = attempt.earlier_set.take_if(|_| keeps_its_set) {
            plan.set = renewed.unwrap_or(set);
        }
        plan.minutes = attempt.state.timing.minutes;
        let questions = plan.set.paper(plan.student_id());
        let is_in_doubt =
            !attempt.unversioned.is_empty() && !attempt.is_same_version && !keeps_its_set;
        let (mut responses, mut corrections) = attempt.take_responses(&plan, &questions);
        if is_in_doubt {
            // Each answer goes back into its field, for the learner to confirm.
            for response in &mut responses {
                response.draft = response.submitted.take().unwrap_or(response.draft.clone());
            }
            corrections.are_unknown = true;
        }
        let mut sitting = Sitting {
            responses,
            state: attempt.state,
            sheet: attempt.sheet,
            resumption: Some(say::resumed().then(corrections.notice()).then_some(renewal)),
            ..Sitting::brief(plan, questions, now)
        };
        if !sitting.is_over() {
            // The time that the program was closed was not spent on any question.
            sitting.state.timing.advance(now);
        }
        let first_open = sitting.open_questions().next();
        sitting.current = first_open.unwrap_or(0);
        sitting
    }
}
