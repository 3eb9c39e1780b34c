//! Answers in which any string might be right: a pattern, or the inputs of a routine. A remark such as
//! `no idea` is a string too, so one that looks like words has to be put in quotes to count.

use super::words::{folded, string, without_answer_label};
use crate::strings::chars;
use crate::strings::program::closing_quote;
use crate::text::nfc;

#[rustfmt::skip]
const REMARKS: [&str; 33] = [
    "no", "not", "none", "nothing", "idea", "clue", "know", "unknown", "dont", "don", "dunno", "idk", "sure",
    "unsure", "skip", "skipped", "pass", "sorry", "give", "forgot", "help", "hard", "line", "any", "anything",
    "whatever", "maybe", "or", "cannot", "cant", "error", "nope", "wu",
];
const CHINESE_REMARKS: [&str; 11] =
    ["不", "没", "无", "放弃", "跳过", "忘", "略", "难", "错", "或", "随便"];
/// The same, from someone whose input method was off.
const PINYIN_REMARKS: [&str; 8] =
    ["buhui", "buzhi", "budong", "meixue", "meiyou", "meikan", "wangle", "suibian"];
const SEPARATORS: [char; 5] = [',', ';', '、', ' ', '和'];
const FULL_STOPS: [char; 4] = ['.', '。', '!', '?'];

/// Whether text that is not in quotes says something to the teacher.
fn is_remark(text: &str) -> bool {
    let mut words = text.split(|ch: char| !ch.is_alphanumeric());
    !text.contains(char::is_alphanumeric)
        || text.eq_ignore_ascii_case("n/a")
        || words.any(|word| REMARKS.contains(&word.to_lowercase().as_str()))
        || PINYIN_REMARKS.iter().any(|word| text.to_lowercase().replace(' ', "").contains(word))
        || CHINESE_REMARKS.iter().any(|word| text.contains(word))
}

/// A pattern. Outside quotes, blanks, commas and a full stop are not part of it.
pub fn pattern(typed: &str) -> Option<String> {
    let text = nfc(&folded(typed));
    let text = without_answer_label(&text);
    let text = text.split_once('=').map_or(text, |(_, pattern)| pattern.trim());
    let unquoted = string(text, "", text);
    if unquoted != text {
        return Some(unquoted);
    }
    (!is_remark(text)).then(|| text.trim_end_matches(FULL_STOPS).replace(SEPARATORS, ""))
}

/// What a routine takes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Takes {
    OneString,
    /// A string of words, which needs no quotes round its blanks.
    Title,
    /// `s` and `t`, in that order unless they are labelled.
    TwoStrings,
}

/// One of a routine's inputs, and which it was said to be.
struct Labelled {
    place: Option<usize>,
    value: Vec<char>,
}

pub fn routine_inputs(typed: &str, takes: Takes) -> Option<Vec<Vec<char>>> {
    let text = nfc(&folded(typed));
    let text = without_answer_label(&text).trim_end_matches('。');
    let text = text.strip_prefix('(').and_then(|text| text.strip_suffix(')')).unwrap_or(text);
    if ["空串", "∅", "Ø", "empty string"].contains(&text) {
        return (takes != Takes::TwoStrings).then(|| vec![Vec::new()]);
    }
    let all = chars(text);
    let (mut rest, mut found) = (&all[..], Vec::new());
    while let Some(start) = rest.iter().position(|ch| !SEPARATORS.contains(ch)) {
        let (input, used) = labelled(&rest[start..], takes)?;
        found.push(input);
        rest = &rest[start + used..];
    }
    match (&mut found[..], takes) {
        ([s], Takes::OneString | Takes::Title) if s.place != Some(1) => {}
        ([first, second], Takes::TwoStrings) => match (first.place, second.place) {
            (None | Some(0), None | Some(1)) => {}
            (None | Some(1), None | Some(0)) => std::mem::swap(first, second),
            _ => return None,
        },
        _ => return None,
    }
    Some(found.into_iter().map(|input| input.value).collect())
}

/// The input at the start of some text, and how many characters it took.
fn labelled(text: &[char], takes: Takes) -> Option<(Labelled, usize)> {
    let after_blanks =
        |from: usize| from + text[from..].iter().take_while(|&&ch| ch == ' ').count();
    let name = ['s', 't'].iter().position(|name| text[0].eq_ignore_ascii_case(name));
    let place = name.filter(|_| matches!(text.get(after_blanks(1)), Some('=' | ':' | '为' | '是')));
    let start = if place.is_some() { after_blanks(after_blanks(1) + 1) } else { 0 };
    let (&first, after) = text[start..].split_first()?;
    if let Some(length) = closing_quote(first, after) {
        return Some((Labelled { place, value: after[..length].to_vec() }, start + length + 2));
    }
    let is_inside = |ch: &&char| takes == Takes::Title || !SEPARATORS.contains(ch);
    let value: Vec<char> = text[start..].iter().take_while(is_inside).copied().collect();
    let bare = String::from_iter(&value);
    // An unknown label, or Chinese prose about the fault, is not the input that it would spell.
    let is_prose = bare.contains(['=', ':']) || (takes != Takes::Title && !bare.is_ascii());
    let used = start + value.len();
    (!is_prose && !is_remark(&bare)).then_some((Labelled { place, value }, used))
}
