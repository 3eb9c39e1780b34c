//! Reading one JSON object field by field. It gathers every fault, where serde would stop at the
//! first and speak only English, and it remembers what was asked for: that is the schema.

use super::json;
use super::values::Field;
use crate::messages::{Prose, sets as say};
use crate::text::{clipped, joined, nearest, printable};
use serde_json::Value;
use serde_json::value::RawValue;

/// A field that a reader has asked for.
pub struct Wanted {
    pub name: &'static str,
    pub required: bool,
    pub schema: fn() -> Value,
}

pub struct Fields<'a> {
    whole: &'a RawValue,
    members: Vec<(String, &'a RawValue)>,
    pub wanted: Vec<Wanted>,
    pub faults: Vec<(&'a RawValue, Prose)>,
    /// Whether this is a students' copy, from which stored answers have been removed.
    pub in_handout: bool,
}

impl<'a> Fields<'a> {
    /// `None` unless the value is an object.
    pub fn of(whole: &'a RawValue) -> Option<Self> {
        Some(Fields { whole, members: json::members(whole)?.0, ..Fields::empty() })
    }

    pub fn empty() -> Self {
        Fields {
            whole: RawValue::NULL,
            members: Vec::new(),
            wanted: Vec::new(),
            faults: Vec::new(),
            in_handout: false,
        }
    }

    /// Runs a reader on an empty object, to learn which fields it asks for.
    pub fn wanted_by(reader: impl FnOnce(&mut Self)) -> Self {
        // A handout leaves out the stored answers, so they are not required of every set.
        let mut fields = Fields { in_handout: true, ..Fields::empty() };
        reader(&mut fields);
        fields
    }

    pub fn names(&self) -> Vec<&'static str> {
        self.wanted.iter().map(|wanted| wanted.name).collect()
    }

    /// A field that has fields of its own, which the caller reads and the schema describes.
    pub fn nested(&mut self, name: &'static str) -> Option<&'a RawValue> {
        self.raw(Wanted { name, required: false, schema: || Value::Null })
    }

    /// A field that is `null` counts as left out.
    pub fn raw(&mut self, wanted: Wanted) -> Option<&'a RawValue> {
        let value = self.find(wanted.name).filter(|value| value.get() != "null");
        if value.is_none() && wanted.required {
            self.faults.push((self.whole, say::missing(wanted.name)));
        }
        self.wanted.push(wanted);
        value
    }

    fn find(&self, name: &str) -> Option<&'a RawValue> {
        self.members.iter().find(|(known, _)| known == name).map(|&(_, value)| value)
    }

    fn typed<T: Field>(&mut self, name: &'static str, required: bool) -> Option<T> {
        let raw = self.raw(Wanted { name, required, schema: T::schema })?;
        let value = serde_json::from_str(raw.get()).unwrap_or(Value::Null);
        let shown = || printable(&clipped(&joined(raw.get().split_whitespace().take(30), " "), 40));
        T::read(&value).map_err(|wanted| self.fault(name, say::must_be(name, wanted, shown()))).ok()
    }

    pub fn required<T: Field>(&mut self, name: &'static str) -> Option<T> {
        self.typed(name, true)
    }

    pub fn optional<T: Field>(&mut self, name: &'static str) -> Option<T> {
        self.typed(name, false)
    }

    pub fn or<T: Field>(&mut self, name: &'static str, default: T) -> T {
        self.optional(name).unwrap_or(default)
    }

    /// Records a fault, at a field's line if the field is there.
    pub fn fault(&mut self, name: &str, message: Prose) {
        self.faults.push((self.find(name).unwrap_or(self.whole), message));
    }

    /// Turns an error into a fault at a field.
    pub fn check<T>(&mut self, name: &str, result: Result<T, Prose>) -> Option<T> {
        result.map_err(|message| self.fault(name, message)).ok()
    }

    /// Faults for the fields that nothing asked for. `misplaced` may know why one is there.
    pub fn reject_the_rest(&mut self, misplaced: impl Fn(&str) -> Option<Prose>) {
        let mut seen = std::collections::HashSet::new();
        for (name, value) in &self.members {
            let known = self.wanted.iter().map(|wanted| wanted.name);
            let message = if !seen.insert(name) {
                say::repeated_field(printable(name))
            } else if known.clone().any(|known| known == name) {
                continue;
            } else if let Some(reason) = misplaced(name) {
                reason
            } else {
                let (shown, closest) = (
                    printable(&clipped(name, 40)),
                    nearest(name, known.clone()).unwrap_or_default(),
                );
                let is_alike = strsim::jaro_winkler(&shown.to_lowercase(), closest) > 0.75;
                if is_alike {
                    say::unknown_field(shown, closest)
                } else {
                    say::stray_field(shown, closest, Prose::list(known))
                }
            };
            self.faults.push((value, message));
        }
    }
}
