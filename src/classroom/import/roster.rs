use super::entries::{self, Entry};
use super::row_notices::RowNotices;
use super::table::Table;
use crate::classroom::{Notice, NoticeKind, Student};
use crate::files::{self, Charset};
use crate::messages::{Prose, classroom as say, files::on_line};
use crate::strings::packed::{PackedSet, small};
use crate::text::printable;
use std::path::Path;

pub struct Roster {
    pub file: String,
    pub students: Vec<Student>,
    pub notices: Vec<Notice>,
}

impl Roster {
    pub fn read(path: &Path, charset: Option<Charset>) -> Result<Roster, Prose> {
        let table = Table::read(path, charset).map_err(|cause| files::about(path, cause))?;
        let (mut students, mut of_rows) = (Vec::new(), RowNotices::new(&table.file));
        let (mut ids, mut first_lines) = (PackedSet::default(), Vec::new());
        entries::for_each(
            &table,
            &mut of_rows,
            |Entry { row, student }, notices| match first_lines
                .get(ids.insert(&student.id.canonical))
            {
                None => {
                    first_lines.push(small(row.number));
                    students.push(student);
                }
                Some(&first) => notices.add(row.number, |file| {
                    let twice = say::listed_twice(printable(&student.id.written), first as usize);
                    Notice::new(NoticeKind::Duplicate, file, on_line(row.number, twice))
                        .of(&student.id)
                }),
            },
        );
        let (file, mut notices) = (table.file, of_rows.into_list());
        notices.extend(table.notices);
        if students.is_empty() {
            let cause =
                notices.first().map_or_else(say::no_students, |notice| notice.message.clone());
            return Err(files::about(path, cause));
        }
        Ok(Roster { file, students, notices })
    }
}
