//! The learner's record as a JSON file, for a backup or another machine.
//!
//! Version 0.1.0 wrote only the list `progress`, and passes over the others, so the format is still 1.

use super::{
    Database, LessonPlace, Logged, Records, SavedAttempt, SkillReset, StoreError, WorkedSteps,
};
use crate::files::{self, TextFile};
use crate::messages::files::on_line;
use crate::messages::{Prose, progress as say, record, sets};
use crate::quiz::json;
use crate::text::clipped;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;
use serde_json::value::RawValue;
use std::collections::{HashMap, HashSet};
use std::path::Path;

const FORMAT: i64 = 1;
/// An export is not held to the limit on other files, since a log only grows.
const MOST_MEBIBYTES: u64 = 256;

pub fn records_in(database: Option<&Database>) -> Result<Records, StoreError> {
    let mut records = database.map(Database::records).transpose()?.unwrap_or_default();
    records.attempts.iter_mut().for_each(withhold_keys);
    Ok(records)
}

/// An exam that was taken from its master file has keys in it that the learner was never shown.
fn withhold_keys(attempt: &mut SavedAttempt) {
    let is_handout = |source: &String| {
        serde_json::from_str::<Value>(source).is_ok_and(|set| set["handout"] == true)
    };
    if attempt.score.is_none() {
        attempt.source = attempt.source.take().filter(is_handout);
    }
}

/// One record a line.
pub fn written(Records { answers, places, steps, resets, attempts }: &Records) -> String {
    fn list(name: &str, records: &[impl Serialize]) -> String {
        let lines: Vec<String> = records.iter().flat_map(serde_json::to_string).collect();
        format!("\"{name}\": [\n{}\n]", lines.join(",\n"))
    }
    let lists = [
        list("progress", answers),
        list("lessons", places),
        list("steps", steps),
        list("resets", resets),
        list("attempts", attempts),
    ];
    format!("{{\"format\": {FORMAT}, {}}}\n", lists.join(", "))
}

/// Which file an export may replace.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Replace {
    /// Only an earlier export, all of whose records are in the new one.
    IfNothingIsLost,
    Anything,
}

fn check_nothing_is_lost(records: &Records, path: &Path) -> Result<(), Prose> {
    if !path.metadata().is_ok_and(|file| file.is_file() && file.len() > 0) {
        return Ok(());
    }
    let earlier = read(path).map_err(|_| files::about(path, say::not_our_export()))?;
    match (answers_lost(&earlier, records), others_lost(&earlier, records)) {
        (0, 0) => Ok(()),
        (0, count) => Err(files::about(path, record::export_holds_other_records(count))),
        (count, _) => Err(files::about(path, say::export_holds_more(count))),
    }
}

/// A mark or a missed question that only the earlier file has would be lost too.
fn answers_lost(earlier: &Records, now: &Records) -> usize {
    let here: HashMap<&str, &Logged> = now.answers.iter().map(|new| (&*new.id, new)).collect();
    let is_kept = |old: &Logged| {
        here.get(&*old.id).is_some_and(|new| {
            (old.share.is_none() || new.share.is_some())
                && (old.detail.is_none() || new.detail.is_some())
        })
    };
    earlier.answers.iter().filter(|old| !is_kept(old)).count()
}

fn others_lost(earlier: &Records, now: &Records) -> usize {
    fn ids(records: &Records) -> HashSet<&String> {
        let steps = records.steps.iter().map(|steps| &steps.id);
        steps.chain(records.attempts.iter().map(|attempt| &attempt.id)).collect()
    }
    let is_place_lost = |old: &&LessonPlace| {
        !now.places.iter().any(|new| new.lesson == old.lesson && new.is_finished >= old.is_finished)
    };
    let is_reset_lost = |old: &&SkillReset| {
        !now.resets.iter().any(|new| new.skill == old.skill && new.at >= old.at)
    };
    ids(earlier).difference(&ids(now)).count()
        + earlier.places.iter().filter(is_place_lost).count()
        + earlier.resets.iter().filter(is_reset_lost).count()
}

pub fn export_to(
    database: Option<&Database>,
    path: &Path,
    replace: Replace,
) -> Result<Prose, Prose> {
    let records = records_in(database)?;
    if replace == Replace::IfNothingIsLost {
        check_nothing_is_lost(&records, path)?;
    }
    files::write_atomically(path, written(&records).as_bytes())
        .map(|()| say::exported(records.answers.len(), files::shown(path)))
}

pub fn read(path: &Path) -> Result<Records, Prose> {
    let file =
        files::read_at_most(path, MOST_MEBIBYTES).and_then(|bytes| TextFile::decode(&bytes, None));
    file.and_then(|file| parse(&file.text)).map_err(|cause| files::about(path, cause))
}

pub fn import_from(records: &Records, database: &mut Database) -> Result<Prose, Prose> {
    let new = database.merge(records)?;
    let others = (new.others > 0).then(|| record::others_imported(new.others));
    Ok(say::imported(new.answers, records.answers.len() - new.answers).then_some(others))
}

/// All of an export's records, or none.
pub fn parse(source: &str) -> Result<Records, Prose> {
    let whole = json::parse(source).map_err(|(line, message)| on_line(line, message))?;
    let members = json::members(whole).ok_or_else(say::not_an_export)?.0;
    let field = |name: &str| members.iter().find(|member| member.0 == name).map(|member| member.1);
    let (format, answers) =
        field("format").zip(field("progress")).ok_or_else(say::not_an_export)?;
    if format.get().parse() != Ok(FORMAT as f64) {
        return Err(sets::other_format(clipped(format.get(), 20), FORMAT));
    }
    let fault = record::bad_record;
    Ok(Records {
        answers: list(source, Some(answers), say::bad_entry, is_sound_answer)?,
        places: list(source, field("lessons"), fault, |_| true)?,
        steps: list(source, field("steps"), fault, |of: &WorkedSteps| of.unaided <= of.asked)?,
        resets: list(source, field("resets"), fault, |_| true)?,
        attempts: list(source, field("attempts"), fault, is_sound_attempt)?,
    })
}

fn list<T: DeserializeOwned>(
    source: &str,
    list: Option<&RawValue>,
    fault: fn() -> Prose,
    is_sound: fn(&T) -> bool,
) -> Result<Vec<T>, Prose> {
    let entries: Vec<&RawValue> =
        serde_json::from_str(list.map_or("[]", RawValue::get)).map_err(|_| say::not_an_export())?;
    let read = |raw: &RawValue| {
        let record = serde_json::from_str(raw.get()).ok().filter(is_sound);
        record.ok_or_else(|| on_line(json::Lines::new(source).of(raw), fault()))
    };
    entries.into_iter().map(read).collect()
}

/// Only a marked answer has details, and only a miss keeps its question.
fn is_sound_answer(Logged { share, detail, .. }: &Logged) -> bool {
    let Some(share) = share else { return detail.is_none() };
    (0.0..=1.0).contains(share)
        && detail.as_ref().is_none_or(|detail| detail.miss.is_some() == (*share < 1.0))
}

/// Queries look inside its state and its sheet, and would fail on any that is not JSON.
fn is_sound_attempt(attempt: &SavedAttempt) -> bool {
    let is_json = |text: &String| serde_json::from_str::<Value>(text).is_ok();
    attempt.is_finished
        && attempt.sheet.iter().chain([&attempt.state]).all(is_json)
        && attempt.score.is_none_or(|score| (0.0..=score.most).contains(&score.earned))
}
