//! Keys for answering a step, wherever it is asked.

use super::{Action, Binding, Context};
use crate::messages::keys as say;
use crossterm::event::KeyCode::*;

pub static KEYS: &[Binding] = key_map! {
    Reading {
        [Enter] Confirm next_step go_on;
        [Left] Previous previous_step one_back;
        [Right, Char(' ')] Next next_step;
    }
    Entering {
        [Enter] Confirm check_step check_step_short;
        [Left] Previous previous_step other_step;
        [Right] Next skip_step other_step;
    }
    Dialling {
        [Left] Back dial_down dial;
        [Right] Forward dial_up dial;
        [Enter] Confirm check_step check_step_short;
    }
    Picking {
        [Up] Above item_above choose;
        [Down] Below item_below choose;
        [Enter] Confirm check_step check_step_short;
        [Left] Previous previous_step;
        [Right] Next skip_step;
    }
    Together {
        [Char('=')] Solution solution_long solution;
        [Char('#')] Lesson lesson_long lesson;
        [Char('*')] Watch watch_long;
    }
    Step {
        [Char('+'), F(4)] Hint next_hint hint;
        [Char('!')] Reveal reveal_step;
        [PageDown] Next skip_step;
        [PageUp] Previous previous_step;
        [Up] Above scroll_up;
        [Down] Below scroll_down;
    }
    Solution {
        [Up] Above scroll_up scroll;
        [Down] Below scroll_down scroll;
        [Enter] Confirm together_long together;
    }
    Kinds {
        [Up] Above item_above choose;
        [Down] Below item_below choose;
        [Enter] Confirm open_item confirm;
    }
};
