//! The built-in concept questions on the smallest screen.

use super::{CHINESE, ENGLISH, Tutor};
use crate::quiz::{builtin, skills};
use crate::text::width;
use crossterm::event::Event;

#[test]
fn the_line_on_a_wrong_option_is_shown_whole_before_the_second_try() {
    let entries = builtin::entries().filter(|entry| entry["kind"] == "choice").collect();
    let set = skills::set_of("all", "all".into(), "0", 1, entries).unwrap();
    let unwrapped = |text: &str| text.replace([' ', '│', '\n'], "");
    for voice in [ENGLISH, CHINESE] {
        let mut tutor = Tutor::taking(set.clone(), voice);
        for question in set.paper(None) {
            let line = |letter| Some((letter, voice.say(&question.diagnosis(letter)?)));
            let lines = ["A", "B", "C", "D"].into_iter().filter_map(line);
            let (letter, longest) = lines.max_by_key(|(_, line)| width(line)).unwrap();
            tutor.send(Event::Paste(letter.into()));
            let screen = tutor.keys("Enter").screen();
            assert!(unwrapped(&screen).contains(&unwrapped(&longest)), "{screen}");
            tutor.send(Event::Paste(question.expected().unwrap()));
            tutor.keys("Enter Enter");
        }
    }
}
