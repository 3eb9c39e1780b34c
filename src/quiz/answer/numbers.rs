//! Numbers as people type them. Where there are two readings, there is no answer.

use super::words::folded;

/// Words that may stand between the numbers of a list.
const CONJUNCTIONS: [&str; 5] = ["and", "then", "和", "与", "及"];
/// Words that make a number something other than the answer.
const HEDGES: [&str; 7] = ["or", "not", "或", "或者", "还是", "不是", "不"];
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
    folded(typed).to_lowercase().trim_end_matches(['.', '。', ' ']).to_owned()
}

fn is_hedged(tokens: &[Token]) -> bool {
    tokens.iter().any(|token| matches!(token, Token::Word(word) if HEDGES.contains(word)))
}

/// The numbers of a list, without its labels: `next[] = 0 1`, `next[1]=0, next[2]=1`, `答：0 1`.
fn listed(text: &str) -> Option<Vec<Token<'_>>> {
    let all = tokens(text);
    let is_sign =
        |token: &Token| matches!(token, Token::Symbol('=' | ':') | Token::Word("为" | "是" | "is"));
    let mut parts: Vec<&[Token]> = all.split(is_sign).collect();
    let mut body = parts.pop()?.to_vec();
    // Between two signs stands one value and the next label; a label starts with a word.
    for part in parts.iter().skip(1).rev() {
        let label = part.iter().position(|token| matches!(token, Token::Word(_)))?;
        if part[..label].iter().filter(|token| token.is_number()).count() > 1 {
            return None;
        }
        body.splice(0..0, part[..label].iter().copied());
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

/// `0-1-1-2` has dashes for separators: no table or list starts at 0 or more and then only falls.
fn without_dashes(text: String) -> String {
    let list = text.rsplit(['=', ':']).next().unwrap_or_default();
    let parts: Vec<&str> = list.split('-').map(str::trim).collect();
    let is_number =
        |part: &&str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    if parts.len() > 2 && parts.iter().all(is_number) { parts.join(" ") } else { text }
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
    let mut entries = Vec::with_capacity(count);
    let mut could_stand = true;
    for (place, &number) in (1..).zip(&numbers) {
        let Token::Number { negative, digits } = number else { continue };
        let fits =
            !digits.starts_with('0') && number.value().is_some_and(|n| (0..=place).contains(&n));
        could_stand &= digits.len() == 1 || fits;
        let signs = std::iter::once(if negative { -1 } else { 1 }).chain(std::iter::repeat(1));
        entries
            .extend(digits.bytes().zip(signs).map(|(digit, sign)| i64::from(digit - b'0') * sign));
    }
    // A 10 in the eleventh place is more likely an entry of a short table than a 1 and a 0.
    (entries.len() == count && !could_stand).then_some(entries)
}

/// One number, with any words around it, or the result of a sum that is written out.
pub fn integer(typed: &str) -> Option<i64> {
    let text = prepared(typed);
    if is_hedged(&tokens(&text)) {
        return None;
    }
    let (first, last) = (text.split('=').next()?, text.rsplit(['=', ':']).next()?);
    let is_working = last.contains(['+', '*', '×']);
    lone_integer(last)
        .or_else(|| lone_integer(first).filter(|_| is_working))
        .or_else(|| numeral(last))
}

fn lone_integer(text: &str) -> Option<i64> {
    let mut all = tokens(text);
    while matches!(all.first(), Some(token) if !token.is_number() && !matches!(token, Token::Symbol('-' | '.')))
    {
        all.remove(0);
    }
    while all.last().is_some_and(|token| token.is_separator() || matches!(token, Token::Word(_))) {
        all.pop();
    }
    match all[..] {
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
    let text = prepared(typed).replace(['÷', '⁄', '∕'], "/").replace('。', ".");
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
