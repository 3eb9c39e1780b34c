//! The SQLite file: opening it, bringing it up to date, and its transactions. Nothing is written to
//! one that is damaged, newer, or not ours.

use super::answers::Scope;
use super::{
    AttemptHeading, Change, LessonPlace, Logged, Merged, Ownership, Records, SavedAttempt,
    StoreError, Subject, WorkedSteps, answers, attempts, learning, spool,
};
use crate::quiz::skills::{SKILLS, Skill, wider};
use jiff::Timestamp;
use rusqlite::{Connection, Transaction, TransactionBehavior};
use std::path::{Path, PathBuf};
use std::time::Duration;

pub const FILE: &str = "progress.db";
const CACHE_KIB: i64 = 128;

/// Each takes the schema from one version to the next, and the version is how many have been run.
/// Add to the end, and never edit one that has been released.
pub(super) const MIGRATIONS: &[&str] = &[
    include_str!("migrations/1-answers.sql"),
    include_str!("migrations/2-attempts.sql"),
    include_str!("migrations/3-coming-back.sql"),
];

/// How long a command waits for another program to let go of the database.
pub const LONGEST_WAIT: Duration = Duration::from_secs(15);

pub struct Database {
    connection: Connection,
    folder: PathBuf,
}

/// The right to work on a subject, and what is stored about it.
pub struct Lookup {
    pub ownership: Ownership,
    /// The latest first.
    pub unfinished: Vec<SavedAttempt>,
    /// How many attempts the student has ever begun, these among them.
    pub starts: u32,
    /// The database, to name in an error.
    pub path: PathBuf,
}

/// What stops a transaction.
enum Failure {
    Sql(rusqlite::Error),
    Store(StoreError),
}

impl From<rusqlite::Error> for Failure {
    fn from(error: rusqlite::Error) -> Failure {
        Failure::Sql(error)
    }
}

impl From<StoreError> for Failure {
    fn from(error: StoreError) -> Failure {
        Failure::Store(error)
    }
}

impl Failure {
    fn in_folder(self, folder: &Path) -> StoreError {
        match self {
            Failure::Sql(error) => StoreError::of_database(&folder.join(FILE), &error),
            Failure::Store(error) => error,
        }
    }
}

impl Database {
    /// Creates it if need be. Any use of it waits up to `wait` for another program to let go.
    pub fn open(folder: &Path, wait: Duration) -> Result<Database, StoreError> {
        std::fs::create_dir_all(folder).map_err(|error| StoreError::of_file(folder, &error))?;
        let path = folder.join(FILE);
        // SQLite takes a file of one byte for an empty one, and would write over it.
        if path.metadata().is_ok_and(|file| file.is_file() && (1..512).contains(&file.len())) {
            return Err(StoreError::Damaged(path));
        }
        let connect = || -> Result<(Connection, usize), Failure> {
            let connection = Connection::open(&path)?;
            connection.busy_timeout(wait)?;
            let version = version(&connection, folder)?;
            // The log is only ever read from end to end, so a large cache would just hold memory.
            connection.pragma_update(None, "cache_size", -CACHE_KIB)?;
            let verdict: String =
                connection.query_row("PRAGMA quick_check(1)", [], |row| row.get(0))?;
            if verdict != "ok" {
                return Err(StoreError::Damaged(path.clone()).into());
            }
            Ok((connection, version))
        };
        let (connection, version) = connect().map_err(|failure| failure.in_folder(folder))?;
        let mut database = Database { connection, folder: folder.to_owned() };
        match database.catch_up() {
            // The log of an older schema can still be shown, and exported to a better disk.
            Err(
                StoreError::Unwritable(_) | StoreError::DiskFull(_) | StoreError::DiskFailed { .. },
            ) if version > 0 => Ok(database),
            caught_up => caught_up.map(|()| database),
        }
    }

    /// As [`Database::open`], but looking does not create it.
    pub fn existing(folder: &Path) -> Result<Database, StoreError> {
        let path = folder.join(FILE);
        match path.try_exists() {
            Ok(true) => Database::open(folder, LONGEST_WAIT),
            Err(error) if error.kind() != std::io::ErrorKind::NotADirectory => {
                Err(StoreError::of_file(&path, &error))
            }
            _ => Err(StoreError::Absent(path)),
        }
    }

    /// Runs any migrations and applies the spool. With neither to do, it writes nothing.
    fn catch_up(&mut self) -> Result<(), StoreError> {
        if !self.is_current()? || !spool::waiting(&self.folder)?.is_empty() {
            self.write(|_| Ok(()))?;
        }
        Ok(())
    }

    /// The query sees one state of the database throughout.
    fn read<T>(
        &self,
        query: impl FnOnce(&Connection) -> rusqlite::Result<T>,
    ) -> Result<T, StoreError> {
        let result = self.connection.unchecked_transaction().and_then(|tx| query(&tx));
        result.map_err(|error| Failure::Sql(error).in_folder(&self.folder))
    }

    /// For what an older schema does not hold. One that could not be migrated has none of it.
    fn read_if_current<T: Default>(
        &self,
        query: impl FnOnce(&Connection) -> rusqlite::Result<T>,
    ) -> Result<T, StoreError> {
        if self.is_current()? { self.read(query) } else { Ok(T::default()) }
    }

    fn is_current(&self) -> Result<bool, StoreError> {
        let version = version(&self.connection, &self.folder);
        Ok(version.map_err(|failure| failure.in_folder(&self.folder))? == MIGRATIONS.len())
    }

    /// Migrations and the spool go first, in the same transaction, so nothing overtakes them.
    fn write<T>(
        &mut self,
        change: impl FnOnce(&Transaction) -> Result<T, Failure>,
    ) -> Result<T, StoreError> {
        let Database { connection, folder } = self;
        let transact = || {
            let tx = connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
            migrate(&tx, folder)?;
            let absorbed = absorb_spool(&tx, folder)?;
            let result = change(&tx)?;
            tx.commit()?;
            // One that stays behind is known by its name, and is not applied twice.
            absorbed.iter().for_each(|file| drop(std::fs::remove_file(file)));
            Ok(result)
        };
        transact().map_err(|failure: Failure| failure.in_folder(folder))
    }

    /// Shows `each` every answer that counts, oldest first. Those from before their skill was reset
    /// do not.
    pub fn replay(&self, each: impl FnMut(Logged)) -> Result<(), StoreError> {
        let scope = if self.is_current()? { Scope::Counted } else { Scope::OlderSchema };
        self.read(|connection| answers::replay(connection, scope, each))
    }

    /// As [`Database::replay`], with only the answers that the notebook can use.
    pub fn replay_detailed(&self, each: impl FnMut(Logged)) -> Result<(), StoreError> {
        self.read_if_current(|connection| answers::replay(connection, Scope::Detailed, each))
    }

    /// The questions with this prefix that have ever been answered correctly.
    pub fn solved(&self, prefix: &str) -> Result<Vec<String>, StoreError> {
        self.read(|connection| answers::solved(connection, prefix))
    }

    /// One for each lesson that has been opened, the latest first.
    pub fn lesson_places(&self) -> Result<Vec<LessonPlace>, StoreError> {
        self.read_if_current(learning::places)
    }

    /// Those that count, as for answers.
    pub fn worked_steps(&self) -> Result<Vec<WorkedSteps>, StoreError> {
        self.read_if_current(|connection| {
            let (mut walks, resets) =
                (learning::worked_steps(connection)?, learning::resets(connection)?);
            walks.retain(|walk| {
                resets.iter().all(|reset| reset.skill != walk.skill || reset.at < walk.at)
            });
            Ok(walks)
        })
    }

    pub fn finished_attempts(&self) -> Result<Vec<AttemptHeading>, StoreError> {
        self.read_if_current(|connection| attempts::headings(connection, "is_finished"))
    }

    pub fn unfinished_attempts(&self) -> Result<Vec<AttemptHeading>, StoreError> {
        self.read_if_current(|connection| attempts::headings(connection, "NOT is_finished"))
    }

    pub fn attempt(&self, id: &str) -> Result<Option<SavedAttempt>, StoreError> {
        self.read_if_current(|connection| attempts::with_id(connection, id))
    }

    /// Everything that an export carries, whether it counts or not.
    pub fn records(&self) -> Result<Records, StoreError> {
        let is_current = self.is_current()?;
        self.read(|connection| {
            let (mut answers, scope) =
                (Vec::new(), if is_current { Scope::All } else { Scope::OlderSchema });
            answers::replay(connection, scope, |answer| answers.push(answer))?;
            if !is_current {
                return Ok(Records { answers, ..Records::default() });
            }
            Ok(Records {
                answers,
                places: learning::places(connection)?,
                steps: learning::worked_steps(connection)?,
                resets: learning::resets(connection)?,
                attempts: attempts::finished(connection)?,
            })
        })
    }

    /// Takes the subject over, and only then reads, so that what is read cannot go stale.
    pub fn look_up(&mut self, subject: &Subject) -> Result<Lookup, StoreError> {
        let ownership = Ownership::take(&self.folder, subject)?;
        self.catch_up()?;
        self.read(|connection| {
            Ok(Lookup {
                ownership,
                unfinished: attempts::unfinished(connection, subject)?,
                starts: attempts::starts(connection, subject)?,
                path: self.folder.join(FILE),
            })
        })
    }

    pub fn unfinished_subjects(&mut self) -> Result<Vec<Subject>, StoreError> {
        self.catch_up()?;
        self.read(attempts::unfinished_subjects)
    }

    /// Each sheet that was handed in, the earliest first.
    pub fn sheets(&mut self, subject: &Subject) -> Result<Vec<String>, StoreError> {
        self.catch_up()?;
        self.read(|connection| attempts::sheets(connection, subject))
    }

    pub fn commit(&mut self, changes: &[Change]) -> Result<(), StoreError> {
        self.write(|tx| Ok(apply(tx, changes)?))
    }

    /// Adds the records that are new, or that have since gained something. Says how many those were.
    pub fn merge(&mut self, records: &Records) -> Result<Merged, StoreError> {
        self.write(|tx| {
            let others = learning::merge_places(tx, &records.places)?
                + learning::add_worked_steps(tx, &records.steps)?
                + learning::merge_resets(tx, &records.resets)?
                + attempts::merge(tx, &records.attempts)?;
            Ok(Merged { answers: answers::merge(tx, &records.answers)?, others })
        })
    }

    /// What was done in the skill until now stops counting. So does what was done in any narrower
    /// skill, since that counts towards it.
    pub fn reset_skill(&mut self, skill: &Skill, now: Timestamp) -> Result<(), StoreError> {
        let is_within = |id: &&str| *id == skill.id || wider(id) == Some(skill.id);
        let mut ids = SKILLS.iter().map(|skill| skill.id).filter(is_within);
        self.write(|tx| Ok(ids.try_for_each(|id| learning::save_reset(tx, id, now))?))
    }

    /// Deletes the whole record, but not the count of each student's attempts, nor an
    /// attempt that a window has open. Says how many were open.
    pub fn reset(&mut self) -> Result<usize, StoreError> {
        let folder = self.folder.clone();
        self.write(|tx| {
            let mut open = 0;
            for subject in attempts::unfinished_subjects(tx)? {
                match Ownership::take(&folder, &subject) {
                    Ok(_ownership) => attempts::delete_unfinished(tx, &subject)?,
                    Err(StoreError::InUse) => open += 1,
                    Err(error) => return Err(error.into()),
                }
            }
            attempts::delete_finished(tx)?;
            answers::delete_all(tx)?;
            learning::delete_all(tx)?;
            Ok(open)
        })
    }
}

/// How many migrations have been run. A schema that this program must not touch is an error.
fn version(connection: &Connection, folder: &Path) -> Result<usize, Failure> {
    let sql = "SELECT user_version, (SELECT count(*) FROM sqlite_schema) FROM pragma_user_version";
    let (version, objects): (i64, i64) =
        connection.query_row(sql, [], |row| Ok((row.get(0)?, row.get(1)?)))?;
    let (path, known) = (folder.join(FILE), MIGRATIONS.len());
    match usize::try_from(version) {
        Ok(version) if version > known => Err(StoreError::Newer { path, version, known }.into()),
        Ok(version) if version > 0 || objects == 0 => Ok(version),
        _ => Err(StoreError::Damaged(path).into()),
    }
}

fn migrate(tx: &Transaction, folder: &Path) -> Result<(), Failure> {
    for (migration, version) in MIGRATIONS.iter().zip(1_i64..).skip(version(tx, folder)?) {
        tx.execute_batch(migration)?;
        tx.pragma_update(None, "user_version", version)?;
    }
    Ok(())
}

/// Gives the files that can go once the transaction is committed.
fn absorb_spool(tx: &Transaction, folder: &Path) -> Result<Vec<PathBuf>, Failure> {
    let files = spool::waiting(folder)?;
    for file in &files {
        let name = file.file_name().unwrap_or_default().to_string_lossy();
        if tx.execute("INSERT OR IGNORE INTO absorbed VALUES (?)", [name])? == 1 {
            apply(tx, &spool::read(file)?)?;
        }
    }
    Ok(files)
}

fn apply(tx: &Transaction, changes: &[Change]) -> rusqlite::Result<()> {
    for change in changes {
        if let Some(attempt) = &change.attempt {
            attempts::save(tx, attempt)?;
        }
        answers::save(tx, &change.answers)?;
        learning::save_places(tx, &change.places)?;
        learning::add_worked_steps(tx, &change.steps)?;
    }
    Ok(())
}
