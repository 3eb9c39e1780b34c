//! The JSON Schema of a set. It is what the readers ask for when they are run on an empty object,
//! so it cannot drift from them.

use super::ExerciseSet;
use super::fields::Fields;
use super::read::{self, Defaults};
use super::values::{Field, Label};
use crate::quiz::generate::Recipe;
use crate::quiz::kinds::{KINDS, KindEntry};
use crate::strings::Base;
use serde_json::{Map, Value, json};

impl ExerciseSet {
    pub fn schema() -> Value {
        let mut schema = object(&asked_by(|fields| drop(read::header(fields))));
        schema["$schema"] = "http://json-schema.org/draft-07/schema#".into();
        schema["properties"]["format"] = json!({"const": read::FORMAT});
        // Only a handout may leave out a stored answer.
        let keyed = json!({"if": {"properties": {"kind": {"const": "choice"}}}, "then": {"required": ["answer"]}});
        schema["if"] = json!({"properties": {"handout": {"const": true}}, "required": ["handout"]});
        schema["else"] = json!({"properties": {"questions": {"items": keyed}}});
        schema["title"] = "strtutor exercise set".into();
        schema
    }
}

fn asked_by(reader: impl FnOnce(&mut Fields<'static>)) -> Fields<'static> {
    let mut fields = Fields::empty();
    // The schema serves handouts too, which leave out the stored answers.
    fields.in_handout = true;
    reader(&mut fields);
    fields
}

fn object(fields: &Fields) -> Value {
    let properties: Map<_, _> =
        fields.asked.iter().map(|asked| (asked.name.into(), (asked.schema)())).collect();
    let required: Vec<_> =
        fields.asked.iter().filter(|asked| asked.required).map(|asked| asked.name).collect();
    json!({"type": "object", "properties": properties, "required": required, "additionalProperties": false})
}

pub(super) fn recipe() -> Value {
    object(&asked_by(|fields| drop(Recipe::read(fields))))
}

pub(super) fn questions() -> Value {
    let by_kind = KINDS.iter().map(|kind| {
        let mut schema = object(&asked_by(|fields| drop(read::item(fields, "", kind, &Defaults::default()))));
        schema["properties"]["id"] = Label::schema();
        schema["properties"]["kind"] = json!({"const": kind.name});
        if kind.is_computed {
            schema["oneOf"] = json!([{"required": schema["required"].take()}, {"required": ["generate"]}]);
            schema["required"] = json!([]);
        }
        json!({"if": {"properties": {"kind": {"const": kind.name}}, "required": ["kind"]}, "then": schema})
    });
    let question = json!({
        "type": "object",
        "required": ["id", "kind"],
        "properties": {"kind": <&KindEntry>::schema()},
        "allOf": by_kind.collect::<Vec<_>>(),
    });
    json!({"type": "array", "minItems": 1, "items": question})
}

/// The names of a kind's own fields.
pub(super) fn input_names(kind: &KindEntry) -> Vec<&'static str> {
    field_names(kind, None)
}

/// The names of those that it still has when its inputs are generated.
pub fn rule_names(kind: &KindEntry) -> Vec<&'static str> {
    field_names(kind, Some(Recipe::default()))
}

fn field_names(kind: &KindEntry, recipe: Option<Recipe>) -> Vec<&'static str> {
    let fields = asked_by(|fields| drop((kind.read)(fields, Base::One, recipe)));
    fields.asked.iter().map(|asked| asked.name).collect()
}
