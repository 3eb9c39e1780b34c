//! The one-page summary on screen, in as many columns as fit.

use crate::explain::block::stacked;
use crate::explain::figure::{Mark, MarkedLine, line_width};
use crate::lessons::summary::{Section, sections};
use crate::messages::{Prose, record as say};
use crate::ui::canvas::{Canvas, Scroll};
use crate::ui::keymap::{Action, Context};
use crate::ui::pane::{Env, Pane, Reply};
use ratatui::layout::Rect;

const NARROWEST_COLUMN: usize = 56;
const GUTTER: usize = 3;
const MOST_COLUMNS: usize = 3;

/// It is made when it is shown, since that is also when the base changes.
pub struct SummaryPane {
    sections: Result<Vec<Section>, Prose>,
    scroll: Scroll,
}

impl SummaryPane {
    pub fn detour() -> Reply {
        let pane = SummaryPane { sections: Ok(Vec::new()), scroll: Scroll::default() };
        Reply::Detour(Box::new(pane), None)
    }
}

/// Whole sections in order, in columns that are as short as their number allows.
fn in_columns(sections: &[Vec<MarkedLine>], count: usize) -> Vec<Vec<MarkedLine>> {
    let filled_to = |height: usize| {
        let mut columns: Vec<Vec<MarkedLine>> = Vec::new();
        for section in sections {
            match columns.last_mut().filter(|column| column.len() + section.len() < height) {
                Some(column) => column.extend([Vec::new()].into_iter().chain(section.clone())),
                None => columns.push(section.clone()),
            }
        }
        columns
    };
    let total: usize = sections.iter().map(|section| section.len() + 1).sum();
    let mut layouts = (total / count..=total).map(filled_to);
    layouts.find(|columns| columns.len() <= count).unwrap_or_default()
}

fn side_by_side(columns: &[Vec<MarkedLine>], width: usize) -> Vec<MarkedLine> {
    let row = |row: usize| {
        let mut line = MarkedLine::new();
        for (number, column) in columns.iter().enumerate() {
            let gap = (number * (width + GUTTER)).saturating_sub(line_width(&line));
            line.push((" ".repeat(gap), Mark::Plain));
            line.extend(column.get(row).cloned().unwrap_or_default());
        }
        line
    };
    (0..columns.iter().map(Vec::len).max().unwrap_or(0)).map(row).collect()
}

impl Pane for SummaryPane {
    fn contexts(&self) -> &'static [Context] {
        &[Context::Summary]
    }

    fn about(&self) -> Prose {
        say::about_summary()
    }

    fn shown(&mut self, env: &mut Env) {
        self.sections = sections(env.base);
    }

    fn update(&mut self, action: Action, _: &mut Env) -> Reply {
        self.scroll.update(action);
        Reply::Done
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let inner = canvas.frame(area, &say::summary_title(), &Prose::default());
        let sections = match &self.sections {
            Ok(sections) => sections,
            Err(fault) => return canvas.text(inner, fault, Mark::Wrong),
        };
        let room = usize::from(inner.width) + GUTTER;
        let count = (room / (NARROWEST_COLUMN + GUTTER)).clamp(1, MOST_COLUMNS);
        let width = room / count - GUTTER;
        let lines_of = |Section { title, blocks }: &Section| {
            let heading = vec![canvas.piece(title, Mark::Strong)];
            [heading].into_iter().chain(stacked(blocks, width, canvas.voice)).collect()
        };
        let columns = in_columns(&sections.iter().map(lines_of).collect::<Vec<_>>(), count);
        canvas.scrolled(inner, &side_by_side(&columns, width), &self.scroll, 0);
        canvas.footnote(area, &say::how_to_print(), Mark::Faint);
    }
}
