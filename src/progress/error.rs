//! Why the data folder could not be read or written. Callers act on the kind: they wait for a
//! database that is busy, and leave alone one that is damaged.

use crate::files;
use crate::messages::{Prose, progress as say};
use crate::text::printable;
use rusqlite::ErrorCode;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum StoreError {
    /// There is no home folder to keep anything in.
    NoFolder,
    /// Nothing has been saved yet.
    Absent(PathBuf),
    /// Another program holds the database. Trying again later may work.
    Busy(PathBuf),
    /// The attempt belongs to another window.
    InUse,
    Damaged(PathBuf),
    Newer {
        path: PathBuf,
        version: usize,
        known: usize,
    },
    Unwritable(PathBuf),
    DiskFull(PathBuf),
    DiskFailed {
        path: PathBuf,
        detail: String,
    },
}

impl StoreError {
    pub(super) fn of_database(path: &Path, error: &rusqlite::Error) -> StoreError {
        let path = path.to_owned();
        match error.sqlite_error_code() {
            Some(ErrorCode::ReadOnly | ErrorCode::CannotOpen | ErrorCode::PermissionDenied) => {
                StoreError::Unwritable(path)
            }
            Some(ErrorCode::DiskFull) => StoreError::DiskFull(path),
            Some(ErrorCode::DatabaseBusy | ErrorCode::DatabaseLocked) => StoreError::Busy(path),
            Some(ErrorCode::SystemIoFailure) => {
                StoreError::DiskFailed { path, detail: error.to_string() }
            }
            _ => StoreError::Damaged(path),
        }
    }

    pub(super) fn of_file(path: &Path, error: &io::Error) -> StoreError {
        let path = path.to_owned();
        match error.kind() {
            ErrorKind::PermissionDenied
            | ErrorKind::ReadOnlyFilesystem
            | ErrorKind::NotFound
            | ErrorKind::NotADirectory
            | ErrorKind::AlreadyExists => StoreError::Unwritable(path),
            ErrorKind::StorageFull | ErrorKind::QuotaExceeded | ErrorKind::FileTooLarge => {
                StoreError::DiskFull(path)
            }
            _ => StoreError::DiskFailed { path, detail: error.to_string() },
        }
    }

    /// Whether the same write may succeed in a moment.
    pub(super) fn may_pass(&self) -> bool {
        matches!(
            self,
            StoreError::Busy(_) | StoreError::DiskFull(_) | StoreError::DiskFailed { .. }
        )
    }
}

impl From<StoreError> for Prose {
    fn from(error: StoreError) -> Prose {
        let (path, cause) = match error {
            StoreError::NoFolder => return say::no_folder(),
            StoreError::InUse => return say::in_use(),
            StoreError::Absent(path) => (path, crate::messages::files::not_found()),
            StoreError::Busy(path) => (path, say::busy()),
            StoreError::Damaged(path) => (path, say::damaged()),
            StoreError::Newer { path, version, known } => (path, say::newer(version, known)),
            StoreError::Unwritable(path) => (path, say::unwritable()),
            StoreError::DiskFull(path) => (path, crate::messages::files::disk_full()),
            StoreError::DiskFailed { path, detail } => (path, say::disk_failed(printable(&detail))),
        };
        files::about(&path, cause)
    }
}
