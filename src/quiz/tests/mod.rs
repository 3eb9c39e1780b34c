mod generation;
mod marking;
mod sets;

use super::{Question, skills};
use crate::strings::Base;
use serde_json::Value;

/// A question in base 1, unless its fields say otherwise.
fn question(fields: Value) -> Question {
    skills::question(fields, Base::One).unwrap()
}
