//! The `generate` field, and the patterns and texts that it leads to.

use super::Dice;
use crate::quiz::set::{Fields, Span, Text};
use std::ops::RangeInclusive;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Easy,
    #[default]
    Medium,
    Hard,
}

impl Level {
    pub const ALL: [Level; 3] = [Level::Easy, Level::Medium, Level::Hard];

    pub fn name(self) -> &'static str {
        self.choose(["easy", "medium", "hard"])
    }

    pub fn choose<T>(self, [easy, medium, hard]: [T; 3]) -> T {
        match self {
            Level::Easy => easy,
            Level::Medium => medium,
            Level::Hard => hard,
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Recipe {
    pub level: Level,
    /// Of the pattern, or of the one string in a kind that has no pattern.
    length: Option<RangeInclusive<usize>>,
    text_length: Option<RangeInclusive<usize>>,
    alphabet: Option<Vec<char>>,
}

impl Recipe {
    pub fn read(fields: &mut Fields) -> Recipe {
        Recipe {
            level: fields.or("level", Level::Medium),
            length: fields.optional::<Span<1_000>>("length").map(|span| span.0),
            text_length: fields.optional::<Span<10_000>>("text_length").map(|span| span.0),
            alphabet: fields.optional::<Text<1, 1_000>>("alphabet").map(|text| text.0),
        }
    }

    /// A canonical form, for a set's digest.
    pub fn summary(&self) -> serde_json::Value {
        let ends =
            |span: &Option<RangeInclusive<usize>>| span.clone().map(RangeInclusive::into_inner);
        let alphabet = self.alphabet.as_ref().map(String::from_iter);
        serde_json::json!([
            self.level.name(),
            ends(&self.length),
            ends(&self.text_length),
            alphabet
        ])
    }

    pub fn length(&self, dice: &mut Dice, by_level: [RangeInclusive<usize>; 3]) -> usize {
        dice.within(self.length.clone().unwrap_or(self.level.choose(by_level)))
    }

    pub fn alphabet<'a>(&'a self, usual: &'a [char]) -> &'a [char] {
        self.alphabet.as_deref().unwrap_or(usual)
    }

    pub fn is_constrained(&self) -> bool {
        self.length.is_some() || self.alphabet.is_some()
    }

    pub fn letters(&self) -> &[char] {
        self.alphabet(&['a', 'b', 'c'])
    }

    /// A pattern that keeps starting over, so that it has borders.
    pub fn pattern(&self, dice: &mut Dice, by_level: [RangeInclusive<usize>; 3]) -> Vec<char> {
        let length = self.length(dice, by_level);
        let mut pattern = vec![dice.pick(self.letters())];
        while pattern.len() < length {
            if dice.one_in(3) {
                (0..dice.within(1..=pattern.len() + 1)).for_each(|at| pattern.push(pattern[at]));
            }
            pattern.push(dice.pick(self.letters()));
        }
        pattern.truncate(length);
        pattern
    }

    /// A text of near misses, which mostly holds the pattern near its end.
    pub fn text(&self, dice: &mut Dice, pattern: &[char]) -> Vec<char> {
        let m = pattern.len();
        let usual = self.level.choose([m + 4..=m + 6, m + 7..=m + 10, m + 11..=m + 14]);
        let length = dice.within(self.text_length.clone().unwrap_or(usual));
        let mut text = Vec::with_capacity(length + m);
        while text.len() < length {
            text.extend(&pattern[..dice.below(m)]);
            if m == 1 || dice.one_in(2) {
                text.push(dice.pick(self.letters()));
            }
        }
        text.truncate(length);
        if length >= m && (self.level < Level::Hard || !dice.one_in(4)) {
            let start = (length - m).saturating_sub(dice.below(3));
            text[start..start + m].copy_from_slice(pattern);
        }
        text
    }
}
