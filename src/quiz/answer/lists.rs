//! Lists of numbers as people type them. Where there are two readings, there is no answer.

use super::tokens::{Token, is_hedged, prepared, tokens};

pub fn integers(typed: &str) -> Option<Vec<i64>> {
    listed(&without_dashes(prepared(typed)))?.into_iter().map(Token::value).collect()
}

/// Positions in a text. They may be run together if each of the expected ones is a single digit.
pub fn positions(typed: &str, expected: &[i64]) -> Option<Vec<i64>> {
    let are_digits =
        expected.len() > 1 && expected.iter().all(|position| (0..10).contains(position));
    let list = match integers(typed) {
        Some(list) if list.len() > 1 => list,
        whole if are_digits => table_entries(typed, expected.len()).or(whole)?,
        whole => whole?,
    };
    // Below -1, a dash was meant as something else, such as a range.
    list.iter().all(|&position| position >= -1).then_some(list)
}

/// Exactly `count` entries, which may be run together.
pub fn table_entries(typed: &str, count: usize) -> Option<Vec<i64>> {
    let text = without_dashes(prepared(typed));
    let numbers = listed(&text)?;
    if numbers.len() == count {
        return numbers.into_iter().map(Token::value).collect();
    }
    let split = |keeps_whole: bool| {
        let mut entries = Vec::with_capacity(count);
        for &number in &numbers {
            let Token::Number { negative, digits } = number else { continue };
            let fits = |value: &i64| {
                keeps_whole
                    && !digits.starts_with('0')
                    && (0..=entries.len() as i64 + 1).contains(value)
            };
            let signs = std::iter::once(if negative { -1 } else { 1 }).chain(std::iter::repeat(1));
            match number.value().filter(fits) {
                Some(value) => entries.push(value),
                None => entries.extend(
                    digits.bytes().zip(signs).map(|(digit, sign)| i64::from(digit - b'0') * sign),
                ),
            }
        }
        entries
    };
    // A 10 in the eleventh place is more likely an entry than a 1 and a 0. If nothing else is run
    // together, the table is one short.
    let sparing = split(true);
    let is_run_together = sparing.len() > numbers.len();
    [sparing, split(false)].into_iter().find(|entries| is_run_together && entries.len() == count)
}

/// The entries of a table that is not complete. Digits that are all run together count one by one.
pub fn entries_so_far(typed: &str) -> Option<Vec<i64>> {
    let typed = typed.trim_end_matches('-');
    let text = prepared(typed);
    match listed(&text)?[..] {
        [Token::Number { digits, .. }] => table_entries(typed, digits.len()),
        _ => integers(typed),
    }
}

/// The numbers of a list, without its labels: `next[] = 0 1`, `next[1]=0, next[2]=1`, `答：0 1`.
fn listed(text: &str) -> Option<Vec<Token<'_>>> {
    let all = tokens(text);
    let is_sign =
        |token: &Token| matches!(token, Token::Symbol('=' | ':') | Token::Word("为" | "是" | "is"));
    let mut parts: Vec<&[Token]> = all.split(is_sign).collect();
    let mut body = parts.pop()?.to_vec();
    if parts.len() > 1
        && let Some(entries) = labelled_entries(&parts, &body)
    {
        return (!is_hedged(&all)).then_some(entries);
    }
    // What is left before the last sign can only be the label, as in `答：next = 0 1`.
    if parts.iter().any(|label| label.first().is_some_and(Token::is_number)) {
        return None;
    }
    let (first, last) =
        (body.iter().position(Token::is_number)?, body.iter().rposition(Token::is_number)?);
    let inside = body[first..last].iter().all(|token| token.is_number() || token.is_separator());
    let mut outside = body[..first].iter().chain(&body[last + 1..]);
    let clear =
        inside && outside.all(|token| token.is_separator() || matches!(token, Token::Word(_)));
    body.retain(Token::is_number);
    (clear && !is_hedged(&all)).then_some(body)
}

/// `next[2]=1, next[1]=0` in the order of the subscripts, which must have no gap. Between two signs
/// stand one value and the next subscript.
fn labelled_entries<'a>(parts: &[&[Token<'a>]], last: &[Token<'a>]) -> Option<Vec<Token<'a>>> {
    let numbers_in =
        |part: &[Token<'a>]| part.iter().copied().filter(Token::is_number).collect::<Vec<_>>();
    let numbers: Vec<Vec<Token>> = parts.iter().copied().chain([last]).map(numbers_in).collect();
    let is_regular = |(at, found): (usize, &Vec<Token>)| {
        found.len() == if at == 0 || at == parts.len() { 1 } else { 2 }
    };
    numbers.iter().enumerate().all(is_regular).then_some(())?;
    let mut pairs = numbers
        .concat()
        .chunks(2)
        .map(|pair| Some((pair[0].value()?, pair[1])))
        .collect::<Option<Vec<_>>>()?;
    pairs.sort_by_key(|pair| pair.0);
    pairs
        .is_sorted_by(|a, b| a.0.checked_add(1) == Some(b.0))
        .then(|| pairs.iter().map(|pair| pair.1).collect())
}

/// `0-1-1-2` has dashes for separators. In `0 -1 -1` they are signs.
fn without_dashes(text: String) -> String {
    let list = text.rsplit(['=', ':']).next().unwrap_or_default().trim();
    let parts: Vec<&str> = list.split(if list.contains(" - ") { " - " } else { "-" }).collect();
    let is_number =
        |part: &&str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    if parts.len() > 2 && parts.iter().all(is_number) { parts.join(" ") } else { text }
}
