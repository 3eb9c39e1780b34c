//! Every computed kind can be worked step by step, to its key.

use super::*;
use crate::explain::Voice;
use crate::explain::block::stacked;
use crate::quiz::spec::Kind;
use crate::quiz::{ExerciseSet, Level, Question, Verdict, builtin};
use serde_json::{Value, json};

fn questions(fields: Vec<Value>) -> Vec<Question> {
    let numbered = fields.into_iter().enumerate().map(|(number, mut question)| {
        question["id"] = number.into();
        question
    });
    let set =
        json!({"format": 1, "id": "steps", "generator": 2, "questions": Vec::from_iter(numbered)});
    ExerciseSet::parse(&set.to_string()).unwrap().questions(None)
}

fn one(fields: Value) -> Question {
    questions(vec![fields]).remove(0)
}

/// Generated questions of every computed kind, the built-in ones, and the smallest there are.
fn all_sorts() -> Vec<Question> {
    let mut rules: Vec<Value> = Kind::all()
        .filter(|kind| kind.is_computed())
        .map(|kind| json!({"kind": kind.name()}))
        .collect();
    for kind in ["comparisons", "passes", "trace", "resume"] {
        rules.extend(
            ["brute", "nextval"].map(|algorithm| json!({"kind": kind, "algorithm": algorithm})),
        );
    }
    for kind in ["table", "construct"] {
        rules.extend(
            ["nextval", "prefix", "failure"].map(|table| json!({"kind": kind, "table": table})),
        );
    }
    rules.extend([
        json!({"kind": "comparisons", "loops": true, "fit": true}),
        json!({"kind": "index", "all": true}),
        json!({"kind": "slide", "algorithm": "nextval"}),
        json!({"kind": "substrings", "distinct": true, "empty": false}),
        json!({"kind": "line-table", "column": "lengths", "address": 200}),
        json!({"kind": "eval", "capacity": 12}),
    ]);
    let varied = |rule: &Value, number: usize| {
        let mut fields = rule.clone();
        (fields["generate"], fields["base"]) =
            (json!({"level": Level::ALL[number % 3].name()}), json!(number % 2));
        fields
    };
    let mut fields: Vec<Value> =
        rules.iter().flat_map(|rule| (0..12).map(move |number| varied(rule, number))).collect();
    fields.extend([
        json!({"kind": "table", "pattern": "a"}),
        json!({"kind": "table", "pattern": "a", "table": "nextval"}),
        json!({"kind": "comparisons", "text": "", "pattern": "a"}),
        json!({"kind": "passes", "text": "a", "pattern": "abc", "fit": true}),
        json!({"kind": "trace", "text": "ab", "pattern": "abc"}),
        json!({"kind": "index", "text": "", "pattern": "a"}),
        json!({"kind": "index", "text": "b", "pattern": "aa", "all": true}),
        json!({"kind": "slide", "pattern": "a", "algorithm": "brute"}),
        json!({"kind": "eval", "program": "1 + 2"}),
        json!({"kind": "eval", "program": "s = 'ab'; ClearString(s); Compact(); StrEmpty(s)"}),
        json!({"kind": "substrings", "text": ""}),
        json!({"kind": "longest-run", "text": ""}),
        json!({"kind": "construct", "values": [0]}),
        json!({"kind": "keywords", "catalogue": ["1 The", "2 Trees"]}),
    ]);
    let built_in = builtin::sets().into_iter().flat_map(|set| set.questions(None));
    questions(fields).into_iter().chain(built_in.filter(Question::is_computed)).collect()
}

fn text(walk: &Walk, typed: &str) -> String {
    let screen = walk.screen(typed);
    let blocks = [screen.above, vec![screen.prompt.into()], screen.below].concat();
    crate::explain::figure::unmarked(stacked(&blocks, 500, Voice::default()))
}

#[test]
fn answering_each_step_rightly_arrives_at_the_key() {
    for question in all_sorts() {
        let mut walk = Walk::new(working(&question)).unwrap();
        let mut typed = String::new();
        for step in 0..walk.steps().len() {
            walk.go_to(step);
            let task = walk.open_task().unwrap().clone();
            typed = task.solution();
            if let Control::Dial(range) = &task.control {
                assert!(range.contains(&typed.parse().unwrap()), "{}", question.inputs());
            }
            walk.submit(&typed);
            assert_eq!(
                walk.outcome(step),
                Some(Outcome::Unaided),
                "step {step} of {}",
                question.inputs()
            );
        }
        let open = Question::of(question.spec().clone(), question.base()).unwrap();
        assert_eq!(open.mark(&typed).verdict, Verdict::Correct, "{}", question.inputs());
    }
}

#[test]
fn every_hint_ladder_ends_in_its_step_s_value() {
    for question in all_sorts() {
        let mut walk = Walk::new(working(&question)).unwrap();
        for step in 0..walk.steps().len() {
            walk.go_to(step);
            let task = walk.open_task().unwrap().clone();
            let mut rungs = 0;
            while walk.open_task().is_some() {
                walk.hint();
                rungs += 1;
            }
            assert!(rungs >= 2, "step {step} of {} has no nudge", question.inputs());
            let value = format!("The answer: {}", task.shown(&task.expected).en);
            assert!(text(&walk, "").contains(&value), "no {value:?} in\n{}", text(&walk, ""));
            assert_eq!(walk.outcome(step), Some(Outcome::Shown));
        }
    }
}

#[test]
fn any_typing_is_drawn_and_marked_without_harm() {
    for question in all_sorts().into_iter().step_by(3) {
        for typed in ["-9223372036854775808", "9223372036854775807", "0", "1 9 -4", "B"] {
            let mut walk = Walk::new(working_after(&question, typed)).unwrap();
            for step in 0..walk.steps().len() {
                walk.go_to(step);
                let before = walk.screen(typed).prompt;
                walk.submit(typed);
                assert_eq!(walk.screen("").prompt, before);
            }
        }
    }
}

fn values(steps: &[Step]) -> Vec<String> {
    let value =
        |step: &Step| format!("{}: {}", step.title.en, step.task.as_ref().unwrap().solution());
    steps.iter().map(value).collect()
}

#[test]
fn a_count_falls_into_the_steps_that_one_writes_on_paper() {
    let question =
        one(json!({"kind": "comparisons", "text": "abaabaabcabaabc", "pattern": "abaabc"}));
    let expected = [
        "next: 0 1 1 2 2 3",
        "Pass 1, fails at j: 6",
        "Pass 1, comparisons: 6",
        "Pass 2, start: 4",
        "Pass 2, comparisons: 4",
        "Answer: 10",
    ];
    assert_eq!(values(&working(&question)), expected);
}

#[test]
fn after_a_miss_only_the_wrong_entries_are_worked() {
    let question = one(json!({"kind": "table", "pattern": "abbaabbabc"}));
    let expected = [
        "next[10], the part: 9",
        "next[10], its border: 2",
        "next[10]: 3",
        "Answer: 0 1 1 1 2 2 3 4 5 3",
    ];
    assert_eq!(values(&working_after(&question, "0111223451")), expected);
}

#[test]
fn a_miss_is_placed_and_explained_without_the_key() {
    let question = one(json!({"kind": "table", "pattern": "abbaabbabc"}));
    let told = what_went_wrong(&question, "0111223451").en;
    assert!(told.contains("j=10") && told.contains("dropping the whole border"), "{told}");
    assert!(!told.contains("5 3"), "{told}");
}

#[test]
fn a_wrong_step_is_answered_in_its_own_terms_and_no_longer_counts_as_unaided() {
    let question =
        one(json!({"kind": "comparisons", "text": "abaabaabcabaabc", "pattern": "abaabc"}));
    let mut walk = Walk::new(working(&question)).unwrap();
    walk.go_to(4);
    walk.submit("six");
    walk.submit("6");
    assert!(text(&walk, "").contains("not compared again"));
    walk.submit("4");
    assert_eq!((walk.outcome(4), walk.tally()), (Some(Outcome::Helped), (0, 1)));
}

#[test]
fn help_fades_from_the_last_step_backwards() {
    let question =
        one(json!({"kind": "comparisons", "text": "abaabaabcabaabc", "pattern": "abaabc"}));
    let asked = |unaided_steps, right_answers| {
        let walk =
            Support::earned_by(unaided_steps, right_answers).example(working(&question)).unwrap();
        (0..6).filter(|&step| walk.outcome(step).is_none()).collect::<Vec<_>>()
    };
    assert_eq!(asked(0, 0), [5]);
    assert_eq!(asked(1, 0), [3, 4, 5]);
    assert_eq!(asked(4, 0), [0, 1, 2, 3, 4, 5]);
    assert_eq!(Support::earned_by(0, 1), Support::None);
}

#[test]
fn a_written_solution_has_one_line_for_each_entry() {
    let question = one(json!({"kind": "table", "pattern": "abbaabbabc"}));
    let written =
        crate::explain::figure::unmarked(stacked(&solution(&question), 500, Voice::default()));
    assert!(
        written.contains("10. next[10]: 3. The longest border of 'abbaabbab' is 'ab'"),
        "{written}"
    );
}

#[test]
fn a_fraction_is_echoed_as_it_was_typed() {
    use crate::quiz::answer::Answer;
    let density = Answer::Fraction(crate::strings::storage::Density { used: 3, allocated: 8 });
    let step = super::Step::asking("".into(), super::Task::typed("".into(), density));
    let mut walk = super::Walk::new(vec![step]).unwrap();
    for (typed, echo) in [("1/3", "✗ Not 1/3."), ("3/8", "✓ Right: 3/8")] {
        walk.submit(typed);
        let said = walk.screen("").below[0].plain_text(80, crate::explain::Voice::default());
        assert!(said.starts_with(echo), "{said}");
    }
}
