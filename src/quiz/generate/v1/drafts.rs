//! One try at the inputs of each kind, and how much it would teach.

use super::programs::program;
use super::strings::{pattern, text};
use crate::quiz::Dice;
use crate::quiz::answer::Answer;
use crate::quiz::format::{Level, Recipe};
use crate::quiz::generate::frozen::{self, BuildingSlip};
use crate::quiz::generate::request::Request;
use crate::quiz::spec::{Asked, Column, Rules, SearchSpec, Spec};
use crate::strings::Base;
use crate::strings::apps::catalogue::{Book, CommonWords};
use crate::strings::apps::editor::Numbering;
use crate::strings::matching::{Algorithm, Options, Table};
use std::collections::BTreeSet;

#[rustfmt::skip]
const STATEMENTS: [&str; 10] = [
    "int n;", "n=0;", "n++;", "i=j;", "k=n-1;", "f(n);", "break;", "j=next[j];", "s[i]=c;", "return;",
];
const TOPICS: [&str; 8] =
    ["Strings", "Graphs", "Trees", "Lists", "Heaps", "Tables", "Queues", "Stacks"];
const FORMS: [&str; 5] =
    ["@ and @", "The Art of @", "From @ to @", "A Guide to @", "@ in Practice"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Worth {
    Dull,
    Fair,
    /// The usual mistakes give answers of their own.
    Good,
}

impl Worth {
    fn good_if(is_good: bool) -> Worth {
        if is_good { Worth::Good } else { Worth::Fair }
    }

    fn dull_unless(self, is_fair: bool) -> Worth {
        if is_fair { self } else { Worth::Dull }
    }

    fn at_best_fair_if(self, has_flaw: bool) -> Worth {
        if has_flaw && self == Worth::Good { Worth::Fair } else { self }
    }
}

pub fn draft(request: &Request, dice: &mut Dice) -> Option<(Spec, Worth)> {
    let (recipe, base, level) = (&request.recipe, request.base, request.recipe.level);
    Some(match request.rules.clone() {
        Rules::Table(table) => {
            let pattern = pattern(dice, recipe, [5..=6, 7..=9, 10..=12]);
            let worth = table_worth(&pattern, table, level);
            (Spec::Table { table, pattern }, worth)
        }
        Rules::Search { options, asked } => search(dice, recipe, options, asked, base)?,
        Rules::Slide { algorithm, j } => slide(dice, recipe, algorithm, j, base)?,
        Rules::Eval { capacity } => {
            let spec = Spec::Eval { program: program(dice, recipe, base), capacity };
            let key = frozen::key(&spec, base)?;
            let needs_quotes =
                matches!(&key, Answer::Text(text) if text.is_empty() || text.trim() != text);
            let slips = if needs_quotes { Vec::new() } else { frozen::slips(&spec, base, &key) };
            (spec, Worth::good_if(!slips.is_empty() && !slips.contains(&key)))
        }
        Rules::Substrings(counting) => {
            let lengths =
                if counting.distinct { [3..=4, 5..=6, 7..=8] } else { [4..=7, 8..=12, 13..=20] };
            let text = pattern(dice, recipe, lengths);
            let repeats = (1..text.len()).any(|at| text[..at].contains(&text[at]));
            (Spec::Substrings { text, counting }, Worth::good_if(repeats))
        }
        Rules::Chunks { chunk } => {
            // The size is drawn even when it is given.
            let chunk = chunk.unwrap_or(dice.within(level.choose([4..=4, 3..=5, 3..=6])));
            let length = dice.within(recipe.lengths([5..=9, 8..=13, 13..=19]));
            let letters = recipe.alphabet.clone().unwrap_or_else(|| ('A'..='Z').collect());
            let text = (0..length).map(|_| dice.pick(&letters)).collect();
            (Spec::Chunks { text, chunk }, Worth::good_if(!length.is_multiple_of(chunk)))
        }
        Rules::Density(sizes) => {
            let chunk = dice.within(level.choose([1..=16, 3..=8, 5..=16]));
            let length = dice.within(recipe.lengths([1..=1, 5..=20, 20..=99]));
            let length = (level > Level::Easy || recipe.is_constrained()).then_some(length);
            let is_padded =
                length.is_none_or(|length| length > chunk && !length.is_multiple_of(chunk));
            (Spec::Density { chunk, length, sizes }, Worth::good_if(is_padded))
        }
        Rules::LongestRun => longest_run(dice, recipe)?,
        Rules::Construct(table) => {
            let pattern = pattern(dice, recipe, [4..=5, 6..=7, 8..=10]);
            let (values, worth) =
                (frozen::table(table, &pattern, base), table_worth(&pattern, table, level));
            (Spec::Construct { table, values, example: Some(pattern) }, worth)
        }
        Rules::Bug => {
            let id = dice.pick(&level.choose([
                ["compare", "copy", "keywords"],
                ["reverse", "longest-run", "kmp"],
                ["brute-force", "next", "find"],
            ]));
            (Spec::Bug { routine: frozen::routine(id)?, length: None }, Worth::Good)
        }
        Rules::LineTable { column, numbering } => line_table(dice, recipe, column, numbering),
        Rules::Keywords(common) => keywords(dice, recipe, common, base)?,
    })
}

/// Whether a pattern has borders, and whether the usual slips would show on it.
fn table_worth(pattern: &[char], table: Table, level: Level) -> Worth {
    let (borders, right) = (frozen::borders(pattern), frozen::table(table, pattern, Base::Zero));
    let has_long_border = borders[..pattern.len() - 1].contains(&2);
    let is_varied = pattern.iter().any(|&ch| ch != pattern[0]);
    let shows = |slip: &&BuildingSlip| slip.table(table, pattern, Base::Zero) != right;
    let wanted = level.choose([0, 1, 2]);
    let slips_show = || BuildingSlip::ALL.iter().filter(shows).take(wanted).count() == wanted;
    Worth::good_if(has_long_border && is_varied && slips_show()).dull_unless(borders.contains(&1))
}

/// A search is worth asking about if it falls back. It is good if its pattern has a border, and the
/// nearest other matcher would get another answer.
fn search(
    dice: &mut Dice,
    recipe: &Recipe,
    options: Options,
    asked: Asked,
    base: Base,
) -> Option<(Spec, Worth)> {
    let pattern = pattern(dice, recipe, [3..=4, 5..=6, 6..=8]);
    let spec = SearchSpec { text: text(dice, recipe, &pattern), pattern, options, asked };
    let run = frozen::run(&spec)?;
    let failures: Vec<usize> = run.passes.iter().filter_map(|pass| pass.failed_at).collect();
    let m = spec.pattern.len();
    let has_border = frozen::borders(&spec.pattern[..m - 1]).contains(&1);
    let worth = Worth::good_if(has_border && failures.len() >= 2)
        .dull_unless(failures.iter().any(|&j| j > 0) && m <= spec.text.len());
    let has_flaw = worth == Worth::Good
        && if asked == Asked::Index {
            options.all && run.found.len() < 2
        } else {
            let mut rival = spec.clone();
            rival.options.algorithm =
                if options.algorithm == Algorithm::Kmp { Algorithm::Brute } else { Algorithm::Kmp };
            frozen::run(&rival)?.answer(&rival, base) == run.answer(&spec, base)
        };
    Some((Spec::Search(spec), worth.at_best_fair_if(has_flaw)))
}

fn slide(
    dice: &mut Dice,
    recipe: &Recipe,
    algorithm: Algorithm,
    j: Option<i64>,
    base: Base,
) -> Option<(Spec, Worth)> {
    let pattern = pattern(dice, recipe, [4..=5, 6..=8, 7..=10]);
    let drawn = base.position(dice.within(pattern.len() / 2..=pattern.len() - 1));
    let j = j.or((recipe.level < Level::Hard).then_some(drawn));
    let worth = table_worth(&pattern, Table::Next, Level::Easy);
    let spec = Spec::Slide { algorithm, pattern, j };
    let key = frozen::key(&spec, base)?;
    // The first two slips are the other two matchers'.
    let is_shared = frozen::slips(&spec, base, &key)[..2].contains(&key);
    Some((spec, worth.at_best_fair_if(is_shared)))
}

fn longest_run(dice: &mut Dice, recipe: &Recipe) -> Option<(Spec, Worth)> {
    let length = dice.within(recipe.lengths([7..=9, 11..=15, 18..=22]));
    let mut text = Vec::new();
    while text.len() < length {
        let repeats = dice.within(1..=recipe.level.choose([3, 4, 4]));
        text.extend(std::iter::repeat_n(dice.pick(recipe.letters()), repeats));
    }
    text.truncate(length);
    let first_longest = text.chunk_by(char::eq).rev().max_by_key(|run| run.len())?;
    // Good if counting the letter, and not its run, gives another number.
    let recurs = text.iter().filter(|&&ch| ch == first_longest[0]).count() > first_longest.len();
    let worth = Worth::good_if(recurs).dull_unless(first_longest.len() > 1);
    Some((Spec::LongestRun { text }, worth))
}

fn line_table(
    dice: &mut Dice,
    recipe: &Recipe,
    column: Column,
    numbering: Numbering,
) -> (Spec, Worth) {
    let count = dice.within(recipe.lengths([3..=3, 4..=4, 4..=5]));
    let lines: Vec<&str> = (0..count).map(|_| dice.pick(&STATEMENTS)).collect();
    let (mut edits, mut moves, first) = (Vec::new(), true, numbering.first_line);
    if recipe.level > Level::Easy {
        let (line, new) = (dice.below(count), dice.pick(&STATEMENTS));
        moves = new.len() > lines[line].len();
        edits.push(format!("change {} {new}", first + line));
    }
    if recipe.level > Level::Medium {
        edits.push(format!("delete {}", first + dice.below(count)));
        edits.push(format!("insert {} {}", first + dice.below(count), dice.pick(&STATEMENTS)));
    }
    let text = lines.join("\n") + "\n";
    (Spec::LineTable { text, edits, column, numbering }, Worth::good_if(moves))
}

fn keywords(
    dice: &mut Dice,
    recipe: &Recipe,
    common: CommonWords,
    base: Base,
) -> Option<(Spec, Worth)> {
    let (mut number, mut books) = (0, Vec::new());
    for _ in 0..dice.within(recipe.lengths([4..=4, 2..=3, 4..=5])) {
        let form = dice.pick(&FORMS).to_owned();
        let title = (0..2).fold(form, |title, _| title.replacen('@', dice.pick(&TOPICS), 1));
        number += dice.within(3..=19);
        books.push(Book { number: format!("{number:03}"), title });
    }
    let keywords: Vec<String> =
        books.iter().flat_map(|book| common.keywords(&book.title)).collect();
    let word =
        keywords.get(dice.below(keywords.len())).filter(|_| recipe.level == Level::Easy).cloned();
    let titles: BTreeSet<&String> = books.iter().map(|book| &book.title).collect();
    let (titles_differ, is_look_up) = (titles.len() == books.len(), word.is_some());
    let spec = Spec::Keywords { books, common, word };
    let Answer::Words(items) = frozen::key(&spec, base)? else { return None };
    let has_repeats = if is_look_up { items.len() > 1 } else { items.len() < keywords.len() };
    Some((spec, Worth::good_if(has_repeats && titles_differ)))
}
