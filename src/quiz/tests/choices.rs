//! A written choice's `skill` and `why_not`.

use super::question;
use crate::messages::Prose;
use crate::quiz::ExerciseSet;
use crate::quiz::skills::SKILLS;
use serde_json::{Value, json};

fn choice(answer: &str, field: &str, value: Value) -> Value {
    json!({"id": "q", "kind": "choice", "prompt": "?", "options": ["w", "x", "y", "z"], "answer": answer, field: value})
}

fn set(question: Value) -> Result<ExerciseSet, Prose> {
    let set = json!({"format": 1, "id": "t", "questions": [question]});
    ExerciseSet::parse_named(&set.to_string(), "t.json")
}

#[test]
fn the_diagnosis_is_the_line_of_each_wrong_option_that_was_chosen() {
    let lines = json!({"B": "Not x.", "D": {"en": "Not z.", "zh": "不是 z。"}});
    let one = question(choice("A", "why_not", lines.clone()));
    assert_eq!(one.diagnosis("D").unwrap().zh, "选项 D：不是 z。");
    assert_eq!(one.explanation("b").en, "Option B: Not x.");
    assert!(["A", "C", "", "?"].iter().all(|typed| one.diagnosis(typed).is_none()));
    let several = question(choice("AC", "why_not", lines));
    assert_eq!(several.diagnosis("ABD").unwrap().en, "Option B: Not x.\nOption D: Not z.");
    assert_eq!(several.diagnosis("A"), None);
}

#[test]
fn a_faulty_line_or_skill_is_named() {
    for (field, value, fault) in [
        ("why_not", json!({"E": "."}), "a line for E, but the options go from A to D"),
        ("why_not", json!({"A": "."}), "says that A is right"),
        ("why_not", json!({"B": " "}), "the line for B in \"why_not\" is empty"),
        ("why_not", json!({"BC": "."}), "prose for capital letters"),
        ("why_not", json!({"B": ["."]}), "prose for capital letters"),
        ("why_not", json!(["."]), "prose for capital letters"),
        ("skill", json!("about-heaps"), "The nearest is \"about-heap\""),
    ] {
        let told = set(choice("A", field, value)).err().unwrap().en;
        assert!(told.contains(fault), "{told}");
    }
}

#[test]
fn a_choice_may_count_towards_any_skill() {
    assert_eq!(question(choice("A", "skill", Value::Null)).skill(), "choice");
    for skill in &SKILLS {
        assert_eq!(question(choice("A", "skill", skill.id.into())).skill(), skill.id);
    }
}

#[test]
fn neither_field_changes_a_digest() {
    let digests = |field, value| {
        let set = set(choice("A", field, value)).unwrap();
        (set.digest(), set.items[0].digest())
    };
    let bare = digests("skill", Value::Null);
    assert_eq!(digests("skill", json!("about-kmp")), bare);
    assert_eq!(digests("why_not", json!({"B": "No."})), bare);
}
