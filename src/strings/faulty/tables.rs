//! The slips that people make while building a table.

use crate::strings::Base;
use crate::strings::matching::Table;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TableSlip {
    /// Drops the whole border on a mismatch, with or without testing the first character again.
    Reset {
        retest: bool,
    },
    StepBackOne,
    NoOverlap,
    /// Copies next\[next\[j\]\] where nextval\[next\[j\]\] is due.
    OneHop,
}

impl TableSlip {
    /// The table as someone who always makes this slip would write it.
    pub fn values(self, table: Table, pattern: &[char], base: Base) -> Vec<i64> {
        let borders = self.borders(pattern);
        let next = |j: usize| j.checked_sub(1).map(|before| borders[before]);
        let mut nextval: Vec<Option<usize>> = Vec::with_capacity(pattern.len());
        let entry = |j: usize| match table {
            Table::Prefix => borders[j] as i64,
            Table::Failure => borders[j] as i64 - 1,
            Table::Next => base.pointer(next(j)),
            Table::Nextval => {
                nextval.push(match next(j) {
                    Some(k) if pattern[k] == pattern[j] && self == TableSlip::OneHop => next(k),
                    Some(k) if pattern[k] == pattern[j] => nextval[k],
                    entry => entry,
                });
                base.pointer(nextval[j])
            }
        };
        (0..pattern.len()).map(entry).collect()
    }

    fn borders(self, pattern: &[char]) -> Vec<usize> {
        let right = Table::Prefix.values(pattern, Base::Zero);
        let mut borders = Vec::with_capacity(pattern.len());
        for (j, &ch) in pattern.iter().enumerate() {
            let Some(&last) = borders.last() else {
                borders.push(0);
                continue;
            };
            let extended = |k: usize| (pattern[k] == ch).then_some(k + 1);
            let border = match self {
                TableSlip::Reset { retest } => extended(last).or(extended(0).filter(|_| retest)),
                TableSlip::StepBackOne => (0..=last).rev().find_map(extended),
                TableSlip::OneHop => Some(right[j] as usize),
                TableSlip::NoOverlap => {
                    let shorter = |&k: &usize| k.checked_sub(1).map(|end| right[end] as usize);
                    std::iter::successors(Some(right[j] as usize), shorter).find(|k| 2 * k <= j + 1)
                }
            };
            borders.push(border.unwrap_or(0));
        }
        borders
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::strings::chars;

    #[test]
    fn each_slip_gives_the_table_worked_out_on_paper() {
        let cases: [(_, _, _, &[i64]); 5] = [
            (TableSlip::Reset { retest: false }, Table::Prefix, "aabaaab", &[0, 1, 0, 1, 2, 0, 0]),
            (TableSlip::Reset { retest: true }, Table::Prefix, "aabaaab", &[0, 1, 0, 1, 2, 1, 0]),
            (TableSlip::StepBackOne, Table::Prefix, "abcabb", &[0, 0, 0, 1, 2, 2]),
            (TableSlip::NoOverlap, Table::Next, "abababc", &[0, 1, 1, 2, 3, 2, 3]),
            (TableSlip::OneHop, Table::Nextval, "aaab", &[0, 0, 1, 3]),
        ];
        for (slip, table, pattern, expected) in cases {
            assert_eq!(slip.values(table, &chars(pattern), Base::One), expected, "{slip:?}");
        }
    }
}
