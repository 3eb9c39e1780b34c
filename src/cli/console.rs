//! Standard output and error. `println!` would panic on a closed pipe.

use crate::explain::Voice;
use crate::explain::figure::columns;
use crate::files;
use crate::messages::{Prose, files::cannot_write};
use serde::Serialize;
use std::io::{self, BufWriter, IsTerminal, Stdout, Write};

/// The width of a drawing when the output is not a terminal.
const USUAL_WIDTH: usize = 100;

pub struct Console {
    pub voice: Voice,
    out: BufWriter<Stdout>,
    failure: Option<io::Error>,
}

impl Console {
    pub fn new(voice: Voice) -> Console {
        Console { voice, out: BufWriter::new(io::stdout()), failure: None }
    }

    pub fn width(&self) -> usize {
        let size = io::stdout().is_terminal().then(crossterm::terminal::size).and_then(Result::ok);
        size.map_or(USUAL_WIDTH, |(width, _)| usize::from(width).max(40) - 1)
    }

    /// Writes nothing more once a write has failed.
    pub fn write(&mut self, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) {
        if self.failure.is_none() {
            self.failure = write(&mut self.out).err();
        }
    }

    /// Text that is already safe to print.
    pub fn line(&mut self, text: &str) {
        self.write(|out| writeln!(out, "{text}"));
    }

    pub fn say(&mut self, prose: &Prose) {
        if !prose.is_empty() {
            self.line(&self.voice.say(prose));
        }
    }

    pub fn table(&mut self, rows: impl IntoIterator<Item = Vec<Prose>>) {
        let cell = |prose: &Prose| self.voice.plain(prose.get(self.voice.lang));
        let rows: Vec<Vec<String>> =
            rows.into_iter().map(|row| row.iter().map(cell).collect()).collect();
        columns(&rows).iter().for_each(|line| self.line(line));
    }

    pub fn json(&mut self, value: &impl Serialize) {
        self.write(|out| {
            serde_json::to_writer(&mut *out, value)
                .map_err(io::Error::from)
                .and_then(|()| writeln!(out))
        });
    }

    pub fn flush(&mut self) {
        self.write(|out| out.flush());
    }

    pub fn warn(&mut self, prose: &Prose) {
        self.flush();
        drop(writeln!(io::stderr(), "{}", self.voice.say(prose)));
    }

    /// A reader that has gone away is no error. A full disk is.
    pub fn finish(&mut self) -> Result<(), Prose> {
        self.flush();
        let failure =
            self.failure.as_ref().filter(|error| error.kind() != io::ErrorKind::BrokenPipe);
        failure.map_or(Ok(()), |error| Err(cannot_write("stdout", files::cause(error))))
    }
}
