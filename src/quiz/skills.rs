//! The skills that progress is kept by, and practice sets for them.

use super::format::{GeneratorVersion, Level, rule_names};
use super::{Dice, ExerciseSet, Question, builtin};
use crate::messages::{Prose, progress as say};
use crate::strings::Base;
use serde_json::{Value, json};
use std::sync::LazyLock;

pub struct Skill {
    pub id: &'static str,
    pub name: fn() -> Prose,
    /// The id of the lesson that teaches it.
    pub lesson: &'static str,
    /// The fields of a question at each level, other than `generate`.
    rules: fn(Level, &mut Dice) -> Value,
}

fn matcher(level: Level, dice: &mut Dice) -> &'static str {
    dice.pick(level.choose([
        &["brute", "kmp"][..],
        &["kmp", "kmp", "nextval"],
        &["kmp", "nextval"],
    ]))
}

fn kmp(level: Level, dice: &mut Dice) -> &'static str {
    if level == Level::Easy { "kmp" } else { matcher(level, dice) }
}

/// In the order of the chapter.
pub static SKILLS: [Skill; 19] = [
    Skill {
        id: "choice",
        name: say::concepts,
        lesson: "strings",
        rules: |_, dice| concept_question(dice),
    },
    Skill {
        id: "substrings",
        name: say::substrings,
        lesson: "strings",
        rules: |level, dice| json!({"empty": dice.one_in(2), "distinct": level.choose([false, dice.one_in(2), true])}),
    },
    Skill { id: "eval", name: say::operations, lesson: "operations", rules: |_, _| json!({}) },
    Skill {
        id: "index",
        name: say::index,
        lesson: "brute-force",
        rules: |level, _| json!({"all": level == Level::Hard}),
    },
    Skill { id: "chunks", name: say::chunks, lesson: "chain", rules: |_, _| json!({}) },
    Skill {
        id: "density",
        name: say::density,
        lesson: "chain",
        rules: |_, dice| json!({"pointer_bytes": dice.pick(&[2, 4, 4, 8])}),
    },
    Skill {
        id: "prefix",
        name: say::prefix,
        lesson: "borders",
        rules: |_, _| json!({"kind": "table", "table": "prefix"}),
    },
    Skill {
        id: "next",
        name: say::next,
        lesson: "next",
        rules: |_, _| json!({"kind": "table", "table": "next"}),
    },
    Skill {
        id: "nextval",
        name: say::nextval,
        lesson: "nextval",
        rules: |_, _| json!({"kind": "table", "table": "nextval"}),
    },
    Skill {
        id: "resume",
        name: say::resume,
        lesson: "kmp",
        rules: |level, dice| json!({"algorithm": kmp(level, dice), "mismatch": dice.within(1..=level.choose([1, 2, 3]))}),
    },
    Skill {
        id: "slide",
        name: say::slide,
        lesson: "kmp",
        rules: |level, dice| json!({"algorithm": kmp(level, dice)}),
    },
    Skill {
        id: "passes",
        name: say::passes,
        lesson: "kmp",
        rules: |level, dice| json!({"algorithm": matcher(level, dice)}),
    },
    Skill {
        id: "trace",
        name: say::trace,
        lesson: "kmp",
        rules: |level, dice| json!({"algorithm": kmp(level, dice)}),
    },
    Skill {
        id: "comparisons",
        name: say::comparisons,
        lesson: "kmp",
        rules: |level, dice| json!({"algorithm": matcher(level, dice)}),
    },
    Skill {
        id: "construct",
        name: say::construct,
        lesson: "next",
        rules: |level, _| json!({"table": level.choose(["next", "next", "nextval"])}),
    },
    Skill {
        id: "longest-run",
        name: say::longest_run,
        lesson: "indexing",
        rules: |_, _| json!({}),
    },
    Skill {
        id: "line-table",
        name: say::line_table,
        lesson: "editing",
        rules: |_, _| json!({"first_line": 100, "address": 200}),
    },
    Skill { id: "keywords", name: say::keywords, lesson: "indexing", rules: |_, _| json!({}) },
    Skill { id: "bug", name: say::bug, lesson: "brute-force", rules: |_, _| json!({}) },
];

pub fn find(id: &str) -> Option<&'static Skill> {
    SKILLS.iter().find(|skill| skill.id == id)
}

/// A skill that a later version recorded is shown by its id.
pub fn name(id: &str) -> Prose {
    find(id).map_or_else(|| id.into(), |skill| (skill.name)())
}

/// Concepts cannot be generated, so they are drawn from the built-in sets.
fn concept_question(dice: &mut Dice) -> Value {
    static QUESTIONS: LazyLock<Vec<Value>> =
        LazyLock::new(|| builtin::entries().filter(|entry| entry["kind"] == "choice").collect());
    QUESTIONS.get(dice.below(QUESTIONS.len())).cloned().unwrap_or_default()
}

pub fn set_of(
    id: &str,
    title: Prose,
    seed: &str,
    base: i64,
    questions: Vec<Value>,
) -> Option<ExerciseSet> {
    let set = json!({"format": 1, "id": id, "title": title, "seed": seed, "base": base, "questions": questions});
    ExerciseSet::parse(&set.to_string()).ok()
}

/// Practice is kept as the text of a set, since that is what an unfinished attempt stores.
fn fresh_set(
    title: Prose,
    seed: &str,
    base: Base,
    generator: GeneratorVersion,
    questions: Vec<Value>,
) -> Option<ExerciseSet> {
    let set = json!({
        "format": 1,
        "id": "practice",
        "title": title,
        "seed": seed,
        "base": base.first(),
        "generator": generator as u8,
        "questions": questions,
    });
    ExerciseSet::parse(&set.to_string()).ok()
}

/// One question for each entry. The nth question on a skill follows from the seed and the level.
pub fn practice_set(
    plan: &[(&'static Skill, Level)],
    seed: &str,
    base: Base,
) -> Option<ExerciseSet> {
    let (mut questions, mut counts) = (Vec::<Value>::new(), std::collections::HashMap::new());
    for &(skill, level) in plan {
        let count = counts.entry(skill.id).and_modify(|count| *count += 1).or_insert(1);
        let id = format!("{}-{count}", skill.id);
        let mut dice = Dice::new(&["practice", seed, &id]);
        let is_fresh = |new: &Value| {
            new["prompt"].is_null()
                || questions.iter().rev().take(40).all(|old| old["prompt"] != new["prompt"])
        };
        let drawn = (0..5).map(|_| (skill.rules)(level, &mut dice)).find(is_fresh);
        let mut question = drawn.unwrap_or_else(|| (skill.rules)(level, &mut dice));
        if question["kind"] != "choice" {
            question["generate"] = json!({"level": level.name()});
        }
        if question["kind"].is_null() {
            question["kind"] = skill.id.into();
        }
        question["id"] = id.into();
        questions.push(question);
    }
    fresh_set(say::practice(), seed, base, GeneratorVersion::Two, questions)
}

/// A fresh question under the same rules as a given one.
pub fn similar(to: &Question, level: Level, seed: &str) -> Option<ExerciseSet> {
    let kind = Some(to.spec().kind()).filter(|kind| kind.is_computed())?;
    let (rules, inputs) = (rule_names(kind), to.inputs());
    let under = |rules: &[&str], generator| {
        let mut question =
            json!({"id": to.skill(), "kind": kind.name(), "generate": {"level": level.name()}});
        for &name in rules {
            question[name] = inputs[name].clone();
        }
        fresh_set(say::a_similar_one(), seed, to.base(), generator, vec![question])
    };
    // A number such as a position may not suit the fresh inputs, and is then let go.
    let without_numbers: Vec<&str> =
        rules.iter().copied().filter(|&name| !inputs[name].is_number()).collect();
    under(&rules, GeneratorVersion::Two)
        .or_else(|| under(&without_numbers, GeneratorVersion::Two))
        // Generator 2 refuses a question whose answer never changes, such as brute force's slide.
        .or_else(|| under(&without_numbers, GeneratorVersion::One))
}
