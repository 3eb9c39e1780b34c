//! The `generate` field of a question, and the `generator` field of a set.

use super::fields::Fields;
use super::values::{Field, Named, Span, Text, Whole};
use crate::messages::{Prose, sets as say};
use serde_json::{Value, json};
use std::ops::RangeInclusive;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum GeneratorVersion {
    /// What a set gets if it names none.
    #[default]
    One = 1,
    /// The fair one.
    Two = 2,
}

impl Field for GeneratorVersion {
    fn read(value: &Value) -> Result<Self, Prose> {
        match Whole::<1, 2>::read(value) {
            Ok(Whole(1)) => Ok(GeneratorVersion::One),
            Ok(_) => Ok(GeneratorVersion::Two),
            Err(_) => Err(say::a_generator()),
        }
    }

    fn schema() -> Value {
        json!({"enum": [1, 2]})
    }
}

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

impl Named for Level {
    fn all() -> Vec<(&'static str, Self)> {
        Level::ALL.map(|level| (level.name(), level)).into()
    }
}

/// What an author asks of a generated question's inputs.
#[derive(Clone, Debug, Default)]
pub struct Recipe {
    pub level: Level,
    /// Of the pattern, or of the one string in a kind that has no pattern.
    pub length: Option<RangeInclusive<usize>>,
    pub text_length: Option<RangeInclusive<usize>>,
    pub alphabet: Option<Vec<char>>,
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
    pub fn summary(&self) -> Value {
        let ends =
            |span: &Option<RangeInclusive<usize>>| span.clone().map(RangeInclusive::into_inner);
        let alphabet = self.alphabet.as_ref().map(String::from_iter);
        json!([self.level.name(), ends(&self.length), ends(&self.text_length), alphabet])
    }

    /// The lengths that the author allows, or else the usual ones for the level.
    pub fn lengths(&self, by_level: [RangeInclusive<usize>; 3]) -> RangeInclusive<usize> {
        self.length.clone().unwrap_or(self.level.choose(by_level))
    }

    /// The characters to draw from.
    pub fn letters(&self) -> &[char] {
        self.alphabet.as_deref().unwrap_or(&['a', 'b', 'c'])
    }

    pub fn is_constrained(&self) -> bool {
        self.length.is_some() || self.alphabet.is_some()
    }
}
