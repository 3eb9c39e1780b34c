//! A file is written beside its place, synced, and then renamed into it.

use super::{cause, shown};
use crate::messages::{Prose, files as say};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use tempfile::NamedTempFile;

/// Replaces the file, or leaves it as it was.
pub fn write_atomically(path: &Path, bytes: &[u8]) -> Result<(), Prose> {
    let write = || {
        // Through a link, the file that it points to is the one meant.
        let target = path.canonicalize().unwrap_or_else(|_| path.to_owned());
        let existing = target.metadata().ok();
        if existing.as_ref().is_some_and(|old| !old.is_file()) {
            return std::fs::write(path, bytes);
        }
        if existing.as_ref().is_some_and(|old| old.permissions().readonly()) {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        let staged = stage(&target, bytes)?;
        if let Some(old) = existing {
            staged.as_file().set_permissions(old.permissions())?;
        }
        staged.persist(&target).map(drop).map_err(|failure| failure.error)
    };
    write().map_err(|error| say::cannot_write(shown(path), cause(&error)))
}

/// Creates the file, and never replaces one.
pub fn write_new(path: &Path, bytes: &[u8]) -> io::Result<()> {
    stage(path, bytes)?.persist_noclobber(path).map(drop).map_err(|failure| failure.error)
}

/// Writes under the name, or under the first free one with a number after it.
pub fn write_numbered(path: &Path, bytes: &[u8]) -> io::Result<PathBuf> {
    let [stem, extension] =
        [path.file_stem(), path.extension()].map(|part| part.unwrap_or_default().to_string_lossy());
    for number in 1..1000 {
        let path = if number == 1 {
            path.to_owned()
        } else {
            path.with_file_name(format!("{stem}-{number}.{extension}"))
        };
        match write_new(&path, bytes) {
            Err(error) if error.kind() == io::ErrorKind::AlreadyExists => {}
            result => return result.map(|()| path),
        }
    }
    Err(io::ErrorKind::AlreadyExists.into())
}

/// Whether a file could be written at this path. It leaves nothing behind.
pub fn try_writing_beside(path: &Path) -> io::Result<()> {
    stage(path, &[0; 4096]).map(drop)
}

fn stage(path: &Path, bytes: &[u8]) -> io::Result<NamedTempFile> {
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
    // Opened the ordinary way, so that it gets ordinary permissions.
    let mut staged = tempfile::Builder::new()
        .make_in(folder.unwrap_or(Path::new(".")), |path| std::fs::File::create_new(path))?;
    staged.as_file_mut().write_all(bytes)?;
    staged.as_file().sync_all()?;
    Ok(staged)
}
