//! The remembered language and base. They have a small file of their own, so that the first frame
//! does not wait for the database.

use crate::files::{self, TextFile};
use crate::messages::{Lang, Prose};
use crate::strings::Base;
use serde_json::{Value, json};
use std::path::Path;

const FILE: &str = "settings.json";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Settings {
    pub lang: Option<Lang>,
    pub base: Option<Base>,
}

fn stored(folder: &Path) -> Value {
    let file = TextFile::read(&folder.join(FILE), None).ok();
    file.and_then(|file| serde_json::from_str(&file.text).ok())
        .filter(Value::is_object)
        .unwrap_or(json!({}))
}

impl Settings {
    pub fn load(folder: &Path) -> Settings {
        let mut stored = stored(folder);
        Settings {
            lang: serde_json::from_value(stored["lang"].take()).ok(),
            base: stored["base"].as_i64().and_then(Base::from_first),
        }
    }

    /// Saves the choices that are set, and keeps whatever else the file has.
    pub fn save(self, folder: &Path) -> Result<(), Prose> {
        let mut stored = stored(folder);
        if let Some(lang) = self.lang {
            stored["lang"] = json!(lang);
        }
        if let Some(base) = self.base {
            stored["base"] = json!(base.first());
        }
        std::fs::create_dir_all(folder)
            .map_err(|error| files::about(folder, files::cause(&error)))?;
        files::write_atomically(&folder.join(FILE), format!("{stored:#}\n").as_bytes())
    }
}
