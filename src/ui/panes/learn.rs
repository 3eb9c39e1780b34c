//! The Learn pane: the list of lessons, where a newcomer lands, and their pages.

use super::detour;
use super::quiz::QuizPane;
use crate::explain::demo::Demo;
use crate::explain::figure::{Mark, MarkedLine};
use crate::lessons::{Block, LESSONS, Page, QUESTION_PREFIX};
use crate::messages::{Prose, panes as say};
use crate::progress::{GLANCE, Pending};
use crate::sitting::{Plan, Sitting};
use crate::strings::Base;
use crate::ui::canvas::{Canvas, Scroll, split_top};
use crate::ui::keymap::{Action, Context};
use crate::ui::pane::{Env, Pane, Reply};
use crate::ui::player::moved;
use jiff::Timestamp;
use ratatui::layout::Rect;
use std::time::Duration;

/// Lines that are much longer are hard to read.
const WIDEST_TEXT: u16 = 100;

#[derive(Default)]
pub struct LearnPane {
    lesson: usize,
    /// With none, the contents are in view.
    page: Option<usize>,
    scroll: Scroll,
    /// The check questions that have been answered correctly.
    solved: Vec<String>,
    /// Whether they have to be read again. That waits until after the first frame.
    is_stale: bool,
    reading: Option<Pending<Vec<String>>>,
    /// Whether the learner has gone to the check questions.
    is_checking: bool,
    /// Whether Esc goes back to a question, and not to the contents.
    is_detour: bool,
}

impl LearnPane {
    pub fn at(lesson: usize) -> LearnPane {
        LearnPane { lesson, page: Some(0), is_detour: true, ..LearnPane::default() }
    }

    fn pages(&self, base: Base) -> Vec<Page> {
        (LESSONS[self.lesson].pages)(base)
    }

    fn turn_to(&mut self, lesson: usize, page: Option<usize>) {
        (self.lesson, self.page, self.scroll) = (lesson, page, Scroll::default());
    }

    fn is_passed(&self, lesson: usize) -> bool {
        LESSONS[lesson].is_passed(&self.solved)
    }

    fn draw_contents(&self, canvas: &mut Canvas, area: Rect) {
        let inner = canvas.frame(area, &say::welcome_title(), &Prose::default());
        let welcome = canvas.wrap(&say::welcome(), inner.width.min(WIDEST_TEXT), Mark::Plain);
        let [top, list] = split_top(inner, welcome.len() + 1);
        canvas.lines(top, &welcome);
        canvas.list(list, LESSONS.len(), self.lesson, |canvas, index| {
            let tick = canvas.voice.plain(if self.is_passed(index) { "✓ " } else { "  " });
            vec![
                (format!("{:>2}. ", index + 1), Mark::Plain),
                (tick, Mark::Right),
                canvas.piece(&(LESSONS[index].title)(), Mark::Plain),
            ]
        });
    }

    fn draw_page(&self, number: usize, canvas: &mut Canvas, area: Rect) {
        let (pages, title) = (self.pages(canvas.base), (LESSONS[self.lesson].title)());
        let inner = canvas.frame(
            area,
            &title.map(|title| format!("{}. {title}", self.lesson + 1)),
            &say::page_of(number + 1, pages.len()),
        );
        let room = inner.width.min(WIDEST_TEXT);
        let block_lines = |block: &Block| -> Vec<MarkedLine> {
            match block {
                Block::Text(prose) => canvas.wrap(prose, room, Mark::Plain),
                Block::Code(code) => canvas.wrap(
                    &code.map(|code| format!("  {}", code.replace('\n', "\n  "))),
                    room,
                    Mark::Pointer,
                ),
                Block::Picture(draw) => draw(usize::from(room), canvas.voice),
            }
        };
        let lines =
            pages[number].blocks.iter().map(block_lines).collect::<Vec<_>>().join(&Vec::new());
        canvas.scrolled(inner, &lines, &self.scroll, 0);
        let invitation = say::press_for_example(&pages[number].invitation);
        let is_last = number + 1 == pages.len();
        canvas.footnote(area, &invitation.then_some(is_last.then(say::then_check)), Mark::Pointer);
    }
}

impl Pane for LearnPane {
    fn contexts(&self) -> &'static [Context] {
        if self.page.is_some() { &[Context::Lesson] } else { &[Context::Contents] }
    }

    fn offers(&self, action: Action) -> bool {
        action != Action::Cancel || !self.is_detour
    }

    fn about(&self) -> Prose {
        say::about_lessons()
    }

    fn update(&mut self, action: Action, env: &mut Env) -> Reply {
        let (lesson, base) = (self.lesson, env.base);
        let Some(page) = self.page else {
            self.turn_to(
                moved(lesson, action, LESSONS.len()),
                matches!(action, Action::Confirm | Action::Pick(_)).then_some(0),
            );
            return Reply::Done;
        };
        match action {
            Action::Forward if page + 1 < self.pages(base).len() => {
                self.turn_to(lesson, Some(page + 1))
            }
            Action::Forward if lesson + 1 < LESSONS.len() => self.turn_to(lesson + 1, Some(0)),
            Action::Back if page > 0 => self.turn_to(lesson, Some(page - 1)),
            Action::Back if lesson > 0 => {
                self.turn_to(lesson - 1, Some((LESSONS[lesson - 1].pages)(base).len() - 1))
            }
            Action::Forward | Action::Back | Action::Cancel => self.turn_to(lesson, None),
            Action::Watch => {
                let demo = self.pages(base).swap_remove(page).demo;
                // Only a program has positions written into it, and so has to keep its base.
                let own_base = matches!(demo, Demo::Storage(_)).then_some(base);
                return detour(demo, base, own_base);
            }
            Action::Check => {
                self.is_checking = true;
                let sitting = LESSONS[lesson]
                    .checks(base)
                    .map(|set| Sitting::brief(Plan::new(set.clone()), set.paper(None), env.now));
                return sitting.map(QuizPane::detour).unwrap_or_default();
            }
            _ => self.scroll.update(action),
        }
        Reply::Done
    }

    fn shown(&mut self, _: &mut Env) {
        self.is_stale = true;
    }

    fn next_wake(&self, _: Timestamp) -> Option<Duration> {
        self.is_stale.then_some(Duration::ZERO).or(self.reading.as_ref().map(|_| GLANCE))
    }

    fn tick(&mut self, env: &mut Env) {
        if std::mem::take(&mut self.is_stale) {
            self.reading = Some(env.journal.ask(|store| store.database()?.solved(QUESTION_PREFIX)));
        }
        if let Some(solved) = self.reading.as_mut().and_then(|reading| env.journal.poll(reading)) {
            // The journal reports a failure.
            (self.solved, self.reading) = (solved.unwrap_or_default(), None);
            if std::mem::take(&mut self.is_checking) && self.is_passed(self.lesson) {
                self.turn_to((self.lesson + 1).min(LESSONS.len() - 1), None);
            }
        }
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        match self.page {
            Some(page) => self.draw_page(page, canvas, area),
            None => self.draw_contents(canvas, area),
        }
    }
}
