//! Single numbers, pairs and fractions as people type them. Where there are two readings, there is no answer.

use super::tokens::{Token, is_hedged, prepared, tokens};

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
