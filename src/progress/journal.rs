//! Saving as the app needs it: the tutor goes on working when it cannot save, and says so.

use super::{Database, Settings};
use crate::messages::{Prose, progress as say};
use std::path::{Path, PathBuf};

pub struct Journal {
    folder: Option<PathBuf>,
    database: Option<Database>,
    /// Why nothing is being saved.
    trouble: Option<Prose>,
}

impl Journal {
    /// Nothing is opened until it is needed.
    pub fn new(folder: Option<PathBuf>) -> Journal {
        Journal { folder, database: None, trouble: None }
    }

    pub fn folder(&self) -> Option<&Path> {
        self.folder.as_deref()
    }

    pub fn trouble(&self) -> Option<Prose> {
        self.trouble.as_ref().map(say::not_saving)
    }

    pub fn settings(&self) -> Settings {
        self.folder().map(Settings::load).unwrap_or_default()
    }

    pub fn remember(&mut self, settings: Settings) {
        if let Err(trouble) =
            self.folder().ok_or_else(say::no_folder).and_then(|folder| settings.save(folder))
        {
            self.trouble = Some(trouble);
        }
    }

    pub fn read<T>(&mut self, query: impl FnOnce(&Database) -> Result<T, Prose>) -> Option<T> {
        let result = self.opened().and_then(|database| query(database));
        result.map_err(|trouble| self.trouble = Some(trouble)).ok()
    }

    /// Each write is tried afresh, since a full disk may have been cleared.
    pub fn write<T>(
        &mut self,
        change: impl FnOnce(&mut Database) -> Result<T, Prose>,
    ) -> Option<T> {
        let result = self.opened().and_then(change);
        self.trouble = result.as_ref().err().cloned();
        result.ok()
    }

    /// For work whose failure is reported where it was asked for.
    pub fn opened(&mut self) -> Result<&mut Database, Prose> {
        let database = match self.database.take() {
            Some(database) => database,
            None => Database::open(self.folder().ok_or_else(say::no_folder)?)?,
        };
        Ok(self.database.insert(database))
    }
}
