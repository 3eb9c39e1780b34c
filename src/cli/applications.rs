//! `lines` and `index`.

use super::args::{IndexArgs, LinesArgs};
use super::{Ending, Outcome, Setting};
use crate::explain::apps::{MOST_TOLD, catalogue_faults, halving};
use crate::files::{self, TextFile};
use crate::messages::{Prose, apps as say};
use crate::quiz::answer::folded;
use crate::strings::apps::catalogue::{CommonWords, books, words};
use crate::strings::apps::keywords::KeywordIndex;
use crate::strings::apps::layout::{Line, Numbering, PlacedLine, lay_out};
use crate::strings::packed::PackedSet;
use crate::text::{clipped, joined, nfc, padded, printable, quoted_str, width};
use serde::{Serialize, Serializer};
use std::ops::Range;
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
    let (text, numbering) = (read(&file, setting)?, Numbering { first_line, address, page_lines });
    let pages = (1_usize..).zip(lay_out(&text, numbering).filter_map(|placed| placed.page));
    let console = &mut setting.console;
    if setting.json {
        console.write(|out| {
            let comma = |index: usize| if index > 0 { "," } else { "" };
            write!(out, "{{\"lines\":[")?;
            for (index, placed) in lay_out(&text, numbering).enumerate() {
                let Line { number, address, length, .. } = placed.line;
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
    for PlacedLine { line, content, .. } in lay_out(&text, numbering) {
        let text = printable(&String::from_iter(content.chars().take(LONGEST_LINE_SHOWN + 1)));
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

fn read_index(
    file: &Path,
    stop_words: Option<&Path>,
    setting: &mut Setting,
) -> Result<KeywordIndex, Prose> {
    let text = nfc(&read(file, setting)?);
    let faults: Vec<_> = books(&text).filter_map(Result::err).take(MOST_TOLD).collect();
    if !faults.is_empty() {
        return Err(Prose::lines(catalogue_faults(&faults).map(|fault| files::about(file, fault))));
    }
    let mut common = PackedSet::default();
    let common_text = match stop_words {
        Some(path) => nfc(&read(path, setting)?),
        None => joined(CommonWords::default().0, " "),
    };
    for (_, word) in words(&common_text) {
        common.insert(&word);
    }
    Ok(KeywordIndex::of_each(books(&text).flatten(), |word| common.find(word).is_some()))
}

#[derive(Serialize)]
struct IndexJson<'a> {
    index: IndexRows<'a>,
}

/// Written a row at a time: as one JSON value, a big index would take many times its size.
struct IndexRows<'a> {
    index: &'a KeywordIndex,
    rows: Range<usize>,
}

impl Serialize for IndexRows<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let entry = |row| (self.index.word(row), Vec::from_iter(self.index.books(row)));
        serializer.collect_map(self.rows.clone().map(entry))
    }
}

pub fn index(IndexArgs { file, stop_words, find }: IndexArgs, setting: &mut Setting) -> Outcome {
    let index = read_index(&file, stop_words.as_deref(), setting)?;
    let console = &mut setting.console;
    let lookup = find
        .map(|word| nfc(&folded(&word)).to_lowercase())
        .map(|word| (index.look_up(&word), word));
    let rows = match &lookup {
        Some((lookup, _)) => lookup.row.map_or(0..0, |row| row..row + 1),
        None => 0..index.rows(),
    };
    if setting.json {
        console.json(&IndexJson { index: IndexRows { index: &index, rows } });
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
    for row in rows {
        console.write(|out| {
            write!(out, "{} ", printable(&padded(&index.word(row), margin)))?;
            index.books(row).try_for_each(|number| write!(out, " {}", printable(number)))?;
            writeln!(out)
        });
    }
    Ok(Ending::Done)
}
