//! Numbers as people type them. Where there are two readings, there is no answer.

use super::words::folded;

/// Words that may stand between the numbers of a list.
const CONJUNCTIONS: [&str; 5] = ["and", "then", "和", "与", "及"];
/// Words that make a number something other than the answer.
const HEDGES: [&str; 12] = [
    "or", "not", "than", "over", "under", "above", "below", "least", "most", "k", "hundred",
    "thousand",
];
const CHINESE_HEDGES: [&str; 12] =
    ["或", "还是", "不", "大于", "小于", "多于", "少于", "至少", "至多", "以上", "万", "千"];
#[rustfmt::skip]
const ABSENT: [&str; 26] = [
    "",
    "notfound",
    "none",
    "no",
    "nomatch",
    "nomatches",
    "absent",
    "null",
    "nil",
    "nothing",
    "empty",
    "doesnotoccur",
    "无",
    "空",
    "没有",
    "未找到",
    "找不到",
    "没找到",
    "没有找到",
    "不存在",
    "不匹配",
    "未出现",
    "失败",
    "匹配失败",
    "查找失败",
    "无匹配",
];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Token<'a> {
    Number { negative: bool, digits: &'a str },
    Word(&'a str),
    Symbol(char),
}

impl Token<'_> {
    fn value(self) -> Option<i64> {
        let Token::Number { negative, digits } = self else { return None };
        digits.parse().ok().map(|number: i64| if negative { -number } else { number })
    }

    fn is_number(&self) -> bool {
        matches!(self, Token::Number { .. })
    }

    fn is_separator(&self) -> bool {
        match self {
            Token::Symbol(ch) => ",;|/、。()[]{}<>【】〔〕《》「」'\"‘’“”`→&·?!".contains(*ch),
            Token::Word(word) => CONJUNCTIONS.contains(word),
            Token::Number { .. } => false,
        }
    }
}

fn tokens(text: &str) -> Vec<Token<'_>> {
    let (mut tokens, mut rest) = (Vec::new(), text.trim_start());
    while let Some(first) = rest.chars().next() {
        let run = |from: usize, part: fn(char) -> bool| {
            rest[from..].find(|ch| !part(ch)).map_or(rest.len(), |length| from + length)
        };
        let sign = usize::from(first == '-');
        let (token, used) = if rest[sign..].starts_with(|ch: char| ch.is_ascii_digit()) {
            let end = run(sign, |ch| ch.is_ascii_digit());
            (Token::Number { negative: sign > 0, digits: &rest[sign..end] }, end)
        } else if rest.starts_with("->") {
            (Token::Symbol('→'), 2)
        } else if first.is_alphabetic() {
            // Latin letters and Chinese characters make separate words, as in `i为5`.
            let latin = first.is_ascii();
            let end = run(
                0,
                if latin {
                    |ch| ch.is_ascii_alphabetic()
                } else {
                    |ch| ch.is_alphabetic() && !ch.is_ascii()
                },
            );
            (Token::Word(&rest[..end]), end)
        } else {
            (Token::Symbol(first), first.len_utf8())
        };
        tokens.push(token);
        rest = rest[used..].trim_start();
    }
    tokens
}

fn prepared(typed: &str) -> String {
    let text = folded(typed).to_lowercase();
    let text =
        ["负", "minus ", "negative "].iter().fold(text, |text, word| text.replace(word, "-"));
    text.trim_end_matches(['.', '。', ' ']).to_owned()
}

/// `9 (3+1+1+4)` and `0 (not found)` without what is in the brackets, unless that is a second answer.
fn without_remark(text: String) -> String {
    let is_remark = |(answer, remark): &(&str, &str)| {
        answer.ends_with(|ch: char| ch == ' ' || ch == '%' || ch.is_alphanumeric())
            && answer.contains(|ch: char| ch.is_ascii_digit())
            && !["or ", "或"].iter().any(|word| remark.contains(word))
    };
    let parts = text.strip_suffix(')').and_then(|text| text.split_once('(')).filter(is_remark);
    parts.map_or_else(|| text.clone(), |(answer, _)| answer.trim_end().to_owned())
}

fn is_hedged(tokens: &[Token]) -> bool {
    tokens.iter().any(|token| match token {
        Token::Word(word) => {
            HEDGES.contains(word) || CHINESE_HEDGES.iter().any(|hedge| word.contains(hedge))
        }
        _ => false,
    })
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
    // What is left between two signs can only be more of the label, as in `答：next = 0 1`.
    if parts.iter().skip(1).any(|part| part.first().is_some_and(Token::is_number)) {
        return None;
    }
    if parts.first().is_some_and(|label| label.first().is_some_and(Token::is_number)) {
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

/// Positions in a text. They may be run together if each of the expected ones is a single digit.
pub fn positions(typed: &str, expected: &[i64]) -> Option<Vec<i64>> {
    let are_digits =
        expected.len() > 1 && expected.iter().all(|position| (0..10).contains(position));
    let listed = integers(typed).filter(|list| list.len() > 1);
    let split = || table_entries(typed, expected.len()).filter(|_| are_digits);
    // Below -1, a dash was meant as something else, such as a range.
    listed
        .or_else(split)
        .or_else(|| integers(typed))
        .filter(|list| list.iter().all(|&position| position >= -1))
}

pub fn integers(typed: &str) -> Option<Vec<i64>> {
    listed(&without_dashes(prepared(typed)))?.into_iter().map(Token::value).collect()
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

/// One number, with any words around it, or the result of a sum that is written out.
pub fn integer(typed: &str) -> Option<i64> {
    let text = without_remark(prepared(typed));
    if is_hedged(&tokens(&text))
        || ["<", ">", "!=", "≠", "≤", "≥"].iter().any(|sign| text.contains(sign))
    {
        return None;
    }
    let (first, last) = (text.split('=').next()?, text.rsplit(['=', ':']).next()?);
    let is_working = last.contains(['+', '*', '×']);
    lone_integer(last)
        .or_else(|| lone_integer(first).filter(|_| is_working))
        .or_else(|| numeral(last))
}

fn lone_integer(text: &str) -> Option<i64> {
    let all = tokens(text.trim().trim_start_matches('+'));
    let is_kept = |token: &Token| !token.is_separator() && !matches!(token, Token::Word(_));
    let all = &all[all.iter().position(is_kept)?..=all.iter().rposition(is_kept)?];
    match *all {
        [number] => number.value(),
        [number, Token::Symbol('.'), Token::Number { negative: false, digits }] => {
            number.value().filter(|_| digits.bytes().all(|digit| digit == b'0'))
        }
        // Thousands, as in 4,980.
        [lead @ Token::Number { negative: false, digits }, ref groups @ ..]
            if digits.len() <= 3 && !text.contains(", ") =>
        {
            groups.chunks(2).try_fold(lead.value()?, |total, group| match *group {
                [Token::Symbol(','), group @ Token::Number { negative: false, digits }]
                    if digits.len() == 3 =>
                {
                    total.checked_mul(1000)?.checked_add(group.value()?)
                }
                _ => None,
            })
        }
        _ => None,
    }
}

/// A Chinese numeral below one hundred, as an input method offers it.
fn numeral(text: &str) -> Option<i64> {
    let text = text.trim().trim_start_matches("一共").trim_start_matches(['共', '第']);
    let text = text.trim_end_matches(['次', '趟', '个', '位']).replace('两', "二");
    let digit = |text: &str| {
        let position = "零一二三四五六七八九".chars().position(|ch| text == ch.to_string());
        position.map(|digit| digit as i64)
    };
    let or_else = |text: &str, default| if text.is_empty() { Some(default) } else { digit(text) };
    match text.split_once('十') {
        Some((tens, ones)) => Some(or_else(tens, 1)? * 10 + or_else(ones, 0)?),
        None => digit(&text),
    }
}

/// "Not found" in words, or an empty list.
pub fn means_absent(typed: &str) -> bool {
    let text = prepared(typed);
    let words: String = text.chars().filter(|ch| ch.is_alphanumeric()).collect();
    ABSENT.contains(&words.as_str())
        && (!words.is_empty() || text.starts_with(['[', '{', '(', '∅']))
}

/// i and j, in that order unless they are labelled.
pub fn pointers(typed: &str) -> Option<(i64, i64)> {
    let text = prepared(typed);
    let all = tokens(&text);
    let numbers: Vec<usize> = (0..all.len()).filter(|&at| all[at].is_number()).collect();
    let [first, second] = numbers[..] else { return None };
    let is_odd = |token: &Token| {
        !token.is_separator() && matches!(token, Token::Symbol(ch) if !matches!(ch, '=' | ':'))
    };
    // In `2-1` the dash may be a separator or a sign.
    let dashed =
        second == first + 1 && text.contains('-') && !text.contains(" -") && !text.starts_with('-');
    if is_hedged(&all) || all.iter().any(is_odd) || dashed {
        return None;
    }
    let label =
        |names: [&str; 2]| all.iter().position(|token| names.map(Token::Word).contains(token));
    if ["i", "j"].iter().any(|name| text.matches(&format!("{name}=")).count() > 1) {
        return None;
    }
    let swapped = match (label(["i", "s"]), label(["j", "t"])) {
        (Some(i), Some(j)) => j < i,
        (Some(i), None) => first < i && i < second,
        (None, Some(j)) => j < first,
        (None, None) => false,
    };
    let (first, second) = (all[first].value()?, all[second].value()?);
    Some(if swapped { (second, first) } else { (first, second) })
}

/// A fraction, a percentage or a decimal.
pub fn fraction(typed: &str) -> Option<f64> {
    let text = without_remark(prepared(typed)).replace(['÷', '⁄', '∕'], "/").replace('。', ".");
    if is_hedged(&tokens(&text)) {
        return None;
    }
    let is_padding = |ch: char| ch.is_alphabetic() || " ~()[]'\"".contains(ch);
    let percent_word = text.contains("percent") || text.contains("百分之");
    let last = text.rsplit(['=', '≈', ':']).next()?.trim_matches(is_padding);
    let number = |text: &str| {
        let text = text.trim().replace(',', ".");
        text.bytes()
            .all(|byte| byte.is_ascii_digit() || byte == b'.')
            .then(|| text.parse::<f64>().ok())?
    };
    if let Some(percent) = last.strip_suffix('%').or(percent_word.then_some(last)) {
        return Some(number(percent)? / 100.0);
    }
    match last.split_once('/') {
        Some((above, below)) => Some(number(above)? / number(below).filter(|&below| below > 0.0)?),
        // A bare 75 is no density, but whether it means 75% would be a guess.
        None => number(last).filter(|&number| number <= 1.0),
    }
}
