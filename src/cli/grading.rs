//! `grade`.

use super::args::GradeArgs;
use super::authoring::{keep_apart, load};
use super::console::Console;
use super::{Ending, Outcome, Setting};
use crate::classroom::export::feedback::Feedback;
use crate::classroom::export::gradebook::{AsJson, csv};
use crate::classroom::export::report::{
    class_report, overview, question_cells, question_headings, remarks, student_report,
};
use crate::classroom::import::{Roster, collect};
use crate::classroom::{Gradebook, Row, Statistics, file_name};
use crate::explain::Voice;
use crate::files::{self, shown};
use crate::messages::{Prose, classroom as say, commands, files::cannot_write};
use crate::quiz::Item;
use crate::text::{clipped, decimal, printable};
use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// A bigger class is listed in the gradebook only.
const MOST_STUDENTS_LISTED: usize = 40;
/// Sheets times questions.
const MOST_ANSWERS: usize = 2_000_000;
const MISTAKES_LISTED: usize = 5;

pub fn grade(args: GradeArgs, setting: &mut Setting) -> Outcome {
    let set = load(&args.set, setting)?;
    if set.questions(None).iter().any(|question| question.key().is_none()) {
        return Err(files::about(&args.set, commands::needs_master()));
    }
    let roster =
        args.roster.as_deref().map(|path| Roster::read(path, setting.charset)).transpose()?;
    let inputs = || [&args.set].into_iter().chain(&args.roster).map(PathBuf::as_path);
    let outputs =
        || [&args.csv, &args.report, &args.feedback].into_iter().flatten().map(PathBuf::as_path);
    outputs().try_for_each(|output| {
        keep_apart(output, inputs().chain(args.sheets.iter().map(PathBuf::as_path)))
    })?;

    if let Some((_, twice)) =
        outputs().enumerate().find(|&(at, output)| outputs().take(at).any(|other| other == output))
    {
        return Err(commands::same_output(shown(twice)));
    }
    let collected = collect(
        &args.sheets,
        &inputs().chain(outputs()).collect::<Vec<_>>(),
        &set,
        setting.charset,
    );
    if collected.submissions.len() * set.items.len() > MOST_ANSWERS {
        return Err(commands::class_too_big(MOST_ANSWERS));
    }
    let (book, console) =
        (Gradebook::new(set, &args.set.to_string_lossy(), collected, roster), &mut setting.console);
    let voice = console.voice;
    let feedback = Feedback::new(&book, voice);
    // Each output is tried, even if another cannot be written.
    let written = [
        args.csv
            .as_deref()
            .map(|path| (path, files::write_atomically(path, &csv(&book, args.csv_layout)))),
        args.report.as_deref().map(|path| {
            (path, files::write_atomically(path, class_report(&book, &feedback, voice).as_bytes()))
        }),
        args.feedback
            .as_deref()
            .map(|folder| (folder, write_feedback(&book, &feedback, folder, voice))),
    ];
    if setting.json {
        console.json(&AsJson(&book, voice.lang));
    } else {
        summarise(&book, console);
        written
            .iter()
            .flatten()
            .filter(|(_, result)| result.is_ok())
            .for_each(|(path, _)| console.say(&commands::wrote(shown(path))));
    }
    let ending = Ending::faults_if(!book.problems.is_empty());
    // Freeing a big class piece by piece takes longer than writing it, and the process is ending.
    std::mem::forget(book);
    let failures =
        Prose::lines(written.into_iter().flatten().filter_map(|(_, result)| result.err()));
    if failures.is_empty() { Ok(ending) } else { Err(failures) }
}

fn write_feedback(
    book: &Gradebook,
    feedback: &Feedback,
    folder: &Path,
    voice: Voice,
) -> Result<(), Prose> {
    std::fs::create_dir_all(folder)
        .map_err(|error| cannot_write(shown(folder), files::cause(&error)))?;
    let mut taken = HashSet::new();
    book.present().try_for_each(|row| {
        // Two ids can have the same harmless name.
        let mut name = file_name(&row.student.id.written);
        while !taken.insert(name.to_lowercase()) {
            name = format!("{}-{}", file_name(&row.student.id.written), taken.len() + name.len());
        }
        files::write_atomically(
            &folder.join(name + ".html"),
            student_report(book, row, feedback, voice).as_bytes(),
        )
    })
}

fn summarise(book: &Gradebook, console: &mut Console) {
    let points = book.set.points();
    console.say(&say::report_of(&book.set.title));
    if book.rows.len() <= MOST_STUDENTS_LISTED && !book.rows.is_empty() {
        let row = |row: &Row| {
            let score = row.score().map_or_else(say::is_absent, |score| {
                format!("{}/{}", decimal(score), decimal(points)).into()
            });
            vec![
                clipped(&row.student.id.written, 30).into(),
                clipped(&row.student.name, 30).into(),
                score,
            ]
        };
        console.table(
            [vec![say::student(), say::name(), say::score()]]
                .into_iter()
                .chain(book.rows.iter().map(row)),
        );
    }
    if let Some(statistics) = Statistics::of(book).filter(|statistics| statistics.students > 1) {
        console.say(&overview(&statistics, points));
        console.line("");
        let row = |(item, of): (&Arc<Item>, _)| {
            [item.id.as_str().into()]
                .into_iter()
                .chain(question_cells(of, statistics.students))
                .collect()
        };
        let header = [say::question()].into_iter().chain(question_headings()).collect();
        console.table(
            [header].into_iter().chain(book.set.items.iter().zip(&statistics.questions).map(row)),
        );
        if !statistics.mistakes.is_empty() {
            console.line("");
            console.say(&say::commonest_mistakes());
            console.table(
                statistics
                    .mistakes
                    .iter()
                    .take(MISTAKES_LISTED)
                    .map(|(mistake, count)| vec![count.to_string().into(), mistake.name()]),
            );
        }
    } else if let Some(row) = book.present().next() {
        let missed = row.answers.iter().filter(|answer| answer.marking.share < 1.0);
        console.table(missed.map(|answer| {
            let mistake = answer.marking.mistake.map(|mistake| mistake.name()).unwrap_or_default();
            vec![
                answer.item().id.as_str().into(),
                answer.marking.verdict.name(),
                answer.asked.question().key_sentence().map(|key| clipped(key, 60)),
                mistake,
            ]
        }));
    }
    let extra = book.present().filter_map(|row| {
        Some(say::counted(printable(&row.student.id.written), decimal(row.claims.extra_minutes?)))
    });
    let extra = Prose::list(extra);
    console.say(&if extra.is_empty() { extra } else { commands::claimed_extra_time(extra) });
    let later = Prose::list(book.present().filter_map(|row| {
        let attempt = say::attempt(row.claims.later_attempt()? as usize);
        Some(say::counted(printable(&row.student.id.written), attempt))
    }));
    console.say(&if later.is_empty() { later } else { commands::later_attempts(later) });
    console.say(&Prose::lines(remarks(book)));
    if !book.problems.is_empty() {
        console.line("");
        console.say(&say::problems(book.problems.len()));
        book.problems.iter().for_each(|problem| console.say(&problem.sentence()));
    }
}
