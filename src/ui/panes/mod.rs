//! A file or folder for each pane.

mod apps;
mod learn;
pub mod matching;
mod prediction;
mod progress;
pub mod quiz;
mod storage;
mod tables;

use super::pane::{Env, Pane, Reply};
use crate::explain::demo::Demo;
use crate::messages::{Prose, panes as say};
use crate::strings::Base;

pub const TABS: [fn() -> Prose; 7] =
    [say::learn, say::storage, say::matching, say::tables, say::apps, say::quiz, say::progress];
pub const MATCH: usize = 2;
pub const APPS_TAB: usize = 4;
pub const QUIZ: usize = 5;
/// The applications are numbered on from the tabs.
pub const FIRST_APP: usize = TABS.len();
pub const APPS: [fn() -> Prose; 4] =
    [say::editor, say::keyword_index, say::longest_run, say::growth];

/// A tab's or an application's pane, on its first worked example.
pub fn fresh(index: usize, env: &mut Env) -> Box<dyn Pane> {
    match index {
        0 => Box::<learn::LearnPane>::default(),
        1 => Box::new(storage::StoragePane::example(0, env.base)),
        MATCH => Box::new(matching::MatchPane::example()),
        3 => Box::new(tables::TablesPane::example()),
        QUIZ => Box::<quiz::QuizPane>::default(),
        6 => Box::<progress::ProgressPane>::default(),
        8 => Box::new(apps::KeywordsPane::example()),
        9 => Box::new(apps::RunsPane::example()),
        10 => Box::new(apps::GrowthPane::new(None)),
        _ => Box::new(apps::EditorPane::example()),
    }
}

/// Opens a problem in a pane of its own, so that the learner's work in the tabs is left alone.
pub fn detour(demo: Demo, base: Base, own_base: Option<Base>) -> Reply {
    let pane: Box<dyn Pane> = match demo {
        Demo::Match { search, step } => Box::new(matching::MatchPane::new(search, step)),
        Demo::Table { pattern, method, entry } => {
            Box::new(tables::TablesPane::new(pattern, method, entry))
        }
        Demo::Storage(scene) => Box::new(storage::StoragePane::demonstrating(scene, base)),
        Demo::Editor { editor, edits } => Box::new(apps::EditorPane::new(editor, &edits)),
        Demo::Keywords { books, common } => Box::new(apps::KeywordsPane::new(books, common)),
        Demo::Runs(text) => Box::new(apps::RunsPane::new(text)),
        Demo::Growth => Box::new(apps::GrowthPane::new(None)),
    };
    Reply::Detour(pane, own_base)
}
