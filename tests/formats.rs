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

/// Four unfinished attempts: a timed handout, practice, and the homework with a limit and without.
fn desk_with_attempts() -> Desk {
    let desk = Desk::new();
    desk.write("home/progress.db", include_bytes!("fixtures/attempts-1.db"));
    desk.write("handout.json", include_bytes!("fixtures/handout-1.json"));
    desk
}

#[test]
fn a_timed_handout_is_handed_in_with_its_answers_and_its_extra_time() {
    let desk = desk_with_attempts();
    desk.feed("quiz handout.json --student A007 --extra-minutes 5", "\n").says("Resuming");
    let sheet: serde_json::Value = serde_json::from_str(&desk.read("期中-A007.json")).unwrap();
    assert_eq!(sheet["answers"], json!({"next": "0 1 1 2 2", "pick": "B", "count": "17"}));
    assert_eq!((&sheet["attempt"], &sheet["extra_minutes"]), (&json!(1), &json!(5.0)));
    assert_eq!(sheet["started_at"], "2026-12-20T04:12:35.465Z");
}

#[test]
fn practice_goes_on_with_its_own_questions_and_each_homework_with_its_own_answers() {
    let desk = desk_with_attempts();
    desk.run("practice --skill substrings --count 3").says("Question 2 of 3").says("'bbabbaa'");
    desk.feed("quiz homework", "\n".repeat(7)).says("Score: 1/7");
    desk.feed("quiz homework --minutes 20", "\n".repeat(7)).says("Score: 2/7");
}

#[test]
fn settings_are_still_obeyed() {
    let desk = Desk::new();
    desk.write("home/settings.json", include_bytes!("fixtures/settings-1.json"));
    desk.run("practice --skill next --count 1").says("第 1/1 题").says("next[0]");
}
