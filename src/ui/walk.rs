//! A walk in the app: the learner's field, the keys that work it, and one step on the screen.
//! Lessons, predict mode and the help with a question all draw their steps with this.

use super::canvas::{Canvas, Scroll, split_top};
use super::input::Input;
use super::keymap::{Action, Context};
use crate::explain::Voice;
use crate::explain::block::{stacked, wrap};
use crate::explain::figure::{Mark, MarkedLine};
use crate::messages::{Prose, tutor as say};
use crate::quiz::answer::folded;
use crate::tutor::{Control, Outcome, Step, Walk};
use ratatui::layout::Rect;

pub struct WalkView {
    pub walk: Walk,
    /// For a dial or a choice this stays empty, so that no key is taken for typing.
    field: Input,
    /// The number on the dial, or of the chosen option.
    number: Option<i64>,
    /// The digits that led to it.
    digits: String,
    scroll: Scroll,
}

/// Where a key has left the learner.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Moved {
    Within,
    PastTheEnd,
    BeforeTheStart,
}

impl WalkView {
    pub fn new(walk: Walk) -> WalkView {
        WalkView {
            walk,
            field: Input::default(),
            number: None,
            digits: String::new(),
            scroll: Scroll::default(),
        }
    }

    fn control(&self) -> Option<&Control> {
        self.walk.open_task().map(|task| &task.control)
    }

    /// The context for this step's own keys. It goes before `Context::Step`.
    pub fn context(&self) -> Context {
        match self.control() {
            Some(Control::Type) => Context::Entering,
            Some(Control::Dial(_)) => Context::Dialling,
            Some(Control::Choose(_)) => Context::Picking,
            None => Context::Reading,
        }
    }

    pub fn input(&mut self) -> Option<&mut Input> {
        self.walk.open_task().is_some().then_some(&mut self.field)
    }

    pub fn edited(&mut self) {
        let range = match self.control() {
            Some(Control::Dial(range)) => range.clone(),
            Some(Control::Choose(options)) => 1..=options.len() as i64,
            _ => return,
        };
        let typed = folded(self.field.raw());
        self.field.set("");
        // A digit lengthens the number if that is still on the dial, and otherwise starts a new one.
        let longer = format!("{}{typed}", self.digits);
        let on_dial = |digits: &str| digits.parse().ok().filter(|number| range.contains(number));
        self.digits = if on_dial(&longer).is_some() { longer } else { typed };
        self.number = on_dial(&self.digits).or(self.number.filter(|_| !self.digits.is_empty()));
        if self.digits.is_empty() {
            self.number = None;
        }
    }

    fn typed(&self) -> String {
        self.number.map_or_else(|| self.field.text(), |number| number.to_string())
    }

    fn clear(&mut self) {
        (self.field, self.number, self.scroll) = (Input::default(), None, Scroll::default());
        self.digits.clear();
    }

    pub fn go_to(&mut self, step: usize) -> Moved {
        self.clear();
        if self.walk.go_to(step) { Moved::Within } else { Moved::PastTheEnd }
    }

    pub fn update(&mut self, action: Action) -> Moved {
        let (at, typed) = (self.walk.at(), self.typed());
        match (action, self.control().cloned()) {
            (Action::Next, _) | (Action::Confirm, None) => return self.go_to(at + 1),
            (Action::Previous, _) => {
                return at.checked_sub(1).map_or(Moved::BeforeTheStart, |at| self.go_to(at));
            }
            (Action::Confirm, _) if !typed.trim().is_empty() => {
                self.walk.submit(&typed);
                // What could not be read stays, to be corrected.
                if self.walk.open_task().is_none_or(|task| task.read(&typed).is_some()) {
                    self.clear();
                }
            }
            (Action::Confirm | Action::Hint, _) => {
                self.walk.hint();
                self.scroll = Scroll::default();
            }
            (Action::Reveal, _) => self.walk.reveal(),
            (Action::Forward | Action::Back, Some(Control::Dial(range))) => {
                let step = if action == Action::Forward { 1 } else { -1 };
                let last_tried = self.walk.latest_number();
                let moved = self
                    .number
                    .or(last_tried)
                    .map_or(*range.start(), |number| number.saturating_add(step));
                self.number = Some(moved.min(*range.end()).max(*range.start()));
                self.digits.clear();
            }
            (Action::Above | Action::Below | Action::Pick(_), Some(Control::Choose(options))) => {
                let chosen = match (self.number, action) {
                    (None, Action::Below) => 0,
                    (number, _) => super::player::moved(
                        number.map_or(0, |number| number as usize - 1),
                        action,
                        options.len(),
                    ),
                };
                self.number = Some(chosen as i64 + 1);
            }
            _ => self.scroll.update(action),
        }
        Moved::Within
    }

    /// The step's lines in a column of some width, under a heading that the caller has laid out.
    pub fn layout(&self, voice: Voice, room: usize, heading: &[MarkedLine]) -> Layout {
        let screen = self.walk.screen(&self.typed());
        let mut lines = heading.to_vec();
        let mut add_apart = |more: Vec<MarkedLine>| {
            lines.extend((!lines.is_empty() && !more.is_empty()).then(Vec::new));
            lines.extend(more);
        };
        add_apart(stacked(&screen.above, room, voice));
        add_apart(wrap(&screen.prompt, room, Mark::Strong, voice));
        let mut option_rows = Vec::new();
        if let Some(Control::Choose(options)) = self.control() {
            for (number, option) in (1..).zip(options) {
                let (lead, mark) = if self.number == Some(number) {
                    ('>', Mark::Pointer)
                } else {
                    (' ', Mark::Plain)
                };
                option_rows.push(lines.len());
                for (row, mut line) in
                    wrap(option, room.saturating_sub(5), mark, voice).into_iter().enumerate()
                {
                    line.insert(
                        0,
                        (if row == 0 { format!("{lead} {number}. ") } else { " ".repeat(5) }, mark),
                    );
                    lines.push(line);
                }
            }
        }
        let field_row = self.control().map(|_| lines.len());
        lines.extend(field_row.map(|_| Vec::new()));
        lines.extend(screen.below.iter().flat_map(|block| block.lines(room, voice)));
        Layout { lines, field_row, option_rows }
    }

    /// If the step is too long for the area, its end is what shows, since that is where the learner acts.
    pub fn draw(&self, canvas: &mut Canvas, area: Rect, heading: &[MarkedLine]) {
        let Layout { lines, field_row, option_rows } =
            self.layout(canvas.voice, usize::from(area.width), heading);
        let anchor = if self.walk.step().task.is_some() { lines.len() } else { 0 };
        let first = canvas.scrolled(area, &lines, &self.scroll, anchor);
        for (option, row) in option_rows.into_iter().enumerate() {
            if let Some(row) = row.checked_sub(first) {
                canvas.target(area, row, Action::Pick(option));
            }
        }
        let Some((row, task)) =
            field_row.and_then(|row| row.checked_sub(first)).zip(self.walk.open_task())
        else {
            return;
        };
        let (field, placeholder) = match task.control {
            Control::Type => (self.field.clone(), task.form().then(say::enter_for_hint())),
            Control::Dial(_) => (Input::with(&self.typed()), say::use_arrows()),
            Control::Choose(_) => (Input::with(&self.typed()), say::pick_option()),
        };
        canvas.input(area, row, "> ", &field, &placeholder);
    }

    /// The steps by their titles, for a window that has room beside the step. Those that are solved show
    /// their values, as they would on paper.
    pub fn draw_outline(&self, canvas: &mut Canvas, area: Rect) {
        self.draw_steps(&say::outline(), canvas, area, |step, outcome| {
            // The title of a later step may give an earlier one away.
            if outcome.is_none() && !std::ptr::eq(step, self.walk.step()) {
                return Prose::default();
            }
            let solved = step.task.as_ref().filter(|_| outcome.is_some());
            let value = solved.map(|task| task.shown(&task.expected));
            Prose::join([step.title.clone()].into_iter().chain(value), ": ", "：")
        });
    }

    /// As the outline, without the values.
    pub fn draw_titles(&self, heading: &Prose, canvas: &mut Canvas, area: Rect) {
        self.draw_steps(heading, canvas, area, |step, _| step.title.clone());
    }

    fn draw_steps(
        &self,
        heading: &Prose,
        canvas: &mut Canvas,
        area: Rect,
        words: impl Fn(&Step, Option<Outcome>) -> Prose,
    ) {
        let inner = canvas.frame(area, heading, &Prose::default());
        let (steps, room) = (self.walk.steps(), usize::from(inner.height));
        let first = super::canvas::window_start(self.walk.at(), steps.len(), room);
        for (row, (index, step)) in steps.iter().enumerate().skip(first).take(room).enumerate() {
            let outcome = self.walk.outcome(index);
            let (sign, mark) = match outcome {
                _ if index == self.walk.at() => ("> ", Mark::Pointer),
                Some(Outcome::Unaided | Outcome::Helped) => ("✓ ", Mark::Right),
                Some(Outcome::Shown | Outcome::Worked) => ("• ", Mark::Plain),
                None => ("  ", Mark::Faint),
            };
            let text = words(step, outcome);
            let text = canvas.column(&text, usize::from(inner.width).saturating_sub(1), mark);
            canvas.line(split_top(inner, room)[0], row, &[(canvas.voice.plain(sign), mark), text]);
        }
    }
}

pub struct Layout {
    pub lines: Vec<MarkedLine>,
    /// The empty line that the field is drawn on.
    field_row: Option<usize>,
    option_rows: Vec<usize>,
}
