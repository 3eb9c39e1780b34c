//! The applications in words.

use crate::explain::{matching, program};
use crate::messages::{Prose, apps as say, files};
use crate::strings::Base;
use crate::strings::apps::catalogue::LineFault;
use crate::strings::apps::commands::{CommandError, Verb};
use crate::strings::apps::editor::{Change, EditError};
use crate::strings::apps::keywords::{Halving, IndexAction, IndexStep, KeywordIndex};
use crate::strings::apps::runs::RunStep;
use crate::text::{quoted, quoted_str};
use std::cmp::Ordering;

/// How many of a command's changes, or a catalogue's faults, are spelt out.
pub const MOST_TOLD: usize = 20;

pub fn changes(changes: &[Change]) -> Prose {
    let told = changes.iter().take(MOST_TOLD).map(|change| match *change {
        Change::Added(line) => say::added(line.number, line.address, line.length),
        Change::Renumbered(count) => say::renumbered(count),
        Change::Rewritten(line) => {
            say::rewritten(line.number, line.length, line.room, line.address)
        }
        Change::Moved { old, new } => {
            say::moved(new.number, new.length, old.room, old.address, new.address)
        }
        Change::Removed { first, last } if first == last => say::removed(first),
        Change::Removed { first, last } => say::removed(format!("{first}-{last}")),
        Change::PageMoved { page, first_line } => say::page_moved(page + 1, first_line),
        Change::PageRemoved { page } => say::page_removed(page + 1),
    });
    told.reduce(Prose::then).unwrap_or_else(say::nothing_replaced)
}

/// As [`changes`], in the two lines that the editor has for it.
pub fn changes_in_brief(all: &[Change]) -> Prose {
    let count = |is_it: fn(&&Change) -> bool| all.iter().filter(is_it).count();
    match count(|change| matches!(change, Change::Moved { .. } | Change::Rewritten(_))) {
        lines @ 2.. => {
            say::lines_changed(lines, count(|change| matches!(change, Change::Moved { .. })))
        }
        _ => changes(all),
    }
}

pub fn edit_error(error: EditError) -> Prose {
    match error {
        EditError::NoSuchLine(number) => say::no_such_line(number),
        EditError::NoSuchPage(page) => say::no_such_page(page),
        EditError::Pattern(error) => matching::refusal(error, Base::One),
        EditError::NoRoom(no_room) => program::lack_of_room(no_room),
    }
}

pub fn usage(verb: Verb) -> Prose {
    match verb {
        Verb::List => say::use_list(),
        Verb::Insert => say::use_insert(),
        Verb::Delete => say::use_delete(),
        Verb::Change => say::use_change(),
        Verb::Find => say::use_find(),
        Verb::Replace => say::use_replace(),
        Verb::Undo => say::use_undo(),
        Verb::Open => say::use_open(),
        Verb::Write => say::use_write(),
    }
}

pub fn verb_name(&(_, en, zh): &(Verb, &str, &str)) -> Prose {
    Prose { en: en.into(), zh: zh.into() }
}

pub fn command_error(error: CommandError) -> Prose {
    match error {
        CommandError::Unknown => say::unknown_command(Prose::list(Verb::ALL.iter().map(verb_name))),
        CommandError::Usage(verb) => say::usage(usage(verb)),
    }
}

pub fn catalogue_faults(faults: &[(usize, LineFault)]) -> impl Iterator<Item = Prose> {
    faults.iter().take(MOST_TOLD).map(|&(line, fault)| {
        let message = match fault {
            LineFault::NoNumber => say::no_book_number(),
            LineFault::NoTitle => say::no_title(),
            LineFault::TooLong => say::line_too_long(),
        };
        files::on_line(line, message)
    })
}

/// Rows are told by their positions in the base.
pub fn halving(index: &KeywordIndex, word: &str, step: Halving, base: Base) -> Prose {
    let (word, other) = (quoted_str(word), quoted_str(&index.word(step.middle)));
    let [low, middle, last] = [step.low, step.middle, step.high - 1].map(|row| base.position(row));
    say::halves(low, last, middle).then(match step.order {
        Ordering::Less => say::comes_before(word, other),
        Ordering::Equal => say::is_here(word),
        Ordering::Greater => say::comes_after(word, other),
    })
}

pub fn index_step(index: &KeywordIndex, step: &IndexStep, number: &str, base: Base) -> Prose {
    let word = quoted_str(&step.word);
    match step.action {
        IndexAction::Extract => say::extracts(word, number),
        IndexAction::DropCommon => say::drops(word),
        IndexAction::Locate(halved) => {
            say::locates().then(halving(index, &step.word, halved, base))
        }
        IndexAction::Insert { row } => say::inserts(word, base.position(row)),
        IndexAction::Append { is_new: true, .. } => say::appends(number, word),
        IndexAction::Append { is_new: false, .. } => say::already_listed(number, word),
    }
}

pub fn run_step(text: &[char], at: usize, step: RunStep, base: Base) -> Prose {
    let (position, ch) = (base.position(at), quoted(&text[at..=at]));
    let grows = match step.current.length {
        1 => say::run_starts(position, ch),
        length => say::run_grows(position, ch, length),
    };
    grows.then(if step.best == step.current {
        say::new_best(step.best.length)
    } else {
        say::same_best(step.best.length)
    })
}
