//! The answer log as a JSON file, for a backup or another machine.

use super::{Database, Logged};
use crate::files::{self, TextFile};
use crate::messages::files::{already_exists, on_line};
use crate::messages::{Prose, progress as say, sets};
use crate::quiz::json;
use crate::text::clipped;
use serde_json::value::RawValue;
use std::path::Path;

const FORMAT: i64 = 1;
/// An export is not held to the limit on other files, since a log only grows.
const MOST_MEBIBYTES: u64 = 256;

/// One answer a line, and how many there are.
pub fn export(database: Option<&Database>) -> Result<(String, usize), Prose> {
    let mut lines = Vec::new();
    if let Some(database) = database {
        database.replay(|answer| lines.extend(serde_json::to_string(&answer)))?;
    }
    Ok((
        format!("{{\"format\": {FORMAT}, \"progress\": [\n{}\n]}}\n", lines.join(",\n")),
        lines.len(),
    ))
}

/// It replaces an earlier export, but no other file.
pub fn export_to(database: Option<&Database>, path: &Path) -> Result<Prose, Prose> {
    if path.metadata().is_ok_and(|file| file.is_file() && file.len() > 0) && read(path).is_err() {
        return Err(files::about(path, already_exists()));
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
    database.merge(answers).map(|new| say::imported(new, answers.len() - new))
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
