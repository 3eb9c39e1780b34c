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
    let (mut books, mut faults) = (Vec::new(), Vec::new());
    // A spreadsheet saves the two columns with a comma, a semicolon or a tab, and may quote them.
    let separates = |ch: char| ch.is_whitespace() || matches!(narrow(ch), ',' | ';' | '"' | '、');
    for (line_number, line) in (1..).zip(text.lines()) {
        let line = line.replace(is_invisible, "");
        let line = line.trim_matches(separates);
        let (number, title) = line.split_once(separates).unwrap_or((line, ""));
        let number: String = number.chars().map(narrow).collect();
        if line.is_empty() {
            continue;
        } else if line.len() > limits::STRING / 2 {
            faults.push((line_number, LineFault::TooLong));
        } else if !number.contains(|ch: char| ch.is_ascii_digit()) {
            faults.push((line_number, LineFault::NoNumber));
        } else if title.is_empty() {
            faults.push((line_number, LineFault::NoTitle));
        } else {
            books.push(Book { number, title: title.trim_start_matches(separates).to_owned() });
        }
    }
    if faults.is_empty() { Ok(books) } else { Err(faults) }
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
