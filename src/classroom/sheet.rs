//! An answer sheet: what a student typed, and no scores.

use super::seen::Seen;
use super::{Student, StudentId};
use crate::messages::{Prose, classroom as say, files, sets};
use crate::quiz::{ExerciseSet, Minutes, Question, json};
use crate::text::{joined, nfc, printable};
use jiff::Timestamp;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::value::RawValue;
use serde_json::{Map, Value};
use std::collections::BTreeMap;

const FORMAT: i64 = 1;

/// What the app adds to a sheet. All of it is the student's own claim.
#[derive(Clone, Debug, Default, Serialize)]
pub struct Claims {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub started_at: Option<Timestamp>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub submitted_at: Option<Timestamp>,
    /// Time allowed beyond the set's own.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub extra_minutes: Option<f64>,
    /// 1 for the first time that this student sat this set with this data folder.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub attempt: Option<u32>,
    /// The time spent on each question. Grading does not read it.
    pub seconds: BTreeMap<String, f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub digest: Option<String>,
    /// One for each question, so that a change can be traced to it.
    pub digests: BTreeMap<String, String>,
    /// Each question's inputs and options as this student saw them. Older sheets have none.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub seen: BTreeMap<String, Seen>,
    /// The fields that could not be read, and were left out. The sheet's answers still count.
    #[serde(skip)]
    pub damaged_fields: Vec<&'static str>,
    /// The sheet's times made no sense, and were left out. Its answers still count.
    #[serde(skip)]
    pub are_impossible: bool,
}

impl Claims {
    /// What a sheet records about the questions that were asked.
    pub fn of_paper(set: &ExerciseSet, paper: &[Question]) -> Claims {
        let digest = |question: &Question| (question.id().to_owned(), question.item.digest());
        let seen = |question: &Question| (question.id().to_owned(), Seen::of(question));
        Claims {
            seen: paper.iter().map(seen).collect(),
            digest: Some(set.digest()),
            digests: paper.iter().map(digest).collect(),
            ..Claims::default()
        }
    }

    /// The number of the attempt, unless it is the first or the sheet does not say.
    pub fn later_attempt(&self) -> Option<u32> {
        self.attempt.filter(|&attempt| attempt > 1)
    }

    pub fn minutes_taken(&self) -> Option<f64> {
        Some(self.submitted_at?.duration_since(self.started_at?).as_secs_f64() / 60.0)
    }
}

#[derive(Clone, Debug)]
pub struct Sheet {
    pub set: String,
    pub student: Student,
    /// Each question's id and what was typed.
    pub answers: Vec<(String, String)>,
    pub claims: Claims,
}

impl Sheet {
    pub fn to_json(&self) -> String {
        #[derive(Serialize)]
        struct Written<'a> {
            format: i64,
            set: &'a str,
            student: &'a str,
            #[serde(skip_serializing_if = "str::is_empty")]
            name: &'a str,
            answers: Map<String, Value>,
            #[serde(flatten)]
            claims: &'a Claims,
        }
        let answers =
            self.answers.iter().map(|(id, typed)| (id.clone(), typed.as_str().into())).collect();
        let Student { id, name } = &self.student;
        let written = Written {
            format: FORMAT,
            set: &self.set,
            student: &id.written,
            name,
            answers,
            claims: &self.claims,
        };
        serde_json::to_string_pretty(&written).unwrap_or_default() + "\n"
    }

    /// Unknown fields are ignored. The digests of single questions are read only if the set's is not
    /// the expected one.
    pub fn parse(source: &str, expected_digest: &str) -> Result<Sheet, Prose> {
        let members = match serde_json::from_str::<json::Members>(source) {
            Ok(members) => members.0,
            Err(_) if !source.trim().is_empty() && !source.trim_start().starts_with('{') => {
                return Err(say::not_a_sheet());
            }
            Err(_) => {
                json::parse(source).map_err(|(line, message)| files::on_line(line, message))?;
                return Err(say::not_a_sheet());
            }
        };
        let fields = SheetFields { source, members };
        if fields.find("questions").is_some() && fields.find("answers").is_none() {
            return Err(say::a_set_not_a_sheet());
        }
        let format: f64 = fields.required("format", sets::a_whole_number)?;
        if format != FORMAT as f64 {
            return Err(sets::other_format(format, FORMAT));
        }
        let label =
            |name| fields.required::<Value>(name, sets::a_label).map(|value| typed_text(&value));
        let id =
            label("student")?.as_deref().and_then(StudentId::new).ok_or_else(say::no_student)?;
        let name = fields.optional::<Value>("name", sets::a_string)?.as_ref().and_then(typed_text);
        let digest: Option<String> = fields.optional("digest", sets::a_string)?;
        let is_changed = digest.as_ref().is_some_and(|digest| digest != expected_digest);
        let times = fields.times();
        let mut damaged_fields = Vec::new();
        let claims = Claims {
            attempt: fields.dispensable("attempt", &mut damaged_fields),
            seen: fields.dispensable("seen", &mut damaged_fields).unwrap_or_default(),
            damaged_fields,
            are_impossible: times.is_none(),
            digests: if is_changed {
                fields.optional("digests", say::an_object)?.unwrap_or_default()
            } else {
                BTreeMap::new()
            },
            digest,
            ..times.unwrap_or_default()
        };
        let student = Student { id, name: nfc(name.unwrap_or_default().trim()) };
        Ok(Sheet {
            set: nfc(label("set")?.unwrap_or_default().trim()),
            student,
            answers: fields.answers()?,
            claims,
        })
    }
}

struct SheetFields<'a> {
    source: &'a str,
    members: Vec<(String, &'a RawValue)>,
}

impl<'a> SheetFields<'a> {
    fn find(&self, name: &str) -> Option<&'a RawValue> {
        self.members
            .iter()
            .find(|(known, value)| known == name && value.get() != "null")
            .map(|member| member.1)
    }

    fn placed(&self, value: &RawValue, message: Prose) -> Prose {
        files::on_line(json::Lines::new(self.source).of(value), message)
    }

    fn optional<T: DeserializeOwned>(
        &self,
        name: &str,
        wanted: fn() -> Prose,
    ) -> Result<Option<T>, Prose> {
        let read = |raw: &RawValue| {
            serde_json::from_str(raw.get())
                .map_err(|_| self.placed(raw, say::field_must_be(name, wanted())))
        };
        self.find(name).map(read).transpose()
    }

    fn required<T: DeserializeOwned>(&self, name: &str, wanted: fn() -> Prose) -> Result<T, Prose> {
        self.optional(name, wanted)?.ok_or_else(|| sets::missing(name))
    }

    /// A field without which the answers can still be marked. A damaged one is noted and left out.
    fn dispensable<T: DeserializeOwned>(
        &self,
        name: &'static str,
        damaged: &mut Vec<&'static str>,
    ) -> Option<T> {
        self.optional(name, Prose::default).unwrap_or_else(|_| {
            damaged.push(name);
            None
        })
    }

    fn times(&self) -> Option<Claims> {
        let time = |name| self.optional::<Timestamp>(name, Prose::default).ok();
        let (started_at, submitted_at) = (time("started_at")?, time("submitted_at")?);
        let extra_minutes: Option<f64> = self.optional("extra_minutes", Prose::default).ok()?;
        let is_extra_sound =
            extra_minutes.is_none_or(|extra| extra == 0.0 || Minutes::new(extra).is_some());
        let claims = Claims { started_at, submitted_at, extra_minutes, ..Claims::default() };
        (is_extra_sound && claims.minutes_taken().is_none_or(|taken| taken >= 0.0))
            .then_some(claims)
    }

    fn answers(&self) -> Result<Vec<(String, String)>, Prose> {
        let raw = self.find("answers").ok_or_else(|| sets::missing("answers"))?;
        let members = json::members(raw)
            .ok_or_else(|| self.placed(raw, say::field_must_be("answers", say::an_object())))?
            .0;
        let mut ids: Vec<_> = members.iter().collect();
        ids.sort_by_key(|(id, _)| id);
        if let Some([_, (id, value)]) = ids.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            return Err(self.placed(value, sets::repeated_field(printable(id))));
        }
        let typed = |raw: &RawValue| {
            let value = serde_json::from_str(raw.get()).ok();
            // Anything else stays as it is written, and is graded like any other typing.
            value.as_ref().and_then(typed_text).unwrap_or_else(|| raw.get().to_owned())
        };
        Ok(members.into_iter().map(|(id, raw)| (nfc(id.trim()), typed(raw))).collect())
    }
}

/// What a person would have typed for a value in a sheet that is written by hand.
fn typed_text(value: &Value) -> Option<String> {
    match value {
        Value::Null => Some(String::new()),
        Value::String(text) => Some(text.clone()),
        Value::Number(_) | Value::Bool(_) => Some(value.to_string()),
        Value::Array(items) if !items.is_empty() => {
            Some(joined(items.iter().map(typed_text).collect::<Option<Vec<_>>>()?, " "))
        }
        _ => None,
    }
}
