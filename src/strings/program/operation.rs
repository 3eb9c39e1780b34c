//! The operations of the string type, and their signatures.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    StrAssign,
    StrCopy,
    StrEmpty,
    StrLength,
    StrCompare,
    Concat,
    SubString,
    Index,
    Replace,
    StrInsert,
    StrDelete,
    ClearString,
    DestroyString,
    GetChar,
    SetChar,
    Reverse,
    /// Closes the heap's holes. Not one of the book's operations.
    Compact,
}

/// A wrong idea of what an operation does, which a program can be run with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Misreading {
    LongerIsGreater,
    ReplaceOnce,
}

use Operation::*;

impl Operation {
    #[rustfmt::skip]
    pub const ALL: [Operation; 17] = [
        StrAssign, StrCopy, StrEmpty, StrLength, StrCompare, Concat, SubString, Index, Replace,
        StrInsert, StrDelete, ClearString, DestroyString, GetChar, SetChar, Reverse, Compact,
    ];

    pub fn name(self) -> String {
        format!("{self:?}")
    }

    pub fn named(name: &str) -> Option<Operation> {
        Operation::ALL.into_iter().find(|operation| operation.name().eq_ignore_ascii_case(name))
    }

    /// The operands, without a result argument. The last of Index's may be left out.
    pub fn parameters(self) -> &'static [&'static str] {
        match self {
            StrAssign => &["chars"],
            StrCopy | StrEmpty | StrLength | ClearString | DestroyString | Reverse => &["S"],
            StrCompare | Concat => &["S", "T"],
            SubString | StrDelete => &["S", "pos", "len"],
            Index => &["S", "T", "pos"],
            Replace => &["S", "T", "V"],
            StrInsert => &["S", "pos", "T"],
            GetChar => &["S", "pos"],
            SetChar => &["S", "pos", "c"],
            Compact => &[],
        }
    }

    pub fn signature(self) -> String {
        let parameters = self.parameters().join(", ");
        match self {
            StrAssign | StrCopy => format!("{self:?}(T, {parameters})"),
            Index => "Index(S, T[, pos])".into(),
            _ => format!("{self:?}({parameters})"),
        }
    }

    pub fn accepts(self, operands: usize) -> bool {
        operands == self.parameters().len() || (self == Index && operands == 2)
    }

    /// Whether the book writes it with a result argument first, as in `Concat(&T, S1, S2)`.
    pub fn has_result_form(self) -> bool {
        matches!(self, StrAssign | StrCopy | Concat | SubString)
    }

    /// Whether, as a statement, it changes the variable that is its first operand.
    pub fn changes_operand(self) -> bool {
        matches!(
            self,
            Replace | StrInsert | StrDelete | ClearString | DestroyString | SetChar | Reverse
        )
    }
}
