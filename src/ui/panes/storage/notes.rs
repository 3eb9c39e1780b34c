//! What there is to learn about a layout that fills the pane.

use super::StoragePane;
use super::lane::AnyLane;
use crate::explain::demo::View;
use crate::explain::figure::Mark;
use crate::explain::storage::{Pictured, density_chart, words_picture};
use crate::messages::{Prose, panes as say};
use crate::strings::program::Operation;
use crate::strings::storage::{Fixed, Joining, LengthRule, Step, Storage};
use crate::ui::canvas::{Canvas, split_left, split_top};
use ratatui::layout::Rect;

const CHART_WIDTH: usize = 36;

/// What a layout is doing in this statement, and why.
pub fn why(pane: &StoragePane, layout: View) -> Prose {
    let lanes = &pane.lanes;
    let operation =
        lanes.heap.course().and_then(|course| course.calls.last()).map(|call| call.operation);
    match (layout, lanes.heap.step) {
        (View::Fixed, _) => fixed_note(operation, lanes.fixed.store.rule),
        (View::Chain, _) if pane.setup.joining == Joining::Link => say::why_link(),
        (View::Chain, _) => say::why_repack(),
        _ if operation == Some(Operation::Compact) => say::why_compact(),
        (_, Some(Step::Allocate { .. })) => say::why_allocate(),
        (_, Some(Step::Free { .. })) => say::why_free(),
        _ if lanes.heap.refusal().is_some() => say::why_fragmented(),
        _ => say::why_heap(),
    }
}

pub fn draw(pane: &StoragePane, canvas: &mut Canvas, area: Rect) {
    let (lanes, note) = (&pane.lanes, why(pane, pane.view));
    match pane.view {
        View::Fixed => {
            let (inner, store) =
                (canvas.frame(area, &say::why(), &Prose::default()), &lanes.fixed.store);
            let [top, rest] = split_top(inner, 3);
            canvas.text(top, &note, Mark::Plain);
            // A string that is being filled does not have its length yet.
            let reach =
                lanes.fixed.step.and_then(|step| step.places().1).map_or(0, |at| at.cell + 1);
            let written = |id| {
                let cells =
                    store.rule.first_cell()..reach.max(store.rule.first_cell() + store.length(id));
                cells
                    .map(|cell| store.read(Fixed::place(id, cell)))
                    .take_while(|&ch| ch != '\0')
                    .collect::<Vec<_>>()
            };
            let newest = store.subject(lanes.fixed.step).map(written);
            canvas.lines(rest, &words_picture(&newest.unwrap_or_default(), canvas.voice));
        }
        View::Heap => {
            let inner = canvas.frame(area, &say::why(), &Prose::default());
            canvas.text(inner, &note, Mark::Plain);
        }
        _ => {
            let ([left, right], store) = (
                split_left(area, usize::from(area.width).saturating_sub(CHART_WIDTH)),
                &lanes.chain.store,
            );
            let inner = canvas.frame(left, &say::why(), &Prose::default());
            canvas.text(inner, &note, Mark::Plain);
            let length =
                store.subject(lanes.chain.step).map_or(0, |id| store.contents(id).len()).max(1);
            let inner = canvas.frame(right, &say::density_at(length), &Prose::default());
            canvas.lines(
                inner,
                &density_chart(length, store.chunk, usize::from(inner.width), canvas.voice),
            );
        }
    }
}

fn fixed_note(operation: Option<Operation>, rule: LengthRule) -> Prose {
    use Operation::*;
    match (operation, rule) {
        (Some(StrLength), LengthRule::Terminator) => say::why_strlen(),
        (Some(StrCopy), LengthRule::Terminator) => say::why_strcpy(),
        (Some(StrCompare), LengthRule::Terminator) => say::why_strcmp(),
        (Some(StrInsert), _) => say::why_insert(),
        (Some(StrDelete), _) => say::why_delete(),
        (Some(Concat), _) => say::why_concat(),
        _ => say::why_fixed(),
    }
}
