//! A set without `generator` gives each student what commit b471f43 gave. The keys in `fixtures` were
//! printed by that commit's `key --json`, less the prompts, and never change.

#![allow(clippy::unwrap_used)]

mod support;

use serde_json::Value;
use support::Desk;

#[test]
fn every_kind_keeps_its_inputs_options_keys_and_order() {
    let desk = Desk::new();
    desk.write("set.json", include_bytes!("fixtures/generator-1-set.json"));
    let mut released = include_str!("fixtures/generator-1-keys.jsonl").lines();
    for student in ["0024001", "S-7"] {
        let key = desk.run(&format!("key set.json --student {student} --json")).exits(0).json();
        for question in key["questions"].as_array().unwrap() {
            let expected: Value = serde_json::from_str(released.next().unwrap()).unwrap();
            assert_eq!(expected["student"], student);
            for (field, value) in expected.as_object().unwrap().iter().skip(1) {
                assert_eq!(&question[field], value, "{field} of {}", expected["id"]);
            }
        }
    }
    assert_eq!(released.next(), None);
}
