//! The preconditions on positions and lengths, in the learner's base.

use super::error::{Bound, Fault};
use super::operation::Operation;
use crate::strings::Base;

/// The bounds for one operation on a string of some length. Each check gives back offsets.
#[derive(Clone, Copy)]
pub struct Bounds {
    pub operation: Operation,
    pub base: Base,
    pub length: usize,
}

impl Bounds {
    /// The position of a character.
    pub fn character(self, pos: i64) -> Result<usize, Fault> {
        self.position(pos, self.n() - 1, ["n-1", "n"])
    }

    /// A position to insert before, which may be just past the end.
    pub fn gap(self, pos: i64) -> Result<usize, Fault> {
        self.position(pos, self.n(), ["n", "n+1"])
    }

    pub fn substring(self, pos: i64, len: i64) -> Result<(usize, usize), Fault> {
        let offset = self.character(pos)?;
        let formula = self.by_base(["n-pos", "n-pos+1"]);
        Ok((offset, self.check("len", len, 0, self.n() - offset as i64, formula)?))
    }

    pub fn deletion(self, pos: i64, len: i64) -> Result<(usize, usize), Fault> {
        let count = self.check("len", len, 0, self.n(), "n")?;
        Ok((self.position(pos, self.n() - len, ["n-len", "n-len+1"])?, count))
    }

    fn n(self) -> i64 {
        self.length as i64
    }

    fn by_base(self, [zero, one]: [&'static str; 2]) -> &'static str {
        if self.base == Base::Zero { zero } else { one }
    }

    fn position(self, pos: i64, last: i64, formulas: [&'static str; 2]) -> Result<usize, Fault> {
        let first = self.base.first();
        self.check("pos", pos, first, last + first, self.by_base(formulas))
    }

    fn check(
        self,
        parameter: &'static str,
        given: i64,
        least: i64,
        most: i64,
        formula: &'static str,
    ) -> Result<usize, Fault> {
        if (least..=most).contains(&given) {
            return Ok((given - least) as usize);
        }
        let Bounds { operation, length, .. } = self;
        Err(Fault::OutOfBounds(Bound { operation, parameter, formula, least, most, given, length }))
    }
}
