//! The thread that waits for the disk, so that the keys never do. It takes its jobs in order.

use super::spool::SpoolWriter;
use super::{Change, Database, Lookup, Ownership, StoreError, Subject};
use crate::messages::Prose;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender};
use std::time::Duration;

/// Short, because answers queue up in memory meanwhile, and the spool is there to take them.
const WAIT_FOR_DATABASE: Duration = Duration::from_millis(40);
pub const RETRY_AFTER: Duration = Duration::from_millis(500);

pub enum Job {
    /// The ownership is held until the change is on disk, so the next owner is sure to find it.
    Save(Box<Change>, Option<Arc<Ownership>>),
    Run(Box<dyn FnOnce(&mut Store) + Send>),
}

/// Where the changes that the worker has been given are.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Whereabouts {
    #[default]
    Database,
    /// Safe on disk, until the database is free.
    Spool,
    /// Only in memory. They are tried again.
    Memory(StoreError),
}

impl Whereabouts {
    pub fn is_retried(&self) -> bool {
        match self {
            Whereabouts::Database => false,
            Whereabouts::Spool => true,
            Whereabouts::Memory(error) => error.may_pass(),
        }
    }
}

pub enum Report {
    /// `count` is of all the changes that the worker has been given so far.
    Saved { count: u64, whereabouts: Whereabouts },
    /// With the cause, if they could not be saved.
    Settings(Option<Prose>),
}

/// The data folder, as a job sees it.
pub struct Store {
    folder: Option<PathBuf>,
    database: Option<Database>,
    spool: SpoolWriter,
    unsaved: Vec<Change>,
    ownerships: Vec<Arc<Ownership>>,
    whereabouts: Whereabouts,
    given: u64,
    tried: u64,
    reports: Sender<Report>,
}

impl Store {
    pub fn folder(&self) -> Result<&Path, StoreError> {
        self.folder.as_deref().ok_or(StoreError::NoFolder)
    }

    pub fn database(&mut self) -> Result<&mut Database, StoreError> {
        let database = match self.database.take() {
            Some(database) => database,
            None => Database::open(self.folder()?, WAIT_FOR_DATABASE)?,
        };
        Ok(self.database.insert(database))
    }

    /// Refused while changes are only in memory, since the database does not have the whole attempt.
    pub fn look_up(&mut self, subject: &Subject) -> Result<Lookup, StoreError> {
        if !self.unsaved.is_empty() {
            self.flush();
        }
        if let Whereabouts::Memory(error) = &self.whereabouts {
            return Err(error.clone());
        }
        self.database()?.look_up(subject)
    }

    pub(super) fn report(&self, report: Report) {
        drop(self.reports.send(report));
    }

    fn flush(&mut self) {
        let changes = std::mem::take(&mut self.unsaved);
        let saved = match self.database().and_then(|database| database.commit(&changes)) {
            Ok(()) => Ok(Whereabouts::Database),
            Err(StoreError::Busy(_)) if !changes.is_empty() => {
                self.set_aside(&changes).map(|()| Whereabouts::Spool)
            }
            // It was only trying to empty the spool, where everything is still safe.
            Err(_) if changes.is_empty() => Ok(Whereabouts::Spool),
            Err(error) => Err(error),
        };
        match saved {
            Ok(_) => self.ownerships.clear(),
            Err(_) => self.unsaved = changes,
        }
        self.whereabouts = saved.unwrap_or_else(Whereabouts::Memory);
        self.tried = self.given;
        self.report(Report::Saved { count: self.given, whereabouts: self.whereabouts.clone() });
    }

    fn set_aside(&mut self, changes: &[Change]) -> Result<(), StoreError> {
        let folder = self.folder()?.to_owned();
        self.spool.write(&folder, changes)
    }

    fn flush_if_given_more(&mut self) {
        if self.tried < self.given {
            self.flush();
        }
    }

    fn take(&mut self, job: Job) {
        match job {
            Job::Save(change, ownership) => {
                self.unsaved.push(*change);
                self.ownerships.extend(ownership);
                self.given += 1;
            }
            Job::Run(run) => {
                self.flush_if_given_more();
                run(self);
            }
        }
    }

    /// One more try at whatever is not yet in the database.
    pub(super) fn retry(&mut self) {
        if self.whereabouts != Whereabouts::Database {
            self.flush();
        }
    }
}

/// Works until there can be no more jobs.
pub fn work(folder: Option<PathBuf>, jobs: Receiver<Job>, reports: Sender<Report>) {
    let mut store = Store {
        folder,
        database: None,
        spool: SpoolWriter::new(),
        unsaved: Vec::new(),
        ownerships: Vec::new(),
        whereabouts: Whereabouts::Database,
        given: 0,
        tried: 0,
        reports,
    };
    loop {
        let next = match store.whereabouts.is_retried() {
            true => jobs.recv_timeout(RETRY_AFTER),
            false => jobs.recv().map_err(RecvTimeoutError::from),
        };
        match next {
            Ok(job) => {
                // Changes that piled up behind a slow write share one commit.
                [job].into_iter().chain(jobs.try_iter()).for_each(|job| store.take(job));
                store.flush_if_given_more();
            }
            Err(RecvTimeoutError::Timeout) => store.retry(),
            Err(RecvTimeoutError::Disconnected) => return,
        }
    }
}
