//! The letters of a multiple choice.

use super::words::folded;

#[rustfmt::skip]
const FILLERS: [&str; 16] = [
    "ANSWERS", "ANSWER", "OPTIONS", "OPTION", "THE ", " IS ", " ARE ", "AND", "答案", "选项", "选择", "选", "项", "和", "与", "是",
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
    // `B. The text pointer`: a letter, copied with its option.
    let with_text = || {
        let (lead, rest) = text.trim().split_once(". ").filter(|(lead, _)| lead.len() == 1)?;
        let names_another = rest.split(|ch: char| !ch.is_alphanumeric()).any(|word| word == "OR")
            || rest.contains('或');
        Some(vec![index(lead.chars().next()?).filter(|_| !names_another && !rest.contains(". "))?])
    };
    let mut chosen = letters.map(index).collect::<Option<Vec<_>>>().or_else(with_text)?;
    chosen.sort_unstable();
    chosen.dedup();
    (!chosen.is_empty()).then_some(chosen)
}
