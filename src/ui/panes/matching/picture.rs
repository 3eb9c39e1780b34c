//! One row for each pass, as a learner draws it on paper.

use crate::explain::figure::{Cell, Figure, Mark, MarkedLine, Row};
use crate::explain::matching::{pass_row, pattern_row, pointers};
use crate::messages::{Prose, matching as steps};
use crate::strings::matching::{Pointers, Step, Timeline};
use crate::text::width;
use crate::ui::canvas::Canvas;

/// The rows that are not passes: i, the positions, the text, j, and where T goes.
pub const OTHER_ROWS: usize = 5;

/// Whether a mismatch is followed by the row that shows where T goes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Future {
    Shown,
    Hidden,
}

/// With as many of the latest passes as there is room for.
pub fn lines(
    timeline: &Timeline,
    future: Future,
    canvas: &Canvas,
    across: u16,
    height: usize,
) -> Vec<MarkedLine> {
    let (search, frame, base) = (timeline.search(), timeline.frame(), canvas.base);
    let (text, pattern, reach) = (search.text(), search.pattern(), usize::from(across) / 3);
    let at = pointers(frame, pattern.len());
    let columns = at.i.saturating_sub(reach)..(at.i + reach).min(text.len() + 1);
    let in_text = columns.start.min(text.len())..columns.end.min(text.len());
    let mark = match frame.step {
        Some(Step::Mismatch { .. }) => Mark::Mismatch,
        Some(Step::Equal { .. }) => Mark::Matched,
        _ => Mark::Pointer,
    };
    let mut text_row = Row::new(
        "S",
        in_text.start,
        text[in_text.clone()].iter().map(|&ch| Cell::char(ch, Mark::Plain)),
    )
    .marked_at(at.i, mark);
    if let Some(Step::Found { start }) = frame.step {
        text_row = text_row.marked_at(at.i, Mark::Plain).marked(start..at.i, Mark::Matched);
    }
    let mut rows = vec![
        Row::note(at.i, format!("i={}", base.position(at.i))),
        Row::positions("", in_text, base),
        text_row,
    ];

    let j_note = |at: Pointers| Row::note(at.i, format!("j={}", base.pointer(at.j)));
    let placed = |label: Prose, at: Pointers| {
        let known = at.start()..at.i;
        pattern_row(label, pattern, at.start(), &columns)
            .marked(columns.clone(), Mark::Plain)
            .marked(known, Mark::Border)
    };
    let last_rows = match frame.step {
        None | Some(Step::Sentinel { .. }) => vec![placed("T".into(), at), j_note(at)],
        Some(Step::Mismatch { to, .. }) if future == Future::Shown => {
            vec![j_note(at), placed(steps::then(), to)]
        }
        Some(Step::Stop(_)) => Vec::new(),
        _ => vec![j_note(at)],
    };
    let below = if future == Future::Shown { 2 } else { last_rows.len() };
    let room = height.saturating_sub(rows.len() + below).max(1);
    let numbered = (1..=frame.state.counts.passes).rev().zip(frame.passes.iter().rev()).take(room);
    let passes: Vec<Row> =
        numbered.map(|(number, &pass)| pass_row(number, pass, pattern, &columns)).collect();
    rows.extend(passes.into_iter().rev().chain(last_rows));
    // The labels keep one width, so that the columns do not jump from step to step.
    rows[0].label =
        steps::pass(frame.state.counts.passes.max(1)).map(|label| " ".repeat(width(label)));
    Figure { rows }.windowed(at.i, usize::from(across), canvas.voice)
}
