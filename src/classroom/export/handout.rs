//! The students' copy of a set.

use crate::quiz::ExerciseSet;
use serde_json::Value;

/// The set without anything that tells a stored answer. It gives the same questions as the master.
pub fn handout(set: &ExerciseSet) -> String {
    let mut json: Value = serde_json::from_str(&set.source).unwrap_or_default();
    let entries =
        json["questions"].as_array_mut().into_iter().flatten().filter_map(Value::as_object_mut);
    for (entry, question) in entries.zip(set.questions(None)) {
        for revealing in ["answer", "explanation", "why_not"] {
            entry.shift_remove(revealing);
        }
        if question.takes_several() {
            entry.insert("several".into(), true.into());
        }
    }
    json["handout"] = true.into();
    format!("{json:#}\n")
}
