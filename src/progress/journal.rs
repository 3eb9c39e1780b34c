//! Saving and reading as the app needs them: it never waits long for the disk, goes on working when
//! it cannot save, and says so.

use super::worker::{self, Job, RETRY_AFTER, Report, Store, Whereabouts};
use super::{Change, LessonPlace, Ownership, Settings, StoreError, WorkedSteps};
use crate::messages::{Prose, progress as say};
use jiff::Timestamp;
use std::hash::{BuildHasher, RandomState};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

/// How often to look for an answer that is late.
pub const GLANCE: Duration = Duration::from_millis(50);

pub struct Journal {
    folder: Option<PathBuf>,
    /// Started when it is first needed.
    worker: Option<Worker>,
    /// How long the disk may hold up the caller. With none, for as long as it takes.
    patience: Option<Duration>,
    changes_sent: u64,
    /// Since when there have been changes that the worker has not reported on.
    unconfirmed_since: Option<Instant>,
    whereabouts: Whereabouts,
    read_failure: Option<StoreError>,
    settings_failure: Option<Prose>,
}

struct Worker {
    jobs: Sender<Job>,
    reports: Receiver<Report>,
    thread: JoinHandle<()>,
}

type Query<T> = Arc<dyn Fn(&mut Store) -> Result<T, StoreError> + Send + Sync>;

/// A query whose answer has yet to be collected. Dropping it gives the query up.
pub struct Pending<T> {
    query: Query<T>,
    answer: Receiver<Result<T, StoreError>>,
    asked: Instant,
}

impl Journal {
    /// Nothing is opened until it is needed.
    pub fn new(folder: Option<PathBuf>) -> Journal {
        Journal {
            folder,
            worker: None,
            patience: None,
            changes_sent: 0,
            unconfirmed_since: None,
            whereabouts: Whereabouts::Database,
            read_failure: None,
            settings_failure: None,
        }
    }

    /// For a caller that has keys to answer.
    pub fn with_patience(mut self, patience: Duration) -> Journal {
        self.patience = Some(patience);
        self
    }

    pub fn folder(&self) -> Option<&Path> {
        self.folder.as_deref()
    }

    /// What the learner should know about saving, if all is not well.
    pub fn trouble(&self) -> Option<Prose> {
        let is_slow = self.unconfirmed_since.is_some_and(|since| self.time_left(since).is_zero());
        match (&self.whereabouts, &self.read_failure) {
            (Whereabouts::Memory(error), _) | (_, Some(error)) => {
                Some(say::not_saving(Prose::from(error.clone())))
            }
            _ if is_slow => Some(say::still_saving()),
            (Whereabouts::Spool, _) => Some(say::saved_aside()),
            (Whereabouts::Database, _) => self.settings_failure.clone(),
        }
    }

    /// How soon [`Journal::trouble`] may have changed by itself.
    pub fn next_wake(&self) -> Option<Duration> {
        let retry = self.whereabouts.is_retried().then_some(RETRY_AFTER);
        self.unconfirmed_since.map(|_| GLANCE).or(retry)
    }

    /// Settings that cannot be read stay as they are, and the defaults are used.
    pub fn settings(&self) -> Settings {
        self.folder().map(|folder| Settings::load(folder).unwrap_or_default()).unwrap_or_default()
    }

    pub fn remember(&mut self, settings: Settings) {
        let mut saving = self.ask(move |store| {
            let failure = settings.save(store.folder()?).err();
            store.report(Report::Settings(failure.map(say::not_remembered)));
            Ok(())
        });
        self.poll(&mut saving);
        self.refresh();
    }

    /// Returns at once. A change that cannot be written is kept, and tried again.
    pub fn save(&mut self, change: Change, ownership: Option<Arc<Ownership>>) {
        self.changes_sent += 1;
        self.unconfirmed_since.get_or_insert_with(Instant::now);
        self.send(Job::Save(Box::new(change), ownership));
    }

    /// Returns at once. A lesson that has been finished stays finished.
    pub fn remember_place(&mut self, place: LessonPlace) {
        self.save(Change { places: vec![place], ..Change::default() }, None);
    }

    /// Returns at once. Steps earn a skill less help, but are not answers.
    pub fn log_steps(&mut self, skill: &str, unaided: usize, asked: usize, now: Timestamp) {
        if asked == 0 {
            return;
        }
        let random = || RandomState::new().hash_one(std::process::id());
        let [unaided, asked] = [unaided, asked].map(|count| count.try_into().unwrap_or(u32::MAX));
        let id = format!("{:016x}{:016x}", random(), random());
        let steps = vec![WorkedSteps { id, at: now, skill: skill.to_owned(), unaided, asked }];
        self.save(Change { steps, ..Change::default() }, None);
    }

    /// Says that something is going unsaved because of an earlier error.
    pub fn report_unsaved(&mut self, cause: StoreError) {
        self.read_failure = Some(cause);
    }

    /// Waits until every change is on disk or has failed. If patience runs out first,
    /// [`Journal::trouble`] says that saving is still going on.
    pub fn confirm(&mut self) {
        while let (Some(since), Some(worker)) = (self.unconfirmed_since, &self.worker) {
            match worker.reports.recv_timeout(self.time_left(since)) {
                Ok(report) => self.note(report),
                Err(RecvTimeoutError::Timeout) => return,
                Err(RecvTimeoutError::Disconnected) => {
                    self.whereabouts = Whereabouts::Memory(self.worker_stopped());
                    self.unconfirmed_since = None;
                }
            }
        }
    }

    /// Takes in what the worker has reported, without waiting.
    pub fn refresh(&mut self) {
        let reports: Vec<_> =
            self.worker.iter().flat_map(|worker| worker.reports.try_iter()).collect();
        reports.into_iter().for_each(|report| self.note(report));
    }

    /// Waits for every job, however long that takes, and makes a last try at what has failed.
    pub fn close(&mut self) {
        if self.worker.is_some() {
            self.send(Job::Run(Box::new(Store::retry)));
        }
        if let Some(Worker { jobs, reports, thread }) = self.worker.take() {
            drop(jobs);
            reports.iter().for_each(|report| self.note(report));
            drop(thread.join());
            self.changes_sent = 0;
        }
    }

    /// The query runs after every change that was saved before it.
    pub fn ask<T: Send + 'static>(
        &mut self,
        query: impl Fn(&mut Store) -> Result<T, StoreError> + Send + Sync + 'static,
    ) -> Pending<T> {
        let query: Query<T> = Arc::new(query);
        Pending { answer: self.run(query.clone()), query, asked: Instant::now() }
    }

    /// The answer, or `None` if the disk is slow or the database is busy. It is then worth polling
    /// again after a [`GLANCE`].
    pub fn poll<T: Send + 'static>(
        &mut self,
        pending: &mut Pending<T>,
    ) -> Option<Result<T, StoreError>> {
        let since = self.unconfirmed_since.unwrap_or(pending.asked).min(pending.asked);
        match self.receive(pending, self.time_left(since))? {
            Err(StoreError::Busy(_)) => None,
            answer => Some(answer),
        }
    }

    /// The answer, however slow the disk. A database that stays busy for `limit` is an error.
    pub fn wait<T: Send + 'static>(
        &mut self,
        pending: &mut Pending<T>,
        limit: Duration,
    ) -> Result<T, StoreError> {
        let start = Instant::now();
        loop {
            match self.receive(pending, Duration::MAX) {
                Some(Err(StoreError::Busy(_))) if start.elapsed() < limit => {
                    std::thread::sleep(GLANCE)
                }
                Some(answer) => return answer,
                None => {}
            }
        }
    }

    /// A query that found the database busy is asked again.
    fn receive<T: Send + 'static>(
        &mut self,
        pending: &mut Pending<T>,
        wait: Duration,
    ) -> Option<Result<T, StoreError>> {
        let answer = match pending.answer.recv_timeout(wait) {
            Ok(answer) => answer,
            Err(RecvTimeoutError::Timeout) => return None,
            Err(RecvTimeoutError::Disconnected) => Err(self.worker_stopped()),
        };
        self.refresh();
        match &answer {
            Err(StoreError::Busy(_)) => pending.answer = self.run(pending.query.clone()),
            Ok(_) | Err(StoreError::InUse) => {}
            Err(error) => self.read_failure = Some(error.clone()),
        }
        Some(answer)
    }

    fn run<T: Send + 'static>(&mut self, query: Query<T>) -> Receiver<Result<T, StoreError>> {
        let (sender, answer) = mpsc::channel();
        self.send(Job::Run(Box::new(move |store| drop(sender.send(query(store))))));
        answer
    }

    /// A worker that has stopped is noticed by whoever waits for it.
    fn send(&mut self, job: Job) {
        let worker = self.worker.get_or_insert_with(|| {
            let ((jobs, queue), (reporter, reports)) = (mpsc::channel(), mpsc::channel());
            let folder = self.folder.clone();
            let thread = std::thread::spawn(move || worker::work(folder, queue, reporter));
            Worker { jobs, reports, thread }
        });
        drop(worker.jobs.send(job));
    }

    fn note(&mut self, report: Report) {
        match report {
            Report::Settings(failure) => self.settings_failure = failure,
            Report::Saved { count, whereabouts } => {
                if count == self.changes_sent
                    && self.unconfirmed_since.take().is_some()
                    && whereabouts == Whereabouts::Database
                {
                    self.read_failure = None;
                }
                self.whereabouts = whereabouts;
            }
        }
    }

    /// How much longer to wait for something that began then.
    fn time_left(&self, since: Instant) -> Duration {
        self.patience.map_or(Duration::MAX, |patience| patience.saturating_sub(since.elapsed()))
    }

    fn worker_stopped(&self) -> StoreError {
        let path = self.folder.clone().unwrap_or_default();
        StoreError::DiskFailed { path, detail: mpsc::RecvError.to_string() }
    }
}

impl Drop for Journal {
    fn drop(&mut self) {
        self.close();
    }
}
