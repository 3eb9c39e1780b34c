//! A mock exam that is drawn afresh each time, and worded as the 408 paper words its questions.

use super::answer::Answer;
use super::spec::{Asked, SearchSpec, Spec};
use super::{Dice, ExerciseSet, Question, builtin, topic};
use crate::messages::{Prose, mock as say};
use crate::strings::matching::{Algorithm, Search, Table};
use serde_json::{Value, json};

pub const ID: &str = "mock";
pub const QUESTIONS: usize = 10;
pub const MINUTES: usize = 20;
const POINTS: usize = 2;
const OPTIONS: usize = 4;
/// The paper's options are close: those of 2019 were 9, 10, 12 and 15.
const WIDEST_SPREAD: i64 = 8;
/// Draws of one question, until its wording fits and its options are fair.
const TRIES: usize = 1_000;

enum Slot {
    /// A question of the bank, on one of these topics.
    Concept(&'static [&'static str]),
    /// The fields of a generated question.
    Drawn(Value),
}

/// `resume`, `comparisons` and `longest-slide` are the three that the paper has really asked.
fn slots() -> [(&'static str, Slot); QUESTIONS] {
    let drawn = |level: &str, mut fields: Value| {
        fields["generate"] = json!({"level": level});
        Slot::Drawn(fields)
    };
    let search = |kind: &str, algorithm: &str| json!({"kind": kind, "algorithm": algorithm});
    [
        ("concept", Slot::Concept(&[topic::STRINGS, topic::BRUTE_FORCE])),
        ("next", drawn("medium", json!({"kind": "table", "table": "next"}))),
        ("resume", drawn("medium", json!({"kind": "resume", "mismatch": 1, "base": 0}))),
        ("comparisons", drawn("medium", search("comparisons", "kmp"))),
        ("slide", drawn("medium", search("slide", "kmp"))),
        ("nextval", drawn("medium", json!({"kind": "table", "table": "nextval", "base": 0}))),
        (
            "longest-slide",
            drawn("hard", json!({"kind": "slide", "algorithm": "nextval", "base": 0})),
        ),
        ("nextval-comparisons", drawn("medium", search("comparisons", "nextval"))),
        ("brute-comparisons", drawn("easy", search("comparisons", "brute"))),
        ("kmp-concept", Slot::Concept(&[topic::KMP, topic::NEXT, topic::NEXTVAL])),
    ]
}

/// The paper holds its questions whole, so an unfinished one resumes from its own text.
pub fn paper(seed: &str) -> Option<ExerciseSet> {
    let entries = slots().into_iter().map(|(id, slot)| {
        let mut entry = match slot {
            Slot::Concept(topics) => concept(topics, &mut Dice::new(&[ID, seed, id]))?,
            Slot::Drawn(fields) => computed(id, fields, seed)?,
        };
        entry["points"] = POINTS.into();
        Some(entry)
    });
    set_of(entries.collect::<Option<_>>()?, seed)
}

fn set_of(questions: Vec<Value>, seed: &str) -> Option<ExerciseSet> {
    let set = json!({
        "format": 1,
        "id": ID,
        "title": say::title(),
        "seed": seed,
        "generator": 2,
        "minutes": MINUTES,
        "feedback": "end",
        "questions": questions,
    });
    ExerciseSet::parse(&set.to_string()).ok()
}

fn concept(topics: &[&str], dice: &mut Dice) -> Option<Value> {
    let suits = |entry: &Value| {
        topics.iter().any(|topic| entry["skill"] == *topic)
            && entry["options"].as_array().is_some_and(|options| options.len() == OPTIONS)
            && entry["answer"].as_str().is_some_and(|letters| letters.len() == 1)
            && entry["several"] != true
    };
    let mut entries: Vec<Value> = builtin::entries().filter(suits).collect();
    dice.shuffle(&mut entries);
    entries.pop()
}

/// The inputs are drawn first, so that the wording can quote them. The options then follow from the
/// set's seed and the question's id, so each try has an id of its own.
fn computed(id: &str, mut fields: Value, seed: &str) -> Option<Value> {
    fields["id"] = id.into();
    let item = set_of(vec![fields], seed)?.items.pop()?;
    // Settled first, or else close options would favour some ranks over others.
    let rank = Dice::new(&[ID, seed, id]).below(OPTIONS);
    (0..TRIES).find_map(|variant| {
        let drawn = item.variant(variant);
        let mut entry = drawn.as_entry();
        entry["id"] = format!("{id}-{variant}").into();
        (entry["prompt"], entry["choices"]) = (json!(wording(&drawn)?), OPTIONS.into());
        let asked = set_of(vec![entry.clone()], seed)?.questions(None).pop()?;
        has_fair_options(&asked, rank).then_some(entry)
    })
}

/// Numbers lie close together, with `rank` of them below the key. Knowing that i stays put does not
/// settle i and j.
fn has_fair_options(question: &Question, rank: usize) -> bool {
    let options = || question.posed.choices.iter().flat_map(|choices| &choices.options);
    if let Answer::Pointers { i: right, .. } = question.computed_answer() {
        let has_right_i =
            |option: &&Answer| matches!(option, Answer::Pointers { i, .. } if i == right);
        return options().filter(has_right_i).count() > 1;
    }
    let &Answer::Integer(key) = question.computed_answer() else { return true };
    let numbers = || {
        options().filter_map(|option| {
            if let Answer::Integer(number) = option { Some(*number) } else { None }
        })
    };
    numbers().filter(|&number| number < key).count() == rank
        && numbers().all(|one| numbers().all(|other| other - one <= WIDEST_SPREAD))
}

/// `None` for a question that the paper's wording does not fit.
fn wording(question: &Question) -> Option<Prose> {
    let base = question.base();
    let (first, none) = (base.first(), base.pointer(None));
    match question.spec() {
        Spec::Table { table: table @ (Table::Next | Table::Nextval), pattern } => {
            Some(say::table(String::from_iter(pattern), table.name(), first, none))
        }
        Spec::Slide { algorithm: Algorithm::Nextval, pattern, j: None } => {
            Some(say::longest_slide(String::from_iter(pattern), first, none))
        }
        Spec::Slide { algorithm: Algorithm::Kmp, pattern, j: Some(j) } => {
            Some(say::slide(String::from_iter(pattern), *j, first))
        }
        Spec::Search(SearchSpec { text, pattern, options, asked }) => {
            let (s, t) = (String::from_iter(text), String::from_iter(pattern));
            match asked {
                Asked::Resume { mismatch: Some(1) } => {
                    let at = text.iter().zip(pattern).position(|(ours, its)| ours != its)?;
                    Some(say::resume(s, t, base.position(at), first))
                }
                Asked::Comparisons => {
                    // The paper counts up to a match, so there has to be one.
                    Search::new(text, pattern, *options).ok()?.run().offsets.first()?;
                    let matcher = match options.algorithm {
                        Algorithm::Brute => say::by_brute_force(),
                        Algorithm::Kmp => say::by_next(),
                        Algorithm::Nextval => say::by_nextval(),
                    };
                    Some(say::comparisons(s, t, matcher))
                }
                _ => None,
            }
        }
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::collections::HashSet;

    /// The length of the longest border, by trying each.
    fn border(text: &[u8]) -> usize {
        (0..text.len()).rev().find(|&k| text[..k] == text[text.len() - k..]).unwrap_or(0)
    }

    #[test]
    fn the_longest_slide_is_not_usually_the_largest_option() {
        let is_largest = |seed: usize| {
            let (id, slot) = slots().into_iter().find(|slot| slot.0 == "longest-slide")?;
            let (Slot::Drawn(fields), seed) = (slot, seed.to_string()) else { return None };
            let question =
                set_of(vec![computed(id, fields, &seed)?], &seed)?.questions(None).pop()?;
            let largest = question.options().iter().flat_map(|of| of.en.parse::<i64>()).max()?;
            Some(*question.computed_answer() == Answer::Integer(largest))
        };
        let papers: Vec<bool> = (0..100).filter_map(is_largest).collect();
        let wins = papers.iter().filter(|&&wins| wins).count();
        assert!(papers.len() == 100 && wins <= 40, "{wins} of {}", papers.len());
    }

    #[test]
    fn every_paper_is_new_and_its_keys_answer_the_printed_words() {
        let mut seen = HashSet::new();
        for seed in 0..12 {
            let paper = paper(&seed.to_string()).unwrap();
            let questions = paper.questions(None);
            assert!(seen.insert(Vec::from_iter(questions.iter().map(Question::fingerprint))));
            assert!(questions.iter().all(|question| question.options().len() == OPTIONS));
            let printed = |id: &str| {
                let question =
                    questions.iter().find(|question| question.id().starts_with(id)).unwrap();
                let (prompt, key) = (question.prompt().en, question.expected().unwrap());
                let strings: Vec<Vec<u8>> =
                    prompt.split('"').skip(1).step_by(2).map(Vec::from).collect();
                (prompt, strings, question.given(&key).unwrap().text())
            };

            let (prompt, strings, key) = printed("resume");
            let (s, t) = (&strings[0], &strings[1]);
            let at = (0..).find(|&at| s[at] != t[at]).unwrap();
            assert!(at > 0 && prompt.contains(&format!("i=j={at}")), "{prompt}");
            assert_eq!(key, format!("{at} {}", border(&t[..at])));

            let (_, strings, key) = printed("comparisons");
            let (s, t) = (&strings[0], &strings[1]);
            let (mut i, mut j, mut count) = (0, 0, 0);
            while j < t.len() {
                count += 1;
                (i, j) = match j {
                    _ if s[i] == t[j] => (i + 1, j + 1),
                    0 => (i + 1, 0),
                    _ => (i, border(&t[..j])),
                };
            }
            assert_eq!(key, count.to_string());

            let (_, strings, key) = printed("longest-slide");
            let t = &strings[0];
            let may_match =
                |j: usize, by: usize| by > j || (t[..j - by] == t[by..j] && t[j - by] != t[j]);
            let slides = (0..t.len()).filter_map(|j| (1..).find(|&by| may_match(j, by)));
            assert_eq!(key, slides.max().unwrap().to_string());
        }
    }
}
