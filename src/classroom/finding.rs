//! What grading has found. A class may have millions of findings, so those that any row of a table
//! can give are kept as numbers, and put into words only when they are printed.

use super::import::Roster;
use super::{Notice, NoticeKind, Row};
use crate::messages::{Prose, classroom as say};
use crate::strings::packed::PackedList;
use crate::text::{decimal, printable};
use std::borrow::Cow;

/// A `sheet` is a place among the sheets as they were read, and a `student` a place in the roster.
pub enum Finding {
    Worded(Box<Notice>),
    Damage { sheet: u32, question: u32 },
    MoreDamage { sheet: u32, count: u32 },
    Duplicate { sheet: u32, counted_sheet: u32 },
    Absent { student: u32 },
    NotInRoster { sheet: u32, alike_student: Option<u32> },
}

impl From<Notice> for Finding {
    fn from(notice: Notice) -> Finding {
        Finding::Worded(Box::new(notice))
    }
}

/// What the numbers in a finding refer to.
#[derive(Clone, Copy)]
pub struct Subjects<'a> {
    pub sheets: &'a [Row],
    pub ids_on_sheets: &'a PackedList,
    pub roster: &'a Roster,
}

impl Finding {
    pub fn notice(&self, subjects: Subjects) -> Cow<'_, Notice> {
        let Subjects { sheets, ids_on_sheets, roster } = subjects;
        let row = |sheet: u32| &sheets[sheet as usize];
        let id = |sheet: u32| ids_on_sheets.get(sheet as usize);
        let about = |sheet: u32, kind: NoticeKind, message: Prose| Notice {
            kind,
            file: row(sheet).source.to_string(),
            student: Some(id(sheet).to_owned()),
            message,
        };
        Cow::Owned(match *self {
            Finding::Worded(ref notice) => return Cow::Borrowed(notice),
            Finding::Damage { sheet, question } => {
                let message = row(sheet).answers[question as usize].damage_sentence();
                about(sheet, NoticeKind::Spreadsheet, message.unwrap_or_default())
            }
            Finding::MoreDamage { sheet, count } => {
                about(sheet, NoticeKind::Spreadsheet, say::more_damage(count as usize))
            }
            Finding::Duplicate { sheet, counted_sheet } => {
                let score = |sheet: u32| decimal(row(sheet).score().unwrap_or(0.0));
                let message = say::duplicate(
                    printable(id(sheet)),
                    score(sheet),
                    printable(&row(counted_sheet).source.to_string()),
                    score(counted_sheet),
                );
                about(sheet, NoticeKind::Duplicate, message)
            }
            Finding::Absent { student } => {
                let student = roster.student(student as usize);
                let who = printable(format!("{} {}", student.id.written, student.name).trim());
                Notice::new(NoticeKind::Absent, &roster.file, say::absent(who)).of(&student.id)
            }
            Finding::NotInRoster { sheet, alike_student } => {
                let alike = alike_student.map(|student| {
                    say::lost_zeros_in_id(printable(&roster.student(student as usize).id.written))
                });
                let footer = roster.has_footer(&row(sheet).student.id).then(say::taken_for_totals);
                let message =
                    say::not_in_roster(printable(id(sheet))).then_some(alike).then_some(footer);
                about(sheet, NoticeKind::NotInRoster, message)
            }
        })
    }
}
