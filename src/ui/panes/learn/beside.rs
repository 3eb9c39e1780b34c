//! A live example that has the keys, with its lesson's step beside it where there is room.

use super::view::{STEP_WIDTH, StillStep};
use crate::messages::{Prose, learn as say};
use crate::strings::Base;
use crate::ui::canvas::{Canvas, split_left};
use crate::ui::dialog::Form;
use crate::ui::input::Input;
use crate::ui::keymap::{Action, Context};
use crate::ui::pane::{Env, Pane, Reply};
use jiff::Timestamp;
use ratatui::layout::Rect;
use std::time::Duration;

pub struct Beside {
    step: StillStep,
    example: Box<dyn Pane>,
}

impl Beside {
    pub fn new(step: StillStep, example: Box<dyn Pane>) -> Beside {
        Beside { step, example }
    }
}

/// All but the drawing is the example's.
impl Pane for Beside {
    fn draw(&self, canvas: &mut Canvas, mut area: Rect) {
        if usize::from(area.width) >= 2 * STEP_WIDTH {
            let [step, example] = split_left(area, STEP_WIDTH);
            self.step.draw(&say::back_to_lesson(), canvas, step);
            area = example;
        }
        self.example.draw(canvas, area);
    }

    fn contexts(&self) -> &'static [Context] {
        self.example.contexts()
    }

    fn about(&self) -> Prose {
        self.example.about()
    }

    fn update(&mut self, action: Action, env: &mut Env) -> Reply {
        self.example.update(action, env)
    }

    fn offers(&self, action: Action) -> bool {
        self.example.offers(action)
    }

    fn chosen(&mut self, purpose: Action, index: usize, env: &mut Env) -> Reply {
        self.example.chosen(purpose, index, env)
    }

    fn filled(&mut self, purpose: Action, form: &Form, env: &mut Env) -> Result<Reply, Prose> {
        self.example.filled(purpose, form, env)
    }

    fn input(&mut self) -> Option<&mut Input> {
        self.example.input()
    }

    fn edited(&mut self, env: &mut Env) {
        self.example.edited(env);
    }

    fn shown(&mut self, env: &mut Env) {
        self.example.shown(env);
    }

    fn hidden(&mut self, env: &mut Env) {
        self.example.hidden(env);
    }

    fn rescue(&mut self, env: &mut Env) -> Option<Prose> {
        self.example.rescue(env)
    }

    fn close(&mut self, env: &mut Env) -> Option<Prose> {
        self.example.close(env)
    }

    fn next_wake(&self, now: Timestamp) -> Option<Duration> {
        self.example.next_wake(now)
    }

    fn tick(&mut self, env: &mut Env) {
        self.example.tick(env);
    }

    fn poll(&mut self, env: &mut Env) -> Reply {
        self.example.poll(env)
    }

    fn own_base(&self) -> Option<Base> {
        self.example.own_base()
    }
}
