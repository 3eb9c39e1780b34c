use super::database::{FILE, MIGRATIONS};
use super::mastery::Overview;
use super::*;
use crate::quiz::skills::{self, SKILLS};
use jiff::Timestamp;
use jiff::tz::TimeZone;
use std::path::Path;
use std::time::Duration;

/// Midnight in Greenwich.
fn day(number: i64) -> Timestamp {
    Timestamp::from_second((20_834 + number) * 86_400).unwrap()
}

fn answer(id: &str, skill: &str, at: Timestamp, share: f64) -> Logged {
    let (question, typed) = ("set/q".into(), "0 1'); DROP TABLE answers;--".into());
    Logged {
        id: id.into(),
        at,
        question,
        skill: skill.into(),
        typed,
        share: Some(share),
        mistake: None,
        detail: None,
    }
}

fn open(folder: &Path) -> Database {
    Database::open(folder, LONGEST_WAIT).unwrap()
}

fn logging(answers: &[Logged]) -> Change {
    Change { answers: answers.to_vec(), ..Change::default() }
}

fn exported(database: &Database) -> Records {
    transfer::parse(&transfer::written(&transfer::records_in(Some(database)).unwrap())).unwrap()
}

fn order(overview: &Overview, now: Timestamp) -> Vec<&'static str> {
    overview.practice_order(&Vec::from_iter(&SKILLS), now).iter().map(|skill| skill.id).collect()
}

fn everything(database: &Database) -> Vec<Logged> {
    let mut all = Vec::new();
    database.replay(|answer| all.push(answer)).unwrap();
    all
}

#[test]
fn intervals_widen_only_when_a_review_was_due_and_a_miss_resets_them() {
    let mut overview = Overview::default();
    for (on, share, due) in
        [(0, 1.0, 1), (0, 1.0, 1), (1, 1.0, 4), (2, 1.0, 4), (5, 1.0, 12), (6, 0.5, 6), (6, 1.0, 7)]
    {
        overview.add(answer("", "next", day(on), share), &TimeZone::UTC);
        assert_eq!(overview.skills["next"].due, day(due), "after day {on}");
    }
}

#[test]
fn practice_starts_with_the_weakest_then_the_due_and_leaves_the_known_for_last() {
    let mut overview = Overview::default();
    for (skill, on, share) in [("chunks", 0, 1.0), ("eval", 9, 1.0), ("nextval", 9, 0.0)] {
        overview.add(answer("", skill, day(on), share), &TimeZone::UTC);
    }
    let order = order(&overview, day(9));
    assert_eq!(order[..5], ["nextval", "chunks", "nextval", "nextval", "substrings"]);
    assert_eq!(order.last(), Some(&"eval"));
}

#[test]
fn two_copies_can_write_at_once() {
    let folder = tempfile::tempdir().unwrap();
    std::thread::scope(|scope| {
        for copy in 0..2 {
            let folder = folder.path();
            scope.spawn(move || {
                let mut database = open(folder);
                for number in 0..15 {
                    let answer = answer(&format!("{copy}/{number}"), "next", day(0), 1.0);
                    database.commit(&[logging(&[answer])]).unwrap();
                }
            });
        }
    });
    assert_eq!(everything(&open(folder.path())).len(), 30);
}

#[test]
fn importing_merges_and_can_be_repeated() {
    let (here, there) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let (mut here, mut there) = (open(here.path()), open(there.path()));
    let answers = [answer("a", "next", day(0), 1.0), answer("b", "eval", day(1), 0.25)];
    here.commit(&[logging(&answers[..1])]).unwrap();
    there.commit(&[logging(&answers[1..])]).unwrap();
    let exported = exported(&there);
    assert_eq!([(); 2].map(|()| here.merge(&exported).unwrap().answers), [1, 0]);
    assert_eq!(everything(&here), answers);
}

#[test]
fn a_damaged_newer_or_foreign_database_is_left_as_it_is() {
    let made_by = |sql: &str| {
        let folder = tempfile::tempdir().unwrap();
        open(folder.path());
        rusqlite::Connection::open(folder.path().join(FILE)).unwrap().execute_batch(sql).unwrap();
        std::fs::read(folder.path().join(FILE)).unwrap()
    };
    let mut scribbled = made_by("");
    scribbled[4096..8192].fill(0xaa);
    for (bytes, cause) in [
        (b"x".to_vec(), "damaged"),
        (vec![b'x'; 5000], "damaged"),
        (scribbled, "damaged"),
        (made_by("PRAGMA user_version = 0"), "damaged"),
        (made_by(&format!("PRAGMA user_version = {}", MIGRATIONS.len() + 1)), "newer"),
    ] {
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(folder.path().join(FILE), &bytes).unwrap();
        let mut journal = Journal::new(Some(folder.path().into()));
        journal.save(logging(&[answer("a", "next", day(0), 1.0)]), None);
        journal.close();
        assert!(journal.trouble().unwrap().en.contains(cause));
        assert_eq!(std::fs::read(folder.path().join(FILE)).unwrap(), bytes);
    }
}

#[test]
fn a_partly_right_answer_never_raises_mastery() {
    let mut overview = Overview::default();
    let mastery = [0.9, 1.0, 0.9, 0.25].map(|share| {
        overview.add(answer("a", "next", day(0), share), &TimeZone::UTC);
        (overview.skills["next"].mastery * 1000.0).round()
    });
    assert_eq!(mastery, [0.0, 350.0, 350.0, 315.0]);
}

fn lock(folder: &Path) -> rusqlite::Connection {
    let connection = rusqlite::Connection::open(folder.join(FILE)).unwrap();
    connection.execute_batch("BEGIN EXCLUSIVE").unwrap();
    connection
}

#[test]
fn absent_busy_damaged_and_newer_are_told_apart() {
    let folder = tempfile::tempdir().unwrap();
    let (folder, path) = (folder.path(), folder.path().join(FILE));
    let error = || Database::open(folder, Duration::ZERO).err();
    assert_eq!(Database::existing(folder).err(), Some(StoreError::Absent(path.clone())));
    assert_eq!(error(), None);
    let holder = lock(folder);
    assert_eq!(error(), Some(StoreError::Busy(path.clone())));
    holder.execute_batch("PRAGMA user_version = 99; COMMIT").unwrap();
    assert!(matches!(error(), Some(StoreError::Newer { version: 99, .. })));
    std::fs::write(&path, [b'x'; 5000]).unwrap();
    assert_eq!(error(), Some(StoreError::Damaged(path)));
}

#[test]
fn a_spooled_change_that_was_not_cleared_away_never_undoes_a_later_one() {
    let folder = tempfile::tempdir().unwrap();
    let mut database = open(folder.path());
    let holder = lock(folder.path());
    let mut journal = Journal::new(Some(folder.path().into()));
    journal.save(logging(&[answer("a", "next", day(0), 0.0)]), None);
    drop((journal, holder));
    let file = spool::waiting(folder.path()).unwrap().remove(0);
    let bytes = std::fs::read(&file).unwrap();

    let later = [answer("a", "next", day(1), 1.0)];
    database.commit(&[logging(&later)]).unwrap();
    assert!(!file.exists());
    std::fs::write(&file, bytes).unwrap();
    assert_eq!(everything(&open(folder.path())), later);
}

#[test]
fn a_slow_disk_holds_nobody_up_and_closing_waits_for_it() {
    let folder = tempfile::tempdir().unwrap();
    let mut journal = Journal::new(Some(folder.path().into())).with_patience(Duration::ZERO);
    let disk = std::sync::Arc::new(std::sync::Barrier::new(2));
    let stalled = disk.clone();
    let mut stall = journal.ask(move |_| Ok(stalled.wait()));
    let answers = [answer("a", "next", day(0), 1.0)];
    journal.save(logging(&answers), None);
    journal.confirm();
    let (was_answered, trouble) = (journal.poll(&mut stall).is_some(), journal.trouble());
    disk.wait();
    assert!(!was_answered && trouble.unwrap().en.contains("Still saving"));
    journal.close();
    assert_eq!(journal.trouble(), None);
    assert_eq!(everything(&open(folder.path())), answers);
}

#[test]
fn a_change_that_could_not_be_written_is_saved_with_the_next() {
    let folder = tempfile::tempdir().unwrap();
    let home = folder.path().join("home");
    std::fs::write(&home, "a file is in the way").unwrap();
    let mut journal = Journal::new(Some(home.clone()));
    let answers = [answer("a", "next", day(0), 1.0), answer("b", "next", day(1), 1.0)];
    journal.save(logging(&answers[..1]), None);
    journal.confirm();
    assert!(journal.trouble().unwrap().en.contains("Not saving"));
    std::fs::remove_file(&home).unwrap();
    journal.save(logging(&answers[1..]), None);
    journal.confirm();
    assert_eq!(journal.trouble(), None);
    assert_eq!(everything(&open(&home)), answers);
}

#[test]
fn settings_that_cannot_be_read_are_not_written_over() {
    let folder = tempfile::tempdir().unwrap();
    let (path, damaged) = (folder.path().join("settings.json"), r#"{"lang": "zh",}"#);
    std::fs::write(&path, damaged).unwrap();
    let mut journal = Journal::new(Some(folder.path().into()));
    journal.remember(Settings { base: Some(crate::strings::Base::Zero), ..Settings::default() });
    assert!(journal.trouble().unwrap().en.contains("settings.json: it is damaged"));
    assert_eq!(std::fs::read_to_string(path).unwrap(), damaged);
}

#[test]
fn going_back_in_a_lesson_moves_the_place_and_leaves_it_finished() {
    let folder = tempfile::tempdir().unwrap();
    let place = |step: &str, is_finished, on| LessonPlace {
        lesson: "kmp".into(),
        step: step.into(),
        is_finished,
        at: day(on),
    };
    let mut journal = Journal::new(Some(folder.path().into()));
    journal.remember_place(place("last", true, 0));
    journal.remember_place(place("first", false, 1));
    journal.close();
    assert_eq!(open(folder.path()).lesson_places(), Ok(vec![place("first", true, 1)]));
}

#[test]
fn worked_steps_are_summed_by_skill_and_are_not_answers() {
    let folder = tempfile::tempdir().unwrap();
    let mut journal = Journal::new(Some(folder.path().into()));
    journal.log_steps("next", 2, 5, day(0));
    journal.log_steps("next", 1, 3, day(0));
    journal.close();
    let overview = Overview::of(&open(folder.path())).unwrap();
    assert_eq!((overview.unaided_steps("next"), overview.steps["next"].answered), (3, 8));
    assert!(overview.total.answered == 0 && overview.skills.is_empty());
}

#[test]
fn a_skill_at_none_of_five_comes_first_and_three_times_before_any_new_one() {
    let mut overview = Overview::default();
    let answers = [("substrings", 0.0), ("eval", 1.0)].into_iter().chain([("comparisons", 0.0); 5]);
    answers
        .for_each(|(skill, share)| overview.add(answer("", skill, day(0), share), &TimeZone::UTC));
    let weak = ["comparisons", "substrings"];
    assert_eq!(order(&overview, day(1))[..7], [&weak[..], &["eval"], &weak, &weak].concat());
}

#[test]
fn a_skill_falls_due_when_the_local_day_begins() {
    let (mut overview, beijing) = (Overview::default(), TimeZone::fixed(jiff::tz::offset(8)));
    overview.add(answer("", "next", "2027-03-01T22:30+08:00".parse().unwrap(), 1.0), &beijing);
    assert_eq!(overview.skills["next"].due, "2027-03-02T00:00+08:00".parse().unwrap());
}

#[test]
fn a_reset_of_one_skill_travels_and_an_older_export_does_not_undo_it() {
    let (here, there) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let (mut here, mut there) = (open(here.path()), open(there.path()));
    let steps =
        WorkedSteps { id: "s".into(), at: day(0), skill: "next".into(), unaided: 2, asked: 3 };
    let answers = [answer("a", "next", day(0), 0.0), answer("b", "eval", day(0), 1.0)];
    here.commit(&[Change { steps: vec![steps], ..logging(&answers) }]).unwrap();
    let older = exported(&here);
    there.merge(&older).unwrap();
    assert_eq!(Overview::of(&there).unwrap().unaided_steps("next"), 2);

    here.reset_skill(skills::find("next").unwrap(), day(1)).unwrap();
    here.commit(&[logging(&[answer("c", "next", day(2), 1.0)])]).unwrap();
    here.merge(&older).unwrap();
    there.merge(&exported(&here)).unwrap();
    for overview in [&here, &there].map(|database| Overview::of(database).unwrap()) {
        assert_eq!(["next", "eval"].map(|skill| overview.skills[skill].tally.answered), [1, 1]);
        assert_eq!(overview.unaided_steps("next"), 0);
    }
}

#[test]
fn merged_places_keep_the_later_step_and_either_finish() {
    let folder = tempfile::tempdir().unwrap();
    let mut database = open(folder.path());
    let place = |step: &str, is_finished, on| LessonPlace {
        lesson: "kmp".into(),
        step: step.into(),
        is_finished,
        at: day(on),
    };
    let (later, earlier) = (place("first", false, 5), place("last", true, 1));
    let changed = [later, earlier.clone(), earlier].map(|place| {
        database.merge(&Records { places: vec![place], ..Records::default() }).unwrap().others
    });
    assert_eq!(changed, [1, 1, 0]);
    assert_eq!(exported(&database).places, [place("first", true, 5)]);
}
