//! The letters of a multiple choice.

use super::words::folded;

const FILLERS: [&str; 12] = [
    "ANSWERS", "ANSWER", "OPTIONS", "OPTION", "AND", "答案", "选项", "选择", "选", "和", "与", "是",
];

pub fn letter(index: usize) -> char {
    ('A'..='Z').nth(index).unwrap_or('?')
}

/// The sorted indices of the letters, if nothing else is there and each names an option.
pub fn chosen(typed: &str, options: usize) -> Option<Vec<usize>> {
    let text =
        FILLERS.iter().fold(folded(typed).to_uppercase(), |text, word| text.replace(word, " "));
    let index = |ch: char| ('A'..='Z').take(options).position(|letter| letter == ch);
    let letters = text.chars().filter(|ch| ch.is_alphanumeric());
    let mut chosen = letters.map(index).collect::<Option<Vec<_>>>()?;
    chosen.sort_unstable();
    chosen.dedup();
    (!chosen.is_empty()).then_some(chosen)
}
