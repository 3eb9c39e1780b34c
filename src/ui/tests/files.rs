//! Panes that read and write the learner's files.

use super::Tutor;
use crossterm::event::Event;
use std::fs;
use std::path::Path;

fn enter<'a>(tutor: &'a mut Tutor, verb: &str, path: &Path) -> &'a mut Tutor {
    tutor.send(Event::Paste(format!("{verb} {}", path.display())));
    tutor.keys("Enter")
}

#[test]
fn the_editor_writes_each_untouched_line_with_its_own_end() {
    let mut tutor = Tutor::new();
    let path = tutor.home.path().join("a.txt");
    fs::write(&path, "one\ntwo\rthree\nfour\r\nfive\n").unwrap();
    enter(tutor.keys("Tab*4"), "open", &path).keys(":change~1~first Enter :write Enter");
    assert_eq!(fs::read_to_string(&path).unwrap(), "first\ntwo\rthree\nfour\r\nfive\n");
}

#[test]
fn the_editor_replaces_another_file_only_straight_after_a_warning() {
    let mut tutor = Tutor::new();
    let [own, other] = ["own.txt", "other.txt"].map(|name| tutor.home.path().join(name));
    fs::write(&own, "mine\n").unwrap();
    fs::write(&other, "an essay\n").unwrap();
    enter(tutor.keys("Tab*4"), "open", &own);
    enter(&mut tutor, "write", &other).shows("again to replace");
    tutor.keys("Esc").shows("Nothing was written");
    enter(&mut tutor, "write", &other).shows("again to replace");
    assert_eq!(fs::read_to_string(&other).unwrap(), "an essay\n");
    tutor.keys("Enter").shows("Written to");
    assert_eq!(fs::read_to_string(&other).unwrap(), "mine\n");
}

#[test]
fn a_doubtful_encoding_is_shown_in_the_stepper_and_the_keyword_index() {
    for to_the_file_field in ["Tab*2 :e Tab*2", "Tab*4 F5 :e Tab"] {
        let mut tutor = Tutor::new();
        let path = tutor.home.path().join("k.txt");
        fs::write(&path, encoding_rs::EUC_KR.encode("001 김민수 자료구조\n").0).unwrap();
        tutor.keys(to_the_file_field).send(Event::Paste(path.display().to_string()));
        tutor.keys("Enter").shows("EUC-KR");
    }
}
