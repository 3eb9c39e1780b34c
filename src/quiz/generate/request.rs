//! What a generator is asked for, and what it gives back.

use crate::quiz::answer::Answer;
use crate::quiz::format::Recipe;
use crate::quiz::spec::{Rules, Spec};
use crate::strings::Base;

pub struct Request {
    pub rules: Rules,
    pub recipe: Recipe,
    pub base: Base,
    /// How many options, if it is to be a multiple choice.
    pub options: Option<usize>,
}

/// Why a request cannot be met.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    NothingWorthAsking,
    SameAnswerForMany,
}

pub struct Drawn {
    pub spec: Spec,
    pub choices: Option<Choices>,
}

/// A computed question asked as multiple choice.
#[derive(Clone)]
pub struct Choices {
    pub options: Vec<Answer>,
    /// The letter of the right one.
    pub key: Answer,
}

impl Choices {
    pub fn new(options: Vec<Answer>, right: usize) -> Choices {
        Choices { key: Answer::Letters { chosen: vec![right], options: options.len() }, options }
    }
}
