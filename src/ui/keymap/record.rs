//! Keys for choosing what to do next, and for the learner's record.

use super::{Action, Binding, Context};
use crate::messages::keys as say;
use crossterm::event::KeyCode::*;

pub static KEYS: &[Binding] = key_map! {
    Home {
        [Up] Above item_above choose;
        [Down] Below item_below choose;
        [Home] First first_item;
        [End] Last last_item;
        [Enter] Confirm open_item confirm;
        [Tab] NextPane next_pane next_pane;
    }
    Sets {
        [Up] Above item_above choose;
        [Down] Below item_below choose;
        [Enter] Confirm start start;
        [Char('+'), F(5), Char('t')] Options start_timed timed;
        [Char('#'), F(6), Char('o')] Edit open_set open_file;
    }
    Briefing {
        [Enter] Confirm start start;
        [Esc] Cancel back back;
    }
    Progress {
        [Up] Above item_above choose;
        [Down] Below item_below choose;
        [Enter] Confirm practise_skill_long practise_skill;
        [Char('*'), F(5), Char('p')] Again practise_due_long practise_due;
        [Char('+')] Notebook notebook_long notebook;
        [Char('=')] PastAttempts past_attempts_long past_attempts;
        [Char('#'), F(6)] Options manage_long manage;
    }
    Notebook {
        [Up] Above item_above choose;
        [Down] Below item_below choose;
        [Home] First first_item;
        [End] Last last_item;
        [Enter] Confirm read_it_long read_it;
        [Char('*')] Again review_notebook_long review_notebook;
        [Char('+')] Together together_long together;
        [Char('=')] Solution solution_long;
        [Char('#')] Lesson lesson_long;
    }
    NotebookEntry {
        [Esc] Cancel back back;
        [Left, PageUp] Previous previous_entry other_entry;
        [Right, PageDown] Next next_entry other_entry;
        [Char('+'), Enter] Together together_long together;
        [Char('=')] Solution solution_long solution;
        [Char('#')] Lesson lesson_long lesson;
        [Char('*')] Again review_notebook_long review_notebook;
        [Up] Above scroll_up;
        [Down] Below scroll_down;
    }
    Past {
        [Up] Above item_above choose;
        [Down] Below item_below choose;
        [Home] First first_item;
        [End] Last last_item;
        [Enter] Confirm read_it_long read_it;
    }
    Summary {
        [Up] Above scroll_up scroll;
        [Down] Below scroll_down scroll;
    }
};
