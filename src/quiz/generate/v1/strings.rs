//! Patterns and texts.

use crate::quiz::Dice;
use crate::quiz::format::{Level, Recipe};
use std::ops::RangeInclusive;

/// A pattern that keeps starting over, so that it has borders.
pub fn pattern(
    dice: &mut Dice,
    recipe: &Recipe,
    by_level: [RangeInclusive<usize>; 3],
) -> Vec<char> {
    let length = dice.within(recipe.lengths(by_level));
    let mut pattern = vec![dice.pick(recipe.letters())];
    while pattern.len() < length {
        if dice.one_in(3) {
            (0..dice.within(1..=pattern.len() + 1)).for_each(|at| pattern.push(pattern[at]));
        }
        pattern.push(dice.pick(recipe.letters()));
    }
    pattern.truncate(length);
    pattern
}

/// A text of near misses, which mostly holds the pattern near its end.
pub fn text(dice: &mut Dice, recipe: &Recipe, pattern: &[char]) -> Vec<char> {
    let m = pattern.len();
    let usual = recipe.level.choose([m + 4..=m + 6, m + 7..=m + 10, m + 11..=m + 14]);
    let length = dice.within(recipe.text_length.clone().unwrap_or(usual));
    let mut text = Vec::with_capacity(length + m);
    while text.len() < length {
        text.extend(&pattern[..dice.below(m)]);
        if m == 1 || dice.one_in(2) {
            text.push(dice.pick(recipe.letters()));
        }
    }
    text.truncate(length);
    if length >= m && (recipe.level < Level::Hard || !dice.one_in(4)) {
        let start = (length - m).saturating_sub(dice.below(3));
        text[start..start + m].copy_from_slice(pattern);
    }
    text
}
