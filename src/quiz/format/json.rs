//! JSON that remembers where each value stands, so that a fault can be given its line.

use crate::messages::{Prose, files as say};
use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

/// An object's members in order, repeated names included.
pub struct Members<'a>(pub Vec<(String, &'a RawValue)>);

impl<'de> Deserialize<'de> for Members<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Collector;

        impl<'de> Visitor<'de> for Collector {
            type Value = Members<'de>;

            fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
                f.write_str("an object")
            }

            fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Members<'de>, A::Error> {
                let members = std::iter::from_fn(|| map.next_entry().transpose());
                members.collect::<Result<_, _>>().map(Members)
            }
        }

        deserializer.deserialize_map(Collector)
    }
}

pub fn members(value: &RawValue) -> Option<Members<'_>> {
    serde_json::from_str(value.get()).ok()
}

/// The whole text as one value. An error has its line, and a likely remedy.
pub fn parse(source: &str) -> Result<&RawValue, (usize, Prose)> {
    serde_json::from_str(source).map_err(|error| {
        let line = source.lines().nth(error.line().saturating_sub(1)).unwrap_or_default();
        let (before, rest) =
            line.split_at(line.floor_char_boundary(error.column().saturating_sub(1)));
        let closes_after_comma = || {
            let earlier: usize =
                source.split_inclusive('\n').take(error.line() - 1).map(str::len).sum();
            source[..earlier + before.len()].trim_end().ends_with(',')
        };
        let remedy = match rest.chars().next() {
            _ if source.trim().is_empty() => say::json_empty(),
            _ if error.is_eof() => say::json_cut_short(),
            Some(ch) if "，：；“”‘’｛｝［］【】、".contains(ch) => {
                say::json_wide_punctuation(ch)
            }
            Some('}' | ']') if closes_after_comma() => say::json_trailing_comma(),
            Some('/' | '#') => say::json_comment(),
            _ if error.to_string().contains("escape") => say::json_escape(),
            _ => say::json_other(),
        };
        (error.line().max(1), say::bad_json(before.chars().count() + 1, remedy))
    })
}

/// Finds the line of any value of a text.
pub struct Lines<'a> {
    source: &'a str,
    ends: Vec<usize>,
}

impl<'a> Lines<'a> {
    pub fn new(source: &'a str) -> Self {
        Lines { source, ends: source.match_indices('\n').map(|(at, _)| at).collect() }
    }

    pub fn of(&self, value: &RawValue) -> usize {
        let offset = value.get().as_ptr().addr().saturating_sub(self.source.as_ptr().addr());
        self.ends.partition_point(|&end| end < offset) + 1
    }
}
