//! Reading a string and filling a new one, a cell at a time and front to back.

use super::{Id, Name, NoRoom, Place, Step, Storage};
use crate::strings::limits;
use std::ops::Range;

/// What truncation dropped from a result.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Cut {
    pub count: usize,
    /// The first few of the characters.
    pub sample: Vec<char>,
}

impl Cut {
    pub(super) const SAMPLE: usize = 80;
}

/// A place in a string that only moves forward, so that a chain is walked once.
pub(super) struct Reader {
    id: Id,
    at: Option<(usize, Place)>,
}

impl Reader {
    pub fn new(id: Id) -> Self {
        Reader { id, at: None }
    }

    pub fn go_to(&mut self, store: &mut impl Storage, offset: usize) -> Place {
        let place = match self.at {
            Some((last, place)) => (last..offset).fold(place, |place, _| store.after(place)),
            None => store.seek(self.id, offset),
        };
        self.at = Some((offset, place));
        place
    }
}

pub(super) struct Writer {
    id: Id,
    room: usize,
    written: usize,
    last: Option<Place>,
    cut: Cut,
}

impl Writer {
    pub fn new(store: &mut impl Storage, name: Name, length: usize) -> Result<Self, NoRoom> {
        let room = store.room_for(length);
        if room > limits::STRING {
            return Err(NoRoom::TooLong { needed: length });
        }
        let cut = Cut { count: length - room, sample: Vec::new() };
        Ok(Writer { id: store.create(name, length)?, room, written: 0, last: None, cut })
    }

    /// A new string made of pieces of others.
    pub fn join<S: Storage>(
        store: &mut S,
        name: Name,
        pieces: &[(Id, Range<usize>)],
    ) -> Result<Id, NoRoom> {
        let length = pieces.iter().map(|(_, range)| range.len()).sum();
        let mut writer = Writer::new(store, name, length)?;
        for (id, range) in pieces {
            writer.copy(store, &mut Reader::new(*id), range.clone());
        }
        Ok(writer.finish(store))
    }

    /// As [`Writer::join`], with the new string taking the place of an old one.
    pub fn rebuild<S: Storage>(
        store: &mut S,
        old: Id,
        pieces: &[(Id, Range<usize>)],
    ) -> Result<Id, NoRoom> {
        let new = Writer::join(store, store.symbols().name(old).clone(), pieces)?;
        store.destroy(old);
        Ok(new)
    }

    pub fn push(&mut self, store: &mut impl Storage, ch: char, from: Option<Place>) {
        if self.written < self.room {
            let to = store.extend(self.id, self.last);
            store.write(to, ch);
            store.note(Step::Copy { ch, from, to });
            self.last = Some(to);
            self.written += 1;
        } else if self.cut.sample.len() < Cut::SAMPLE {
            self.cut.sample.push(ch);
        }
    }

    pub fn copy(&mut self, store: &mut impl Storage, source: &mut Reader, range: Range<usize>) {
        // A truncated result can be vastly longer than what is kept of it.
        let wanted = self.room - self.written + Cut::SAMPLE - self.cut.sample.len();
        for offset in range.take(wanted) {
            let from = source.go_to(store, offset);
            let ch = store.read(from);
            self.push(store, ch, Some(from));
        }
    }

    pub fn finish(self, store: &mut impl Storage) -> Id {
        store.seal(self.id, self.written, self.cut);
        self.id
    }
}
