//! The program language: statements over the operations of the string type, run on any layout.

mod bounds;
mod error;
mod lexer;
mod machine;
pub mod minimal;
mod operands;
mod operation;
mod parser;
#[cfg(test)]
mod tests;

pub use error::{Expected, Fault, Location, ProgramError, Type};
pub use lexer::{closing_quote, is_curly_quote, is_invisible, narrow};
pub use machine::{Call, Machine, Value};
pub use operation::{Misreading, Operation};
pub use parser::{Program, Statement};

use super::storage::{Chain, Fixed, Heap, Joining, LengthRule, Overflow, Storage};
use super::{Base, limits};

/// The structure that holds a program's strings.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Layout {
    /// An array for each string. A result that is too long is truncated.
    Fixed {
        /// Characters in an array, from 1 to 1,000,000.
        capacity: usize,
    },
    /// Blocks in one region, which grows as needed.
    Heap,
    /// A chain of nodes for each string.
    Chunk {
        /// Characters in a node, from 1 to 1,000.
        size: usize,
    },
}

/// What a program comes to.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Evaluation {
    /// The value of the last statement.
    pub value: Value,
    /// Whether any string was truncated on the way.
    pub truncated: bool,
    pub(crate) work: usize,
}

/// Runs a program: statements separated by `;` or line ends.
///
/// ```
/// use strtutor::{Base, Layout, Value, evaluate};
/// let result = evaluate("s = 'BEI'; Concat(s, 'JING26')", Layout::Fixed { capacity: 8 }, Base::One)?;
/// assert_eq!(result.value, Value::String("BEIJING2".into()));
/// assert!(result.truncated);
/// # Ok::<(), strtutor::ProgramError>(())
/// ```
pub fn evaluate(source: &str, layout: Layout, base: Base) -> Result<Evaluation, ProgramError> {
    Program::parse(source)?.run(layout, base, &mut |_| {})
}

impl Program {
    /// Runs the program, and shows `watch` each call as it returns.
    pub fn run(
        &self,
        layout: Layout,
        base: Base,
        watch: &mut dyn FnMut(Call),
    ) -> Result<Evaluation, ProgramError> {
        let checked = |size: usize, most: usize| match size {
            1.. if size <= most => Ok(size),
            _ => Err(Fault::LayoutSize { size, most }.at(Location::START)),
        };
        match layout {
            Layout::Fixed { capacity } => {
                let capacity = checked(capacity, limits::CAPACITY)?;
                let store = Fixed::new(capacity, LengthRule::suiting(base), Overflow::Truncate);
                self.run_on(store, base, watch)
            }
            Layout::Heap => self.run_on(Heap::default(), base, watch),
            Layout::Chunk { size } => {
                self.run_on(Chain::new(checked(size, limits::CHUNK)?, Joining::Repack), base, watch)
            }
        }
    }

    fn run_on(
        &self,
        store: impl Storage,
        base: Base,
        watch: &mut dyn FnMut(Call),
    ) -> Result<Evaluation, ProgramError> {
        let mut machine = Machine::new(store, base);
        machine.misreading = self.misreading;
        let mut last = None;
        for statement in &self.statements {
            last = Some(machine.execute(statement, watch)?);
        }
        let value = last.ok_or(Fault::EmptyProgram.at(Location::START))?;
        Ok(Evaluation { value, truncated: machine.store.truncations() > 0, work: machine.work })
    }
}
