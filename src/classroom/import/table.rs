//! A spreadsheet of students, as people really save one: the header is found, wherever it is.

use super::workbook;
use crate::classroom::{Problem, ProblemKind, Student, StudentId};
use crate::files::{Charset, TextFile, read_bytes};
use crate::messages::{Prose, classroom as say, files};
use crate::quiz::answer::folded;
use crate::text::{nfc, printable};
use std::path::Path;

/// How far down the header may be.
const HEADER_ROWS: usize = 50;
const MOST_BLOCKS: usize = 8;

/// The best first: Canvas has both `ID`, its own number, and `SIS User ID`, the student's.
#[rustfmt::skip]
const ID_HEADERS: [&str; 22] = [
    "学号", "學號", "学生学号", "studentid", "idnumber", "studentnumber", "studentno", "studentidnumber",
    "sisuserid", "考号", "准考证号", "学工号", "学籍号", "学生编号", "学生id", "sid", "stuid", "id", "userid",
    "username", "student", "编号",
];
const NAME_HEADERS: [&str; 7] =
    ["姓名", "学生姓名", "名字", "name", "fullname", "studentname", "student"];

/// A row's number in its file, and its cells.
pub type Cells = (usize, Vec<String>);

pub struct Entry {
    pub row: usize,
    pub student: Student,
    pub cells: Vec<String>,
}

pub struct Table {
    pub file: String,
    pub header: Vec<String>,
    /// The columns that hold the id and the name.
    pub identifying: Vec<usize>,
    pub entries: Vec<Entry>,
    pub problems: Vec<Problem>,
}

/// A header without its letter case, blanks and punctuation.
pub fn header_key(cell: &str) -> String {
    folded(cell).to_lowercase().chars().filter(|ch| ch.is_alphanumeric()).collect()
}

/// `2.02401E+11`: a long number whose last digits a spreadsheet has dropped.
pub fn is_rounded(cell: &str) -> bool {
    let is_number = |text: &str| {
        !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit() || b".,".contains(&byte))
    };
    cell.trim_start_matches('-')
        .to_uppercase()
        .split_once("E+")
        .is_some_and(|(digits, power)| is_number(digits) && is_number(power))
}

/// `4-Mar`, `3月4日` or `2026-03-04`: what a spreadsheet makes of `3/4`.
pub fn is_date(cell: &str) -> bool {
    const MONTHS: [&str; 12] =
        ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
    let parts: Vec<&str> = cell.split(['-', '/']).collect();
    let is_year = |part: &&str| {
        part.len() == 4 && part.parse::<u16>().is_ok_and(|year| (1899..2100).contains(&year))
    };
    (cell.contains('月') && cell.contains(|ch: char| ch.is_ascii_digit()))
        || (parts.len() == 2 && parts.iter().any(|part| MONTHS.contains(part)))
        || (parts.len() == 3 && parts.iter().any(is_year))
}

/// A total, a signature or a note under the students, or the row that Canvas puts above them.
fn is_footer(cell: &str) -> bool {
    let key = header_key(cell);
    ["total", "totals", "average", "mean", "sum", "pointspossible"].contains(&key.as_str())
        || ["合计", "总计", "共计", "小计", "平均", "备注", "签字", "签名", "教师", "人数"]
            .iter()
            .any(|word| key.contains(word))
        || (key.starts_with('共') && key.ends_with('人'))
}

/// The id's column, and how sure that is: lower is surer.
fn id_column(cells: &[String]) -> Option<(usize, usize)> {
    let keys: Vec<String> = cells.iter().map(|cell| header_key(cell)).collect();
    let exact = ID_HEADERS
        .iter()
        .enumerate()
        .find_map(|(rank, known)| Some((rank, keys.iter().position(|key| key == known)?)));
    // A form asks in a sentence, and numbers its own rows in a column called ID.
    let asks = |key: &String| ID_HEADERS[..6].iter().any(|known| key.contains(known));
    let in_sentence = keys
        .iter()
        .position(asks)
        .filter(|_| keys.iter().filter(|key| !key.is_empty()).count() > 1);
    exact.into_iter().chain(in_sentence.map(|column| (15, column))).min()
}

fn name_columns(keys: &[String], id: usize) -> Vec<usize> {
    let column =
        |is_it: &dyn Fn(&str) -> bool| (0..keys.len()).find(|&at| at != id && is_it(&keys[at]));
    let named = |names: &[&str]| names.iter().find_map(|name| column(&|key| key == *name));
    let halves = [
        named(&["firstname", "givenname", "姓", "姓氏"]),
        named(&["lastname", "surname", "familyname", "名"]),
    ];
    let whole = named(&NAME_HEADERS)
        .or_else(|| column(&|key| key.contains("姓名") || key.contains("yourname")));
    whole.map_or_else(|| halves.into_iter().flatten().collect(), |whole| vec![whole])
}

/// The header's index among some rows, how good a header it is, and the id's column.
fn find_header(rows: &[Cells]) -> Option<((usize, isize), usize, usize)> {
    let scored = rows.iter().take(HEADER_ROWS).enumerate().filter_map(|(index, (_, cells))| {
        let (rank, column) = id_column(cells)?;
        let filled = cells.iter().filter(|cell| !cell.trim().is_empty()).count();
        Some(((rank, -(filled as isize)), index, column))
    });
    scored.min_by_key(|&((rank, breadth), index, _)| (breadth == -1, rank, index))
}

fn delimited(text: &str, delimiter: u8) -> impl Iterator<Item = Cells> {
    let reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let mut line = (0, 1);
    reader.into_records().flatten().map(move |record| {
        // The reader places a record before the empty lines that precede it.
        let start = record.position().map_or(0, |position| position.byte() as usize);
        let start = text.len() - text[start..].trim_start_matches('\n').len();
        line = (start, line.1 + text[line.0..start].matches('\n').count());
        (line.1, record.iter().map(|cell| unpadded(cell).to_owned()).collect())
    })
}

/// With a blank after each comma, the reader takes the quotes for part of the cell.
fn unpadded(cell: &str) -> &str {
    cell.strip_prefix(" \"").and_then(|rest| rest.trim_end().strip_suffix('"')).unwrap_or(cell)
}

impl Table {
    /// An error gives the cause, but not the file's name.
    pub fn read(path: &Path, charset: Option<Charset>) -> Result<Table, Prose> {
        let (bytes, file) = (read_bytes(path)?, path.to_string_lossy().into_owned());
        if bytes.starts_with(b"\xd0\xcf\x11\xe0") {
            return Err(say::old_workbook());
        }
        if bytes.starts_with(b"PK\x03\x04") {
            let mut sheets =
                workbook::read(&bytes)?.into_iter().filter(|(_, rows)| find_header(rows).is_some());
            let (name, rows) = sheets.next().ok_or_else(say::no_header)?;
            let mut table = Table::from_rows(rows, file)?;
            let unread =
                |(other, _): (String, _)| say::other_worksheet(printable(&other), printable(&name));
            table.problems.extend(
                sheets.map(|sheet| {
                    Problem::new(ProblemKind::Spreadsheet, &table.file, unread(sheet))
                }),
            );
            return Ok(table);
        }
        let TextFile { text, doubt, .. } = TextFile::decode(&bytes, charset)?;
        let fit = |&delimiter: &u8| {
            let header =
                find_header(&delimited(&text, delimiter).take(HEADER_ROWS).collect::<Vec<_>>());
            header.map_or((true, 0, 0), |((rank, breadth), ..)| (false, breadth, rank))
        };
        let delimiter = [b',', b';', b'\t', b'|'].into_iter().min_by_key(fit).unwrap_or(b',');
        let mut table = Table::from_rows(delimited(&text, delimiter).collect(), file)?;
        table
            .problems
            .extend(doubt.map(|doubt| Problem::new(ProblemKind::Encoding, &table.file, doubt)));
        Ok(table)
    }

    fn from_rows(rows: Vec<Cells>, file: String) -> Result<Table, Prose> {
        let (_, index, id) = find_header(&rows).ok_or_else(say::no_header)?;
        let header = rows[index].1.clone();
        let keys: Vec<String> = header.iter().map(|cell| header_key(cell)).collect();
        let names = name_columns(&keys, id);
        // A class list may be printed in blocks side by side.
        let shifts: Vec<usize> = (id..keys.len())
            .filter(|&column| keys[column] == keys[id])
            .map(|column| column - id)
            .collect();
        let identifying = [&[id], &names[..]].concat();
        let mut table =
            Table { file, header, identifying, entries: Vec::new(), problems: Vec::new() };
        let rows = &rows[index + 1..];
        for (&shift, (row, cells)) in shifts
            .iter()
            .take(MOST_BLOCKS)
            .flat_map(|shift| rows.iter().map(move |row| (shift, row)))
        {
            let cell = |column: usize| cells.get(column + shift).map_or("", |cell| cell.trim());
            let is_unused = cell(id).is_empty()
                && (cells.iter().all(|cell| cell.trim().is_empty()) || shifts.len() > 1);
            if is_unused
                || is_footer(if cell(id).is_empty() { cell(0) } else { cell(id) })
                || header_key(cell(id)) == keys[id]
            {
                continue;
            }
            let mut report = |message| {
                table.problems.push(Problem::new(
                    ProblemKind::Spreadsheet,
                    &table.file,
                    files::on_line(row, message),
                ));
            };
            let holds_a_row =
                |line: &str| line.matches([',', ';', '\t']).count() >= keys.len().max(2) - 1;
            if cell(id).contains('\n')
                || (shift == 0 && cells.iter().any(|cell| cell.lines().skip(1).any(holds_a_row)))
            {
                report(say::unclosed_cell());
            }
            // `'007` and `="007"` are how people make a spreadsheet keep the zeros.
            let written = cell(id)
                .strip_prefix("=\"")
                .and_then(|rest| rest.strip_suffix('"'))
                .unwrap_or(cell(id));
            match StudentId::new(written.trim_start_matches('\'')) {
                None => report(say::row_without_id()),
                Some(id) if id.written.contains('\n') => {}
                Some(id) if is_rounded(&id.written) => report(say::rounded_id(id.written)),
                Some(id) => {
                    let parts: Vec<&str> = names.iter().map(|&column| cell(column)).collect();
                    let name =
                        nfc(parts.join(if parts.concat().is_ascii() { " " } else { "" }).trim());
                    table.entries.push(Entry {
                        row: *row,
                        student: Student { id, name },
                        cells: cells.clone(),
                    });
                }
            }
        }
        Ok(table)
    }
}
