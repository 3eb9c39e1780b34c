//! The remembered language, base and route. They have a small file of their own, so that the first frame
//! does not wait for the database.

use crate::files::{self, TextFile};
use crate::messages::{Lang, Prose, progress as say};
use crate::strings::Base;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use std::path::Path;

const FILE: &str = "settings.json";

/// How much of the chapter the learner means to cover.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Route {
    #[default]
    Chapter,
    /// What a string is, and then only matching, which is all that the 408 paper has asked.
    Exam,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Settings {
    pub lang: Option<Lang>,
    pub base: Option<Base>,
    pub route: Option<Route>,
}

/// A file that is absent or empty holds no settings. One that cannot be read is an error.
fn stored(folder: &Path) -> Result<Value, Prose> {
    let path = folder.join(FILE);
    if !path.try_exists().map_err(|error| files::about(&path, files::cause(&error)))? {
        return Ok(json!({}));
    }
    let text = TextFile::read(&path, None).map_err(|cause| files::about(&path, cause))?.text;
    match serde_json::from_str(&text) {
        Ok(object @ Value::Object(_)) => Ok(object),
        _ if text.trim().is_empty() => Ok(json!({})),
        _ => Err(files::about(&path, say::damaged_settings())),
    }
}

impl Settings {
    /// A choice that this version does not know counts as not made.
    pub fn load(folder: &Path) -> Result<Settings, Prose> {
        let mut stored = stored(folder)?;
        Ok(Settings {
            lang: serde_json::from_value(stored["lang"].take()).unwrap_or_default(),
            base: stored["base"].as_i64().and_then(Base::from_first),
            route: serde_json::from_value(stored["route"].take()).unwrap_or_default(),
        })
    }

    /// Saves the choices that are set, and keeps whatever else the file has.
    pub fn save(self, folder: &Path) -> Result<(), Prose> {
        let mut stored = stored(folder)?;
        if let Some(lang) = self.lang {
            stored["lang"] = json!(lang);
        }
        if let Some(base) = self.base {
            stored["base"] = json!(base.first());
        }
        if let Some(route) = self.route {
            stored["route"] = json!(route);
        }
        std::fs::create_dir_all(folder)
            .map_err(|error| files::about(folder, files::cause(&error)))?;
        files::write_atomically(&folder.join(FILE), format!("{stored:#}\n").as_bytes())
    }
}
