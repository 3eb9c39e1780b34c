//! Drawing. Everything is clipped to its area and to the screen, so no size can cause a panic.

use super::input::Input;
use super::keymap::Action;
use super::theme;
use crate::explain::Voice;
use crate::explain::figure::{Mark, MarkedLine, line_width};
use crate::messages::{Prose, panes as say};
use crate::strings::Base;
use crate::text::{clipped, padded, width};
use jiff::Timestamp;
use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Position, Rect};
use ratatui::symbols::border;
use ratatui::widgets::{Block, Clear, Padding, Widget};
use std::cell::Cell;

const ASCII_BORDER: border::Set = border::Set {
    top_left: "+",
    top_right: "+",
    bottom_left: "+",
    bottom_right: "+",
    vertical_left: "|",
    vertical_right: "|",
    horizontal_top: "-",
    horizontal_bottom: "-",
};

pub struct Canvas<'a> {
    pub buffer: &'a mut Buffer,
    pub voice: Voice,
    pub base: Base,
    pub now: Timestamp,
    pub colour: bool,
    /// What a click does, the topmost last.
    pub targets: Vec<(Rect, Action)>,
    /// An input method's window follows the real cursor.
    pub cursor: Option<Position>,
}

/// How far a text is scrolled. Only drawing knows how far it can go, so it leaves that here.
#[derive(Clone, Default)]
pub struct Scroll {
    chosen: Option<usize>,
    drawn: Cell<usize>,
}

impl Scroll {
    pub fn update(&mut self, action: Action) {
        match action {
            Action::Above => self.chosen = Some(self.drawn.get().saturating_sub(1)),
            Action::Below => self.chosen = Some(self.drawn.get() + 1),
            _ => {}
        }
    }
}

/// An area cut into a top part and a bottom part of some height.
pub fn split_bottom(area: Rect, height: usize) -> [Rect; 2] {
    Layout::vertical([Constraint::Fill(1), Constraint::Length(cells(height))]).areas(area)
}

pub fn split_top(area: Rect, height: usize) -> [Rect; 2] {
    Layout::vertical([Constraint::Length(cells(height)), Constraint::Fill(1)]).areas(area)
}

pub fn split_left(area: Rect, width: usize) -> [Rect; 2] {
    Layout::horizontal([Constraint::Length(cells(width)), Constraint::Fill(1)]).areas(area)
}

pub fn split_right(area: Rect, width: usize) -> [Rect; 2] {
    Layout::horizontal([Constraint::Fill(1), Constraint::Length(cells(width))]).areas(area)
}

/// Whether a pane has room for a second column beside its picture.
pub fn is_wide(area: Rect) -> bool {
    area.width >= 116
}

pub fn cells(count: usize) -> u16 {
    u16::try_from(count).unwrap_or(u16::MAX)
}

/// The first of the items to show, so that one of them is in view.
pub fn window_start(selected: usize, count: usize, room: usize) -> usize {
    selected.saturating_sub(room / 2).min(count.saturating_sub(room))
}

impl Canvas<'_> {
    pub fn say(&self, prose: &Prose) -> String {
        self.voice.say(prose)
    }

    pub fn piece(&self, prose: &Prose, mark: Mark) -> (String, Mark) {
        (self.say(prose).replace('\n', " "), mark)
    }

    pub fn wrap(&self, prose: &Prose, room: u16, mark: Mark) -> Vec<MarkedLine> {
        crate::explain::block::wrap(prose, usize::from(room), mark, self.voice)
    }

    pub fn line(&mut self, area: Rect, row: usize, line: &[(String, Mark)]) {
        let area = area.intersection(self.buffer.area);
        if row >= usize::from(area.height) {
            return;
        }
        let (mut x, y) = (area.x, area.y + cells(row));
        for (text, mark) in line {
            let style = theme::style(*mark, self.colour);
            x = self.buffer.set_stringn(x, y, text, usize::from(area.right() - x), style).0;
        }
    }

    pub fn lines(&mut self, area: Rect, lines: &[MarkedLine]) {
        lines.iter().enumerate().for_each(|(row, line)| self.line(area, row, line));
    }

    pub fn text(&mut self, area: Rect, prose: &Prose, mark: Mark) {
        self.lines(area, &self.wrap(prose, area.width, mark));
    }

    /// A picture with words right under it. They are set apart if there is room, and a picture that
    /// is too tall gives way to them.
    pub fn captioned(&mut self, area: Rect, mut picture: Vec<MarkedLine>, words: Vec<MarkedLine>) {
        let room = usize::from(area.height).saturating_sub(words.len());
        picture.resize(room.min(picture.len() + 1), Vec::new());
        self.lines(area, &[picture, words].concat());
    }

    /// A box just tall enough for a text, at the top of an area, or nothing if it does not fit.
    /// Gives what is left of the area.
    pub fn note(&mut self, area: Rect, title: &Prose, text: &Prose) -> Rect {
        let lines = self.wrap(text, area.width.saturating_sub(4), Mark::Plain);
        if usize::from(area.height) < lines.len() + 2 {
            return area;
        }
        let [top, rest] = split_top(area, lines.len() + 2);
        let inner = self.frame(top, title, &Prose::default());
        self.lines(inner, &lines);
        rest
    }

    /// A box with a title and a note in its top corners. Gives the room inside.
    pub fn frame(&mut self, area: Rect, title: &Prose, corner: &Prose) -> Rect {
        let set = if self.voice.ascii { ASCII_BORDER } else { border::PLAIN };
        let block = Block::bordered()
            .border_set(set)
            .border_style(theme::style(Mark::Faint, false))
            .padding(Padding::horizontal(1));
        let inner = block.inner(area);
        block.render(area.intersection(self.buffer.area), self.buffer);
        let room = usize::from(area.width).saturating_sub(6);
        let (title, corner) =
            (self.piece(title, Mark::Strong).0, self.piece(corner, Mark::Plain).0);
        let corner = clipped(&corner, room.saturating_sub(width(&title).min(room / 2) + 1));
        self.on_border(
            area,
            0,
            false,
            (clipped(&title, room.saturating_sub(width(&corner))), Mark::Strong),
        );
        self.on_border(area, 0, true, (corner, Mark::Plain));
        inner
    }

    /// A note in a box's bottom border.
    pub fn footnote(&mut self, area: Rect, note: &Prose, mark: Mark) {
        let note = clipped(&self.piece(note, mark).0, usize::from(area.width).saturating_sub(4));
        self.on_border(area, usize::from(area.height).saturating_sub(1), false, (note, mark));
    }

    fn on_border(&mut self, area: Rect, row: usize, at_right: bool, (text, mark): (String, Mark)) {
        let wide = cells(width(&text) + 2);
        if !text.is_empty() && wide + 2 <= area.width {
            let x = if at_right { area.right() - 1 - wide } else { area.x + 1 };
            self.line(Rect { x, width: wide, ..area }, row, &[(format!(" {text} "), mark)]);
        }
    }

    /// Lines that may not all fit. Until the learner scrolls, they start as near `anchor` as they
    /// can. Gives the first that is shown.
    pub fn scrolled(
        &mut self,
        area: Rect,
        lines: &[MarkedLine],
        scroll: &Scroll,
        anchor: usize,
    ) -> usize {
        let room = usize::from(area.height);
        let first = scroll.chosen.unwrap_or(anchor).min(lines.len().saturating_sub(room));
        scroll.drawn.set(first);
        self.lines(area, &lines[first..lines.len().min(first + room)]);
        self.more_marks(area, first > 0, first + room < lines.len());
        first
    }

    /// Arrows in the right-hand margin, where there is more above or below.
    pub fn more_marks(&mut self, area: Rect, above: bool, below: bool) {
        let margin = Rect { x: area.right(), width: 1, ..area };
        for (is_more, row, arrow) in
            [(above, 0, "↑"), (below, usize::from(area.height).saturating_sub(1), "↓")]
        {
            if is_more {
                self.line(margin, row, &[(self.voice.plain(arrow), Mark::Focus)]);
            }
        }
    }

    /// A list that follows its selection and answers to the mouse. Only the rows in view are made.
    pub fn list(
        &mut self,
        area: Rect,
        count: usize,
        selected: usize,
        row: impl Fn(&Canvas, usize) -> MarkedLine,
    ) {
        let room = usize::from(area.height);
        let first = window_start(selected, count, room);
        for (place, index) in (first..count).take(room).enumerate() {
            let mut line = row(self, index);
            line.insert(0, (if index == selected { "> " } else { "  " }.into(), Mark::Plain));
            if index == selected {
                line.push((
                    " ".repeat(usize::from(area.width).saturating_sub(line_width(&line))),
                    Mark::Plain,
                ));
                line.iter_mut().for_each(|piece| piece.1 = Mark::Focus);
            }
            self.line(area, place, &line);
            self.target(area, place, Action::Pick(index));
        }
        self.more_marks(area, first > 0, first + room < count);
    }

    pub fn target(&mut self, area: Rect, row: usize, action: Action) {
        self.targets.push((
            Rect { y: area.y.saturating_add(cells(row)), height: 1, ..area }.intersection(area),
            action,
        ));
    }

    /// A field on one row, scrolled so that its cursor shows.
    pub fn input(
        &mut self,
        area: Rect,
        row: usize,
        prompt: &str,
        input: &Input,
        placeholder: &Prose,
    ) {
        let room = usize::from(area.width).saturating_sub(width(prompt) + 1);
        let (before, after) = input.halves();
        let shown = |ch: char| self.voice.plain(&ch.to_string());
        let mut used = 0;
        let fits = |text: &String| {
            used += width(text);
            used <= room
        };
        let mut before: Vec<String> =
            before.chars().rev().take(4 * room).map(shown).take_while(fits).collect();
        before.reverse();
        let (before, after): (String, String) =
            (before.concat(), after.chars().take(room).map(shown).collect());
        let x = area.x.saturating_add(cells(width(prompt) + width(&before)));
        let cursor = Position::new(x, area.y.saturating_add(cells(row)));
        self.cursor = area.contains(cursor).then_some(cursor);
        let text = match input.is_empty() {
            true => self.piece(placeholder, Mark::Faint),
            false => (before + &after, if input.selected { Mark::Focus } else { Mark::Plain }),
        };
        self.line(area, row, &[(prompt.to_owned(), Mark::Pointer), text]);
    }

    /// Code with its current line marked, or all of it faint if none is.
    pub fn listing(&mut self, area: Rect, lines: &[String], current: Option<usize>) {
        self.titled_listing(area, &say::code(), lines, current);
    }

    pub fn titled_listing(
        &mut self,
        area: Rect,
        title: &Prose,
        lines: &[String],
        current: Option<usize>,
    ) {
        let inner = self.frame(area, title, &Prose::default());
        let inner = Rect { x: inner.x.saturating_sub(1), width: inner.width + 2, ..inner }
            .intersection(area);
        for (row, line) in lines.iter().enumerate() {
            let (lead, mark) =
                if Some(row) == current { (">", Mark::Pointer) } else { (" ", Mark::Plain) };
            self.line(inner, row, &[(format!("{lead} {line}"), mark)]);
        }
    }

    /// Clears the middle of an area for a box of this size, and takes over the mouse and the cursor.
    pub fn popup(&mut self, area: Rect, columns: usize, rows: usize) -> Rect {
        let area = area
            .centered(Constraint::Length(cells(columns)), Constraint::Length(cells(rows)))
            .intersection(self.buffer.area);
        // A wide glyph that straddles the left edge would swallow the border.
        for y in area.top()..area.bottom() {
            if let Some(cell) = area.x.checked_sub(1).and_then(|x| self.buffer.cell_mut((x, y)))
                && width(cell.symbol()) > 1
            {
                cell.set_char(' ');
            }
        }
        self.blank(area);
        (self.targets, self.cursor) = (Vec::new(), None);
        area
    }

    pub fn blank(&mut self, area: Rect) {
        Clear.render(area.intersection(self.buffer.area), self.buffer);
    }

    /// Text cut or padded to a width.
    pub fn column(&self, prose: &Prose, room: usize, mark: Mark) -> (String, Mark) {
        (padded(&clipped(&self.piece(prose, mark).0, room.saturating_sub(1)), room), mark)
    }
}
