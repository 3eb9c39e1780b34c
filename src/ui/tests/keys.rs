//! The app for someone who has neither letter keys nor function keys.

use super::*;

#[test]
fn each_sign_does_what_its_function_key_does() {
    let pairs = [
        ("Tab*2", ":&", "F2"),
        ("Tab*2", ":％", "F3"),
        ("Tab*2", ":、", "F5"),
        ("Tab*2", ":#", "F6"),
        ("Tab*2", ":！", "F8"),
        ("Tab*3", ":/", "F5"),
        ("Tab", ":%", "F3"),
        ("Tab", ":/", "F5"),
        ("Tab", ":#", "F6"),
        ("Tab", ":：", "F7"),
        ("Tab", ":!", "F8"),
        ("Tab*4", ":＊", "F4"),
        ("Tab*4", ":/#", "F5 F6"),
    ];
    for (place, sign, function) in pairs {
        let after = |keys: &str| Tutor::new().keys(place).keys(keys).screen();
        assert_eq!(after(sign), after(function), "{sign} after {place}");
        assert_ne!(after(sign), after(""), "{sign} after {place}");
    }
}

#[test]
fn two_question_marks_open_the_menu_from_a_field_and_leave_its_text() {
    let mut tutor = Tutor::new();
    tutor.keys("Tab :t='a?#%").shows("> t='a?#%").shows("?? help").hides("% base");
    tutor.keys(":?？").shows("Help").keys("Esc :' Enter").shows("→ 'a?#%'");
    tutor.keys(":x??").click("capacity, node size").shows("Sizes and rules");
}

#[test]
fn a_scored_answer_may_begin_with_the_sign_for_the_base() {
    let set = r#"{"format": 1, "id": "t", "questions": [{"id": "a", "kind": "eval", "program": "Concat('%', 'd')"}]}"#;
    Tutor::taking(ExerciseSet::parse(set).unwrap(), ENGLISH).keys(":%d Enter").shows("Correct");
}

#[test]
fn no_screen_of_the_examples_names_a_function_key() {
    let places = ["Tab", "Tab :s", "Tab :////", "Tab*2", "Tab*2 :#", "Tab*3", "Tab*4", "Tab*4 :/"];
    for (place, voice) in places.into_iter().flat_map(|at| [(at, ENGLISH), (at, CHINESE)]) {
        let mut tutor = Tutor::open(Opening::Home, voice, Base::One);
        tutor.keys(place);
        (1..10).for_each(|number| _ = tutor.hides(&format!("F{number}")));
    }
}
