//! The problems of a table's rows. A table can have millions of bad rows, so not all are spelt out.

use crate::classroom::{Notice, NoticeKind};
use crate::messages::{Prose, files as say};

const MOST_LISTED: usize = 1000;

pub struct RowNotices {
    file: String,
    listed: Vec<Notice>,
    unlisted: usize,
    first_unlisted_line: usize,
}

impl RowNotices {
    pub fn new(file: &str) -> RowNotices {
        RowNotices {
            file: file.to_owned(),
            listed: Vec::new(),
            unlisted: 0,
            first_unlisted_line: usize::MAX,
        }
    }

    /// The notice is made from the file's name, and only if it will be listed.
    pub fn add(&mut self, line: usize, notice: impl FnOnce(&str) -> Notice) {
        if self.listed.len() < MOST_LISTED {
            self.listed.push(notice(&self.file));
        } else {
            self.unlisted += 1;
            self.first_unlisted_line = self.first_unlisted_line.min(line);
        }
    }

    pub fn report(&mut self, line: usize, message: impl FnOnce() -> Prose) {
        self.add(line, |file| {
            Notice::new(NoticeKind::Spreadsheet, file, say::on_line(line, message()))
        });
    }

    pub fn into_list(mut self) -> Vec<Notice> {
        if self.unlisted > 0 {
            let message = say::more_row_problems(self.unlisted, self.first_unlisted_line);
            self.listed.push(Notice::new(NoticeKind::Spreadsheet, &self.file, message));
        }
        self.listed
    }
}
