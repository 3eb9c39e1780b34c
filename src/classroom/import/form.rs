//! A table of answers from a form: a row for each student, and a column for each question id.

use super::entries::{self, Entry};
use super::grid::Row;
use super::header::header_key;
use super::row_notices::RowNotices;
use super::table::Table;
use super::{Collected, MOST_ANSWERS, ReadError, Submission};
use crate::classroom::notice::listed;
use crate::classroom::{Claims, Notice, NoticeKind, Sheet};
use crate::files::Charset;
use crate::messages::{Prose, classroom as say};
use crate::quiz::ExerciseSet;
use crate::quiz::answer::folded;
use crate::text::{nfc, printable};
use std::collections::HashMap;
use std::path::Path;

pub fn read(
    path: &Path,
    set: &ExerciseSet,
    charset: Option<Charset>,
) -> Result<Collected, ReadError> {
    let mut table = Table::read(path, charset)?;
    let mut notices = std::mem::take(&mut table.notices);
    let (file, header) = (&table.file, table.header_row());
    if header.cells().take(4).map(header_key).eq(["student", "name", "score", "max"]) {
        return Err(say::a_gradebook().into());
    }
    let identifying = [&[table.header.id_column], &table.name_columns[..]].concat();
    let columns = question_columns(header, &identifying, set)?;
    let missing =
        set.items.iter().map(|item| &item.id).filter(|id| !columns.contains_key(id.as_str()));
    if columns.is_empty() {
        return Err(say::no_question_columns(listed(missing)).into());
    } else if columns.len() < set.items.len() {
        notices.push(Notice::new(
            NoticeKind::Spreadsheet,
            file,
            say::missing_columns(listed(missing)),
        ));
    }
    // They are counted first, because a row takes far more room as a sheet than in the table.
    let mut students = 0;
    entries::for_each(&table, &mut RowNotices::new(file), |_, _| students += 1);
    if students * set.items.len() > MOST_ANSWERS {
        return Err(ReadError::TooManyAnswers);
    }
    let (mut submissions, mut of_rows) = (Vec::with_capacity(students), RowNotices::new(file));
    entries::for_each(&table, &mut of_rows, |Entry { row, student }, notices| {
        let file = format!("{file}:{}", row.number);
        if (header.width..row.width).any(|column| !row.cell(column).trim().is_empty()) {
            notices.add(row.number, |_| {
                Notice::new(NoticeKind::Spreadsheet, &file, say::long_row()).of(&student.id)
            });
        }
        let mut answers: Vec<_> = columns
            .iter()
            .filter(|&(_, &column)| !row.cell(column).is_empty())
            .map(|(&id, &column)| (id.to_owned(), row.cell(column).to_owned()))
            .collect();
        answers.shrink_to_fit();
        let sheet = Sheet { set: set.id.clone(), student, answers, claims: Claims::default() };
        submissions.push(Submission { sheet, file, from_spreadsheet: true });
    });
    notices.extend(of_rows.into_list());
    if submissions.is_empty() && notices.is_empty() {
        Err(say::no_students().into())
    } else {
        Ok(Collected { submissions, notices })
    }
}

/// A header names a question by its id: exactly, in another letter case, or as its first word.
fn question_columns<'a>(
    header: Row,
    identifying: &[usize],
    set: &'a ExerciseSet,
) -> Result<HashMap<&'a str, usize>, Prose> {
    let spellings: [fn(&str) -> String; 3] = [
        |cell| nfc(cell.trim()),
        header_key,
        |cell| {
            header_key(folded(cell).split([' ', ':', '.', '(', '、']).next().unwrap_or_default())
        },
    ];
    let (mut columns, mut free) = (HashMap::new(), vec![true; header.width]);
    identifying.iter().for_each(|&column| free[column] = false);
    for (round, spelling) in spellings.into_iter().enumerate() {
        let of_id = spellings[round.min(1)];
        let unplaced = set.items.iter().filter(|item| !columns.contains_key(item.id.as_str()));
        let ids: HashMap<String, &str> =
            unplaced.map(|item| (of_id(&item.id), item.id.as_str())).collect();
        if ids.is_empty() {
            break;
        }
        for (column, cell) in header.filled() {
            if let Some(&id) = ids.get(&spelling(cell)).filter(|_| free[column]) {
                if columns.insert(id, column).is_some() {
                    return Err(say::two_columns(printable(id)));
                }
                free[column] = false;
            }
        }
    }
    Ok(columns)
}
