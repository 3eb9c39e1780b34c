//! Generator 2 against guessers who never read the question, and against copying from a neighbour.
//!
//! The guessers here are written apart from the generator, and see only the text of the options.

use crate::quiz::spec::Kind;
use crate::quiz::{Dice, ExerciseSet, Level, Question, Verdict, answer};
use crate::strings::matching::{Algorithm, Search};
use crate::strings::testing::fuzz_factor;
use crate::text::joined;
use serde_json::{Value, json};
use std::collections::HashMap;

const MOST_WON: f64 = 0.4;

fn set_of(questions: Vec<Value>) -> Result<ExerciseSet, String> {
    let numbered = questions.into_iter().enumerate().map(|(number, mut question)| {
        question["id"] = number.into();
        question
    });
    let set =
        json!({"format": 1, "id": "fair", "generator": 2, "questions": Vec::from_iter(numbered)});
    ExerciseSet::parse(&set.to_string()).map_err(|faults| faults[0].message.en.clone())
}

/// The question that each student of a class gets.
fn class(fields: &Value, students: usize) -> Vec<Question> {
    let set = set_of(vec![fields.clone()]).unwrap_or_else(|fault| panic!("{fields}: {fault}"));
    let ids = (0..students * fuzz_factor() as usize).map(|student| student.to_string());
    ids.map(|id| set.questions(Some(&id)).remove(0)).collect()
}

/// Every computed kind at every level, under each rule that changes its answers.
fn recipes() -> Vec<Value> {
    let mut rules: Vec<Value> = Kind::all()
        .filter(|kind| kind.is_computed())
        .map(|kind| json!({"kind": kind.name()}))
        .collect();
    for kind in ["comparisons", "passes", "trace", "resume"] {
        rules.extend(
            ["brute", "nextval"].map(|algorithm| json!({"kind": kind, "algorithm": algorithm})),
        );
    }
    rules.extend([
        json!({"kind": "table", "table": "nextval", "base": 0}),
        json!({"kind": "table", "table": "prefix"}),
        json!({"kind": "slide", "algorithm": "nextval"}),
        json!({"kind": "index", "all": true}),
        json!({"kind": "chunks", "chunk": 4}),
        json!({"kind": "substrings", "distinct": true}),
        json!({"kind": "line-table", "column": "lengths"}),
    ]);
    let at_level = |rule: &Value, level: Level| {
        let mut fields = rule.clone();
        fields["generate"] = json!({"level": level.name()});
        fields
    };
    rules.iter().flat_map(|rule| Level::ALL.map(|level| at_level(rule, level))).collect()
}

fn numbers(option: &str) -> Vec<f64> {
    if let Some((above, below)) = option.split_once('/') {
        return vec![above.parse::<f64>().unwrap() / below.parse::<f64>().unwrap()];
    }
    let pieces = option.split(|ch: char| !ch.is_ascii_digit() && ch != '-');
    pieces.filter_map(|piece| piece.parse().ok()).collect()
}

/// Each way of giving the options scores, by its name.
fn measures(texts: &[String]) -> Vec<(&'static str, Vec<f64>)> {
    let lists: Vec<Vec<f64>> = texts.iter().map(|text| numbers(text)).collect();
    let sums: Vec<f64> = lists.iter().map(|list| list.iter().sum()).collect();
    let words: Vec<Vec<&str>> = texts.iter().map(|text| text.split(' ').collect()).collect();
    let against_the_others = |score: &dyn Fn(usize, usize) -> f64| {
        let total = |own| (0..4).filter(|&other| other != own).map(|other| score(own, other)).sum();
        (0..4).map(total).collect()
    };
    let agreeing =
        |a: usize, b: usize| words[a].iter().zip(&words[b]).filter(|(a, b)| a == b).count();
    vec![
        ("letter", vec![0.0, 1.0, 2.0, 3.0]),
        ("value", sums.clone()),
        ("length", texts.iter().map(|text| text.chars().count() as f64).collect()),
        (
            "order",
            against_the_others(&|a, b| f64::from((&lists[b], &texts[b]) < (&lists[a], &texts[a]))),
        ),
        (
            "edits",
            against_the_others(&|a, b| strsim::generic_levenshtein(&words[a], &words[b]) as f64),
        ),
        ("spelling", against_the_others(&|a, b| strsim::levenshtein(&texts[a], &texts[b]) as f64)),
        ("agreement", against_the_others(&|a, b| agreeing(a, b) as f64)),
        ("gaps", against_the_others(&|a, b| (sums[a] - sums[b]).abs())),
        ("neighbours", against_the_others(&|a, b| f64::from((sums[a] - sums[b]).abs() == 1.0))),
        ("one below", against_the_others(&|a, b| f64::from(sums[a] - sums[b] == 1.0))),
    ]
}

/// The rule that wins most often, where a rule is a measure and a rank, and ties are guessed among.
fn best_rule(questions: &[Question]) -> (f64, String) {
    let mut won: HashMap<(&str, usize), f64> = HashMap::new();
    for question in questions {
        let options: Vec<String> = question.options().into_iter().map(|option| option.en).collect();
        let right =
            (0..4).position(|at| question.expected() == Some(answer::letter(at).into())).unwrap();
        for (name, scores) in measures(&options) {
            let below = scores.iter().filter(|&&score| score < scores[right]).count();
            let tied = scores.iter().filter(|&&score| score == scores[right]).count();
            for rank in below..below + tied {
                *won.entry((name, rank)).or_default() += 1.0 / tied as f64;
            }
        }
    }
    let ((name, rank), wins) = won.into_iter().max_by(|a, b| a.1.total_cmp(&b.1)).unwrap();
    (wins / questions.len() as f64, format!("{name}, rank {rank}"))
}

#[track_caller]
fn assert_none(faults: Vec<Option<String>>) {
    let faults: Vec<String> = faults.into_iter().flatten().collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn no_rule_that_ignores_the_question_wins_over_two_in_five() {
    let short = [4, 5].map(|length| json!({"kind": "table", "generate": {"length": length}}));
    assert_none(crate::parallel::map([recipes(), short.into()].concat(), |mut fields| {
        fields["choices"] = 4.into();
        let questions = class(&fields, 300);
        for question in &questions {
            let (problem, options) =
                (&question.posed.problem, &question.posed.choices.as_ref().unwrap().options);
            let is_right = |at: &usize| problem.share(&options[*at]) == 1.0;
            assert_eq!(
                Some((0..4).filter(is_right).map(answer::letter).collect()),
                question.expected(),
                "{fields}"
            );
        }
        let (share, rule) = best_rule(&questions);
        (share > MOST_WON).then(|| format!("{fields}: {rule} wins {share:.2}"))
    }));
}

#[test]
fn nor_does_one_on_the_options_of_questions_with_given_inputs() {
    let medium = recipes().into_iter().filter(|fields| fields["generate"]["level"] == "medium");
    // A listing is given by its name alone, so there are too few of them to count on.
    let medium = medium.filter(|fields| fields["kind"] != "bug");
    assert_none(crate::parallel::map(medium.collect(), |fields| {
        let given = |question: Question| {
            let mut given = question.inputs();
            (given["kind"], given["choices"]) = (fields["kind"].clone(), 4.into());
            given["base"] = question.base().first().into();
            given
        };
        let set = set_of(class(&fields, 300).into_iter().map(given).collect());
        let Ok(set) = set else { return set.err().map(|fault| format!("{fields}: {fault}")) };
        let (share, rule) = best_rule(&set.questions(None));
        (share > MOST_WON).then(|| format!("{fields}: {rule} wins {share:.2}"))
    }));
}

#[test]
fn the_guessers_do_beat_generator_1() {
    let question = json!({"id": "q", "kind": "trace", "generate": {}, "choices": 4});
    let set = json!({"format": 1, "id": "old", "questions": [question]});
    let set = ExerciseSet::parse(&set.to_string()).unwrap();
    let questions: Vec<_> = (0..200).map(|variant| set.items[0].variant(variant)).collect();
    assert!(best_rule(&questions).0 > 0.6);
}

#[test]
fn no_one_answer_fits_over_two_students_in_five() {
    assert_none(crate::parallel::map(recipes(), |fields| {
        let questions = class(&fields, 150);
        let mut keys: HashMap<String, usize> = HashMap::new();
        for question in &questions {
            let key = question.expected().unwrap();
            assert_eq!(question.mark(&key).verdict, Verdict::Correct, "{}", question.inputs());
            *keys.entry(key).or_default() += 1;
        }
        let mut keys = Vec::from_iter(keys);
        keys.sort_by(|a, b| b.1.cmp(&a.1).then(a.0.cmp(&b.0)));
        let fits =
            |key: &str| questions.iter().filter(|question| question.mark(key).share == 1.0).count();
        let (most, key) = keys.iter().take(6).map(|(key, _)| (fits(key), key)).max().unwrap();
        (most as f64 > MOST_WON * questions.len() as f64)
            .then(|| format!("{fields}: {key} fits {most}"))
    }));
}

#[test]
fn the_work_within_a_level_stays_within_a_factor_of_two() {
    let amounts = |question: &Question| -> Vec<u64> {
        let inputs = question.inputs();
        let string = |name: &str| Some(Vec::from_iter(inputs[name].as_str()?.chars()));
        let mut amounts: Vec<u64> =
            string("pattern").iter().map(|pattern| pattern.len() as u64).collect();
        if question.item.kind != "line-table" {
            amounts.extend(string("text").map(|text| text.len() as u64));
        }
        if ["comparisons", "passes", "trace"].contains(&question.item.kind) {
            let algorithm = Algorithm::ALL
                .into_iter()
                .find(|known| inputs["algorithm"] == known.name())
                .unwrap();
            let search = Search::new(
                &string("text").unwrap(),
                &string("pattern").unwrap(),
                algorithm.into(),
            );
            let counts = search.unwrap().run().counts;
            amounts.extend([counts.comparisons, counts.passes]);
        }
        amounts
    };
    assert_none(crate::parallel::map(recipes(), |fields| {
        let all: Vec<Vec<u64>> = class(&fields, 100).iter().map(amounts).collect();
        let range = |at: usize| {
            (all.iter().map(|of| of[at]).min().unwrap(), all.iter().map(|of| of[at]).max().unwrap())
        };
        let wide = (0..all[0].len()).map(range).find(|(least, most)| *most > 2 * least);
        wide.map(|range| format!("{fields}: {range:?}"))
    }));
}

#[test]
fn counting_upwards_earns_little_on_a_trace() {
    let tight = json!({"kind": "trace", "generate": {"length": 3, "text_length": 9}});
    for fields in recipes().into_iter().filter(|fields| fields["kind"] == "trace").chain([tight]) {
        let questions = class(&fields, 60);
        for last in 1..=25 {
            let earned: f64 =
                questions.iter().map(|question| question.mark(&joined(1..=last, " ")).share).sum();
            assert!(
                earned / questions.len() as f64 <= MOST_WON,
                "{fields}: 1 to {last} earns {earned}"
            );
        }
    }
}

#[test]
fn the_usual_mistakes_are_still_among_the_options() {
    for kind in ["table", "comparisons", "resume"] {
        let questions = class(&json!({"kind": kind, "generate": {}, "choices": 4}), 100);
        let has_mistake = |question: &&Question| {
            ["A", "B", "C", "D"].iter().any(|letter| question.mark(letter).mistake.is_some())
        };
        let count = questions.iter().filter(has_mistake).count();
        assert!(4 * count > questions.len(), "{kind}: {count}");
    }
}

#[test]
fn a_question_with_one_answer_for_everybody_is_refused() {
    for fields in [
        json!({"kind": "resume", "algorithm": "brute", "mismatch": 1, "generate": {}}),
        json!({"kind": "slide", "algorithm": "brute", "generate": {}}),
        json!({"kind": "substrings", "generate": {"length": 6}}),
    ] {
        for choices in [None, Some(4)] {
            let mut fields = fields.clone();
            fields["choices"] = json!(choices);
            assert!(set_of(vec![fields]).err().unwrap().contains("the same answer"));
        }
    }
}

/// A change to this snapshot changes the questions of sets that instructors have handed out.
#[test]
fn seeds_give_the_questions_that_generator_2_always_gave() {
    use sha2::{Digest, Sha256};
    let mut dice = Dice::new(&["golden"]);
    let mut lines = Vec::new();
    for (number, open) in recipes().into_iter().enumerate() {
        let (mut closed, mut constrained) = (open.clone(), open.clone());
        closed["choices"] = dice.within(2..=4).into();
        constrained["generate"] = json!({"length": [5, 9], "alphabet": "xyz"});
        let mut all = vec![open.clone(), closed];
        all.extend((number % 3 == 0).then_some(constrained));
        let mut given = set_of(vec![open.clone()]).unwrap().questions(None)[0].inputs();
        (given["kind"], given["choices"], given["base"]) =
            (open["kind"].clone(), 2.into(), open["base"].clone());
        all.extend((open["kind"] != "bug").then_some(given));
        let set = set_of(all).unwrap_or_else(|fault| panic!("{open}: {fault}"));
        let told = |question: Question| {
            let options = joined(question.options().iter().map(|option| &option.en), "|");
            format!("{} {options} {}\n", question.inputs(), question.expected().unwrap())
        };
        let papers = (0..6).flat_map(|student| set.questions(Some(&student.to_string())));
        lines.push(format!("{open} {:.16x}", Sha256::digest(papers.map(told).collect::<String>())));
    }
    insta::with_settings!({omit_expression => true, prepend_module_to_snapshot => false}, {
        insta::assert_snapshot!("golden-2", lines.join("\n"));
    });
}
