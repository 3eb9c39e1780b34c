//! What users stored in format 1 opens whole. The files in `fixtures` never change.

#![allow(clippy::unwrap_used)]

mod support;

use serde_json::json;
use support::Desk;

fn desk() -> Desk {
    let desk = Desk::new();
    desk.write("set.json", include_bytes!("fixtures/set-1.json"));
    desk.write("sheet.json", include_bytes!("fixtures/sheet-1.json"));
    desk.write("export.json", include_bytes!("fixtures/export-1.json"));
    desk
}

#[test]
fn a_set_and_its_sheet_still_give_full_marks_and_no_problem() {
    let graded = desk().run("grade set.json sheet.json --json").exits(0).json();
    let student = &graded["students"][0];
    assert_eq!([&student["score"], &student["max"], &student["extra_minutes"]], [18, 18, 5]);
    assert_eq!(student["name"], "李明");
}

#[test]
fn a_database_keeps_its_answers_and_its_unfinished_attempt() {
    let desk = desk();
    desk.write("home/progress.db", include_bytes!("fixtures/progress-1.db"));
    let progress = desk.run("progress --json").json();
    assert_eq!([&progress["answered"], &progress["correct"]], [19, 1]);
    assert_eq!(progress["mistakes"], json!([{"mistake": "other-table", "count": 1}]));
    desk.run("progress import export.json").says("imported: 0. Already here: 19");
    desk.run("quiz homework").says("Resuming").says("Question 3 of 7");
}
