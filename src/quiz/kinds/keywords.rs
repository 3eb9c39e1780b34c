//! `keywords`: the keywords of a catalogue's index, or the books listed under one.

use super::Unsolvable;
use crate::explain::demo::Demo;
use crate::messages::{Prose, questions as say, sets};
use crate::quiz::answer::Answer;
use crate::quiz::problem::Problem;
use crate::strings::apps::catalogue::{Book, CommonWords, words};
use crate::strings::apps::keywords::KeywordIndex;
use crate::text::{joined, quoted_str};
use std::collections::BTreeSet;

pub struct Keywords {
    books: Vec<Book>,
    common: CommonWords,
    /// With none, the keywords themselves are asked for.
    word: Option<String>,
    /// The rows of the index that the answer comes from.
    rows: Vec<String>,
    answer: Answer,
}

impl Keywords {
    pub fn new(
        books: Vec<Book>,
        common: CommonWords,
        word: Option<String>,
    ) -> Result<Self, Unsolvable> {
        let no_answer = |reason| Unsolvable::no_answer("word", reason);
        let index = KeywordIndex::of(&books, &common);
        let (rows, items) = match &word {
            Some(word) => {
                let row = index
                    .look_up(word)
                    .row
                    .map_err(|_| no_answer(sets::keyword_absent(quoted_str(word))))?;
                (row..row + 1, joined(index.books(row), " "))
            }
            None => (0..index.rows(), joined((0..index.rows()).map(|row| index.word(row)), " ")),
        };
        let items: Vec<String> = words(&items).map(|(_, item)| item).collect();
        if items.is_empty() {
            return Err(no_answer(sets::no_keywords()));
        }
        let answer = Answer::Words(items);
        let rows = rows
            .map(|row| format!("{} → {}", index.word(row), joined(index.books(row), " ")))
            .collect();
        Ok(Keywords { books, common, word, rows, answer })
    }

    fn lines(&self) -> impl Iterator<Item = String> {
        self.books.iter().map(|book| format!("{} {}", book.number, book.title))
    }
}

impl Problem for Keywords {
    fn prompt(&self) -> Prose {
        let all = self.books.iter().flat_map(|book| words(&book.title)).map(|(_, word)| word);
        let common: BTreeSet<String> = all.filter(|word| self.common.0.contains(word)).collect();
        let lead = say::build_index(if common.is_empty() {
            say::no_common_words()
        } else {
            Prose::list(common)
        });
        let ask = self
            .word
            .as_deref()
            .map_or_else(say::give_keywords, |word| say::give_books(quoted_str(word)));
        Prose::lines(
            [lead]
                .into_iter()
                .chain(self.lines().map(|line| format!("  {line}").into()))
                .chain([ask]),
        )
    }

    fn hint(&self) -> Prose {
        say::hint_keywords()
    }

    fn answer(&self) -> &Answer {
        &self.answer
    }

    fn explain(&self, _: Option<&Answer>) -> Prose {
        self.rows.join("; ").into()
    }

    fn demo(&self, _: Option<&Answer>) -> Option<Demo> {
        Some(Demo::Keywords { books: self.books.clone(), common: self.common.clone() })
    }
}
