//! Index, Replace, StrInsert and StrDelete, built from the minimal subset. The listing that is shown
//! is the one that runs: its statements go through the machine.

use super::{Call, Machine, Operation, Program, Value};
use crate::strings::Base;
use crate::strings::storage::Heap;

/// Every step is kept, so the strings have to be short.
pub const LONGEST_OPERAND: usize = 200;

const VARIABLES: [&str; 12] =
    ["S", "T", "V", "pos", "len", "n", "m", "i", "sub", "head", "rest", "R"];

/// `@` is the first position, and `~` is what turns a count of characters into the last position.
/// A line ends with the line to go to if its test fails, and the line to go to otherwise.
type Listing = &'static [(&'static str, usize, usize)];

const INDEX: Listing = &[
    ("n = StrLength(S); m = StrLength(T); i = pos", 1, 1),
    ("while (i + m - 1 <= n~)", 5, 2),
    ("  sub = SubString(S, i, m)", 3, 3),
    ("  if (StrCompare(sub, T) == 0) return i", 4, END),
    ("  i = i + 1", 1, 1),
    ("return !", END, END),
];
const REPLACE: Listing = &[
    ("n = StrLength(S); m = StrLength(T); i = @; R = ''", 1, 1),
    ("while (i <= n~)", 6, 2),
    ("  if (i + m - 1 <= n~ && StrCompare(SubString(S, i, m), T) == 0)", 5, 3),
    ("    R = Concat(R, V); i = i + m", 1, 1),
    ("  else", 5, 5),
    ("    R = Concat(R, SubString(S, i, 1)); i = i + 1", 1, 1),
    ("return R", END, END),
];
const INSERT: Listing = &[
    ("n = StrLength(S); head = ''; rest = ''", 1, 1),
    ("if (pos > @) head = SubString(S, @, pos - @)", 2, 2),
    ("if (pos <= n~) rest = SubString(S, pos, n - pos + @)", 3, 3),
    ("return Concat(Concat(head, T), rest)", END, END),
];
const DELETE: Listing = &[
    ("n = StrLength(S); head = ''; rest = ''; i = pos + len", 1, 1),
    ("if (pos > @) head = SubString(S, @, pos - @)", 2, 2),
    ("if (i <= n~) rest = SubString(S, i, n - i + @)", 3, 3),
    ("return Concat(head, rest)", END, END),
];
const END: usize = usize::MAX;

#[derive(Clone, Debug)]
pub struct MinimalStep {
    pub line: usize,
    /// Whether the line's test held, if it has one.
    pub held: Option<bool>,
    pub calls: Vec<Call>,
    pub variables: Vec<(&'static str, Value)>,
    pub returned: Option<Value>,
}

#[derive(Clone, Debug)]
pub struct Derivation {
    pub listing: Vec<String>,
    pub steps: Vec<MinimalStep>,
}

impl Derivation {
    /// A call that has succeeded, run again. `None` for other operations, or long operands.
    pub fn of(call: &Call, base: Base) -> Option<Derivation> {
        let lines = match call.operation {
            Operation::Index => INDEX,
            Operation::Replace => REPLACE,
            Operation::StrInsert => INSERT,
            Operation::StrDelete => DELETE,
            _ => return None,
        };
        let is_long = |value: &Value| matches!(value, Value::String(text) if text.chars().count() > LONGEST_OPERAND);
        if call.operands.iter().any(is_long) {
            return None;
        }
        let mut machine = Machine::new(Heap::default(), base);
        let operands = call.operands.iter().cloned().chain([Value::Integer(base.first())]);
        for (name, value) in call.operation.parameters().iter().zip(operands) {
            machine.set(name, &value).ok()?;
        }
        let listing: Vec<String> = lines.iter().map(|(text, ..)| in_base(text, base)).collect();
        let (mut steps, mut line) = (Vec::new(), 0);
        while let Some(&(_, if_failed, otherwise)) = lines.get(line) {
            let step = run_line(&mut machine, line, listing[line].trim())?;
            line = if step.held == Some(false) { if_failed } else { otherwise };
            steps.push(step);
        }
        Some(Derivation { listing, steps })
    }
}

pub fn index_listing(base: Base) -> Vec<String> {
    INDEX.iter().map(|(text, ..)| in_base(text, base)).collect()
}

fn in_base(text: &str, base: Base) -> String {
    let text =
        text.replace('@', &base.first().to_string()).replace('!', &base.pointer(None).to_string());
    text.replace('~', if base == Base::Zero { " - 1" } else { "" })
        .replace(" - 0", "")
        .replace(" + 0", "")
}

fn run_line(machine: &mut Machine<Heap>, line: usize, text: &str) -> Option<MinimalStep> {
    let mut calls = Vec::new();
    let mut run = |source: &str| {
        let statements = Program::parse(source).ok()?.statements;
        statements.iter().map(|s| machine.execute(s, &mut |call| calls.push(call)).ok()).last()?
    };
    let (test, action) = match text.strip_prefix("while (").or(text.strip_prefix("if (")) {
        Some(rest) => rest
            .split_at_checked(closing_bracket(rest)?)
            .map(|(test, rest)| (Some(test), &rest[1..]))?,
        None => (None, text),
    };
    let mut holds = |comparison: &str| {
        let (relation, (left, right)) = ["<=", "==", ">"]
            .into_iter()
            .find_map(|sign| Some((sign, comparison.split_once(sign)?)))?;
        let (Value::Integer(left), Value::Integer(right)) = (run(left)?, run(right)?) else {
            return None;
        };
        Some(match relation {
            "<=" => left <= right,
            "==" => left == right,
            _ => left > right,
        })
    };
    let held = test.map(|test| test.split("&&").all(|comparison| holds(comparison) == Some(true)));
    let mut returned = None;
    if held != Some(false) && !action.is_empty() {
        match action.trim().strip_prefix("return") {
            Some(result) => returned = Some(run(result)?),
            None => drop(run(action)?),
        }
    }
    let variables =
        VARIABLES.into_iter().filter_map(|name| Some((name, machine.variable(name)?))).collect();
    Some(MinimalStep { line, held, calls, variables, returned })
}

fn closing_bracket(text: &str) -> Option<usize> {
    let mut depth = 1;
    text.find(|ch| {
        depth += i32::from(ch == '(') - i32::from(ch == ')');
        depth == 0
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::strings::program::Layout;
    use crate::strings::testing::{seeded, text};
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded(150))]

        #[test]
        fn the_minimal_subset_gives_what_the_operations_give(
            s in text(0..8), t in text(1..3), v in text(0..3), pos in 0..9, len in 0..4,
        ) {
            use Operation::*;
            let [s, t, v] = [s, t, v].map(String::from_iter);
            let sources = [
                format!("Index('{s}','{t}')"), format!("Index('{s}','{t}',{pos})"), format!("Replace('{s}','{t}','{v}')"),
                format!("StrInsert('{s}',{pos},'{v}')"), format!("StrDelete('{s}',{pos},{len})"),
            ];
            for (source, base) in sources.iter().flat_map(|source| [(source, Base::Zero), (source, Base::One)]) {
                let mut calls = Vec::new();
                drop(Program::parse(source).unwrap().run(Layout::Heap, base, &mut |call| calls.push(call)));
                for call in calls {
                    let steps = Derivation::of(&call, base).unwrap().steps;
                    prop_assert_eq!(steps.last().unwrap().returned.as_ref(), Some(&call.result), "{}", source);
                    let mut used = steps.iter().flat_map(|step| &step.calls).map(|call| call.operation);
                    prop_assert!(used.all(|op| [StrCompare, StrLength, Concat, SubString].contains(&op)));
                }
            }
        }
    }
}
