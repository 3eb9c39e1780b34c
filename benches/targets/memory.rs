//! Memory against the size of the input, for the files that suit the readers least.

use crate::measure::{BINARY, Bench, peak_memory};
use serde_json::json;
use std::iter::repeat;
use std::process::Stdio;

const MEBIBYTE: usize = 1 << 20;
/// Just under the limit on a file.
const INPUT_BYTES: usize = 16 * MEBIBYTE - 64;
/// The limit on one run of `grade`.
const MOST_ANSWERS: usize = 2_000_000;
const MOST_TIMES_THE_INPUT: f64 = 12.0;

/// A different short word for each number.
fn word(number: usize) -> String {
    let places =
        std::iter::successors(Some(number), |rest| Some(rest / 36).filter(|&rest| rest > 0));
    places.map(|rest| char::from_digit((rest % 36) as u32, 36).unwrap()).collect()
}

fn filled(start: &str, pieces: impl Iterator<Item = impl AsRef<str>>) -> String {
    let mut text = start.to_owned();
    for piece in pieces {
        if text.len() + piece.as_ref().len() > INPUT_BYTES {
            break;
        }
        text.push_str(piece.as_ref());
    }
    text
}

/// The command finds the input in `big.txt`.
fn measure(bench: &mut Bench, what: &str, command: &str, input: String) {
    bench.write("big.txt", &input);
    let mut command = bench.command(BINARY, &Vec::from_iter(command.split(' ')));
    let mut child = command.stdout(Stdio::null()).spawn().unwrap();
    let peak = std::iter::from_fn(|| peak_memory(child.id())).last().unwrap();
    assert!(matches!(child.wait().unwrap().code(), Some(0 | 1)), "{what} was refused");
    let times = peak * MEBIBYTE as f64 / input.len() as f64;
    bench.amount(&format!("Memory over input: {what}"), times, MOST_TIMES_THE_INPUT);
}

/// The set `tiny.json`, of one question, and one student's `sheet.json`.
fn write_tiny_set(bench: &Bench) {
    let question = json!({"id": "a", "kind": "longest-run", "text": "aab"});
    bench.write("tiny.json", json!({"format": 1, "id": "s", "questions": [question]}).to_string());
    let sheet = json!({"format": 1, "set": "s", "student": "1", "answers": {"a": "2"}});
    bench.write("sheet.json", sheet.to_string());
}

pub fn tables(bench: &mut Bench) {
    write_tiny_set(bench);
    let with_roster = "grade tiny.json sheet.json --roster big.txt";
    measure(bench, "roster, one id repeated", with_roster, filled("ID\n", repeat("1\n")));
    measure(
        bench,
        "roster, rows with no id",
        with_roster,
        filled("ID,Name\n1,a\n", repeat(",a\n")),
    );
    let wide = filled("ID,a", repeat(",")) + "\n1,2\n";
    measure(bench, "answers, 16 million columns", "grade tiny.json big.txt", wide);
}

/// As many students as a file can hold, with every output but a page for each.
pub fn classes(bench: &mut Bench) {
    write_tiny_set(bench);
    let mut grade = |what: &str, inputs: &[&str], input: String, most: f64| {
        bench.write("big.csv", input);
        let outputs = ["--csv", "marks.csv", "--report", "report.html", "--json", "--force"];
        let peak = bench.peak(&[&["grade", "tiny.json"], inputs, &outputs].concat());
        bench.amount(&format!("Memory for {what} (MiB)"), peak, most);
    };
    let rows = |rest: &'static str| (0..).map(move |number| word(number) + rest);
    let (roster, table) = (["sheet.json", "--roster", "big.csv"], ["big.csv"]);
    grade("a roster of the shortest ids", &roster, filled("ID\n", rows("\n")), 250.0);
    let usual = (0..).map(|number| format!("{},王小明\n", 2_024_000_000 + number));
    grade("a roster of usual ids and names", &roster, filled("ID,Name\n", usual), 150.0);
    grade(
        "a table of the shortest rows",
        &table,
        filled("ID,a\n", rows(",2\n").take(MOST_ANSWERS)),
        660.0,
    );
    let repeated = "ID,a\n".to_owned() + &"1,4-Mar\n".repeat(MOST_ANSWERS);
    grade("a table of damaged duplicates", &table, repeated, 660.0);
}

pub fn applications(bench: &mut Bench) {
    let title =
        |first: usize, count: usize| Vec::from_iter((first..first + count).map(word)).join(" ");
    let distinct = (0..).map(|book| format!("1 {}\n", title(book * 50, 50)));
    measure(bench, "index, every word new", "index big.txt --json", filled("", distinct));
    let one_word = (0..).map(|book| format!("{book} x\n"));
    measure(bench, "index, one word in every title", "index big.txt --json", filled("", one_word));
    let letters = (0..).map(|book| format!("{book} {}\n", title(0, 36)));
    measure(bench, "index, words of one letter", "index big.txt", filled("", letters));
    bench.write("book.txt", "1 data\n");
    let stop_words = filled("", (0..).map(|number| word(number) + " "));
    measure(bench, "stop words", "index book.txt --stop-words big.txt", stop_words);
    measure(bench, "lines, all empty", "lines big.txt --json", filled("", repeat("\n")));
}
