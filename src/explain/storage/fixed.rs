//! Arrays, one a row, under their subscripts.

use super::{Easel, Pictured};
use crate::explain::figure::{Cell, Figure, Mark, MarkedLine, Row};
use crate::messages::{Prose, storage as say};
use crate::strings::Base;
use crate::strings::storage::{Cell as Stored, Fixed, Id, LengthRule, Place, Step, Storage};
use crate::text::{quoted, width};
use std::ops::Range;

const CUT_SHOWN: usize = 8;

impl Fixed {
    fn row(&self, id: Id, subscripts: Range<usize>, easel: Easel) -> Row {
        let end = self.rule.first_cell() + self.length(id);
        let sets_length = matches!(easel.step, Some(Step::SetLength { id: of, .. } | Step::ReadLength { id: of, .. }) if of == id);
        let is_being_written = easel.focus().is_some_and(|at| Fixed::owner(at) == id);
        let cell = |subscript: usize| {
            let (mark, length_mark) =
                (easel.mark(Fixed::place(id, subscript)), sets_length.then_some(Mark::Focus));
            match self.symbols()[id].cell(subscript) {
                Stored::Unused => Cell::text('·', Mark::Faint),
                Stored::Length(length) => Cell::text(length, length_mark.unwrap_or(Mark::Pointer)),
                Stored::Terminator if subscript > end => Cell::char('\0', Mark::Faint),
                Stored::Terminator => {
                    Cell::char('\0', mark.or(length_mark).unwrap_or(Mark::Pointer))
                }
                // What lies past the length is left over from an earlier value.
                Stored::Char(ch) if subscript >= end && !is_being_written => {
                    Cell::char(ch, Mark::Faint)
                }
                Stored::Char(ch) => Cell::char(ch, mark.unwrap_or(Mark::Plain)),
            }
        };
        let label = match self.rule {
            LengthRule::Field => format!("{} len={}", self.label(id), self.length(id)),
            _ => self.label(id),
        };
        Row { boxed: true, ..Row::new(label, subscripts.start, subscripts.map(cell)) }
    }

    fn cut_note(&self, id: Id) -> Option<Prose> {
        let cut = &self.symbols()[id].cut;
        let more = (cut.count > CUT_SHOWN).then_some('…');
        let sample: Vec<char> = cut.sample.iter().copied().take(CUT_SHOWN).chain(more).collect();
        (cut.count > 0).then(|| say::cut_off(quoted(&sample)))
    }
}

impl Pictured for Fixed {
    fn title() -> Prose {
        say::fixed()
    }

    fn summary(&self) -> Prose {
        let rule = match self.rule {
            LengthRule::CellZero => say::in_cell_zero(),
            LengthRule::Field => say::in_a_field(),
            LengthRule::Terminator => say::by_terminator(),
        };
        let is_cut = self.symbols().ids().into_iter().any(|id| self.symbols()[id].cut.count > 0);
        Prose::join(
            [say::capacity(self.capacity), rule].into_iter().chain(is_cut.then(say::truncated)),
            ", ",
            "，",
        )
    }

    fn strings_in(&self, height: usize, base: Base) -> usize {
        height
            .saturating_sub(if self.rule.first_cell() as i64 == base.first() { 1 } else { 2 })
            .max(1)
    }

    fn picture(&self, easel: Easel) -> Vec<MarkedLine> {
        let first = self.rule.first_cell();
        let has_positions = first as i64 != easel.base.first();
        let ids = self.shown_strings(self.strings_in(easel.height, easel.base), easel.step);
        let notes: Vec<_> =
            ids.iter().map(|&id| self.cut_note(id).map(|note| easel.voice.say(&note))).collect();
        let longest = ids.iter().map(|&id| self.length(id)).max().unwrap_or(0);
        let focus = easel
            .focus()
            .map_or(if notes.iter().any(Option::is_some) { longest } else { 0 }, |at| at.cell);

        // Cells that no string reaches are drawn only as far as the row has room for them.
        let reach = self
            .array_size()
            .min((longest.max(focus) + 2).max(easel.width / 4 - easel.width.min(12) / 4));
        // More cells than this cannot fit, even in bands.
        let span = easel.width.saturating_mul((easel.height / (ids.len() + 1)).div_ceil(3).max(1));
        let subscripts = focus.saturating_sub(span)..reach.min(focus.saturating_add(span));
        let mut rows = vec![Row::positions(say::cell(), subscripts.clone(), Base::Zero)];
        if has_positions {
            let places = subscripts.start.max(first)..subscripts.end.min(first + self.capacity);
            let cells =
                places.clone().map(|at| Cell::text(easel.base.position(at - first), Mark::Faint));
            rows.push(Row::new(say::position(), places.start, cells));
        }
        rows.extend(ids.iter().map(|&id| self.row(id, subscripts.clone(), easel)));

        let figure = Figure::from(rows);
        let beside = notes.iter().flatten().map(|note| width(note) + 1).max().unwrap_or(0);
        let room = easel.width.saturating_sub(beside.max(2));
        let mut lines = figure.wrapped(room, easel.voice);
        if lines.len() > easel.height {
            lines = figure.windowed(focus, room, easel.voice);
        }
        for (line, note) in lines.iter_mut().rev().zip(notes.into_iter().rev()) {
            line.extend(note.map(|note| (format!(" {note}"), Mark::Wrong)));
        }
        lines
    }

    fn place_name(&self, at: Place, _: Base) -> Prose {
        format!("{}[{}]", self.label(Fixed::owner(at)), at.cell).into()
    }

    fn owner(&self, at: Place) -> Option<Id> {
        Some(Fixed::owner(at))
    }
}
