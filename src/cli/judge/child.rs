//! Running a program once, with limits on its time and its output.

use std::ffi::OsString;
use std::io::{self, Read, Write};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, mpsc};
use std::time::{Duration, Instant};

pub const TIME_LIMIT: Duration = Duration::from_secs(5);
pub const OUTPUT_LIMIT: usize = 64 * 1024;

pub enum End {
    Exited(ExitStatus),
    TimedOut,
    Flooded,
    /// The judge itself was told to stop.
    Interrupted,
}

pub struct Ran {
    pub end: End,
    pub output: Vec<u8>,
    pub errors: Vec<u8>,
}

pub struct Runner {
    interrupted: Arc<AtomicBool>,
}

impl Runner {
    pub fn new() -> io::Result<Runner> {
        let interrupted = Arc::new(AtomicBool::new(false));
        platform::watch_signals(&interrupted)?;
        Ok(Runner { interrupted })
    }

    pub fn run(&self, command: &[OsString], input: &str) -> io::Result<Ran> {
        let mut builder = Command::new(&command[0]);
        builder
            .args(&command[1..])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        let mut child = platform::spawn(&mut builder)?;
        let deadline = Instant::now() + TIME_LIMIT;
        // The input is far smaller than a pipe, so this cannot block; a program need not read it.
        drop(child.stdin.take().map(|mut stdin| stdin.write_all(input.as_bytes())));
        let (output, errors) =
            (capture(child.stdout.take(), false), capture(child.stderr.take(), true));

        let (mut captured, mut pause) = (None, Duration::from_micros(100));
        let end = loop {
            captured = captured.or(output.try_recv().ok());
            if self.interrupted.load(Ordering::Relaxed) {
                break End::Interrupted;
            } else if captured.as_ref().is_some_and(|bytes: &Vec<u8>| bytes.len() > OUTPUT_LIMIT) {
                break End::Flooded;
            } else if let Some(status) = child.try_wait()? {
                break End::Exited(status);
            } else if Instant::now() > deadline {
                break End::TimedOut;
            }
            std::thread::sleep(pause);
            pause = (pause * 5 / 4).min(Duration::from_millis(10));
        };
        platform::kill(&mut child);
        drop(child.wait());
        // Something that the program started may still hold a pipe open.
        let rest = |pipe: mpsc::Receiver<Vec<u8>>| {
            pipe.recv_timeout(Duration::from_secs(1)).unwrap_or_default()
        };
        let output = captured.unwrap_or_else(|| rest(output));
        Ok(Ran {
            end: if output.len() > OUTPUT_LIMIT { End::Flooded } else { end },
            output,
            errors: rest(errors),
        })
    }
}

/// Reads a pipe up to just past the limit. One that `drains` is then read on, so that a program
/// with much to say on stderr is not held up.
fn capture(pipe: Option<impl Read + Send + 'static>, drains: bool) -> mpsc::Receiver<Vec<u8>> {
    let (sender, receiver) = mpsc::channel();
    std::thread::spawn(move || {
        let (mut pipe, mut bytes) = (pipe?, Vec::new());
        drop((&mut pipe).take(OUTPUT_LIMIT as u64 + 1).read_to_end(&mut bytes));
        sender.send(bytes).ok()?;
        drains.then(|| io::copy(&mut pipe, &mut io::sink()))
    });
    receiver
}

/// The program gets a process group of its own, so that whatever it starts ends with it.
#[cfg(unix)]
mod platform {
    use super::*;
    use rustix::process::{Pid, Signal, kill_process_group};
    use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};
    use std::os::unix::process::CommandExt;

    /// Ctrl-C no longer reaches the program, so the judge has to pass it on.
    pub fn watch_signals(flag: &Arc<AtomicBool>) -> io::Result<()> {
        [SIGHUP, SIGINT, SIGTERM]
            .into_iter()
            .try_for_each(|signal| signal_hook::flag::register(signal, flag.clone()).map(drop))
    }

    pub fn spawn(command: &mut Command) -> io::Result<Child> {
        command.process_group(0).spawn()
    }

    pub fn kill(child: &mut Child) {
        kill_process_group(Pid::from_child(child), Signal::KILL).ok();
    }
}

#[cfg(not(unix))]
mod platform {
    use super::*;

    pub fn watch_signals(_: &Arc<AtomicBool>) -> io::Result<()> {
        Ok(())
    }

    pub fn spawn(command: &mut Command) -> io::Result<Child> {
        command.spawn()
    }

    pub fn kill(child: &mut Child) {
        drop(child.kill());
    }
}
