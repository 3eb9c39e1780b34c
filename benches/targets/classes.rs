//! What the biggest class and the largest question cost to grade.

use crate::batch::write_set;
use crate::measure::{BINARY, Bench, in_turns};
use serde_json::json;

/// A table in which every student gives one number for every question, so that most are wrong.
fn write_answers(bench: &Bench, name: &str, students: usize, questions: usize, spread: usize) {
    let header: String = (0..questions).map(|place| format!(",q{place}")).collect();
    let row = |student: usize| {
        format!("{student:07}{}\n", format!(",{}", 1 + student % spread).repeat(questions))
    };
    bench
        .write(name, format!("Student ID{header}\n{}", (0..students).map(row).collect::<String>()));
}

fn mebibytes(bench: &Bench, name: &str) -> f64 {
    bench.path(name).metadata().unwrap().len() as f64 / f64::from(1 << 20)
}

pub fn biggest_class(bench: &mut Bench) {
    write_set(bench, "long.json", 200);
    write_answers(bench, "long.csv", 10_000, 200, 9);
    for output in [&["--report", "long.html"][..], &["--feedback", "long"], &["--json"]] {
        let peak = bench.peak(&[&["grade", "long.json", "long.csv"], output].concat());
        bench.amount(&format!("Memory for 10,000 by 200, {} (MiB)", output[0]), peak, 768.0);
    }
    bench.amount("Size of that report (MiB)", mebibytes(bench, "long.html"), 10.0);
}

pub fn largest_question(bench: &mut Bench) {
    let question = json!({"id": "q0", "kind": "comparisons", "algorithm": "brute",
                          "text": "a".repeat(10_000), "pattern": "a".repeat(999) + "b"});
    bench.write(
        "large.json",
        json!({"format": 1, "id": "large", "questions": [question]}).to_string(),
    );
    write_answers(bench, "many.csv", 300, 1, 300);
    write_answers(bench, "few.csv", 30, 1, 300);
    let grade = |answers| {
        bench.time(BINARY, &["grade", "large.json", answers, "--report", "large.html", "--force"])
    };
    let export = |roster| {
        let key = ["export", "large.json", "--to", "html", "--key", "--out", "key.html", "--force"];
        bench.time(BINARY, &[&key[..], &["--roster", roster]].concat())
    };
    let grading = in_turns(5, || grade("many.csv"), || grade("few.csv"));
    let exporting = in_turns(5, || export("many.csv"), || export("few.csv"));
    bench.ratio("Grading one large question, ten times the class", grading, 5.0);
    bench.ratio("Its key, for ten times the class", exporting, 5.0);
}
