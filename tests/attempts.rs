//! An attempt cannot be lost: two windows, kills, a locked database, and the sheet written again.

#![allow(clippy::unwrap_used)]

mod support;

use serde_json::{Value, json};
use std::io::{BufRead, BufReader, Lines, PipeReader, Write};
use std::process::{Child, Command, Stdio};
use support::{BINARY, Desk};

const QUESTIONS: usize = 6;
const QUIZ: &str = "quiz h.json --student 7";

/// Each question takes any whole number. `version` is a correction of the last one.
fn write_handout(desk: &Desk, version: usize) {
    let question = |number: usize| {
        let length = if number == QUESTIONS { 3 + version } else { 3 };
        json!({"id": format!("q{number}"), "kind": "substrings", "text": "a".repeat(length)})
    };
    let questions: Vec<_> = (1..=QUESTIONS).map(question).collect();
    let set = json!({"format": 1, "id": "w", "minutes": 600, "feedback": "none", "handout": true,
                     "questions": questions});
    desk.write("h.json", set.to_string());
}

fn desk() -> Desk {
    let desk = Desk::new();
    write_handout(&desk, 0);
    desk
}

fn sheet(desk: &Desk, name: &str) -> Value {
    serde_json::from_str(&desk.read(name)).unwrap()
}

fn answers(sheet: &Value) -> Vec<&str> {
    sheet["answers"].as_object().unwrap().values().map(|typed| typed.as_str().unwrap()).collect()
}

/// A plain quiz that is left running.
struct Window {
    child: Child,
    output: Lines<BufReader<PipeReader>>,
}

#[derive(Debug, PartialEq)]
enum Seen {
    Question(usize),
    Waiting,
    InUse,
    HandedIn,
}

impl Window {
    fn open(desk: &Desk) -> Window {
        let (output, writer) = std::io::pipe().unwrap();
        let child = Command::new(BINARY)
            .args(QUIZ.split(' '))
            .current_dir(desk.path(""))
            .envs(desk.environment())
            .stdin(Stdio::piped())
            .stdout(writer.try_clone().unwrap())
            .stderr(writer)
            .spawn()
            .unwrap();
        Window { child, output: BufReader::new(output).lines() }
    }

    fn sees(&mut self) -> Seen {
        let mut skipped = String::new();
        for line in self.output.by_ref().map(Result::unwrap) {
            assert!(!line.contains("Not saving"), "{line}");
            match line.strip_prefix("Question ").and_then(|rest| rest.split_once(' ')) {
                Some((number, rest)) if rest.ends_with("left") => {
                    return Seen::Question(number.parse().unwrap());
                }
                _ if line.starts_with("Waiting for") => return Seen::Waiting,
                _ if line.contains("open in another window") => return Seen::InUse,
                _ if line.starts_with("Your answer sheet is") => return Seen::HandedIn,
                _ => skipped += &line,
            }
        }
        panic!("it ended with: {skipped}")
    }

    fn types(&mut self, answer: &str) -> &mut Window {
        writeln!(self.child.stdin.as_mut().unwrap(), "{answer}").unwrap();
        self
    }

    /// Ends its input, and gives its exit code.
    fn close(mut self) -> Option<i32> {
        self.child.wait().unwrap().code()
    }
}

/// Dropping a window kills it.
impl Drop for Window {
    fn drop(&mut self) {
        drop(self.child.kill());
        self.child.wait().unwrap();
    }
}

struct Dice(u64);

impl Dice {
    fn below(&mut self, bound: u64) -> u64 {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.0 >> 33) % bound
    }
}

/// A student who does everything wrong, and what must be true all the same.
struct Ordeal {
    desk: Desk,
    dice: Dice,
    owner: Option<Window>,
    lock: Option<rusqlite::Connection>,
    /// The answers of the current attempt that the program has acknowledged.
    submitted: Vec<String>,
    /// One that was typed just before a kill, and may have been saved or not.
    in_flight: Option<String>,
    /// The answers of each attempt that was handed in.
    handed_in: Vec<Vec<String>>,
}

impl Ordeal {
    fn open_a_window(&mut self) {
        let mut window = Window::open(&self.desk);
        let mut seen = window.sees();
        if seen == Seen::Waiting {
            if self.dice.below(3) == 0 {
                return;
            }
            self.lock = None;
            seen = window.sees();
        }
        if self.owner.is_some() {
            return assert_eq!((seen, window.close()), (Seen::InUse, Some(2)));
        }
        let was_saved = seen == Seen::Question(self.submitted.len() + 2);
        self.submitted.extend(self.in_flight.take().filter(|_| was_saved));
        assert_eq!(seen, Seen::Question(self.submitted.len() + 1));
        self.owner = Some(window);
    }

    fn answer(&mut self) {
        let Some(owner) = &mut self.owner else { return self.open_a_window() };
        let answer = self.dice.below(1000).to_string();
        let seen = owner.types(&answer).sees();
        self.submitted.push(answer);
        if self.submitted.len() < QUESTIONS {
            return assert_eq!(seen, Seen::Question(self.submitted.len() + 1));
        }
        assert_eq!(seen, Seen::HandedIn);
        self.owner = None;
        self.handed_in.push(std::mem::take(&mut self.submitted));
    }

    fn kill_while_answering(&mut self) {
        if let Some(mut owner) = self.owner.take().filter(|_| self.submitted.len() + 1 < QUESTIONS)
        {
            let answer = self.dice.below(1000).to_string();
            owner.types(&answer);
            std::thread::sleep(std::time::Duration::from_micros(self.dice.below(4000)));
            self.in_flight = Some(answer);
        }
    }

    fn step(&mut self) {
        match self.dice.below(16) {
            0..2 => self.open_a_window(),
            2 => self.owner = None,
            3 => self.kill_while_answering(),
            4 => assert!(self.owner.take().is_none_or(|owner| owner.close() == Some(0))),
            5 => write_handout(&self.desk, self.dice.below(3) as usize),
            6..8 if self.lock.is_none() => {
                let how = ["EXCLUSIVE", "IMMEDIATE"][self.dice.below(2) as usize];
                self.lock = Some(self.desk.lock_database(how));
            }
            6 => self.lock = None,
            _ => self.answer(),
        }
    }
}

/// The seed is printed for a run that fails.
#[allow(clippy::print_stdout)]
#[test]
fn no_mix_of_two_windows_kills_locks_and_restarts_loses_a_submitted_answer() {
    let factor = std::env::var("FUZZ_FACTOR").map_or(1, |factor| factor.parse().unwrap());
    for seed in 0..3 * factor {
        println!("seed {seed}");
        let mut ordeal = Ordeal {
            desk: desk(),
            dice: Dice(seed),
            owner: None,
            lock: None,
            submitted: Vec::new(),
            in_flight: None,
            handed_in: Vec::new(),
        };
        ordeal.open_a_window();
        while ordeal.handed_in.len() < 3 {
            ordeal.step();
        }
        let Ordeal { desk, lock, handed_in, .. } = ordeal;
        drop(lock);
        let files = ["w-7.json", "w-7-2.json", "w-7-3.json"];
        for ((number, file), submitted) in (1..).zip(files).zip(handed_in) {
            let sheet = sheet(&desk, file);
            assert_eq!(answers(&sheet), submitted);
            assert_eq!(sheet["attempt"], number);
            desk.run(&format!("sheet w --student 7 --attempt {number} --out again.json --force"))
                .exits(0);
            assert_eq!(desk.read("again.json"), desk.read(file));
        }
        assert_eq!(desk.run("progress --json").json()["answered"], 3 * QUESTIONS);
    }
}

#[test]
fn a_second_window_is_refused_until_the_first_has_crashed() {
    let desk = desk();
    let mut first = Window::open(&desk);
    assert_eq!([first.sees(), first.types("6").sees()], [Seen::Question(1), Seen::Question(2)]);
    desk.feed(QUIZ, "1\n".repeat(QUESTIONS)).refuses("open in another window");
    desk.run("quiz h.json --student 8").exits(0).says("Question 1 of");
    drop(first);
    desk.run(QUIZ).exits(0).says("Resuming").says("Question 2 of");
}

#[test]
fn a_busy_database_is_waited_for_and_not_taken_for_an_empty_one() {
    let desk = desk();
    desk.feed(QUIZ, "6\n5\n");
    let lock = desk.lock_database("EXCLUSIVE");
    let mut window = Window::open(&desk);
    assert_eq!(window.sees(), Seen::Waiting);
    drop(lock);
    assert_eq!(window.sees(), Seen::Question(3));
}

#[test]
fn a_reset_spares_an_attempt_that_is_open() {
    let desk = desk();
    let mut window = Window::open(&desk);
    assert_eq!([window.sees(), window.types("6").sees()], [Seen::Question(1), Seen::Question(2)]);
    desk.run("progress reset --yes").says("open just now: 1");
    drop(window);
    desk.run(QUIZ).says("Question 2 of");
}

#[test]
fn the_count_of_attempts_survives_a_reset_and_the_stored_sheet_does_not() {
    let desk = desk();
    desk.feed(QUIZ, "1\n".repeat(QUESTIONS));
    desk.feed(QUIZ, "1\n");
    desk.run("progress reset --yes").exits(0);
    desk.run("sheet w --student 7").refuses("No sheet of student 7");
    desk.feed(QUIZ, "2\n".repeat(QUESTIONS)).says("Question 1 of");
    assert_eq!(sheet(&desk, "w-7-2.json")["attempt"], 3);
}

#[test]
fn a_deleted_sheet_is_written_again_and_replaces_no_other_file() {
    let desk = desk();
    desk.run("sheet w --student a7").refuses("No sheet");
    assert!(!desk.path("home").exists());
    desk.feed("quiz h.json --student A7 --name 李明", "1\n".repeat(QUESTIONS));
    let original = desk.read("w-A7.json");
    std::fs::remove_file(desk.path("w-A7.json")).unwrap();
    for set in ["w", "h.json"] {
        desk.run(&format!("sheet {set} --student Ａ７")).exits(0).says("is w-A7.json");
        assert_eq!(desk.read("w-A7.json"), original);
    }
    desk.write("notes.txt", "mine");
    desk.run("sheet w --student a7 --out notes.txt").refuses("--force");
    assert_eq!(desk.read("notes.txt"), "mine");
    desk.run("sheet w --student a7 --out notes.txt --force").exits(0);
    assert_eq!(desk.read("notes.txt"), original);
    desk.run("sheet w --student a7 --attempt 2").refuses("attempt 2");
    desk.run("sheet w --student a8").refuses("No sheet");
}

#[test]
fn an_export_replaces_only_an_export_that_it_holds_all_of() {
    let desk = desk();
    for answer in ["0123\n", "0003\n"] {
        desk.feed("quiz homework", answer);
        desk.run("progress export backup.json").exits(0);
    }
    let (backup, handout) = (desk.read("backup.json"), desk.read("h.json"));
    desk.run("progress export h.json").refuses("--force");
    desk.run("progress reset --yes");
    desk.feed("quiz homework", "0123\n0003\n0111232\n");
    desk.run("progress export backup.json").refuses("not recorded here (2)");
    std::fs::remove_dir_all(desk.path("home")).unwrap();
    desk.run("progress export --out backup.json").refuses("not recorded here (2)");
    assert_eq!([desk.read("backup.json"), desk.read("h.json")], [backup, handout]);
    desk.run("progress export backup.json --force").exits(0).says("Answers: 0");
}

#[test]
fn seeded_practice_does_not_depend_on_the_record() {
    let (newcomer, veteran) = (Desk::new(), Desk::new());
    veteran.feed("quiz homework", "0111\n0111\n");
    let asked = |desk: &Desk| {
        let printed = desk.feed("practice --seed 5 --count 4", "\n\n\n").exits(0).out;
        assert!(printed.contains("Question 4 of 4"));
        printed
    };
    assert_eq!(asked(&newcomer), asked(&veteran));
}

#[test]
fn a_chosen_option_is_followed_when_a_corrected_handout_moves_it() {
    let desk = Desk::new();
    let set = |options: [&str; 3]| {
        let choice =
            serde_json::json!({"id": "q1", "kind": "choice", "prompt": "?", "options": options});
        let table = serde_json::json!({"id": "q2", "kind": "table", "pattern": "ab"});
        serde_json::json!({"format": 1, "id": "w", "handout": true, "questions": [choice, table]})
            .to_string()
    };
    desk.write("w.json", set(["pattern", "text", "both"]));
    desk.feed("quiz w.json --student 1", "B\n").exits(0);
    desk.write("w.json", set(["text", "pattern", "both"]));
    desk.feed("quiz w.json --student 1", "0 1\n").exits(0);
    let sheet: serde_json::Value = serde_json::from_str(&desk.read("w-1.json")).unwrap();
    assert_eq!(sheet["answers"], serde_json::json!({"q1": "A", "q2": "0 1"}));
}
