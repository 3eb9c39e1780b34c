//! A scratch folder to run the binary in.

#![allow(clippy::unwrap_used)]
#![allow(dead_code, reason = "each test file compiles its own copy, and uses only a part")]

use serde_json::Value;
use std::path::PathBuf;

pub const BINARY: &str = env!("CARGO_BIN_EXE_strtutor");

pub struct Desk(tempfile::TempDir);

pub struct Ran {
    pub code: i32,
    pub out: String,
    pub err: String,
}

impl Ran {
    #[track_caller]
    pub fn exits(self, code: i32) -> Ran {
        assert_eq!(self.code, code, "{}{}", self.out, self.err);
        self
    }

    #[track_caller]
    pub fn says(self, text: &str) -> Ran {
        assert!(
            self.out.contains(text) || self.err.contains(text),
            "no {text:?} in\n{}{}",
            self.out,
            self.err
        );
        self
    }

    /// Bad usage or input: the cause is on stderr.
    #[track_caller]
    pub fn refuses(self, cause: &str) {
        let ran = self.exits(2);
        assert!(ran.err.contains(cause), "no {cause:?} in\n{}", ran.err);
    }

    #[track_caller]
    pub fn json(self) -> Value {
        serde_json::from_str(&self.out).unwrap_or_else(|_| panic!("{}{}", self.out, self.err))
    }
}

impl Desk {
    pub fn new() -> Desk {
        Desk(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), contents).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    /// Holds the database as another program would, until the connection is dropped. `how` is
    /// `EXCLUSIVE`, which stops readers too, or `IMMEDIATE`.
    pub fn lock_database(&self, how: &str) -> rusqlite::Connection {
        let connection = rusqlite::Connection::open(self.path("home/progress.db")).unwrap();
        connection.busy_timeout(std::time::Duration::from_secs(60)).unwrap();
        connection.execute_batch(&format!("BEGIN {how}")).unwrap();
        connection
    }

    /// The variables that keep a run to this folder, and in English.
    pub fn environment(&self) -> [(&'static str, PathBuf); 2] {
        [("STRTUTOR_HOME", self.path("home")), ("LANGUAGE", "en".into())]
    }

    /// Arguments with blanks between them; `~` is a blank inside one.
    pub fn run(&self, arguments: &str) -> Ran {
        self.feed(arguments, "")
    }

    pub fn feed(&self, arguments: &str, input: impl AsRef<[u8]>) -> Ran {
        self.start(BINARY, arguments.split_whitespace().map(|word| word.replace('~', " ")), input)
    }

    pub fn start(
        &self,
        program: &str,
        arguments: impl IntoIterator<Item = String>,
        input: impl AsRef<[u8]>,
    ) -> Ran {
        let mut command = assert_cmd::Command::new(program);
        let output = command
            .args(arguments)
            .current_dir(self.path(""))
            .envs(self.environment())
            .write_stdin(input.as_ref())
            .output()
            .unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Ran {
            code: output.status.code().unwrap_or(-1),
            out: text(output.stdout),
            err: text(output.stderr),
        }
    }

    /// A shell command, in which `strtutor` is the binary.
    pub fn shell(&self, command: &str, input: &str) -> Ran {
        self.start(
            "sh",
            ["-c".into(), format!("strtutor() {{ '{BINARY}' \"$@\"; }}; {command}")],
            input,
        )
    }
}
