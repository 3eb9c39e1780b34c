//! `substrings`: how many a string has.

use super::written_sum;
use crate::messages::{Prose, questions as say};
use crate::quiz::answer::Answer;
use crate::quiz::mistake::{Instead, Mistake, Slip};
use crate::quiz::problem::Problem;
use crate::quiz::spec::Counting;
use crate::strings::substrings::substrings_by_length;
use crate::text::quoted_whole;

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
    pub fn new(text: Vec<char>, rule: Counting) -> Self {
        Substrings { answer: rule.of(&text), text, rule }
    }
}

impl Problem for Substrings {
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
        let other_rule = |mistake, rule: Counting, is_surplus| Slip {
            mistake,
            answer: rule.of(&self.text),
            instead: Instead::Surplus(is_surplus),
        };
        let without_blanks: Vec<char> = self.text.iter().copied().filter(|&ch| ch != ' ').collect();
        let mut slips = vec![
            other_rule(Mistake::EmptySubstring, Counting { empty: !empty, distinct }, !empty),
            other_rule(
                Mistake::DistinctSubstrings,
                Counting { empty, distinct: !distinct },
                distinct,
            ),
            Slip::new(Mistake::IgnoredBlanks, self.rule.of(&without_blanks)),
        ];
        let choices =
            u32::try_from(self.text.len()).ok().and_then(|length| 2_i64.checked_pow(length));
        slips.extend(
            choices.map(|all| {
                Slip::new(Mistake::Subsequences, Answer::Integer(all - i64::from(!empty)))
            }),
        );
        slips
    }
}
