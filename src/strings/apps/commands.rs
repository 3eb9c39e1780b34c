//! The line editor's commands. Each has an English name, its first letter, and a Chinese name.

use super::editor::{Change, EditError, Editor};
use crate::strings::chars;
use crate::strings::program::{closing_quote, narrow};
use std::ops::RangeInclusive;

const MOST_LINE_NUMBER: usize = 1_000_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verb {
    List,
    Insert,
    Delete,
    Change,
    Find,
    Replace,
    Undo,
    Open,
    Write,
}

impl Verb {
    pub const ALL: [(Verb, &str, &str); 9] = [
        (Verb::List, "list", "列出"),
        (Verb::Insert, "insert", "插入"),
        (Verb::Delete, "delete", "删除"),
        (Verb::Change, "change", "修改"),
        (Verb::Find, "find", "查找"),
        (Verb::Replace, "replace", "替换"),
        (Verb::Undo, "undo", "撤销"),
        (Verb::Open, "open", "打开"),
        (Verb::Write, "write", "保存"),
    ];
}

/// A command that changes the text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Edit {
    Insert(usize, Vec<char>),
    Delete(RangeInclusive<usize>),
    DeletePage(usize),
    Change(usize, Vec<char>),
    Replace(Vec<char>, Vec<char>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Command {
    Edit(Edit),
    List(Option<usize>),
    Find(Vec<char>),
    Undo,
    Open(String),
    Write(Option<String>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CommandError {
    Unknown,
    Usage(Verb),
}

impl Command {
    pub fn parse(line: &str) -> Result<Command, CommandError> {
        let line = line.trim_start();
        let end = line.find(|ch: char| !ch.is_alphabetic()).unwrap_or(line.len());
        let word: String = line[..end].chars().map(narrow).collect::<String>().to_lowercase();
        let is_named =
            |(_, en, zh): &(Verb, &str, &str)| [*en, &en[..1], zh].contains(&word.as_str());
        let (verb, ..) = Verb::ALL.into_iter().find(is_named).ok_or(CommandError::Unknown)?;
        Command::with_operands(verb, line[end..].trim_start()).ok_or(CommandError::Usage(verb))
    }

    fn with_operands(verb: Verb, rest: &str) -> Option<Command> {
        let only_number =
            |text: &str| number(text).filter(|(_, rest)| rest.trim().is_empty()).map(|(n, _)| n);
        let path = || Some(String::from_iter(text(rest.trim()))).filter(|path| !path.is_empty());
        Some(match verb {
            Verb::List if rest.is_empty() => Command::List(None),
            Verb::List => Command::List(Some(number(rest)?.0)),
            Verb::Insert => {
                number(rest).map(|(line, rest)| Command::Edit(Edit::Insert(line, text(rest))))?
            }
            Verb::Change => {
                number(rest).map(|(line, rest)| Command::Edit(Edit::Change(line, text(rest))))?
            }
            Verb::Delete => {
                Command::Edit(match rest.strip_prefix("page").or(rest.strip_prefix('页')) {
                    Some(page) => Edit::DeletePage(only_number(page)?),
                    None => {
                        let (first, rest) = number(rest)?;
                        let rest =
                            rest.trim_start_matches(|ch| matches!(narrow(ch), '-' | ',' | ' '));
                        let last = if rest.is_empty() { first } else { only_number(rest)? };
                        Edit::Delete((first <= last).then_some(first..=last)?)
                    }
                })
            }
            Verb::Find => Command::Find(Some(text(rest)).filter(|pattern| !pattern.is_empty())?),
            Verb::Replace => match &split_strings(rest)[..] {
                [old, new] => Command::Edit(Edit::Replace(old.clone(), new.clone())),
                _ => return None,
            },
            Verb::Undo => rest.is_empty().then_some(Command::Undo)?,
            Verb::Open => Command::Open(path()?),
            Verb::Write => Command::Write(path()),
        })
    }
}

impl Editor {
    pub fn apply(&mut self, edit: &Edit) -> Result<Vec<Change>, EditError> {
        match edit {
            Edit::Insert(number, content) => Ok(self.insert(*number, content)),
            Edit::Delete(numbers) => self.delete(numbers.clone()),
            Edit::DeletePage(page) => self.delete_page(*page),
            Edit::Change(number, content) => {
                self.change(*number, content).map(|change| vec![change])
            }
            Edit::Replace(old, new) => self.replace(old, new),
        }
    }
}

/// A number, and what follows it after one blank.
fn number(text: &str) -> Option<(usize, &str)> {
    let text = text.trim_start();
    let end = text.find(|ch| !narrow(ch).is_ascii_digit()).unwrap_or(text.len());
    let number = text[..end].chars().map(narrow).collect::<String>().parse().ok()?;
    let rest = text[end..].strip_prefix(char::is_whitespace).unwrap_or(&text[end..]);
    (number <= MOST_LINE_NUMBER).then_some((number, rest))
}

/// The rest of a command as it stands, or what is inside the quotes if it is one quoted string.
fn text(rest: &str) -> Vec<char> {
    let all = chars(rest);
    match all.split_first() {
        Some((&open, inner))
            if closing_quote(open, inner).is_some_and(|at| at + 1 == inner.len()) =>
        {
            inner[..inner.len() - 1].to_vec()
        }
        _ => all,
    }
}

/// Strings with blanks between them. Quotes keep blanks in a string, or make an empty one.
pub fn split_strings(line: &str) -> Vec<Vec<char>> {
    let (all, mut strings) = (chars(line), Vec::new());
    let mut rest = &all[..];
    while let Some((&first, after)) = rest.split_first() {
        let (string, used) = match closing_quote(first, after) {
            _ if first.is_whitespace() => (None, 1),
            Some(length) => (Some(&after[..length]), length + 2),
            None => {
                let length = rest.iter().position(|ch| ch.is_whitespace()).unwrap_or(rest.len());
                (Some(&rest[..length]), length)
            }
        };
        strings.extend(string.map(<[char]>::to_vec));
        rest = &rest[used..];
    }
    strings
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::strings::testing::seeded;
    use proptest::prelude::*;

    #[test]
    fn commands_read_as_people_type_them() {
        for (line, edit) in [
            ("insert 3   x = 1;", Edit::Insert(3, chars("  x = 1;"))),
            ("修改１０２　“你好”", Edit::Change(102, chars("你好"))),
            ("D 2－4", Edit::Delete(2..=4)),
            ("delete page 2", Edit::DeletePage(2)),
            ("r 'a b' ''", Edit::Replace(chars("a b"), Vec::new())),
        ] {
            assert_eq!(Command::parse(line), Ok(Command::Edit(edit)));
        }
        assert_eq!(Command::parse("delete 4-2"), Err(CommandError::Usage(Verb::Delete)));
        assert_eq!(Command::parse("erase 4"), Err(CommandError::Unknown));
    }

    proptest! {
        #![proptest_config(seeded(800))]

        #[test]
        fn any_command_leaves_the_tables_inside_the_buffer(
            lines in prop::collection::vec("([idcr]|删除|d page) ?[0-4]{0,1}[ ,-]?[ab1'“串 ]{0,6}", 1..8),
        ) {
            let numbering = super::super::editor::Numbering { first_line: 1, address: 0, page_lines: Some(2) };
            let mut editor = Editor::new("a\nb1\n\x0cab", numbering);
            for line in lines {
                let before = editor.text();
                if let Ok(Command::Edit(edit)) = Command::parse(&line) && editor.apply(&edit).is_err() {
                    prop_assert_eq!(editor.text(), before);
                }
                prop_assert!(editor.lines().iter().all(|l| l.address + l.length <= editor.buffer().len()));
            }
        }
    }
}
