//! The Learn pane: the list of lessons, where a newcomer lands, and their steps.

use super::detour;
use super::quiz::QuizPane;
use crate::explain::demo::Demo;
use crate::explain::figure::Mark;
use crate::lessons::{LESSONS, QUESTION_PREFIX};
use crate::messages::{Prose, learn, panes as say};
use crate::progress::{GLANCE, Pending};
use crate::sitting::{Plan, Sitting};
use crate::strings::Base;
use crate::ui::canvas::{Canvas, split_top};
use crate::ui::input::Input;
use crate::ui::keymap::{Action, Context};
use crate::ui::pane::{Env, Pane, Reply};
use crate::ui::player::moved;
use crate::ui::walk::{Moved, WalkView};
use jiff::Timestamp;
use ratatui::layout::Rect;
use std::time::Duration;

/// Lines that are much longer are hard to read.
const WIDEST_TEXT: u16 = 100;

#[derive(Default)]
pub struct LearnPane {
    lesson: usize,
    /// The open lesson, and the base that it was made for. With none, the contents are in view.
    open: Option<(WalkView, Base)>,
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
        LearnPane { lesson, is_detour: true, ..LearnPane::default() }
    }

    fn open(&mut self, base: Base) {
        let walk = LESSONS[self.lesson].walk(base).map(|walk| match &self.open {
            Some((view, _)) => walk.continuing(&view.walk),
            None => walk,
        });
        self.open = walk.map(|walk| (WalkView::new(walk), base));
    }

    fn check(&mut self, env: &mut Env) -> Reply {
        self.is_checking = true;
        let sitting = LESSONS[self.lesson]
            .checks(env.base)
            .map(|set| Sitting::brief(Plan::new(set.clone()), set.paper(None), env.now));
        sitting.map(QuizPane::detour).unwrap_or_default()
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

    fn draw_step(&self, view: &WalkView, canvas: &mut Canvas, area: Rect) {
        let (walk, step) = (&view.walk, view.walk.step());
        let place = learn::place(self.lesson + 1, walk.at() + 1, walk.steps().len());
        let inner = canvas.frame(area, &step.title, &place);
        view.draw(canvas, Rect { width: inner.width.min(WIDEST_TEXT), ..inner }, &[]);
        if let Some(example) = &step.example {
            canvas.footnote(area, &learn::press_for_example(&example.invitation), Mark::Pointer);
        }
    }
}

impl Pane for LearnPane {
    fn contexts(&self) -> &'static [Context] {
        match self.open.as_ref().map(|(view, _)| view.context()) {
            None => &[Context::Contents],
            Some(Context::Entering) => &[Context::Entering, Context::Step, Context::Lesson],
            Some(Context::Dialling) => &[Context::Dialling, Context::Step, Context::Lesson],
            Some(Context::Picking) => &[Context::Picking, Context::Step, Context::Lesson],
            Some(_) => &[Context::Reading, Context::Step, Context::Lesson],
        }
    }

    fn offers(&self, action: Action) -> bool {
        let Some((view, _)) = &self.open else { return true };
        match action {
            Action::Cancel => !self.is_detour,
            Action::Hint | Action::Reveal => view.walk.open_task().is_some(),
            Action::Watch => view.walk.step().example.is_some(),
            _ => true,
        }
    }

    fn about(&self) -> Prose {
        say::about_lessons()
    }

    fn update(&mut self, action: Action, env: &mut Env) -> Reply {
        let base = env.base;
        let Some((view, _)) = &mut self.open else {
            self.lesson = moved(self.lesson, action, LESSONS.len());
            if matches!(action, Action::Confirm | Action::Pick(_)) {
                self.open(base);
            }
            return Reply::Done;
        };
        match action {
            Action::Cancel => self.open = None,
            Action::Watch => {
                let Some(example) = view.walk.step().example.clone() else { return Reply::Done };
                // Only a program has positions written into it, and so has to keep its base.
                let own_base = matches!(example.demo, Demo::Storage(_)).then_some(base);
                return detour(example.demo, base, own_base);
            }
            Action::Check => return self.check(env),
            _ if view.update(action) == Moved::PastTheEnd => return self.check(env),
            _ => {}
        }
        Reply::Done
    }

    fn input(&mut self) -> Option<&mut Input> {
        self.open.as_mut()?.0.input()
    }

    fn edited(&mut self, _: &mut Env) {
        if let Some((view, _)) = &mut self.open {
            view.edited();
        }
    }

    fn shown(&mut self, env: &mut Env) {
        self.is_stale = true;
        if self.open.as_ref().map_or(self.is_detour, |(_, base)| *base != env.base) {
            self.open(env.base);
        }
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
            if std::mem::take(&mut self.is_checking)
                && self.is_passed(self.lesson)
                && !self.is_detour
            {
                (self.lesson, self.open) = ((self.lesson + 1).min(LESSONS.len() - 1), None);
            }
        }
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        match &self.open {
            Some((view, _)) => self.draw_step(view, canvas, area),
            None => self.draw_contents(canvas, area),
        }
    }
}
