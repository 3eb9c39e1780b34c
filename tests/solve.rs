//! `solve`, and the steps that `--plain` gives on request.

#![allow(clippy::unwrap_used)]

mod support;

use serde_json::json;
use support::Desk;

#[test]
fn a_wrong_table_is_named_as_the_table_that_it_is() {
    let command = "solve table --table nextval --pattern ababaaababaa --answer 011234223456";
    let solved = Desk::new().run(&format!("{command} --json")).exits(0).json();
    assert_eq!(solved["expected"], "0 1 0 1 0 4 2 1 0 1 0 4");
    assert_eq!([&solved["mistake"], &solved["mistakes"][0]], ["other-table", "other-table"]);
    Desk::new().run(command).exits(0).says("not nextval");
}

#[test]
fn the_last_step_is_the_answer() {
    for (fields, expected) in [
        ("comparisons --text abaabaabcabaabc --pattern abaabc", "10"),
        ("comparisons --text acabaabaabcacaabc --pattern abaabcac --loops", "16"),
        ("slide --pattern aabaab --algorithm nextval --base 0", "5"),
        ("substrings --text software --empty false", "36"),
        ("density --chunk 6 --pointer_bytes 2", "3/4"),
        ("construct --values -1~0~1 --base 0", "aaa"),
        ("keywords --catalogue 005~Data 010~Big~Data --word data", "005 010"),
        ("line-table --text a;\\nbb;\\n --edits change~1~aaa; --address 200", "207 203"),
    ] {
        let solved = Desk::new().run(&format!("solve {fields} --json")).exits(0).json();
        let last = solved["steps"].as_array().unwrap().last().unwrap();
        assert_eq!([&solved["expected"], &last["expected"]], [expected, expected], "{fields}");
        assert_eq!(solved["verdict"], json!(null));
    }
}

#[test]
fn two_causes_are_both_listed() {
    let solved =
        Desk::new().run("solve index --text ‘BEI~JING’ --pattern 'JING' --answer 4 --json").json();
    assert_eq!(solved["mistakes"], json!(["other-base", "ignored-blanks"]));
}

#[test]
fn a_missing_or_misplaced_flag_is_named() {
    Desk::new().run("solve table").refuses("pattern");
    Desk::new().run("solve table --pattern ab --chunk 4").refuses("--table, --pattern");
}

#[test]
fn plain_mode_takes_one_line_for_each_answer_and_gives_steps_only_on_request() {
    let desk = Desk::new();
    let questions = json!([
        {"id": "a", "kind": "comparisons", "text": "abaabaabcabaabc", "pattern": "abaabc"},
        {"id": "b", "kind": "longest-run", "text": "aab"},
    ]);
    desk.write("s.json", json!({"format": 1, "id": "s", "questions": questions}).to_string());
    desk.feed("quiz s.json", "12\n2\n").says("Type ??").says("1 of 2");
    desk.feed("quiz s.json", "12\n??\n011223\n?\n=\n.\n2\n")
        .says("Hint 1 of 2")
        .says("The answer: 6")
        .says("1 of 2");
}

#[test]
fn plain_mode_takes_an_option_s_number() {
    let desk = Desk::new();
    let question =
        json!({"id": "a", "kind": "choice", "prompt": "?", "options": ["x", "y"], "answer": "B"});
    desk.write("s.json", json!({"format": 1, "id": "s", "questions": [question]}).to_string());
    desk.feed("quiz s.json", "2\n").says("Score: 1/1");
}

#[test]
fn a_workbook_s_name_for_a_table_and_its_quotes_are_understood() {
    let solved = Desk::new().run("solve table --table PM --pattern ′abab′ --json").exits(0).json();
    assert_eq!(solved["expected"], "0 0 1 2");
}
