//! `sheet`: an answer sheet that was handed in, written again from the data folder.

use super::args::SheetArgs;
use super::{Ending, Outcome, Setting};
use crate::files::{self, shown};
use crate::messages::{files::cannot_write, sitting as say};
use crate::progress::{Database, Journal, StoreError, Subject};
use crate::sitting::{holds, sheet_name};
use crate::text::{nfc, printable};
use serde::Deserialize;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

pub fn sheet(args: SheetArgs, setting: &mut Setting, journal: Journal) -> Outcome {
    let SheetArgs { set, student, attempt, out } = args;
    let folder = journal.folder().ok_or(StoreError::NoFolder)?;
    let sheets_of = |set_id: &str| {
        let (set_id, student) = (set_id.to_owned(), student.canonical.to_string());
        match Database::existing(folder) {
            Err(StoreError::Absent(_)) => Ok(Vec::new()),
            database => database?.sheets(&Subject { set_id, student, practice: String::new() }),
        }
    };
    let mut set_id = nfc(set.trim());
    let mut sheets = sheets_of(&set_id)?;
    // A student knows the handout's file better than the id inside it.
    if sheets.is_empty() && Path::new(&set).is_file() {
        set_id = super::authoring::load(Path::new(&set), setting)?.id;
        sheets = sheets_of(&set_id)?;
    }
    let latest = sheets.last().ok_or_else(|| {
        say::no_such_sheet(printable(&set_id), printable(&student.written), shown(folder))
    })?;
    let json = match attempt {
        None => latest,
        Some(wanted) => {
            let found = sheets.iter().rfind(|json| attempt_number(json) == Some(wanted));
            found.ok_or_else(|| say::no_such_attempt(wanted))?
        }
    };

    let name = sheet_name(&set_id, &student);
    let (wanted, is_named) = match out {
        Some(folder) if folder.is_dir() => (folder.join(name), false),
        Some(file) => (file, true),
        None => (PathBuf::from(name), false),
    };
    let written = if holds(&wanted, json) {
        Ok(wanted.clone())
    } else if setting.force {
        files::write_atomically(&wanted, json.as_bytes())?;
        Ok(wanted.clone())
    } else if is_named {
        files::write_new(&wanted, json.as_bytes()).map(|()| wanted.clone())
    } else {
        files::write_numbered(&wanted, json.as_bytes())
    };
    let path = written.map_err(|error| match error.kind() {
        ErrorKind::AlreadyExists => say::sheet_in_the_way(shown(&wanted)),
        _ => cannot_write(shown(&wanted), files::cause(&error)),
    })?;
    if path != wanted {
        setting.console.say(&say::earlier_sheet_kept(shown(&wanted)));
    }
    if sheets.len() > 1 && attempt.is_none() {
        setting.console.say(&say::latest_of_sheets(sheets.len()));
    }
    setting.console.say(&say::sheet_written(shown(&path)));
    Ok(Ending::Done)
}

fn attempt_number(json: &str) -> Option<usize> {
    #[derive(Deserialize)]
    struct Numbered {
        attempt: usize,
    }
    serde_json::from_str(json).map_or(None, |sheet: Numbered| Some(sheet.attempt))
}
