//! The cells of an xlsx file, as text.

use super::grid::Grid;
use super::number_format::NumberFormat;
use crate::messages::{Prose, classroom as say};
use calamine::{DataRef, Reader, Style, Xlsx, XlsxError};
use std::io::{Cursor, Read};

/// A small file can unpack to any size.
const MOST_UNPACKED_MEBIBYTES: u64 = 128;
const MOST_CELLS: usize = 8_000_000;

pub struct Worksheet {
    pub name: String,
    pub grid: Grid,
}

pub fn read(bytes: &[u8]) -> Result<Vec<Worksheet>, Prose> {
    check_size(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(|_| say::bad_workbook())?;
    let (mut sheets, mut room) = (Vec::new(), MOST_CELLS);
    // Every worksheet has the same styles.
    let mut formats: Option<Vec<Option<NumberFormat>>> = None;
    for name in workbook.sheet_names() {
        let mut reader = match workbook.worksheet_cells_reader(&name) {
            Ok(reader) => reader,
            // A chart has no cells to read.
            Err(XlsxError::NotAWorksheet(_)) => continue,
            Err(_) => return Err(say::bad_workbook()),
        };
        let formats =
            formats.get_or_insert_with(|| reader.styles().iter().map(number_format).collect());
        let mut grid = Grid::default();
        while let Some((cell, style)) =
            reader.next_cell_with_style_id().map_err(|_| say::bad_workbook())?
        {
            let text = text(cell.get_value(), formats.get(style).and_then(Option::as_ref));
            if text.is_empty() {
                continue;
            }
            let (row, column) = cell.get_position();
            let (row, column) = (row as usize + 1, column as usize);
            // A cell that comes out of order has no place, and may be a student's id.
            let gap = column.checked_sub(grid.width_so_far(row)).ok_or_else(say::bad_workbook)?;
            room = room
                .checked_sub(gap + 1 + text.len() / 32)
                .ok_or_else(|| say::workbook_too_big(MOST_UNPACKED_MEBIBYTES))?;
            grid.add(row, column, &text);
        }
        sheets.push(Worksheet { name, grid });
    }
    Ok(sheets)
}

fn number_format(style: &Style) -> Option<NumberFormat> {
    NumberFormat::parse(&style.number_format.as_ref()?.format_code)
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

fn text(value: &DataRef, format: Option<&NumberFormat>) -> String {
    let shown = |number: f64| {
        format.and_then(|format| format.show(number)).unwrap_or_else(|| number.to_string())
    };
    match value {
        DataRef::Empty => String::new(),
        DataRef::SharedString(text) => (*text).to_owned(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            text.clone()
        }
        DataRef::Int(number) => text(&DataRef::Float(*number as f64), format),
        // Past 15 digits a spreadsheet has already lost some, and this form says so.
        DataRef::Float(number) if number.abs() >= 1e15 => format!("{number:E}").replace('E', "E+"),
        DataRef::Float(number) => shown(*number),
        DataRef::Bool(truth) => truth.to_string(),
        DataRef::DateTime(date) => {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            format!("{year}-{month:02}-{day:02}")
        }
        DataRef::Error(error) => error.to_string(),
    }
}
