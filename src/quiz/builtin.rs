//! The sets in `exercises/`, compiled in.

use super::ExerciseSet;
use crate::files::{self, Charset, TextFile};
use crate::messages::{Prose, sets as say};
use serde_json::Value;
use std::path::Path;

macro_rules! embedded {
    ($($id:literal),*) => {
        &[$(($id, include_str!(concat!("../../exercises/", $id, ".json")))),*]
    };
}

/// Each id and its source, in the order in which they are offered.
pub const SOURCES: &[(&str, &str)] = embedded![
    "homework",
    "basics",
    "operations",
    "storage",
    "tables",
    "matching",
    "applications",
    "debugging",
    "mock-408",
    "concepts"
];

pub fn set(id: &str) -> Option<ExerciseSet> {
    ExerciseSet::parse(SOURCES.iter().find(|(known, _)| *known == id)?.1).ok()
}

pub fn sets() -> Vec<ExerciseSet> {
    SOURCES.iter().filter_map(|(id, _)| set(id)).collect()
}

/// The text of a set that is named by a path or a built-in id. A file wins.
pub fn source(name: &Path, charset: Option<Charset>) -> Result<TextFile, Prose> {
    match SOURCES.iter().find(|(id, _)| name == Path::new(id)) {
        Some((_, source)) if !name.is_file() => TextFile::decode(source.as_bytes(), None),
        _ if !name.exists() => Err(say::unknown_set(
            files::shown(name),
            Prose::list(SOURCES.iter().map(|(id, _)| *id)),
        )),
        _ => TextFile::read(name, charset).map_err(|cause| files::about(name, cause)),
    }
}

/// A set by its path or built-in id, and any doubt about its encoding.
pub fn load(name: &Path, charset: Option<Charset>) -> Result<(ExerciseSet, Option<Prose>), Prose> {
    let TextFile { text, doubt, .. } = source(name, charset)?;
    Ok((
        ExerciseSet::parse_named(&text, &files::shown(name))?,
        doubt.map(|doubt| files::about(name, doubt)),
    ))
}

/// The JSON of each question of the built-in sets.
pub fn entries() -> impl Iterator<Item = Value> {
    let sets = SOURCES.iter().filter_map(|(_, source)| serde_json::from_str::<Value>(source).ok());
    sets.filter_map(|mut set| serde_json::from_value::<Vec<Value>>(set["questions"].take()).ok())
        .flatten()
}
