use super::operation::Operation;
use crate::strings::storage::NoRoom;

/// A place in a program's text, in characters. Lines and columns count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Location {
    pub line: usize,
    pub column: usize,
    pub offset: usize,
}

impl Location {
    pub const START: Location = Location { line: 1, column: 1, offset: 0 };
}

/// Why a program stopped. Its `Display` text names the place and the cause, in English.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ProgramError {
    pub(crate) at: Location,
    pub(crate) fault: Fault,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    String,
    Integer,
    Boolean,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Expected {
    Value,
    CommaOrBracket,
    ClosingBracket,
    EndOfStatement,
    Variable,
}

/// A precondition on one argument, with the numbers it had.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bound {
    pub operation: Operation,
    pub parameter: &'static str,
    /// The upper bound as the book writes it, such as `n-pos+1`.
    pub formula: &'static str,
    pub least: i64,
    pub most: i64,
    pub given: i64,
    /// n, the length of the string.
    pub length: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fault {
    EmptyProgram,
    UnclosedQuote,
    StrayCharacter(char),
    Expected(Expected),
    UnknownOperation(String),
    ArgumentCount { operation: Operation, given: usize },
    TooDeep,
    NumberTooBig,
    UnknownVariable(String),
    Destroyed(String),
    ArgumentType { operation: Operation, index: usize, wanted: Type, given: Type },
    Arithmetic(Type),
    OutOfBounds(Bound),
    EmptyPattern(Operation),
    NotOneCharacter(usize),
    NoRoom(NoRoom),
    TooMuchMemory,
    TooMuchWork,
    LayoutSize { size: usize, most: usize },
}

impl Fault {
    pub fn at(self, at: Location) -> ProgramError {
        ProgramError { at, fault: self }
    }
}

impl From<NoRoom> for Fault {
    fn from(no_room: NoRoom) -> Self {
        Fault::NoRoom(no_room)
    }
}
