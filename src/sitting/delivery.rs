//! The answer sheet of a sitting. It appears only at hand-in, and never takes another's place.

use super::{Plan, Sitting};
use crate::classroom::{Claims, Sheet, Student, StudentId, file_name};
use crate::files::{self, write_numbered};
use crate::messages::{Prose, files::cannot_write, sitting as say};
use std::path::{Path, PathBuf};

pub struct Delivery {
    /// Where the sheet is, if it could be written anywhere.
    pub path: Option<PathBuf>,
    pub message: Prose,
}

/// What the command line says about whoever is taking a quiz.
#[derive(Clone, Default)]
pub struct Terms {
    pub student: Option<StudentId>,
    pub name: Option<String>,
    pub out: Option<PathBuf>,
    pub minutes: Option<f64>,
    pub extra_minutes: Option<f64>,
}

impl Terms {
    pub fn apply(&self, mut plan: Plan) -> Result<Plan, Prose> {
        plan.minutes = self
            .minutes
            .or(plan.minutes)
            .map(|minutes| minutes + self.extra_minutes.unwrap_or(0.0));
        match self.student.clone() {
            Some(id) => self.identify(plan, id),
            None => Ok(plan),
        }
    }

    pub fn identify(&self, plan: Plan, id: StudentId) -> Result<Plan, Prose> {
        plan.for_student(
            Student { id, name: self.name.clone().unwrap_or_default() },
            self.out.as_deref(),
        )
    }

    /// Whether a sheet is wanted, and nobody has said whose it is.
    pub fn needs_student(&self, plan: &Plan) -> bool {
        plan.student.is_none() && (plan.set.is_handout || self.out.is_some() || self.name.is_some())
    }
}

impl Plan {
    /// Settles where the student's sheet will go, and finds out now whether it can be written.
    pub fn for_student(mut self, student: Student, out: Option<&Path>) -> Result<Plan, Prose> {
        let name = format!("{}-{}.json", file_name(&self.set.id), file_name(&student.id.written));
        let path = match out {
            Some(folder) if folder.is_dir() => folder.join(name),
            Some(file) if file.symlink_metadata().is_ok() => {
                return Err(say::sheet_exists(files::shown(file)));
            }
            Some(file) => file.to_owned(),
            None => PathBuf::from(name),
        };
        let path = std::path::absolute(&path).unwrap_or(path);
        files::try_writing_beside(&path).map_err(|error| {
            cannot_write(files::shown(&path), files::cause(&error)).then(say::use_out())
        })?;
        (self.student, self.sheet) = (Some(student), Some(path));
        Ok(self)
    }
}

impl Sitting {
    fn sheet(&self) -> Option<Sheet> {
        let (set, indices) = (&self.plan.set, || 0..self.questions.len());
        let id = |index: usize| self.questions[index].id().to_owned();
        let extra = self
            .plan
            .minutes
            .zip(set.minutes)
            .map(|(allowed, usual)| ((allowed - usual) * 1e6).round() / 1e6);
        let to_millisecond =
            |time: jiff::Timestamp| jiff::Timestamp::from_millisecond(time.as_millisecond()).ok();
        let claims = Claims {
            started_at: to_millisecond(self.state.started),
            submitted_at: self.state.handed_in.and_then(to_millisecond),
            extra_minutes: extra.filter(|&extra| extra > 0.0),
            seconds: indices()
                .map(|index| (id(index), (self.responses[index].seconds * 10.0).round() / 10.0))
                .collect(),
            ..Claims::of_paper(set, &self.questions)
        };
        let answers = indices()
            .filter_map(|index| Some((id(index), self.responses[index].submitted.clone()?)));
        Some(Sheet {
            set: set.id.clone(),
            student: self.plan.student.clone()?,
            answers: answers.collect(),
            claims,
        })
    }

    /// If its own place has become unwritable, the sheet goes to the data folder or the temporary one.
    pub(super) fn deliver(&self, data_folder: Option<&Path>) -> Delivery {
        let (wanted, json) = (
            self.plan.sheet.clone().unwrap_or_default(),
            self.sheet().map(|sheet| sheet.to_json()).unwrap_or_default(),
        );
        let (path, remark) = match write_numbered(&wanted, json.as_bytes()) {
            Ok(path) => {
                let remark =
                    (path != wanted).then(|| say::earlier_sheet_kept(files::shown(&wanted)));
                (Some(path), remark)
            }
            Err(error) => {
                let mut refuges =
                    data_folder.map(Path::to_owned).into_iter().chain([std::env::temp_dir()]);
                let write = |folder: PathBuf| {
                    write_numbered(&folder.join(wanted.file_name()?), json.as_bytes()).ok()
                };
                (
                    refuges.find_map(write),
                    Some(cannot_write(files::shown(&wanted), files::cause(&error))),
                )
            }
        };
        let outcome = path.as_deref().map_or_else(
            || say::sheet_unwritten(&json),
            |path| say::sheet_written(files::shown(path)),
        );
        Delivery { path, message: Prose::lines(remark.into_iter().chain([outcome])) }
    }
}
