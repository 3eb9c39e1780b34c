//! The symbol table, above the region that it points into.

use super::{Easel, Pictured};
use crate::explain::figure::{Mark, MarkedLine, columns};
use crate::messages::{Prose, storage as say};
use crate::strings::Base;
use crate::strings::storage::{Block, Heap, Id, Place, Step, Storage};
use crate::text::{clipped, in_cell, joined, padded, width};
use std::ops::Range;

/// Rows of the region: addresses, cells and owners.
const BAND_HEIGHT: usize = 3;
const RULER_STEP: usize = 5;
/// In a low picture, the symbol table is one line with this many strings.
const STRINGS_IN_A_LINE: usize = 4;

impl Heap {
    /// How many strings get a row each, leaving a header, an empty line and some of the region.
    fn table_rows(height: usize) -> usize {
        height.saturating_sub(BAND_HEIGHT + 2).min(height / 2)
    }

    fn symbol_table(&self, easel: Easel) -> Vec<MarkedLine> {
        let entry = |id: Id| {
            let start =
                self.symbols()[id].block.map_or("NULL".into(), |block| block.start.to_string());
            [easel.voice.plain(&self.label(id)), start, self.length(id).to_string()]
        };
        let header = [say::name(), say::start(), say::length()].map(|word| easel.voice.say(&word));
        let ids = self.shown_strings(self.strings_in(easel.height, easel.base), easel.step);
        if ids.len() > Heap::table_rows(easel.height) {
            let brief = |[name, start, length]: [String; 3]| format!("{name}({start}, {length})");
            let key = format!("{}:  ", brief(header));
            let entries = joined(ids.into_iter().map(entry).map(brief), "  ");
            let entries = clipped(&entries, easel.width.saturating_sub(width(&key)));
            return vec![vec![(key, Mark::Faint), (entries, Mark::Plain)]];
        }
        let rows: Vec<_> =
            [header].into_iter().chain(ids.into_iter().map(entry)).map(Vec::from).collect();
        let marks = [Mark::Faint].into_iter().chain(std::iter::repeat(Mark::Plain));
        columns(&rows).into_iter().zip(marks).map(|piece| vec![piece]).chain([Vec::new()]).collect()
    }

    fn blocks(&self) -> Vec<(Id, Block)> {
        self.symbols()
            .ids()
            .into_iter()
            .filter_map(|id| Some((id, self.symbols()[id].block?)))
            .collect()
    }

    fn band(
        &self,
        addresses: Range<usize>,
        cell_width: usize,
        easel: Easel,
    ) -> [MarkedLine; BAND_HEIGHT] {
        let (voice, blocks) = (easel.voice, self.blocks());
        let changed = match easel.step {
            Some(Step::Allocate { block, .. } | Step::Free { block, .. }) => block.addresses(),
            _ => 0..0,
        };
        let (mut ruler, mut cells, mut owners) = (String::new(), Vec::new(), String::new());
        for (place, address) in addresses.clone().enumerate() {
            let column = place * cell_width;
            if address % RULER_STEP == 0 && (place == 0 || ruler.len() < column) {
                ruler = format!("{}{address}", padded(&ruler, column));
            }
            let block = blocks.iter().find(|(_, block)| block.addresses().contains(&address));
            let (shown, mark) = match (self.cell(address), block) {
                (Some(ch), _) => (in_cell(ch, voice.ascii), Mark::Plain),
                (None, Some(_)) if !matches!(easel.step, Some(Step::Shift { .. })) => {
                    ("?".into(), Mark::Faint)
                }
                (None, _) => (voice.plain("·"), Mark::Faint),
            };
            let mark = easel.mark(Heap::place(address)).unwrap_or(if changed.contains(&address) {
                Mark::Focus
            } else {
                mark
            });
            cells.extend([
                (shown.clone(), mark),
                (" ".repeat(cell_width.saturating_sub(width(&shown))), Mark::Plain),
            ]);
            if let Some((id, block)) =
                block.filter(|(_, block)| block.start == address || place == 0)
            {
                let room = (block.addresses().end.min(addresses.end) - address) * cell_width - 1;
                let mut name = voice.plain(&self.label(*id));
                while width(&name) > room {
                    name.pop();
                }
                owners = format!(
                    "{}{name}{}",
                    padded(&owners, column),
                    voice.plain("─").repeat(room - width(&name))
                );
            }
        }
        [vec![(ruler, Mark::Faint)], cells, vec![(owners, Mark::Pointer)]]
    }
}

impl Pictured for Heap {
    fn title() -> Prose {
        say::heap()
    }

    fn summary(&self) -> Prose {
        let used = match self.bound {
            Some(size) => say::cells_of(self.used(), size),
            None => say::cells_used(self.used()),
        };
        let holes = self.holes().count();
        Prose::join([used].into_iter().chain((holes > 0).then(|| say::holes(holes))), ", ", "，")
    }

    fn strings_in(&self, height: usize, _: Base) -> usize {
        Heap::table_rows(height).max(STRINGS_IN_A_LINE)
    }

    fn picture(&self, easel: Easel) -> Vec<MarkedLine> {
        let table = self.symbol_table(easel);
        let room = easel.height.saturating_sub(table.len());
        let newest = self.symbols().newest_first().first().and_then(|&id| self.symbols()[id].block);
        let focus = match easel.step {
            Some(Step::Allocate { block, .. } | Step::Free { block, .. }) => block.start,
            _ => easel.focus().map_or(newest.map_or(0, |block| block.start), |at| at.cell),
        };
        let near = focus.saturating_sub(2000)..focus + 2000;
        let cell_width = near
            .filter_map(|at| self.cell(at))
            .map(|ch| width(&in_cell(ch, easel.voice.ascii)))
            .fold(2, usize::max);
        let across = (easel.width / cell_width).max(1);
        let size = self.bound.unwrap_or((self.top().max(focus) + 1).next_multiple_of(across));
        let shown = across.saturating_mul((room / BAND_HEIGHT).max(1));
        // The window moves by whole marks of the ruler, and only as far as it has to.
        let wanted_end = if easel.step.is_some() {
            focus + 3
        } else {
            newest.map_or(0, |block| block.addresses().end)
        };
        let first =
            wanted_end.min(size).saturating_sub(shown).next_multiple_of(RULER_STEP).min(focus);
        let end = size.min(first.saturating_add(shown));
        let bands = (first..end)
            .step_by(across)
            .flat_map(|start| self.band(start..end.min(start + across), cell_width, easel));
        // With no room for a whole band, its row of addresses goes.
        table.into_iter().chain(bands.skip(usize::from(room < BAND_HEIGHT))).collect()
    }

    fn place_name(&self, at: Place, _: Base) -> Prose {
        say::address(at.cell)
    }

    fn owner(&self, at: Place) -> Option<Id> {
        self.blocks()
            .into_iter()
            .find(|(_, block)| block.addresses().contains(&at.cell))
            .map(|(id, _)| id)
    }
}
