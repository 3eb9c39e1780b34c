//! `construct`: any pattern that has a given table.

use super::table;
use crate::explain::demo::Demo;
use crate::explain::figure::{Cell, Figure, Mark, Row};
use crate::explain::tables;
use crate::messages::{Prose, answers, questions as say, sets};
use crate::quiz::answer::{Answer, first_difference, string};
use crate::quiz::generate::{Dice, Recipe, Worth};
use crate::quiz::problem::{Kind, Problem, Shown, Stage};
use crate::quiz::set::Fields;
use crate::strings::matching::Table;
use crate::strings::{Base, chars};
use crate::text::{joined, quoted};
use serde_json::{Value, json};

const MOST_ENTRIES: usize = 1_000;
/// Tables are built this many times at most in the search for a pattern.
const SEARCH_BUDGET: usize = 20_000;

pub struct Construct {
    values: Vec<i64>,
    table: Table,
    base: Base,
    /// One of the right patterns.
    answer: Answer,
}

impl Construct {
    fn new(values: Vec<i64>, table: Table, base: Base) -> Option<Self> {
        let (mut pattern, mut budget) = (Vec::new(), SEARCH_BUDGET);
        extend(&mut pattern, &values, (table, base), &mut budget).then_some(())?;
        Some(Construct { answer: Answer::Text(String::from_iter(pattern)), values, table, base })
    }

    fn pattern(&self, given: Option<&Answer>) -> Vec<char> {
        match given.unwrap_or(&self.answer) {
            Answer::Text(text) => chars(text),
            _ => Vec::new(),
        }
    }

    fn first_wrong(&self, pattern: &[char]) -> Option<usize> {
        first_difference(&self.values, &self.table.values(pattern, self.base))
    }
}

/// Completes a pattern by backtracking. A character matters only by which border it extends, so the
/// candidates are the character after each border, and one that is none of those.
fn extend(
    pattern: &mut Vec<char>,
    values: &[i64],
    rule: (Table, Base),
    budget: &mut usize,
) -> bool {
    if pattern.len() == values.len() {
        return true;
    }
    let borders = Table::Prefix.values(pattern, Base::Zero);
    let shorter = |&length: &usize| length.checked_sub(1).map(|end| borders[end] as usize);
    let mut candidates: Vec<char> = Vec::new();
    for border in std::iter::successors(shorter(&pattern.len()), shorter) {
        if !candidates.contains(&pattern[border]) {
            candidates.push(pattern[border]);
        }
    }
    candidates.extend(('a'..='z').find(|letter| !candidates.contains(letter)));
    for candidate in candidates {
        let Some(left) = budget.checked_sub(1) else { return false };
        *budget = left;
        pattern.push(candidate);
        if values.starts_with(&rule.0.values(pattern, rule.1))
            && extend(pattern, values, rule, budget)
        {
            return true;
        }
        pattern.pop();
    }
    false
}

impl Kind for Construct {
    const NAME: &'static str = "construct";
    type Rules = Table;

    fn rules(fields: &mut Fields, _: Base) -> Table {
        fields.or("table", Table::Next)
    }

    fn given(fields: &mut Fields, table: Table, base: Base) -> Option<Self> {
        let values: Vec<i64> = fields.required("values")?;
        let built = match values.len() {
            1..=MOST_ENTRIES => Construct::new(values, table, base)
                .ok_or_else(|| sets::no_answer(sets::no_such_table(table.name(), base.first()))),
            count => Err(sets::value_count(MOST_ENTRIES, count)),
        };
        fields.check("values", built)
    }

    fn generated(
        dice: &mut Dice,
        recipe: &Recipe,
        table: Table,
        base: Base,
    ) -> Option<(Self, Worth)> {
        let pattern = recipe.pattern(dice, [4..=5, 6..=7, 8..=10]);
        let (values, worth) =
            (table.values(&pattern, base), table::worth(&pattern, table, recipe.level));
        Some((
            Construct { values, table, base, answer: Answer::Text(String::from_iter(pattern)) },
            worth,
        ))
    }
}

impl Problem for Construct {
    fn inputs(&self) -> Value {
        json!({"table": self.table.name(), "values": self.values})
    }

    fn prompt(&self) -> Prose {
        say::construct(self.table.name(), joined(&self.values, " "))
            .then(table::convention(self.table, self.base))
    }

    fn hint(&self) -> Prose {
        say::hint_construct()
    }

    fn answer(&self) -> &Answer {
        &self.answer
    }

    fn form(&self) -> Prose {
        answers::form_pattern(self.values.len())
    }

    fn read(&self, typed: &str) -> Option<Answer> {
        let text = string(typed, &self.answer.text());
        let spaced = text.replace([' ', ','], "");
        let unlabelled =
            text.split_once('=').map(|(_, pattern)| pattern.trim().to_owned()).unwrap_or_default();
        [text, spaced, unlabelled]
            .into_iter()
            .find(|text| text.chars().count() == self.values.len())
            .map(Answer::Text)
    }

    fn has_many_answers(&self) -> bool {
        true
    }

    fn share(&self, given: &Answer) -> f64 {
        f64::from(self.first_wrong(&self.pattern(Some(given))).is_none())
    }

    fn decoy(&self, dice: &mut Dice) -> Option<Answer> {
        let mut pattern = self.pattern(None);
        for _ in 0..dice.within(1..=2) {
            let (at, letter) =
                (dice.below(pattern.len()), dice.pick(&[&pattern[..], &['a', 'b', 'c']].concat()));
            pattern[at] = letter;
        }
        Some(Answer::Text(String::from_iter(pattern)))
    }

    fn explain(&self, given: Option<&Answer>) -> Prose {
        let (pattern, name) = (self.pattern(given), self.table.name());
        let Some(j) = self.first_wrong(&pattern) else {
            return say::constructed(quoted(&pattern), name);
        };
        let got = self.table.values(&pattern, self.base)[j];
        say::misconstructed(quoted(&pattern), name, self.base.position(j), got, self.values[j])
            .then(tables::derivation(&pattern, self.table, j, self.base))
    }

    fn figure(&self, stage: Stage) -> Figure {
        let count = self.values.len();
        let mut rows = vec![
            Row::positions("j", 0..count, self.base),
            Row::numbers(self.table.name(), &self.values),
        ];
        match stage {
            Shown::Asking(typed) => {
                let typed = chars(&string(typed, ""));
                let cell = |j: usize| {
                    typed.get(j).map_or_else(Cell::gap, |&ch| Cell::char(ch, Mark::Pointer))
                };
                rows.push(Row::new("T", 0, (0..count).map(cell)));
            }
            Shown::Marked(given) => {
                let pattern = self.pattern(given);
                let got = self.table.values(&pattern, self.base);
                rows.push(Row::chars("T", &pattern));
                rows.extend(table::marked_rows(say::its_table(), &got, &self.values));
            }
        }
        rows.into()
    }

    fn demo(&self, given: Option<&Answer>) -> Option<Demo> {
        let pattern = self.pattern(given);
        Some(table::demo(&pattern, self.table, self.first_wrong(&pattern).unwrap_or(0)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::strings::testing::{seeded, text};
    use proptest::prelude::*;

    #[test]
    fn an_impossible_table_has_no_pattern() {
        assert!(Construct::new(vec![0, 1, 3], Table::Next, Base::One).is_none());
        assert!(Construct::new(vec![0, 1, 1], Table::Prefix, Base::One).is_none());
    }

    proptest! {
        #![proptest_config(seeded(150))]

        #[test]
        fn a_pattern_is_found_for_every_real_table(pattern in text(1..40)) {
            for table in Table::ALL {
                let values = table.values(&pattern, Base::One);
                let found = Construct::new(values.clone(), table, Base::One).unwrap().pattern(None);
                prop_assert_eq!(table.values(&found, Base::One), values);
            }
        }
    }
}
