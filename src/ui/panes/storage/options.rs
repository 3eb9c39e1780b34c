//! The form for the layouts' sizes and rules.

use crate::explain::demo::Setup;
use crate::messages::{Prose, panes as say, storage};
use crate::strings::limits;
use crate::strings::storage::{Joining, LengthRule, Overflow};
use crate::ui::dialog::Form;
use crate::ui::keymap::Action;

const RULES: [Option<LengthRule>; 4] =
    [None, Some(LengthRule::CellZero), Some(LengthRule::Field), Some(LengthRule::Terminator)];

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
        capacity: form.number(0, 1..=limits::CAPACITY)?.unwrap_or(Setup::USUAL.capacity),
        chunk: form.number(1, 1..=limits::CHUNK)?.unwrap_or(Setup::USUAL.chunk),
        heap_size: form.number(2, 1..=limits::CAPACITY)?,
        rule: RULES[form.chosen(3)],
        overflow: [Overflow::Truncate, Overflow::Refuse][form.chosen(4)],
        terminated: form.chosen(5) == 1,
        joining: [Joining::Repack, Joining::Link][form.chosen(6)],
    })
}
