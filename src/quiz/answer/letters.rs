//! The answer to a multiple choice: letters, an option's own words, or both.

use super::words::{folded, truth, without_answer_label};
use crate::messages::Prose;
use crate::text::nfc;

#[rustfmt::skip]
const FILLERS: [&str; 20] = [
    "ANSWERS", "ANSWER", "OPTIONS", "OPTION", "THE ", " IS ", " ARE ", "AND", "答案", "答", "选项", "选择", "选",
    "项", "和", "与", "是", "我", "应该", "为",
];
/// What forms put between the options of an answer that has several.
const BETWEEN_OPTIONS: [char; 4] = [';', '┋', '|', '\n'];

pub fn letter(index: usize) -> char {
    ('A'..='Z').nth(index).unwrap_or('?')
}

fn index_of(ch: char, options: usize) -> Option<usize> {
    ('A'..='Z').take(options).position(|letter| letter == ch.to_ascii_uppercase())
}

fn sorted(mut chosen: Vec<usize>) -> Option<Vec<usize>> {
    chosen.sort_unstable();
    chosen.dedup();
    (!chosen.is_empty()).then_some(chosen)
}

/// The sorted indices of the letters, if nothing else is there and each names an option.
pub fn letters(typed: &str, options: usize) -> Option<Vec<usize>> {
    only_letters(typed, options).or_else(|| letter_with_remark(typed, options))
}

fn only_letters(typed: &str, options: usize) -> Option<Vec<usize>> {
    let text =
        FILLERS.iter().fold(folded(typed).to_uppercase(), |text, word| text.replace(word, " "));
    // `A-C` may be two letters or three.
    if text.trim_matches(|ch: char| !ch.is_alphanumeric()).contains(['-', '~']) {
        return None;
    }
    let letters = text.chars().filter(|ch| ch.is_alphanumeric());
    sorted(letters.map(|ch| index_of(ch, options)).collect::<Option<_>>()?)
}

/// `B. because i never moves back`.
fn letter_with_remark(typed: &str, options: usize) -> Option<Vec<usize>> {
    let text = folded(typed);
    let (lead, rest) = text.split_once(". ").filter(|(lead, _)| lead.len() == 1)?;
    let mut words = rest.split(|ch: char| !ch.is_alphanumeric());
    let names_another = words.any(|word| word.eq_ignore_ascii_case("or"))
        || rest.contains('或')
        || rest.contains(". ");
    Some(vec![index_of(lead.chars().next()?, options).filter(|_| !names_another)?])
}

/// The options that an answer names. Where its letter and its words disagree, it names none.
pub fn chosen(typed: &str, options: &[Prose], takes_several: bool) -> Option<Vec<usize>> {
    let whole = nfc(&folded(typed));
    let by_letters = only_letters(&whole, options.len());
    // The question asks for capital letters, so these are never taken for an option's words.
    let is_as_asked = |chosen: &Vec<usize>| {
        !whole.contains(|ch: char| ch.is_lowercase() || !ch.is_ascii())
            && (takes_several || chosen.len() == 1)
    };
    if by_letters.as_ref().is_some_and(is_as_asked) {
        return by_letters;
    }
    let text = without_answer_label(&whole);
    let readings = match lettered(text, options) {
        None => named(&whole, options).or_else(|| named(text, options)),
        lettered => lettered,
    };
    let Some(readings) = readings else {
        let each = text.split(BETWEEN_OPTIONS).filter(|part| !part.trim().is_empty());
        let one =
            |part: &str| only(lettered(part.trim(), options).or_else(|| named(part, options))?);
        let listed = each.map(one).collect::<Option<Vec<_>>>().and_then(sorted);
        return by_letters.or(listed).or_else(|| letter_with_remark(text, options.len()));
    };
    let index = only(readings)?;
    // `a` may be a letter or an option's words, and `2` an option's number or its value.
    let by_letters = by_letters.filter(|chosen| chosen.len() == 1).map(|chosen| chosen[0]);
    let by_number =
        text.parse::<usize>().ok().filter(|number| (1..=options.len()).contains(number));
    let mut other_readings = by_letters.into_iter().chain(by_number.map(|number| number - 1));
    other_readings.all(|other| other == index).then(|| vec![index])
}

fn only(readings: Vec<usize>) -> Option<usize> {
    readings.iter().all(|&reading| reading == readings[0]).then_some(*readings.first()?)
}

/// `B.主串指针`: the option that the letter names, and the one that the words do. `None` unless the
/// text is a letter and then an option's words.
fn lettered(text: &str, options: &[Prose]) -> Option<Vec<usize>> {
    let mut rest = text.trim_start_matches('(').chars();
    let index = index_of(rest.next()?, options.len())?;
    let words = rest.as_str().strip_prefix(['.', '、', ')', ':', '。']).or_else(|| {
        let is_apart = rest.as_str().starts_with(|ch: char| ch == ' ' || !ch.is_ascii());
        // `A string` and `A 和 B` may be options in themselves.
        (is_apart && named(text, options).is_none()).then_some(rest.as_str())
    })?;
    let by_words = named(words, options)?;
    Some(if by_words.contains(&index) { vec![index] } else { [vec![index], by_words].concat() })
}

/// The options whose words these are: exactly, or else but for case, blanks, quotes and a full stop,
/// or else as another way to say true or false.
fn named(text: &str, options: &[Prose]) -> Option<Vec<usize>> {
    let loosely = |text: &str| {
        let text = folded(text).to_lowercase();
        let kept = text.trim_end_matches(['.', '。']).trim_matches(['\'', '"', '“', '”', '‘', '’']);
        // A blank beside a Chinese character means nothing, but `1 2` is not `12`.
        kept.split_whitespace().collect::<Vec<_>>().join(if kept.is_ascii() { " " } else { "" })
    };
    let matching = |is_same: &dyn Fn(&str) -> bool| {
        let is_named = |index: &usize| is_same(&options[*index].en) || is_same(&options[*index].zh);
        sorted((0..options.len()).filter(is_named).collect())
    };
    let (text, loose) = (text.trim(), loosely(text));
    let is_true_or_false = options.len() == 2
        && options
            .iter()
            .all(|option| truth(&option.zh).is_some() && option.zh.parse::<i64>().is_err());
    let meant = truth(text).filter(|_| is_true_or_false && text.parse::<i64>().is_err());
    matching(&|option| folded(option) == text)
        .or_else(|| matching(&|option| !loose.is_empty() && loosely(option) == loose))
        .or_else(|| matching(&|option| meant.is_some() && truth(option) == meant))
}
