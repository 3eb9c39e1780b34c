//! The keyword index being built, and looked up by binary search.

use crate::explain::apps::{catalogue_faults, halving, index_step};
use crate::explain::figure::{Mark, MarkedLine};
use crate::files::{self, TextFile};
use crate::messages::{Prose, apps, panes as say, screens};
use crate::strings::apps::catalogue::{
    Book, CHAPTER_CATALOGUE, CommonWords, books, catalogue, words,
};
use crate::strings::apps::keywords::{
    Halving, IndexAction, IndexStep, KeywordIndex, Lookup, build_index,
};
use crate::text::{clipped, joined, nfc, padded, quoted_str, width};
use crate::ui::canvas::{Canvas, Scroll, split_bottom, split_left, split_top, window_start};
use crate::ui::dialog::Form;
use crate::ui::keymap::{Action, Context};
use crate::ui::pane::{Env, Pane, Reply};
use crate::ui::player::Stepper;
use jiff::Timestamp;
use ratatui::layout::Rect;
use std::time::Duration;

/// Each step builds the index afresh, which stays quick up to this many words.
const MOST_WORDS: usize = 10_000;
const SENTENCE_HEIGHT: usize = 5;
const METHOD_HEIGHT: usize = 7;

// The fields of the catalogue's form.
const NEW_BOOK: usize = 0;
const FILE: usize = 1;
const COMMON_WORDS: usize = 2;

pub struct KeywordsPane {
    books: Vec<Book>,
    common: CommonWords,
    index: KeywordIndex,
    /// How many rows the finished index has.
    final_rows: usize,
    step: Option<IndexStep>,
    /// While a word is being looked up, the steps are those of its search.
    lookup: Option<(String, Lookup)>,
    stepper: Stepper,
    scroll: Scroll,
}

impl KeywordsPane {
    pub fn new(books: Vec<Book>, common: CommonWords) -> KeywordsPane {
        let (finished, last, _) = build_index(&books, &common, usize::MAX);
        let stepper = Stepper { last, ..Stepper::default() };
        KeywordsPane {
            books,
            common,
            index: KeywordIndex::default(),
            final_rows: finished.rows(),
            step: None,
            lookup: None,
            stepper,
            scroll: Scroll::default(),
        }
    }

    pub fn example() -> KeywordsPane {
        KeywordsPane::new(catalogue(CHAPTER_CATALOGUE).unwrap_or_default(), CommonWords::default())
    }

    fn show_step(&mut self) {
        self.scroll = Scroll::default();
        if self.lookup.is_none() {
            (self.index, _, self.step) = build_index(&self.books, &self.common, self.stepper.at);
        }
    }

    /// Finishes the index, and steps through a search of it, or through its building if no word is given.
    fn look_up(&mut self, word: Option<String>) {
        (self.index, self.stepper.last, self.step) =
            build_index(&self.books, &self.common, usize::MAX);
        self.stepper.at = self.stepper.last;
        self.lookup = word.map(|word| (word.clone(), self.index.look_up(&word)));
        if let Some((_, lookup)) = &self.lookup {
            self.stepper.restart(lookup.halvings.len());
        }
    }

    /// Replaces the catalogue and the common words with those of the form.
    fn load(&mut self, form: &Form, env: &Env) -> Result<Reply, Prose> {
        let (mut books, mut reply) = (self.books.clone(), Reply::Done);
        if let Some(path) = form.path(FILE) {
            let named = |cause| files::about(&path, cause);
            let file = TextFile::read(&path, env.charset).map_err(named)?;
            books = steppable_books(&nfc(&file.text)).map_err(named)?;
            reply = file.doubt.map(named).map_or(Reply::Done, Reply::Notice);
        }
        books.extend(steppable_books(&form.text(NEW_BOOK))?);
        if books.iter().flat_map(|book| words(&book.title)).nth(MOST_WORDS).is_some() {
            return Err(say::catalogue_too_big(MOST_WORDS));
        }
        *self = KeywordsPane::new(books, CommonWords::new(&form.text(COMMON_WORDS)));
        Ok(reply)
    }

    fn sentence(&self, canvas: &Canvas) -> Prose {
        match (&self.lookup, &self.step) {
            (Some((word, lookup)), _) => match (lookup.halvings.get(self.stepper.at), lookup.row) {
                (Some(&halved), _) => halving(&self.index, word, halved, canvas.base),
                (None, Ok(row)) => say::word_found(
                    quoted_str(word),
                    joined(self.index.books(row), " "),
                    lookup.halvings.len(),
                ),
                (None, Err(_)) => apps::not_in_index(quoted_str(word)),
            },
            (None, Some(step)) => {
                index_step(&self.index, step, &self.books[step.book].number, canvas.base)
            }
            (None, None) => say::index_opening().then(say::press_to_step()),
        }
    }

    /// The rows that are still in question, and the one that the step is on.
    fn rows_in_play(&self) -> (std::ops::Range<usize>, Option<usize>) {
        let halved = |Halving { low, middle, high, .. }| (low..high, Some(middle));
        let all = 0..self.index.rows();
        match (&self.lookup, self.step.as_ref().map(|step| step.action)) {
            (Some((_, lookup)), _) => {
                lookup.halvings.get(self.stepper.at).copied().map_or((all, lookup.row.ok()), halved)
            }
            (None, Some(IndexAction::Locate(halving))) => halved(halving),
            (None, Some(IndexAction::Insert { row } | IndexAction::Append { row, .. })) => {
                (all, Some(row))
            }
            _ => (all, None),
        }
    }

    /// The steps for one word, with the current one marked, if there is room for them.
    fn draw_method(&self, canvas: &mut Canvas, area: Rect) {
        let steps = [
            screens::extract(),
            screens::drop_common(),
            screens::locate(),
            screens::insert(),
            screens::append(),
        ];
        let current =
            self.step.as_ref().filter(|_| self.lookup.is_none()).map(|step| match step.action {
                IndexAction::Extract => 0,
                IndexAction::DropCommon => 1,
                IndexAction::Locate(_) => 2,
                IndexAction::Insert { .. } => 3,
                IndexAction::Append { .. } => 4,
            });
        if usize::from(area.height) >= METHOD_HEIGHT {
            let [area, _] = split_top(area, METHOD_HEIGHT);
            let lines = steps.map(|step| canvas.say(&step));
            canvas.titled_listing(area, &screens::for_each_word(), &lines, current);
        }
    }

    fn book_lines(&self, canvas: &Canvas, area: Rect) -> Vec<MarkedLine> {
        let step = self.step.as_ref().filter(|_| self.lookup.is_none());
        let (room, plain) = (usize::from(area.height), |text: &str| canvas.voice.plain(text));
        let first = window_start(step.map_or(0, |step| step.book), self.books.len(), room);
        let line = |(at, Book { number, title }): (usize, &Book)| match step
            .filter(|step| step.book == at)
        {
            Some(IndexStep { span, .. }) => {
                // A long title is shown from near its current word.
                let shown = usize::from(area.width).saturating_sub(width(number) + 1);
                let from = title[..span.start]
                    .char_indices()
                    .map(|(at, _)| at)
                    .find(|&at| width(&title[at..span.end]) <= shown);
                let before = format!(
                    "{} {}",
                    plain(number),
                    plain(&title[from.unwrap_or(span.start)..span.start])
                );
                vec![
                    (before, Mark::Strong),
                    (plain(&title[span.clone()]), Mark::Focus),
                    (plain(&title[span.end..]), Mark::Strong),
                ]
            }
            None => vec![(
                clipped(&plain(&format!("{number} {title}")), usize::from(area.width)),
                Mark::Plain,
            )],
        };
        self.books.iter().enumerate().skip(first).take(room).map(line).collect()
    }
}

/// A catalogue that is far too big is refused before its books are kept.
fn steppable_books(text: &str) -> Result<Vec<Book>, Prose> {
    let faults: Vec<_> = books(text).filter_map(Result::err).take(3).collect();
    if !faults.is_empty() {
        Err(Prose::lines(catalogue_faults(&faults)))
    } else if books(text).nth(MOST_WORDS).is_some() {
        Err(say::catalogue_too_big(MOST_WORDS))
    } else {
        Ok(books(text).flatten().collect())
    }
}

impl Pane for KeywordsPane {
    fn contexts(&self) -> &'static [Context] {
        &[Context::Stepping, Context::Keywords]
    }

    fn offers(&self, action: Action) -> bool {
        action != Action::Cancel || self.lookup.is_some()
    }

    fn about(&self) -> Prose {
        say::about_index()
    }

    fn update(&mut self, action: Action, env: &mut Env) -> Reply {
        if let Some(reply) = self.stepper.update(action, env.now) {
            self.show_step();
            return reply;
        }
        match action {
            Action::GoTo => {
                return Form::new(action, say::look_up()).with_text(apps::keyword(), "").into();
            }
            Action::Edit => {
                let form = Form::new(action, say::catalogue())
                    .with_optional(
                        say::add_book(),
                        None::<&str>,
                        "071 Algorithms on Strings".into(),
                    )
                    .with_optional(say::catalogue_file(), None::<&str>, say::instead_of_these());
                return form.with_text(say::common_words(), joined(&self.common.0, " ")).into();
            }
            Action::Cancel => self.look_up(None),
            _ => self.scroll.update(action),
        }
        Reply::Done
    }

    fn filled(&mut self, purpose: Action, form: &Form, env: &mut Env) -> Result<Reply, Prose> {
        match purpose {
            Action::GoTo => self.look_up(words(&form.text(0)).next().map(|(_, word)| word)),
            _ => return self.load(form, env),
        }
        Ok(Reply::Done)
    }

    fn next_wake(&self, now: Timestamp) -> Option<Duration> {
        self.stepper.player.next_wake(now)
    }

    fn tick(&mut self, env: &mut Env) {
        if self.stepper.tick(env.now) {
            self.show_step();
        }
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let needed = (self.books.len() + 6).max(self.final_rows + 2);
        let room = usize::from(area.height).saturating_sub(SENTENCE_HEIGHT);
        let has_method = needed + METHOD_HEIGHT <= room;
        let [upper, rest] = split_top(area, if has_method { needed } else { room });
        let [lower, rest] = split_top(rest, SENTENCE_HEIGHT);
        self.draw_method(canvas, rest);
        let [left, right] = split_left(upper, usize::from(area.width) * 11 / 20);
        let [books, common] = split_bottom(left, 4);
        let inner = canvas.frame(books, &say::catalogue(), &Prose::default());
        canvas.lines(inner, &self.book_lines(canvas, inner));
        let inner = canvas.frame(common, &say::common_words(), &Prose::default());
        canvas.text(inner, &joined(self.common.0.iter().take(200), " ").into(), Mark::Plain);

        let inner = canvas.frame(right, &say::keyword_index(), &Prose::default());
        let ((in_play, current), count) = (self.rows_in_play(), self.index.rows());
        let margin = (0..count).map(|row| width(&self.index.word(row))).max().unwrap_or(0).min(14);
        let line = |row: usize| {
            let mark = if Some(row) == current {
                Mark::Focus
            } else if in_play.contains(&row) {
                Mark::Plain
            } else {
                Mark::Faint
            };
            let list: String =
                self.index.books(row).take(20).map(|book| format!("→{book}")).collect();
            let text = format!(
                "{}{:>2} {} {list}",
                if Some(row) == current { '>' } else { ' ' },
                canvas.base.position(row),
                padded(&self.index.word(row), margin)
            );
            vec![(clipped(&canvas.voice.plain(&text), usize::from(inner.width)), mark)]
        };
        let anchor = window_start(current.unwrap_or(0), count, usize::from(inner.height));
        canvas.scrolled(inner, &(0..count).map(line).collect::<Vec<_>>(), &self.scroll, anchor);

        let title = if self.lookup.is_some() { say::look_up() } else { say::building() };
        let inner = canvas.frame(lower, &title, &self.stepper.status());
        canvas.text(inner, &self.sentence(canvas), Mark::Plain);
    }
}
