//! Keys for choosing what to do next, and for the learner's record.

use super::{Action, Binding, Context};
use crate::messages::keys as say;
use crossterm::event::KeyCode::*;

pub static KEYS: &[Binding] = key_map! {
    Sets {
        [Up] Above item_above choose;
        [Down] Below item_below choose;
        [Enter] Confirm start start;
        [F(5), Char('t')] Options start_timed timed;
        [F(6), Char('o')] Edit open_set open_file;
    }
    Briefing {
        [Enter] Confirm start start;
        [Esc] Cancel back back;
    }
    Progress {
        [Up] Above item_above choose;
        [Down] Below item_below choose;
        [Enter] Confirm practise_skill_long practise_skill;
        [F(5), Char('p')] Again practise_due_long practise_due;
        [F(6)] Options manage_long manage;
    }
};
