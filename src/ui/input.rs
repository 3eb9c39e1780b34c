//! A one-line text field.

use crate::text::{joined, nfc};
use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use tui_input::InputRequest;

/// A little over the longest string that anything takes, so that it can still be refused by name.
const MOST_BYTES: usize = 4_100_000;

#[derive(Clone, Default)]
pub struct Input {
    field: tui_input::Input,
    /// The whole text is selected: typing replaces it.
    pub selected: bool,
    /// What a pasted line break becomes, if not a blank.
    pub line_break: Option<char>,
}

impl Input {
    pub fn with(text: &str) -> Input {
        Input { field: text.into(), ..Input::default() }
    }

    pub fn raw(&self) -> &str {
        self.field.value()
    }

    pub fn text(&self) -> String {
        nfc(self.raw())
    }

    pub fn is_empty(&self) -> bool {
        self.raw().is_empty()
    }

    pub fn set(&mut self, text: &str) {
        (self.field, self.selected) = (text.into(), false);
    }

    /// The text before the cursor, and after it.
    pub fn halves(&self) -> (&str, &str) {
        let at = self
            .raw()
            .char_indices()
            .nth(self.field.cursor())
            .map_or(self.raw().len(), |(at, _)| at);
        self.raw().split_at(at)
    }

    pub fn paste(&mut self, pasted: &str) {
        let lines = pasted.split(['\r', '\n']).filter(|line| !line.is_empty());
        let mut pasted = joined(lines, &self.line_break.unwrap_or(' ').to_string());
        pasted.retain(|ch| ch != '\0');
        let (before, after) = if self.selected { ("", "") } else { self.halves() };
        let head = format!(
            "{before}{}",
            &pasted[..pasted
                .floor_char_boundary(MOST_BYTES.saturating_sub(before.len() + after.len()))]
        );
        self.field =
            tui_input::Input::new(format!("{head}{after}")).with_cursor(head.chars().count());
        self.selected = false;
    }

    /// Says whether the key was one for the field.
    pub fn press(&mut self, key: KeyEvent) -> bool {
        // AltGr, which types characters, arrives as Ctrl with Alt.
        let control = key.modifiers.contains(KeyModifiers::CONTROL)
            && !key.modifiers.contains(KeyModifiers::ALT);
        let request = match (key.code, control) {
            (KeyCode::Char(ch), false) if !ch.is_control() => InputRequest::InsertChar(ch),
            (KeyCode::Backspace, false) | (KeyCode::Char('h'), true) => {
                InputRequest::DeletePrevChar
            }
            (KeyCode::Backspace | KeyCode::Char('w'), true) => InputRequest::DeletePrevWord,
            (KeyCode::Char('u'), true) => InputRequest::DeleteLine,
            (KeyCode::Char('k'), true) => InputRequest::DeleteTillEnd,
            (KeyCode::Delete, _) => InputRequest::DeleteNextChar,
            (KeyCode::Left, _) => InputRequest::GoToPrevChar,
            (KeyCode::Right, _) => InputRequest::GoToNextChar,
            (KeyCode::Home, _) | (KeyCode::Char('a'), true) => InputRequest::GoToStart,
            (KeyCode::End, _) | (KeyCode::Char('e'), true) => InputRequest::GoToEnd,
            _ => return false,
        };
        let replaces = matches!(
            request,
            InputRequest::InsertChar(_)
                | InputRequest::DeletePrevChar
                | InputRequest::DeleteNextChar
        );
        if std::mem::take(&mut self.selected) && replaces {
            self.field.reset();
        }
        self.field.handle(request);
        true
    }
}
