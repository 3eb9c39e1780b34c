//! A plan that asks the notebook's questions again.

use super::{Plan, fresh_seed};
use crate::messages::record as say;
use crate::progress::mastery::Overview;
use crate::progress::notebook::Entry;
use crate::quiz::{Level, Question, skills};
use jiff::Timestamp;
use jiff::tz::TimeZone;
use std::collections::HashSet;

const ID: &str = "review";
const MOST_QUESTIONS: usize = 20;
/// Draws for a question that is not already in the notebook or the round.
const TRIES: usize = 8;

/// One question for each open entry. Every sort has its turn before any has a second, and what is
/// missed most goes first. `None` if there is nothing to review.
pub fn review(record: &Overview, now: Timestamp) -> Option<Plan> {
    let sorts = record.notebook.by_sort();
    let mut seen: HashSet<String> =
        sorts.iter().flatten().map(|entry| entry.fingerprint.clone()).collect();
    let turns = sorts.iter().map(Vec::len).max()?;
    let entries = (0..turns).flat_map(|turn| sorts.iter().filter_map(move |sort| sort.get(turn)));
    let asked = entries.filter_map(|entry| {
        let level = skills::find(&entry.skill).map_or(Level::Easy, |skill| record.level(skill));
        stand_in(entry, level, &mut seen)
    });
    let numbered = asked.take(MOST_QUESTIONS).zip(1..).map(|(question, number)| {
        let mut entry = question.as_entry();
        entry["id"] = format!("{}-{number}", question.skill()).into();
        entry
    });
    let set = skills::set_of(ID, say::review_title(), "0", 1, numbered.collect())?;
    let today = TimeZone::system().to_datetime(now).date();
    let has_todays = sorts.iter().flatten().any(|entry| entry.day >= today);
    Some(Plan { remark: has_todays.then(say::closes_tomorrow), ..Plan::drawn(set, ID) })
}

/// A fresh question of the entry's sort, or else its own.
fn stand_in(entry: &Entry, level: Level, seen: &mut HashSet<String>) -> Option<Question> {
    let missed = entry.question()?;
    let drawn =
        |_| skills::similar(&missed, level, &fresh_seed().to_string())?.questions(None).pop();
    let fresh = (0..TRIES).filter_map(drawn).find(|similar| seen.insert(similar.fingerprint()));
    Some(fresh.unwrap_or(missed))
}
