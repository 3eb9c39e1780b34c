//! Changes that wait in files of their own while another program holds the database. Whichever copy
//! of the tutor next gets the database applies them, so they outlive the copy that made them.

use super::{Change, StoreError};
use crate::files;
use std::hash::{BuildHasher, RandomState};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

const FOLDER: &str = "waiting";

/// Names its files so that they sort in the order in which they were written. The order between two
/// writers does not matter, since nobody resumes an attempt without emptying the spool first.
pub struct SpoolWriter {
    name: u64,
    written: u64,
}

impl SpoolWriter {
    pub fn new() -> SpoolWriter {
        SpoolWriter { name: RandomState::new().hash_one(std::process::id()), written: 0 }
    }

    pub fn write(&mut self, data_folder: &Path, changes: &[Change]) -> Result<(), StoreError> {
        let folder = data_folder.join(FOLDER);
        self.written += 1;
        let path = folder.join(format!("{:016x}-{:012}.json", self.name, self.written));
        let write = || -> io::Result<()> {
            std::fs::create_dir_all(&folder)?;
            files::write_new(&path, &serde_json::to_vec(changes)?)
        };
        write().map_err(|error| StoreError::of_file(&path, &error))
    }
}

/// The files that are waiting, in the order in which to apply them.
pub fn waiting(data_folder: &Path) -> Result<Vec<PathBuf>, StoreError> {
    let folder = data_folder.join(FOLDER);
    let listed: io::Result<Vec<PathBuf>> =
        folder.read_dir().and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut paths = match listed {
        Ok(paths) => paths,
        Err(error) if error.kind() == ErrorKind::NotFound => Vec::new(),
        Err(error) => return Err(StoreError::of_file(&folder, &error)),
    };
    // Not a file that is still being written, nor one that a file manager has put here.
    paths.retain(|path| {
        path.extension().is_some_and(|extension| extension == "json")
            && !path.file_name().unwrap_or_default().to_string_lossy().starts_with('.')
    });
    paths.sort();
    Ok(paths)
}

pub fn read(path: &Path) -> Result<Vec<Change>, StoreError> {
    let bytes = std::fs::read(path).map_err(|error| StoreError::of_file(path, &error))?;
    serde_json::from_slice(&bytes).map_err(|_| StoreError::Damaged(path.to_owned()))
}
