//! The values that a call is given, and the checks on their types.

use super::error::{Fault, Type};
use super::operation::Operation;
use crate::strings::storage::Id;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operand {
    String(Id),
    Integer(i64),
    Boolean(bool),
}

impl Operand {
    pub fn type_of(self) -> Type {
        match self {
            Operand::String(_) => Type::String,
            Operand::Integer(_) => Type::Integer,
            Operand::Boolean(_) => Type::Boolean,
        }
    }
}

pub struct Operands<'a> {
    pub operation: Operation,
    pub values: &'a [Operand],
}

impl Operands<'_> {
    fn wrong(&self, index: usize, wanted: Type) -> Fault {
        Fault::ArgumentType {
            operation: self.operation,
            index,
            wanted,
            given: self.values[index].type_of(),
        }
    }

    pub fn string(&self, index: usize) -> Result<Id, Fault> {
        match self.values[index] {
            Operand::String(id) => Ok(id),
            _ => Err(self.wrong(index, Type::String)),
        }
    }

    pub fn integer(&self, index: usize) -> Result<i64, Fault> {
        match self.values[index] {
            Operand::Integer(number) => Ok(number),
            _ => Err(self.wrong(index, Type::Integer)),
        }
    }
}
