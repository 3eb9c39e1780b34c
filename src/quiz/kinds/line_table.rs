//! `line-table`: a column of a text's line table, after some edits.

use super::table::marked_rows;
use crate::explain::apps;
use crate::explain::demo::Demo;
use crate::explain::figure::{Figure, Row};
use crate::messages::{Prose, apps as words, questions as say, sets};
use crate::quiz::answer::{Answer, first_difference, integers};
use crate::quiz::generate::{Dice, Level, Recipe, Worth};
use crate::quiz::problem::{Kind, Problem, Shown, Stage};
use crate::quiz::set::{Fields, Named, Text, Whole};
use crate::strings::Base;
use crate::strings::apps::commands::{Command, Edit};
use crate::strings::apps::editor::{Change, Editor, Line, Numbering};
use crate::text::printable;
use serde_json::{Value, json};

const MOST_EDITS: usize = 20;
const STATEMENTS: [&str; 10] = [
    "int n;",
    "n=0;",
    "n++;",
    "i=j;",
    "k=n-1;",
    "f(n);",
    "break;",
    "j=next[j];",
    "s[i]=c;",
    "return;",
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Column {
    Addresses,
    Lengths,
}

impl Column {
    fn name(self) -> &'static str {
        if self == Column::Addresses { "addresses" } else { "lengths" }
    }

    fn of(self, lines: &[Line]) -> Vec<i64> {
        lines
            .iter()
            .map(|line| if self == Column::Addresses { line.address } else { line.length } as i64)
            .collect()
    }
}

impl Named for Column {
    fn all() -> Vec<(&'static str, Self)> {
        [Column::Addresses, Column::Lengths].map(|column| (column.name(), column)).into()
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
    fn new(
        text: &str,
        commands: Vec<String>,
        (column, numbering): (Column, Numbering),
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

impl Kind for LineTable {
    const NAME: &'static str = "line-table";
    type Rules = (Column, Numbering);

    fn rules(fields: &mut Fields, _: Base) -> Self::Rules {
        let mut number =
            |name, default| fields.optional::<Whole<0, 1_000_000>>(name).map_or(default, |n| n.0);
        let numbering = Numbering {
            first_line: number("first_line", 1),
            address: number("address", 0),
            page_lines: None,
        };
        (fields.or("column", Column::Addresses), numbering)
    }

    fn given(fields: &mut Fields, rules: Self::Rules, _: Base) -> Option<Self> {
        let commands: Vec<String> = fields.or("edits", Vec::new());
        let text = String::from_iter(fields.required::<Text<1, 10_000>>("text")?.0);
        let table = match commands.len() {
            ..=MOST_EDITS => LineTable::new(&text, commands, rules).map_err(sets::no_answer),
            _ => Err(sets::too_many_edits(MOST_EDITS)),
        };
        fields.check("edits", table)
    }

    fn generated(
        dice: &mut Dice,
        recipe: &Recipe,
        rules: Self::Rules,
        _: Base,
    ) -> Option<(Self, Worth)> {
        let count = recipe.length(dice, [3..=3, 4..=4, 4..=5]);
        let text: String = (0..count).map(|_| format!("{}\n", dice.pick(&STATEMENTS))).collect();
        let line = |dice: &mut Dice| rules.1.first_line + dice.below(count);
        let mut commands = Vec::new();
        if recipe.level > Level::Easy {
            commands.push(format!("change {} {}", line(dice), dice.pick(&STATEMENTS)));
        }
        if recipe.level > Level::Medium {
            commands.push(format!("delete {}", line(dice)));
            commands.push(format!("insert {} {}", line(dice), dice.pick(&STATEMENTS)));
        }
        let table = LineTable::new(&text, commands, rules).ok()?;
        let moves =
            table.changes.first().is_none_or(|change| matches!(change, Change::Moved { .. }));
        Some((table, Worth::of(true, moves)))
    }
}

impl Problem for LineTable {
    fn inputs(&self) -> Value {
        let Numbering { first_line, address, .. } = self.numbering;
        json!({"text": self.original.text(), "edits": self.commands, "column": self.column.name(),
               "first_line": first_line, "address": address})
    }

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

    fn decoy(&self, dice: &mut Dice) -> Option<Answer> {
        let (from, error) = (dice.below(self.lines.len()), dice.pick(&[-1, 1, 2, 3]));
        let off = |(at, entry): (usize, &i64)| (entry + if at >= from { error } else { 0 }).max(0);
        Some(Answer::Entries(self.answer.numbers().iter().enumerate().map(off).collect()))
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

    fn figure(&self, stage: Stage) -> Figure {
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
