//! The notebook, review, past attempts, the mock exam and the summary, through the command line.

#![allow(clippy::unwrap_used)]

mod support;

use serde_json::{Value, json};
use support::Desk;

/// A table, a position and a written choice, whose keys are `0 1 1 2`, `5` and `B`.
fn desk_with_set(feedback: &str) -> Desk {
    let set = json!({"format": 1, "id": "week", "title": "Week 5", "feedback": feedback, "questions": [
        {"id": "table", "kind": "table", "pattern": "abac"},
        {"id": "index", "kind": "index", "text": "BEI JING", "pattern": "JING"},
        {"id": "pick", "kind": "choice", "prompt": "Which?", "options": ["this", "that"], "answer": "B",
         "explanation": "SECRET"},
    ]});
    let desk = Desk::new();
    desk.write("week.json", set.to_string());
    desk
}

const MISSES: &str = "-1 0 0 1\n4\nA\n";

fn progress(desk: &Desk) -> Value {
    desk.run("progress --json").exits(0).json()
}

fn each(list: &Value, field: &str) -> Vec<Value> {
    list.as_array().unwrap().iter().map(|entry| entry[field].clone()).collect()
}

fn database(desk: &Desk) -> rusqlite::Connection {
    rusqlite::Connection::open(desk.path("home/progress.db")).unwrap()
}

/// The keys of the unfinished round, from the set that it stored.
fn keys_of_unfinished(desk: &Desk) -> String {
    let sql = "SELECT source FROM attempts WHERE NOT is_finished";
    let source: String = database(desk).query_row(sql, [], |row| row.get(0)).unwrap();
    desk.write("round.json", source);
    let key = desk.run("key round.json --json").json();
    each(&key["questions"], "expected")
        .iter()
        .map(|key| format!("{}\n", key.as_str().unwrap()))
        .collect()
}

#[test]
fn a_miss_is_kept_with_its_causes_and_outlives_its_file() {
    let desk = desk_with_set("instant");
    desk.feed("quiz week.json", MISSES).exits(0);
    std::fs::remove_file(desk.path("week.json")).unwrap();
    let notebook = &progress(&desk)["notebook"];
    let entry =
        |id: &str| notebook.as_array().unwrap().iter().find(|of| of["question"] == id).unwrap();
    assert_eq!(
        [&entry("week/table")["answer"], &entry("week/table")["expected"]],
        ["-1 0 0 1", "0 1 1 2"]
    );
    let position = entry("week/index");
    assert_eq!(position["mistakes"], json!(["other-base", "ignored-blanks"]));
    assert_eq!(position["mistake"], Value::Null);
    desk.run("progress notebook").says("Possible causes").says("SECRET");
    let review = desk.feed("review --plain", "\n\n\n").says("Question 3 of 3").says("Which?");
    assert!(!review.out.contains("'abac'") && !review.out.contains("BEI JING"), "{}", review.out);
}

#[test]
fn a_right_review_closes_entries_only_on_a_later_day() {
    let desk = desk_with_set("instant");
    desk.run("review").exits(0).says("nothing to review");
    desk.feed("quiz week.json", "-1 0 0 1\n5\nA\n");
    // The misses are moved in time, so that midnight passing during the test changes nothing.
    for (days_later, left_open) in [(2, 2), (-4, 0)] {
        let moved = "UPDATE answers SET at = at + ? * 86400000 WHERE share < 1";
        database(&desk).execute(moved, [days_later]).unwrap();
        database(&desk).execute("DELETE FROM answers WHERE question LIKE 'review/%'", []).unwrap();
        // Text that cannot be read stays as a draft, so the round is stored with nothing answered.
        desk.feed("review", "no idea at all\n");
        desk.feed("review", keys_of_unfinished(&desk)).says("Score: 2/2");
        assert_eq!(each(&progress(&desk)["notebook"], "skill").len(), left_open);
    }
}

#[test]
fn what_is_not_marked_for_the_learner_leaks_nowhere() {
    let exam = desk_with_set("none");
    exam.feed("quiz week.json", MISSES).exits(0);
    assert_eq!(each(&progress(&exam)["attempts"], "score"), [Value::Null]);
    let before_hand_in = desk_with_set("end");
    before_hand_in.feed("quiz week.json", "-1 0 0 1\n4\n");
    for desk in [&exam, &before_hand_in] {
        assert_eq!(progress(desk)["notebook"], json!([]));
        for command in ["progress export", "progress attempt", "progress attempt --json", "review"]
        {
            let out = desk.run(command).out;
            assert!(!out.contains("SECRET") && !out.contains("0 1 1 2"), "{command}: {out}");
        }
    }
    before_hand_in.feed("quiz week.json", "A\n").exits(0);
    assert_eq!(each(&progress(&before_hand_in)["notebook"], "skill").len(), 3);

    let handout = desk_with_set("instant");
    handout.run("handout week.json --out handout.json").exits(0);
    handout.feed("quiz handout.json --student 7", "0 1 1 2\n4\nA\n").exits(0);
    assert_eq!(each(&progress(&handout)["notebook"], "question"), ["week/index"]);
}

#[test]
fn a_past_attempt_keeps_its_score_and_reads_the_same_without_its_file() {
    let desk = desk_with_set("end");
    desk.feed("quiz week.json", "0 1 1 2\n4\nB\n");
    desk.feed("quiz week.json", "\n\nB\n");
    std::fs::remove_file(desk.path("week.json")).unwrap();
    let attempts = &progress(&desk)["attempts"];
    assert_eq!([each(attempts, "score"), each(attempts, "max")], [[1, 2], [3, 3]]);
    let earlier = desk.run("progress attempt 2 --json").json();
    assert_eq!(each(&earlier["answers"], "verdict"), ["correct", "wrong", "correct"]);
    desk.run("progress attempt 2").says("Week 5").says("Score: 2/3").says("You answered: 4");
    desk.run("progress attempt 3").refuses("no attempt 3");
}

#[test]
fn every_record_travels_and_a_second_import_changes_nothing() {
    let (here, there) = (desk_with_set("instant"), Desk::new());
    here.feed("quiz week.json", "-1 0 0 1\n??\n=\n.\n4\nA\n");
    here.run("progress reset --skill index --yes").exits(0);
    database(&here)
        .execute("INSERT INTO lesson_places VALUES ('kmp', 'slide', 1, 5000)", [])
        .unwrap();
    let export = here.run("progress export").out;
    let lists: Value = serde_json::from_str(&export).unwrap();
    let sizes = ["progress", "lessons", "steps", "resets", "attempts"]
        .map(|list| lists[list].as_array().unwrap().len());
    assert_eq!(sizes, [3, 1, 1, 1, 1]);

    there.write("backup.json", &export);
    there.run("progress import backup.json").says("imported: 3").says("resets): 4");
    let again = there.run("progress import backup.json").says("imported: 0");
    assert!(!again.out.contains("Other records"));
    assert_eq!(there.run("progress export").out, export);
    assert_eq!(progress(&there), progress(&here));
    assert!(!each(&progress(&there)["notebook"], "skill").contains(&json!("index")));
    assert_eq!(there.run("progress attempt").exits(0).out, here.run("progress attempt").out);

    database(&there).execute("DELETE FROM lesson_places", []).unwrap();
    there.run("progress export backup.json").refuses("not recorded here (1)");
    there.write("damaged.json", export.replace("\"is_finished\":true}", "\"is_finished\":false}"));
    there.run("progress import damaged.json").refuses("this record is damaged");
}

#[test]
fn a_released_database_is_migrated_and_its_record_goes_on() {
    for fixture in
        [&include_bytes!("fixtures/progress-1.db")[..], include_bytes!("fixtures/attempts-1.db")]
    {
        let desk = desk_with_set("instant");
        desk.write("home/progress.db", fixture);
        let log = || -> Vec<String> {
            let sql = "SELECT json_array(id, at, question, skill, typed, share, mistake) FROM answers ORDER BY rowid";
            database(&desk)
                .prepare(sql)
                .unwrap()
                .query_map([], |row| row.get(0))
                .unwrap()
                .flatten()
                .collect()
        };
        let before = log();
        desk.feed("quiz week.json", MISSES).exits(0);
        assert_eq!(log()[..before.len()], before);
        let progress = progress(&desk);
        assert_eq!(progress["answered"], before.len() + 3);
        assert_eq!(each(&progress["notebook"], "skill").len(), 3);
        assert_eq!(each(&progress["attempts"], "set"), ["week"]);
    }
}

#[test]
fn a_round_that_was_left_earlier_does_not_keep_a_skill_at_none_of_five_waiting() {
    let desk = Desk::new();
    let first = desk.feed("practice --count 4", "999\n").says("substrings").out;
    let second_question = first.split("Question 2 of 4\n").nth(1).unwrap().lines().next().unwrap();
    desk.run("practice --count 4").says(second_question);
    desk.feed("practice --skill comparisons --count 5", "999\n".repeat(5));
    let resumed = desk.feed("practice --count 4", "\n\n\n").says("chosen afresh").out;
    let next = resumed.split("Question 2 of 4\n").nth(1).unwrap().lines().next().unwrap();
    assert!(next.contains("comparisons"), "{resumed}");
    let first_question = first.split("Question 1 of 4\n").nth(1).unwrap().lines().next().unwrap();
    desk.run("progress attempt").says(&format!("{first_question}\nYou answered: 999"));
}

#[test]
fn the_mock_exam_resumes_gives_no_hint_and_is_new_once_handed_in() {
    let desk = Desk::new();
    let question = |out: &str, number: usize| {
        let after = out.split(&format!("Question {number} of 10, ")).nth(1).unwrap();
        after.lines().skip(1).take(5).collect::<String>()
    };
    let begun = desk.feed("quiz mock", "?\nA\nA\nA\n").says("20 minutes").out;
    // Once at the start, and once in answer to the request.
    assert_eq!(begun.matches("no hints").count(), 2);
    assert!(!begun.contains("The answer is"));
    let resumed = desk.feed("quiz mock", "A\n".repeat(7)).says("Resuming").says("/20").out;
    assert_eq!(question(&resumed, 4), question(&begun, 4));
    let fresh = desk.feed("quiz mock", "A\nA\nA\n").out;
    assert_ne!([2, 3, 4].map(|at| question(&fresh, at)), [2, 3, 4].map(|at| question(&begun, at)));
}

#[test]
fn the_summary_has_the_chapter_s_values_and_replaces_only_itself() {
    let desk = Desk::new();
    desk.run("summary")
        .says("'software' has 37")
        .says("go on at i=6, j=3")
        .says("that is 10")
        .says("so it is 5");
    desk.run("summary --base 0").says("go on at i=5, j=2").says("next is 0 1 1 2 2 3 1 2");
    desk.run("summary --out page.html").exits(0);
    desk.run("summary --out page.html --lang zh").exits(0);
    desk.write("page.html", desk.read("page.html").replace("易错点", "我的笔记"));
    desk.run("summary --out page.html").refuses("has been changed");
    desk.write("mine.html", "<p>mine</p>");
    desk.run("summary --out mine.html").refuses("not a summary");
    assert_eq!(desk.read("mine.html"), "<p>mine</p>");
    desk.run("summary --out mine.html --force").exits(0);
}
