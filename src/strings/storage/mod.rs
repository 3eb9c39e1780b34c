//! Three real structures behind one trait. Each says where its characters live and how its strings
//! grow and shrink; [`operations`] builds the rest of the string type on that.

mod chain;
mod fixed;
mod heap;
pub mod operations;
mod probe;
mod symbols;
mod writer;

pub use chain::{Chain, Density, Joining, NodeId};
pub use fixed::{Cell, Fixed, LengthRule, Overflow};
pub use heap::{Block, Heap};
pub use probe::{ConcatCase, Cost, Place, Probe, Step};
pub use symbols::{Id, Name, Symbols};
pub use writer::Cut;

use writer::Writer;

/// A result that the layout has no room for. Nothing has changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoRoom {
    /// A fixed array that refuses to truncate.
    Overflow { needed: usize, capacity: usize },
    /// A bounded heap with no hole that is big enough.
    Heap { needed: usize, free: usize, largest: usize },
    /// The limit on any string.
    TooLong { needed: usize },
}

/// A store of named strings. Offsets and lengths have been checked by the caller.
pub trait Storage: Clone {
    /// What the layout keeps for each string.
    type Descriptor;

    fn symbols(&self) -> &Symbols<Self::Descriptor>;
    fn probe(&mut self) -> &mut Probe<Self>;

    /// Makes room for a new string, whose characters are written next.
    fn create(&mut self, name: Name, length: usize) -> Result<Id, NoRoom>;
    /// Finishes a new string.
    fn seal(&mut self, id: Id, length: usize, cut: Cut);
    fn destroy(&mut self, id: Id);

    /// The characters, read without taking a step.
    fn contents(&self, id: Id) -> Vec<char>;
    /// The length, read without taking a step.
    fn length(&self, id: Id) -> usize;
    /// The cell of the character at an offset.
    fn seek(&mut self, id: Id, offset: usize) -> Place;
    fn read(&self, at: Place) -> char;
    fn write(&mut self, at: Place, ch: char);

    /// The cell of the following character, which must exist.
    fn after(&mut self, at: Place) -> Place {
        Place { cell: at.cell + 1, ..at }
    }

    /// The cell for the next character of a new string.
    fn extend(&mut self, id: Id, last: Option<Place>) -> Place {
        match last {
            Some(last) => self.after(last),
            None => self.seek(id, 0),
        }
    }

    /// How many of this many characters one string can hold.
    fn room_for(&self, length: usize) -> usize {
        length
    }

    /// Whether a string's end is known only from the `\0` after it.
    fn ends_by_terminator(&self) -> bool {
        false
    }

    /// How many results have been truncated so far.
    fn truncations(&self) -> usize {
        0
    }

    /// StrLength.
    fn measure(&mut self, id: Id) -> usize {
        let length = self.length(id);
        self.note(Step::ReadLength { id, length });
        length
    }

    /// Concat.
    fn concat(&mut self, name: Name, first: Id, second: Id) -> Result<Id, NoRoom> {
        let pieces = [first, second].map(|id| (id, 0..self.length(id)));
        Writer::join(self, name, &pieces)
    }

    /// StrInsert. The string may have a new id afterwards.
    fn insert(&mut self, id: Id, offset: usize, other: Id) -> Result<Id, NoRoom> {
        let (length, added) = (self.length(id), self.length(other));
        Writer::rebuild(self, id, &[(id, 0..offset), (other, 0..added), (id, offset..length)])
    }

    /// StrDelete. The string may have a new id afterwards.
    fn delete(&mut self, id: Id, offset: usize, count: usize) -> Result<Id, NoRoom> {
        let length = self.length(id);
        Writer::rebuild(self, id, &[(id, 0..offset), (id, offset + count..length)])
    }

    /// Closes the holes, in a layout that has them.
    fn compact(&mut self) {}

    /// Tells the probe of a step that has just been taken.
    fn note(&mut self, step: Step) {
        if self.probe().count(step) {
            let snapshot = self.clone();
            self.probe().catch(step, snapshot);
        }
    }
}
