//! Boxes over a pane: a menu to choose from, or a form to fill in.

mod form;
mod menu;

pub use form::Form;
pub use menu::Menu;

use super::canvas::Canvas;
use super::input::Input;
use super::keymap::{Action, Context};
use super::pane::Reply;
use ratatui::layout::Rect;

pub enum Dialog {
    Menu(Menu),
    Form(Form),
}

pub enum Outcome {
    StillOpen,
    Closed,
    /// The action that the menu was opened for, and the item.
    Chosen(Action, usize),
    Sent,
}

impl Dialog {
    pub fn context(&self) -> Context {
        match self {
            Dialog::Menu(_) => Context::Menu,
            Dialog::Form(_) => Context::Form,
        }
    }

    pub fn input(&mut self) -> Option<&mut Input> {
        match self {
            Dialog::Menu(_) => None,
            Dialog::Form(form) => form.input(),
        }
    }

    pub fn update(&mut self, action: Action) -> Outcome {
        match self {
            _ if action == Action::Cancel => Outcome::Closed,
            Dialog::Menu(menu) => menu.update(action),
            Dialog::Form(form) => form.update(action),
        }
    }

    pub fn draw(&self, canvas: &mut Canvas, area: Rect) {
        match self {
            Dialog::Menu(menu) => menu.draw(canvas, area),
            Dialog::Form(form) => form.draw(canvas, area),
        }
    }
}

impl From<Menu> for Reply {
    fn from(menu: Menu) -> Self {
        Reply::Open(Dialog::Menu(menu))
    }
}

impl From<Form> for Reply {
    fn from(form: Form) -> Self {
        Reply::Open(Dialog::Form(form))
    }
}
