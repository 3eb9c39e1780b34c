//! The answer log as a JSON file, for a backup or another machine.

use super::{Database, Logged, StoreError};
use crate::files::{self, TextFile};
use crate::messages::files::on_line;
use crate::messages::{Prose, progress as say, sets};
use crate::quiz::json;
use crate::text::clipped;
use serde_json::value::RawValue;
use std::collections::HashMap;
use std::path::Path;

const FORMAT: i64 = 1;
/// An export is not held to the limit on other files, since a log only grows.
const MOST_MEBIBYTES: u64 = 256;

/// One answer a line, and how many there are.
pub fn export(database: Option<&Database>) -> Result<(String, usize), StoreError> {
    let mut lines = Vec::new();
    if let Some(database) = database {
        database.replay(|answer| lines.extend(serde_json::to_string(&answer)))?;
    }
    Ok((
        format!("{{\"format\": {FORMAT}, \"progress\": [\n{}\n]}}\n", lines.join(",\n")),
        lines.len(),
    ))
}

/// Which file an export may replace.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Replace {
    /// Only an earlier export, all of whose answers are in the new one.
    IfNothingIsLost,
    Anything,
}

fn check_nothing_is_lost(database: Option<&Database>, path: &Path) -> Result<(), Prose> {
    if !path.metadata().is_ok_and(|file| file.is_file() && file.len() > 0) {
        return Ok(());
    }
    let earlier = read(path).map_err(|_| files::about(path, say::not_our_export()))?;
    let mut missing: HashMap<String, Option<f64>> =
        earlier.into_iter().map(|answer| (answer.id, answer.share)).collect();
    if let Some(database) = database {
        database.replay(|answer| {
            // A mark that only the file has would be lost too.
            if missing.get(&answer.id).is_some_and(|mark| mark.is_none() || answer.share.is_some())
            {
                missing.remove(&answer.id);
            }
        })?;
    }
    match missing.len() {
        0 => Ok(()),
        count => Err(files::about(path, say::export_holds_more(count))),
    }
}

pub fn export_to(
    database: Option<&Database>,
    path: &Path,
    replace: Replace,
) -> Result<Prose, Prose> {
    if replace == Replace::IfNothingIsLost {
        check_nothing_is_lost(database, path)?;
    }
    let (json, count) = export(database)?;
    files::write_atomically(path, json.as_bytes())
        .map(|()| say::exported(count, files::shown(path)))
}

pub fn read(path: &Path) -> Result<Vec<Logged>, Prose> {
    let file =
        files::read_at_most(path, MOST_MEBIBYTES).and_then(|bytes| TextFile::decode(&bytes, None));
    file.and_then(|file| parse(&file.text)).map_err(|cause| files::about(path, cause))
}

pub fn import_from(answers: &[Logged], database: &mut Database) -> Result<Prose, Prose> {
    let new = database.merge(answers)?;
    Ok(say::imported(new, answers.len() - new))
}

/// All of an export's answers, or none.
pub fn parse(source: &str) -> Result<Vec<Logged>, Prose> {
    let whole = json::parse(source).map_err(|(line, message)| on_line(line, message))?;
    let members = json::members(whole).ok_or_else(say::not_an_export)?.0;
    let field =
        |name: &str| members.iter().find(|member| member.0 == name).map(|member| member.1.get());
    let (format, list) = field("format").zip(field("progress")).ok_or_else(say::not_an_export)?;
    if format.parse() != Ok(FORMAT as f64) {
        return Err(sets::other_format(clipped(format, 20), FORMAT));
    }
    let entries: Vec<&RawValue> = serde_json::from_str(list).map_err(|_| say::not_an_export())?;
    let read = |raw: &RawValue| {
        let is_valid =
            |answer: &Logged| answer.share.is_none_or(|share| (0.0..=1.0).contains(&share));
        let answer = serde_json::from_str(raw.get()).ok().filter(is_valid);
        answer.ok_or_else(|| on_line(json::Lines::new(source).of(raw), say::bad_entry()))
    };
    entries.into_iter().map(read).collect()
}
