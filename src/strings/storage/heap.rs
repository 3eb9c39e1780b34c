//! Heap storage: blocks of exactly the right length, first fit, in one shared region.

use super::{Cut, Id, Name, NoRoom, Place, Probe, Step, Storage, Symbols};
use std::collections::BTreeMap;
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Block {
    pub start: usize,
    pub size: usize,
}

impl Block {
    pub fn addresses(self) -> Range<usize> {
        self.start..self.start + self.size
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct HeapString {
    /// `None` is the null pointer of the empty string.
    pub block: Option<Block>,
    pub length: usize,
}

#[derive(Clone, Debug, Default)]
pub struct Heap {
    /// The region's size. With none, it grows as needed.
    pub bound: Option<usize>,
    /// Whether a block has one more cell, for `\0`.
    pub terminated: bool,
    /// The region up to the end of its last block. `None` is free or not yet written.
    cells: Vec<Option<char>>,
    /// The size of each hole between blocks, by its start.
    holes: BTreeMap<usize, usize>,
    symbols: Symbols<HeapString>,
    probe: Probe<Heap>,
}

impl Heap {
    pub fn new(bound: Option<usize>, terminated: bool) -> Self {
        Heap { bound, terminated, ..Heap::default() }
    }

    pub fn place(address: usize) -> Place {
        Place { block: 0, cell: address }
    }

    pub fn cell(&self, address: usize) -> Option<char> {
        self.cells.get(address).copied().flatten()
    }

    /// The address after the last block.
    pub fn top(&self) -> usize {
        self.cells.len()
    }

    pub fn used(&self) -> usize {
        self.top() - self.holes.values().sum::<usize>()
    }

    pub fn holes(&self) -> impl Iterator<Item = Block> {
        self.holes.iter().map(|(&start, &size)| Block { start, size })
    }

    fn allocate(&mut self, size: usize) -> Result<Block, NoRoom> {
        let first_fit = self.holes().find(|hole| hole.size >= size);
        if let Some(hole) = first_fit {
            self.holes.remove(&hole.start);
            if hole.size > size {
                self.holes.insert(hole.start + size, hole.size - size);
            }
            return Ok(Block { start: hole.start, size });
        }
        let start = self.top();
        if let Some(bound) = self.bound.filter(|&bound| start + size > bound) {
            let largest = self.holes.values().fold(bound - start, |most, &size| most.max(size));
            return Err(NoRoom::Heap { needed: size, free: bound - self.used(), largest });
        }
        self.cells.resize(start + size, None);
        Ok(Block { start, size })
    }

    fn free(&mut self, block: Block) {
        let Range { mut start, mut end } = block.addresses();
        self.cells[start..end].fill(None);
        end += self.holes.remove(&end).unwrap_or(0);
        if let Some((&before, &size)) = self.holes.range(..start).next_back()
            && before + size == start
        {
            self.holes.remove(&before);
            start = before;
        }
        if end == self.top() {
            self.cells.truncate(start);
        } else {
            self.holes.insert(start, end - start);
        }
    }

    /// Slides a block down into the hole just before it.
    fn slide_down(&mut self, id: Id, old: Block, start: usize) {
        for (to, from) in (start..).zip(old.addresses()) {
            let ch = self.cells[from].take().unwrap_or_default();
            self.cells[to] = Some(ch);
            self.note(Step::Shift { ch, from: Heap::place(from), to: Heap::place(to) });
        }
        self.holes.remove(&start);
        self.free(Block { start: start + old.size, size: old.start - start });
        self.symbols[id].block = Some(Block { start, ..old });
        self.note(Step::Relocate { id, from: old.start, to: start });
    }
}

impl Storage for Heap {
    type Descriptor = HeapString;

    fn symbols(&self) -> &Symbols<HeapString> {
        &self.symbols
    }

    fn probe(&mut self) -> &mut Probe<Self> {
        &mut self.probe
    }

    fn create(&mut self, name: Name, length: usize) -> Result<Id, NoRoom> {
        let size = length + usize::from(self.terminated);
        let block = if length == 0 { None } else { Some(self.allocate(size)?) };
        let id = self.symbols.add(name, HeapString { block, length: 0 });
        if let Some(block) = block {
            self.note(Step::Allocate { id, block });
        }
        Ok(id)
    }

    fn seal(&mut self, id: Id, length: usize, _: Cut) {
        if self.terminated && length > 0 {
            let to = self.seek(id, length);
            self.write(to, '\0');
            self.note(Step::Copy { ch: '\0', from: None, to });
        }
        self.symbols[id].length = length;
        self.note(Step::SetLength { id, length });
    }

    fn destroy(&mut self, id: Id) {
        if let Some(block) = self.symbols.remove(id).block {
            self.free(block);
            self.note(Step::Free { id, block });
        }
    }

    fn contents(&self, id: Id) -> Vec<char> {
        let HeapString { block, length } = self.symbols[id];
        let addresses = block.map_or(0..0, Block::addresses);
        self.cells[addresses].iter().take(length).flatten().copied().collect()
    }

    fn length(&self, id: Id) -> usize {
        self.symbols[id].length
    }

    fn seek(&mut self, id: Id, offset: usize) -> Place {
        Heap::place(self.symbols[id].block.map_or(0, |block| block.start) + offset)
    }

    fn read(&self, at: Place) -> char {
        self.cell(at.cell).unwrap_or_default()
    }

    fn write(&mut self, at: Place, ch: char) {
        self.cells[at.cell] = Some(ch);
    }

    fn compact(&mut self) {
        let with_block = |id| Some((id, self.symbols[id].block?));
        let mut blocks: Vec<_> = self.symbols.ids().into_iter().filter_map(with_block).collect();
        blocks.sort_by_key(|(_, block)| block.start);
        let mut start = 0;
        for (id, block) in blocks {
            if block.start > start {
                self.slide_down(id, block, start);
            }
            start += block.size;
        }
    }
}
