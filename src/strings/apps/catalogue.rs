//! A catalogue's books, and the words of their titles.

use crate::strings::limits;
use crate::strings::program::{is_invisible, narrow};
use std::collections::BTreeSet;
use std::ops::Range;

pub const CHAPTER_CATALOGUE: &str = "\
005 Computer Data Structures
010 Introduction to Data Structures
023 Fundamentals of Data Structures
034 The Design and Analysis of Computer Algorithms
050 Introduction to Numerical Analysis
067 Numerical Analysis
";

const COMMON_WORDS: &str = "a an and at by for from in of on or the to with";

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Book {
    pub number: String,
    pub title: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LineFault {
    NoNumber,
    NoTitle,
    TooLong,
}

/// The books of a catalogue, or each malformed line with its number.
pub fn catalogue(text: &str) -> Result<Vec<Book>, Vec<(usize, LineFault)>> {
    let faults: Vec<_> = books(text).filter_map(Result::err).collect();
    if faults.is_empty() { Ok(books(text).flatten().collect()) } else { Err(faults) }
}

/// One at a time, for a catalogue that may be big: each book, or a line's number and its fault.
pub fn books(text: &str) -> impl Iterator<Item = Result<Book, (usize, LineFault)>> {
    let numbered = (1..).zip(text.lines());
    numbered.filter_map(|(number, line)| book(line).map_err(|fault| (number, fault)).transpose())
}

/// `None` for an empty line.
fn book(line: &str) -> Result<Option<Book>, LineFault> {
    // A spreadsheet saves the two columns with a comma, a semicolon or a tab, and may quote them.
    let separates = |ch: char| ch.is_whitespace() || matches!(narrow(ch), ',' | ';' | '"' | '、');
    let line = line.replace(is_invisible, "");
    let line = line.trim_matches(separates);
    let (number, title) = line.split_once(separates).unwrap_or((line, ""));
    let number: String = number.chars().map(narrow).collect();
    if line.is_empty() {
        Ok(None)
    } else if line.len() > limits::STRING / 2 {
        Err(LineFault::TooLong)
    } else if !number.contains(|ch: char| ch.is_ascii_digit()) {
        Err(LineFault::NoNumber)
    } else if title.is_empty() {
        Err(LineFault::NoTitle)
    } else {
        Ok(Some(Book { number, title: title.trim_start_matches(separates).to_owned() }))
    }
}

/// Each word in lower case, with its place in the text in bytes.
pub fn words(text: &str) -> impl Iterator<Item = (Range<usize>, String)> {
    let pieces = text.split_inclusive(|ch: char| !ch.is_alphanumeric());
    let placed = pieces.scan(0, |next, piece| {
        let start = std::mem::replace(next, *next + piece.len());
        let word = piece.trim_end_matches(|ch: char| !ch.is_alphanumeric());
        Some((start..start + word.len(), word.to_lowercase()))
    });
    placed.filter(|(_, word)| !word.is_empty())
}

#[derive(Clone, Debug)]
pub struct CommonWords(pub BTreeSet<String>);

impl CommonWords {
    pub fn new(text: &str) -> Self {
        CommonWords(words(text).map(|(_, word)| word).collect())
    }

    /// The words of a title that are not common.
    pub fn keywords(&self, title: &str) -> impl Iterator<Item = String> {
        words(title).map(|(_, word)| word).filter(|word| !self.0.contains(word))
    }
}

impl Default for CommonWords {
    fn default() -> Self {
        CommonWords::new(COMMON_WORDS)
    }
}
