//! Keys of the lessons.

use super::{Action, Binding, Context};
use crate::messages::keys as say;
use crossterm::event::KeyCode::*;

pub static KEYS: &[Binding] = key_map! {
    Contents {
        [Up] Above item_above choose;
        [Down] Below item_below choose;
        [Enter, Right] Confirm open_lesson open_lesson;
        [Tab] NextPane next_pane next_pane;
    }
    Lesson {
        [Char('*')] Watch live_example_long;
        [PageDown] Next skip_step skip;
        [Char('#')] GoTo lesson_steps_long lesson_steps;
        [Char('='), F(5)] Check check_long;
        [Esc] Cancel contents contents;
    }
};
