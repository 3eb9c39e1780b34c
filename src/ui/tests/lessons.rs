//! What every step of every lesson has to satisfy.

use super::{CHINESE, ENGLISH, Tutor};
use crate::explain::Voice;
use crate::explain::block::{Block, stacked};
use crate::explain::figure::{line_width, unmarked};
use crate::lessons::{LESSONS, Lesson};
use crate::strings::Base;
use crate::tutor::{Control, Outcome, Step, Task, Walk};
use crate::ui::Opening;
use crate::ui::walk::WalkView;
use crossterm::event::{Event, KeyCode};
use std::collections::HashSet;

/// What a window of 80 by 24 leaves for a step.
const COLUMNS: usize = 76;
const ROWS: usize = 20;

fn steps(lesson: &Lesson, base: Base) -> Vec<Step> {
    lesson.walk(base).unwrap().steps().to_vec()
}

/// Goes from the first screen through every step, and through every live example.
pub fn visit_steps(tutor: &mut Tutor, mut visit: impl FnMut(&mut Tutor)) {
    tutor.keys("Down Enter");
    for lesson in LESSONS {
        tutor.keys("Enter");
        for (index, step) in steps(lesson, Base::One).iter().enumerate() {
            visit(tutor.keys(if index > 0 { "PageDown" } else { "" }));
            if step.example.is_some() {
                let before = tutor.screen();
                tutor.send(Event::Key(KeyCode::Char('*').into()));
                assert_ne!(tutor.screen(), before);
                visit(tutor);
                assert_eq!(tutor.keys("Esc").screen(), before);
            }
        }
        tutor.keys("Esc Down");
    }
}

/// The wrong answers that have a reply, and any others that the arrows can reach.
fn wrong_answers(task: &Task) -> Vec<String> {
    let reachable = match &task.control {
        Control::Dial(range) => range.clone().take(30).collect(),
        Control::Choose(options) => (1..=options.len() as i64).collect(),
        Control::Type => Vec::new(),
    };
    let is_wrong = |typed: &String| task.read(typed).is_some_and(|given| !task.is_right(&given));
    let others = reachable.iter().map(i64::to_string).filter(is_wrong);
    task.replies.iter().map(|(typed, _)| typed.clone()).chain(others).collect()
}

/// Everything that is amiss with one step.
fn faults(step: &Step, voice: Voice) -> Vec<String> {
    let mut faults = Vec::new();
    let fresh = || WalkView::new(Walk::new(vec![step.clone()]).unwrap());
    // Once the learner has answered, the opening paragraphs may scroll away.
    let opening = step.lead.iter().take_while(|block| matches!(block, Block::Text(_)));
    let opening = stacked(&opening.cloned().collect::<Vec<_>>(), COLUMNS, voice).len();
    let spare = opening + usize::from(opening > 0);
    let misfit = |view: &WalkView, when: &str, rows: usize| {
        let lines = view.layout(voice, COLUMNS, &[]).lines;
        let (height, width) = (lines.len(), lines.iter().map(line_width).max().unwrap_or(0));
        (height > rows || width > COLUMNS).then(|| {
            format!("{when} it is {width}x{height}, not {COLUMNS}x{rows}:\n{}", unmarked(lines))
        })
    };
    faults.extend(misfit(&fresh(), "at first", ROWS));
    let Some(task) = &step.task else { return faults };

    let mut view = fresh();
    view.walk.submit(&task.solution());
    if view.walk.outcome(0) != Some(Outcome::Unaided) {
        faults.push(format!("its solution {} is not accepted", task.solution()));
    }
    faults.extend(misfit(&view, "once solved", ROWS + spare));

    for wrong in wrong_answers(task) {
        let mut view = fresh();
        view.walk.submit(&wrong);
        if task.read(&wrong).is_none() || view.walk.outcome(0).is_some() {
            faults.push(format!("{wrong} has a reply, but is right or cannot be read"));
        }
        faults.extend(misfit(&view, &format!("after {wrong}"), ROWS + spare));
    }

    let (ladder, mut view) = (task.ladder(), fresh());
    if ladder.len() < 2 {
        faults.push("it has no hint but the value".into());
    }
    for _ in &ladder {
        view.walk.hint();
        faults.extend(misfit(&view, "after a hint", ROWS + spare));
    }
    let said = view.walk.screen("").below[0].plain_text(COLUMNS, voice);
    if !said.ends_with(&voice.say(&task.shown(&task.expected))) {
        faults.push(format!("its hints end in {said:?}"));
    }
    faults
}

#[test]
fn every_step_can_be_solved_has_hints_and_fits_the_smallest_window() {
    let mut report = Vec::new();
    for lesson in LESSONS {
        for base in [Base::One, Base::Zero] {
            for step in steps(lesson, base) {
                for voice in [ENGLISH, CHINESE] {
                    let place = format!("{}/{} ({base:?}, {:?})", lesson.id, step.id, voice.lang);
                    let first = faults(&step, voice).into_iter().next();
                    report.extend(first.map(|fault| format!("{place}: {fault}")));
                }
            }
        }
    }
    assert!(report.is_empty(), "{}", report.join("\n\n"));
}

#[test]
fn steps_have_ids_of_their_own_which_are_the_same_in_both_bases() {
    for lesson in LESSONS {
        let ids = |base| steps(lesson, base).iter().map(|step| step.id).collect::<Vec<_>>();
        let distinct: HashSet<_> = ids(Base::One).into_iter().filter(|id| !id.is_empty()).collect();
        assert_eq!(ids(Base::One), ids(Base::Zero), "{}", lesson.id);
        assert_eq!(distinct.len(), ids(Base::One).len(), "{}", lesson.id);
    }
}

#[test]
fn no_answer_however_far_off_makes_a_picture_or_a_reply_panic() {
    for (lesson, base) in
        LESSONS.iter().flat_map(|lesson| [(lesson, Base::One), (lesson, Base::Zero)])
    {
        for step in steps(lesson, base) {
            for typed in [
                "-1",
                "0",
                "11",
                "15",
                "9223372036854775807",
                "-9223372036854775808",
                "0 0",
                "99 -5 3",
            ] {
                let mut walk = Walk::new(vec![step.clone()]).unwrap();
                assert!(!walk.screen(typed).above.is_empty() || step.lead.is_empty());
                walk.submit(typed);
                assert_eq!(walk.screen("").below.is_empty(), step.task.is_none(), "{}", step.id);
            }
        }
    }
}

fn in_lesson(id: &str) -> Tutor {
    let lesson = LESSONS.iter().position(|lesson| lesson.id == id);
    Tutor::open(Opening::Lesson(lesson), ENGLISH, Base::One)
}

fn at_contents() -> Tutor {
    Tutor::open(Opening::Lesson(None), ENGLISH, Base::One)
}

#[test]
fn the_pattern_follows_the_arrows_and_a_wrong_slide_shows_its_conflict() {
    let mut tutor = in_lesson("borders");
    tutor.keys("PageDown*3 Right*3").shows("slide 3").hides("[b]");
    tutor.keys("Enter").shows("(a) [b]").shows("At position 5, 'a' is above and 'b' is below.");
    tutor.keys("Right Enter").shows("(a) (b) (b) (a)").shows("✓ Right: 4");
}

#[test]
fn each_way_to_fall_back_runs_in_the_picture() {
    let mut tutor = in_lesson("next");
    tutor.keys(":# Down*4 Enter").shows("What should we try now?").hides("k=3");
    tutor.keys(":1 Enter").shows("k=4").shows("stops at k=3");
    tutor.keys(":2 Enter").shows("k=1").hides("k=4");
    tutor.keys(":3 Enter").shows("k=2").shows("✓ Right");
}

#[test]
fn a_lesson_keeps_its_place_through_a_change_of_base_or_language_and_a_later_visit() {
    let mut tutor = at_contents();
    tutor.keys("Down*7 Enter :5 Enter Enter").shows("lesson 8, step 2 of 11").shows("next[7]");
    tutor.keys("F3").shows("step 2 of 11").shows("next[6]").keys("PageUp").shows("The answer: 4");
    tutor.keys("Enter F2").shows("第 8 课，第 2/11 步").keys("F2 Esc");
    settle(&mut tutor, "step 2 of 11").shows("Choose a lesson");
    settle(tutor.keys("Enter"), "lesson 8, step 2 of 11");
}

/// Waits for what the database has to say, which a busy machine may hold up.
fn settle<'a>(tutor: &'a mut Tutor, text: &str) -> &'a mut Tutor {
    for _ in 0..500 {
        if tutor.wait(0).screen().contains(text) {
            break;
        }
        std::thread::sleep(std::time::Duration::from_millis(20));
    }
    tutor.shows(text)
}

#[test]
fn the_checks_follow_the_last_step_and_passing_them_ticks_the_lesson() {
    let mut tutor = at_contents();
    tutor.keys("Down*6 Enter PageDown*15").shows("abcabca");
    tutor.keys(":C Enter Enter :0012340 Enter Enter :C Enter Enter").shows("3/3").keys("Enter");
    settle(&mut tutor, "7. ✓ How far").shows(">  8.");
}

#[test]
fn a_wide_window_has_the_outline_and_the_example_beside_the_step() {
    let mut tutor = in_lesson("kmp");
    tutor.terminal.backend_mut().resize(200, 50);
    tutor
        .keys("PageDown*3")
        .shows("When KMP pays")
        .shows("the step before")
        .hides("A live example");
    tutor.keys(":3 Enter").shows("A live example");
    tutor.send(Event::Key(KeyCode::Char('*').into()));
    tutor.keys("Right").shows("Esc: back here").shows("What is the test").shows("S[1] and T[1]");
}

#[test]
fn a_live_example_speaks_only_of_what_has_been_taught() {
    for (id, keys, unknown) in [
        ("brute-force", "PageDown*7", ["KMP", "border", "nextval", "table"].as_slice()),
        ("kmp", "PageDown*3", &["nextval", "Brute"]),
    ] {
        for (width, height) in [(80, 24), (200, 50)] {
            let mut tutor = in_lesson(id);
            tutor.terminal.backend_mut().resize(width, height);
            tutor.keys(keys).send(Event::Key(KeyCode::Char('*').into()));
            tutor.keys("F5 Right*3").shows("comparison 3");
            for word in unknown {
                tutor.hides(word);
            }
        }
    }
}
