use super::builder::{Construction, Method};
use crate::strings::Base;

/// One of the four tables that books print for a pattern.
///
/// A *border* is a proper prefix that is also a suffix; the two may overlap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Table {
    /// Where the pattern pointer goes after a mismatch: just after the longest border of the
    /// characters before it.
    Next,
    /// `Next`, skipping each place that holds the character which has just failed.
    Nextval,
    /// The length of the longest border of each prefix. The same in both bases.
    Prefix,
    /// `Prefix` less one. The same in both bases.
    Failure,
}

impl Table {
    pub(crate) const ALL: [Table; 4] = [Table::Next, Table::Nextval, Table::Prefix, Table::Failure];

    /// The name used in commands and exercise sets.
    pub fn name(self) -> &'static str {
        match self {
            Table::Next => "next",
            Table::Nextval => "nextval",
            Table::Prefix => "prefix",
            Table::Failure => "failure",
        }
    }

    /// One entry for each character of the pattern.
    ///
    /// ```
    /// use strtutor::{Base, Table};
    /// let pattern: Vec<char> = "abcabaa".chars().collect();
    /// assert_eq!(Table::Next.values(&pattern, Base::One), [0, 1, 1, 1, 2, 3, 2]);
    /// assert_eq!(Table::Nextval.values(&pattern, Base::Zero), [-1, 0, 0, -1, 0, 2, 1]);
    /// ```
    pub fn values(self, pattern: &[char], base: Base) -> Vec<i64> {
        let pointers = |table: Construction, base: Base, skip: usize| {
            table.entries.into_iter().skip(skip).map(|entry| base.pointer(entry)).collect()
        };
        match self {
            Table::Next => pointers(Construction::new(pattern, Method::Next), base, 0),
            Table::Nextval => pointers(Construction::new(pattern, Method::NextvalOnePass), base, 0),
            // As an offset, next[j+1] is the length of the border that ends at j.
            Table::Prefix => pointers(Construction::next_through_end(pattern), Base::Zero, 1),
            Table::Failure => Table::Prefix.values(pattern, base).iter().map(|n| n - 1).collect(),
        }
    }
}

/// The length of the longest proper prefix that is also a suffix.
pub fn longest_border(text: &[char]) -> usize {
    Construction::next_through_end(text).entries.last().copied().flatten().unwrap_or(0)
}
