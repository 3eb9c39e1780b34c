//! The keyword index: a sorted table of words, each with a linked list of book numbers.
//!
//! As in heap storage, the characters of all the words lie in one region. Links are indices of four
//! bytes, so that a big catalogue's index takes a small multiple of its size.

use super::catalogue::{Book, CommonWords, words};
use crate::strings::packed::{PackedList, PackedSet, small};
use std::borrow::Borrow;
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

/// The null link.
const NIL: u32 = u32::MAX;

#[derive(Clone, Copy, Debug)]
struct Entry {
    word: u32,
    head: u32,
    /// Kept so that appending need not walk the list.
    tail: u32,
}

#[derive(Clone, Copy, Debug)]
struct Node {
    number: u32,
    next: u32,
}

#[derive(Clone, Debug, Default)]
pub struct KeywordIndex {
    words: PackedList,
    numbers: PackedList,
    table: Vec<Entry>,
    nodes: Vec<Node>,
}

impl KeywordIndex {
    pub fn of(books: &[Book], common: &CommonWords) -> KeywordIndex {
        KeywordIndex::of_each(books.iter(), |word| common.0.contains(word))
    }

    /// Takes the books one at a time, and keeps no title. The table is sorted once, at the end,
    /// because inserting each word in its place would take n² moves.
    pub fn of_each(
        books: impl Iterator<Item = impl Borrow<Book>>,
        is_common: impl Fn(&str) -> bool,
    ) -> KeywordIndex {
        let mut index = KeywordIndex::default();
        let (mut keywords, mut numbers) = (PackedSet::default(), PackedSet::default());
        for book in books {
            let Book { number, title } = book.borrow();
            let number = numbers.insert(number);
            for (_, word) in words(title).filter(|(_, word)| !is_common(word)) {
                let row = keywords.insert(&word);
                if row == index.rows() {
                    index.table.push(Entry { word: small(row), head: NIL, tail: NIL });
                }
                index.append(row, number);
            }
        }
        (index.words, index.numbers) = (keywords.into_list(), numbers.into_list());
        index.table.sort_unstable_by_key(|entry| index.words.get(entry.word as usize));
        index.unlink_repeats();
        index
    }

    pub fn rows(&self) -> usize {
        self.table.len()
    }

    pub fn word(&self, row: usize) -> String {
        self.word_in(row).to_owned()
    }

    fn word_in(&self, row: usize) -> &str {
        self.words.get(self.table[row].word as usize)
    }

    pub fn books(&self, row: usize) -> impl Iterator<Item = &str> {
        let node = |link: u32| self.nodes.get(link as usize);
        let nodes = std::iter::successors(node(self.table[row].head), move |last| node(last.next));
        nodes.map(|node| self.numbers.get(node.number as usize))
    }

    /// Binary search. Strings compare as StrCompare has it: by their first different character.
    pub fn look_up(&self, word: &str) -> Lookup {
        let (mut low, mut high, mut halvings) = (0, self.rows(), Vec::new());
        while low < high {
            let middle = (low + high - 1) / 2;
            let order = word.cmp(self.word_in(middle));
            halvings.push(Halving { low, middle, high, order });
            match order {
                Ordering::Less => high = middle,
                Ordering::Equal => return Lookup { halvings, row: Ok(middle) },
                Ordering::Greater => low = middle + 1,
            }
        }
        Lookup { halvings, row: Err(low) }
    }

    fn insert(&mut self, row: usize, word: &str) {
        let word = small(self.words.push(word));
        self.table.insert(row, Entry { word, head: NIL, tail: NIL });
    }

    /// Links a number, given by its index, to the end of a row's list.
    fn append(&mut self, row: usize, number: usize) {
        let (new, entry) = (small(self.nodes.len()), &mut self.table[row]);
        match std::mem::replace(&mut entry.tail, new) {
            NIL => entry.head = new,
            last => self.nodes[last as usize].next = new,
        }
        self.nodes.push(Node { number: small(number), next: NIL });
    }

    /// Leaves in each list only the first node of each number.
    fn unlink_repeats(&mut self) {
        let mut last_seen_in = vec![NIL; self.numbers.len()];
        for (row, entry) in (0..).zip(&mut self.table) {
            let mut link = entry.head;
            while let Some(&Node { number, next }) = self.nodes.get(link as usize) {
                if std::mem::replace(&mut last_seen_in[number as usize], row) == row {
                    self.nodes[entry.tail as usize].next = next;
                } else {
                    entry.tail = link;
                }
                link = next;
            }
        }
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
    let mut listed = HashSet::new();
    'books: for (book, Book { number, title }) in books.iter().enumerate() {
        let kept_number = index.numbers.push(number);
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
                    IndexAction::Append { row, is_new } => {
                        *is_new = listed.insert((index.table[*row].word, number));
                        if *is_new {
                            index.append(*row, kept_number);
                        }
                    }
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
            let index = KeywordIndex::of(&books, &CommonWords::default());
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
