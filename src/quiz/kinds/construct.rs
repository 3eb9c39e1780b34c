//! `construct`: any pattern that has a given table.

use super::{Unsolvable, table};
use crate::explain::demo::Demo;
use crate::explain::figure::{Cell, Figure, Mark, Row};
use crate::explain::tables;
use crate::messages::{Prose, answers, questions as say, sets};
use crate::quiz::answer::{Answer, first_difference, pattern};
use crate::quiz::mistake::table_title;
use crate::quiz::problem::{Problem, Shown};
use crate::strings::matching::Table;
use crate::strings::{Base, chars};
use crate::text::{joined, quoted};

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
    pub fn new(
        values: Vec<i64>,
        example: Option<Vec<char>>,
        table: Table,
        base: Base,
    ) -> Result<Self, Unsolvable> {
        if !(1..=MOST_ENTRIES).contains(&values.len()) {
            return Err(Unsolvable::new("values", sets::value_count(MOST_ENTRIES, values.len())));
        }
        let searched = || {
            let (mut pattern, mut budget) = (Vec::new(), SEARCH_BUDGET);
            extend(&mut pattern, &values, (table, base), &mut budget).then_some(pattern)
        };
        let pattern = example.or_else(searched).ok_or_else(|| {
            Unsolvable::no_answer("values", sets::no_such_table(table.name(), base.first()))
        })?;
        Ok(Construct { answer: Answer::Text(String::from_iter(pattern)), values, table, base })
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
/// candidates are the character after each border, and one that is none of those. The pattern
/// that it finds becomes an option in stored sets, so the order of the candidates must stay.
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

impl Problem for Construct {
    fn prompt(&self) -> Prose {
        say::construct(table_title(self.table), joined(&self.values, " "))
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
        // A generated pattern may hold blanks or commas of its own.
        if typed == self.answer.text() {
            return Some(self.answer.clone());
        }
        pattern(typed).filter(|text| text.chars().count() == self.values.len()).map(Answer::Text)
    }

    fn share(&self, given: &Answer) -> f64 {
        f64::from(self.first_wrong(&self.pattern(Some(given))).is_none())
    }

    fn trial(&self, given: &Answer) -> Option<Prose> {
        Some(self.explain(Some(given)))
    }

    fn explain(&self, given: Option<&Answer>) -> Prose {
        let (pattern, name) = (self.pattern(given), self.table.name());
        let Some(j) = self.first_wrong(&pattern) else {
            return say::constructed(quoted(&pattern), table_title(self.table));
        };
        let got = self.table.values(&pattern, self.base)[j];
        say::misconstructed(quoted(&pattern), name, self.base.position(j), got, self.values[j])
            .then(tables::derivation(&pattern, self.table, j, self.base))
    }

    fn figure(&self, stage: Shown<&Answer>) -> Figure {
        let count = self.values.len();
        let mut rows = vec![
            Row::positions("j", 0..count, self.base),
            Row::numbers(self.table.name(), &self.values),
        ];
        match stage {
            Shown::Asking(typed) => {
                let typed = chars(&pattern(typed).unwrap_or_default());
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
        assert!(Construct::new(vec![0, 1, 3], None, Table::Next, Base::One).is_err());
        assert!(Construct::new(vec![0, 1, 1], None, Table::Prefix, Base::One).is_err());
    }

    proptest! {
        #![proptest_config(seeded(150))]

        #[test]
        fn a_pattern_is_found_for_every_real_table(pattern in text(1..40)) {
            for table in Table::ALL {
                let values = table.values(&pattern, Base::One);
                let found = Construct::new(values.clone(), None, table, Base::One).ok().unwrap().pattern(None);
                prop_assert_eq!(table.values(&found, Base::One), values);
            }
        }
    }
}
