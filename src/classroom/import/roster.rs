use super::entries::{self, Entry};
use super::row_notices::RowNotices;
use super::table::Table;
use crate::classroom::{Notice, NoticeKind, Student, StudentId};
use crate::files::{self, Charset};
use crate::messages::{Prose, classroom as say, files::on_line};
use crate::strings::packed::{PackedList, PackedSet, small};
use crate::text::printable;
use std::path::Path;

#[derive(Default)]
pub struct Roster {
    pub file: String,
    pub notices: Vec<Notice>,
    ids: PackedList,
    names: PackedList,
    /// The canonical ids of the rows that were taken for totals.
    footers: PackedSet,
}

impl Roster {
    pub fn read(path: &Path, charset: Option<Charset>) -> Result<Roster, Prose> {
        let table = Table::read(path, charset).map_err(|cause| files::about(path, cause))?;
        let (mut roster, mut of_rows) = (Roster::default(), RowNotices::new(&table.file));
        let (mut ids, mut first_lines) = (PackedSet::default(), Vec::new());
        let footers = entries::for_each(&table, &mut of_rows, |Entry { row, student }, notices| {
            match first_lines.get(ids.insert(&student.id.canonical)) {
                None => {
                    first_lines.push(small(row.number));
                    roster.ids.push(&student.id.written);
                    roster.names.push(&student.name);
                }
                Some(&first) => notices.add(row.number, |file| {
                    let twice = say::listed_twice(printable(&student.id.written), first as usize);
                    Notice::new(NoticeKind::Duplicate, file, on_line(row.number, twice))
                        .of(&student.id)
                }),
            }
        });
        let (file, mut notices) = (table.file, of_rows.into_list());
        notices.extend(table.notices);
        if roster.size() == 0 {
            let cause =
                notices.first().map_or_else(say::no_students, |notice| notice.message.clone());
            return Err(files::about(path, cause));
        }
        Ok(Roster { file, notices, footers, ..roster })
    }

    /// How many students it lists.
    pub fn size(&self) -> usize {
        self.ids.len()
    }

    pub fn student(&self, place: usize) -> Student {
        Student {
            id: StudentId::of_written(self.ids.get(place)),
            name: self.names.get(place).to_owned(),
        }
    }

    pub fn students(&self) -> impl Iterator<Item = Student> {
        (0..self.size()).map(|place| self.student(place))
    }

    /// Whether a row with this id was left out as a row of totals.
    pub fn has_footer(&self, id: &StudentId) -> bool {
        self.footers.find(&id.canonical).is_some()
    }
}
