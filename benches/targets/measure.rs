//! A scratch folder, timing, and the table of results.

use std::path::PathBuf;
use std::process::{Command, ExitCode, ExitStatus, Stdio};
use std::time::{Duration, Instant};

pub const BINARY: &str = env!("CARGO_BIN_EXE_strtutor");

pub struct Bench {
    folder: tempfile::TempDir,
    misses: usize,
}

pub fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

pub fn milliseconds(work: impl FnOnce()) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64() * 1000.0
}

/// The medians of two measurements that take turns, so that a busy moment hits both.
pub fn in_turns(
    rounds: usize,
    mut ours: impl FnMut() -> f64,
    mut baseline: impl FnMut() -> f64,
) -> (f64, f64) {
    let (ours, baseline) = (0..rounds).map(|_| (ours(), baseline())).unzip();
    (median(ours), median(baseline))
}

/// The most that a running process has had resident, in MiB.
pub fn peak_memory(pid: u32) -> Option<f64> {
    let status = std::fs::read_to_string(format!("/proc/{pid}/status")).ok()?;
    let kibibytes = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(kibibytes.trim().trim_end_matches(" kB").parse::<f64>().ok()? / 1024.0)
}

/// `grade` exits with 1 when it lists problems, such as the unreadable answers of a made-up class.
fn has_finished(status: ExitStatus, arguments: &[&str]) -> bool {
    status.success() || (arguments.first() == Some(&"grade") && status.code() == Some(1))
}

impl Bench {
    pub fn new() -> Bench {
        println!("{:<52} {:>9} {:>9} {:>8} {:>7}", "", "ours", "baseline", "result", "target");
        Bench { folder: tempfile::tempdir().unwrap(), misses: 0 }
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), contents).unwrap();
    }

    pub fn command(&self, program: &str, arguments: &[&str]) -> Command {
        let mut command = Command::new(program);
        command
            .args(arguments)
            .current_dir(self.path(""))
            .env("STRTUTOR_HOME", self.path("history"))
            .stdin(Stdio::null());
        command
    }

    pub fn output(&self, program: &str, arguments: &[&str]) -> String {
        let output = self.command(program, arguments).output().unwrap();
        assert!(has_finished(output.status, arguments), "{program} {arguments:?}: {output:?}");
        String::from_utf8(output.stdout).unwrap()
    }

    pub fn time(&self, program: &str, arguments: &[&str]) -> f64 {
        milliseconds(|| drop(self.output(program, arguments)))
    }

    /// The most memory that a run of the program takes, in MiB.
    pub fn peak(&self, arguments: &[&str]) -> f64 {
        let mut child = self.command(BINARY, arguments).stdout(Stdio::null()).spawn().unwrap();
        let sample = || {
            std::thread::sleep(Duration::from_millis(2));
            peak_memory(child.id())
        };
        let peak = std::iter::from_fn(sample).last().unwrap();
        assert!(has_finished(child.wait().unwrap(), arguments), "{arguments:?}");
        peak
    }

    pub fn ratio(&mut self, what: &str, (ours, baseline): (f64, f64), most: f64) {
        self.row(
            what,
            &format!("{ours:.2} ms"),
            &format!("{baseline:.2} ms"),
            ours / baseline,
            most,
        );
    }

    pub fn amount(&mut self, what: &str, amount: f64, most: f64) {
        self.row(what, "", "", amount, most);
    }

    fn row(&mut self, what: &str, ours: &str, baseline: &str, result: f64, most: f64) {
        self.misses += usize::from(result > most);
        println!(
            "{what:<52} {ours:>9} {baseline:>9} {result:>8.2} {most:>7} {}",
            if result > most { "MISSED" } else { "" }
        );
    }

    pub fn verdict(self) -> ExitCode {
        if self.misses == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE }
    }
}
