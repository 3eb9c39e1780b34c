//! `lines` and `index`.

use super::args::{IndexArgs, LinesArgs};
use super::{Ending, Outcome, Setting};
use crate::explain::apps::{catalogue_faults, halving};
use crate::files::{self, TextFile};
use crate::messages::{Prose, apps as say};
use crate::quiz::answer::folded;
use crate::strings::apps::catalogue::{CommonWords, catalogue};
use crate::strings::apps::editor::{Editor, Line, Numbering};
use crate::strings::apps::keywords::KeywordIndex;
use crate::text::{clipped, joined, nfc, padded, printable, quoted_str, width};
use serde_json::{Map, json};
use std::path::Path;

const LONGEST_LINE_SHOWN: usize = 60;

fn read(path: &Path, setting: &mut Setting) -> Result<String, Prose> {
    let TextFile { text, doubt, .. } =
        TextFile::read(path, setting.charset).map_err(|cause| files::about(path, cause))?;
    if let Some(doubt) = doubt {
        setting.console.warn(&files::about(path, doubt));
    }
    Ok(text)
}

/// Rows are written as they are made: a file can have millions of lines.
pub fn lines(
    LinesArgs { file, first_line, address, page_lines }: LinesArgs,
    setting: &mut Setting,
) -> Outcome {
    let editor = Editor::new(&read(&file, setting)?, Numbering { first_line, address, page_lines });
    let (console, pages) = (&mut setting.console, (1_usize..).zip(editor.pages()));
    if setting.json {
        console.write(|out| {
            let comma = |index: usize| if index > 0 { "," } else { "" };
            write!(out, "{{\"lines\":[")?;
            for (index, Line { number, address, length, .. }) in editor.lines().iter().enumerate() {
                write!(
                    out,
                    "{}{{\"line\":{number},\"address\":{address},\"length\":{length}}}",
                    comma(index)
                )?;
            }
            write!(out, "],\"pages\":[")?;
            for (number, page) in pages {
                write!(
                    out,
                    "{}{{\"page\":{number},\"first_line\":{}}}",
                    comma(number - 1),
                    page.first_line
                )?;
            }
            writeln!(out, "]}}")
        });
        return Ok(Ending::Done);
    }
    let voice = console.voice;
    let row = |cells: &[String]| {
        joined(cells.iter().map(|cell| padded(cell, 9)), " ").trim_end().to_owned()
    };
    console.line(&row(
        &[say::line(), say::address(), say::length(), say::text()].map(|word| voice.say(&word))
    ));
    for &line in editor.lines() {
        let text =
            printable(&String::from_iter(editor.content(line).iter().take(LONGEST_LINE_SHOWN + 1)));
        console.line(&row(&[
            line.number.to_string(),
            line.address.to_string(),
            line.length.to_string(),
            clipped(&text, LONGEST_LINE_SHOWN),
        ]));
    }
    console.line(&format!(
        "\n{}",
        row(&[say::page(), say::first_line()].map(|word| voice.say(&word)))
    ));
    pages.for_each(|(number, page)| {
        console.line(&row(&[number.to_string(), page.first_line.to_string()]))
    });
    Ok(Ending::Done)
}

pub fn index(IndexArgs { file, stop_words, find }: IndexArgs, setting: &mut Setting) -> Outcome {
    let books = catalogue(&nfc(&read(&file, setting)?));
    let books = books.map_err(|faults| {
        Prose::lines(catalogue_faults(&faults).map(|fault| files::about(&file, fault)))
    })?;
    let common = stop_words
        .map(|path| read(&path, setting))
        .transpose()?
        .map(|text| CommonWords::new(&nfc(&text)));
    let (mut index, console) =
        (KeywordIndex::of(&books, &common.unwrap_or_default()), &mut setting.console);
    let lookup = find
        .map(|word| nfc(&folded(&word)).to_lowercase())
        .map(|word| (index.look_up(&word), word));
    let rows = match &lookup {
        Some((lookup, _)) => lookup.row.map_or(0..0, |row| row..row + 1),
        None => 0..index.rows(),
    };
    if setting.json {
        let entries = Map::from_iter(
            rows.map(|row| (index.word(row), json!(index.books(row).collect::<Vec<_>>()))),
        );
        console.json(&json!({"index": entries}));
        return Ok(Ending::Done);
    }
    if let Some((lookup, word)) = &lookup {
        lookup
            .halvings
            .iter()
            .for_each(|&step| console.say(&halving(&index, word, step, setting.base)));
        if lookup.row.is_err() {
            console.say(&say::not_in_index(quoted_str(word)));
        }
    }
    let margin = rows.clone().map(|row| width(&index.word(row))).max().unwrap_or(0).min(30);
    rows.for_each(|row| {
        console.line(&printable(&format!(
            "{}  {}",
            padded(&index.word(row), margin),
            joined(index.books(row), " ")
        )))
    });
    Ok(Ending::Done)
}
