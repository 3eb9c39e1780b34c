//! Where a student's answers were read.

use crate::strings::packed::small;
use std::fmt;
use std::sync::Arc;

/// A file, or a row of one. The rows of a table share its name.
#[derive(Clone)]
pub struct Source {
    file: Arc<str>,
    line: Option<u32>,
}

impl Source {
    pub fn file(name: &str) -> Source {
        Source { file: name.into(), line: None }
    }

    pub fn at_line(&self, line: usize) -> Source {
        Source { file: self.file.clone(), line: Some(small(line)) }
    }
}

impl fmt::Display for Source {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self.line {
            Some(line) => write!(out, "{}:{line}", self.file),
            None => out.write_str(&self.file),
        }
    }
}
