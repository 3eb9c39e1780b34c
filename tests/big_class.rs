//! What grading leaves out or shares when a class or a question is big. Its cost is in `benches/`.

#![allow(clippy::unwrap_used)]

mod support;

use serde_json::json;
use support::Desk;

/// One question, and a table in which student n answers `answer(n)`.
fn class(question: serde_json::Value, students: usize, answer: fn(usize) -> String) -> Desk {
    let desk = Desk::new();
    desk.write("s.json", json!({"format": 1, "id": "s", "questions": [question]}).to_string());
    let rows: String = (0..students).map(|n| format!("{n:05},{}\n", answer(n))).collect();
    desk.write("form.csv", format!("学号,q\n{rows}"));
    desk
}

#[test]
fn a_report_stays_small_and_says_what_it_leaves_out() {
    let question =
        json!({"id": "q", "kind": "longest-run", "text": "aab", "prompt": "Why? ".repeat(2000)});
    let desk = class(question, 10_001, |_| "2".into());
    desk.run("grade s.json form.csv --report r.html").exits(0);
    let report = desk.read("r.html");
    assert!(report.len() < 10 << 20, "{} bytes", report.len());
    let shown = report.matches("Answer given").count();
    assert!(
        report.contains(&format!(
            "only the first {shown} of 10001 students. Run grade with --feedback"
        ))
    );
    assert!(report.contains("Only the first 10000 of 10001 students are listed"));
    assert_eq!(report.matches("<summary>").count(), 10_000);
}

#[test]
fn a_report_on_an_ordinary_class_leaves_nothing_out() {
    let desk = class(json!({"id": "q", "kind": "longest-run", "text": "aab"}), 300, |_| "1".into());
    desk.run("grade s.json form.csv --report r.html").exits(0);
    let report = desk.read("r.html");
    assert_eq!(report.matches("The answer is 2").count(), 300);
    assert!(!report.contains("--feedback"));
}

#[test]
fn a_report_lists_only_the_first_of_very_many_problems() {
    let desk = class(json!({"id": "q", "kind": "longest-run", "text": "aab"}), 1, |_| "2".into());
    desk.write(
        "class.csv",
        format!("学号\n{}", (0..1100).map(|n| format!("{n:05}\n")).collect::<String>()),
    );
    desk.run("grade s.json form.csv --roster class.csv --report r.html").exits(1);
    let report = desk.read("r.html");
    assert!(
        report.contains("Problems (1099)") && report.contains("Only the first 1000 are listed")
    );
    assert_eq!(report.matches("<li").count(), 1000);
}

/// 'ab' in 500 a's: 499 passes of two comparisons and a last one of one, so 999 in 500 passes.
#[test]
fn a_large_question_s_shared_working_still_names_each_student_s_own_mistake() {
    let question = json!({"id": "q", "kind": "comparisons", "algorithm": "brute", "text": "a".repeat(500), "pattern": "ab"});
    let desk = class(question, 30, |n| (500 + n).to_string());
    desk.run("grade s.json form.csv --feedback all").exits(0);
    desk.write("two.csv", "学号,q\n00000,500\n00001,501\n");
    desk.run("grade s.json two.csv --feedback two").exits(0);
    let [diagnosed, plain] = ["00000", "00001"].map(|id| {
        let page = desk.read(&format!("all/{id}.html"));
        assert_eq!(page, desk.read(&format!("two/{id}.html")));
        assert!(page.contains("The answer is 999"));
        page
    });
    assert!(diagnosed.len() > plain.len(), "500 counts passes, and only that page says so");
}

#[test]
fn a_row_that_a_spreadsheet_damaged_throughout_is_not_listed_cell_by_cell() {
    let desk = Desk::new();
    let ids: Vec<String> = (0..25).map(|number| format!("q{number}")).collect();
    let questions: Vec<_> =
        ids.iter().map(|id| json!({"id": id, "kind": "density", "chunk": 12})).collect();
    desk.write("s.json", json!({"format": 1, "id": "s", "questions": questions}).to_string());
    desk.write("form.csv", format!("学号,{}\n1{}\n", ids.join(","), ",4-Mar".repeat(25)));
    desk.run("grade s.json form.csv").exits(1).says("Problems (11)").says("(15 more)");
}

/// These are kept as places in the table and the roster until they are printed.
#[test]
fn each_problem_of_a_row_names_its_own_student_and_line() {
    let desk = class(json!({"id": "q", "kind": "longest-run", "text": "aab"}), 0, |_| "".into());
    desk.write("form.csv", "学号,q\nb1,4-Mar\n7,2\nB1,2\n");
    desk.write("class.csv", "学号,姓名\n007,甲\nb1,乙\n");
    let graded =
        desk.run("grade s.json form.csv --roster class.csv --csv marks.csv --json").exits(1).json();
    let expected = [
        ["spreadsheet", "form.csv:2", "b1", "the date 4-Mar"],
        ["duplicate", "form.csv:2", "b1", "This one scores 0; form.csv:4 scores 1"],
        ["absent", "class.csv", "007", "007 甲 is absent"],
        ["not-in-roster", "form.csv:3", "7", "The roster has 007"],
    ];
    let problems = graded["problems"].as_array().unwrap();
    assert_eq!(problems.len(), expected.len());
    for (problem, [kind, file, student, words]) in problems.iter().zip(expected) {
        assert_eq!(["kind", "file", "student"].map(|field| &problem[field]), [kind, file, student]);
        assert!(problem["message"].as_str().unwrap().contains(words), "{problem}");
    }
    let marks = desk.read("marks.csv");
    assert_eq!(Vec::from_iter(marks.lines().skip(1)), ["007,甲,,1,", "b1,乙,1,1,1", "7,,1,1,1"]);
}
