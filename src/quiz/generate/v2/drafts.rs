//! One try at the inputs of each kind.

use super::drafting::{Draft, Luck, family_pattern, grown, teaches_table};
use super::programs::eval;
use super::searches::search;
use crate::quiz::answer::Answer;
use crate::quiz::format::{Level, Recipe};
use crate::quiz::generate::frozen;
use crate::quiz::generate::request::Request;
use crate::quiz::spec::{Column, Rules, Sizes, Spec};
use crate::strings::Base;
use crate::strings::apps::catalogue::{Book, CommonWords};
use crate::strings::apps::editor::Numbering;
use crate::strings::matching::{Algorithm, Table};
use std::collections::BTreeSet;

#[rustfmt::skip]
const STATEMENTS: [&str; 12] = [
    "i++;", "n=0;", "f(n);", "j=-1;", "int n;", "k=n-1;", "s[i]=c;", "return;", "i=i-j+2;", "free(p);",
    "return 0;", "j=next[j];",
];
#[rustfmt::skip]
const TOPICS: [&str; 10] = [
    "Strings", "Graphs", "Trees", "Lists", "Heaps", "Tables", "Queues", "Stacks", "Arrays", "Files",
];
const TITLES: [&str; 5] =
    ["@ and @", "The Art of @", "From @ to @", "A Guide to @", "@ in Practice"];

pub fn draft(request: &Request, luck: &mut Luck) -> Option<Draft> {
    let (recipe, base, level) = (&request.recipe, request.base, request.recipe.level);
    match request.rules {
        Rules::Table(table) => {
            let length = luck.shared.within(recipe.lengths([6..=7, 8..=9, 10..=12]));
            let pattern = family_pattern(length, recipe.letters(), luck)?;
            let is_good = teaches_table(&pattern, table, level);
            Draft::new(Spec::Table { table, pattern }, base, length, is_good)
        }
        Rules::Search { options, asked } => search(request, options, asked, luck),
        Rules::Slide { algorithm, j } => slide(recipe, algorithm, j, base, luck),
        Rules::Eval { capacity } => eval(recipe, capacity, base, luck),
        Rules::Substrings(counting) => {
            let lengths =
                if counting.distinct { [4..=5, 6..=7, 8..=9] } else { [4..=8, 8..=13, 14..=20] };
            let length = luck.own.within(recipe.lengths(lengths));
            let text = grown(Vec::new(), length, recipe.letters(), luck.own);
            let repeats = (1..length).any(|at| text[..at].contains(&text[at]));
            Draft::new(Spec::Substrings { text, counting }, base, length, repeats)
        }
        Rules::Chunks { chunk } => {
            let chunk =
                chunk.unwrap_or_else(|| luck.own.within(level.choose([2..=6, 3..=7, 3..=8])));
            let length = luck.shared.within(recipe.lengths([7..=11, 9..=14, 13..=19]));
            let letters = recipe.alphabet.clone().unwrap_or_else(|| ('A'..='Z').collect());
            let text = (0..length).map(|_| luck.shared.pick(&letters)).collect();
            Draft::new(Spec::Chunks { text, chunk }, base, length, !length.is_multiple_of(chunk))
        }
        Rules::Density(sizes) => density(recipe, sizes, base, luck),
        Rules::LongestRun => longest_run(recipe, base, luck),
        Rules::Construct(table) => {
            let length = luck.shared.within(recipe.lengths([5..=6, 7..=8, 9..=10]));
            let pattern = family_pattern(length, recipe.letters(), luck)?;
            let values = frozen::table(table, &pattern, base);
            let (outcome, is_good) =
                (Answer::Entries(values.clone()), teaches_table(&pattern, table, level));
            let spec = Spec::Construct { table, values, example: Some(pattern) };
            Some(Draft { outcome, ..Draft::new(spec, base, length, is_good)? })
        }
        Rules::Bug => bug(request, luck),
        Rules::LineTable { column, numbering } => line_table(recipe, column, numbering, base, luck),
        Rules::Keywords(ref common) => keywords(recipe, common, base, luck),
    }
}

fn slide(
    recipe: &Recipe,
    algorithm: Algorithm,
    j: Option<i64>,
    base: Base,
    luck: &mut Luck,
) -> Option<Draft> {
    let length = luck.own.within(recipe.lengths([5..=7, 6..=9, 7..=11]));
    let pattern = grown(Vec::new(), length, recipe.letters(), luck.own);
    let drawn = base.position(luck.own.within(length / 2..=length - 1));
    let j = j.or((recipe.level < Level::Hard).then_some(drawn));
    let has_borders = teaches_table(&pattern, Table::Next, Level::Easy);
    let mut draft = Draft::new(Spec::Slide { algorithm, pattern, j }, base, length, false)?;
    // The first two slips are the other two matchers'.
    draft.is_good =
        has_borders && !frozen::slips(&draft.spec, base, &draft.key)[..2].contains(&draft.key);
    Some(draft)
}

fn density(recipe: &Recipe, sizes: Sizes, base: Base, luck: &mut Luck) -> Option<Draft> {
    let chunk = luck.own.within(recipe.level.choose([1..=16, 3..=8, 5..=16]));
    let length = luck.own.within(recipe.lengths([1..=1, 7..=20, 20..=99]));
    let length = (recipe.level > Level::Easy || recipe.length.is_some()).then_some(length);
    let is_padded = length.is_none_or(|length| length > chunk && !length.is_multiple_of(chunk));
    let draft = Draft::new(Spec::Density { chunk, length, sizes }, base, 1, is_padded)?;
    // Densities that are this close get the same mark.
    let percent = (draft.key.ratio()? * 100.0).round() as i64;
    Some(Draft { outcome: Answer::Integer(percent), ..draft })
}

fn longest_run(recipe: &Recipe, base: Base, luck: &mut Luck) -> Option<Draft> {
    let length = luck.shared.within(recipe.lengths([9..=12, 13..=17, 18..=24]));
    let (most, mut text) = (luck.own.within(2..=6), Vec::<char>::new());
    for _ in 0..8 * length {
        let letter = luck.own.pick(recipe.letters());
        if text.len() < length && text.last() != Some(&letter) {
            text.extend(std::iter::repeat_n(letter, luck.own.within(1..=most)));
        }
    }
    text.resize(length, recipe.letters()[0]);
    let longest =
        text.chunk_by(char::eq).max_by_key(|run| run.len()).filter(|run| run.len() > 1)?;
    // Good if counting the letter, and not its run, gives another number.
    let recurs = text.iter().filter(|&&ch| ch == longest[0]).count() > longest.len();
    Draft::new(Spec::LongestRun { text }, base, length, recurs)
}

/// One short input breaks most listings, so an open question also says how long the input must be.
fn bug(Request { recipe, base, options, .. }: &Request, luck: &mut Luck) -> Option<Draft> {
    // Every input but the empty one breaks `copy`, so it has no wrong options.
    let easiest = if options.is_some() { "reverse" } else { "copy" };
    let id = luck.own.pick(&recipe.level.choose([
        ["compare", easiest, "keywords"],
        ["reverse", "longest-run", "kmp"],
        ["brute-force", "next", "find"],
    ]));
    let length = luck.own.within(recipe.lengths([3..=8, 3..=8, 3..=8]));
    let spec =
        Spec::Bug { routine: frozen::routine(id)?, length: options.is_none().then_some(length) };
    Some(Draft { outcome: Answer::Integer(length as i64), ..Draft::new(spec, *base, 1, true)? })
}

fn line_table(
    recipe: &Recipe,
    column: Column,
    numbering: Numbering,
    base: Base,
    luck: &mut Luck,
) -> Option<Draft> {
    let count = luck.shared.within(recipe.lengths([3..=4, 4..=4, 4..=5]));
    let mut lines: Vec<&str> = (0..count).map(|_| luck.shared.pick(&STATEMENTS)).collect();
    for _ in 0..2 {
        lines[luck.own.below(count)] = luck.own.pick(&STATEMENTS);
    }
    let (mut edits, mut is_good, first) = (Vec::new(), true, numbering.first_line);
    let changed = luck.shared.below(count);
    if recipe.level > Level::Easy {
        let new = luck.shared.pick(&STATEMENTS);
        is_good = new.len() > lines[changed].len();
        edits.push(format!("change {} {new}", first + changed));
    }
    if recipe.level > Level::Medium {
        let (deleted, inserted) = (luck.shared.below(count), luck.shared.below(count));
        is_good &= deleted != changed;
        edits.push(format!("delete {}", first + deleted));
        edits.push(format!("insert {} {}", first + inserted, luck.shared.pick(&STATEMENTS)));
    }
    let text = lines.join("\n") + "\n";
    Draft::new(Spec::LineTable { text, edits, column, numbering }, base, count, is_good)
}

fn keywords(recipe: &Recipe, common: &CommonWords, base: Base, luck: &mut Luck) -> Option<Draft> {
    let dice = &mut *luck.own;
    let (mut number, mut books) = (0, Vec::new());
    for _ in 0..dice.within(recipe.lengths([5..=5, 3..=3, 4..=5])) {
        let form = dice.pick(&TITLES).to_owned();
        let topic = dice.below(TOPICS.len());
        let other = (topic + dice.within(1..=TOPICS.len() - 1)) % TOPICS.len();
        let title = form.replacen('@', TOPICS[topic], 1).replacen('@', TOPICS[other], 1);
        number += dice.within(3..=19);
        books.push(Book { number: format!("{number:03}"), title });
    }
    let keywords: Vec<String> =
        books.iter().flat_map(|book| common.keywords(&book.title)).collect();
    let chosen = keywords.get(dice.below(keywords.len()))?;
    let repeats = keywords.iter().filter(|&word| word == chosen).count() > 1;
    let titles: BTreeSet<&String> = books.iter().map(|book| &book.title).collect();
    let is_good = repeats && titles.len() == books.len();
    let word = (recipe.level == Level::Easy).then(|| chosen.clone());
    let spec = Spec::Keywords { books, common: common.clone(), word };
    Draft::new(spec, base, keywords.len(), is_good)
}
