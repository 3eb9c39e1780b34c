//! A short note kept with a file but outside its contents: an extended attribute, or on Windows a
//! second stream. Some file systems have neither, and a copy may lose it, so it can only add to
//! what the contents tell.

use std::path::Path;

#[cfg(any(target_os = "linux", target_os = "macos"))]
mod system {
    use rustix::fs::{XattrFlags, getxattr, setxattr};
    use std::path::Path;

    const NAME: &str = "user.strtutor";

    pub fn write(path: &Path, note: &[u8]) -> std::io::Result<()> {
        Ok(setxattr(path, NAME, note, XattrFlags::empty())?)
    }

    pub fn read(path: &Path) -> Option<Vec<u8>> {
        let mut note = [0; 256];
        let length = getxattr(path, NAME, &mut note[..]).ok()?;
        Some(note[..length].to_vec())
    }
}

#[cfg(not(any(target_os = "linux", target_os = "macos")))]
mod system {
    use std::path::{Path, PathBuf};

    fn stream(path: &Path) -> Option<PathBuf> {
        let mut name = path.canonicalize().ok().filter(|_| cfg!(windows))?.into_os_string();
        name.push(":strtutor");
        Some(name.into())
    }

    pub fn write(path: &Path, note: &[u8]) -> std::io::Result<()> {
        std::fs::write(stream(path).ok_or(std::io::ErrorKind::Unsupported)?, note)
    }

    pub fn read(path: &Path) -> Option<Vec<u8>> {
        std::fs::read(stream(path)?).ok()
    }
}

/// Does nothing where notes cannot be kept.
pub fn attach_note(path: &Path, note: &str) {
    if path.is_file() {
        drop(system::write(path, note.as_bytes()));
    }
}

pub fn attached_note(path: &Path) -> Option<String> {
    String::from_utf8(system::read(path)?).ok()
}
