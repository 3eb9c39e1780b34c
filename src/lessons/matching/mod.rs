//! The lessons on matching, from brute force to the tables of other books.

pub mod borders;
pub mod brute_force;
pub mod building_next;
pub mod conventions;
pub mod counting;
pub mod kmp;
pub mod next_table;
pub mod nextval;

mod board;
mod tasks;
#[cfg(test)]
mod tests;

/// The pattern that runs through the lessons on KMP. Each tempting wrong rule goes wrong on it.
const PATTERN: &str = "abbaabbabc";
/// Its first pass fails late, and the slide to the shorter border passes over the match.
const TEXT: &str = "abbaabbaabbabc";
/// The textbook's own example.
const BOOK_TEXT: &str = "ababcabcacbab";
const BOOK_PATTERN: &str = "abcac";
