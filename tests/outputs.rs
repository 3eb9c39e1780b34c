//! No output destroys what it did not make, and each replaces its own earlier self.

#![allow(clippy::unwrap_used)]

mod support;

use serde_json::json;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use support::Desk;

const SET: &str = include_str!("fixtures/outputs-1/set.json");

/// Each command, and the file that it writes. `fixtures/outputs-1` has them from version 0.1.0.
const OUTPUTS: [(&str, &str); 8] = [
    ("grade s.json sheets --csv marks.csv", "marks.csv"),
    ("grade s.json sheets --csv canvas.csv --csv-layout canvas", "canvas.csv"),
    ("grade s.json sheets --report report.html", "report.html"),
    ("grade s.json sheets --feedback returned", "returned/001.html"),
    ("export s.json --to html --out papers.html", "papers.html"),
    ("export s.json --to html --key --out key.html", "key.html"),
    ("export s.json --to moodle --out bank.xml", "bank.xml"),
    ("handout s.json --out handout.json", "handout.json"),
];

fn hand_in(desk: &Desk, folder: &str, student: &str) {
    let sheet =
        json!({"format": 1, "set": "week5", "student": student, "answers": {"a": "2", "b": "B"}});
    desk.write(&format!("{folder}/{student}.json"), sheet.to_string());
}

fn class() -> Desk {
    let desk = Desk::new();
    desk.write("s.json", SET);
    ["001", "002"].iter().for_each(|student| hand_in(&desk, "sheets", student));
    desk
}

fn with_released_outputs() -> Desk {
    let (desk, fixtures) =
        (class(), Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/outputs-1"));
    for (_, file) in OUTPUTS {
        desk.write(file, std::fs::read(fixtures.join(file)).unwrap());
    }
    desk
}

fn with_own_outputs() -> Desk {
    let desk = class();
    for (command, _) in OUTPUTS {
        desk.run(command).exits(0);
    }
    desk
}

fn contents(path: PathBuf) -> BTreeMap<PathBuf, Vec<u8>> {
    match path.read_dir() {
        Ok(entries) => entries
            .flat_map(|entry| contents(entry.unwrap().path()))
            .chain([(path, Vec::new())])
            .collect(),
        Err(_) => BTreeMap::from([(path.clone(), std::fs::read(path).unwrap_or_default())]),
    }
}

#[track_caller]
fn refuses_and_writes_nothing(desk: &Desk, command: &str, cause: &str) {
    let before = contents(desk.path(""));
    desk.run(command).refuses(cause);
    assert!(before == contents(desk.path("")), "{command} changed a file");
}

/// Saves as most editors do: a new file in place of the old one, without any note attached to that.
fn edit(desk: &Desk, file: &str, change: impl FnOnce(String) -> String) {
    let text = change(desk.read(file));
    std::fs::remove_file(desk.path(file)).unwrap();
    desk.write(file, text);
}

/// Whether this file system keeps the note that labels a gradebook.
#[cfg(target_os = "linux")]
fn keeps_notes(desk: &Desk) -> bool {
    let flags = rustix::fs::XattrFlags::empty();
    rustix::fs::setxattr(desk.path("s.json"), "user.trial", b"1", flags).is_ok()
}

#[test]
fn no_output_replaces_someone_else_s_file_short_of_force() {
    for (command, file) in OUTPUTS {
        let desk = class();
        desk.write(file, "my notes");
        refuses_and_writes_nothing(&desk, command, &format!("{file} already exists, and is not"));
        desk.write(file, SET);
        refuses_and_writes_nothing(&desk, command, "is a master set");
        desk.run(&format!("{command} --force")).exits(0);
        assert_ne!(desk.read(file), SET);
    }
}

#[test]
fn new_replaces_a_file_only_by_force() {
    let desk = class();
    refuses_and_writes_nothing(&desk, "new s.json", "add --force");
    desk.run("new s.json --force").exits(0);
    assert!(desk.read("s.json").contains("Strings and KMP"));
}

#[test]
fn each_output_replaces_its_own_after_more_sheets_and_a_corrected_key() {
    for desk in [with_own_outputs(), with_released_outputs()] {
        hand_in(&desk, "sheets", "003");
        desk.write(
            "s.json",
            SET.replace("\"answer\":\"B\"", "\"answer\":\"A\"").replace("Which", "What"),
        );
        for (command, file) in OUTPUTS {
            let before = desk.read(file);
            desk.run(command).exits(0);
            assert_ne!(desk.read(file), before, "{file}");
        }
    }
}

#[test]
fn a_sheet_or_a_table_of_answers_in_the_folder_is_not_replaced() {
    let desk = class();
    desk.write("sheets/form.csv", "\u{feff}学号,a,b\r\n003,2,B\r\n");
    for outputs in ["--csv sheets/form.csv --report r.html", "--csv m.csv --report sheets/001.json"]
    {
        let command = format!("grade s.json sheets {outputs} --feedback pages");
        refuses_and_writes_nothing(&desk, &command, "Nothing was written");
    }
}

#[test]
fn one_protected_page_stops_every_output() {
    let desk = class();
    desk.write("pages/002.html", "<html>mine</html>");
    let command = "grade s.json sheets --csv m.csv --report r.html --feedback pages";
    refuses_and_writes_nothing(&desk, command, "002.html already exists");
}

#[test]
fn one_kind_of_output_does_not_replace_another() {
    for desk in [with_own_outputs(), with_released_outputs()] {
        for command in [
            "grade s.json sheets --report papers.html",
            "grade s.json sheets --report returned/001.html",
            "grade s.json sheets --csv handout.json",
            "export s.json --to html --out report.html",
            "export s.json --to moodle --out marks.csv",
        ] {
            refuses_and_writes_nothing(&desk, command, "already exists, and is not");
        }
    }
}

#[test]
fn a_mistyped_empty_or_other_class_s_folder_does_not_replace_marks() {
    for desk in [with_own_outputs(), with_released_outputs()] {
        std::fs::create_dir(desk.path("empty")).unwrap();
        desk.write("class.csv", "学号\n001\n002\n");
        ["101", "102"].iter().for_each(|student| hand_in(&desk, "others", student));
        for (command, _) in &OUTPUTS[..3] {
            for sheets in
                ["sheetz", "empty", "empty --roster class.csv", "others", "sheets/001.json lat"]
            {
                refuses_and_writes_nothing(
                    &desk,
                    &command.replace("sheets", sheets),
                    "would be lost",
                );
            }
        }
        desk.run("grade s.json sheetz --csv marks.csv").refuses("sheetz: no such file or folder");
        desk.run("grade s.json empty --csv marks.csv --force").exits(1);
        assert_eq!(desk.read("marks.csv").lines().count(), 1);
    }
}

#[test]
fn a_stray_sheet_can_be_taken_out_and_the_class_graded_again() {
    let desk = with_own_outputs();
    std::fs::remove_file(desk.path("sheets/002.json")).unwrap();
    desk.run("grade s.json sheets --csv marks.csv --report report.html").exits(0);
    assert!(!desk.read("marks.csv").contains("002"));
}

#[test]
fn another_set_s_outputs_are_not_replaced() {
    for desk in [with_own_outputs(), with_released_outputs()] {
        let week6 = SET.replace("week5", "week6").replace("Runs", "Tables").replace("最长", "表");
        desk.write("s.json", week6.replace("\"id\":\"a\"", "\"id\":\"c\""));
        for sheet in ["sheets/001.json", "sheets/002.json"] {
            edit(&desk, sheet, |text| text.replace("week5", "week6"));
        }
        for (command, _) in OUTPUTS {
            refuses_and_writes_nothing(&desk, command, "another set");
        }
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_gradebook_s_label_tells_what_its_cells_cannot() {
    let desk = with_own_outputs();
    if !keeps_notes(&desk) {
        return;
    }
    let command = OUTPUTS[0].0;
    desk.write("s.json", SET.replace("week5", "week6"));
    refuses_and_writes_nothing(&desk, command, "is a gradebook of another set");

    desk.write("s.json", SET.replace("\"text\":\"aab\"", "\"text\":\"aab\",\"points\":5"));
    desk.run(command).exits(0);
    assert!(desk.read("marks.csv").contains("001,,6,6,5,1"));

    desk.write("marks.csv", desk.read("marks.csv").replace("001,,6,6,5,1", "001,,5,6,4,1"));
    refuses_and_writes_nothing(&desk, command, "has been changed since");
}

#[test]
fn a_gradebook_with_a_column_added_or_a_score_changed_is_not_replaced() {
    let add_column = |text: String| text.replace("\r\n", ",bonus\r\n");
    for desk in [with_own_outputs(), with_released_outputs()] {
        for (command, file) in &OUTPUTS[..2] {
            let written = desk.read(file);
            edit(&desk, file, add_column);
            refuses_and_writes_nothing(&desk, command, "has been edited");
            edit(&desk, file, |_| written);
        }
        edit(&desk, "marks.csv", |text| text.replacen(",2,2,", ",1.5,2,", 1));
        refuses_and_writes_nothing(&desk, OUTPUTS[0].0, "has been edited");
    }
}

#[test]
fn a_page_or_bank_with_a_remark_added_is_not_replaced() {
    let desk = with_own_outputs();
    for (command, file) in &OUTPUTS[2..7] {
        let written = desk.read(file);
        for edited in [written.replacen("Which", "Well done! Which", 1), written + "See me."] {
            edit(&desk, file, |_| edited);
            refuses_and_writes_nothing(&desk, command, "has been changed since");
        }
    }
}

#[test]
fn outputs_in_the_sheets_folder_are_written_again_and_hide_no_sheet() {
    let desk = class();
    hand_in(&desk, "sheets/late", "003");
    for _ in 0..2 {
        desk.run(
            "grade s.json sheets --csv sheets/m.csv --report sheets/r.html --feedback sheets/late",
        )
        .exits(0);
        assert!(desk.read("sheets/m.csv").contains("003,,2,2"));
    }
}

#[test]
fn two_outputs_are_never_one_file() {
    let desk = class();
    for outputs in ["--csv x --report sheets/../x", "--report pages/001.html --feedback pages"] {
        let command = format!("grade s.json sheets {outputs} --force");
        refuses_and_writes_nothing(&desk, &command, "Two outputs are both");
    }
}

#[cfg(unix)]
#[test]
fn a_link_is_judged_by_the_file_behind_it() {
    let desk = with_own_outputs();
    let link =
        |target: &str, name: &str| std::os::unix::fs::symlink(target, desk.path(name)).unwrap();
    link("sheets/001.json", "to-sheet");
    link("s.json", "to-master");
    link("unborn", "to-nothing");
    link("marks.csv", "to-marks");
    refuses_and_writes_nothing(&desk, "grade s.json sheets --csv to-sheet", "is not a gradebook");
    refuses_and_writes_nothing(
        &desk,
        "grade s.json sheets --csv to-master --force",
        "also an input",
    );
    refuses_and_writes_nothing(
        &desk,
        "grade s.json sheets --csv to-nothing --report unborn",
        "Two outputs",
    );
    hand_in(&desk, "sheets", "003");
    desk.run("grade s.json sheets --csv to-marks").exits(0);
    assert!(desk.path("to-marks").is_symlink() && desk.read("marks.csv").contains("003"));
    desk.run("grade s.json sheets --csv /dev/stdout").exits(0).says("student,name,score,max");
}

#[test]
fn ids_whose_file_names_collide_each_get_a_page() {
    let desk = class();
    desk.write("form.csv", "学号,a,b\na!,2,B\na!-5,2,B\na!-7,2,B\na~,2,B\n");
    desk.run("grade s.json form.csv --feedback pages").exits(0);
    for (page, id) in [("a_", "a!"), ("a_-5", "a!-5"), ("a_-7", "a!-7"), ("a_-2", "a~")] {
        assert!(desk.read(&format!("pages/{page}.html")).contains(&format!("<p>{id} ")));
    }
}

#[test]
fn handout_warns_when_feedback_would_show_the_keys() {
    let desk = class();
    for (feedback, is_warned) in
        [("", true), ("\"feedback\":\"end\",", true), ("\"feedback\":\"none\",", false)]
    {
        desk.write("s.json", SET.replacen('{', &format!("{{{feedback}"), 1));
        let ran = desk.run("handout s.json --out h.json").exits(0);
        assert_eq!(ran.err.contains("sit it again"), is_warned, "{feedback}");
    }
}

#[test]
fn the_key_does_not_take_the_place_of_the_papers() {
    let desk = Desk::new();
    desk.run("export homework --to html --out p.html").exits(0);
    desk.run("export homework --to html --key --out p.html").refuses("answer key");
    desk.run("export homework --to html --key --out key.html").exits(0).says("This is the key");
}

#[test]
fn feedback_for_nobody_is_not_reported_as_written() {
    let desk = class();
    let ran = desk.run("grade s.json shets --feedback pages").exits(1);
    assert!(!ran.out.contains("Wrote") && ran.err.contains("No page was written in pages"));
    let ran = desk.run("grade s.json sheets --feedback pages").exits(0).says("Wrote pages");
    assert_eq!(ran.err, "");
}

#[test]
fn a_gradebook_named_as_a_workbook_gets_a_warning() {
    let desk = class();
    for (name, is_warned) in [("m.xlsx", true), ("m.XLS", true), ("m.csv", false), ("m", false)] {
        let ran = desk.run(&format!("grade s.json sheets --csv {name}")).exits(0);
        assert_eq!(ran.err.contains("ends in .csv"), is_warned, "{name}");
    }
}
