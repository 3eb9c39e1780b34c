//! What every step of every lesson has to satisfy.

use super::{CHINESE, ENGLISH, Tutor};
use crate::explain::Voice;
use crate::explain::block::{Block, stacked};
use crate::explain::figure::{line_width, unmarked};
use crate::lessons::{LESSONS, Lesson};
use crate::strings::Base;
use crate::tutor::{Control, Outcome, Step, Task};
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
    let fresh = || WalkView::new(crate::tutor::Walk::new(vec![step.clone()]).unwrap());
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
