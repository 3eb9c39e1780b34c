use super::table::Table;
use crate::classroom::{Problem, ProblemKind, Student};
use crate::files::{self, Charset};
use crate::messages::{Prose, classroom as say, files::on_line};
use crate::text::printable;
use std::collections::HashMap;
use std::path::Path;

pub struct Roster {
    pub file: String,
    pub students: Vec<Student>,
    pub problems: Vec<Problem>,
}

impl Roster {
    pub fn read(path: &Path, charset: Option<Charset>) -> Result<Roster, Prose> {
        let Table { file, entries, mut problems, .. } =
            Table::read(path, charset).map_err(|cause| files::about(path, cause))?;
        let (mut students, mut rows) = (Vec::new(), HashMap::new());
        for entry in entries {
            let (id, first) = (
                &entry.student.id,
                *rows.entry(entry.student.id.canonical.clone()).or_insert(entry.row),
            );
            if first == entry.row {
                students.push(entry.student);
            } else {
                let message = on_line(entry.row, say::listed_twice(printable(&id.written), first));
                problems.push(Problem::new(ProblemKind::Duplicate, &file, message).of(id));
            }
        }
        if students.is_empty() {
            let cause =
                problems.first().map_or_else(say::no_students, |problem| problem.message.clone());
            return Err(files::about(path, cause));
        }
        Ok(Roster { file, students, problems })
    }
}
