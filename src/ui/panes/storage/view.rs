//! The layouts' boxes, and the program under them.

use super::lane::AnyLane;
use super::{StoragePane, notes};
use crate::explain::demo::View;
use crate::explain::figure::{Mark, MarkedLine};
use crate::explain::program::{call, value};
use crate::explain::storage::{Easel, cost};
use crate::messages::{Prose, panes as say, storage};
use crate::strings::program::minimal::LONGEST_OPERAND;
use crate::text::{clipped, joined, width};
use crate::ui::canvas::{Canvas, split_bottom, split_top};
use ratatui::layout::{Constraint, Layout, Rect};

const NOTES_HEIGHT: usize = 7;

pub fn name(view: View) -> Prose {
    match view {
        View::All => say::all_three(),
        View::Fixed => storage::fixed(),
        View::Heap => storage::heap(),
        View::Chain => storage::chain(),
        View::Minimal => storage::minimal(),
    }
}

pub fn draw(pane: &StoragePane, canvas: &mut Canvas, area: Rect) {
    let [upper, lower] = split_bottom(area, (usize::from(area.height) / 4).max(5));
    match pane.view {
        View::All => {
            let boxes = Layout::vertical([6, 6, 5].map(Constraint::Fill)).split(upper);
            pane.lanes
                .in_view(View::All)
                .into_iter()
                .zip(&*boxes)
                .for_each(|(lane, &area)| draw_lane(lane, canvas, area));
        }
        View::Minimal => draw_derivation(pane, canvas, upper),
        view => {
            let [picture, below] = split_bottom(upper, NOTES_HEIGHT);
            pane.lanes.in_view(view).into_iter().for_each(|lane| draw_lane(lane, canvas, picture));
            notes::draw(pane, canvas, below);
        }
    }
    draw_program(pane, canvas, lower);
}

fn draw_lane(lane: &dyn AnyLane, canvas: &mut Canvas, area: Rect) {
    let refusal = lane
        .refusal()
        .map(|refusal| canvas.wrap(&refusal, area.width.saturating_sub(4), Mark::Wrong))
        .unwrap_or_default();
    let inner = canvas.frame(
        area,
        &lane.title(),
        &lane.summary(usize::from(area.height).saturating_sub(2 + refusal.len())),
    );
    let [picture, below] = split_bottom(inner, refusal.len());
    let (width, height) = (usize::from(picture.width), usize::from(picture.height));
    canvas.lines(
        picture,
        &lane.picture(Easel { width, height, voice: canvas.voice, base: canvas.base, step: None }),
    );
    canvas.lines(below, &refusal);
    match lane.step_sentence() {
        Some(sentence) => canvas.footnote(area, &sentence, Mark::Strong),
        None if lane.course().is_some_and(|course| course.cut_a_literal) => {
            canvas.footnote(area, &say::literal_cut(), Mark::Wrong)
        }
        None if refusal.is_empty() => canvas.footnote(area, &cost(lane.cost()), Mark::Faint),
        None => {}
    }
}

fn draw_program(pane: &StoragePane, canvas: &mut Canvas, area: Rect) {
    let place = match pane.stepper {
        _ if pane.shown == 0 => Prose::default(),
        stepper if stepper.at == stepper.last && pane.view != View::Minimal => {
            say::statement_done(pane.shown, pane.sources.len())
        }
        stepper => say::statement_step(pane.shown, pane.sources.len(), stepper.status()),
    };
    let inner = canvas.frame(area, &say::program(), &place);
    let [history, field] = split_bottom(inner, 1);
    let room = usize::from(history.width);
    let mut lines: Vec<MarkedLine> = Vec::new();
    if let Some(complaint) = &pane.complaint {
        lines = canvas.wrap(complaint, history.width, Mark::Wrong);
    } else if let Some((current, earlier)) = pane.sources[..pane.shown].split_last() {
        let shown = |source: &str, room: usize| {
            clipped(&canvas.voice.plain(&source[..source.floor_char_boundary(4 * room)]), room)
        };
        // Earlier statements share lines, the latest nearest.
        let mut rows: Vec<String> = Vec::new();
        for source in
            earlier.iter().rev().take(40).map(|source| shown(source, room.saturating_sub(2)))
        {
            match rows.last_mut().filter(|row| width(row) + width(&source) + 4 <= room) {
                Some(row) => *row = format!("{source}; {row}"),
                None => rows.push(source),
            }
        }
        rows.truncate(usize::from(history.height).saturating_sub(1));
        lines.extend(rows.into_iter().rev().map(|row| vec![(format!("  {row}"), Mark::Plain)]));
        let result = shown(&canvas.say(&result(pane)), room * 2 / 3);
        let current = shown(&format!("▶ {current}"), room.saturating_sub(width(&result)));
        lines.push(vec![(current, Mark::Strong), (result, Mark::Pointer)]);
    }
    canvas.lines(history, &lines);
    canvas.input(field, 0, "> ", &pane.input, &say::type_a_statement(canvas.base.position(1)));
}

/// The finished statement's value, and the fixed layout's own where truncation has changed it.
fn result(pane: &StoragePane) -> Prose {
    let lanes = pane.lanes.in_view(pane.view);
    let values: Vec<_> = lanes
        .iter()
        .filter_map(|lane| Some((lane.title(), lane.course()?.outcome.as_ref().ok()?)))
        .collect();
    match (values.first(), values.last()) {
        (Some((title, first)), Some((_, last))) if pane.stepper.at == pane.stepper.last => {
            Prose::from(format!("  → {}", value(last)))
                .then_some((first != last).then(|| say::but_in(title, value(first))))
        }
        _ => Prose::default(),
    }
}

fn draw_derivation(pane: &StoragePane, canvas: &mut Canvas, area: Rect) {
    let Some(derivation) = &pane.derivation else {
        let inner = canvas.frame(area, &storage::minimal(), &Prose::default());
        return canvas.text(inner, &say::no_derivation(LONGEST_OPERAND), Mark::Plain);
    };
    let step = &derivation.steps[pane.stepper.at];
    let [code, below] = split_top(area, derivation.listing.len() + 2);
    canvas.listing(code, &derivation.listing, Some(step.line));
    let calls =
        derivation.steps[..=pane.stepper.at].iter().map(|step| step.calls.len()).sum::<usize>();
    let inner = canvas.frame(below, &storage::minimal(), &say::calls_so_far(calls));
    let variables =
        joined(step.variables.iter().map(|(name, held)| format!("{name}={}", value(held))), "  ");
    let test = step.held.map(|held| if held { say::test_holds() } else { say::test_fails() });
    let outcome = test
        .unwrap_or_default()
        .then_some(step.returned.as_ref().map(|result| say::returns(value(result))));
    let mut lines = canvas.wrap(&variables.into(), inner.width, Mark::Pointer);
    lines.push(Vec::new());
    lines.extend(canvas.wrap(
        &Prose::lines(step.calls.iter().map(call).chain([outcome])),
        inner.width,
        Mark::Plain,
    ));
    canvas.lines(inner, &lines);
}
