//! `keywords`: the keywords of a catalogue's index, or the books listed under one.

use crate::explain::apps::catalogue_faults;
use crate::explain::demo::Demo;
use crate::messages::{Prose, questions as say, sets};
use crate::quiz::answer::{Answer, list};
use crate::quiz::generate::{Dice, Level, Recipe, Worth};
use crate::quiz::problem::{Kind, Problem};
use crate::quiz::set::Fields;
use crate::strings::Base;
use crate::strings::apps::catalogue::{Book, CommonWords, catalogue, words};
use crate::strings::apps::keywords::KeywordIndex;
use crate::text::{joined, quoted_str};
use serde_json::{Value, json};
use std::collections::BTreeSet;

const TOPICS: [&str; 8] =
    ["Strings", "Graphs", "Trees", "Lists", "Heaps", "Tables", "Queues", "Stacks"];
const FORMS: [&str; 5] =
    ["@ and @", "The Art of @", "From @ to @", "A Guide to @", "@ in Practice"];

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
    fn new(books: Vec<Book>, common: CommonWords, word: Option<String>) -> Result<Self, Prose> {
        let index = KeywordIndex::of(&books, &common);
        let (rows, items) = match &word {
            Some(word) => {
                let row =
                    index.look_up(word).row.map_err(|_| sets::keyword_absent(quoted_str(word)))?;
                (row..row + 1, joined(index.books(row), " "))
            }
            None => (0..index.rows(), joined((0..index.rows()).map(|row| index.word(row)), " ")),
        };
        let answer = Answer::Words(list(&items).ok_or_else(sets::no_keywords)?);
        let rows = rows
            .map(|row| format!("{} → {}", index.word(row), joined(index.books(row), " ")))
            .collect();
        Ok(Keywords { books, common, word, rows, answer })
    }

    fn lines(&self) -> impl Iterator<Item = String> {
        self.books.iter().map(|book| format!("{} {}", book.number, book.title))
    }
}

impl Kind for Keywords {
    const NAME: &'static str = "keywords";
    type Rules = CommonWords;

    fn rules(fields: &mut Fields, _: Base) -> CommonWords {
        let words: Option<Vec<String>> = fields.optional("stop_words");
        words.map_or_else(CommonWords::default, |words| CommonWords::new(&words.join(" ")))
    }

    fn given(fields: &mut Fields, common: CommonWords, _: Base) -> Option<Self> {
        let word = fields.optional::<String>("word").map(|word| word.trim().to_lowercase());
        let lines: Vec<String> = fields.required("catalogue")?;
        let books =
            catalogue(&lines.join("\n")).map_err(|faults| Prose::lines(catalogue_faults(&faults)));
        let books = fields.check("catalogue", books)?;
        fields.check("word", Keywords::new(books, common, word).map_err(sets::no_answer))
    }

    fn generated(
        dice: &mut Dice,
        recipe: &Recipe,
        common: CommonWords,
        _: Base,
    ) -> Option<(Self, Worth)> {
        let (mut number, mut books) = (0, Vec::new());
        for _ in 0..recipe.length(dice, [4..=4, 2..=3, 4..=5]) {
            let form = dice.pick(&FORMS).to_owned();
            let title = (0..2).fold(form, |title, _| title.replacen('@', dice.pick(&TOPICS), 1));
            number += dice.within(3..=19);
            books.push(Book { number: format!("{number:03}"), title });
        }
        let keywords: Vec<String> =
            books.iter().flat_map(|book| common.keywords(&book.title)).collect();
        let word = keywords
            .get(dice.below(keywords.len()))
            .filter(|_| recipe.level == Level::Easy)
            .cloned();
        let question = Keywords::new(books, common, word).ok()?;
        let Answer::Words(items) = &question.answer else { return None };
        let good =
            if question.word.is_some() { items.len() > 1 } else { items.len() < keywords.len() };
        let titles: BTreeSet<&String> = question.books.iter().map(|book| &book.title).collect();
        let worth = Worth::of(true, good && titles.len() == question.books.len());
        Some((question, worth))
    }
}

impl Problem for Keywords {
    fn inputs(&self) -> Value {
        let mut inputs =
            json!({"catalogue": self.lines().collect::<Vec<_>>(), "stop_words": self.common.0});
        if let Some(word) = &self.word {
            inputs["word"] = json!(word);
        }
        inputs
    }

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
