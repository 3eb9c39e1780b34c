//! `progress` and its subcommands.

use super::args::{ProgressArgs, ProgressTask};
use super::console::Console;
use super::{Ending, Outcome, Setting, looking_back};
use crate::classroom::export::gradebook::number;
use crate::messages::{Prose, progress as say, record};
use crate::progress::mastery::{Overview, Standing};
use crate::progress::notebook::Notebook;
use crate::progress::transfer::{self, Replace};
use crate::progress::{Database, Journal, LONGEST_WAIT, StoreError};
use crate::quiz::answer::folded;
use crate::quiz::skills::{SKILLS, Skill};
use crate::sitting::{Listed, Sitting};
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
    let (lang, console) = (setting.console.voice.lang, &mut setting.console);
    match args.task {
        None => {
            let database = existing()?;
            let overview = database.as_ref().map(Overview::of).transpose()?.unwrap_or_default();
            let attempts = database.as_ref().map(Listed::finished).transpose()?.unwrap_or_default();
            show(&overview, &attempts, setting)
        }
        Some(ProgressTask::Notebook) => {
            let notebook = existing()?.as_ref().map(Notebook::of).transpose()?.unwrap_or_default();
            match setting.json {
                true => {
                    console.json(&json!({"notebook": looking_back::notebook_json(&notebook, lang)}))
                }
                false => looking_back::print_notebook(&notebook, console),
            }
        }
        Some(ProgressTask::Attempt { number }) => {
            let database = existing()?.ok_or_else(|| record::no_such_attempt(number, 0))?;
            show_attempt(&database, number, setting)?
        }
        Some(ProgressTask::Export { file, out }) => {
            match file.or(out).filter(|path| path.as_os_str() != "-") {
                Some(path) => {
                    console.say(&transfer::export_to(existing()?.as_ref(), &path, replace)?)
                }
                None => console.line(
                    transfer::written(&transfer::records_in(existing()?.as_ref())?).trim_end(),
                ),
            }
        }
        Some(ProgressTask::Import { file }) => {
            let records = transfer::read(&file)?;
            console
                .say(&transfer::import_from(&records, &mut Database::open(folder, LONGEST_WAIT)?)?)
        }
        Some(ProgressTask::Reset { yes, skill: Some(skill) }) => {
            let (database, name) = (existing()?, (skill.name)());
            if !yes {
                confirm(&record::reset_skill_intro(&name).then(record::type_yes()), console)?;
            }
            if let Some(mut database) = database {
                database.reset_skill(skill, Timestamp::now())?;
            }
            console.say(&record::skill_was_reset(name));
        }
        Some(ProgressTask::Reset { yes, skill: None }) => {
            let database = existing()?;
            if !yes {
                confirm(&say::confirm_reset(), console)?;
            }
            let open_attempts = database.map_or(Ok(0), |mut database| database.reset())?;
            console.say(&say::reset_done(open_attempts));
        }
    }
    Ok(Ending::Done)
}

fn confirm(warning: &Prose, console: &mut Console) -> Result<(), Prose> {
    console.warn(warning);
    let reply = std::io::stdin().lines().next().and_then(Result::ok).unwrap_or_default();
    let agrees = ["yes", "y", "是"].contains(&folded(&reply).to_lowercase().as_str());
    if agrees { Ok(()) } else { Err(say::reset_declined()) }
}

fn show_attempt(
    database: &Database,
    number: usize,
    Setting { console, json, .. }: &mut Setting,
) -> Result<(), Prose> {
    let attempts = Listed::finished(database)?;
    let attempt =
        attempts.get(number - 1).ok_or_else(|| record::no_such_attempt(number, attempts.len()))?;
    let sitting = database.attempt(&attempt.id)?.and_then(Sitting::reread);
    let sitting = sitting.ok_or_else(record::attempt_unreadable)?;
    if *json {
        let mut whole = looking_back::attempt_json(attempt, console.voice.lang);
        whole["answers"] = looking_back::answers_json(&sitting, console.voice.lang);
        console.json(&whole);
    } else {
        looking_back::print_attempt(attempt, &sitting, console);
    }
    Ok(())
}

fn show(overview: &Overview, attempts: &[Listed], Setting { console, json, .. }: &mut Setting) {
    let (now, total) = (Timestamp::now(), overview.total);
    if *json {
        let skills = practised(overview).map(|(skill, of)| {
            json!({"skill": skill.id, "answered": of.tally.answered, "correct": of.tally.correct,
                   "mastery": number(of.mastery), "due": of.is_due(now), "due_at": of.due})
        });
        let mistakes = overview
            .mistakes()
            .into_iter()
            .map(|(mistake, count)| json!({"mistake": mistake.id(), "count": count}));
        let days = overview.days.iter().map(|(day, tally)| json!({"day": day, "answered": tally.answered, "correct": tally.correct}));
        let lang = console.voice.lang;
        let attempts = attempts.iter().map(|attempt| looking_back::attempt_json(attempt, lang));
        return console.json(&json!({"answered": total.answered, "correct": total.correct, "skills": Vec::from_iter(skills),
                                    "mistakes": Vec::from_iter(mistakes), "days": Vec::from_iter(days),
                                    "notebook": looking_back::notebook_json(&overview.notebook, lang), "attempts": Vec::from_iter(attempts)}));
    }
    console.say(&say::totals(total.answered, total.correct));
    if overview.skills.is_empty() {
        console.say(&say::nothing_yet());
    } else {
        print_skills(overview, now, console);
    }
    if overview.notebook.open_count() > 0 {
        console.line("");
        console.say(&record::notebook_line(record::mistakes(overview.notebook.open_count())));
    }
    if !attempts.is_empty() {
        console.line("");
        looking_back::print_attempts(attempts, console);
    }
}

fn practised(overview: &Overview) -> impl Iterator<Item = (&'static Skill, &Standing)> {
    SKILLS.iter().filter_map(|skill| Some((skill, overview.skills.get(skill.id)?)))
}

fn print_skills(overview: &Overview, now: Timestamp, console: &mut Console) {
    let rows = practised(overview).map(|(skill, of)| {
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
