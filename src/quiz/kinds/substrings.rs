//! `substrings`: how many a string has.

use super::written_sum;
use crate::messages::{Prose, questions as say};
use crate::quiz::answer::Answer;
use crate::quiz::generate::{Dice, Recipe, Worth};
use crate::quiz::mistake::{Mistake, Slip};
use crate::quiz::problem::{Kind, Problem};
use crate::quiz::set::{Fields, QuestionText};
use crate::strings::Base;
use crate::strings::substrings::substrings_by_length;
use crate::text::quoted_whole;
use serde_json::{Value, json};

#[derive(Clone, Copy)]
pub struct Counting {
    empty: bool,
    distinct: bool,
}

impl Counting {
    fn of(self, text: &[char]) -> Answer {
        let count: usize = substrings_by_length(text, self.distinct).iter().sum();
        Answer::Integer(count as i64 + i64::from(self.empty))
    }
}

pub struct Substrings {
    text: Vec<char>,
    rule: Counting,
    answer: Answer,
}

impl Substrings {
    fn new(text: Vec<char>, rule: Counting) -> Self {
        Substrings { answer: rule.of(&text), text, rule }
    }
}

impl Kind for Substrings {
    const NAME: &'static str = "substrings";
    type Rules = Counting;

    fn rules(fields: &mut Fields, _: Base) -> Counting {
        Counting { empty: fields.or("empty", true), distinct: fields.or("distinct", false) }
    }

    fn given(fields: &mut Fields, rule: Counting, _: Base) -> Option<Self> {
        Some(Substrings::new(fields.required::<QuestionText>("text")?.0, rule))
    }

    fn generated(
        dice: &mut Dice,
        recipe: &Recipe,
        rule: Counting,
        _: Base,
    ) -> Option<(Self, Worth)> {
        let lengths = if rule.distinct { [3..=4, 5..=6, 7..=8] } else { [4..=7, 8..=12, 13..=20] };
        let text = recipe.pattern(dice, lengths);
        let repeats = (1..text.len()).any(|at| text[..at].contains(&text[at]));
        Some((Substrings::new(text, rule), Worth::of(true, repeats)))
    }
}

impl Problem for Substrings {
    fn inputs(&self) -> Value {
        json!({"text": String::from_iter(&self.text), "empty": self.rule.empty, "distinct": self.rule.distinct})
    }

    fn prompt(&self) -> Prose {
        say::count_substrings(quoted_whole(&self.text))
            .then(if self.rule.distinct { say::distinct() } else { say::by_place() })
            .then(if self.rule.empty { say::with_empty() } else { say::without_empty() })
    }

    fn hint(&self) -> Prose {
        say::hint_substrings()
    }

    fn answer(&self) -> &Answer {
        &self.answer
    }

    fn explain(&self, _: Option<&Answer>) -> Prose {
        say::by_length(written_sum(&substrings_by_length(&self.text, self.rule.distinct)))
            .then_some(self.rule.empty.then(|| say::plus_empty(self.answer.text())))
    }

    fn slips(&self) -> Vec<Slip> {
        let Counting { empty, distinct } = self.rule;
        vec![
            Slip::new(Mistake::EmptySubstring, Counting { empty: !empty, distinct }.of(&self.text)),
            Slip::new(
                Mistake::DistinctSubstrings,
                Counting { empty, distinct: !distinct }.of(&self.text),
            ),
        ]
    }
}
