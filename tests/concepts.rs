//! Concept questions from end to end. The release wrote the files in `fixtures/built-in-1`.

#![allow(clippy::unwrap_used)]

mod support;

use serde_json::{Map, Value, json};
use support::Desk;

const LINE: &str = "A blank leaves no mark on paper";

fn released(name: &str) -> String {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/built-in-1");
    std::fs::read_to_string(format!("{folder}/{name}.json")).unwrap()
}

#[test]
fn a_released_sheet_for_a_built_in_set_gets_the_same_marks_and_no_problem() {
    let marks: Map<String, Value> = serde_json::from_str(&released("marks")).unwrap();
    assert_eq!(marks.len(), 7);
    for (set, marks) in marks {
        let desk = Desk::new();
        desk.write("sheet.json", released(&set));
        let graded = desk.run(&format!("grade {set} sheet.json --json")).exits(0).json();
        assert_eq!(graded["problems"], json!([]), "{set}");
        let answers = graded["students"][0]["answers"].as_array().unwrap();
        let mark =
            |answer: &Value| (answer["id"].as_str().unwrap().into(), answer["score"].clone());
        assert_eq!(Value::Object(answers.iter().map(mark).collect()), marks, "{set}");
    }
}

#[test]
fn a_wrong_option_s_line_reaches_feedback_and_moodle_but_no_handout() {
    let desk = Desk::new();
    let sheet =
        json!({"format": 1, "set": "basics", "student": "7", "answers": {"empty-or-blank": "A"}});
    desk.write("sheet.json", sheet.to_string());
    desk.run("grade basics sheet.json --feedback returned").exits(0);
    assert!(desk.read("returned/7.html").contains(LINE));
    desk.run("export basics --to moodle --out bank.xml").exits(0);
    assert!(desk.read("bank.xml").contains(LINE));
    desk.run("handout basics --out handout.json").exits(0);
    let handout = desk.read("handout.json");
    assert!(!handout.contains("why_not") && !handout.contains(LINE));
    desk.run("check handout.json").exits(0);
}

#[test]
fn an_answer_counts_towards_its_topic_and_towards_all_concepts() {
    let desk = Desk::new();
    desk.feed("quiz basics --plain", "B\nA\n").says(LINE);
    let progress = desk.run("progress --json").json();
    assert_eq!(progress["answered"], 2);
    let skills = progress["skills"].as_array().unwrap();
    let answered: Vec<Value> =
        skills.iter().map(|of| json!([of["skill"], of["answered"]])).collect();
    assert_eq!(answered, [json!(["choice", 2]), json!(["about-strings", 2])]);
}
