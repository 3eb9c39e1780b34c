//! The app in a pseudo-terminal.

use crate::measure::{BINARY, Bench, in_turns, median, milliseconds, peak_memory};
use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};
use serde_json::json;
use std::io::{Read, Write};
use std::time::Duration;

pub const BARE: &str = "--bare-ratatui";
const RIGHT: &str = "\x1b[C";
const LEFT: &str = "\x1b[D";

/// The baseline: take over the terminal, draw one box, and wait.
pub fn bare_ratatui() -> std::process::ExitCode {
    ratatui::init()
        .draw(|frame| {
            frame.render_widget(
                ratatui::widgets::Block::bordered().title_bottom("help"),
                frame.area(),
            )
        })
        .unwrap();
    drop(crossterm::event::read());
    std::process::ExitCode::SUCCESS
}

struct Session {
    _master: Box<dyn MasterPty + Send>,
    child: Box<dyn Child + Send + Sync>,
    keyboard: Box<dyn Write + Send>,
    output: Box<dyn Read + Send>,
    parser: vt100::Parser,
    /// From starting the program until its last row was drawn.
    first_frame: f64,
}

impl Session {
    fn open(bench: &Bench, program: &str, arguments: &[&str], home: &str) -> Session {
        let pair = native_pty_system()
            .openpty(PtySize { rows: 24, cols: 80, ..PtySize::default() })
            .unwrap();
        // A shell waits in the terminal, so that setting the terminal up is not timed.
        let mut command = CommandBuilder::new("sh");
        command.args(
            ["-c", "echo ready; read line; exec \"$@\"", "sh", program].iter().chain(arguments),
        );
        command.cwd(bench.path(""));
        command.env("STRTUTOR_HOME", bench.path(home));
        command.env("LANGUAGE", "en");
        let (output, keyboard) =
            (pair.master.try_clone_reader().unwrap(), pair.master.take_writer().unwrap());
        let parser = vt100::Parser::new(24, 80, 0);
        let child = pair.slave.spawn_command(command).unwrap();
        let mut session =
            Session { _master: pair.master, child, keyboard, output, parser, first_frame: 0.0 };
        session.press("", "ready");
        session.first_frame = session.press("\n", "help");
        session
    }

    /// The time until some text is on the screen.
    fn press(&mut self, keys: &str, text: &str) -> f64 {
        milliseconds(|| {
            self.keyboard.write_all(keys.as_bytes()).unwrap();
            let mut buffer = [0; 16384];
            while !self.parser.screen().contents().contains(text) {
                let count = self.output.read(&mut buffer).unwrap();
                assert!(count > 0, "{}", self.parser.screen().contents());
                self.parser.process(&buffer[..count]);
            }
        })
    }

    fn memory(&self) -> f64 {
        peak_memory(self.child.process_id().unwrap()).unwrap()
    }

    /// The time that all of its threads have spent on a processor.
    fn busy_milliseconds(&self) -> f64 {
        let threads =
            std::fs::read_dir(format!("/proc/{}/task", self.child.process_id().unwrap())).unwrap();
        let busy = |thread: std::fs::DirEntry| {
            std::fs::read_to_string(thread.path().join("schedstat")).unwrap()
        };
        threads
            .map(|thread| {
                busy(thread.unwrap()).split(' ').next().unwrap().parse::<f64>().unwrap() / 1e6
            })
            .sum()
    }

    /// The mean time of a step, over some steps forward and as many back.
    fn walk(&mut self, from: u64, steps: u64) -> f64 {
        let there = (1..=steps).map(|step| (RIGHT, from + step));
        let back = (0..steps).rev().map(|step| (LEFT, from + step));
        there.chain(back).map(|(key, step)| self.press(key, &format!("step {step}:"))).sum::<f64>()
            / (2 * steps) as f64
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        drop((self.child.kill(), self.child.wait()));
    }
}

pub fn first_frame(bench: &mut Bench) {
    let answer = |number: i64| {
        json!({"id": format!("{number:032}/q"), "at": jiff::Timestamp::from_second(1_700_000_000 + 600 * number).unwrap(),
               "question": format!("practice/next-{}", number % 10), "skill": "next", "typed": "0 1 1 2", "share": number % 2, "mistake": null})
    };
    bench.write(
        "log.json",
        json!({"format": 1, "progress": (0..100_000).map(answer).collect::<Vec<_>>()}).to_string(),
    );
    bench.output(BINARY, &["progress", "import", "log.json"]);
    let bare = std::env::current_exe().unwrap().into_os_string().into_string().unwrap();
    for (what, home) in
        [("First frame", "fresh"), ("First frame, 100,000 answers in the history", "history")]
    {
        let open = |program, arguments| Session::open(bench, program, arguments, home).first_frame;
        let times = in_turns(31, || open(BINARY, &[]), || open(&bare, &[BARE]));
        bench.ratio(what, times, 3.0);
    }
    let mut session = Session::open(bench, BINARY, &[], "history");
    for text in [
        "Chunk chain",
        "KMP with next",
        "Building next",
        "Line table",
        "Homework",
        "100000 answered",
    ] {
        session.press("\t", text);
    }
    std::thread::sleep(Duration::from_millis(200));
    let before = session.busy_milliseconds();
    std::thread::sleep(Duration::from_secs(2));
    bench.amount("Memory after every pane, with that history (MiB)", session.memory(), 15.0);
    bench.amount(
        "Processor time in 2 idle seconds (ms)",
        session.busy_milliseconds() - before,
        0.0,
    );
}

pub fn stepping(bench: &mut Bench) {
    let [mut long, mut short] = [(1_000_000, 1_000_000), (100, 40)].map(|(length, step)| {
        bench.write("text.txt", "abaabcabab".repeat(length / 10));
        let mut session =
            Session::open(bench, BINARY, &["step", "--file", "text.txt", "abaabcac"], "fresh");
        session.press("", "whole run");
        session.press(&format!("g{step}\r"), &format!("step {step}:"));
        session
    });
    let times = in_turns(15, || long.walk(1_000_000, 60), || short.walk(40, 60));
    bench.ratio("A step in 1,000,000 characters, against in 100", times, 2.0);
    bench.amount("Memory for those 1,000,000 characters (MiB)", long.memory(), 50.0);

    bench.write("zeros.txt", "0".repeat(1_000_000));
    let pattern = "0".repeat(9_999) + "1";
    let mut worst = Session::open(
        bench,
        BINARY,
        &["step", "--file", "zeros.txt", &pattern, "--algorithm", "brute"],
        "fresh",
    );
    let delays = (0..21).map(|_| {
        worst.press("\x1b[F", ": pass");
        worst.press("\x1b[H", "at the start")
    });
    bench.amount("A key during the worst brute-force case (ms)", median(delays.collect()), 50.0);
}
