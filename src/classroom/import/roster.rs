use super::entries::{self, Entry};
use super::row_problems::RowProblems;
use super::table::Table;
use crate::classroom::{Problem, ProblemKind, Student};
use crate::files::{self, Charset};
use crate::messages::{Prose, classroom as say, files::on_line};
use crate::strings::packed::{PackedSet, small};
use crate::text::printable;
use std::path::Path;

pub struct Roster {
    pub file: String,
    pub students: Vec<Student>,
    pub problems: Vec<Problem>,
}

impl Roster {
    pub fn read(path: &Path, charset: Option<Charset>) -> Result<Roster, Prose> {
        let table = Table::read(path, charset).map_err(|cause| files::about(path, cause))?;
        let (mut students, mut of_rows) = (Vec::new(), RowProblems::new(&table.file));
        let (mut ids, mut first_lines) = (PackedSet::default(), Vec::new());
        entries::for_each(
            &table,
            &mut of_rows,
            |Entry { row, student }, problems| match first_lines
                .get(ids.insert(&student.id.canonical))
            {
                None => {
                    first_lines.push(small(row.number));
                    students.push(student);
                }
                Some(&first) => problems.add(row.number, |file| {
                    let twice = say::listed_twice(printable(&student.id.written), first as usize);
                    Problem::new(ProblemKind::Duplicate, file, on_line(row.number, twice))
                        .of(&student.id)
                }),
            },
        );
        let (file, mut problems) = (table.file, of_rows.into_list());
        problems.extend(table.problems);
        if students.is_empty() {
            let cause =
                problems.first().map_or_else(say::no_students, |problem| problem.message.clone());
            return Err(files::about(path, cause));
        }
        Ok(Roster { file, students, problems })
    }
}
