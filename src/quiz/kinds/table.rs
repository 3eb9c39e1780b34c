//! `table`: next, nextval, prefix or failure of a pattern.

use crate::explain::demo::Demo;
use crate::explain::figure::{Cell, Figure, Mark, Row};
use crate::explain::tables;
use crate::messages::{Prose, questions as say};
use crate::quiz::answer::{Answer, entries_so_far, first_difference, table_entries};
use crate::quiz::mistake::{Instead, Mistake, Slip, table_title};
use crate::quiz::problem::{Problem, Shown};
use crate::strings::Base;
use crate::strings::faulty::tables::TableSlip;
use crate::strings::matching::{Method, Table};
use crate::text::quoted_whole;

const BUILDING_SLIPS: [(Mistake, TableSlip); 5] = [
    (Mistake::ResetToStart, TableSlip::Reset { retest: false }),
    (Mistake::ResetToStart, TableSlip::Reset { retest: true }),
    (Mistake::StepBackOne, TableSlip::StepBackOne),
    (Mistake::NoOverlap, TableSlip::NoOverlap),
    (Mistake::NextvalOneHop, TableSlip::OneHop),
];

pub struct TableQuestion {
    pattern: Vec<char>,
    table: Table,
    base: Base,
    answer: Answer,
}

impl TableQuestion {
    pub fn new(pattern: Vec<char>, table: Table, base: Base) -> Self {
        TableQuestion {
            answer: Answer::Entries(table.values(&pattern, base)),
            pattern,
            table,
            base,
        }
    }

    fn first_wrong(&self, given: Option<&Answer>) -> Option<usize> {
        first_difference(self.answer.numbers(), given?.numbers())
    }

    /// The entry to derive: the first wrong one, or else the largest.
    fn telling_entry(&self, given: Option<&Answer>) -> usize {
        let entries = self.answer.numbers();
        self.first_wrong(given).or((0..entries.len()).max_by_key(|&j| entries[j])).unwrap_or(0)
    }
}

/// Which table is meant, told by its first entry.
pub(super) fn convention(table: Table, base: Base) -> Prose {
    match table {
        Table::Prefix => say::prefix_table(),
        Table::Failure => say::failure_table(),
        _ => say::pointer_table(base.first(), table.name(), base.pointer(None)),
    }
}

pub(super) fn demo(pattern: &[char], table: Table, entry: usize) -> Demo {
    let method = match table {
        Table::Next => Some(Method::Next),
        Table::Nextval => Some(Method::NextvalFromNext),
        _ => None,
    };
    Demo::Table { pattern: pattern.to_vec(), method, entry }
}

/// The entries typed so far, with gaps for the rest.
pub(super) fn typed_row(typed: &str, count: usize) -> Row {
    let entries = table_entries(typed, count).or_else(|| entries_so_far(typed)).unwrap_or_default();
    let cell =
        |j: usize| entries.get(j).map_or_else(Cell::gap, |entry| Cell::text(entry, Mark::Pointer));
    Row::new(say::yours(), 0, (0..count.max(entries.len().min(count + 3))).map(cell))
}

/// The learner's entries, and a tick or a cross under each.
pub(super) fn marked_rows(label: Prose, given: &[i64], expected: &[i64]) -> [Row; 2] {
    let right = || given.iter().zip(expected).map(|(given, expected)| given == expected);
    let tick =
        |right| if right { Cell::text('✓', Mark::Right) } else { Cell::text('✗', Mark::Wrong) };
    [Row::numbers(label, given), Row::new("", 0, right().map(tick))]
}

impl Problem for TableQuestion {
    fn prompt(&self) -> Prose {
        say::give_table(table_title(self.table), quoted_whole(&self.pattern))
            .then(convention(self.table, self.base))
    }

    fn hint(&self) -> Prose {
        match self.table {
            Table::Next => say::hint_next(self.base.first()),
            Table::Nextval => say::hint_nextval(),
            _ => say::hint_prefix(),
        }
    }

    fn answer(&self) -> &Answer {
        &self.answer
    }

    fn explain(&self, given: Option<&Answer>) -> Prose {
        let lead = self.first_wrong(given).map(|j| say::first_wrong(self.base.position(j)));
        let derivation =
            tables::derivation(&self.pattern, self.table, self.telling_entry(given), self.base);
        lead.unwrap_or_default().then(derivation)
    }

    fn figure(&self, stage: Shown<&Answer>) -> Figure {
        let mut figure = tables::figure(&self.pattern, &[], self.base);
        match stage {
            Shown::Asking(typed) => figure.rows.push(typed_row(typed, self.pattern.len())),
            Shown::Marked(given) => {
                let marked = |given: &Answer| {
                    marked_rows(say::yours(), given.numbers(), self.answer.numbers())
                };
                figure.rows.extend(given.into_iter().flat_map(marked));
                let mut right = Row::numbers(self.table.name(), self.answer.numbers());
                if let Some(j) = self.first_wrong(given) {
                    right = right.marked_at(j, Mark::Focus);
                }
                figure.rows.push(right);
            }
        }
        figure
    }

    fn demo(&self, given: Option<&Answer>) -> Option<Demo> {
        Some(demo(&self.pattern, self.table, self.first_wrong(given).unwrap_or(0)))
    }

    fn slips(&self) -> Vec<Slip> {
        let (asked, pattern) = (self.table, &self.pattern[..]);
        let shifted = Answer::Entries(asked.values(pattern, self.base.other()));
        let mut slips = vec![Slip::new(Mistake::OtherBase, shifted)];
        for base in [self.base, self.base.other()] {
            for computed in Table::ALL.into_iter().filter(|&table| table != asked) {
                let (answer, instead) =
                    (computed.values(pattern, base), Instead::Table { computed, base, asked });
                slips.push(Slip {
                    mistake: Mistake::OtherTable,
                    answer: Answer::Entries(answer),
                    instead,
                });
            }
        }
        let built = |(mistake, slip): (Mistake, TableSlip)| {
            Slip::new(mistake, Answer::Entries(slip.values(asked, pattern, self.base)))
        };
        slips.extend(BUILDING_SLIPS.map(built));
        if (asked, self.base) == (Table::Next, Base::One) {
            let lengths = self.answer.numbers().iter().map(|entry| (entry - 1).max(0));
            slips.push(Slip::new(Mistake::MissingPlusOne, Answer::Entries(lengths.collect())));
        }
        slips
    }

    fn misshapen(&self, typed: &str) -> Option<Slip> {
        let entries = table_entries(typed, self.pattern.len() + 1)?;
        Some(Slip::new(Mistake::ExtraEntry, Answer::Entries(entries)))
    }
}
