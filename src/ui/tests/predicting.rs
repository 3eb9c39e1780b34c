//! Predict mode: what it hides, how it helps, and what it logs.

use super::*;
use crate::progress::{LONGEST_WAIT, Logged};

impl Tutor {
    /// Each logged answer as its skill, what was typed, its share and any mistake.
    fn predictions(&mut self) -> Vec<String> {
        self.app.close(self.now);
        let mut journal = Journal::new(Some(self.home.path().into()));
        let mut pending = journal.ask(|store| {
            let mut log = Vec::new();
            store.database()?.replay(|Logged { skill, typed, share, mistake, .. }| {
                log.push(format!(
                    "{skill} {typed} {} {}",
                    share.unwrap(),
                    mistake.unwrap_or_default()
                ))
            })?;
            Ok(log)
        });
        let mut log: Vec<String> = journal.wait(&mut pending, LONGEST_WAIT).unwrap();
        log.sort();
        log
    }
}

#[test]
fn nothing_on_the_screen_gives_the_pointers_away() {
    for (columns, rows) in [(80, 24), (120, 35), (200, 50)] {
        let mut tutor = Tutor::new();
        tutor.terminal.backend_mut().resize(columns, rows);
        tutor.keys("Tab*2 :#").shows("next   0   1  [?]  ·   ·").hides("│ then");
        tutor.hides("│>").hides("whole run").hides("race").hides("slides");
        tutor.keys(":3~1 Enter").shows("✓ Right").shows("│ then").shows("next   0   1  [1]  ·   ·");
    }
}

#[test]
fn a_miss_brings_a_second_try_then_hints_and_only_then_the_value() {
    let mut tutor = Tutor::new();
    tutor.keys("Tab*2 :# :3 Enter").shows("Give i and then j").keys(":~1 Enter Enter");
    tutor.keys(":8~2 Enter").shows("✗ Not i=8, j=2. A likely cause").hides("next[5]");
    tutor.keys("Enter").shows("Hint 1 of 2").shows("'abca' has matched").hides("next[5]");
    tutor.keys(":+").shows("next[5] = 2").keys(":+").shows("The answer: i=7, j=2");
    tutor.keys("Enter").shows("right first time in 1 of 2");
    assert_eq!(tutor.predictions(), ["resume 3 1 1 ", "resume 8 2 0 advanced-i"]);
}

#[test]
fn only_the_first_answer_to_each_prediction_is_logged() {
    let mut tutor = Tutor::new();
    // A second try, the same entry again, and the same entry in the other base.
    tutor.keys("Tab*3 :# :0 Enter :1 Enter").shows("✓ Right");
    tutor.keys("Esc Home :# :1 Enter Esc Home :% :# :0 Enter").shows("✓ Right");
    // An entry that was shown first.
    tutor.keys("Enter :!").shows("The answer: 0").keys("Esc Home Right :#").shows("next[2]");
    tutor.keys(":0 Enter").shows("✓ Right").keys("Esc :/ :# :0 Enter").shows("✓ Right");
    assert_eq!(tutor.predictions(), ["next 0 0 missing-plus-one", "nextval 0 1 "]);
}

#[test]
fn later_entries_stay_hidden_and_a_change_of_base_asks_afresh() {
    let mut tutor = Tutor::new();
    tutor.terminal.backend_mut().resize(200, 50);
    tutor.keys("Tab*3 :# :1 Enter Enter").shows("0   1  [?]  ·").shows("What is next[3]?");
    tutor.hides("'ab'").hides("│>").keys(":%").shows("What is next[2]?");
    tutor.keys(":0 Enter").shows("✓ Right").shows("'ab'");
}

#[test]
fn a_long_run_with_no_mismatch_is_searched_in_slices_and_can_be_left() {
    let mut tutor = Tutor::new();
    tutor.keys("Tab*2 :// Enter").send(Event::Paste("a".repeat(1500)));
    tutor.keys("Enter").send(Event::Paste("a".repeat(750)));
    tutor.keys("Down*3 Right Enter :#").shows("Looking for the next mismatch");
    assert_eq!(tutor.app.next_wake(), Some(std::time::Duration::ZERO));
    tutor.keys("Esc").shows("# predict");
}
