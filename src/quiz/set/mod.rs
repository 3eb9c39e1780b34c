//! An exercise set, and the questions that it gives each student.

mod fields;
pub mod json;
mod read;
mod schema;
mod values;

pub use fields::Fields;
pub use schema::rule_names;
pub use values::{Minutes, Named, Pattern, QuestionText, Span, Text, Whole};

use super::generate::{self, Dice, Generator};
use super::problem::Problem;
use super::question::{Choices, Question};
use crate::messages::Prose;
use crate::strings::Base;
use serde_json::Value;
use sha2::{Digest, Sha256};
use std::sync::Arc;

/// How many variants a generated question has. With a bound, grading a big class solves each
/// variant once.
const VARIANTS: usize = 4096;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FeedbackMode {
    Instant,
    End,
    None,
}

/// One entry of a set's `questions`.
pub struct Item {
    pub id: String,
    pub kind: &'static str,
    pub points: f64,
    pub base: Base,
    pub(super) partial: bool,
    pub(super) prompt: Option<Prose>,
    pub(super) hint: Option<Prose>,
    pub(super) explanation: Option<Prose>,
    options: Option<usize>,
    dice: Dice,
    generator: Option<Box<Generator>>,
    /// The given problem, or variant 0.
    first: (Arc<dyn Problem>, Option<Choices>),
    /// All that decides which question is asked.
    identity: Value,
}

impl Item {
    pub fn is_generated(&self) -> bool {
        self.generator.is_some()
    }

    /// The variant that a student gets, given [`ExerciseSet::student_number`].
    pub fn variant_for(&self, student: Option<u64>) -> usize {
        match student {
            Some(student) if self.is_generated() => {
                self.dice.branch(u64::MAX).branch(student).below(VARIANTS)
            }
            _ => 0,
        }
    }

    pub fn variant(self: &Arc<Self>, variant: usize) -> Question {
        let generator = self.generator.as_ref().filter(|_| variant > 0);
        let mut dice = self.dice.branch(variant as u64);
        let drawn =
            generator.and_then(|generator| generate::problem(generator, &mut dice, self.options));
        // Tight constraints may fail for one variant. Variant 0 was checked when the set was read.
        let (problem, choices) = drawn.unwrap_or_else(|| self.first.clone());
        Question { item: self.clone(), problem, choices }
    }

    /// A short digest of the question's kind and inputs, but not of its key, points or prose.
    pub fn digest(&self) -> String {
        digest(&self.identity, 4)
    }
}

#[derive(Clone)]
pub struct ExerciseSet {
    pub id: String,
    pub title: Prose,
    pub minutes: Option<f64>,
    pub feedback: FeedbackMode,
    pub is_handout: bool,
    pub items: Vec<Arc<Item>>,
    /// The JSON that it was read from.
    pub source: Arc<str>,
    shuffle: bool,
    seed: String,
}

impl ExerciseSet {
    /// Stands for a student, whose id has been put in its canonical form.
    pub fn student_number(student: &str) -> u64 {
        Dice::new(&["student", student]).roll()
    }

    /// One student's questions, in the order of the file.
    pub fn questions(&self, student: Option<&str>) -> Vec<Question> {
        let student = student.map(ExerciseSet::student_number);
        self.items.iter().map(|item| item.variant(item.variant_for(student))).collect()
    }

    /// One student's questions, in the order in which they are asked.
    pub fn paper(&self, student: Option<&str>) -> Vec<Question> {
        let mut questions = self.questions(student);
        if self.shuffle {
            Dice::new(&["order", &self.id, &self.seed, student.unwrap_or_default()])
                .shuffle(&mut questions);
        }
        questions
    }

    pub fn points(&self) -> f64 {
        self.items.iter().map(|item| item.points).sum()
    }

    /// Changes when the questions do: their ids, kinds, inputs or the seed, but not their order.
    pub fn digest(&self) -> String {
        let mut items: Vec<_> = self.items.iter().map(|item| (&item.id, &item.identity)).collect();
        items.sort_by_key(|&(id, _)| id);
        digest(&serde_json::json!([self.seed, items]), 16)
    }
}

fn digest(value: &Value, bytes: usize) -> String {
    Sha256::digest(value.to_string())[..bytes].iter().map(|byte| format!("{byte:02x}")).collect()
}
