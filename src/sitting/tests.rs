//! Deadlines and resuming, on a clock that the tests move.

use super::*;
use crate::classroom::{Sheet, Student, StudentId};
use crate::progress::mastery::{Overview, Tally};
use crate::quiz::ExerciseSet;
use tempfile::TempDir;

fn at(second: i64) -> Timestamp {
    Timestamp::from_second(1_800_000_000 + second).unwrap()
}

struct Room(TempDir);

impl Room {
    fn new() -> Room {
        Room(tempfile::tempdir().unwrap())
    }

    fn start(&self, feedback: &str, now: Timestamp) -> (Sitting, Journal) {
        let question = |id| serde_json::json!({"id": id, "kind": "table", "pattern": "aab"});
        let set = serde_json::json!({"format": 1, "id": "t", "minutes": 1, "feedback": feedback,
                                     "questions": (["a", "b", "c"].map(question))});
        let student = Student { id: StudentId::new("007").unwrap(), name: String::new() };
        let plan = Plan::new(ExerciseSet::parse(&set.to_string()).unwrap());
        let mut journal = Journal::new(Some(self.0.path().join("data")));
        (
            Sitting::start(
                plan.for_student(student, Some(self.0.path())).unwrap(),
                &mut journal,
                now,
            ),
            journal,
        )
    }

    fn sheet(&self, name: &str) -> Option<Sheet> {
        Some(Sheet::parse(&std::fs::read_to_string(self.0.path().join(name)).ok()?, "").unwrap())
    }
}

fn answer(sitting: &mut Sitting, journal: &mut Journal, index: usize, typed: &str) {
    sitting.go_to(index);
    sitting.set_draft(typed);
    sitting.submit(journal).unwrap();
}

fn typed(sheet: Sheet) -> Vec<String> {
    sheet.answers.into_iter().map(|(id, typed)| format!("{id}={typed}")).collect()
}

#[test]
fn the_deadline_hands_in_what_is_being_typed() {
    let room = Room::new();
    let (mut sitting, mut journal) = room.start("end", at(0));
    answer(&mut sitting, &mut journal, 0, "0 1 2");
    sitting.set_draft("0 1");
    sitting.go_to(1);
    sitting.set_draft("012");
    assert!(!sitting.tick(&mut journal, at(59)) && room.sheet("t-007.json").is_none());
    assert!(sitting.tick(&mut journal, at(61)) && sitting.ran_out_of_time());
    let sheet = room.sheet("t-007.json").unwrap();
    assert_eq!(sheet.claims.minutes_taken(), Some(1.0));
    assert_eq!(typed(sheet), ["a=0 1 2", "b=012"]);
    assert_eq!(sitting.misses().collect::<Vec<_>>(), [2]);
}

#[test]
fn the_clock_runs_on_through_a_crash() {
    let room = Room::new();
    let (mut sitting, mut journal) = room.start("instant", at(0));
    answer(&mut sitting, &mut journal, 0, "0 1 1");
    let (resumed, _) = room.start("instant", at(45));
    assert_eq!((resumed.current(), resumed.typed(0)), (1, "0 1 1"));
    assert_eq!(resumed.time_left(at(45)), Some(SignedDuration::from_secs(15)));
    assert!(room.start("instant", at(9000)).0.ran_out_of_time());
    assert_eq!(typed(room.sheet("t-007.json").unwrap()), ["a=0 1 1"]);
}

#[test]
fn resuming_with_another_limit_keeps_the_answers_and_the_deadline() {
    let room = Room::new();
    let (mut sitting, mut journal) = room.start("end", at(0));
    answer(&mut sitting, &mut journal, 0, "0 1 2");
    let resumed = Sitting::start(sitting.plan.with_minutes(Some(99.0)), &mut journal, at(10));
    assert_eq!((resumed.typed(0), resumed.plan.minutes), ("0 1 2", Some(1.0)));
    assert_eq!(resumed.time_left(at(10)), Some(SignedDuration::from_secs(50)));
}

#[test]
fn setting_the_clock_back_gains_no_time() {
    let room = Room::new();
    let (mut sitting, mut journal) = room.start("none", at(0));
    sitting.tick(&mut journal, at(40));
    sitting.save(&mut journal);
    assert_eq!(
        room.start("none", at(-500)).0.time_left(at(-500)),
        Some(SignedDuration::from_secs(20))
    );
}

#[test]
fn marks_reach_the_log_only_when_the_learner_may_see_them() {
    for (feedback, before, after) in [("instant", 1, 1), ("end", 0, 1), ("none", 0, 0)] {
        let room = Room::new();
        let (mut sitting, mut journal) = room.start(feedback, at(0));
        answer(&mut sitting, &mut journal, 0, "0 1 2");
        assert_eq!(
            journal.read(Overview::of).unwrap().total,
            Tally { answered: 1, correct: before }
        );
        sitting.hand_in(&mut journal);
        assert_eq!(
            journal.read(Overview::of).unwrap().total,
            Tally { answered: 1, correct: after }
        );
        assert_eq!(sitting.marking(0).is_some(), after == 1);
    }
}

#[test]
fn an_unreadable_answer_is_asked_again_and_a_marked_one_is_final() {
    let room = Room::new();
    let (mut sitting, mut journal) = room.start("instant", at(0));
    sitting.set_draft("0 1 2 1");
    assert!(sitting.submit(&mut journal).unwrap_err().en.contains("m+1"));
    answer(&mut sitting, &mut journal, 0, "0 1 1");
    answer(&mut sitting, &mut journal, 0, "0 1 2");
    assert_eq!(sitting.typed(0), "0 1 1");
}

#[test]
fn a_second_sheet_does_not_replace_the_first() {
    let room = Room::new();
    for answered in ["0 1 1", "0 1 2"] {
        let (mut sitting, mut journal) = room.start("none", at(0));
        answer(&mut sitting, &mut journal, 0, answered);
        sitting.hand_in(&mut journal);
    }
    assert_eq!(typed(room.sheet("t-007.json").unwrap()), ["a=0 1 1"]);
    assert_eq!(typed(room.sheet("t-007-2.json").unwrap()), ["a=0 1 2"]);
}

#[test]
fn a_sheet_whose_folder_has_gone_is_kept_in_the_data_folder() {
    let room = Room::new();
    let (mut sitting, mut journal) = room.start("none", at(0));
    sitting.plan.sheet = Some(room.0.path().join("gone/t-007.json"));
    answer(&mut sitting, &mut journal, 2, "0 1 2");
    sitting.hand_in(&mut journal);
    assert!(sitting.delivery.unwrap().message.en.contains("cannot write"));
    assert_eq!(typed(room.sheet("data/t-007.json").unwrap()), ["c=0 1 2"]);
}
