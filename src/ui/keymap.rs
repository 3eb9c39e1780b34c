//! One table of context, keys, action and label. It drives dispatch, the footer and the help.
//! Every action has a key that is not a letter, since an input method swallows letters.

use crate::messages::{Prose, keys as say};
use crate::strings::program::narrow;
use crossterm::event::KeyCode::{self, *};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Quit,
    Help,
    Language,
    Base,
    NextPane,
    PreviousPane,
    NextApp,
    /// Ends a detour.
    Return,
    Cancel,
    Confirm,
    Above,
    Below,
    Forward,
    Back,
    First,
    Last,
    Next,
    Previous,
    Play,
    Faster,
    Slower,
    Edit,
    Examples,
    /// The next algorithm, method or view.
    Switch,
    Predict,
    GoTo,
    Options,
    Templates,
    Undo,
    Chart,
    Hint,
    /// The answer to one step.
    Reveal,
    Solution,
    Together,
    Example,
    Lesson,
    Flag,
    Watch,
    Again,
    Check,
    /// These three are reached through a menu, and have no key.
    Export,
    Import,
    Reset,
    /// A click on an item of a list, a tab or an application.
    Pick(usize),
    Tab(usize),
    Application(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Context {
    Everywhere,
    Detour,
    Menu,
    Form,
    Stepping,
    Match,
    Tables,
    Predicting,
    Storage,
    Apps,
    Editor,
    Keywords,
    Runs,
    Growth,
    Contents,
    Lesson,
    Sets,
    Briefing,
    Asking,
    Choosing,
    Sliding,
    Retrying,
    Marked,
    Kinds,
    /// The four ways to answer a step, one of which goes before `Step`.
    Reading,
    Entering,
    Dialling,
    Picking,
    Step,
    Together,
    Solution,
    Overview,
    Progress,
}

pub struct Binding {
    pub context: Context,
    /// The first is the one that the footer shows.
    pub keys: &'static [KeyCode],
    pub action: Action,
    pub help: fn() -> Prose,
    /// Neighbours with the same footer label share one entry.
    pub footer: Option<fn() -> Prose>,
}

macro_rules! key_map {
    ($($context:ident { $([$($key:expr),+] $action:ident $help:ident $($footer:ident)?;)+ })+) => {
        &[$($(Binding {
            context: Context::$context,
            keys: &[$($key),+],
            action: Action::$action,
            help: say::$help,
            footer: key_map!(@footer $($footer)?),
        },)+)+]
    };
    (@footer) => { None };
    (@footer $label:ident) => { Some(say::$label) };
}

pub static KEY_MAP: &[Binding] = key_map! {
    Everywhere {
        [Tab] NextPane next_pane;
        [BackTab] PreviousPane previous_pane;
        [F(2)] Language language;
        [F(3)] Base base;
        [F(1), Char('?')] Help help_long help;
        [F(10), Char('q')] Quit quit;
    }
    Detour { [Esc] Return return_from_detour back; }
    Menu {
        [Up] Above item_above choose;
        [Down] Below item_below choose;
        [Home, PageUp] First first_item;
        [End, PageDown] Last last_item;
        [Enter] Confirm open_item confirm;
        [Esc, F(1), Char('?'), Char('q')] Cancel close close;
    }
    Form {
        [Up, BackTab] Above item_above field;
        [Down, Tab] Below item_below field;
        [Left] Back change_option change_option;
        [Right, Char(' ')] Forward change_option change_option;
        [Enter] Confirm confirm confirm;
        [Esc] Cancel cancel cancel;
    }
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
        [F(4), Char('x')] Examples examples_long examples;
        [F(5), Char('a')] Switch next_algorithm algorithm;
        [F(6), Char('p')] Predict predict_pointers predict;
        [Up, PageUp] Previous previous_pass;
        [Down, PageDown] Next next_pass;
        [F(7), Char('g')] GoTo go_to_step;
        [F(8), Char('c')] Chart chart_of_input;
    }
    Tables {
        [Enter, Char('e')] Edit edit_pattern edit;
        [F(4), Char('x')] Examples examples_long examples;
        [F(5), Char('a')] Switch next_method table;
        [F(6), Char('p')] Predict predict_entries predict;
    }
    Predicting {
        [Enter] Confirm check_prediction check_or_go_on;
        [Esc, F(6)] Predict stop_predicting stop_predicting;
    }
    Storage {
        [Enter] Confirm run_line run;
        [F(4)] Examples examples_long examples;
        [F(5)] Switch next_view view;
        [F(6)] Options layout_options options;
        [F(7)] Templates operations_long;
        [F(8)] Undo drop_line;
        [Up] Above earlier_line;
        [Down] Below later_line;
        [PageUp] Previous previous_statement statement;
        [PageDown] Next next_statement statement;
        [Esc] Cancel clear_field;
    }
    Apps { [F(5)] NextApp next_app_long next_app; }
    Editor {
        [Enter] Confirm run_command run;
        [Up] Above line_above line;
        [Down] Below line_below line;
        [PageUp] Previous page_above;
        [PageDown] Next page_below;
        [F(4)] Examples example_commands examples;
        [F(7)] Templates commands_long commands;
        [Esc] Cancel clear_field;
    }
    Keywords {
        [Enter, Char('f')] GoTo look_up_long look_up;
        [F(6), Char('e')] Edit own_catalogue catalogue;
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
    Contents {
        [Up] Above item_above choose;
        [Down] Below item_below choose;
        [Enter, Right] Confirm open_lesson open_lesson;
        [Tab] NextPane next_pane next_pane;
    }
    Lesson {
        [Left, PageUp] Back previous_page page;
        [Right, PageDown, Char(' ')] Forward next_page page;
        [Enter] Watch live_example_long live_example;
        [F(5), Char('c')] Check check_long check;
        [Esc] Cancel contents contents;
        [Up] Above scroll_up;
        [Down] Below scroll_down;
    }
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
    Choosing {
        [Up] Above item_above choose;
        [Down] Below item_below choose;
        [Char(' ')] Switch toggle_long toggle;
    }
    Sliding {
        [Left] Back slide_left slide;
        [Right] Forward slide_right slide;
        [Down] Below new_pass_long new_pass;
        [Up] Above drop_pass;
    }
    Asking {
        [Enter] Confirm submit submit;
        [PageDown] Next skip_long skip;
        [PageUp] Previous previous_question;
        [Char('+'), F(4)] Hint hint_long hint;
        [Char('*')] Example example_long example;
        [Esc] Cancel overview_long overview;
        [F(5)] Flag flag_long flag;
        [Up] Above scroll_up;
        [Down] Below scroll_down;
    }
    Retrying {
        [Enter] Confirm try_again_long submit;
        [Char('+')] Together together_long together;
        [Char('=')] Reveal show_answer_long show_answer;
        [Char('#')] Lesson lesson_long lesson;
        [Char('*'), F(4)] Watch watch_long;
        [F(6)] Again similar_long;
        [PageDown] Next next_question skip;
        [Esc] Cancel overview_long overview;
        [Up] Above scroll_up;
        [Down] Below scroll_down;
    }
    Kinds {
        [Up] Above item_above choose;
        [Down] Below item_below choose;
        [Enter] Confirm open_item confirm;
    }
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
    Marked {
        [Enter] Confirm go_on go_on;
        [Char('+')] Together together_long together;
        [Char('=')] Solution solution_long solution;
        [Char('#')] Lesson lesson_long lesson;
        [Char('*'), F(4), Char('w')] Watch watch_long watch;
        [F(6), Char('r')] Again similar_long similar;
        [Esc] Cancel overview_long overview;
        [PageDown, Right] Next next_question;
        [PageUp, Left] Previous previous_question;
        [F(5)] Flag flag_long;
        [Up] Above scroll_up;
        [Down] Below scroll_down;
    }
    Overview {
        [Up] Above item_above choose;
        [Down] Below item_below choose;
        [Enter] Confirm open_item confirm;
        [F(6), Char('r')] Again retry_long retry;
        [Esc] Cancel leave_long leave;
        [Home] First first_item;
        [End] Last last_item;
    }
    Progress {
        [Up] Above item_above choose;
        [Down] Below item_below choose;
        [Enter] Confirm practise_skill_long practise_skill;
        [F(5), Char('p')] Again practise_due_long practise_due;
        [F(6)] Options manage_long manage;
    }
};

/// What an input method makes of a key counts as that key.
pub fn plain_key(key: KeyCode) -> KeyCode {
    match key {
        Char(ch) => Char(narrow(ch).to_ascii_lowercase()),
        other => other,
    }
}

pub fn key_name(key: KeyCode) -> Prose {
    match key {
        Char(' ') => return say::space(),
        Char(ch) => ch.to_string(),
        F(number) => format!("F{number}"),
        Left => "←".into(),
        Right => "→".into(),
        Up => "↑".into(),
        Down => "↓".into(),
        BackTab => "Shift-Tab".into(),
        PageUp => "PgUp".into(),
        PageDown => "PgDn".into(),
        other => format!("{other:?}"),
    }
    .into()
}

/// The state of the text field, which decides what keys are left for the key map.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Typing {
    No,
    Empty,
    Under,
}

impl Binding {
    pub fn live_keys(&self, typing: Typing) -> impl Iterator<Item = KeyCode> {
        let takes_arrows = matches!(self.context, Context::Sliding | Context::Choosing);
        // No answer begins with one of these signs, so in an empty field they ask for help.
        let has_signs = matches!(
            self.context,
            Context::Asking | Context::Retrying | Context::Step | Context::Together
        );
        self.keys.iter().copied().filter(move |key| match (key, typing) {
            (_, Typing::No) => true,
            _ if takes_arrows => true,
            (Char('+' | '=' | '#' | '*' | '!'), _) if has_signs => typing == Typing::Empty,
            (Char('?' | ' ') | Left | Right | Home | End, _) => {
                typing == Typing::Empty && self.context != Context::Form
            }
            (Char(_), _) => false,
            _ => true,
        })
    }
}

#[test]
fn every_action_has_a_key_that_is_no_letter_and_no_context_uses_a_key_twice() {
    for (index, binding) in KEY_MAP.iter().enumerate() {
        assert!(!matches!(binding.keys[0], Char(ch) if ch.is_alphabetic()), "{:?}", binding.action);
        for other in KEY_MAP[..index].iter().filter(|other| other.context == binding.context) {
            assert!(
                binding.keys.iter().all(|key| !other.keys.contains(key)),
                "{:?}",
                binding.context
            );
        }
    }
}
