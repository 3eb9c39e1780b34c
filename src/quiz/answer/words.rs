//! Strings, truth values, nodes and words as people type them.

use crate::strings::program::{is_curly_quote, is_invisible, narrow};
use crate::text::{BLANK, joined, nfc};

const EMPTY_STRING: [&str; 7] =
    ["空串", "空", "empty", "empty string", "the empty string", "φ", "∅"];
const NODE_SEPARATORS: &str = ",;|/、→[](){}";

/// Without invisible characters, and with full-width forms and minus signs as ASCII.
pub fn folded(typed: &str) -> String {
    typed.chars().filter(|&ch| !is_invisible(ch)).map(narrow).collect::<String>().trim().to_owned()
}

pub fn is_blank(typed: &str) -> bool {
    typed.chars().all(|ch| ch.is_whitespace() || is_invisible(ch))
}

/// Undoes what an input method or a paste adds, except where the expected text has it too.
fn folded_like(typed: &str, expected: &str) -> String {
    let fold = |ch: char| match ch {
        _ if ch.is_ascii() || expected.contains(ch) => Some(ch),
        BLANK => Some(' '),
        _ => (!is_invisible(ch)).then(|| narrow(ch)),
    };
    nfc(typed).chars().filter_map(fold).collect()
}

fn closes(open: char, close: char) -> bool {
    (is_curly_quote(open) && is_curly_quote(close))
        || matches!((open, close), ('\'', '\'') | ('"', '"') | ('「', '」'))
}

fn unquoted(text: &str) -> Option<&str> {
    let mut chars = text.chars();
    closes(chars.next()?, chars.next_back()?).then_some(chars.as_str())
}

/// A string: trimmed unless it is quoted.
pub fn string(typed: &str, expected: &str) -> String {
    let text = folded_like(typed, expected);
    let text = text.trim();
    if expected.is_empty() && EMPTY_STRING.contains(&text.to_lowercase().as_str()) {
        return String::new();
    }
    let after_label = || {
        let (label, rest) = text.split_once('=').filter(|_| text != expected)?;
        unquoted(rest.trim()).filter(|_| label.trim().chars().all(char::is_alphanumeric))
    };
    let before_stop =
        || unquoted(text.strip_suffix(['.', '。', ';']).filter(|_| text != expected)?);
    unquoted(text).or_else(after_label).or_else(before_stop).unwrap_or(text).to_owned()
}

pub fn written_string(text: &str) -> String {
    if !is_blank(text) && string(text, text) == text { text.to_owned() } else { in_quotes(text) }
}

pub fn in_quotes(text: &str) -> String {
    match (text.contains('\''), text.contains('"')) {
        (false, _) => format!("'{text}'"),
        (true, false) => format!("\"{text}\""),
        (true, true) => format!("“{text}”"),
    }
}

pub fn truth(typed: &str) -> Option<bool> {
    let text = folded(typed).to_lowercase().replace(['√', '✓'], "t").replace(['×', '✗'], "f");
    match text
        .rsplit(['=', ':'])
        .next()?
        .trim_matches(|ch: char| !ch.is_alphanumeric() && ch != '-')
    {
        "true" | "t" | "yes" | "y" | "1" | "真" | "是" | "对" | "正确" => Some(true),
        "false" | "f" | "no" | "n" | "0" | "假" | "否" | "错" | "错误" | "不是" => {
            Some(false)
        }
        _ => None,
    }
}

pub fn written_nodes(nodes: &[String]) -> String {
    let needs_quotes = |ch: char| ch.is_whitespace() || is_invisible(ch) || closes(ch, ch);
    if nodes.iter().any(|node| node.contains(needs_quotes)) {
        joined(nodes.iter().map(|node| in_quotes(node)), " ")
    } else {
        nodes.join(" ")
    }
}

/// The nodes of a chain. A character of the chain's own text never separates two.
pub fn nodes(typed: &str, expected: &[String]) -> Option<Vec<String>> {
    let own = expected.concat();
    let mut text = folded_like(typed, &own);
    // Blanks and quotes inside nodes can make any splitting ambiguous, but not an exact copy.
    let mut copies =
        [" ", "->", " -> ", ",", "|"].into_iter().map(|between| expected.join(between));
    if text.trim() == written_nodes(expected) || copies.any(|copy| copy == text) {
        return Some(expected.to_vec());
    }
    let is_foreign = |signs: &'static str| {
        let own = &own;
        move |ch: char| signs.contains(ch) && !own.contains(ch)
    };
    text =
        text.rsplit(is_foreign(":=")).next()?.trim().trim_end_matches(is_foreign(".。")).to_owned();
    if !own.contains(['-', '>']) {
        text = text.replace(['-', '>'], "→");
    }
    if !own.contains('→') {
        text = text.replace("->", "→");
    }
    let separates =
        |ch: char| ch.is_whitespace() || (NODE_SEPARATORS.contains(ch) && !own.contains(ch));
    // Cells with blanks between them, as the app draws a node: `[A B C D]→[E # # #]`.
    let is_cell = |piece: &str| piece.chars().count() <= 1;
    if expected[0].chars().count() > 1
        && !own.contains(' ')
        && text.split(separates).all(is_cell)
        && text.contains(|ch: char| ch != ' ' && separates(ch) && ch != ',')
    {
        text.retain(|ch| ch != ' ');
    }
    let (mut nodes, mut rest) = (Vec::new(), text.trim_start_matches(separates));
    while let Some(first) = rest.chars().next() {
        let close = rest.char_indices().skip(1).find(|&(_, ch)| closes(first, ch));
        let (node, end) = match close {
            Some((at, quote)) => (&rest[first.len_utf8()..at], at + quote.len_utf8()),
            None => rest.find(separates).map_or((rest, rest.len()), |end| (&rest[..end], end)),
        };
        nodes.push(if own.contains('_') { node.to_owned() } else { node.replace('_', " ") });
        rest = rest[end..].trim_start_matches(separates);
    }
    let is_pointer =
        |node: &String| ["head", "null", "nil", "^", "∧"].contains(&node.to_lowercase().as_str());
    nodes.retain(|node| !is_pointer(node) || own.contains(node.as_str()));
    (!nodes.is_empty()).then_some(nodes)
}

/// Words or book numbers, in lower case.
pub fn list(typed: &str) -> Option<Vec<String>> {
    let text = nfc(&folded(typed)).to_lowercase();
    let items = text.rsplit(['=', ':']).next()?.split(|ch: char| !ch.is_alphanumeric());
    let words: Vec<String> = items.filter(|word| !word.is_empty()).map(str::to_owned).collect();
    (!words.is_empty()).then_some(words)
}
