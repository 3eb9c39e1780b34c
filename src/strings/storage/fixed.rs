//! Fixed sequential storage: an array of set capacity for each string.

use super::writer::Writer;
use super::{ConcatCase, Cut, Id, Name, NoRoom, Place, Probe, Step, Storage, Symbols};
use crate::strings::Base;

/// The three ways to know where a string ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LengthRule {
    CellZero,
    Field,
    Terminator,
}

impl LengthRule {
    /// The rule under which a character's subscript is its position.
    pub fn suiting(base: Base) -> Self {
        match base {
            Base::One => LengthRule::CellZero,
            Base::Zero => LengthRule::Field,
        }
    }

    /// The subscript of the first character.
    pub fn first_cell(self) -> usize {
        usize::from(self == LengthRule::CellZero)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Overflow {
    Truncate,
    Refuse,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cell {
    Unused,
    Char(char),
    Length(usize),
    Terminator,
}

#[derive(Clone, Debug, Default)]
pub struct FixedString {
    /// Only the cells up to the last one written take memory: a capacity can be a million.
    cells: Vec<Cell>,
    length_field: usize,
    /// What the operation that last wrote this string dropped.
    pub cut: Cut,
}

impl FixedString {
    pub fn cell(&self, subscript: usize) -> Cell {
        self.cells.get(subscript).copied().unwrap_or(Cell::Unused)
    }

    fn set(&mut self, subscript: usize, cell: Cell) {
        if subscript >= self.cells.len() {
            self.cells.resize(subscript + 1, Cell::Unused);
        }
        self.cells[subscript] = cell;
    }
}

#[derive(Clone, Debug)]
pub struct Fixed {
    pub capacity: usize,
    pub rule: LengthRule,
    overflow: Overflow,
    truncations: usize,
    symbols: Symbols<FixedString>,
    probe: Probe<Fixed>,
}

impl Fixed {
    pub const DEFAULT_CAPACITY: usize = 255;

    pub fn new(capacity: usize, rule: LengthRule, overflow: Overflow) -> Self {
        let (symbols, probe) = Default::default();
        Fixed { capacity, rule, overflow, truncations: 0, symbols, probe }
    }

    /// The cells of one array: the characters, and the length or terminator if it takes one.
    pub fn array_size(&self) -> usize {
        self.capacity + usize::from(self.rule != LengthRule::Field)
    }

    pub fn place(id: Id, subscript: usize) -> Place {
        Place { block: id.0, cell: subscript }
    }

    pub fn owner(at: Place) -> Id {
        Id(at.block)
    }

    fn admit(&self, needed: usize) -> Result<(), NoRoom> {
        if needed > self.capacity && self.overflow == Overflow::Refuse {
            return Err(NoRoom::Overflow { needed, capacity: self.capacity });
        }
        Ok(())
    }

    fn set_length(&mut self, id: Id, length: usize) {
        let string = &mut self.symbols[id];
        match self.rule {
            LengthRule::CellZero => string.set(0, Cell::Length(length)),
            LengthRule::Field => string.length_field = length,
            LengthRule::Terminator => string.set(length, Cell::Terminator),
        }
    }

    fn shift(&mut self, id: Id, from: usize, to: usize) {
        let (from, to) = (self.seek(id, from), self.seek(id, to));
        let ch = self.read(from);
        self.write(to, ch);
        self.note(Step::Shift { ch, from, to });
    }

    /// The length that an operation needs before it can start: with a terminator, a scan.
    fn needed_length(&mut self, id: Id) -> usize {
        if self.rule == LengthRule::Terminator { self.measure(id) } else { self.length(id) }
    }
}

impl Storage for Fixed {
    type Descriptor = FixedString;

    fn symbols(&self) -> &Symbols<FixedString> {
        &self.symbols
    }

    fn probe(&mut self) -> &mut Probe<Self> {
        &mut self.probe
    }

    fn create(&mut self, name: Name, length: usize) -> Result<Id, NoRoom> {
        self.admit(length)?;
        let id = self.symbols.add(name, FixedString::default());
        self.set_length(id, 0);
        Ok(id)
    }

    fn seal(&mut self, id: Id, length: usize, cut: Cut) {
        let lost = cut.count;
        self.symbols[id].cut = cut;
        self.symbols.touch(id);
        if lost > 0 {
            self.truncations += 1;
            self.note(Step::Truncate { id, lost });
        }
        self.set_length(id, length);
        self.note(Step::SetLength { id, length });
    }

    fn destroy(&mut self, id: Id) {
        self.symbols.remove(id);
    }

    fn contents(&self, id: Id) -> Vec<char> {
        let subscripts = (self.rule.first_cell()..).take(self.length(id));
        subscripts.map(|subscript| self.read(Fixed::place(id, subscript))).collect()
    }

    fn length(&self, id: Id) -> usize {
        let string = &self.symbols[id];
        match (self.rule, string.cell(0)) {
            (LengthRule::CellZero, Cell::Length(length)) => length,
            (LengthRule::Terminator, _) => {
                string.cells.iter().take_while(|cell| matches!(cell, Cell::Char(_))).count()
            }
            _ => string.length_field,
        }
    }

    fn seek(&mut self, id: Id, offset: usize) -> Place {
        Fixed::place(id, self.rule.first_cell() + offset)
    }

    fn read(&self, at: Place) -> char {
        match self.symbols[Fixed::owner(at)].cell(at.cell) {
            Cell::Char(ch) => ch,
            _ => '\0',
        }
    }

    fn write(&mut self, at: Place, ch: char) {
        self.symbols[Fixed::owner(at)].set(at.cell, Cell::Char(ch));
    }

    fn room_for(&self, length: usize) -> usize {
        length.min(self.capacity)
    }

    fn ends_by_terminator(&self) -> bool {
        self.rule == LengthRule::Terminator
    }

    fn truncations(&self) -> usize {
        self.truncations
    }

    fn measure(&mut self, id: Id) -> usize {
        let length = self.length(id);
        if self.rule == LengthRule::Terminator {
            (0..=length).for_each(|subscript| self.note(Step::Scan(Fixed::place(id, subscript))));
        } else {
            self.note(Step::ReadLength { id, length });
        }
        length
    }

    fn concat(&mut self, name: Name, left: Id, right: Id) -> Result<Id, NoRoom> {
        let (first, second) = (self.needed_length(left), self.needed_length(right));
        self.admit(first + second)?;
        let case = if first + second <= self.capacity {
            ConcatCase::AllFits
        } else if first < self.capacity {
            ConcatCase::SecondCut
        } else {
            ConcatCase::FirstFull
        };
        self.note(Step::Concat { case, first, second });
        Writer::join(self, name, &[(left, 0..first), (right, 0..second)])
    }

    fn insert(&mut self, id: Id, offset: usize, other: Id) -> Result<Id, NoRoom> {
        let (length, added) = (self.needed_length(id), self.needed_length(other));
        self.admit(length + added)?;
        let kept = self.room_for(length + added);
        let whole = self.contents(other).into_iter().chain(self.contents(id).split_off(offset));
        let sample = whole.skip(kept - offset).take(Cut::SAMPLE).collect();
        // From the back, or a move would overwrite a character that has yet to move.
        for to in (offset + added..kept).rev().filter(|_| added > 0) {
            self.shift(id, to - added, to);
        }
        for index in 0..added.min(kept - offset) {
            let (from, to) = (self.seek(other, index), self.seek(id, offset + index));
            let ch = self.read(from);
            self.write(to, ch);
            self.note(Step::Copy { ch, from: Some(from), to });
        }
        self.seal(id, kept, Cut { count: length + added - kept, sample });
        Ok(id)
    }

    fn delete(&mut self, id: Id, offset: usize, count: usize) -> Result<Id, NoRoom> {
        let kept = self.needed_length(id) - count;
        // From the front, for the same reason.
        for to in (offset..kept).filter(|_| count > 0) {
            self.shift(id, to + count, to);
        }
        self.seal(id, kept, Cut::default());
        Ok(id)
    }
}
