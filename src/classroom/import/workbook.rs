//! The cells of an xlsx file, as text.

use super::table::Cells;
use crate::messages::{Prose, classroom as say};
use calamine::{DataRef, Reader, Xlsx};
use std::io::{Cursor, Read};

/// A small file can unpack to any size.
const MOST_UNPACKED_MEBIBYTES: u64 = 128;
const MOST_CELLS: usize = 8_000_000;

/// Each worksheet's name and rows.
pub fn read(bytes: &[u8]) -> Result<Vec<(String, Vec<Cells>)>, Prose> {
    check_size(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(|_| say::bad_workbook())?;
    let (mut sheets, mut room) = (Vec::new(), MOST_CELLS);
    for name in workbook.sheet_names() {
        // A chart has no cells to read.
        let Ok(mut reader) = workbook.worksheet_cells_reader(&name) else { continue };
        let mut rows: Vec<Cells> = Vec::new();
        while let Some(cell) = reader.next_cell().map_err(|_| say::bad_workbook())? {
            let ((row, column), text) = (cell.get_position(), text(cell.get_value()));
            let (row, column) = (row as usize + 1, column as usize);
            if rows.last().is_none_or(|last| last.0 != row) {
                rows.push((row, Vec::new()));
            }
            if let Some((_, cells)) =
                rows.last_mut().filter(|last| !text.is_empty() && last.1.len() <= column)
            {
                let cost = column + 1 - cells.len() + text.len() / 32;
                room = room
                    .checked_sub(cost)
                    .ok_or_else(|| say::workbook_too_big(MOST_UNPACKED_MEBIBYTES))?;
                cells.resize(column, String::new());
                cells.push(text);
            }
        }
        rows.retain(|(_, cells)| !cells.is_empty());
        sheets.push((name, rows));
    }
    Ok(sheets)
}

fn check_size(bytes: &[u8]) -> Result<(), Prose> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(|_| say::bad_workbook())?;
    let mut room = MOST_UNPACKED_MEBIBYTES << 20;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(|_| say::bad_workbook())?;
        let size = std::io::copy(&mut part.take(room + 1), &mut std::io::sink())
            .map_err(|_| say::bad_workbook())?;
        room =
            room.checked_sub(size).ok_or_else(|| say::workbook_too_big(MOST_UNPACKED_MEBIBYTES))?;
    }
    Ok(())
}

fn text(value: &DataRef) -> String {
    match value {
        DataRef::Empty => String::new(),
        DataRef::SharedString(text) => (*text).to_owned(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            text.clone()
        }
        DataRef::Int(number) => number.to_string(),
        // Past 15 digits a spreadsheet has already lost some, and this form says so.
        DataRef::Float(number) if number.abs() >= 1e15 => format!("{number:E}").replace('E', "E+"),
        DataRef::Float(number) => number.to_string(),
        DataRef::Bool(truth) => truth.to_string(),
        DataRef::DateTime(date) => {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            format!("{year}-{month:02}-{day:02}")
        }
        DataRef::Error(error) => error.to_string(),
    }
}
