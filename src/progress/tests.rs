use super::database::FILE;
use super::mastery::Overview;
use super::*;
use jiff::Timestamp;
use jiff::tz::TimeZone;

fn day(number: i64) -> Timestamp {
    Timestamp::from_second(1_800_000_000 + number * 86_400).unwrap()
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
    }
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
    let order: Vec<_> = overview.practice_order(day(9)).iter().map(|skill| skill.id).collect();
    assert_eq!(order[..4], ["nextval", "chunks", "nextval", "substrings"]);
    assert_eq!(order.last(), Some(&"eval"));
}

#[test]
fn two_copies_can_write_at_once() {
    let folder = tempfile::tempdir().unwrap();
    std::thread::scope(|scope| {
        for copy in 0..2 {
            let folder = folder.path();
            scope.spawn(move || {
                let mut database = Database::open(folder).unwrap();
                for number in 0..15 {
                    database
                        .commit(
                            None,
                            None,
                            &[answer(&format!("{copy}/{number}"), "next", day(0), 1.0)],
                        )
                        .unwrap();
                }
            });
        }
    });
    assert_eq!(everything(&Database::open(folder.path()).unwrap()).len(), 30);
}

#[test]
fn importing_merges_and_can_be_repeated() {
    let (here, there) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let (mut here, mut there) =
        (Database::open(here.path()).unwrap(), Database::open(there.path()).unwrap());
    let answers = [answer("a", "next", day(0), 1.0), answer("b", "eval", day(1), 0.25)];
    here.commit(None, None, &answers[..1]).unwrap();
    there.commit(None, None, &answers[1..]).unwrap();
    let exported = transfer::parse(&transfer::export(Some(&there)).unwrap().0).unwrap();
    assert_eq!([here.merge(&exported), here.merge(&exported)], [Ok(1), Ok(0)]);
    assert_eq!(everything(&here), answers);
}

#[test]
fn a_damaged_newer_or_foreign_database_is_left_as_it_is() {
    let made_by = |sql: &str| {
        let folder = tempfile::tempdir().unwrap();
        Database::open(folder.path()).unwrap();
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
        (made_by("PRAGMA user_version = 2"), "newer"),
    ] {
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(folder.path().join(FILE), &bytes).unwrap();
        let mut journal = Journal::new(Some(folder.path().into()));
        assert_eq!(
            journal.write(|database| database.commit(
                None,
                None,
                &[answer("a", "next", day(0), 1.0)]
            )),
            None
        );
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
