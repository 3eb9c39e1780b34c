//! Generated questions: always answerable, worth asking, and the same for good.

use crate::quiz::skills::{SKILLS, practice_set, similar, wider};
use crate::quiz::spec::Kind;
use crate::quiz::{ExerciseSet, Level, Question, Verdict, answer, builtin};
use crate::strings::matching::Table;
use crate::strings::{Base, chars};
use serde_json::{Value, json};
use std::collections::HashSet;

fn set(seed: usize, question: Value) -> ExerciseSet {
    let set = json!({"format": 1, "id": "golden", "seed": seed, "base": seed % 2, "questions": [question]});
    ExerciseSet::parse(&set.to_string()).unwrap_or_else(|faults| panic!("{set}: {faults:?}"))
}

fn generated(kind: &str, seed: usize, choices: Option<usize>) -> Question {
    let level = Level::ALL[seed % 3].name();
    set(seed, json!({"id": "q", "kind": kind, "generate": {"level": level}, "choices": choices}))
        .questions(None)
        .remove(0)
}

fn computed_kinds() -> Vec<&'static str> {
    Kind::all().filter(|kind| kind.is_computed()).map(Kind::name).collect()
}

#[test]
fn for_a_thousand_seeds_the_key_is_correct_and_exactly_one_of_the_distinct_options_is() {
    crate::parallel::map(computed_kinds(), |kind| {
        for seed in 0..1000 {
            let open = generated(kind, seed, None);
            assert_eq!(
                open.mark(&open.expected().unwrap()).verdict,
                Verdict::Correct,
                "{kind} {seed}"
            );
            let closed = generated(kind, seed, Some(4));
            assert_eq!(
                closed.options().iter().map(|option| &option.en).collect::<HashSet<_>>().len(),
                4,
                "{kind} {seed}"
            );
            let options = &closed.posed.choices.as_ref().unwrap().options;
            let is_right = |index: &usize| {
                closed
                    .posed
                    .problem
                    .read(&options[*index].text())
                    .is_some_and(|given| closed.posed.problem.share(&given) == 1.0)
            };
            assert_eq!(
                Some((0..4).filter(is_right).map(answer::letter).collect()),
                closed.expected(),
                "{kind} {seed}"
            );
        }
    });
}

#[test]
fn a_generated_question_s_inputs_ask_the_same_question() {
    for (kind, seed) in
        computed_kinds().into_iter().flat_map(|kind| (0..30).map(move |seed| (kind, seed)))
    {
        let question = generated(kind, seed, None);
        let mut fields = question.inputs();
        (fields["id"], fields["kind"]) = (json!("q"), json!(kind));
        let again = set(seed, fields).questions(None).remove(0);
        assert_eq!(
            (again.prompt(), again.mark(&question.expected().unwrap()).verdict),
            (question.prompt(), Verdict::Correct)
        );
    }
}

#[test]
fn patterns_have_borders_and_searches_fall_back() {
    for seed in 0..300 {
        let pattern = chars(generated("table", seed, None).inputs()["pattern"].as_str().unwrap());
        let values = |table: Table| table.values(&pattern, Base::One);
        assert!(
            values(Table::Prefix).contains(&2) && values(Table::Next) != values(Table::Nextval),
            "{pattern:?}"
        );
        let search = generated("comparisons", seed, None);
        assert!(
            search.foreseen_mistakes().iter().any(|typed| search
                .diagnosis(typed)
                .unwrap()
                .en
                .contains("brute force")),
            "{seed}"
        );
    }
}

#[test]
fn constraints_are_met_or_refused() {
    let question = json!({"id": "q", "kind": "trace", "generate": {"length": [5, 6], "text_length": 20, "alphabet": "数据"}});
    for student in 0..50 {
        let inputs = set(0, question.clone()).questions(Some(&student.to_string()))[0].inputs();
        let [text, pattern] = ["text", "pattern"].map(|name| chars(inputs[name].as_str().unwrap()));
        assert!(
            text.len() == 20
                && (5..=6).contains(&pattern.len())
                && [text, pattern].concat().iter().all(|ch| "数据".contains(*ch))
        );
    }
    let impossible = json!({"format": 1, "id": "t", "questions": [{"id": "q", "kind": "resume", "generate": {"alphabet": "a"}}]});
    assert!(
        ExerciseSet::parse(&impossible.to_string()).err().unwrap()[0]
            .message
            .en
            .contains("constraints")
    );
}

#[test]
fn every_skill_can_be_practised_at_every_level() {
    for (level, seed) in
        Level::ALL.into_iter().flat_map(|level| (0..10).map(move |seed| (level, seed)))
    {
        let plan: Vec<_> = SKILLS.iter().map(|skill| (skill, level)).collect();
        let questions = practice_set(&plan, &seed.to_string(), Base::Zero).unwrap().questions(None);
        assert_eq!(questions.len(), SKILLS.len());
        for (question, skill) in questions.iter().zip(&SKILLS) {
            assert!([Some(question.skill()), wider(question.skill())].contains(&Some(skill.id)));
        }
    }
}

#[test]
fn every_computed_question_in_the_bank_has_a_similar_one_under_the_same_rules() {
    for question in
        builtin::sets().iter().flat_map(|set| set.questions(None)).filter(Question::is_computed)
    {
        let similar = similar(&question, Level::Easy, "1").unwrap().questions(None).remove(0);
        let rules = |question: &Question| {
            (question.skill(), question.base(), question.inputs()["algorithm"].take())
        };
        assert_eq!(rules(&similar), rules(&question));
    }
}

/// A change to this snapshot changes the questions of sets that instructors have handed out.
#[test]
fn seeds_give_the_questions_that_they_always_gave() {
    use sha2::{Digest, Sha256};
    let mut lines = Vec::new();
    for kind in computed_kinds() {
        let told = |question: Question| {
            let options: Vec<String> =
                question.options().into_iter().map(|option| option.en).collect();
            format!("{kind} {} {options:?} {}", question.inputs(), question.expected().unwrap())
        };
        lines.extend((0..3).map(|seed| told(generated(kind, seed, (seed == 1).then_some(4)))));
        let rules = |seed: usize| match kind {
            "table" | "construct" => json!({"table": Table::ALL[seed % 4].name()}),
            "comparisons" | "passes" | "trace" | "resume" | "slide" => {
                json!({"algorithm": (["brute", "kmp", "nextval"][seed / 3 % 3])})
            }
            "index" => json!({"all": seed % 4 < 2}),
            "substrings" => json!({"distinct": seed % 4 < 2}),
            _ => json!({}),
        };
        let many = (0..120).map(|seed| {
            let mut fields = rules(seed);
            (fields["id"], fields["kind"], fields["choices"]) =
                (json!("q"), json!(kind), json!((seed % 5 == 0).then_some(3)));
            fields["generate"] = if seed % 7 == 0 {
                json!({"length": [5, 8], "alphabet": "xy"})
            } else {
                json!({"level": Level::ALL[seed % 3].name()})
            };
            told(set(seed, fields).questions(Some(&format!("{seed:07}"))).remove(0))
        });
        lines.push(format!("{kind}, 120 more: {:x}", Sha256::digest(many.collect::<String>())));
    }
    // An unfinished round of practice is stored as its set.
    lines.extend(
        ExerciseSet::parse(include_str!("../../../tests/fixtures/practice-1.json"))
            .unwrap()
            .questions(None)
            .iter()
            .map(|q| format!("practice {} {}", q.id(), q.inputs())),
    );
    let starter = ExerciseSet::parse(include_str!("../../cli/starter.json")).unwrap();
    lines.extend([None, Some("0024001")].map(|student| {
        format!("order {:?}", starter.paper(student).iter().map(Question::id).collect::<Vec<_>>())
    }));
    insta::with_settings!({omit_expression => true, prepend_module_to_snapshot => false}, {
        insta::assert_snapshot!("golden", lines.join("\n"));
    });
}
