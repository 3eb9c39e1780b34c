//! Drafts of `eval`: one to three operations on a phrase. A family differs only in its numbers.

use super::drafting::{Draft, Luck, grown};
use crate::quiz::answer::Answer;
use crate::quiz::format::{Level, Recipe};
use crate::quiz::generate::frozen::{self, literal};
use crate::quiz::spec::Spec;
use crate::strings::{Base, chars};

#[rustfmt::skip]
const PHRASES: [&str; 14] = [
    "DATA STRUCTURE", "PATTERN MATCH", "BANANA BREAD", "LINEAR LIST", "MISSISSIPPI", "HEAP STORAGE",
    "TEXT EDITOR", "ABRACADABRA", "GREEN TREE", "NEXT TABLE", "CHUNK CHAIN", "SORTED INDEX",
    "HELLO WORLD", "LETTER PAPER",
];
const INSERTS: [&str; 5] = ["'XY'", "'QQ'", "'26'", "'ZZZ'", "'408'"];

pub fn eval(
    recipe: &Recipe,
    capacity: Option<usize>,
    base: Base,
    luck: &mut Luck,
) -> Option<Draft> {
    let mut text = chars(luck.shared.pick(&PHRASES));
    if recipe.is_constrained() {
        let length = luck.shared.within(recipe.lengths([8..=10, 9..=12, 10..=14]));
        text = grown(Vec::new(), length, recipe.letters(), &mut luck.shared);
    }
    let program =
        format!("s = {}; {}", literal(&text), statements(&text, recipe.level, base, luck));
    let mut draft = Draft::new(Spec::Eval { program, capacity }, base, text.len(), false)?;
    let is_easy_to_write = match &draft.key {
        Answer::Text(text) => !text.is_empty() && text.trim() == text,
        Answer::Position { at, absent } => at != absent,
        _ => true,
    };
    draft.is_good =
        is_easy_to_write && !frozen::slips(&draft.spec, base, &draft.key).contains(&draft.key);
    Some(draft)
}

fn statements(text: &[char], level: Level, base: Base, Luck { shared, own }: &mut Luck) -> String {
    let n = text.len();
    let (form, insert) = (shared.below(4), shared.pick(&INSERTS));
    let start = (shared.within(1..=n / 3) + own.below(3)).min(n - 1);
    let length = (shared.within(n / 4..=n / 2) + own.below(2)).clamp(1, n - start);
    let place = base.position((shared.within(1..=n / 3) + own.below(3)).min(n - 1));
    let stretch = format!("{}, {length}", base.position(start));
    let (cut, rest) = (format!("SubString(s, {stretch})"), format!("StrDelete(s, {stretch})"));
    // A character that the call which takes it is likely to find.
    let inside = literal(&[text[(start + own.below(length)).min(n - 1)]]);
    let late = literal(&[text[n - 1 - own.below(n.div_ceil(2))]]);
    match (level, form) {
        (Level::Easy, 0) => format!("Index(s, {late}, {place})"),
        (Level::Easy, 1) => rest,
        (Level::Easy, _) => cut,
        (Level::Medium, 0) => format!("Concat({cut}, {insert})"),
        (Level::Medium, 1) => format!("Replace({cut}, {inside}, {insert})"),
        (Level::Medium, 2) => format!("StrInsert(s, {place}, {insert}); {cut}"),
        (Level::Medium, _) => format!("Index({rest}, {late})"),
        (Level::Hard, 0) => format!("t = {cut}; Concat(Replace(t, {inside}, {insert}), t)"),
        (Level::Hard, 1) => format!("t = {rest}; StrInsert(t, Index(t, {late}), {insert})"),
        (Level::Hard, 2) => format!("Replace(s, {inside}, {insert}); Concat({cut}, {late})"),
        (Level::Hard, _) => format!("t = {cut}; SubString(Concat(t, s), {place}, StrLength(t))"),
    }
}
