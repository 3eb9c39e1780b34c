//! The keyword index: a sorted table of heap strings, each with a linked list of book numbers.

use super::catalogue::{Book, CommonWords, words};
use crate::strings::chars;
use crate::strings::storage::{Heap, Id, Name, Storage, operations};
use std::cmp::Ordering;
use std::collections::HashSet;
use std::ops::Range;

/// One comparison of a binary search over the rows `low..high`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Halving {
    pub low: usize,
    pub middle: usize,
    pub high: usize,
    /// The sought word against the middle row's.
    pub order: Ordering,
}

#[derive(Clone, Debug)]
pub struct Lookup {
    pub halvings: Vec<Halving>,
    /// The word's row, or the row where it would go.
    pub row: Result<usize, usize>,
}

#[derive(Clone, Copy, Debug)]
struct Entry {
    word: Id,
    head: Option<usize>,
    tail: Option<usize>,
}

#[derive(Clone, Debug, Default)]
pub struct KeywordIndex {
    strings: Heap,
    table: Vec<Entry>,
    /// The list nodes: a book number and the next node.
    nodes: Vec<(String, Option<usize>)>,
    /// The first node of a list with each number in it, so that a long list need not be walked.
    listed: HashSet<(usize, String)>,
}

impl KeywordIndex {
    pub fn of(books: &[Book], common: &CommonWords) -> KeywordIndex {
        let pairs = books
            .iter()
            .flat_map(|book| common.keywords(&book.title).map(move |word| (word, book)));
        let mut pairs: Vec<(String, &Book)> = pairs.collect();
        // In sorted order every insertion is at the end, so a big catalogue takes n log n, not n².
        pairs.sort_by(|a, b| a.0.cmp(&b.0));
        let mut index = KeywordIndex::default();
        for same_word in pairs.chunk_by(|a, b| a.0 == b.0) {
            let row = index.rows();
            index.insert(row, &same_word[0].0);
            for (_, book) in same_word {
                index.append(row, &book.number);
            }
        }
        index
    }

    pub fn rows(&self) -> usize {
        self.table.len()
    }

    pub fn word(&self, row: usize) -> String {
        String::from_iter(self.strings.contents(self.table[row].word))
    }

    pub fn books(&self, row: usize) -> impl Iterator<Item = &str> {
        let nodes = std::iter::successors(self.table[row].head, |&node| self.nodes[node].1);
        nodes.map(|node| self.nodes[node].0.as_str())
    }

    /// Binary search with StrCompare.
    pub fn look_up(&mut self, word: &str) -> Lookup {
        let (mut low, mut high, mut halvings) = (0, self.rows(), Vec::new());
        let Some(sought) = self.keep(word) else { return Lookup { halvings, row: Err(high) } };
        let mut found = None;
        while low < high && found.is_none() {
            let middle = (low + high - 1) / 2;
            let order = operations::compare(&mut self.strings, sought, self.table[middle].word);
            halvings.push(Halving { low, middle, high, order });
            match order {
                Ordering::Less => high = middle,
                Ordering::Equal => found = Some(middle),
                Ordering::Greater => low = middle + 1,
            }
        }
        self.strings.destroy(sought);
        Lookup { halvings, row: found.ok_or(low) }
    }

    fn keep(&mut self, word: &str) -> Option<Id> {
        operations::assign(&mut self.strings, Name::Temporary(0), &chars(word)).ok()
    }

    fn insert(&mut self, row: usize, word: &str) {
        // No word is too long to keep: a catalogue's lines are limited.
        if let Some(word) = self.keep(word) {
            self.table.insert(row, Entry { word, head: None, tail: None });
        }
    }

    /// Says whether the number was new to the row.
    fn append(&mut self, row: usize, number: &str) -> bool {
        let (node, entry) = (self.nodes.len(), &mut self.table[row]);
        if !self.listed.insert((*entry.head.get_or_insert(node), number.to_owned())) {
            return false;
        }
        if let Some(last) = entry.tail.replace(node) {
            self.nodes[last].1 = Some(node);
        }
        self.nodes.push((number.to_owned(), None));
        true
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IndexAction {
    Extract,
    DropCommon,
    Locate(Halving),
    Insert { row: usize },
    Append { row: usize, is_new: bool },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IndexStep {
    pub book: usize,
    /// The word's place in the title, in bytes.
    pub span: Range<usize>,
    pub word: String,
    pub action: IndexAction,
}

/// Builds the index title by title, for at most `most` steps. Gives the number of steps taken, and
/// the last of them.
pub fn build_index(
    books: &[Book],
    common: &CommonWords,
    most: usize,
) -> (KeywordIndex, usize, Option<IndexStep>) {
    let (mut index, mut taken, mut last) = (KeywordIndex::default(), 0, None);
    'books: for (book, Book { number, title }) in books.iter().enumerate() {
        for (span, word) in words(title) {
            let mut actions = vec![IndexAction::Extract];
            if common.0.contains(&word) {
                actions.push(IndexAction::DropCommon);
            } else {
                let lookup = index.look_up(&word);
                let (Ok(row) | Err(row)) = lookup.row;
                actions.extend(lookup.halvings.into_iter().map(IndexAction::Locate));
                actions.extend(lookup.row.is_err().then_some(IndexAction::Insert { row }));
                actions.push(IndexAction::Append { row, is_new: true });
            }
            for mut action in actions {
                if taken == most {
                    break 'books;
                }
                match &mut action {
                    IndexAction::Insert { row } => index.insert(*row, &word),
                    IndexAction::Append { row, is_new } => *is_new = index.append(*row, number),
                    _ => {}
                }
                taken += 1;
                last = Some(IndexStep { book, span: span.clone(), word: word.clone(), action });
            }
        }
    }
    (index, taken, last)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::strings::apps::catalogue::{CHAPTER_CATALOGUE, LineFault, catalogue};
    use crate::strings::testing::seeded;
    use proptest::prelude::*;
    use std::collections::BTreeMap;

    fn listing(index: &KeywordIndex) -> Vec<String> {
        let books = |row| index.books(row).collect::<Vec<_>>().join(" ");
        (0..index.rows()).map(|row| format!("{} {}", index.word(row), books(row))).collect()
    }

    #[test]
    fn the_chapter_s_catalogue_gives_its_index() {
        let index =
            KeywordIndex::of(&catalogue(CHAPTER_CATALOGUE).unwrap(), &CommonWords::default());
        assert_eq!(
            listing(&index).join("; "),
            "algorithms 034; analysis 034 050 067; computer 005 034; data 005 010 023; design 034; \
             fundamentals 023; introduction 010 050; numerical 050 067; structures 005 010 023"
        );
    }

    #[test]
    fn malformed_lines_are_numbered() {
        let faults = catalogue("005,Data\n\nData Structures\n０１０\n").unwrap_err();
        assert_eq!(faults, [(3, LineFault::NoNumber), (4, LineFault::NoTitle)]);
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn both_builders_follow_a_plain_map(
            titles in prop::collection::vec(("0[0-3]", "[abB串 ,]{1,12}"), 0..8),
        ) {
            let mut model: BTreeMap<String, Vec<&str>> = BTreeMap::new();
            for (number, title) in &titles {
                for word in title.to_lowercase().split([' ', ',']).filter(|w| !["", "a"].contains(w)) {
                    let list = model.entry(word.to_owned()).or_default();
                    if !list.contains(&number.as_str()) {
                        list.push(number);
                    }
                }
            }
            let expected: Vec<_> = model.iter().map(|(w, list)| format!("{w} {}", list.join(" "))).collect();
            let books: Vec<_> = titles.iter().cloned().map(|(number, title)| Book { number, title }).collect();
            let mut index = KeywordIndex::of(&books, &CommonWords::default());
            prop_assert_eq!(&listing(&index), &expected);
            prop_assert_eq!(&listing(&build_index(&books, &CommonWords::default(), usize::MAX).0), &expected);
            for (row, word) in model.keys().enumerate() {
                prop_assert_eq!(index.look_up(word).row, Ok(row));
                prop_assert_eq!(index.look_up(&format!("{word}!")).row, Err(row + 1));
            }
        }
    }

    proptest! {
        #![proptest_config(seeded(500))]

        #[test]
        fn fuzzed_catalogues_account_for_every_line(text in "[0０aİ串 ,;\"\t\n\u{200b}-]{0,30}") {
            let filled = text.lines().filter(|line| line.contains(['0', '０', 'a', 'İ', '串', '-'])).count();
            match catalogue(&text) {
                Ok(books) => {
                    prop_assert_eq!(books.len(), filled);
                    let (index, ..) = build_index(&books, &CommonWords::default(), usize::MAX);
                    prop_assert_eq!(listing(&index), listing(&KeywordIndex::of(&books, &CommonWords::default())));
                }
                Err(faults) => prop_assert!((1..=filled).contains(&faults.len())),
            }
        }
    }
}
