//! The Tables pane: next and nextval being built, and all the conventions side by side.

mod paper;
mod view;

use super::predicting::{Predicting, Then};
use crate::explain::examples::PATTERNS;
use crate::explain::matching::refusal;
use crate::explain::tables::built_table;
use crate::messages::{Prose, panes as say, predict};
use crate::strings::matching::{BuildStep, Construction, Method, check_pattern};
use crate::strings::{Base, chars};
use crate::tutor::Prediction;
use crate::ui::canvas::{Canvas, Scroll};
use crate::ui::dialog::{Form, Menu};
use crate::ui::input::Input;
use crate::ui::keymap::{Action, Context};
use crate::ui::pane::{Env, Pane, Reply, Typed};
use crate::ui::player::Stepper;
use jiff::Timestamp;
use ratatui::layout::Rect;
use std::time::Duration;

/// With no method, the conventions are shown, and a step is a column.
const VIEWS: [Option<Method>; 4] =
    [Some(Method::Next), Some(Method::NextvalFromNext), Some(Method::NextvalOnePass), None];

pub struct TablesPane {
    pattern: Vec<char>,
    method: Option<Method>,
    built: Construction,
    stepper: Stepper,
    predicting: Option<Predicting>,
    /// Of what the conventions mean, in a small window.
    scroll: Scroll,
    /// What the learner has typed here, until the other panes are told.
    typed: Typed,
}

impl TablesPane {
    pub fn new(pattern: Vec<char>, method: Option<Method>, entry: usize) -> TablesPane {
        // Refining takes one step for each column.
        let built = Construction::new(&pattern, method.unwrap_or(Method::NextvalFromNext));
        let stepper = Stepper { last: built.steps.len().saturating_sub(1), ..Stepper::default() };
        let mut pane = TablesPane {
            pattern,
            method,
            built,
            stepper,
            predicting: None,
            scroll: Scroll::default(),
            typed: Typed::default(),
        };
        pane.stepper.at = pane.first_step_towards(entry);
        pane
    }

    pub fn example() -> TablesPane {
        TablesPane::new(chars(PATTERNS[0].0), VIEWS[0], 0)
    }

    fn load(&mut self, pattern: Vec<char>, method: Option<Method>) {
        let (player, typed) = (self.stepper.player, std::mem::take(&mut self.typed));
        *self = TablesPane::new(pattern, method, 0);
        (self.stepper.player, self.typed) = (player, typed);
    }

    /// The first fall back on the way to an entry, or else the step that sets it.
    fn first_step_towards(&self, entry: usize) -> usize {
        let previous = self.built.steps.iter().position(|step| step.filled() == entry);
        previous.map_or(0, |previous| (previous + 1).min(self.stepper.last))
    }

    fn step(&self) -> BuildStep {
        self.built.steps[self.stepper.at]
    }

    fn is_asking(&self) -> bool {
        self.predicting.as_ref().is_some_and(Predicting::is_asking)
    }

    /// Asks for the first entry that is not yet set, or ends the predicting with its tally.
    fn ask(&mut self, base: Base) -> Reply {
        let entry = self.step().filled();
        match (&mut self.predicting, self.method) {
            (Some(predicting), Some(method)) if entry < self.pattern.len() => {
                predicting.pose(Prediction::entry(&self.pattern, built_table(method), entry, base));
                Reply::Done
            }
            _ => self.predicting.take().map_or(Reply::Done, Predicting::farewell),
        }
    }

    fn predict(&mut self, action: Action, env: &mut Env) -> Reply {
        let entry = self.step().filled();
        match self.predicting.as_mut().map_or(Then::Stay, |of| of.update(action, env)) {
            Then::Stay => {}
            Then::Show => {
                self.stepper.at = self.built.steps.partition_point(|step| step.filled() <= entry)
            }
            Then::GoOn => return self.ask(env.base),
        }
        Reply::Done
    }
}

impl Pane for TablesPane {
    fn contexts(&self) -> &'static [Context] {
        self.predicting.as_ref().map_or(&[Context::Stepping, Context::Tables], Predicting::contexts)
    }

    fn offers(&self, action: Action) -> bool {
        match &self.predicting {
            Some(predicting) => predicting.offers(action),
            None => action != Action::Predict || (self.method.is_some() && self.pattern.len() > 1),
        }
    }

    fn about(&self) -> Prose {
        if self.predicting.is_some() { predict::about() } else { say::about_tables() }
    }

    fn update(&mut self, action: Action, env: &mut Env) -> Reply {
        if self.predicting.is_some() && action != Action::Predict {
            return self.predict(action, env);
        }
        if let Some(reply) = self.stepper.update(action, env.now) {
            return reply;
        }
        match action {
            Action::Predict if self.predicting.take().is_none() => {
                self.stepper.at %= self.stepper.last.max(1);
                self.predicting = Some(Predicting::default());
                return self.ask(env.base);
            }
            Action::Switch => {
                let next = VIEWS
                    .iter()
                    .position(|view| *view == self.method)
                    .map_or(0, |at| (at + 1) % VIEWS.len());
                self.load(self.pattern.clone(), VIEWS[next]);
            }
            Action::Edit => {
                return Form::new(action, say::own_pattern())
                    .with_text(say::pattern(), String::from_iter(&self.pattern))
                    .into();
            }
            Action::Examples => {
                return Menu::new(
                    action,
                    say::worked_examples(),
                    PATTERNS.map(|(pattern, shows)| (pattern.into(), shows())),
                )
                .into();
            }
            _ => self.scroll.update(action),
        }
        Reply::Done
    }

    fn chosen(&mut self, _: Action, index: usize, _: &mut Env) -> Reply {
        self.load(chars(PATTERNS[index].0), self.method);
        Reply::Done
    }

    fn filled(&mut self, _: Action, form: &Form, env: &mut Env) -> Result<Reply, Prose> {
        check_pattern(&form.chars(0)).map_err(|error| refusal(error, env.base))?;
        self.load(form.chars(0), self.method);
        self.typed.pattern = Some(self.pattern.as_slice().into());
        Ok(Reply::Done)
    }

    fn input(&mut self) -> Option<&mut Input> {
        self.predicting.as_mut()?.input()
    }

    fn take_typed(&mut self) -> Typed {
        std::mem::take(&mut self.typed)
    }

    fn adopt(&mut self, typed: &Typed) {
        if let Some(pattern) = typed.pattern.as_deref().filter(|&pattern| pattern != self.pattern) {
            self.stepper.player.pause();
            self.load(pattern.to_vec(), self.method);
        }
    }

    fn shown(&mut self, env: &mut Env) {
        if self.predicting.as_ref().is_some_and(|of| of.is_outdated_by(env.base)) {
            self.ask(env.base);
        }
    }

    fn next_wake(&self, now: Timestamp) -> Option<Duration> {
        self.stepper.player.next_wake(now)
    }

    fn tick(&mut self, env: &mut Env) {
        self.stepper.tick(env.now);
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        view::draw(self, canvas, area);
    }
}
