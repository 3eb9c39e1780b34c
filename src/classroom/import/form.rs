//! A table of answers from a form: a row for each student, and a column for each question id.

use super::table::{Table, header_key};
use super::{Collected, Submission};
use crate::classroom::problem::listed;
use crate::classroom::{Claims, Problem, ProblemKind, Sheet};
use crate::files::Charset;
use crate::messages::{Prose, classroom as say};
use crate::quiz::ExerciseSet;
use crate::quiz::answer::folded;
use crate::text::{nfc, printable};
use std::collections::HashMap;
use std::path::Path;

pub fn read(path: &Path, set: &ExerciseSet, charset: Option<Charset>) -> Result<Collected, Prose> {
    let Table { file, header, identifying, entries, mut problems } = Table::read(path, charset)?;
    if header.iter().take(4).map(|cell| header_key(cell)).eq(["student", "name", "score", "max"]) {
        return Err(say::a_gradebook());
    }
    let columns = question_columns(&header, &identifying, set)?;
    let missing =
        set.items.iter().map(|item| &item.id).filter(|id| !columns.contains_key(id.as_str()));
    if columns.is_empty() {
        return Err(say::no_question_columns(listed(missing)));
    } else if columns.len() < set.items.len() {
        problems.push(Problem::new(
            ProblemKind::Spreadsheet,
            &file,
            say::missing_columns(listed(missing)),
        ));
    }
    let mut submissions = Vec::new();
    for entry in entries {
        let file = format!("{file}:{}", entry.row);
        if entry.cells.iter().skip(header.len()).any(|cell| !cell.trim().is_empty()) {
            problems.push(
                Problem::new(ProblemKind::Spreadsheet, &file, say::long_row())
                    .of(&entry.student.id),
            );
        }
        let answer = |(&id, &column): (&&str, &usize)| {
            Some((id.to_owned(), entry.cells.get(column)?.clone()))
        };
        let answers = columns.iter().filter_map(answer).collect();
        let sheet = Sheet {
            set: set.id.clone(),
            student: entry.student,
            answers,
            claims: Claims::default(),
        };
        submissions.push(Submission { sheet, file, from_spreadsheet: true });
    }
    if submissions.is_empty() && problems.is_empty() {
        Err(say::no_students())
    } else {
        Ok(Collected { submissions, problems })
    }
}

/// A header names a question by its id: exactly, in another letter case, or as its first word.
fn question_columns<'a>(
    header: &[String],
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
    let (mut columns, mut free) = (HashMap::new(), vec![true; header.len()]);
    identifying.iter().for_each(|&column| free[column] = false);
    for (round, spelling) in spellings.into_iter().enumerate() {
        let of_id = spellings[round.min(1)];
        let unplaced = set.items.iter().filter(|item| !columns.contains_key(item.id.as_str()));
        let ids: HashMap<String, &str> =
            unplaced.map(|item| (of_id(&item.id), item.id.as_str())).collect();
        for (column, cell) in header.iter().enumerate() {
            if let Some(&id) =
                ids.get(&spelling(cell)).filter(|_| free[column] && !cell.trim().is_empty())
            {
                if columns.insert(id, column).is_some() {
                    return Err(say::two_columns(printable(id)));
                }
                free[column] = false;
            }
        }
    }
    Ok(columns)
}
