//! The fields of a `choice`, the one kind whose options and answer an author writes.

use super::fields::Fields;
use super::values::{Field, Named};
use crate::messages::{Prose, concepts, sets as say};
use crate::quiz::answer::{letter, letters};
use crate::quiz::spec::{Kind, WrittenChoice};
use crate::quiz::topic;
use crate::strings::matching::Table;
use serde_json::{Value, json};
use std::collections::BTreeMap;

/// The id of a skill.
#[derive(Clone, Copy)]
struct SkillId(&'static str);

impl Named for SkillId {
    fn all() -> Vec<(&'static str, Self)> {
        let tables = [Table::Prefix, Table::Next, Table::Nextval].map(Table::name);
        let kinds = Kind::all().filter(|&kind| kind != Kind::Table).map(Kind::name);
        topic::ALL.into_iter().chain(tables).chain(kinds).map(|id| (id, SkillId(id))).collect()
    }
}

/// Prose for some options, by their places. A set names them by their letters.
#[derive(Default)]
struct ByLetter(BTreeMap<usize, Prose>);

impl Field for ByLetter {
    fn read(value: &Value) -> Result<Self, Prose> {
        let entry = |(name, line): (&String, &Value)| match name.as_bytes() {
            [capital @ b'A'..=b'Z'] => Some((usize::from(capital - b'A'), Prose::read(line).ok()?)),
            _ => None,
        };
        let lines = value.as_object().and_then(|lines| lines.iter().map(entry).collect());
        lines.map(ByLetter).ok_or_else(concepts::lines_by_letter)
    }

    fn schema() -> Value {
        json!({"type": "object", "propertyNames": {"pattern": "^[A-Z]$"}, "additionalProperties": Prose::schema()})
    }
}

pub fn read_choice(fields: &mut Fields) -> Option<WrittenChoice> {
    let options: Option<Vec<Prose>> = fields.required("options");
    let key: Option<String> =
        if fields.in_handout { fields.optional("answer") } else { fields.required("answer") };
    let SkillId(skill) = fields.or("skill", SkillId(Kind::Choice.name()));
    let ByLetter(why_not) = fields.or("why_not", ByLetter::default());
    let (several, options) = (fields.or("several", false), options?);
    let count = options.len();
    if !(2..=26).contains(&count) {
        fields.fault("options", say::option_count(count));
        return None;
    }
    if let Some(again) = (1..count).find(|&index| options[..index].contains(&options[index])) {
        fields.fault("options", say::repeated_option(letter(again)));
    }
    let key =
        key.map(|key| letters(&key, count).ok_or_else(|| say::bad_letters(letter(count - 1))));
    let key = fields.check("answer", key.transpose())?;
    let takes_several = several || key.as_ref().is_some_and(|key| key.len() > 1);
    let choice = WrittenChoice { options, takes_several, key, skill, why_not };
    check_lines(fields, &choice);
    Some(choice)
}

fn check_lines(fields: &mut Fields, choice: &WrittenChoice) {
    let count = choice.options.len();
    for (&option, line) in &choice.why_not {
        let fault = if option >= count {
            concepts::line_for_no_option(letter(option), letter(count - 1))
        } else if choice.key.as_ref().is_some_and(|key| key.contains(&option)) {
            concepts::line_for_right_option(letter(option))
        } else if line.en.trim().is_empty() || line.zh.trim().is_empty() {
            concepts::empty_line(letter(option))
        } else {
            continue;
        };
        fields.fault("why_not", fault);
    }
}
