//! Other people's text on its way in and out: normalised, made safe to print, and measured.

use unicode_normalization::UnicodeNormalization;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use crate::strings::program::is_invisible;

/// A blank that can be seen.
pub const BLANK: char = '␣';
/// A string that is quoted in a sentence loses its middle past this length.
const LONGEST_QUOTE: usize = 48;

pub fn nfc(text: &str) -> String {
    if text.is_ascii() { text.to_owned() } else { text.nfc().collect() }
}

/// Typed text as the characters that the algorithms work on.
pub fn typed_chars(text: &str) -> Vec<char> {
    text.nfc().collect()
}

pub fn width(text: &str) -> usize {
    text.width()
}

/// What to show for a character that a terminal would obey or lose.
pub fn stand_in(ch: char) -> Option<String> {
    Some(match ch {
        '\0' => "\\0".into(),
        '\n' => "\\n".into(),
        '\r' => "\\r".into(),
        '\t' => "\\t".into(),
        '\x0c' => "\\f".into(),
        _ if ch.is_control() => format!("\\x{:02x}", ch as u32),
        _ if is_invisible(ch)
            || matches!(ch, '\u{2028}' | '\u{2029}' | '\u{fffe}' | '\u{ffff}') =>
        {
            escaped(ch)
        }
        _ => return None,
    })
}

fn escaped(ch: char) -> String {
    format!("\\u{:04x}", ch as u32)
}

/// Text that is safe to print on one line.
pub fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for ch in text.chars() {
        match stand_in(ch) {
            Some(stand_in) => shown.push_str(&stand_in),
            None => shown.push(ch),
        }
    }
    shown
}

/// One character alone in a cell, where even a blank or an accent has to be seen.
pub fn in_cell(ch: char, ascii: bool) -> String {
    match ch {
        ' ' if ascii => "_".into(),
        '_' if ascii => "\\_".into(),
        ' ' => BLANK.into(),
        _ => stand_in(ch).unwrap_or_else(|| match ch.width() {
            Some(1..) if !ch.is_whitespace() => ch.into(),
            _ => escaped(ch),
        }),
    }
}

/// A whole string in quotes. Blanks that would be hard to count are drawn.
pub fn quoted_whole(chars: &[char]) -> String {
    let text = printable(&String::from_iter(chars));
    let unclear = text.starts_with(' ') || text.ends_with(' ') || text.contains("  ");
    let text = if unclear { text.replace(' ', &BLANK.to_string()) } else { text };
    if text.contains('\'') && !text.contains('"') {
        format!("\"{text}\"")
    } else {
        format!("'{text}'")
    }
}

/// As [`quoted_whole`], short enough for a sentence.
pub fn quoted(chars: &[char]) -> String {
    if chars.len() <= LONGEST_QUOTE {
        return quoted_whole(chars);
    }
    let end = LONGEST_QUOTE / 4;
    quoted_whole(&[&chars[..end], &['…'], &chars[chars.len() - end..]].concat())
}

pub fn quoted_str(text: &str) -> String {
    quoted(&text.chars().collect::<Vec<_>>())
}

/// Replaces the symbols that some Chinese consoles draw two cells wide, or not at all.
pub fn to_ascii(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    for ch in text.chars() {
        plain.push_str(match ch {
            BLANK => "_",
            '≤' => "<=",
            '≥' => ">=",
            '≠' => "!=",
            '≈' => "~",
            '×' => "*",
            '…' => "...",
            '→' => "->",
            '←' => "<-",
            '↑' => "^",
            '↓' => "v",
            '✓' => "+",
            '✗' => "x",
            '◐' => "~",
            '⚑' => "!",
            '▶' => ">",
            '·' | '░' => ".",
            '█' => "#",
            '│' => "|",
            '─' => "-",
            '∧' => "^",
            '•' => "*",
            '“' | '”' => "\"",
            _ => {
                plain.push(ch);
                continue;
            }
        });
    }
    plain
}

/// The text cut to a width, with `..` where something is left out.
pub fn clipped(text: &str, most: usize) -> String {
    if width(text) <= most {
        return text.to_owned();
    }
    let mut used = 2;
    let fits = |ch: &char| {
        used += ch.width().unwrap_or(0);
        used <= most
    };
    text.chars().take_while(fits).chain("..".chars().take(most)).collect()
}

/// The text with blanks after it, up to a width.
pub fn padded(text: &str, least: usize) -> String {
    format!("{text}{}", " ".repeat(least.saturating_sub(width(text))))
}

pub fn joined(items: impl IntoIterator<Item = impl ToString>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}

/// A number to at most two decimals, without trailing zeros.
pub fn decimal(number: f64) -> String {
    ((number * 100.0).round() / 100.0 + 0.0).to_string()
}

/// The known name that a misspelt one most likely means.
pub fn nearest<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let name: String = name.to_lowercase().chars().take(64).collect();
    let likeness = |other: &str| strsim::jaro_winkler(&name, &other.to_lowercase());
    known.into_iter().max_by(|a, b| likeness(a).total_cmp(&likeness(b)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn control_characters_get_stand_ins() {
        assert_eq!(printable("a\x1b[2J\u{202e}\n串"), "a\\x1b[2J\\u202e\\n串");
        assert_eq!(in_cell('\u{301}', false), "\\u0301");
        assert_eq!([in_cell(' ', true), in_cell('_', true)], ["_", "\\_"]);
    }

    #[test]
    fn blanks_are_drawn_where_they_cannot_be_counted() {
        assert_eq!(quoted_str("BEI JING"), "'BEI JING'");
        assert_eq!(quoted_str(" A B"), "'␣A␣B'");
    }

    #[test]
    fn clipping_counts_cells() {
        assert_eq!(clipped("数据结构", 7), "数据..");
        assert_eq!(clipped("数据结构", 8), "数据结构");
    }
}
