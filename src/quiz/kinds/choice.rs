//! `choice`: a written question with written options. The one kind that stores its answer.

use super::Source;
use crate::messages::{Prose, questions as say, sets};
use crate::quiz::answer::{Answer, letter};
use crate::quiz::generate::Recipe;
use crate::quiz::problem::{Problem, WrittenOptions};
use crate::quiz::set::Fields;
use crate::strings::Base;
use serde_json::{Value, json};
use std::sync::Arc;

struct Choice {
    options: WrittenOptions,
    answer: Answer,
}

pub fn read(fields: &mut Fields, _: Base, _: Option<Recipe>) -> Option<Source> {
    let texts: Option<Vec<Prose>> = fields.required("options");
    let key: Option<String> =
        if fields.in_handout { fields.optional("answer") } else { fields.required("answer") };
    let (several, texts) = (fields.or("several", false), texts?);
    if !(2..=26).contains(&texts.len()) {
        fields.fault("options", sets::option_count(texts.len()));
        return None;
    }
    if let Some(again) = (1..texts.len()).find(|&index| texts[..index].contains(&texts[index])) {
        fields.fault("options", sets::repeated_option(letter(again)));
    }
    let mut answer = Answer::Letters { chosen: Vec::new(), options: texts.len() };
    if let Some(key) = &key {
        answer = fields.check(
            "answer",
            answer.read(key).ok_or_else(|| sets::bad_letters(letter(texts.len() - 1))),
        )?;
    }
    let options =
        WrittenOptions { texts, several: several || answer.text().len() > 1, keyed: key.is_some() };
    Some(Source::Given(Arc::new(Choice { options, answer })))
}

impl Problem for Choice {
    /// The options are prose, and may be reworded. How many there are may not change.
    fn inputs(&self) -> Value {
        json!({"option_count": self.options.texts.len()})
    }

    /// The set has to give one.
    fn prompt(&self) -> Prose {
        Prose::default()
    }

    fn hint(&self) -> Prose {
        say::hint_choice()
    }

    fn answer(&self) -> &Answer {
        &self.answer
    }

    fn explain(&self, _: Option<&Answer>) -> Prose {
        Prose::default()
    }

    fn written_options(&self) -> Option<&WrittenOptions> {
        Some(&self.options)
    }
}
