//! `progress`, and its `export`, `import` and `reset`.

use super::args::{ProgressArgs, ProgressTask};
use super::{Ending, Outcome, Setting};
use crate::classroom::export::gradebook::number;
use crate::messages::{Prose, progress as say};
use crate::progress::mastery::Overview;
use crate::progress::transfer::{self, Replace};
use crate::progress::{Database, Journal, LONGEST_WAIT, StoreError};
use crate::quiz::answer::folded;
use crate::quiz::skills::SKILLS;
use jiff::Timestamp;
use serde_json::json;

const DAYS_SHOWN: usize = 14;

pub fn progress(args: ProgressArgs, setting: &mut Setting, journal: Journal) -> Outcome {
    let folder = journal.folder().ok_or(StoreError::NoFolder)?;
    let existing = || match Database::existing(folder) {
        Err(StoreError::Absent(_)) => Ok(None),
        database => database.map(Some),
    };
    let replace = if setting.force { Replace::Anything } else { Replace::IfNothingIsLost };
    let console = &mut setting.console;
    match args.task {
        None => {
            show(&existing()?.as_ref().map(Overview::of).transpose()?.unwrap_or_default(), setting)
        }
        Some(ProgressTask::Export { file, out }) => {
            match file.or(out).filter(|path| path.as_os_str() != "-") {
                Some(path) => {
                    console.say(&transfer::export_to(existing()?.as_ref(), &path, replace)?)
                }
                None => console.line(transfer::export(existing()?.as_ref())?.0.trim_end()),
            }
        }
        Some(ProgressTask::Import { file }) => {
            let answers = transfer::read(&file)?;
            console
                .say(&transfer::import_from(&answers, &mut Database::open(folder, LONGEST_WAIT)?)?)
        }
        Some(ProgressTask::Reset { yes }) => {
            let database = existing()?;
            if !yes {
                console.warn(&say::confirm_reset());
                let reply =
                    std::io::stdin().lines().next().and_then(Result::ok).unwrap_or_default();
                if !["yes", "y", "是"].contains(&folded(&reply).to_lowercase().as_str()) {
                    return Err(say::reset_declined());
                }
            }
            let open_attempts = database.map_or(Ok(0), |mut database| database.reset())?;
            console.say(&say::reset_done(open_attempts));
        }
    }
    Ok(Ending::Done)
}

fn show(overview: &Overview, Setting { console, json, .. }: &mut Setting) {
    let (now, total) = (Timestamp::now(), overview.total);
    let practised =
        || SKILLS.iter().filter_map(|skill| Some((skill, overview.skills.get(skill.id)?)));
    if *json {
        let skills = practised().map(|(skill, of)| {
            json!({"skill": skill.id, "answered": of.tally.answered, "correct": of.tally.correct,
                   "mastery": number(of.mastery), "due": of.is_due(now), "due_at": of.due})
        });
        let mistakes = overview
            .mistakes()
            .into_iter()
            .map(|(mistake, count)| json!({"mistake": mistake.id(), "count": count}));
        let days = overview.days.iter().map(|(day, tally)| json!({"day": day, "answered": tally.answered, "correct": tally.correct}));
        return console.json(&json!({"answered": total.answered, "correct": total.correct, "skills": Vec::from_iter(skills),
                                    "mistakes": Vec::from_iter(mistakes), "days": Vec::from_iter(days)}));
    }
    console.say(&say::totals(total.answered, total.correct));
    if overview.skills.is_empty() {
        return console.say(&say::nothing_yet());
    }
    let rows = practised().map(|(skill, of)| {
        let numbers = [
            format!("{:.0}%", of.mastery * 100.0),
            format!("{}/{}", of.tally.correct, of.tally.answered),
        ]
        .map(Prose::from);
        [skill.id.into(), (skill.name)()]
            .into_iter()
            .chain(numbers)
            .chain([overview.review(skill, now)])
            .collect()
    });
    console.line("");
    console.table(
        [vec![say::skill(), Prose::default(), say::mastery(), say::right(), say::review()]]
            .into_iter()
            .chain(rows),
    );
    console.line("");
    console.say(&say::trend());
    let days = overview.days.iter().rev().take(DAYS_SHOWN).rev();
    console.table(days.map(|(day, tally)| {
        vec![day.to_string().into(), format!("{}/{}", tally.correct, tally.answered).into()]
    }));
    if !overview.mistakes().is_empty() {
        console.line("");
        console.say(&say::recurring());
        console.table(
            overview
                .mistakes()
                .into_iter()
                .map(|(mistake, count)| vec![count.to_string().into(), mistake.name()]),
        );
    }
}
