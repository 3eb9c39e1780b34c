//! A question worked step by step: after a miss, as an example before one, or for a learner's own problem.

use crate::explain::block::{Block, stacked};
use crate::explain::figure::Mark;
use crate::messages::{Prose, tutor as say};
use crate::quiz::Question;
use crate::quiz::spec::Spec;
use crate::strings::Base;
use crate::tutor::{Walk, solution};
use crate::ui::canvas::{Canvas, Scroll, split_left};
use crate::ui::input::Input;
use crate::ui::keymap::{Action, Context};
use crate::ui::pane::{Env, Pane, Reply};
use crate::ui::walk::{Moved, WalkView};
use ratatui::layout::Rect;
use std::cell::{Cell, OnceCell};
use std::rc::Rc;

/// From this width on, the steps so far are listed beside the one in hand.
const WIDTH_FOR_OUTLINE: u16 = 116;
const WIDEST_STEP: usize = 110;
const WIDEST_SOLUTION: usize = 130;
const NARROWEST_OUTLINE: usize = 36;

pub struct TogetherPane {
    title: Prose,
    question: Question,
    /// Said above the first step.
    opening: Prose,
    view: WalkView,
    /// With one, the whole solution is in view.
    solution: Option<Scroll>,
    written: OnceCell<Vec<Block>>,
    /// Tells whoever opened this pane that the answer has been in view.
    pub is_key_seen: Rc<Cell<bool>>,
}

impl TogetherPane {
    pub fn new(title: Prose, question: Question, walk: Walk) -> TogetherPane {
        let view = WalkView::new(walk);
        TogetherPane {
            title,
            question,
            opening: Prose::default(),
            view,
            solution: None,
            written: OnceCell::new(),
            is_key_seen: Rc::default(),
        }
    }

    pub fn opening_with(self, opening: Prose) -> TogetherPane {
        TogetherPane { opening, ..self }
    }

    pub fn at_solution(self) -> TogetherPane {
        TogetherPane { solution: Some(Scroll::default()), ..self }
    }

    pub fn detour(self) -> Reply {
        let base = self.question.base();
        Reply::Detour(Box::new(self), Some(base))
    }

    fn draw_solution(&self, scroll: &Scroll, canvas: &mut Canvas, area: Rect) {
        let inner = canvas.frame(area, &say::whole_solution(), &Prose::default());
        let mut blocks =
            vec![Block::Marked(self.opening.clone(), Mark::Pointer), self.question.prompt().into()];
        blocks.extend(self.written.get_or_init(|| solution(&self.question)).iter().cloned());
        let lines = stacked(&blocks, usize::from(inner.width).min(WIDEST_SOLUTION), canvas.voice);
        canvas.scrolled(inner, &lines, scroll, 0);
    }
}

impl Pane for TogetherPane {
    fn contexts(&self) -> &'static [Context] {
        match self.view.context() {
            _ if self.solution.is_some() => &[Context::Solution],
            Context::Entering => &[Context::Entering, Context::Together, Context::Step],
            Context::Dialling => &[Context::Dialling, Context::Together, Context::Step],
            Context::Picking => &[Context::Picking, Context::Together, Context::Step],
            _ => &[Context::Reading, Context::Together, Context::Step],
        }
    }

    fn about(&self) -> Prose {
        say::about_steps()
    }

    fn offers(&self, action: Action) -> bool {
        match action {
            Action::Hint | Action::Reveal => self.view.walk.open_task().is_some(),
            Action::Watch => self.question.demo("").is_some(),
            _ => true,
        }
    }

    fn update(&mut self, action: Action, _: &mut Env) -> Reply {
        let (base, walk) = (self.question.base(), &self.view.walk);
        let is_at_end = walk.at() + 1 == walk.steps().len();
        if matches!(action, Action::Solution | Action::Watch)
            || (is_at_end && action == Action::Next)
        {
            self.is_key_seen.set(true);
        }
        match (&mut self.solution, action) {
            (Some(_), Action::Confirm) => self.solution = None,
            (Some(scroll), _) => scroll.update(action),
            (None, Action::Solution) => self.solution = Some(Scroll::default()),
            (None, Action::Lesson) => return super::lesson_on(&self.question),
            (None, Action::Watch) => {
                return self
                    .question
                    .demo("")
                    .map(|demo| super::detour(demo, base, Some(base)))
                    .unwrap_or_default();
            }
            (None, _) if self.view.update(action) == Moved::PastTheEnd => return Reply::Return,
            (None, _) => {}
        }
        Reply::Done
    }

    fn input(&mut self) -> Option<&mut Input> {
        self.view.input().filter(|_| self.solution.is_none())
    }

    fn edited(&mut self, _: &mut Env) {
        self.view.edited();
    }

    fn rescue(&mut self, env: &mut Env) -> Option<Prose> {
        let walk = &self.view.walk;
        let is_solved = walk.outcome(walk.steps().len() - 1).is_some();
        self.is_key_seen.set(self.is_key_seen.get() || is_solved);
        let (unaided, asked) = walk.tally();
        env.journal.log_steps(self.question.skill(), unaided, asked, env.now);
        (asked > 1).then(|| say::finished(unaided, asked))
    }

    fn own_base(&self) -> Option<Base> {
        Some(self.question.base())
    }

    fn draw(&self, canvas: &mut Canvas, mut area: Rect) {
        if let Some(scroll) = &self.solution {
            return self.draw_solution(scroll, canvas, area);
        }
        if area.width >= WIDTH_FOR_OUTLINE {
            let [step, outline] =
                split_left(area, WIDEST_STEP.min(usize::from(area.width) - NARROWEST_OUTLINE));
            self.view.draw_outline(canvas, outline);
            area = step;
        }
        let walk = &self.view.walk;
        // The number of steps would tell how many passes or occurrences there are.
        let place = match self.question.spec() {
            Spec::Search(_) => say::step_number(walk.at() + 1),
            _ => say::step_of(walk.at() + 1, walk.steps().len()),
        };
        let inner = canvas.frame(area, &self.title, &place);
        let mut heading = Vec::new();
        if walk.at() == 0 {
            heading = canvas.wrap(&self.opening, inner.width, Mark::Pointer);
        }
        heading.extend(canvas.wrap(&self.question.prompt(), inner.width, Mark::Plain));
        self.view.draw(canvas, inner, &heading);
    }
}
