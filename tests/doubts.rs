//! `grade` marks what a student really chose, and says where a mark is in doubt.

#![allow(clippy::unwrap_used)]

mod support;

use serde_json::{Value, json};
use support::Desk;

const POINTERS: [&str; 3] = ["The pattern pointer", "The text pointer", "Both"];

fn write_set(desk: &Desk, questions: Value) {
    desk.write("s.json", json!({"format": 1, "id": "s", "questions": questions}).to_string());
}

fn choice(id: &str, options: &[&str], answer: &str) -> Value {
    json!({"id": id, "kind": "choice", "prompt": "Which?", "options": options, "answer": answer})
}

/// A desk on which student 7 has sat the handout of these questions, and written `7.json`.
fn sat(questions: Value, typed: &str) -> Desk {
    let desk = Desk::new();
    write_set(&desk, questions);
    desk.run("handout s.json --out h.json").exits(0);
    desk.feed("quiz h.json --student 7 --out 7.json", typed).exits(0);
    desk
}

fn edit_sheet(desk: &Desk, edit: impl FnOnce(&mut Value)) {
    let mut sheet: Value = serde_json::from_str(&desk.read("7.json")).unwrap();
    edit(&mut sheet);
    desk.write("7.json", sheet.to_string());
}

#[test]
fn reordered_options_are_marked_as_the_student_saw_them_and_listed() {
    let desk =
        sat(json!([choice("q", &POINTERS, "B"), choice("r", &["x", "y", "z"], "AB")]), "B\nAC\n");
    let [pattern, text, both] = POINTERS;
    write_set(
        &desk,
        json!([choice("q", &[text, both, pattern], "A"), choice("r", &["x", "z", "y"], "AC")]),
    );
    let graded = desk.run("grade s.json 7.json --json --feedback pages").exits(1).json();
    let answers = &graded["students"][0]["answers"];
    assert_eq!(
        ["typed", "marked_as", "verdict"].map(|field| &answers[0][field]),
        ["B", "A", "correct"]
    );
    assert_eq!(
        ["typed", "marked_as", "verdict"].map(|field| &answers[1][field]),
        ["AC", "AB", "wrong"]
    );
    assert_eq!(graded["problems"][0]["kind"], "changed");
    desk.run("grade s.json 7.json")
        .says("the options of q, r have been reordered since 7 saw them");
    assert!(desk.read("pages/7.html").contains("In the order shown here, that answer is A."));
}

#[test]
fn wording_keys_and_points_can_be_corrected_without_a_problem() {
    let desk = sat(json!([choice("q", &POINTERS, "A")]), "B\n");
    let mut corrected = choice("q", &["The pattern pointer j", "The text pointer i", "Both"], "B");
    (corrected["points"], corrected["prompt"]) = (json!(3), json!("Which never moves back?"));
    write_set(&desk, json!([corrected]));
    desk.run("grade s.json 7.json")
        .exits(0)
        .says("3/3")
        .says("Several options of q have been reworded");
}

#[test]
fn options_that_were_both_reworded_and_moved_are_a_doubt() {
    let desk = sat(json!([choice("q", &POINTERS, "B")]), "B\n");
    write_set(
        &desk,
        json!([choice("q", &["The text pointer i", "The pattern pointer j", "Both"], "A")]),
    );
    desk.run("grade s.json 7.json").exits(1).says("the options of q are not those that 7 saw");
}

#[test]
fn two_written_questions_that_swapped_ids_are_a_doubt() {
    let desk = sat(json!([choice("q", &["w", "x"], "A"), choice("r", &["y", "z"], "B")]), "A\nB\n");
    write_set(&desk, json!([choice("r", &["w", "x"], "A"), choice("q", &["y", "z"], "B")]));
    desk.run("grade s.json 7.json").exits(1).says("are not those that 7 saw");
}

#[test]
fn a_sheet_whose_id_was_changed_is_not_marked_against_other_variants_in_silence() {
    let desk = sat(json!([{"id": "q", "kind": "comparisons", "generate": {}}]), "1\n");
    desk.run("grade s.json 7.json").exits(0);
    edit_sheet(&desk, |sheet| sheet["student"] = json!("8"));
    desk.run("grade s.json 7.json")
        .exits(1)
        .says("8 was asked other questions than the master gives");
}

#[test]
fn a_reworded_built_in_set_raises_nothing() {
    let desk = Desk::new();
    let mut earlier: Value =
        serde_json::from_str(include_str!("../exercises/basics.json")).unwrap();
    let questions = earlier["questions"].as_array_mut().unwrap();
    let options = questions.iter_mut().filter_map(|question| question.get_mut("options"));
    for (number, option) in options.flat_map(|list| list.as_array_mut().unwrap()).enumerate() {
        *option = json!(format!("an earlier wording, number {number}"));
    }
    desk.write("earlier.json", earlier.to_string());
    desk.feed("quiz earlier.json --student 7 --out 7.json", "\n".repeat(100)).exits(0);
    assert!(desk.read("7.json").contains('~'), "the sheet records written options");
    let graded = desk.run("grade basics 7.json --json").exits(0).json();
    assert_eq!(graded["reworded"], json!([]));
}

/// Stored sheets hold these digests, so they must come out the same in every release.
#[test]
fn what_a_stored_sheet_saw_still_matches_its_set() {
    let desk = Desk::new();
    desk.write("set.json", include_bytes!("fixtures/set-1.json"));
    let stored = include_str!("fixtures/sheet-1-seen.json");
    desk.write("stored.json", stored);
    desk.run("grade set.json stored.json").exits(0);
    desk.feed("quiz set.json --student 0024001 --out new.json", "\n".repeat(40)).exits(0);
    let field =
        |sheet: &str, name: &str| serde_json::from_str::<Value>(sheet).unwrap()[name].take();
    let (new, released) = (desk.read("new.json"), include_str!("fixtures/sheet-1.json"));
    assert_eq!(field(&new, "seen"), field(stored, "seen"));
    assert_eq!(field(&new, "digest"), field(released, "digest"));
    assert_eq!(field(&new, "digests"), field(released, "digests"));
}

#[test]
fn a_later_attempt_is_shown_wherever_the_instructor_looks() {
    let desk = sat(json!([choice("q", &POINTERS, "B")]), "B\n");
    edit_sheet(&desk, |sheet| sheet["attempt"] = json!(1));
    assert!(!desk.run("grade s.json 7.json").exits(0).out.contains("attempt"));
    edit_sheet(&desk, |sheet| sheet["attempt"] = json!(3));
    desk.run("grade s.json 7.json --report r.html").exits(0).says("first attempt: 7 (attempt 3)");
    assert!(desk.read("r.html").contains("attempt 3"));
    assert_eq!(desk.run("grade s.json 7.json --json").json()["students"][0]["attempt"], 3);
}

#[test]
fn a_damaged_record_is_listed_and_the_answers_still_count() {
    let desk = sat(json!([choice("q", &POINTERS, "B")]), "B\n");
    edit_sheet(&desk, |sheet| (sheet["attempt"], sheet["seen"]) = (json!("x"), json!({"q": "?"})));
    let ran = desk.run("grade s.json 7.json").exits(1).says("1/1");
    ran.says("\"attempt\" on the sheet of 7 is damaged").says("\"seen\" on the sheet of 7");
}

#[test]
fn unreadable_answers_are_counted_and_many_on_one_question_are_a_problem() {
    let desk = Desk::new();
    let run = |id: &str| json!({"id": id, "kind": "longest-run", "text": "aab"});
    write_set(&desk, json!([run("a"), run("b")]));
    desk.write("form.csv", "学号,a,b\n1,hm,2\n2,2,2\n3,2,2\n");
    desk.run("grade s.json form.csv").exits(0).says("Unreadable answers, which score 0: 1.");

    desk.write("form.csv", "学号,a,b\n1,hm,why\n2,2,what\n3,2,why\n4,2,2\n5,2,\n");
    let graded = desk.run("grade s.json form.csv --json").exits(1).json();
    assert_eq!([&graded["unreadable"], &graded["students"][0]["unreadable"]], [4, 2]);
    assert_eq!(graded["statistics"]["questions"][1]["unreadable"], 3);
    let [problem] = &graded["problems"].as_array().unwrap()[..] else { panic!("{graded}") };
    assert_eq!([&problem["kind"], &problem["file"]], ["unreadable-answers", "s.json"]);
    let message = problem["message"].as_str().unwrap();
    assert!(
        message.starts_with("3 of the 4 answers to b") && message.contains("\"why\", \"what\".")
    );
}
