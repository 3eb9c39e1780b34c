//! `line-table`: a column of a text's line table, after some edits.

use super::Unsolvable;
use super::table::marked_rows;
use crate::explain::apps;
use crate::explain::demo::Demo;
use crate::explain::figure::{Figure, Row};
use crate::messages::{Prose, apps as words, questions as say, sets};
use crate::quiz::answer::{Answer, first_difference, integers};
use crate::quiz::problem::{Problem, Shown};
use crate::quiz::spec::Column;
use crate::strings::apps::commands::{Command, Edit};
use crate::strings::apps::editor::{Change, Editor, Line, Numbering};
use crate::text::printable;

const MOST_EDITS: usize = 20;

impl Column {
    fn of(self, lines: &[Line]) -> Vec<i64> {
        lines
            .iter()
            .map(|line| if self == Column::Addresses { line.address } else { line.length } as i64)
            .collect()
    }
}

pub struct LineTable {
    column: Column,
    numbering: Numbering,
    original: Editor,
    commands: Vec<String>,
    edits: Vec<Edit>,
    changes: Vec<Change>,
    lines: Vec<Line>,
    answer: Answer,
}

impl LineTable {
    pub fn new(
        text: &str,
        commands: Vec<String>,
        column: Column,
        numbering: Numbering,
    ) -> Result<Self, Unsolvable> {
        if commands.len() > MOST_EDITS {
            return Err(Unsolvable::new("edits", sets::too_many_edits(MOST_EDITS)));
        }
        LineTable::edited(text, commands, column, numbering)
            .map_err(|reason| Unsolvable::no_answer("edits", reason))
    }

    fn edited(
        text: &str,
        commands: Vec<String>,
        column: Column,
        numbering: Numbering,
    ) -> Result<Self, Prose> {
        let original = Editor::new(text, numbering);
        let (mut editor, mut edits, mut changes) = (original.clone(), Vec::new(), Vec::new());
        for command in &commands {
            let Command::Edit(edit) = Command::parse(command).map_err(apps::command_error)? else {
                return Err(say::not_an_edit());
            };
            changes.extend(editor.apply(&edit).map_err(apps::edit_error)?);
            edits.push(edit);
        }
        let lines = Some(editor.lines().to_vec())
            .filter(|lines| !lines.is_empty())
            .ok_or_else(say::no_lines)?;
        let answer = Answer::Entries(column.of(&lines));
        Ok(LineTable { column, numbering, original, commands, edits, changes, lines, answer })
    }
}

impl Problem for LineTable {
    fn prompt(&self) -> Prose {
        let listed = |&line: &Line| {
            format!(
                "  {}  {}",
                line.number,
                printable(&String::from_iter(self.original.chars(line)))
            )
        };
        let listing = self.original.lines().iter().map(|line| listed(line).into());
        let edits = Prose::list(self.commands.iter().map(|command| format!("\"{command}\"")));
        let ask = if self.column == Column::Addresses {
            say::give_addresses()
        } else {
            say::give_lengths()
        };
        let ask = if edits.is_empty() { ask } else { say::then_edits(edits).then(ask) };
        let lead = say::text_buffer(self.numbering.address, self.numbering.first_line);
        Prose::lines([lead].into_iter().chain(listing).chain([ask]))
    }

    fn hint(&self) -> Prose {
        say::hint_lines()
    }

    fn answer(&self) -> &Answer {
        &self.answer
    }

    /// Addresses have many digits, so they are never taken to be run together.
    fn read(&self, typed: &str) -> Option<Answer> {
        integers(typed).filter(|entries| entries.len() == self.lines.len()).map(Answer::Entries)
    }

    fn explain(&self, given: Option<&Answer>) -> Prose {
        let wrong =
            given.and_then(|given| first_difference(self.answer.numbers(), given.numbers()));
        let line = self.lines[wrong.unwrap_or(self.lines.len() - 1)];
        let story = (!self.changes.is_empty()).then(|| apps::changes(&self.changes));
        let before =
            self.lines.iter().find(|before| before.address + before.length == line.address);
        let sum = before.map(|before| {
            say::line_follows(before.number, before.address, before.length, line.address)
        });
        Prose::lines([
            story.unwrap_or_default(),
            say::line_entry(line.number, line.address, line.length).then_some(sum),
        ])
    }

    fn figure(&self, stage: Shown<&Answer>) -> Figure {
        let Shown::Marked(given) = stage else { return Figure::default() };
        let numbers: Vec<i64> = self.lines.iter().map(|line| line.number as i64).collect();
        let mut rows = vec![
            Row::numbers(words::line(), &numbers),
            Row::numbers(words::address(), &Column::Addresses.of(&self.lines)),
            Row::numbers(words::length(), &Column::Lengths.of(&self.lines)),
        ];
        rows.extend(
            given.into_iter().flat_map(|given| {
                marked_rows(say::yours(), given.numbers(), self.answer.numbers())
            }),
        );
        rows.into()
    }

    fn demo(&self, _: Option<&Answer>) -> Option<Demo> {
        Some(Demo::Editor { editor: self.original.clone(), edits: self.edits.clone() })
    }
}
