//! Rows of cells in aligned columns: the picture behind every table and alignment.

use super::Voice;
use crate::messages::Prose;
use crate::strings::Base;
use crate::text::{self, width};
use std::ops::Range;

/// What a cell means. Each front end gives it a style, and the important ones also get brackets,
/// so that colour is never the only signal.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mark {
    #[default]
    Plain,
    Faint,
    Strong,
    Pointer,
    Matched,
    /// The cell that is being read or written.
    Focus,
    Mismatch,
    /// Known to match without a comparison.
    Border,
    Right,
    Wrong,
}

impl Mark {
    fn brackets(self) -> [&'static str; 2] {
        match self {
            Mark::Focus | Mark::Mismatch => ["[", "]"],
            Mark::Border => ["(", ")"],
            _ => ["", ""],
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Content {
    Char(char),
    Text(String),
    /// A label such as `i=7`, which may be wider than its column.
    Note(String),
    /// A place for the learner's entry.
    Gap,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cell {
    pub content: Content,
    pub mark: Mark,
}

impl Cell {
    pub fn char(ch: char, mark: Mark) -> Cell {
        Cell { content: Content::Char(ch), mark }
    }

    pub fn text(text: impl ToString, mark: Mark) -> Cell {
        Cell { content: Content::Text(text.to_string()), mark }
    }

    pub fn gap() -> Cell {
        Cell { content: Content::Gap, mark: Mark::Faint }
    }

    pub fn shown(&self, voice: Voice) -> String {
        match &self.content {
            Content::Char(ch) => text::in_cell(*ch, voice.ascii),
            Content::Text(text) | Content::Note(text) => voice.plain(text),
            Content::Gap => voice.plain("·"),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Row {
    pub label: Prose,
    /// The column of the first cell.
    pub start: usize,
    pub cells: Vec<Cell>,
    /// Whether its cells are memory, drawn with walls between them.
    pub boxed: bool,
}

impl Row {
    pub fn new(
        label: impl Into<Prose>,
        start: usize,
        cells: impl IntoIterator<Item = Cell>,
    ) -> Row {
        Row { label: label.into(), start, cells: cells.into_iter().collect(), boxed: false }
    }

    pub fn positions(label: impl Into<Prose>, columns: Range<usize>, base: Base) -> Row {
        Row::new(label, columns.start, columns.map(|at| Cell::text(base.position(at), Mark::Faint)))
    }

    pub fn chars(label: impl Into<Prose>, chars: &[char]) -> Row {
        Row::new(label, 0, chars.iter().map(|&ch| Cell::char(ch, Mark::Plain)))
    }

    pub fn numbers(label: impl Into<Prose>, numbers: &[i64]) -> Row {
        Row::new(label, 0, numbers.iter().map(|number| Cell::text(number, Mark::Plain)))
    }

    pub fn note(column: usize, text: String) -> Row {
        Row::new("", column, [Cell { content: Content::Note(text), mark: Mark::Pointer }])
    }

    /// Marks the cells that the row has in these columns.
    pub fn marked(mut self, columns: Range<usize>, mark: Mark) -> Row {
        let cells = (self.start..).zip(&mut self.cells);
        cells.filter(|(column, _)| columns.contains(column)).for_each(|(_, cell)| cell.mark = mark);
        self
    }

    pub fn marked_at(self, column: usize, mark: Mark) -> Row {
        self.marked(column..column + 1, mark)
    }

    /// Whether the row is where the learner's entries go.
    pub fn is_for_answer(&self) -> bool {
        self.cells.iter().any(|cell| cell.content == Content::Gap)
    }

    pub fn columns(&self) -> Range<usize> {
        self.start..self.start + self.cells.len()
    }

    pub fn cell(&self, column: usize) -> Option<&Cell> {
        self.cells.get(column.checked_sub(self.start)?)
    }
}

/// A line of output, in pieces that each have one mark.
pub type MarkedLine = Vec<(String, Mark)>;

pub fn unmarked(lines: Vec<MarkedLine>) -> String {
    let flat = |line: MarkedLine| line.into_iter().map(|(text, _)| text).collect::<String>();
    text::joined(lines.into_iter().map(|line| flat(line).trim_end().to_owned()), "\n")
}

pub fn line_width(line: &MarkedLine) -> usize {
    line.iter().map(|(text, _)| width(text)).sum()
}

/// A share from 0 to 1 as a bar.
pub fn bar(share: f64, room: usize, voice: Voice) -> [(String, Mark); 2] {
    let filled = ((share * room as f64).round() as usize).max(usize::from(share > 0.0)).min(room);
    [
        (voice.plain("█").repeat(filled), Mark::Pointer),
        (voice.plain("·").repeat(room - filled), Mark::Faint),
    ]
}

/// Rows of text in left-aligned columns.
pub fn columns(rows: &[Vec<String>]) -> Vec<String> {
    let count = rows.iter().map(Vec::len).max().unwrap_or(0);
    let widest =
        |at: usize| rows.iter().filter_map(|row| row.get(at)).map(|cell| width(cell)).max();
    let widths: Vec<usize> = (0..count).filter_map(widest).collect();
    let line = |row: &Vec<String>| {
        text::joined(row.iter().zip(&widths).map(|(cell, &least)| text::padded(cell, least)), "  ")
    };
    rows.iter().map(|row| line(row).trim_end().to_owned()).collect()
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Figure {
    pub rows: Vec<Row>,
}

impl From<Vec<Row>> for Figure {
    fn from(rows: Vec<Row>) -> Self {
        Figure { rows }
    }
}

#[derive(Clone, Copy)]
struct Metrics {
    label: usize,
    cell: usize,
    /// How many columns fit.
    across: usize,
}

impl Figure {
    /// A string under its positions.
    pub fn of_string(name: &str, chars: &[char], base: Base) -> Figure {
        vec![Row::positions("", 0..chars.len(), base), Row::chars(name, chars)].into()
    }

    pub fn columns(&self) -> Range<usize> {
        let filled = || self.rows.iter().map(Row::columns).filter(|columns| !columns.is_empty());
        let start = filled().map(|columns| columns.start).min().unwrap_or(0);
        start..filled().map(|columns| columns.end).max().unwrap_or(0)
    }

    /// Every column, in as many bands as the room calls for.
    pub fn wrapped(&self, room: usize, voice: Voice) -> Vec<MarkedLine> {
        let (metrics, columns) = (self.metrics(room, voice), self.columns());
        let mut lines = Vec::new();
        for first in columns.clone().step_by(metrics.across) {
            let band = first..columns.end.min(first + metrics.across);
            let present = |row: &&Row| row.start < band.end && band.start < row.columns().end;
            lines.extend((first > columns.start).then(Vec::new));
            let rows = self.rows.iter().filter(present);
            lines.extend(rows.map(|row| line(row, band.clone(), metrics, voice)));
        }
        lines
    }

    /// One line for each row, over the columns that fit around one that has to be seen.
    pub fn windowed(&self, focus: usize, room: usize, voice: Voice) -> Vec<MarkedLine> {
        let (metrics, columns) = (self.metrics(room, voice), self.columns());
        let latest = columns.end.saturating_sub(metrics.across);
        let first = focus.saturating_sub(metrics.across * 2 / 3).min(latest).max(columns.start);
        self.rows
            .iter()
            .map(|row| line(row, first..first + metrics.across, metrics, voice))
            .collect()
    }

    pub fn plain_text(&self, room: usize, voice: Voice) -> String {
        unmarked(self.wrapped(room, voice))
    }

    fn metrics(&self, room: usize, voice: Voice) -> Metrics {
        let label = self.rows.iter().map(|row| width(&voice.say(&row.label))).max().unwrap_or(0);
        let cells = self.rows.iter().flat_map(|row| &row.cells);
        let needs = cells.map(|cell| match (&cell.content, cell.mark) {
            (Content::Note(_), _) => 0,
            (Content::Text(_), Mark::Faint) => width(&cell.shown(voice)) + 1,
            _ => width(&cell.shown(voice)) + 2,
        });
        let walls = usize::from(self.rows.iter().any(|row| row.boxed));
        let (tight, room) =
            (needs.max().unwrap_or(0).max(3) + walls, room.saturating_sub(label + 2));
        let cell = if tight == 3 && self.columns().len() * 4 <= room { 4 } else { tight };
        Metrics { label, cell, across: (room / cell).max(1) }
    }
}

fn line(row: &Row, band: Range<usize>, metrics: Metrics, voice: Voice) -> MarkedLine {
    let label = voice.say(&row.label);
    let (mut used, mut last_wall) = (width(&label), None);
    let mut pieces = vec![(label, Mark::Plain)];
    for (place, column) in band.enumerate() {
        let Some(cell) = row.cell(column) else { continue };
        let (shown, [open, close]) = (cell.shown(voice), cell.mark.brackets());
        // Contents end at the same place in every row; a note is centred on it.
        let end = metrics.label + (place + 1) * metrics.cell;
        let overhang = if matches!(cell.content, Content::Note(_)) { width(&shown) / 2 } else { 0 };
        let start = (end + overhang).saturating_sub(width(&shown) + open.len()).max(used);
        if row.boxed {
            let wall = (end + 1 - metrics.cell).max(used);
            pieces.push((format!("{}{}", " ".repeat(wall - used), voice.plain("│")), Mark::Faint));
            (used, last_wall) = (wall + 1, Some(end + 1));
        }
        pieces.push((" ".repeat(start.saturating_sub(used)), Mark::Plain));
        let piece = format!("{open}{shown}{close}");
        used = start + width(&piece);
        pieces.push((piece, cell.mark));
    }
    let wall = |at: usize| format!("{}{}", " ".repeat(at.saturating_sub(used)), voice.plain("│"));
    pieces.extend(last_wall.map(|at| (wall(at), Mark::Faint)));
    pieces
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::strings::chars;

    #[test]
    fn chinese_stays_under_its_position_and_long_rows_wrap() {
        let mut figure = Figure::of_string("S", &chars("串a 的"), Base::One);
        figure.rows[1].cells[1].mark = Mark::Mismatch;
        let expected = "    1   2   3\nS  串  [a]  ␣\n\n    4\nS  的";
        assert_eq!(figure.plain_text(16, Voice::default()), expected);
    }
}
