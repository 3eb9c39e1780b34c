//! The chapter as short lessons. Their numbers and diagrams are computed, in the learner's base.

mod applications;
mod basics;
mod matching;
mod storage;
mod tables;

use crate::explain::Voice;
use crate::explain::demo::{Demo, Scene};
use crate::explain::examples::{PROGRAMS, in_base};
use crate::explain::figure::{Figure, Mark, MarkedLine, columns};
use crate::explain::program;
use crate::messages::{Prose, lessons as say};
use crate::quiz::{ExerciseSet, builtin, skills};
use crate::strings::Base;
use crate::strings::program::{Layout, evaluate};
use serde_json::{Value, json};

/// How the ids of check questions begin in the answer log.
pub const QUESTION_PREFIX: &str = "lesson-";

type Painter = dyn Fn(usize, Voice) -> Vec<MarkedLine>;

pub enum Block {
    Text(Prose),
    Code(Prose),
    /// Drawn for a width.
    Picture(Box<Painter>),
}

pub struct Page {
    pub blocks: Vec<Block>,
    /// What the live example shows.
    pub invitation: Prose,
    pub demo: Demo,
}

pub struct Lesson {
    id: &'static str,
    pub title: fn() -> Prose,
    pub pages: fn(Base) -> Vec<Page>,
    /// Questions of the built-in sets, by id. They are asked in the learner's base.
    checks: &'static [&'static str],
}

#[rustfmt::skip]
pub static LESSONS: [Lesson; 13] = [
    Lesson { id: "strings", title: say::strings, pages: basics::strings, checks: &["empty-or-blank", "blank-counts", "no-empty"] },
    Lesson { id: "operations", title: say::operations, pages: basics::operations, checks: &["replace-overlap", "compare-first-difference", "minimal-subset"] },
    Lesson { id: "fixed", title: say::fixed, pages: storage::fixed, checks: &["truncated-concat", "terminator-cost", "insert-direction"] },
    Lesson { id: "heap", title: say::heap, pages: storage::heap, checks: &["heap-block", "fragmentation", "compaction"] },
    Lesson { id: "chain", title: say::chain, pages: storage::chain, checks: &["nodes-of-three", "with-padding", "linking-leaves"] },
    Lesson { id: "brute-force", title: say::brute_force, pages: matching::brute_force, checks: &["brute-passes", "brute-fit", "brute-worst"] },
    Lesson { id: "borders", title: say::borders, pages: matching::borders, checks: &["border-is", "prefix-overlap", "why-longest"] },
    Lesson { id: "kmp", title: say::kmp, pages: matching::kmp, checks: &["kmp-resume", "kmp-trace", "kmp-keeps-i"] },
    Lesson { id: "next", title: say::building_next, pages: tables::building_next, checks: &["builder-falls-back", "next-twice-back", "next-rises"] },
    Lesson { id: "nextval", title: say::nextval, pages: tables::nextval, checks: &["nextval-saves", "nextval-overlap", "nextval-count"] },
    Lesson { id: "conventions", title: say::conventions, pages: tables::conventions, checks: &["which-table", "kmp-count", "longest-slide"] },
    Lesson { id: "editing", title: say::editing, pages: applications::editing, checks: &["line-entry", "line-moves", "deleting-first-line"] },
    Lesson { id: "indexing", title: say::indexing, pages: applications::indexing, checks: &["small-index", "index-layout", "run-not-count"] },
];

/// The place in [`LESSONS`] of the lesson that teaches a skill.
pub fn teaching(skill: &str) -> Option<usize> {
    let id = skills::find(skill)?.lesson;
    LESSONS.iter().position(|lesson| lesson.id == id)
}

impl Lesson {
    pub fn checks(&self, base: Base) -> Option<ExerciseSet> {
        let mut entries: Vec<Value> = builtin::entries()
            .filter(|entry| self.checks.iter().any(|id| entry["id"] == *id))
            .collect();
        entries.sort_by_key(|entry| self.checks.iter().position(|id| entry["id"] == *id));
        entries.iter_mut().for_each(|entry| entry["base"] = json!(base.first()));
        skills::set_of(
            &format!("{QUESTION_PREFIX}{}", self.id),
            say::check_on((self.title)()),
            "0",
            base.first(),
            entries,
        )
    }

    pub fn is_passed(&self, solved: &[String]) -> bool {
        self.checks
            .iter()
            .all(|check| solved.contains(&format!("{QUESTION_PREFIX}{}/{check}", self.id)))
    }
}

impl From<Figure> for Block {
    fn from(figure: Figure) -> Block {
        Block::Picture(Box::new(move |room, voice| figure.wrapped(room, voice)))
    }
}

impl From<Prose> for Block {
    fn from(text: Prose) -> Block {
        Block::Text(text)
    }
}

/// A page of blocks, given as prose, figures or blocks.
macro_rules! page {
    ($invitation:expr => $demo:expr; $($block:expr),+ $(,)?) => {
        $crate::lessons::Page { blocks: vec![$($block.into()),+], invitation: $invitation, demo: $demo }
    };
}
use page;

/// Aligned columns under a header.
fn grid(rows: Vec<Vec<Prose>>) -> Block {
    Block::Picture(Box::new(move |_, voice| {
        let texts: Vec<Vec<String>> =
            rows.iter().map(|row| row.iter().map(|cell| voice.say(cell)).collect()).collect();
        let marks = std::iter::once(Mark::Faint).chain(std::iter::repeat(Mark::Plain));
        columns(&texts)
            .into_iter()
            .zip(marks)
            .map(|(line, mark)| vec![(format!("  {line}"), mark)])
            .collect()
    }))
}

fn number(value: impl ToString) -> Prose {
    value.to_string().into()
}

/// The value of a program whose positions are written with `@`, or its error.
fn value_of(source: &str, base: Base) -> Prose {
    match evaluate(&in_base(source, base), Layout::Heap, base) {
        Ok(evaluation) => program::value(&evaluation.value).into(),
        Err(error) => program::fault(&error.fault),
    }
}

/// One of the storage pane's worked examples.
fn worked(id: &str, base: Base) -> Scene {
    PROGRAMS.iter().find(|program| program.id == id).unwrap_or(&PROGRAMS[0]).scene(base)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_lesson_has_all_of_its_checks_in_both_bases() {
        for (lesson, base) in
            LESSONS.iter().flat_map(|lesson| [(lesson, Base::Zero), (lesson, Base::One)])
        {
            let questions = lesson.checks(base).unwrap().questions(None);
            assert_eq!(
                questions.iter().map(|question| question.id()).collect::<Vec<_>>(),
                lesson.checks
            );
            assert!(questions.iter().all(|question| question.base() == base));
        }
    }
}
