//! One window at a time works on an attempt. The proof is a lock on a file, which the operating
//! system takes back when a process ends, so a crash locks nobody out.

use super::{StoreError, Subject};
use sha2::{Digest, Sha256};
use std::fs::{File, TryLockError};
use std::path::Path;

const FOLDER: &str = "locks";

#[derive(Debug)]
pub struct Ownership(File);

impl Ownership {
    /// The empty file stays afterwards. If it were deleted, two windows could each lock a file of
    /// that name.
    pub(super) fn take(data_folder: &Path, subject: &Subject) -> Result<Ownership, StoreError> {
        let folder = data_folder.join(FOLDER);
        let name = serde_json::json!([subject.set_id, subject.student, subject.practice]);
        let hash = Sha256::digest(name.to_string());
        let name: String = hash[..16].iter().map(|byte| format!("{byte:02x}")).collect();
        let path = folder.join(name);
        let file = std::fs::create_dir_all(&folder)
            .and_then(|()| File::options().write(true).create(true).truncate(false).open(&path))
            .map_err(|error| StoreError::of_file(data_folder, &error))?;
        match file.try_lock() {
            Ok(()) => Ok(Ownership(file)),
            Err(TryLockError::WouldBlock) => Err(StoreError::InUse),
            Err(TryLockError::Error(error)) => Err(StoreError::of_file(&path, &error)),
        }
    }
}

impl Drop for Ownership {
    /// Closing the file unlocks it too, but Windows may take its time over that.
    fn drop(&mut self) {
        drop(self.0.unlock());
    }
}
