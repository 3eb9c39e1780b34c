//! The panes of examples in large windows, and the strings that they share.

use super::*;

const SCREENS: [(&str, &str); 11] = [
    ("storage", "Tab Right*5"),
    ("storage_heap", "Tab F4 Down*9 Enter PageUp*2"),
    ("match", "Tab*2 Down*2"),
    ("match_predict", "Tab*2 :# :3~1 Enter Enter :8~2 Enter"),
    ("tables", "Tab*3 Right*5"),
    ("tables_nextval", "Tab*3 :/ Right*4"),
    ("tables_conventions", "Tab*3 :/// Right*4"),
    ("editor", "Tab*4 F4 Down Enter Enter"),
    ("keywords", "Tab*4 :/ Right*48"),
    ("runs", "Tab*4 :// Right*9"),
    ("growth", "Tab*4 :///"),
];

fn sized(voice: Voice, base: Base, columns: u16, rows: u16) -> Tutor {
    let mut tutor = Tutor::open(Opening::Home, voice, base);
    tutor.terminal.backend_mut().resize(columns, rows);
    tutor
}

#[test]
fn each_large_screen_looks_as_it_did() {
    for (name, keys) in SCREENS {
        let screens = [sized(ENGLISH, Base::One, 120, 35), sized(CHINESE, Base::Zero, 200, 50)]
            .map(|mut tutor| tutor.keys(keys).screen());
        insta::with_settings!({omit_expression => true, prepend_module_to_snapshot => false}, {
            insta::assert_snapshot!(format!("large_{name}"), screens.join("\n"));
        });
    }
}

#[test]
fn words_stand_right_under_their_picture_at_every_size() {
    let cases = [
        ("Tab Right*5", "│ s    │", "Copy 'J' from b[1]"),
        ("Tab*2 Down*2", "│ then", "S[7]='b' differs"),
        ("Tab*2 :#", "  j=3", "What do i and j become?"),
        ("Tab*3 Right*5", "│ next  ", "T[4]='a' differs"),
        ("Tab*3 :#", "│ next  ", "What is next[2]?"),
        ("Tab*4 :// Right*9", "│ best", "S[9]='b' repeats"),
    ];
    for (columns, rows) in [(80, 24), (80, 50), (170, 45)] {
        for (keys, picture, words) in cases {
            let screen = sized(ENGLISH, Base::One, columns, rows).keys(keys).screen();
            let row = |text| screen.lines().position(|line| line.contains(text)).expect(&screen);
            assert!((1..=2).contains(&(row(words) - row(picture))), "{screen}");
        }
    }
}

#[test]
fn the_race_gives_each_matcher_the_same_comparisons_and_then_sleeps() {
    let mut tutor = sized(ENGLISH, Base::One, 200, 50);
    tutor.keys("Tab*2 F4 Down*2 Enter :/ End").shows("after 9 comparisons");
    tutor.shows("✓ finished in 9 comparisons").shows("needs 15 comparisons").shows("needs 12 ");
    assert_eq!(tutor.app.next_wake(), None);
}

#[test]
fn what_is_typed_in_one_pane_is_there_in_the_others() {
    let mut tutor = Tutor::new();
    tutor.keys("Tab*2 Enter :xxyxxz Enter :xxz Enter Tab").shows("x   x   z");
    tutor.keys("Enter :yxx Enter BackTab").shows("T = 'yxx'").shows("x   x   y   x   x   z");
    tutor.keys("Right Tab*2 ://").shows("x   x   y   x   x   z").keys(":/").shows("T='yxx'");
    // Coming back with nothing new leaves a pane where it was.
    tutor.keys("BackTab*2").shows("step 1:");
}

#[test]
fn a_statement_that_is_finished_in_one_layout_is_finished_in_all() {
    let mut tutor = sized(ENGLISH, Base::One, 120, 35);
    let writes = |tutor: &mut Tutor| {
        let screen = tutor.screen();
        screen.lines().find_map(|line| Some(line.split_once("│ writes")?.1.to_owned())).unwrap()
    };
    let finished = writes(tutor.keys("Tab :/"));
    assert_ne!(writes(tutor.keys("Home Right")), finished);
    assert_eq!(writes(tutor.keys("End")), finished);
}

#[test]
fn a_larger_window_cuts_nothing_off_the_first_screen() {
    for voice in [ENGLISH, CHINESE] {
        for columns in 80..=200 {
            let screen = sized(voice, Base::One, columns, 35).screen();
            assert!(!screen.contains(".."), "{screen}");
        }
    }
}
