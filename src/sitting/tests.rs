//! Deadlines and resuming, on a clock that the tests move.

use super::*;
use crate::classroom::{Sheet, StudentId};
use crate::progress::mastery::{Overview, Tally};
use crate::progress::{Database, LONGEST_WAIT};
use crate::quiz::ExerciseSet;
use serde_json::{Value, json};
use tempfile::TempDir;

fn at(second: i64) -> Timestamp {
    Timestamp::from_second(1_800_000_000 + second).unwrap()
}

fn set(feedback: &str) -> Value {
    let question = |id| json!({"id": id, "kind": "table", "pattern": "aab"});
    json!({"format": 1, "id": "t", "minutes": 1, "feedback": feedback,
           "questions": (["a", "b", "c"].map(question))})
}

fn plan(set: &Value) -> Plan {
    Plan::new(ExerciseSet::parse(&set.to_string()).unwrap())
}

struct Room(TempDir);

impl Room {
    fn new() -> Room {
        Room(tempfile::tempdir().unwrap())
    }

    fn start(&self, feedback: &str, now: Timestamp) -> (Sitting, Journal) {
        self.sit(&set(feedback), Terms::default(), now)
    }

    /// As student 007, unless the terms name another.
    fn sit(&self, set: &Value, terms: Terms, now: Timestamp) -> (Sitting, Journal) {
        let student = terms.student.clone().or(StudentId::new("007"));
        let terms = Terms { student, out: Some(self.0.path().into()), ..terms };
        self.follow(terms.apply(plan(set)).unwrap(), now)
    }

    fn follow(&self, plan: Plan, now: Timestamp) -> (Sitting, Journal) {
        let mut journal = Journal::new(Some(self.0.path().join("data")));
        let mut lookup = plan.look_up(&mut journal);
        let ready = Ready::new(plan, journal.wait(&mut lookup, LONGEST_WAIT), now).unwrap();
        (ready.start(&mut journal, now), journal)
    }

    /// Answers the first questions of the set at time 0, and leaves.
    fn begin(&self, set: &Value, answers: &[&str]) {
        let (mut sitting, mut journal) = self.sit(set, Terms::default(), at(0));
        for (index, typed) in answers.iter().enumerate() {
            answer(&mut sitting, &mut journal, index, typed);
        }
    }

    fn total(&self) -> Tally {
        Overview::of(&Database::existing(&self.0.path().join("data")).unwrap()).unwrap().total
    }

    fn sql(&self) -> rusqlite::Connection {
        rusqlite::Connection::open(self.0.path().join("data/progress.db")).unwrap()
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
    drop(sitting);
    let (resumed, _) = room.start("instant", at(45));
    assert_eq!((resumed.current(), resumed.typed(0)), (1, "0 1 1"));
    assert_eq!(resumed.time_left(at(45)), Some(SignedDuration::from_secs(15)));
    drop(resumed);
    assert!(room.start("instant", at(9000)).0.ran_out_of_time());
    assert_eq!(typed(room.sheet("t-007.json").unwrap()), ["a=0 1 1"]);
}

#[test]
fn resuming_with_another_limit_keeps_the_answers_and_the_deadline() {
    let room = Room::new();
    let (mut sitting, mut journal) = room.start("end", at(0));
    answer(&mut sitting, &mut journal, 0, "0 1 2");
    drop(sitting);
    let (resumed, _) =
        room.sit(&set("end"), Terms { minutes: Some(99.0), ..Terms::default() }, at(10));
    assert_eq!((resumed.typed(0), resumed.plan.minutes), ("0 1 2", Some(1.0)));
    assert_eq!(resumed.time_left(at(10)), Some(SignedDuration::from_secs(50)));
}

#[test]
fn setting_the_clock_back_gains_no_time() {
    let room = Room::new();
    let (mut sitting, mut journal) = room.start("none", at(0));
    sitting.tick(&mut journal, at(40));
    sitting.close(&mut journal);
    drop(sitting);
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
        assert_eq!(room.total(), Tally { answered: 1, correct: before });
        sitting.hand_in(&mut journal);
        assert_eq!(room.total(), Tally { answered: 1, correct: after });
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

fn seconds_left(sitting: &Sitting, now: Timestamp) -> i64 {
    sitting.time_left(now).unwrap().as_secs()
}

fn all_typed(sitting: &Sitting) -> Vec<&str> {
    (0..sitting.questions.len()).map(|index| sitting.typed(index)).collect()
}

#[test]
fn a_clock_that_is_set_back_and_then_corrected_does_not_hand_the_quiz_in() {
    // The correction comes while the program runs or between two runs, and may be a little out.
    for (is_restarted, corrected, left) in [(false, 12, 48), (true, 12, 48), (false, -20, 50)] {
        let room = Room::new();
        room.begin(&set("none"), &[]);
        drop(room.start("none", at(-3600)));
        let (mut sitting, mut journal) = room.start("none", at(-3590));
        assert_eq!(seconds_left(&sitting, at(-3590)), 50, "time runs on while it is closed");
        if is_restarted {
            drop(sitting);
            (sitting, journal) = room.start("none", at(corrected));
        }
        assert!(!sitting.tick(&mut journal, at(corrected)));
        assert_eq!(seconds_left(&sitting, at(corrected)), left);
        let handed_in = (1..100).find(|second| sitting.tick(&mut journal, at(corrected + second)));
        assert_eq!(handed_in, Some(left));
    }
}

#[test]
fn extra_minutes_count_on_resuming_and_only_once() {
    let room = Room::new();
    room.begin(&set("none"), &["012"]);
    let resume =
        |extra_minutes| room.sit(&set("none"), Terms { extra_minutes, ..Terms::default() }, at(90));
    for (extra, left) in
        [(Some(2.0), 90), (Some(2.0), 90), (None, 90), (Some(1.0), 90), (Some(3.0), 150)]
    {
        assert_eq!(seconds_left(&resume(extra).0, at(90)), left, "{extra:?}");
    }
    let (mut sitting, mut journal) = resume(None);
    sitting.hand_in(&mut journal);
    assert_eq!(room.sheet("t-007.json").unwrap().claims.extra_minutes, Some(3.0));
}

#[test]
fn a_corrected_set_keeps_the_deadline_and_the_answers_to_unchanged_questions() {
    let (room, mut corrected) = (Room::new(), set("none"));
    room.begin(&corrected, &["010", "011", "012"]);
    corrected["questions"][1]["pattern"] = json!("aba");
    corrected["minutes"] = json!(5);
    let (sitting, _) = room.sit(&corrected, Terms::default(), at(20));
    assert_eq!(all_typed(&sitting), ["010", "", "012"]);
    assert_eq!((sitting.current(), seconds_left(&sitting, at(20))), (1, 40));
    assert_eq!(sitting.number, Some(1));
    assert!(sitting.resumption.as_ref().unwrap().en.contains("answer them again: 2."));
    drop(sitting);
    assert_eq!(
        all_typed(&room.start("none", at(30)).0),
        ["010", "011", "012"],
        "the old file again"
    );
}

#[test]
fn a_choice_is_kept_through_rewording_or_moving_unless_its_option_has_gone() {
    for (options, typed, notice) in [
        (["x", "why"], "A", "reworded"),
        (["y", "x"], "B", "reworded"),
        (["y", "z"], "", "changed"),
    ] {
        let (room, mut set) = (Room::new(), set("none"));
        set["questions"][0] = json!({"id": "a", "kind": "choice", "prompt": "p", "options": ["x", "y"], "answer": "A"});
        room.begin(&set, &["A"]);
        set["questions"][0]["options"] = json!(options);
        let (sitting, _) = room.sit(&set, Terms::default(), at(1));
        assert_eq!(sitting.typed(0), typed);
        assert!(sitting.resumption.unwrap().en.contains(notice));
    }
}

#[test]
fn an_attempt_whose_time_ran_out_before_a_correction_is_handed_in_as_it_was_seen() {
    let (room, mut corrected) = (Room::new(), set("none"));
    room.begin(&corrected, &["010", "011"]);
    corrected["questions"][1]["pattern"] = json!("aba");
    assert!(room.sit(&corrected, Terms::default(), at(500)).0.ran_out_of_time());
    let sheet = room.sheet("t-007.json").unwrap();
    assert_eq!(sheet.claims.digest, Some(plan(&set("none")).set.digest()));
    assert_eq!(typed(sheet), ["a=010", "b=011"]);
}

#[test]
fn an_abandoned_attempt_at_another_version_is_counted_and_kept() {
    let (room, mut other) = (Room::new(), set("instant"));
    room.begin(&other, &["010"]);
    (0..3).for_each(|index| other["questions"][index]["pattern"] = json!("aba"));
    let (mut sitting, mut journal) = room.sit(&other, Terms::default(), at(500));
    assert_eq!((sitting.typed(0), seconds_left(&sitting, at(500))), ("", 60));
    sitting.hand_in(&mut journal);
    let sheet = std::fs::read_to_string(room.0.path().join("t-007.json")).unwrap();
    assert!(sheet.contains(r#""attempt": 2"#), "{sheet}");
    drop(journal);
    assert_eq!(room.start("instant", at(600)).0.typed(0), "010");
}

#[test]
fn picking_a_set_to_go_on_with_invents_no_time_limit() {
    let (room, mut untimed) = (Room::new(), set("end"));
    untimed.as_object_mut().unwrap().remove("minutes");
    assert_eq!(room.follow(plan(&untimed).resuming(), at(0)).0.time_left(at(0)), None);
    drop(room.follow(plan(&untimed).with_minutes(Some(20.0)), at(0)));
    let (sitting, _) = room.follow(plan(&untimed).resuming(), at(60));
    assert_eq!((sitting.plan.minutes, seconds_left(&sitting, at(60))), (Some(20.0), 19 * 60));
}

#[test]
fn an_attempt_that_cannot_be_read_is_never_written_over() {
    for table in ["attempts", "responses"] {
        let room = Room::new();
        room.begin(&set("none"), &["012"]);
        room.sql().execute(&format!("UPDATE {table} SET state = '{{'"), []).unwrap();
        let database = || std::fs::read(room.0.path().join("data/progress.db")).unwrap();
        let before = database();
        let (mut sitting, mut journal) = room.start("none", at(5));
        answer(&mut sitting, &mut journal, 0, "011");
        sitting.hand_in(&mut journal);
        journal.close();
        assert!(journal.trouble().unwrap().en.contains("damaged"));
        assert!(database() == before);
        assert_eq!(typed(room.sheet("t-007.json").unwrap()), ["a=011"]);
    }
}

#[test]
fn a_crash_just_after_the_sheet_was_written_makes_no_second_sheet() {
    let room = Room::new();
    room.begin(&set("none"), &["012"]);
    drop(room.start("none", at(100)));
    room.sql().execute("UPDATE attempts SET is_finished = 0", []).unwrap();
    let delivery = room.start("none", at(200)).0.delivery.unwrap();
    assert_eq!(delivery.path, Some(room.0.path().join("t-007.json")));
}

#[test]
fn a_finished_attempt_is_kept_with_its_set_its_answers_and_its_score() {
    let room = Room::new();
    room.begin(&set("end"), &["012"]);
    drop(room.start("end", at(100)));
    let sql = "SELECT source, score, most, responses.state ->> 'submitted'
               FROM attempts JOIN responses ON attempt = id WHERE is_finished AND question = 'a'";
    let kept: (String, f64, f64, String) =
        room.sql().query_row(sql, [], |row| row.try_into()).unwrap();
    assert_eq!(kept, (set("end").to_string(), 1.0, 3.0, "012".into()));
}

/// Resumes the handout that schema 1 stored, ten minutes into its 30 and 5 extra.
fn resume_old_handout(room: &Room, change: impl Fn(&mut Value), extra: f64) -> (Sitting, i64) {
    let mut handout =
        serde_json::from_str(include_str!("../../tests/fixtures/handout-1.json")).unwrap();
    change(&mut handout);
    std::fs::create_dir(room.0.path().join("data")).unwrap();
    let database = include_bytes!("../../tests/fixtures/attempts-1.db");
    std::fs::write(room.0.path().join("data/progress.db"), database).unwrap();
    let terms =
        Terms { student: StudentId::new("A007"), extra_minutes: Some(extra), ..Terms::default() };
    let now = "2026-12-20T04:22:35Z".parse().unwrap();
    let (sitting, _) = room.sit(&handout, terms, now);
    let minutes_left = seconds_left(&sitting, now) / 60;
    (sitting, minutes_left)
}

#[test]
fn an_attempt_of_schema_1_keeps_its_answers_its_deadline_and_its_extra_time() {
    for (extra, left) in [(5.0, 25), (8.0, 28)] {
        let room = Room::new();
        let (sitting, minutes_left) = resume_old_handout(&room, |_| {}, extra);
        assert_eq!((all_typed(&sitting), minutes_left), (vec!["0 1 1 2 2", "B", "17", ""], left));
    }
}

#[test]
fn an_attempt_of_schema_1_at_a_corrected_set_keeps_its_answers_as_drafts() {
    let room = Room::new();
    let correct = |handout: &mut Value| handout["questions"][0]["pattern"] = json!("ababa");
    let (sitting, minutes_left) = resume_old_handout(&room, correct, 5.0);
    assert_eq!((all_typed(&sitting), minutes_left), (vec![""; 4], 25));
    assert_eq!([0, 1, 2].map(|index| &sitting.response(index).draft), ["0 1 1 2 2", "B", "17"]);
    assert!(sitting.resumption.unwrap().en.contains("check each"));
}
