//! The SQLite file. Nothing is written to one that is damaged, newer, or not ours.

use crate::files;
use crate::messages::{Prose, progress as say};
use crate::text::printable;
use jiff::Timestamp;
use rusqlite::{
    Connection, ErrorCode, OptionalExtension, Transaction, TransactionBehavior, params,
};
use serde::{Deserialize, Serialize};
use std::path::{Path, PathBuf};
use std::time::Duration;

pub const FILE: &str = "progress.db";
const VERSION: i64 = 1;
/// How long to wait for another copy of the tutor to finish writing.
const PATIENCE: Duration = Duration::from_secs(5);

const SCHEMA: &str = "
    CREATE TABLE answers (
        id TEXT PRIMARY KEY, at INTEGER NOT NULL, question TEXT NOT NULL, skill TEXT NOT NULL,
        typed TEXT NOT NULL, share REAL, mistake TEXT
    );
    CREATE INDEX answers_by_question ON answers (question);
    CREATE TABLE attempts (key TEXT PRIMARY KEY, source TEXT, state TEXT NOT NULL);
    CREATE TABLE responses (
        attempt TEXT NOT NULL, question TEXT NOT NULL, state TEXT NOT NULL,
        PRIMARY KEY (attempt, question)
    );
    PRAGMA user_version = 1;";

/// One answer in the log.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Logged {
    /// The same on every machine that has the answer, which is what lets logs merge.
    pub id: String,
    pub at: Timestamp,
    /// `set/question`, by their ids: rewording a question keeps its history.
    pub question: String,
    pub skill: String,
    pub typed: String,
    /// The share that was right. `None` while the mark is withheld, or if there is none.
    pub share: Option<f64>,
    pub mistake: Option<String>,
}

/// An unfinished attempt. What the states hold is the business of whoever saves them.
#[derive(Clone, Debug, Default)]
pub struct SavedAttempt {
    /// The set's JSON, if it exists nowhere else.
    pub source: Option<String>,
    pub state: String,
    /// By question id.
    pub responses: Vec<(String, String)>,
}

pub struct Database {
    connection: Connection,
    path: PathBuf,
}

fn cause(error: &rusqlite::Error) -> Prose {
    match error.sqlite_error_code() {
        Some(ErrorCode::ReadOnly | ErrorCode::CannotOpen | ErrorCode::PermissionDenied) => {
            say::unwritable()
        }
        Some(ErrorCode::DiskFull) => crate::messages::files::disk_full(),
        Some(ErrorCode::DatabaseBusy | ErrorCode::DatabaseLocked) => say::busy(),
        Some(ErrorCode::SystemIoFailure) => say::disk_failed(printable(&error.to_string())),
        _ => say::damaged(),
    }
}

impl Database {
    pub fn open(folder: &Path) -> Result<Database, Prose> {
        std::fs::create_dir_all(folder).map_err(|_| files::about(folder, say::unwritable()))?;
        let path = folder.join(FILE);
        // SQLite takes a file of one byte for an empty one, and would write over it.
        if path.metadata().is_ok_and(|file| file.is_file() && (1..512).contains(&file.len())) {
            return Err(files::about(&path, say::damaged()));
        }
        let connection =
            Connection::open(&path).map_err(|error| files::about(&path, cause(&error)))?;
        let mut database = Database { connection, path };
        let (version, is_sound) = database.read(|connection| {
            connection.busy_timeout(PATIENCE)?;
            let verdict: String =
                connection.query_row("PRAGMA quick_check(1)", [], |row| row.get(0))?;
            Ok((version(connection)?, verdict == "ok"))
        })?;
        match version {
            Some(newer) if newer > VERSION => {
                return Err(files::about(&database.path, say::newer(newer, VERSION)));
            }
            Some(VERSION) if is_sound => {}
            // Another copy may have got there first.
            None => database.write(|tx| {
                if self::version(tx)?.is_none() { tx.execute_batch(SCHEMA) } else { Ok(()) }
            })?,
            Some(_) => return Err(files::about(&database.path, say::damaged())),
        }
        Ok(database)
    }

    /// The database if there is one. Looking does not create it.
    pub fn existing(folder: &Path) -> Result<Option<Database>, Prose> {
        folder.join(FILE).exists().then(|| Database::open(folder)).transpose()
    }

    fn read<T>(&self, query: impl FnOnce(&Connection) -> rusqlite::Result<T>) -> Result<T, Prose> {
        query(&self.connection).map_err(|error| files::about(&self.path, cause(&error)))
    }

    fn write<T>(
        &mut self,
        change: impl FnOnce(&Transaction) -> rusqlite::Result<T>,
    ) -> Result<T, Prose> {
        let commit = |tx: Transaction| change(&tx).and_then(|result| tx.commit().map(|()| result));
        let result = self
            .connection
            .transaction_with_behavior(TransactionBehavior::Immediate)
            .and_then(commit);
        result.map_err(|error| files::about(&self.path, cause(&error)))
    }

    /// Shows `each` every answer, oldest first.
    pub fn replay(&self, mut each: impl FnMut(Logged)) -> Result<(), Prose> {
        self.read(|connection| {
            let sql = "SELECT id, at, question, skill, typed, share, mistake FROM answers ORDER BY at, rowid";
            let mut query = connection.prepare(sql)?;
            let mut rows = query.query([])?;
            while let Some(row) = rows.next()? {
                let at = Timestamp::from_millisecond(row.get(1)?).unwrap_or_default();
                let (id, question, skill, typed) = (row.get(0)?, row.get(2)?, row.get(3)?, row.get(4)?);
                each(Logged { id, at, question, skill, typed, share: row.get(5)?, mistake: row.get(6)? });
            }
            Ok(())
        })
    }

    /// The questions with this prefix that have ever been answered correctly.
    pub fn solved(&self, prefix: &str) -> Result<Vec<String>, Prose> {
        self.read(|connection| {
            let sql = "SELECT DISTINCT question FROM answers WHERE question >= ?1 AND question < ?1 || char(1114111) AND share = 1";
            connection.prepare(sql)?.query_map([prefix], |row| row.get(0))?.collect()
        })
    }

    pub fn attempt(&self, key: &str) -> Result<Option<SavedAttempt>, Prose> {
        self.read(|connection| {
            let mut query =
                connection.prepare("SELECT question, state FROM responses WHERE attempt = ?")?;
            let responses = query
                .query_map([key], |row| Ok((row.get(0)?, row.get(1)?)))?
                .collect::<Result<_, _>>()?;
            let saved = |row: &rusqlite::Row| {
                Ok(SavedAttempt { source: row.get(0)?, state: row.get(1)?, responses })
            };
            connection
                .query_row("SELECT source, state FROM attempts WHERE key = ?", [key], saved)
                .optional()
        })
    }

    /// Commits answers together with the changed parts of their attempt, or with its removal.
    pub fn commit(
        &mut self,
        key: Option<&str>,
        attempt: Option<&SavedAttempt>,
        answers: &[Logged],
    ) -> Result<(), Prose> {
        self.write(|tx| {
            match (key, attempt) {
                (Some(key), Some(SavedAttempt { source, state, responses })) => {
                    let sql = "INSERT INTO attempts VALUES (?1, ?2, ?3) ON CONFLICT DO UPDATE SET state = ?3";
                    tx.execute(sql, params![key, source, state])?;
                    for (question, state) in responses {
                        tx.execute("REPLACE INTO responses VALUES (?, ?, ?)", [key, question, state])?;
                    }
                }
                (Some(key), None) => {
                    tx.execute("DELETE FROM attempts WHERE key = ?", [key])?;
                    tx.execute("DELETE FROM responses WHERE attempt = ?", [key])?;
                }
                (None, _) => {}
            }
            insert(tx, answers, "TRUE").map(drop)
        })
    }

    /// Adds the answers that are new, or that have since got a mark. Says how many those were.
    pub fn merge(&mut self, answers: &[Logged]) -> Result<usize, Prose> {
        self.write(|tx| insert(tx, answers, "share IS NULL AND ?6 IS NOT NULL"))
    }

    pub fn reset(&mut self) -> Result<(), Prose> {
        self.write(|tx| {
            tx.execute_batch("DELETE FROM answers; DELETE FROM attempts; DELETE FROM responses;")
        })
    }
}

/// `None` for a database with nothing in it.
fn version(connection: &Connection) -> rusqlite::Result<Option<i64>> {
    let sql = "SELECT user_version, (SELECT count(*) FROM sqlite_schema) FROM pragma_user_version";
    let (version, objects): (i64, i64) =
        connection.query_row(sql, [], |row| Ok((row.get(0)?, row.get(1)?)))?;
    Ok((version != 0 || objects > 0).then_some(version))
}

/// An answer that is already there is replaced where the condition holds.
fn insert(
    tx: &Transaction,
    answers: &[Logged],
    condition: &'static str,
) -> rusqlite::Result<usize> {
    let mut insert = tx.prepare(&format!(
        "INSERT INTO answers VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)
         ON CONFLICT DO UPDATE SET at = ?2, typed = ?5, share = ?6, mistake = ?7 WHERE {condition}"
    ))?;
    let each = answers.iter().map(|Logged { id, at, question, skill, typed, share, mistake }| {
        insert.execute(params![id, at.as_millisecond(), question, skill, typed, share, mistake])
    });
    each.sum()
}
