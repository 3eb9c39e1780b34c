//! The form for the layouts' sizes and rules.

use crate::explain::demo::Setup;
use crate::messages::{Prose, panes as say, storage};
use crate::strings::limits;
use crate::strings::storage::{Joining, LengthRule, Overflow};
use crate::ui::dialog::Form;
use crate::ui::keymap::Action;

const RULES: [Option<LengthRule>; 4] =
    [None, Some(LengthRule::CellZero), Some(LengthRule::Field), Some(LengthRule::Terminator)];
const OVERFLOWS: [Overflow; 2] = [Overflow::Truncate, Overflow::Refuse];
const JOININGS: [Joining; 2] = [Joining::Repack, Joining::Link];

// The fields, in their order.
const CAPACITY: usize = 0;
const NODE_SIZE: usize = 1;
const HEAP_SIZE: usize = 2;
const LENGTH_RULE: usize = 3;
const OVERFLOW: usize = 4;
const TERMINATOR: usize = 5;
const JOINING: usize = 6;

pub fn form(setup: Setup) -> Form {
    let rules = [
        say::suits_base(),
        storage::in_cell_zero(),
        storage::in_a_field(),
        storage::by_terminator(),
    ];
    Form::new(Action::Options, say::layout_choices())
        .with_text(say::fixed_capacity(), setup.capacity)
        .with_text(say::chain_node_size(), setup.chunk)
        .with_optional(say::heap_size(), setup.heap_size, say::grows())
        .with_options(
            say::fixed_length(),
            rules,
            RULES.iter().position(|rule| *rule == setup.rule).unwrap_or(0),
        )
        .with_options(
            say::fixed_overflow(),
            [say::truncate(), say::refuse()],
            usize::from(setup.overflow == Overflow::Refuse),
        )
        .with_switch(say::heap_terminator(), setup.terminated)
        .with_options(
            say::chain_joining(),
            [say::repack(), say::link()],
            usize::from(setup.joining == Joining::Link),
        )
}

pub fn read(form: &Form) -> Result<Setup, Prose> {
    Ok(Setup {
        capacity: form.number(CAPACITY, 1..=limits::CAPACITY)?.unwrap_or(Setup::USUAL.capacity),
        chunk: form.number(NODE_SIZE, 1..=limits::CHUNK)?.unwrap_or(Setup::USUAL.chunk),
        heap_size: form.number(HEAP_SIZE, 1..=limits::CAPACITY)?,
        rule: RULES[form.chosen(LENGTH_RULE)],
        overflow: OVERFLOWS[form.chosen(OVERFLOW)],
        terminated: form.is_on(TERMINATOR),
        joining: JOININGS[form.chosen(JOINING)],
    })
}
