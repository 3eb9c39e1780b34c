//! Keys of the panes that step through an algorithm or a layout.

use super::{Action, Binding, Context};
use crate::messages::keys as say;
use crossterm::event::KeyCode::*;

pub static KEYS: &[Binding] = key_map! {
    Stepping {
        [Left] Back step_back step;
        [Right] Forward step_forward step;
        [Char(' ')] Play play_long play;
        [Home] First to_start;
        [End] Last to_end;
        [Char('+'), Char('=')] Faster faster;
        [Char('-')] Slower slower;
    }
    Match {
        [Enter, Char('e')] Edit edit_search edit;
        [Char('*'), F(4), Char('x')] Examples examples_long examples;
        [Char('/'), F(5), Char('a')] Switch next_algorithm algorithm;
        [Char('#'), F(6), Char('p')] Predict predict_pointers predict;
        [Up, PageUp] Previous previous_pass;
        [Down, PageDown] Next next_pass;
        [Char(':'), F(7), Char('g')] GoTo go_to_step;
        [Char('!'), F(8), Char('c')] Chart chart_of_input;
    }
    Tables {
        [Enter, Char('e')] Edit edit_pattern edit;
        [Char('*'), F(4), Char('x')] Examples examples_long examples;
        [Char('/'), F(5), Char('a')] Switch next_method table;
        [Char('#'), F(6), Char('p')] Predict predict_entries predict;
        [Up] Above scroll_up;
        [Down] Below scroll_down;
    }
    Predicting {
        [Char('=')] Reveal show_answer_long show_answer;
        [Esc, Char('#'), F(6)] Predict stop_predicting stop_predicting;
    }
    Storage {
        [Enter] Confirm run_line run;
        [Char('*'), F(4)] Examples examples_long examples;
        [Char('/'), F(5)] Switch next_view view;
        [Char('#'), F(6)] Options layout_options options;
        [Char(':'), F(7)] Templates operations_long;
        [Char('!'), F(8)] Undo drop_line;
        [Up] Above earlier_line;
        [Down] Below later_line;
        [PageUp] Previous previous_statement statement;
        [PageDown] Next next_statement statement;
        [Esc] Cancel clear_field;
    }
    Apps { [Char('/'), F(5)] NextApp next_app_long next_app; }
    Editor {
        [Enter] Confirm run_command run;
        [Up] Above line_above line;
        [Down] Below line_below line;
        [PageUp] Previous page_above;
        [PageDown] Next page_below;
        [Char('*'), F(4)] Examples example_commands examples;
        [Char(':'), F(7)] Templates commands_long commands;
        [Esc] Cancel clear_field;
    }
    Keywords {
        [Enter, Char('f')] GoTo look_up_long look_up;
        [Char('#'), F(6), Char('e')] Edit own_catalogue catalogue;
        [Esc] Cancel stop_looking_up back;
        [Up] Above scroll_up;
        [Down] Below scroll_down;
    }
    Runs { [Enter, Char('e')] Edit edit_string edit; }
    Growth {
        [Left] Back shorter_pattern pattern_length;
        [Right] Forward longer_pattern pattern_length;
        [Enter, Char('e')] Edit edit_search own_text;
    }
};
