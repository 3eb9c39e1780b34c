//! The SQLite file: opening it, bringing it up to date, and its transactions. Nothing is written to
//! one that is damaged, newer, or not ours.

use super::{
    Change, LessonPlace, Logged, Ownership, SavedAttempt, StoreError, Subject, WorkedSteps,
    answers, attempts, learning, spool,
};
use rusqlite::{Connection, Transaction, TransactionBehavior};
use std::path::{Path, PathBuf};
use std::time::Duration;

pub const FILE: &str = "progress.db";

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

    /// Shows `each` every answer, oldest first.
    pub fn replay(&self, each: impl FnMut(Logged)) -> Result<(), StoreError> {
        self.read(|connection| answers::replay(connection, each))
    }

    /// The questions with this prefix that have ever been answered correctly.
    pub fn solved(&self, prefix: &str) -> Result<Vec<String>, StoreError> {
        self.read(|connection| answers::solved(connection, prefix))
    }

    /// One for each lesson that has been opened, the latest first.
    #[allow(dead_code, reason = "the lessons do not keep their place yet")]
    pub fn lesson_places(&self) -> Result<Vec<LessonPlace>, StoreError> {
        self.read_if_current(learning::places)
    }

    pub fn worked_steps(&self) -> Result<Vec<WorkedSteps>, StoreError> {
        self.read_if_current(learning::worked_steps)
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

    /// Adds the answers that are new, or that have since got a mark. Says how many those were.
    pub fn merge(&mut self, answers: &[Logged]) -> Result<usize, StoreError> {
        self.write(|tx| Ok(answers::merge(tx, answers)?))
    }

    /// Deletes the answers and the attempts, but not the count of each student's attempts, nor an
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
