//! Something that a pane reads from the database and keeps for drawing.

use crate::progress::{Database, GLANCE, Journal, Pending, StoreError};
use std::time::Duration;

type Read<T> = fn(&Database) -> Result<T, StoreError>;

pub struct Loaded<T> {
    /// The default until it has been read, and if it cannot be. The journal reports that failure.
    pub value: T,
    read: Read<T>,
    is_stale: bool,
    reading: Option<Pending<T>>,
}

impl<T: Default + Send + 'static> Loaded<T> {
    pub fn by(read: Read<T>) -> Loaded<T> {
        Loaded { value: T::default(), read, is_stale: true, reading: None }
    }

    /// It is read again at the next poll.
    pub fn expire(&mut self) {
        self.is_stale = true;
    }

    /// Says whether a new value has just come.
    pub fn poll(&mut self, journal: &mut Journal) -> bool {
        if std::mem::take(&mut self.is_stale) {
            let read = self.read;
            self.reading = Some(journal.ask(move |store| read(store.database()?)));
        }
        let Some(value) = self.reading.as_mut().and_then(|reading| journal.poll(reading)) else {
            return false;
        };
        (self.value, self.reading) = (value.unwrap_or_default(), None);
        true
    }

    pub fn is_waiting(&self) -> bool {
        self.is_stale || self.reading.is_some()
    }

    pub fn next_wake(&self) -> Option<Duration> {
        self.is_stale.then_some(Duration::ZERO).or(self.reading.as_ref().map(|_| GLANCE))
    }
}
