//! The contents, and a lesson in as many columns as the window has room for.

use super::{LearnPane, OpenLesson};
use crate::explain::block::{Block, stacked};
use crate::explain::figure::Mark;
use crate::lessons::LESSONS;
use crate::messages::{Prose, learn as say, panes};
use crate::tutor::Walk;
use crate::ui::canvas::{Canvas, Scroll, split_left, split_top};
use ratatui::layout::Rect;

/// Every step is written to fit this width, with its frame.
pub const STEP_WIDTH: usize = 80;
/// Lines that are much longer are hard to read.
const WIDEST_TEXT: u16 = 100;
const OUTLINE_WIDTH: usize = 40;
const NARROWEST_OUTLINE: usize = 30;
const TITLE_WIDTH: usize = 44;

/// A step as it stands, to be read beside something else.
pub struct StillStep {
    title: Prose,
    blocks: Vec<Block>,
}

impl StillStep {
    pub fn of(walk: &Walk, step: usize) -> StillStep {
        let screen = walk.screen_of(step, "");
        let prompt = Block::Marked(screen.prompt, Mark::Strong);
        let blocks = [screen.above, vec![prompt], screen.below].concat();
        StillStep { title: walk.steps()[step].title.clone(), blocks }
    }

    pub fn draw(&self, corner: &Prose, canvas: &mut Canvas, area: Rect) {
        let inner = canvas.frame(area, &self.title, corner);
        let lines = stacked(&self.blocks, usize::from(inner.width.min(WIDEST_TEXT)), canvas.voice);
        canvas.scrolled(inner, &lines, &Scroll::default(), 0);
    }
}

pub fn draw_contents(pane: &LearnPane, canvas: &mut Canvas, mut area: Rect) {
    if usize::from(area.width) >= STEP_WIDTH + NARROWEST_OUTLINE {
        let [list, steps] = split_left(area, STEP_WIDTH);
        draw_steps_of(pane.lesson, canvas, steps);
        area = list;
    }
    let passed = (0..LESSONS.len()).filter(|&lesson| pane.is_passed(lesson)).count();
    let inner = canvas.frame(area, &panes::welcome_title(), &say::passed(passed, LESSONS.len()));
    let intro = canvas.wrap(&say::choose_a_lesson(), inner.width, Mark::Plain);
    let [top, list] = split_top(inner, intro.len() + 1);
    canvas.lines(top, &intro);
    canvas.list(list, LESSONS.len(), pane.lesson, |canvas, index| {
        let lesson = &LESSONS[index];
        let tick = canvas.voice.plain(if pane.is_passed(index) { "✓ " } else { "  " });
        let progress = lesson.progress(&pane.record.places).filter(|_| !pane.is_passed(index));
        vec![
            (format!("{:>2}. ", index + 1), Mark::Plain),
            (tick, Mark::Right),
            canvas.column(&(lesson.title)(), TITLE_WIDTH, Mark::Plain),
            (if lesson.on_exam_route { "408  " } else { "     " }.into(), Mark::Faint),
            canvas.piece(&progress.unwrap_or_default(), Mark::Pointer),
        ]
    });
}

fn draw_steps_of(lesson: usize, canvas: &mut Canvas, area: Rect) {
    let inner = canvas.frame(area, &say::in_this_lesson(), &Prose::default());
    let Some(walk) = LESSONS[lesson].walk(canvas.base) else { return };
    for (row, step) in walk.steps().iter().enumerate() {
        let title = step.title.map(|title| format!("{:>2}. {title}", row + 1));
        canvas.line(
            inner,
            row,
            &[canvas.column(&title, usize::from(inner.width) + 1, Mark::Plain)],
        );
    }
}

pub fn draw_lesson(lesson: usize, open: &OpenLesson, canvas: &mut Canvas, mut area: Rect) {
    let (walk, spare) = (&open.view.walk, usize::from(area.width).saturating_sub(STEP_WIDTH));
    if spare >= NARROWEST_OUTLINE {
        let has_companion = spare >= NARROWEST_OUTLINE + STEP_WIDTH;
        let width = if has_companion { spare - STEP_WIDTH } else { spare };
        let [outline, rest] = split_left(area, width.min(OUTLINE_WIDTH));
        open.view.draw_titles(&(LESSONS[lesson].title)(), canvas, outline);
        area = rest;
        if has_companion {
            let [step, companion] = split_left(rest, usize::from(rest.width) / 2);
            draw_companion(open, canvas, companion);
            area = step;
        }
    }
    let (step, count) = (walk.step(), walk.steps().len());
    let inner = canvas.frame(area, &step.title, &say::place(lesson + 1, walk.at() + 1, count));
    open.view.draw(canvas, Rect { width: inner.width.min(WIDEST_TEXT), ..inner }, &[]);
    let example = step.example.as_ref().map(|example| say::press_for_example(&example.invitation));
    let checks = (walk.at() + 1 == count && walk.open_task().is_none()).then(say::then_check);
    let note = Prose::join(example.into_iter().chain(checks), ". ", "。");
    canvas.footnote(area, &note, Mark::Pointer);
}

/// The live example, once it cannot give an answer away. Until then, the step before.
fn draw_companion(open: &OpenLesson, canvas: &mut Canvas, area: Rect) {
    let walk = &open.view.walk;
    match (open.preview.as_ref().filter(|_| walk.open_task().is_none()), walk.at().checked_sub(1)) {
        (Some(example), _) => {
            // It takes neither clicks nor the cursor until it is opened.
            let (targets, cursor) = (canvas.targets.len(), canvas.cursor);
            let [note, rest] = split_top(area, 1);
            canvas.line(
                note,
                0,
                &[(" ".into(), Mark::Plain), canvas.piece(&say::press_to_use(), Mark::Pointer)],
            );
            example.draw(canvas, rest);
            canvas.targets.truncate(targets);
            canvas.cursor = cursor;
        }
        (None, Some(before)) => StillStep::of(walk, before).draw(&say::step_before(), canvas, area),
        (None, None) => {
            let inner = canvas.frame(area, &say::how_lessons_work(), &Prose::default());
            canvas.text(inner, &say::about_lessons(), Mark::Plain);
        }
    }
}
