/// Where positions start counting.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Base {
    /// Positions count from 0, and "not found" is -1.
    Zero,
    /// Positions count from 1, and "not found" is 0.
    #[default]
    One,
}

impl Base {
    /// The position of the first character.
    pub fn first(self) -> i64 {
        match self {
            Base::Zero => 0,
            Base::One => 1,
        }
    }

    /// The position of the character at an offset from the start.
    pub fn position(self, offset: usize) -> i64 {
        i64::try_from(offset).unwrap_or(i64::MAX).saturating_add(self.first())
    }

    /// The offset of a position, or `None` if it lies before the first character.
    pub fn offset(self, position: i64) -> Option<usize> {
        usize::try_from(position.checked_sub(self.first())?).ok()
    }

    /// As [`Base::position`], where `None` is the place before the first character. That place is
    /// both "not found" and the first entry of `next`.
    pub fn pointer(self, offset: Option<usize>) -> i64 {
        offset.map_or(self.first() - 1, |offset| self.position(offset))
    }

    pub(crate) fn from_first(first: i64) -> Option<Base> {
        [Base::Zero, Base::One].into_iter().find(|base| base.first() == first)
    }

    pub(crate) fn other(self) -> Base {
        match self {
            Base::Zero => Base::One,
            Base::One => Base::Zero,
        }
    }
}
