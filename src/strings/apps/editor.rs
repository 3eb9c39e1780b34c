//! A text as one buffer, reached through a page table and a line table.

use super::layout::{FORM_FEED, lay_out};
pub use super::layout::{Line, Numbering, Page};
use super::line_ends::LineEnd;
use crate::strings::limits::MEMORY;
use crate::strings::matching::{Options, Search, SearchError};
use crate::strings::storage::{Heap, Name, NoRoom, Storage, operations};
use std::ops::RangeInclusive;

/// One effect of a command on the tables or the buffer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    Added(Line),
    /// This many lines had their numbers raised by one, to free a number.
    Renumbered(usize),
    Rewritten(Line),
    Moved {
        old: Line,
        new: Line,
    },
    Removed {
        first: usize,
        last: usize,
    },
    PageMoved {
        page: usize,
        first_line: usize,
    },
    PageRemoved {
        page: usize,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EditError {
    NoSuchLine(usize),
    NoSuchPage(usize),
    Pattern(SearchError),
    NoRoom(NoRoom),
}

#[derive(Clone, Debug)]
pub struct Editor {
    /// The address of the buffer's first cell.
    pub origin: usize,
    buffer: Vec<char>,
    lines: Vec<Line>,
    /// How each line of the line table ends in the file.
    line_ends: Vec<LineEnd>,
    /// How a new line will end there.
    usual_end: LineEnd,
    pages: Vec<Page>,
    last_feeds: usize,
    /// The line pointer, as an index into the line table, and the character pointer.
    cursor: (usize, usize),
    /// Whether the cursor is on something that was found, so that the next search starts past it.
    on_match: bool,
}

impl Editor {
    pub fn new(text: &str, numbering: Numbering) -> Editor {
        let (mut lines, mut pages) = (Vec::new(), Vec::new());
        for placed in lay_out(text, numbering) {
            lines.push(placed.line);
            pages.extend(placed.page);
        }
        Editor {
            origin: numbering.address,
            buffer: text.chars().collect(),
            line_ends: vec![LineEnd::Lf; lines.len()],
            usual_end: LineEnd::Lf,
            lines,
            pages,
            last_feeds: text.len() - text.trim_end_matches(FORM_FEED).len(),
            cursor: (0, 0),
            on_match: false,
        }
    }

    /// Takes a file's text with any line ends, and remembers each for [`Editor::file_text`].
    pub fn of_file(file: &str) -> Editor {
        let text = file.replace("\r\n", "\n").replace('\r', "\n");
        let editor = Editor::new(&text, Numbering::PLAIN);
        let (usual_end, mut ends) = (LineEnd::usual_in(file), LineEnd::all_in(file));
        let end_of = |&line: &Line| {
            let is_ended = editor.chars(line).ends_with(&['\n']);
            is_ended.then(|| ends.next()).flatten().unwrap_or(usual_end)
        };
        let line_ends = editor.lines.iter().map(end_of).collect();
        Editor { line_ends, usual_end, ..editor }
    }

    /// The memory that a copy takes, in bytes.
    pub fn size(&self) -> usize {
        size_of_val(self.buffer()) + size_of_val(self.lines()) + size_of_val(self.pages())
    }

    pub fn buffer(&self) -> &[char] {
        &self.buffer
    }

    pub fn lines(&self) -> &[Line] {
        &self.lines
    }

    pub fn pages(&self) -> &[Page] {
        &self.pages
    }

    /// A line's characters, with its newline.
    pub fn chars(&self, line: Line) -> &[char] {
        &self.buffer[line.address - self.origin..][..line.length]
    }

    /// A line's characters, without its newline.
    pub fn content(&self, line: Line) -> &[char] {
        self.chars(line).strip_suffix(&['\n']).unwrap_or(self.chars(line))
    }

    /// The index in the page table of the page that a line number falls on.
    pub fn page_of(&self, number: usize) -> usize {
        self.pages.partition_point(|page| page.first_line <= number).saturating_sub(1)
    }

    /// The index of the current line in the line table, and the offset of the current character.
    pub fn cursor(&self) -> (usize, usize) {
        self.cursor
    }

    /// The text, with a newline for every line end.
    pub fn text(&self) -> String {
        self.text_with(std::iter::repeat(LineEnd::Lf))
    }

    /// The text as its file holds it: each line keeps the end that it came with.
    pub fn file_text(&self) -> String {
        self.text_with(self.line_ends.iter().copied())
    }

    fn text_with(&self, ends: impl Iterator<Item = LineEnd>) -> String {
        let (mut text, mut pages) = (String::new(), self.pages.iter().peekable());
        for (&line, end) in self.lines.iter().zip(ends) {
            let feeds = pages.next_if(|page| page.first_line == line.number).map_or(0, |p| p.feeds);
            text.extend(std::iter::repeat_n(&FORM_FEED, feeds).chain(self.content(line)));
            if self.chars(line).ends_with(&['\n']) {
                end.add_to(&mut text);
            }
        }
        text.extend(std::iter::repeat_n(FORM_FEED, self.last_feeds));
        text
    }

    pub fn go_to(&mut self, number: usize) -> Result<(), EditError> {
        self.index_of(number).map(|index| self.point_at(index))
    }

    pub fn point_at(&mut self, index: usize) {
        (self.cursor, self.on_match) = ((index.min(self.lines.len().saturating_sub(1)), 0), false);
    }

    /// Adds a line with this number. Lines that are in its way get the next numbers.
    pub fn insert(&mut self, number: usize, content: &[char]) -> Vec<Change> {
        let index = self.lines.partition_point(|line| line.number < number);
        let mut changes = Vec::new();
        if let Some(&before) = self.lines[..index].last()
            && self.chars(before).last() != Some(&'\n')
        {
            changes.push(self.store(index - 1, [self.chars(before), &['\n']].concat()));
        }
        let in_the_way =
            (number..).zip(&mut self.lines[index..]).take_while(|(n, line)| line.number == *n);
        let raised = in_the_way.map(|(_, line)| line.number += 1).count();
        // A page that began with this number now begins with the new line.
        let follows = |page: &&mut Page| (number + 1..number + raised).contains(&page.first_line);
        self.pages.iter_mut().filter(follows).for_each(|page| page.first_line += 1);
        changes.extend((raised > 0).then_some(Change::Renumbered(raised)));
        let line = self.append(number, &[content, &['\n']].concat());
        self.lines.insert(index, line);
        self.line_ends.insert(index, self.usual_end);
        changes.push(Change::Added(line));
        match self.pages.first_mut() {
            Some(page) => page.first_line = page.first_line.min(number),
            None => self.pages.push(Page { first_line: number, feeds: 0 }),
        }
        self.point_at(index);
        changes
    }

    /// Takes lines out of the tables. Their characters stay where they are.
    pub fn delete(&mut self, numbers: RangeInclusive<usize>) -> Result<Vec<Change>, EditError> {
        let start = self.lines.partition_point(|line| line.number < *numbers.start());
        let end = self.lines.partition_point(|line| line.number <= *numbers.end());
        if start >= end {
            return Err(EditError::NoSuchLine(*numbers.start()));
        }
        let (first, last) = (self.lines[start].number, self.lines[end - 1].number);
        let mut changes = vec![Change::Removed { first, last }];
        self.lines.drain(start..end);
        self.line_ends.drain(start..end);
        let following = self.lines.get(start).map(|line| line.number);
        let gone = self.pages.partition_point(|page| page.first_line < first);
        let mut kept = self.pages.partition_point(|page| page.first_line <= last);
        let next_page = self.pages.get(kept).map(|page| page.first_line);
        if let Some(first_line) = following.filter(|_| gone < kept && following != next_page) {
            kept -= 1;
            self.pages[kept].first_line = first_line;
            changes.push(Change::PageMoved { page: gone, first_line });
        }
        changes.extend((gone..kept).map(|page| Change::PageRemoved { page }));
        let feeds: Vec<usize> = self.pages.drain(gone..kept).map(|page| page.feeds).collect();
        // The break before a removed page passes to the next, unless that one is now the first.
        if let (Some(page), Some(&earliest)) = (self.pages.get_mut(gone), feeds.first()) {
            page.feeds = if gone == 0 { earliest } else { page.feeds.max(earliest) };
        }
        self.point_at(start);
        Ok(changes)
    }

    /// Pages count from 1.
    pub fn delete_page(&mut self, page: usize) -> Result<Vec<Change>, EditError> {
        let entry = page.checked_sub(1).and_then(|index| self.pages.get(index));
        let first = entry.ok_or(EditError::NoSuchPage(page))?.first_line;
        self.delete(first..=self.pages.get(page).map_or(usize::MAX, |next| next.first_line - 1))
    }

    pub fn change(&mut self, number: usize, content: &[char]) -> Result<Change, EditError> {
        self.index_of(number).map(|index| self.rewrite(index, content))
    }

    /// Moves the pointers to the next occurrence, going round the end. Says whether there is one.
    pub fn find(&mut self, pattern: &[char]) -> Result<bool, EditError> {
        let search = Search::new(&[], pattern, Options::default()).map_err(EditError::Pattern)?;
        let (mut from, count) = (self.cursor.1 + usize::from(self.on_match), self.lines.len());
        for index in (self.cursor.0..count).chain(0..count) {
            let rest = self.content(self.lines[index]).get(from..).unwrap_or_default();
            if let Some(offset) = search.matcher().first_in(rest) {
                (self.cursor, self.on_match) = ((index, from + offset), true);
                return Ok(true);
            }
            from = 0;
        }
        Ok(false)
    }

    /// Replace, on every line.
    pub fn replace(&mut self, old: &[char], new: &[char]) -> Result<Vec<Change>, EditError> {
        let search = Search::new(&[], old, Options::default()).map_err(EditError::Pattern)?;
        let (mut results, mut total) = (Vec::new(), 0);
        for (index, &line) in self.lines.iter().enumerate() {
            if search.matcher().first_in(self.content(line)).is_some() {
                let result = replaced([self.content(line), old, new]).map_err(EditError::NoRoom)?;
                total += result.len();
                if self.buffer.len() + total > 2 * MEMORY {
                    return Err(EditError::NoRoom(NoRoom::TooLong { needed: total }));
                }
                results.push((index, result));
            }
        }
        Ok(results.iter().map(|(index, content)| self.rewrite(*index, content)).collect())
    }

    fn index_of(&self, number: usize) -> Result<usize, EditError> {
        let found = self.lines.binary_search_by_key(&number, |line| line.number);
        found.map_err(|_| EditError::NoSuchLine(number))
    }

    fn rewrite(&mut self, index: usize, content: &[char]) -> Change {
        // A last line that had no newline gets none, unless nothing else would be left of it.
        let ended = self.chars(self.lines[index]).last() == Some(&'\n') || content.is_empty();
        self.point_at(index);
        self.store(index, content.iter().copied().chain(ended.then_some('\n')).collect())
    }

    fn store(&mut self, index: usize, chars: Vec<char>) -> Change {
        let old = self.lines[index];
        if chars.len() <= old.room {
            self.buffer[old.address - self.origin..][..chars.len()].copy_from_slice(&chars);
            self.lines[index].length = chars.len();
            return Change::Rewritten(self.lines[index]);
        }
        self.lines[index] = self.append(old.number, &chars);
        Change::Moved { old, new: self.lines[index] }
    }

    fn append(&mut self, number: usize, chars: &[char]) -> Line {
        let address = self.origin + self.buffer.len();
        self.buffer.extend(chars);
        Line { number, address, length: chars.len(), room: chars.len() }
    }
}

fn replaced(operands: [&[char]; 3]) -> Result<Vec<char>, NoRoom> {
    let mut heap = Heap::default();
    let [text, old, new] =
        operands.map(|chars| operations::assign(&mut heap, Name::Temporary(0), chars));
    let result = operations::replace(&mut heap, text?, old?, new?)?;
    Ok(heap.contents(result))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::strings::chars;
    use crate::strings::testing::{seeded, text};
    use proptest::prelude::*;

    const BOOK: Numbering = Numbering { first_line: 100, address: 200, page_lines: None };

    fn table(editor: &Editor) -> Vec<(usize, usize, usize)> {
        editor.lines().iter().map(|line| (line.number, line.address, line.length)).collect()
    }

    #[test]
    fn a_line_moves_only_when_it_outgrows_its_space() {
        let mut editor = Editor::new("abc\nde\n", BOOK);
        editor.change(100, &chars("x")).unwrap();
        editor.change(100, &chars("xyz")).unwrap();
        assert_eq!(table(&editor), [(100, 200, 4), (101, 204, 3)]);
        editor.change(100, &chars("wxyz")).unwrap();
        assert_eq!(table(&editor), [(100, 207, 5), (101, 204, 3)]);
    }

    #[test]
    fn deleting_changes_only_the_tables() {
        let mut editor = Editor::new("a\n\x0cb\nc\n\x0cd", BOOK);
        let firsts =
            |editor: &Editor| editor.pages().iter().map(|p| p.first_line).collect::<Vec<_>>();
        assert_eq!(table(&editor), [(100, 200, 2), (101, 203, 2), (102, 205, 2), (103, 208, 1)]);
        editor.delete(101..=101).unwrap();
        assert_eq!(firsts(&editor), [100, 102, 103]);
        editor.delete_page(1).unwrap();
        assert_eq!((firsts(&editor), editor.text().as_str()), (vec![102, 103], "c\n\x0cd"));
        assert_eq!(editor.buffer(), chars("a\n\x0cb\nc\n\x0cd"));
    }

    #[test]
    fn one_stray_cr_changes_no_other_line_end() {
        let mut editor = Editor::of_file("a\nb\rc\nd\r\ne\n");
        editor.change(4, &chars("longer")).unwrap();
        editor.insert(3, &chars("new"));
        editor.delete(1..=1).unwrap();
        assert_eq!(editor.file_text(), "b\rnew\nc\nlonger\r\ne\n");
    }

    #[test]
    fn a_new_line_ends_as_most_lines_do() {
        let mut editor = Editor::of_file("a\r\nb\nc\r\nd");
        editor.insert(5, &chars("e"));
        assert_eq!(editor.file_text(), "a\r\nb\nc\r\nd\r\ne\r\n");
    }

    #[test]
    fn an_empty_line_that_comes_to_follow_a_cr_is_not_lost() {
        let mut editor = Editor::of_file("a\rb\n\nc");
        editor.delete(2..=2).unwrap();
        assert_eq!(Editor::of_file(&editor.file_text()).text(), "a\n\nc");
    }

    #[test]
    fn find_moves_on_and_goes_round() {
        let mut editor = Editor::new("aaa\nbaa\n", BOOK);
        for expected in [(0, 0), (0, 1), (1, 1), (0, 0)] {
            assert_eq!((editor.find(&chars("aa")), editor.cursor()), (Ok(true), expected));
        }
        assert_eq!(editor.find(&chars("ab")), Ok(false));
    }

    proptest! {
        #![proptest_config(seeded(400))]

        #[test]
        fn a_file_that_is_not_edited_is_written_as_it_came(file in "[a串\r\n\x0c]{0,12}") {
            prop_assert_eq!(Editor::of_file(&file).file_text(), file);
        }

        #[test]
        fn follows_a_plain_list_of_lines(
            file in "([ab串]{0,3}[\n\x0c]){0,7}[ab]?",
            page_lines in prop::option::of(1..4_usize),
            edits in prop::collection::vec((0..4, 0..9_usize, text(0..5), text(1..3)), 0..10),
        ) {
            let lines_of = |file: &str| -> Vec<String> {
                file.split('\x0c').flat_map(str::lines).map(str::to_owned).collect()
            };
            let mut editor = Editor::new(&file, Numbering { page_lines, ..BOOK });
            let mut model = lines_of(&file);
            prop_assert_eq!(editor.text(), file);
            for (kind, place, new, old) in edits {
                let numbers: Vec<_> = editor.lines().iter().map(|line| line.number).collect();
                let (typed, at) = (String::from_iter(&new), place.min(model.len()));
                match (kind, numbers.get(at)) {
                    (0, number) => {
                        editor.insert(*number.unwrap_or(&numbers.last().map_or(7, |n| n + 1)), &new);
                        model.insert(at, typed);
                    }
                    (1, Some(&number)) => {
                        let last = (at + old.len() - 1).min(model.len() - 1);
                        editor.delete(number..=numbers[last]).unwrap();
                        model.drain(at..=last);
                    }
                    (2, Some(&number)) => {
                        editor.change(number, &new).unwrap();
                        model[at] = typed;
                    }
                    _ => {
                        editor.replace(&old, &new).unwrap();
                        let old = String::from_iter(old);
                        model.iter_mut().for_each(|line| *line = line.replace(&old, &typed));
                    }
                }
                let lines = editor.lines();
                let held: Vec<String> = lines.iter().map(|&l| String::from_iter(editor.content(l))).collect();
                prop_assert_eq!(&held, &model);
                prop_assert_eq!(&lines_of(&editor.text()), &model);
                prop_assert!(lines.is_sorted_by(|a, b| a.number < b.number));
                prop_assert!(editor.pages().is_sorted_by(|a, b| a.first_line < b.first_line));
                prop_assert_eq!(editor.pages().first().map(|p| p.first_line), lines.first().map(|l| l.number));
                prop_assert!(editor.pages().iter().all(|page| editor.index_of(page.first_line).is_ok()));
            }
        }
    }
}
