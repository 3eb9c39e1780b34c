//! The editor's text and the file behind it. Nothing is written unless it is asked for.

use crate::classroom::file_name;
use crate::files::{self, Charset, TextFile};
use crate::messages::files::cannot_write;
use crate::messages::{Prose, panes as say};
use crate::strings::apps::editor::{Editor, Numbering};
use std::path::{Path, PathBuf};

pub struct Document {
    pub editor: Editor,
    pub path: Option<PathBuf>,
    /// The file as it was last read or written.
    file: TextFile,
    pub is_changed: bool,
}

impl Document {
    pub fn unnamed(editor: Editor) -> Document {
        Document { editor, path: None, file: TextFile::default(), is_changed: false }
    }

    pub fn open(
        path: PathBuf,
        charset: Option<Charset>,
    ) -> Result<(Document, Option<Prose>), Prose> {
        let file = TextFile::read(&path, charset).map_err(|cause| files::about(&path, cause))?;
        let (editor, doubt) = (Editor::new(&file.text, Numbering::PLAIN), file.doubt.clone());
        Ok((Document { editor, path: Some(path), file, is_changed: false }, doubt))
    }

    /// Whether writing there would replace something that this document did not come from.
    pub fn would_overwrite(&self, path: &Path, charset: Option<Charset>) -> bool {
        let is_own = self.path.as_deref() == Some(path)
            && TextFile::read(path, charset).is_ok_and(|now| now.text == self.file.text);
        path.exists() && !is_own
    }

    /// In the encoding and with the line ends that the file came in.
    pub fn write(&mut self, path: PathBuf) -> Result<(), Prose> {
        let text = self.editor.text();
        files::write_atomically(
            &path,
            &self.file.encode(&text).map_err(|cause| files::about(&path, cause))?,
        )?;
        (self.file.text, self.path, self.is_changed) = (text, Some(path), false);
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
