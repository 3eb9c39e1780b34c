//! `learn`, as lines of text.

#![allow(clippy::unwrap_used)]

mod support;

use support::Desk;

/// The step of each lesson that is stored, and whether the lesson is finished.
fn places(desk: &Desk) -> Vec<(String, bool)> {
    let database = desk.lock_database("DEFERRED");
    let mut query = database.prepare("SELECT step, is_finished FROM lesson_places").unwrap();
    let rows = query.query_map([], |row| Ok((row.get(0)?, row.get(1)?))).unwrap();
    rows.map(Result::unwrap).collect()
}

#[test]
fn lessons_are_listed_and_named_by_number_or_id() {
    let desk = Desk::new();
    desk.run("learn").exits(0).says("borders").says("The KMP search");
    desk.run("learn 7").exits(0).says("Lesson 7: How far can the pattern slide?");
    desk.run("learn borders --lang zh").exits(0).says("第 7 课");
    desk.run("learn 99").refuses("There is no lesson '99'");
    desk.run("learn 0").refuses("next-table");
}

#[test]
fn with_no_input_a_lesson_is_printed_whole_with_its_answers() {
    Desk::new()
        .run("learn next")
        .exits(0)
        .says("The answer: 6 3 2")
        .says("Step 19 of 19")
        .says("The answer: 0 1 1 2 2 3 4 3");
}

#[test]
fn a_wrong_answer_gets_its_own_reply_and_stopping_keeps_the_place() {
    let desk = Desk::new();
    let ran = desk.feed("learn borders", "8\n2\n\n7\n999\n-3\n?\n4\n.\n").exits(0);
    ran.says("a shorter slide agrees too").says("Last hint").says("✓ Right: 4");
    assert_eq!(places(&desk), [("prefix".to_owned(), false)]);
}

#[test]
fn the_checks_follow_the_last_step() {
    let desk = Desk::new();
    let input = "\n".repeat(15) + "C\n0 0 1 2 3 4 0\nC\n";
    desk.feed("learn borders", input).exits(0).says("3/3");
    assert_eq!(places(&desk), [(String::new(), true)]);
}

#[test]
fn a_full_stop_ends_the_checks_without_giving_their_answers() {
    let ran = Desk::new().feed("learn borders", "\n".repeat(15) + ".\n").exits(0);
    assert!(ran.out.contains("abcabca") && !ran.out.contains("abababb"), "{}", ran.out);
}
