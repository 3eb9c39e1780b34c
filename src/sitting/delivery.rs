//! The answer sheet of a sitting. It appears only at hand-in, and never takes another's place.

use super::{Plan, Sitting};
use crate::classroom::{Claims, Sheet, Student, StudentId, file_name};
use crate::files::{self, write_numbered};
use crate::messages::{Prose, files::cannot_write, sitting as say};
use crate::progress::{Journal, LONGEST_WAIT, StoreError};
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
        plan.extra_minutes = self.extra_minutes.unwrap_or(0.0);
        plan.minutes = self.minutes.or(plan.minutes).map(|minutes| minutes + plan.extra_minutes);
        // A limit that is asked for is not met by resuming an attempt that has none.
        plan.resumes_any &= self.minutes.is_none();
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

pub fn sheet_name(set_id: &str, student: &StudentId) -> String {
    format!("{}-{}.json", file_name(set_id), file_name(&student.written))
}

/// Whether the file is this very sheet, so that there is nothing to write.
pub fn holds(path: &Path, json: &str) -> bool {
    path.metadata().is_ok_and(|file| file.is_file() && file.len() == json.len() as u64)
        && std::fs::read(path).is_ok_and(|bytes| bytes == json.as_bytes())
}

impl Plan {
    /// Settles where the student's sheet will go, and finds out now whether it can be written.
    pub fn for_student(mut self, student: Student, out: Option<&Path>) -> Result<Plan, Prose> {
        let name = sheet_name(&self.set.id, &student.id);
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
    fn filled_sheet(&self) -> Option<Sheet> {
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
            started_at: to_millisecond(self.state.timing.started),
            submitted_at: self.state.timing.handed_in.and_then(to_millisecond),
            extra_minutes: extra.filter(|&extra| extra > 0.0),
            attempt: self.number,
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

    /// Saves the attempt as handed in, has its sheet written, and only then saves it as finished. A
    /// crash in between leaves an attempt that writes the same sheet when it is resumed.
    pub(super) fn conclude(&mut self, journal: &mut Journal) {
        self.sheet = self.sheet.take().or_else(|| Some(self.filled_sheet()?.to_json()));
        self.save(journal);
        if let (Some(wanted), Some(json)) = (self.plan.sheet.clone(), self.sheet.clone()) {
            let data_folder = journal.folder().map(Path::to_owned);
            self.delivering =
                Some(journal.ask(move |_| Ok(deliver(&wanted, &json, data_folder.as_deref()))));
            self.poll_delivery(journal);
        }
        journal.confirm();
    }

    pub fn is_delivering(&self) -> bool {
        self.delivering.is_some()
    }

    pub(super) fn poll_delivery(&mut self, journal: &mut Journal) {
        if let Some(outcome) = self.delivering.as_mut().and_then(|pending| journal.poll(pending)) {
            self.delivered(outcome, journal);
        }
    }

    pub(super) fn await_delivery(&mut self, journal: &mut Journal) {
        if let Some(pending) = &mut self.delivering {
            let outcome = journal.wait(pending, LONGEST_WAIT);
            self.delivered(outcome, journal);
        }
    }

    fn delivered(&mut self, outcome: Result<Delivery, StoreError>, journal: &mut Journal) {
        let unwritten = |error: StoreError| {
            let json = self.sheet.as_deref().unwrap_or_default();
            Delivery {
                path: None,
                message: Prose::lines([error.into(), say::sheet_unwritten(json)]),
            }
        };
        self.delivery = Some(outcome.unwrap_or_else(unwritten));
        self.delivering = None;
        self.save(journal);
    }
}

/// If its own place has become unwritable, the sheet goes to the data folder or the temporary one.
fn deliver(wanted: &Path, json: &str, data_folder: Option<&Path>) -> Delivery {
    let write = |path: &Path| match holds(path, json) {
        true => Ok(path.to_owned()),
        false => write_numbered(path, json.as_bytes()),
    };
    let (path, remark) = match write(wanted) {
        Ok(path) => {
            let remark = (path != wanted).then(|| say::earlier_sheet_kept(files::shown(wanted)));
            (Some(path), remark)
        }
        Err(error) => {
            let refuges = data_folder.map(Path::to_owned).into_iter().chain([std::env::temp_dir()]);
            let name = wanted.file_name().unwrap_or_default();
            let path = refuges.flat_map(|folder| write(&folder.join(name))).next();
            (path, Some(cannot_write(files::shown(wanted), files::cause(&error))))
        }
    };
    let outcome = path
        .as_deref()
        .map_or_else(|| say::sheet_unwritten(json), |path| say::sheet_written(files::shown(path)));
    Delivery { path, message: Prose::lines(remark.into_iter().chain([outcome])) }
}
