//! Fresh questions, and the options of a computed multiple choice, from a seed.
//!
//! What a released generator draws from the dice decides which questions a stored set gives, so its
//! folder never changes. A better way of drawing is a new version beside it. To keep them still while
//! the tutor grows, the generators use neither its list of mistakes, its matchers nor its answer reader:
//! `frozen` has their own.

mod frozen;
mod request;
mod v1;
mod v2;

pub use request::{Choices, Drawn, Refusal, Request};

use super::Dice;
use super::format::GeneratorVersion;
use super::spec::Spec;
use crate::strings::Base;

pub enum Generator {
    One(Request),
    Two(v2::Generator),
}

impl Generator {
    pub fn new(version: GeneratorVersion, request: Request) -> Result<Generator, Refusal> {
        match version {
            GeneratorVersion::One => Ok(Generator::One(request)),
            GeneratorVersion::Two => v2::Generator::new(request).map(Generator::Two),
        }
    }

    /// A question that is worth asking and has enough options, if the dice find one.
    pub fn draw(&self, dice: &mut Dice) -> Option<Drawn> {
        match self {
            Generator::One(request) => v1::draw(request, dice),
            Generator::Two(generator) => generator.draw(dice),
        }
    }

    /// False where part of the answer could be had without reading the question.
    pub fn allows_partial_credit(&self) -> bool {
        match self {
            Generator::One(_) => true,
            Generator::Two(generator) => generator.allows_partial_credit(),
        }
    }
}

/// Options for a question whose inputs are given.
pub fn choices(
    version: GeneratorVersion,
    spec: &Spec,
    base: Base,
    count: usize,
    dice: &mut Dice,
) -> Option<Choices> {
    match version {
        GeneratorVersion::One => v1::choices(spec, base, count, dice),
        GeneratorVersion::Two => v2::choices(spec, base, count, dice),
    }
}
