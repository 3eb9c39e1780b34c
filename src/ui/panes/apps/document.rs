//! The editor's text and the file behind it. Nothing is written unless it is asked for.

use crate::classroom::file_name;
use crate::files::{self, Charset, FileEncoding, TextFile};
use crate::messages::files::cannot_write;
use crate::messages::{Prose, apps, panes as say};
use crate::strings::apps::editor::Editor;
use std::path::{Path, PathBuf};

pub struct Document {
    pub editor: Editor,
    pub path: Option<PathBuf>,
    /// The file as it was last read or written.
    bytes: Vec<u8>,
    encoding: FileEncoding,
    pub is_changed: bool,
}

impl Document {
    pub fn unnamed(editor: Editor) -> Document {
        Document {
            editor,
            path: None,
            bytes: Vec::new(),
            encoding: FileEncoding::default(),
            is_changed: false,
        }
    }

    pub fn open(
        path: PathBuf,
        charset: Option<Charset>,
    ) -> Result<(Document, Option<Prose>), Prose> {
        let named = |cause| files::about(&path, cause);
        let bytes = files::read_bytes(&path).map_err(named)?;
        let TextFile { text, doubt, encoding } =
            TextFile::decode_verbatim(&bytes, charset).map_err(named)?;
        let editor = Editor::of_file(&text);
        Ok((Document { editor, path: Some(path), bytes, encoding, is_changed: false }, doubt))
    }

    /// A warning, if writing there would replace something that this document did not come from.
    pub fn overwrite_warning(&self, path: &Path) -> Option<Prose> {
        // A link that leads nowhere would be replaced too.
        path.symlink_metadata().ok()?;
        let real = |path: &Path| path.canonicalize().ok();
        if self.path.as_deref().and_then(real).is_none_or(|own| Some(own) != real(path)) {
            return Some(apps::another_file(files::shown(path)));
        }
        let is_as_left = files::read_bytes(path).is_ok_and(|now| now == self.bytes);
        (!is_as_left).then(|| say::would_overwrite(files::shown(path)))
    }

    /// In the encoding and with the line ends that the file came in.
    pub fn write(&mut self, path: PathBuf) -> Result<(), Prose> {
        let bytes = self.encoding.encode(&self.editor.file_text());
        let bytes = bytes.map_err(|cause| files::about(&path, cause))?;
        files::write_atomically(&path, &bytes)?;
        (self.bytes, self.path, self.is_changed) = (bytes, Some(path), false);
        Ok(())
    }

    /// Keeps unwritten changes to the learner's own file in the data folder, and says where.
    pub fn rescue(&self, data_folder: Option<&Path>) -> Option<Prose> {
        let name = self.path.as_deref().filter(|_| self.is_changed)?.file_stem()?.to_string_lossy();
        let folder = data_folder
            .filter(|folder| std::fs::create_dir_all(folder).is_ok())
            .map_or_else(std::env::temp_dir, Path::to_owned);
        let copy = folder.join(format!("unsaved-{}.txt", file_name(&name)));
        Some(match files::write_numbered(&copy, self.editor.text().as_bytes()) {
            Ok(copy) => say::edits_kept(files::shown(&copy)),
            Err(error) => cannot_write(files::shown(&copy), files::cause(&error)),
        })
    }
}
