//! The four tables, built rightly and with each slip.

use crate::strings::Base;
use crate::strings::matching::Table;

/// The length of the longest border of each prefix.
pub fn borders(pattern: &[char]) -> Vec<usize> {
    let mut borders = vec![0; pattern.len()];
    for j in 1..pattern.len() {
        let mut length = borders[j - 1];
        while length > 0 && pattern[length] != pattern[j] {
            length = borders[length - 1];
        }
        borders[j] = length + usize::from(pattern[length] == pattern[j]);
    }
    borders
}

pub fn table(table: Table, pattern: &[char], base: Base) -> Vec<i64> {
    from_borders(table, pattern, &borders(pattern), base)
}

fn from_borders(table: Table, pattern: &[char], borders: &[usize], base: Base) -> Vec<i64> {
    let mut entries: Vec<i64> = Vec::with_capacity(pattern.len());
    for j in 0..pattern.len() {
        let next = j.checked_sub(1).map(|before| borders[before]);
        entries.push(match (table, next) {
            (Table::Prefix, _) => borders[j] as i64,
            (Table::Failure, _) => borders[j] as i64 - 1,
            (Table::Nextval, Some(k)) if pattern[k] == pattern[j] => entries[k],
            (Table::Next | Table::Nextval, _) => base.pointer(next),
        });
    }
    entries
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum BuildingSlip {
    Reset,
    ResetAndRetest,
    StepBackOne,
    NoOverlap,
    OneHop,
}

impl BuildingSlip {
    pub const ALL: [BuildingSlip; 5] = [
        BuildingSlip::Reset,
        BuildingSlip::ResetAndRetest,
        BuildingSlip::StepBackOne,
        BuildingSlip::NoOverlap,
        BuildingSlip::OneHop,
    ];

    /// The table as someone who always makes this slip would write it.
    pub fn table(self, asked: Table, pattern: &[char], base: Base) -> Vec<i64> {
        if self == BuildingSlip::OneHop && asked == Table::Nextval {
            let next = table(Table::Next, pattern, base);
            let hop = |(j, &entry): (usize, &i64)| match base.offset(entry) {
                Some(k) if pattern[k] == pattern[j] => next[k],
                _ => entry,
            };
            return next.iter().enumerate().map(hop).collect();
        }
        from_borders(asked, pattern, &self.borders(pattern), base)
    }

    fn borders(self, pattern: &[char]) -> Vec<usize> {
        let right = borders(pattern);
        let mut slipped = vec![0; pattern.len()];
        for j in 1..pattern.len() {
            let last = slipped[j - 1];
            let extended = |k: usize| (pattern[k] == pattern[j]).then_some(k + 1);
            let shorter = |&k: &usize| k.checked_sub(1).map(|end| right[end]);
            let border = match self {
                BuildingSlip::Reset => extended(last),
                BuildingSlip::ResetAndRetest => extended(last).or(extended(0)),
                BuildingSlip::StepBackOne => (0..=last).rev().find_map(extended),
                BuildingSlip::NoOverlap => {
                    std::iter::successors(Some(right[j]), shorter).find(|k| 2 * k <= j + 1)
                }
                BuildingSlip::OneHop => Some(right[j]),
            };
            slipped[j] = border.unwrap_or(0);
        }
        slipped
    }
}
