//! A learner's own problem, from fields that they typed or pasted.

use super::answer::{folded, integers, string, truth};
use super::format::{Fields, read_spec};
use super::question::Question;
use super::spec::Kind;
use crate::messages::Prose;
use crate::strings::Base;
use crate::text::nfc;
use serde_json::{Map, Value};

/// What a field holds, as far as typing it is concerned.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Holds {
    Truth,
    Number,
    Numbers,
    Lines,
    Text,
}

/// A kind's fields, by their names in a set.
pub fn fields_of(kind: Kind) -> Vec<(&'static str, Holds)> {
    let wanted = Fields::wanted_by(|fields| drop(read_spec(kind, fields, Base::One))).wanted;
    let holds = |schema: Value| match (schema["type"].as_str(), schema["items"]["type"].as_str()) {
        (Some("boolean"), _) => Holds::Truth,
        (Some("integer"), _) => Holds::Number,
        (Some("array"), Some("integer")) => Holds::Numbers,
        (Some("array"), _) => Holds::Lines,
        _ => Holds::Text,
    };
    wanted.into_iter().map(|field| (field.name, holds((field.schema)()))).collect()
}

/// The question that some fields spell. `typed` gives what was typed for a field, if anything. The set's
/// own reader checks the values, so the limits and the complaints are the same as there.
pub fn question(
    kind: Kind,
    base: Base,
    typed: impl Fn(&str) -> Option<String>,
) -> Result<Question, Prose> {
    let member = |(name, holds): (&str, Holds)| {
        Some((name.to_owned(), value(kind, name, holds, &typed(name)?)))
    };
    let object = Value::Object(Map::from_iter(fields_of(kind).into_iter().filter_map(member)));
    let raw =
        serde_json::value::to_raw_value(&object).map_err(|error| Prose::from(error.to_string()))?;
    let mut fields = Fields::of(&raw).unwrap_or_else(Fields::empty);
    match read_spec(kind, &mut fields, base).filter(|_| fields.faults.is_empty()) {
        Some(spec) => Question::of(spec, base),
        None => Err(Prose::lines(fields.faults.into_iter().map(|(_, fault)| fault))),
    }
}

/// What cannot be read as its type stays text, for the reader to complain of.
fn value(kind: Kind, name: &str, holds: Holds, typed: &str) -> Value {
    let read = match holds {
        Holds::Truth => truth(typed).map(Value::from),
        Holds::Number => folded(typed).parse::<i64>().ok().map(Value::from),
        Holds::Numbers => integers(typed).map(Value::from),
        Holds::Lines => {
            let lines = || typed.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
            Some(serde_json::from_str::<Vec<String>>(typed).map_or_else(|_| lines(), Value::from))
        }
        Holds::Text if name == "program" => None,
        Holds::Text if name == "table" && typed.eq_ignore_ascii_case("pm") => Some("prefix".into()),
        Holds::Text if kind == Kind::LineTable && name == "text" => {
            (!typed.contains('\n')).then(|| typed.replace("\\n", "\n").into())
        }
        Holds::Text => Some(unquoted(typed).into()),
    };
    read.unwrap_or_else(|| typed.into())
}

/// `T = “abc”` as a workbook prints it is `abc`. Anything that is not in quotes is taken as it is.
fn unquoted(typed: &str) -> String {
    let is_quote = |ch: char| "'\"‘’“”＇＂「」".contains(ch);
    // A scanned or typeset page has primes for quotes.
    let straight = typed.replace(['′', '″'], "'");
    let bare = straight.trim().trim_end_matches(['.', '。', ';', '；', ',', '，']);
    // The text is its own material, so nothing is dropped from it but a label and the quotes.
    let own: String = bare.chars().filter(|&ch| !is_quote(ch) && ch != '＝').collect();
    if bare.ends_with(is_quote) { string(bare, &own, &own) } else { nfc(typed) }
}

#[test]
fn a_problem_may_be_pasted_with_its_quotes() {
    for pasted in ["BEI JING", "'BEI JING'", "S = “BEI JING”。", "s＝‘BEI JING’"] {
        let typed = |name: &str| match name {
            "text" => Some(pasted.to_owned()),
            "pattern" => Some("\"JING\"".to_owned()),
            _ => None,
        };
        let question = question(Kind::Index, Base::One, typed).unwrap();
        assert_eq!(question.inputs()["text"], "BEI JING", "{pasted}");
        assert_eq!(question.expected().unwrap(), "5");
    }
}
