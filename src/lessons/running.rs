//! Runs the lessons' examples on the reference implementation. `@3` is the third position, in either base.

use crate::explain::demo::Demo;
use crate::explain::examples::{PROGRAMS, in_base};
use crate::explain::program;
use crate::strings::Base;
use crate::strings::program::{Layout, Machine, Program, Value, evaluate};
use crate::strings::storage::{Id, Name, Probe, Step, Storage};

fn value(source: &str, base: Base) -> Option<Value> {
    let result = evaluate(&in_base(source, base), Layout::Heap, base);
    debug_assert!(result.is_ok(), "{source}: {result:?}");
    result.ok().map(|evaluation| evaluation.value)
}

/// A program's value, as it stands in a sentence.
pub fn shown(source: &str, base: Base) -> String {
    value(source, base).as_ref().map(program::value).unwrap_or_default()
}

pub fn integer(source: &str, base: Base) -> i64 {
    match value(source, base) {
        Some(Value::Integer(number)) => number,
        _ => 0,
    }
}

/// One of the storage pane's worked examples.
pub fn in_storage_pane(id: &str, base: Base) -> Demo {
    let program = PROGRAMS.iter().find(|program| program.id == id);
    debug_assert!(program.is_some(), "{id}");
    Demo::Storage(program.unwrap_or(&PROGRAMS[0]).scene(base))
}

/// A store after a program, whose probe has counted the last statement only.
pub fn after<S: Storage>(store: S, source: &str, base: Base) -> S {
    run(store, source, base, Probe::default)
}

fn run<S: Storage>(store: S, source: &str, base: Base, probe: impl Fn() -> Probe<S>) -> S {
    let mut machine = Machine::new(store, base);
    let program = Program::parse(&in_base(source, base));
    debug_assert!(program.is_ok(), "{source}");
    for statement in program.map(|program| program.statements).unwrap_or_default() {
        *machine.store.probe() = probe();
        let result = machine.execute(&statement, &mut |_| {});
        debug_assert!(result.is_ok(), "{source}: {result:?}");
    }
    machine.store
}

/// One step of a statement, and the store just after it.
pub struct Frame<S> {
    pub step: Step,
    pub store: S,
}

/// Every step of a program's last statement.
pub fn frames<S: Storage>(store: &S, source: &str, base: Base) -> Vec<Frame<S>> {
    let catch =
        |count| run(store.clone(), source, base, || Probe::catching(count)).probe().take_catch();
    (1..).map_while(catch).map(|(step, store)| Frame { step, store }).collect()
}

/// The name of a variable. An inner result has none.
pub fn name_of(store: &impl Storage, id: Id) -> &str {
    match store.symbols().name(id) {
        Name::Variable(name) => name,
        Name::Temporary(_) => "",
    }
}

pub fn variable(store: &impl Storage, name: &str) -> Option<Id> {
    store.symbols().ids().into_iter().find(|&id| name_of(store, id) == name)
}

pub fn contents(store: &impl Storage, name: &str) -> Vec<char> {
    variable(store, name).map(|id| store.contents(id)).unwrap_or_default()
}
