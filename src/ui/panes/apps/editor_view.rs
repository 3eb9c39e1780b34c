//! The page table, the line table, the pointers and the buffer.

use super::EditorPane;
use crate::explain::apps::usage;
use crate::explain::figure::{Mark, MarkedLine, columns};
use crate::messages::{Prose, apps, panes as say};
use crate::strings::apps::commands::Verb;
use crate::strings::apps::editor::{Change, Editor, Line};
use crate::text::{in_cell, padded, printable, width};
use crate::ui::canvas::{Canvas, split_bottom, split_left, split_right, split_top, window_start};
use crate::ui::keymap::Action;
use ratatui::layout::Rect;

const PAGE_TABLE_WIDTH: usize = 22;
/// Cells in a row of the buffer come in tens, so that an address is easy to count to.
const ROW_UNIT: usize = 10;
const CELL_WIDTH: usize = 3;
const WIDTH_FOR_TWO_COLUMNS: u16 = 150;
const COMMAND_HEIGHT: usize = 5;
/// Follows each cell that a line has just moved out of.
const VACATED: char = '*';

struct Boxes {
    tables: Rect,
    memory: Rect,
    command: Rect,
    spare: Rect,
}

impl Boxes {
    /// They are only as tall as the text needs, so that the command stays close to what it changes.
    fn new(editor: &Editor, area: Rect) -> Boxes {
        let most = usize::from(area.height).saturating_sub(COMMAND_HEIGHT);
        let tables_height = (editor.lines().len() + 4).max(10);
        let memory_height = (editor.buffer().len() / (2 * ROW_UNIT) + 3).max(6);
        let [tables, memory, rest] = if area.width >= WIDTH_FOR_TWO_COLUMNS {
            let [upper, rest] = split_top(area, tables_height.max(memory_height).min(most));
            let [tables, memory] = split_right(upper, usize::from(area.width) / 2);
            [tables, memory, rest]
        } else {
            let memory_height = memory_height.min((most / 3).max(6));
            let [upper, rest] = split_top(area, (tables_height + memory_height).min(most));
            let [tables, memory] = split_bottom(upper, memory_height);
            [tables, memory, rest]
        };
        let [command, spare] = split_top(rest, COMMAND_HEIGHT);
        Boxes { tables, memory, command, spare }
    }
}

pub fn draw(pane: &EditorPane, canvas: &mut Canvas, area: Rect) {
    let editor = &pane.document.editor;
    let Boxes { tables, memory, command, spare } = Boxes::new(editor, area);
    let [pages, lines] = split_left(tables, PAGE_TABLE_WIDTH);
    let current = editor.lines().get(editor.cursor().0).copied();
    let page = current.map_or(0, |line| editor.page_of(line.number));

    let inner = canvas.frame(pages, &say::page_table(), &Prose::default());
    table(canvas, inner, &[apps::page(), apps::first_line()], editor.pages().len(), page, |at| {
        vec![(at + 1).to_string(), editor.pages()[at].first_line.to_string()]
    });
    let name = pane
        .document
        .path
        .as_deref()
        .and_then(|path| path.file_name())
        .map(|name| printable(&name.to_string_lossy()).into());
    let inner = canvas.frame(
        lines,
        &say::line_table(),
        &name
            .unwrap_or_else(say::example_text)
            .then_some(pane.document.is_changed.then(say::not_written)),
    );
    let (room, voice) = (usize::from(inner.width), canvas.voice);
    let first = table(
        canvas,
        inner,
        &[apps::line(), apps::address(), apps::length(), apps::text()],
        editor.lines().len(),
        editor.cursor().0,
        |at| {
            let line = editor.lines()[at];
            let text = voice.plain(&String::from_iter(editor.content(line).iter().take(room)));
            vec![line.number.to_string(), line.address.to_string(), line.length.to_string(), text]
        },
    );
    (1..usize::from(inner.height))
        .for_each(|row| canvas.target(inner, row, Action::Pick(first + row - 1)));

    let pointers = current
        .map(|line| say::pointers(page + 1, line.number, canvas.base.position(editor.cursor().1)));
    let inner = canvas.frame(memory, &say::buffer(), &pointers.unwrap_or_default());
    canvas.lines(inner, &buffer_rows(editor, current, &pane.changes, canvas, inner));
    canvas.footnote(memory, &say::buffer_legend(VACATED), Mark::Faint);

    let inner = canvas.frame(command, &say::command(), &Prose::default());
    let [report, field] = split_bottom(inner, 1);
    match &pane.report {
        Ok(done) => canvas.text(report, done, Mark::Plain),
        Err(refusal) => canvas.text(report, refusal, Mark::Wrong),
    }
    canvas.input(field, 0, "> ", &pane.input, &say::type_a_command());
    canvas.note(spare, &say::commands(), &Prose::lines(Verb::ALL.iter().map(|verb| usage(verb.0))));
}

/// Rows under a header, with a pointer at one. Gives the first row that is shown.
fn table(
    canvas: &mut Canvas,
    area: Rect,
    header: &[Prose],
    count: usize,
    current: usize,
    row: impl Fn(usize) -> Vec<String>,
) -> usize {
    let [top, body] = split_top(area, 1);
    let room = usize::from(body.height);
    let first = window_start(current, count, room);
    let header = header.iter().map(|word| canvas.say(word)).collect();
    let texts = columns(
        &[header].into_iter().chain((first..count).take(room).map(row)).collect::<Vec<_>>(),
    );
    canvas.line(top, 0, &[(format!("  {}", texts[0]), Mark::Faint)]);
    for (place, text) in texts[1..].iter().enumerate() {
        let (lead, mark) =
            if first + place == current { ('>', Mark::Pointer) } else { (' ', Mark::Plain) };
        canvas.line(body, place, &[(format!("{lead} {text}"), mark)]);
    }
    canvas.more_marks(body, first > 0, first + room < count);
    first
}

fn buffer_rows(
    editor: &Editor,
    current: Option<Line>,
    changes: &[Change],
    canvas: &Canvas,
    area: Rect,
) -> Vec<MarkedLine> {
    let (buffer, origin) = (editor.buffer(), editor.origin);
    let margin = (origin + buffer.len()).to_string().len() + 1;
    let across = (usize::from(area.width).saturating_sub(margin) / (CELL_WIDTH * ROW_UNIT + 1))
        .max(1)
        * ROW_UNIT;
    let pointer = current.map(|line| line.address - origin + editor.cursor().1);
    let (rows, room) = (buffer.len().div_ceil(across), usize::from(area.height));
    let first = window_start(pointer.unwrap_or(0) / across, rows, room) * across;
    let end = buffer.len().min(first + room * across);

    let mut marks = vec![Mark::Faint; end - first];
    let mut paint = |line: &Line, mark: Mark| {
        let start = line.address - origin;
        (start.max(first)..(start + line.length).min(end)).for_each(|at| marks[at - first] = mark);
    };
    editor.lines().iter().for_each(|line| paint(line, Mark::Plain));
    changes.iter().for_each(|change| {
        if let Change::Moved { old, .. } = change {
            paint(old, Mark::Wrong)
        }
    });
    if let Some(line) = &current {
        paint(line, Mark::Matched);
    }

    let cell = |at: usize| {
        let shown = Some(in_cell(buffer[at], canvas.voice.ascii))
            .filter(|shown| width(shown) <= 2)
            .unwrap_or("?".into());
        let mark = if Some(at) == pointer { Mark::Focus } else { marks[at - first] };
        let shown = if mark == Mark::Wrong { format!("{shown}{VACATED}") } else { shown };
        let gap =
            " ".repeat(CELL_WIDTH - width(&shown) + usize::from((at + 1).is_multiple_of(ROW_UNIT)));
        [(shown, mark), (gap, Mark::Plain)]
    };
    let row = |start: usize| {
        let address = (padded(&(origin + start).to_string(), margin), Mark::Pointer);
        [address].into_iter().chain((start..end.min(start + across)).flat_map(cell)).collect()
    };
    (first..end).step_by(across).map(row).collect()
}
