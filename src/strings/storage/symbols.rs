//! The symbol table: each string's name, and what its layout keeps for it.

use std::ops::{Index, IndexMut};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Id(pub(super) usize);

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Name {
    Variable(String),
    /// A literal or an inner result, which lives until its statement ends.
    Temporary(usize),
}

#[derive(Clone, Debug)]
struct Symbol<D> {
    name: Name,
    /// When it was made, or `None` once it is removed.
    serial: Option<u64>,
    /// When it was last written.
    written: u64,
    descriptor: D,
}

#[derive(Clone, Debug)]
pub struct Symbols<D> {
    slots: Vec<Symbol<D>>,
    vacant: Vec<Id>,
    made: u64,
}

impl<D> Default for Symbols<D> {
    fn default() -> Self {
        Symbols { slots: Vec::new(), vacant: Vec::new(), made: 0 }
    }
}

impl<D> Symbols<D> {
    pub(super) fn add(&mut self, name: Name, descriptor: D) -> Id {
        self.made += 1;
        let symbol = Symbol { name, serial: Some(self.made), written: self.made, descriptor };
        if let Some(id) = self.vacant.pop() {
            self.slots[id.0] = symbol;
            return id;
        }
        self.slots.push(symbol);
        Id(self.slots.len() - 1)
    }

    /// The name stays readable until the id is used again, so that its last step can be told.
    pub(super) fn remove(&mut self, id: Id) -> D
    where
        D: Default,
    {
        self.vacant.push(id);
        self.slots[id.0].serial = None;
        std::mem::take(&mut self.slots[id.0].descriptor)
    }

    pub fn name(&self, id: Id) -> &Name {
        &self.slots[id.0].name
    }

    /// The living strings by name; an old value comes before the one that is replacing it.
    pub fn ids(&self) -> Vec<Id> {
        let living = |id: &Id| self.slots[id.0].serial.is_some();
        let mut ids: Vec<Id> = (0..self.slots.len()).map(Id).filter(living).collect();
        ids.sort_by_key(|&id| (self.name(id), self.slots[id.0].serial));
        ids
    }

    pub(super) fn touch(&mut self, id: Id) {
        self.made += 1;
        self.slots[id.0].written = self.made;
    }

    /// The one written last comes first.
    pub fn newest_first(&self) -> Vec<Id> {
        let mut ids = self.ids();
        ids.sort_by_key(|id| std::cmp::Reverse(self.slots[id.0].written));
        ids
    }
}

impl<D> Index<Id> for Symbols<D> {
    type Output = D;

    fn index(&self, id: Id) -> &D {
        &self.slots[id.0].descriptor
    }
}

impl<D> IndexMut<Id> for Symbols<D> {
    fn index_mut(&mut self, id: Id) -> &mut D {
        &mut self.slots[id.0].descriptor
    }
}
