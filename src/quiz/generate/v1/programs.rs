//! Programs for `eval`.

use super::strings::pattern;
use crate::quiz::Dice;
use crate::quiz::format::{Level, Recipe};
use crate::quiz::generate::frozen::literal;
use crate::strings::{Base, chars};

#[rustfmt::skip]
const PHRASES: [&str; 12] = [
    "DATA STRUCTURE", "PATTERN MATCH", "BANANA BREAD", "LINEAR LIST", "MISSISSIPPI", "HEAP STORAGE",
    "TEXT EDITOR", "ABRACADABRA", "GREEN TREE", "NEXT TABLE", "CHUNK CHAIN", "SORTED INDEX",
];
const INSERTS: [&str; 6] = ["XY", "OK", "26", "ZZZ", "Q", "408"];

/// One to three operations on a phrase, the last of which gives the value.
pub fn program(dice: &mut Dice, recipe: &Recipe, base: Base) -> String {
    let mut text = chars(dice.pick(&PHRASES));
    if recipe.is_constrained() {
        text = pattern(dice, recipe, [8..=10, 9..=12, 10..=14]);
    }
    let n = text.len();
    let stretch = |dice: &mut Dice| {
        let start = dice.within(1.min(n - 1)..=n / 2);
        (start, dice.within((start + 1).min(n - start)..=n - start))
    };
    let slice = |dice: &mut Dice, name: &str| {
        let (start, length) = stretch(dice);
        format!("{name}(s, {}, {length})", base.position(start))
    };
    let piece = |dice: &mut Dice| literal(&text[dice.below(n)..][..1]);
    let insert = format!("'{}'", dice.pick(&INSERTS));
    let place = base.position(dice.within(1..=n / 2));
    let last = match (recipe.level, dice.below(4)) {
        (Level::Easy, 0) => format!("Index(s, {}, {place})", piece(dice)),
        (Level::Easy, 1) => slice(dice, "StrDelete"),
        (Level::Easy, _) => slice(dice, "SubString"),
        (Level::Medium, 0) => format!("Concat({}, {insert})", slice(dice, "SubString")),
        (Level::Medium, 1) => {
            format!("Replace({}, {}, {insert})", slice(dice, "SubString"), piece(dice))
        }
        (Level::Medium, 2) => {
            format!("StrInsert(s, {place}, {insert}); {}", slice(dice, "SubString"))
        }
        (Level::Medium, _) => format!("Index({}, {})", slice(dice, "StrDelete"), piece(dice)),
        (Level::Hard, 0) => format!(
            "t = {}; Concat(Replace(t, {}, {insert}), t)",
            slice(dice, "SubString"),
            piece(dice)
        ),
        (Level::Hard, 1) => format!(
            "t = {}; StrInsert(t, Index(t, {}), {insert})",
            slice(dice, "StrDelete"),
            piece(dice)
        ),
        (Level::Hard, 2) => format!(
            "Replace(s, {}, {insert}); Concat({}, {})",
            piece(dice),
            slice(dice, "SubString"),
            piece(dice)
        ),
        (Level::Hard, _) => format!(
            "t = {}; SubString(Concat(t, s), {place}, StrLength(t))",
            slice(dice, "SubString")
        ),
    };
    format!("s = {}; {last}", literal(&text))
}
