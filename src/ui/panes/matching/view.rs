//! One row for each pass, as a learner draws it on paper; the code; the table; the counts.

use super::{Count, MatchPane};
use crate::explain::figure::{Cell, Figure, Mark, MarkedLine, Row, line_width};
use crate::explain::matching::{
    algorithm_name, difference, listing, pass_row, pattern_row, pointers, sentence,
};
use crate::messages::{Prose, answers, matching as steps, panes as say};
use crate::strings::Base;
use crate::strings::matching::{Frame, Pointers, Search, Step};
use crate::text::width;
use crate::ui::canvas::{Canvas, split_bottom, split_left};
use ratatui::layout::Rect;

const LOWER_HEIGHT: usize = 8;
const CODE_WIDTH: usize = 42;
const SENTENCE_LINES: usize = 3;

pub fn draw(pane: &MatchPane, canvas: &mut Canvas, area: Rect) {
    let (search, frame, base) = (pane.search(), pane.timeline.frame(), canvas.base);
    let conceals = pane.prediction.as_ref().is_some_and(|prediction| prediction.is_asking());
    let [upper, lower] = split_bottom(area, LOWER_HEIGHT);

    let counts = frame.state.counts;
    let place = match &pane.prediction {
        Some(prediction) => prediction.tally(),
        None if frame.step.is_none() => say::not_started(),
        None => {
            pane.player.status(say::match_place(frame.number, counts.passes, counts.comparisons))
        }
    };
    let inner =
        canvas.frame(upper, &algorithm_name(search.options().algorithm).capitalised(), &place);
    canvas.footnote(upper, &say::match_legend(), Mark::Faint);
    let told =
        sentence(search, frame, base).then_some(frame.step.is_none().then(say::press_to_step));
    let mut words = match (&pane.prediction, frame.step) {
        (Some(prediction), Some(Step::Mismatch { i, j, to })) => prediction.lines(
            canvas,
            inner.width,
            difference(search, i, j, base).then(say::predict_pointers()),
            told.then_some(
                to.j.is_none().then(|| steps::both_advance(base.position(i + 1), base.first())),
            ),
        ),
        _ => canvas.wrap(&told, inner.width, Mark::Plain),
    };
    while words.len() < SENTENCE_LINES {
        words.insert(0, Vec::new());
    }
    let [picture, below] = split_bottom(inner, words.len());
    let at = pointers(frame, search.pattern().len());
    let figure = alignment(search, frame, at, conceals, picture, base);
    canvas.lines(picture, &figure.windowed(at.i, usize::from(picture.width), canvas.voice));
    canvas.lines(below, &words);
    if let Some(prediction) = &pane.prediction {
        prediction.draw_field(canvas, below, &answers::form_pointers());
    }

    let (code, line) = listing(search.options(), frame.step, base);
    let [left, right] =
        split_left(lower, code.iter().map(|line| line.len() + 4).fold(CODE_WIDTH, usize::max));
    canvas.listing(left, &code, Some(line));
    table_and_totals(pane, canvas, right, conceals);
}

fn alignment(
    search: &Search,
    frame: &Frame,
    at: Pointers,
    conceals: bool,
    area: Rect,
    base: Base,
) -> Figure {
    let (text, pattern, reach) = (search.text(), search.pattern(), usize::from(area.width) / 3);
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
        Some(Step::Mismatch { to, .. }) if !conceals => vec![j_note(at), placed(steps::then(), to)],
        Some(Step::Stop(_)) => Vec::new(),
        _ => vec![j_note(at)],
    };
    let room = usize::from(area.height).saturating_sub(rows.len() + 2).max(1);
    let numbered = (1..=frame.state.counts.passes).rev().zip(frame.passes.iter().rev()).take(room);
    let passes: Vec<Row> =
        numbered.map(|(number, &pass)| pass_row(number, pass, pattern, &columns)).collect();
    rows.extend(passes.into_iter().rev().chain(last_rows));
    // The labels keep one width, so that the columns do not jump from step to step.
    rows[0].label =
        steps::pass(frame.state.counts.passes.max(1)).map(|label| " ".repeat(width(label)));
    Figure { rows }
}

fn table_and_totals(pane: &MatchPane, canvas: &mut Canvas, area: Rect, conceals: bool) {
    let (search, base) = (pane.search(), canvas.base);
    let (pattern, frame) = (search.pattern(), pane.timeline.frame());
    let inner = canvas.frame(area, &say::table(), &Prose::default());
    let (j, reach) = (pointers(frame, pattern.len()).j.unwrap_or(0), usize::from(inner.width));
    let columns = j.saturating_sub(reach)..pattern.len().min(j + reach);
    let mut rows = vec![
        Row::positions("j", columns.clone(), base),
        pattern_row("T".into(), pattern, 0, &columns).marked(columns.clone(), Mark::Plain),
    ];
    if let Some(table) = search.options().algorithm.table() {
        let entries = search.matcher().table()[columns.clone()]
            .iter()
            .map(|&entry| Cell::text(base.pointer(entry), Mark::Plain));
        let row = Row::new(table.name(), columns.start, entries);
        let is_read = matches!(frame.step, Some(Step::Mismatch { .. })) && !conceals;
        rows.push(if is_read { row.marked_at(j, Mark::Focus) } else { row });
    }
    let mut lines = Figure { rows }.windowed(j, reach, canvas.voice);
    lines.resize(3, vec![canvas.piece(&say::no_table(), Mark::Faint)]);

    let is_counting = pane.totals.iter().any(|total| !total.state.finished);
    let total = |(Count { search: counted, state }, name): (&Count, Prose)| {
        let is_current = counted.options().algorithm == search.options().algorithm;
        let text = format!(
            "{} {}{}",
            canvas.say(&name),
            state.counts.comparisons,
            if state.finished { "" } else { "+" }
        );
        (format!("{text}  "), if is_current { Mark::Pointer } else { Mark::Plain })
    };
    let mut totals: MarkedLine = pane
        .totals
        .iter()
        .zip([say::brute(), "next".into(), "nextval".into()])
        .map(total)
        .collect();
    let second = if line_width(&totals) > reach + 2 { totals.split_off(1) } else { Vec::new() };
    lines.extend(second.is_empty().then(Vec::new));
    lines.push(vec![
        canvas.piece(
            &if is_counting { say::still_counting() } else { say::whole_run() },
            Mark::Faint,
        ),
    ]);
    lines.extend([totals, second]);
    canvas.lines(inner, &lines);
}
