//! Single numbers, pairs and fractions as people type them. Where there are two readings, there is no answer.

use super::tokens::{Token, is_hedged, prepared, tokens};
use super::words::{folded, without_answer_label};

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

/// Words with which a remark offers another answer.
#[rustfmt::skip]
const DOUBTS: [&str; 14] = [
    "or ", "maybe", "perhaps", "possibly", "probably", "guess", "might", "if ", "?", "或", "可能", "也许", "还是", "如果",
];

fn is_second_answer(answer: &str, remark: &str) -> bool {
    let has_number = remark.contains(|ch: char| ch.is_ascii_digit());
    let is_doubtful = has_number && DOUBTS.iter().any(|word| remark.contains(word));
    // A bare number, or the result of a sum, has to agree.
    let result = remark.rsplit('=').next().filter(|_| !remark.contains(char::is_alphabetic));
    let own = answer.rsplit(['=', ':']).next().and_then(lone_integer);
    let differs = result.and_then(lone_integer).zip(own).is_some_and(|(result, own)| result != own);
    is_doubtful || differs
}

/// Whether several things are each given a value, as in `next=12, nextval=9`.
fn has_several_values(text: &str) -> bool {
    let parts: Vec<&str> = text.split(['=', ':']).collect();
    let ends_in_label = |part: &&str| {
        let all = tokens(part);
        let kept: Vec<&Token> = all
            .iter()
            .filter(|token| !matches!(token, Token::Symbol(',' | ';' | '、' | '%')))
            .collect();
        kept.windows(2)
            .any(|pair| pair[0].is_number() && matches!(pair[1], Token::Word(word) if *word != "x"))
    };
    parts.len() > 2 && parts[1..parts.len() - 1].iter().any(ends_in_label)
}

/// The result of a comparison, given as only its sign: `<0`, `大于0`, `negative`.
pub fn sign(typed: &str) -> Option<i64> {
    let text = folded(typed).to_lowercase();
    let text = without_answer_label(&text)
        .trim_end_matches(['.', '。'])
        .replace(' ', "")
        .replace('零', "0")
        .replace('《', "<")
        .replace('》', ">");
    match text.trim_start_matches("返回").trim_start_matches('值') {
        "<0" | "小于0" | "负" | "负数" | "负值" | "negative" | "lessthan0" => Some(-1),
        ">0" | "大于0" | "正" | "正数" | "正值" | "positive" | "greaterthan0" => Some(1),
        _ => None,
    }
}

/// `9 (3+1+1+4)` and `0 (not found)` without what is in the brackets. `None` if that is a second answer.
fn without_remark(text: String) -> Option<String> {
    let follows_a_number = |(answer, _): &(&str, &str)| {
        answer.ends_with(|ch: char| ch == ' ' || ch == '%' || ch.is_alphanumeric())
            && answer.contains(|ch: char| ch.is_ascii_digit())
    };
    match text.strip_suffix(')').and_then(|text| text.split_once('(')).filter(follows_a_number) {
        Some((answer, remark)) if is_second_answer(answer, remark) => None,
        Some((answer, _)) => Some(answer.trim_end().to_owned()),
        None => Some(text),
    }
}

/// One number, with any words around it, or the result of a sum that is written out.
pub fn integer(typed: &str) -> Option<i64> {
    let text = without_remark(prepared(typed))?;
    if is_hedged(&tokens(&text))
        || has_several_values(&text)
        // An input method gives these for < and >.
        || text.contains('《') != text.contains('》')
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

/// "Not found" in words, with or without the number that stands for it, or an empty list.
pub fn means_absent(typed: &str, absent: i64) -> bool {
    let text = prepared(typed);
    let all = tokens(without_answer_label(&text));
    let is_filler = |word: &str| {
        ["so", "return", "returns", "gives", "返回", "所以", "故", "即", "为"].contains(&word)
    };
    let words = all.iter().filter_map(|token| match *token {
        Token::Word(word) if !is_filler(word) => Some(word.trim_end_matches("返回")),
        _ => None,
    });
    let words: String = words.collect();
    let mut numbers = all.iter().filter(|token| token.is_number());
    ABSENT.contains(&words.as_str())
        && numbers.all(|number| number.value() == Some(absent))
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
    let is_named = |token: &Token, latin: [&str; 3], chinese: &str| matches!(token, Token::Word(word) if latin.contains(word) || word.contains(chinese));
    let label = |latin, chinese| all.iter().position(|token| is_named(token, latin, chinese));
    if ["i", "j"].iter().any(|name| text.matches(&format!("{name}=")).count() > 1) {
        return None;
    }
    let swapped = match (label(["i", "s", "text"], "主串"), label(["j", "t", "pattern"], "模式"))
    {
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
    let text = without_remark(prepared(typed))?.replace(['÷', '⁄', '∕'], "/").replace('。', ".");
    if is_hedged(&tokens(&text)) || has_several_values(&text) {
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
