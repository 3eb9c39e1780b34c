//! A file is written beside its place, synced, and then renamed into it.

use super::{cause, shown};
use crate::messages::{Prose, files as say};
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use tempfile::NamedTempFile;

/// A longer chain of links is taken for a loop.
const MOST_LINKS: usize = 40;

/// Replaces the file, or leaves it as it was.
pub fn write_atomically(path: &Path, bytes: &[u8]) -> Result<(), Prose> {
    write_streamed(path, |out| out.write_all(bytes))
}

/// As [`write_atomically`], for contents that are too big to hold in memory.
pub fn write_streamed(
    path: &Path,
    fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), Prose> {
    let write = || {
        let existing = match path.metadata() {
            Ok(existing) => Some(existing),
            Err(error) if error.kind() == io::ErrorKind::NotFound => None,
            Err(error) => return Err(error),
        };
        if existing.as_ref().is_some_and(|old| !old.is_file()) {
            return fill_file(&File::create(path)?, fill);
        }
        if existing.as_ref().is_some_and(|old| old.permissions().readonly()) {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        // Through a link, the file that it points to is the one meant.
        let target = real_path(path);
        let staged = stage(&target, fill)?;
        if let Some(old) = existing {
            staged.as_file().set_permissions(old.permissions())?;
        }
        staged.persist(&target).map_err(|failure| failure.error)?;
        sync_folder_of(&target);
        Ok(())
    };
    write().map_err(|error| say::cannot_write(shown(path), cause(&error)))
}

/// Creates the file, and never replaces one.
pub fn write_new(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let staged = stage(path, |out| out.write_all(bytes))?;
    staged.persist_noclobber(path).map_err(|failure| failure.error)?;
    sync_folder_of(path);
    Ok(())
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
    stage(path, |out| out.write_all(&[0; 4096])).map(drop)
}

/// Where a path leads once every link is followed, even if nothing is there yet.
pub fn real_path(path: &Path) -> PathBuf {
    let mut path = path.to_owned();
    // The names at the end of the path that do not exist, the last one first.
    let mut missing = Vec::new();
    let mut links = 0;
    loop {
        if let Ok(real) = path.canonicalize() {
            path = real;
            break;
        }
        match (path.read_link(), path.file_name()) {
            (Ok(target), _) if links < MOST_LINKS => {
                links += 1;
                path = folder_of(&path).join(target);
            }
            (_, Some(name)) => {
                missing.push(name.to_owned());
                path = folder_of(&path).to_owned();
            }
            (_, None) => break,
        }
    }
    path.extend(missing.iter().rev());
    path
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

fn fill_file(file: &File, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let mut out = BufWriter::new(file);
    fill(&mut out)?;
    out.flush()
}

fn stage(
    path: &Path,
    fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<NamedTempFile> {
    // Opened the ordinary way, so that it gets ordinary permissions.
    let staged =
        tempfile::Builder::new().make_in(folder_of(path), |path| File::create_new(path))?;
    fill_file(staged.as_file(), fill)?;
    staged.as_file().sync_all()?;
    Ok(staged)
}

/// Until its folder is synced, a power cut can undo a rename. Windows and some file systems cannot
/// sync a folder. The file is in place by then, so that is no failure to write it.
fn sync_folder_of(path: &Path) {
    drop(File::open(folder_of(path)).and_then(|folder| folder.sync_all()));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_write_that_fails_halfway_leaves_the_old_file_and_no_other() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("marks");
        std::fs::write(&path, "old").unwrap();
        let halfway = |out: &mut dyn Write| {
            out.write_all(&[b'x'; 100_000])?;
            Err(io::ErrorKind::StorageFull.into())
        };
        assert!(write_streamed(&path, halfway).is_err());
        assert_eq!(std::fs::read(&path).unwrap(), b"old");
        assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    }

    #[cfg(unix)]
    #[test]
    fn a_link_is_never_replaced_by_a_file() {
        let folder = tempfile::tempdir().unwrap();
        let [dangling, looping] = ["dangling", "looping"].map(|name| folder.path().join(name));
        std::os::unix::fs::symlink("target", &dangling).unwrap();
        std::os::unix::fs::symlink("looping", &looping).unwrap();
        write_atomically(&dangling, b"new").unwrap();
        assert_eq!(std::fs::read(folder.path().join("target")).unwrap(), b"new");
        assert!(write_atomically(&looping, b"new").is_err());
        assert!(dangling.is_symlink() && looping.is_symlink());
    }
}
