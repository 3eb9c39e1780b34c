//! The problems of a table's rows. A table can have millions of bad rows, so not all are spelt out.

use crate::classroom::{Problem, ProblemKind};
use crate::messages::{Prose, files as say};

const MOST_LISTED: usize = 1000;

pub struct RowProblems {
    file: String,
    listed: Vec<Problem>,
    unlisted: usize,
    first_unlisted_line: usize,
}

impl RowProblems {
    pub fn new(file: &str) -> RowProblems {
        RowProblems {
            file: file.to_owned(),
            listed: Vec::new(),
            unlisted: 0,
            first_unlisted_line: usize::MAX,
        }
    }

    /// The problem is made from the file's name, and only if it will be listed.
    pub fn add(&mut self, line: usize, problem: impl FnOnce(&str) -> Problem) {
        if self.listed.len() < MOST_LISTED {
            self.listed.push(problem(&self.file));
        } else {
            self.unlisted += 1;
            self.first_unlisted_line = self.first_unlisted_line.min(line);
        }
    }

    pub fn report(&mut self, line: usize, message: impl FnOnce() -> Prose) {
        self.add(line, |file| {
            Problem::new(ProblemKind::Spreadsheet, file, say::on_line(line, message()))
        });
    }

    pub fn into_list(mut self) -> Vec<Problem> {
        if self.unlisted > 0 {
            let message = say::more_row_problems(self.unlisted, self.first_unlisted_line);
            self.listed.push(Problem::new(ProblemKind::Spreadsheet, &self.file, message));
        }
        self.listed
    }
}
