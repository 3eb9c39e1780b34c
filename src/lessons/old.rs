//! Lessons that are still written as pages, run as steps that are only read.

use super::{Lesson, applications, basics, storage};
pub use crate::explain::block::Block;
use crate::explain::demo::{Demo, Scene};
use crate::explain::examples::{PROGRAMS, in_base};
use crate::explain::program;
use crate::messages::{Prose, lessons as say};
use crate::strings::Base;
use crate::strings::program::{Layout, evaluate};
use crate::tutor::Step;

#[rustfmt::skip]
pub const STRINGS: Lesson = Lesson { id: "strings", title: say::strings, on_exam_route: true, steps: |base| steps(say::strings(), basics::strings(base)), checks: &["empty-or-blank", "blank-counts", "no-empty"] };
#[rustfmt::skip]
pub const OPERATIONS: Lesson = Lesson { id: "operations", title: say::operations, on_exam_route: false, steps: |base| steps(say::operations(), basics::operations(base)), checks: &["replace-overlap", "compare-first-difference", "minimal-subset"] };
#[rustfmt::skip]
pub const FIXED: Lesson = Lesson { id: "fixed", title: say::fixed, on_exam_route: false, steps: |base| steps(say::fixed(), storage::fixed(base)), checks: &["truncated-concat", "terminator-cost", "insert-direction"] };
#[rustfmt::skip]
pub const HEAP: Lesson = Lesson { id: "heap", title: say::heap, on_exam_route: false, steps: |base| steps(say::heap(), storage::heap(base)), checks: &["heap-block", "fragmentation", "compaction"] };
#[rustfmt::skip]
pub const CHAIN: Lesson = Lesson { id: "chain", title: say::chain, on_exam_route: false, steps: |base| steps(say::chain(), storage::chain(base)), checks: &["nodes-of-three", "with-padding", "linking-leaves"] };
#[rustfmt::skip]
pub const BRUTE_FORCE: Lesson = Lesson { id: "brute-force", title: say::brute_force, on_exam_route: true, steps: |base| steps(say::brute_force(), super::matching::brute_force(base)), checks: &["brute-passes", "brute-fit", "brute-worst"] };
#[rustfmt::skip]
pub const BORDERS: Lesson = Lesson { id: "borders", title: say::borders, on_exam_route: true, steps: |base| steps(say::borders(), super::matching::borders(base)), checks: &["border-is", "prefix-overlap", "why-longest"] };
#[rustfmt::skip]
pub const KMP: Lesson = Lesson { id: "kmp", title: say::kmp, on_exam_route: true, steps: |base| steps(say::kmp(), super::matching::kmp(base)), checks: &["kmp-resume", "kmp-trace", "kmp-keeps-i"] };
#[rustfmt::skip]
pub const NEXT: Lesson = Lesson { id: "next", title: say::building_next, on_exam_route: true, steps: |base| steps(say::building_next(), super::tables::building_next(base)), checks: &["builder-falls-back", "next-twice-back", "next-rises"] };
#[rustfmt::skip]
pub const NEXTVAL: Lesson = Lesson { id: "nextval", title: say::nextval, on_exam_route: true, steps: |base| steps(say::nextval(), super::tables::nextval(base)), checks: &["nextval-saves", "nextval-overlap", "nextval-count"] };
#[rustfmt::skip]
pub const CONVENTIONS: Lesson = Lesson { id: "conventions", title: say::conventions, on_exam_route: true, steps: |base| steps(say::conventions(), super::tables::conventions(base)), checks: &["which-table", "kmp-count", "longest-slide"] };
#[rustfmt::skip]
pub const EDITING: Lesson = Lesson { id: "editing", title: say::editing, on_exam_route: false, steps: |base| steps(say::editing(), applications::editing(base)), checks: &["line-entry", "line-moves", "deleting-first-line"] };
#[rustfmt::skip]
pub const INDEXING: Lesson = Lesson { id: "indexing", title: say::indexing, on_exam_route: false, steps: |base| steps(say::indexing(), applications::indexing(base)), checks: &["small-index", "index-layout", "run-not-count"] };

pub struct Page {
    pub blocks: Vec<Block>,
    pub invitation: Prose,
    pub demo: Demo,
}

fn steps(title: Prose, pages: Vec<Page>) -> Vec<Step> {
    let step = |(id, page): (_, Page)| Step {
        lead: page.blocks,
        ..Step::new(id, title.clone()).live(page.invitation, page.demo)
    };
    ["page-1", "page-2", "page-3", "page-4", "page-5"].into_iter().zip(pages).map(step).collect()
}

macro_rules! page {
    ($invitation:expr => $demo:expr; $($block:expr),+ $(,)?) => {
        $crate::lessons::old::Page { blocks: vec![$($block.into()),+], invitation: $invitation, demo: $demo }
    };
}
pub(super) use page;

pub fn grid(rows: Vec<Vec<Prose>>) -> Block {
    Block::Grid(rows)
}

pub fn number(value: impl ToString) -> Prose {
    value.to_string().into()
}

/// The value of a program whose positions are written with `@`, or its error.
pub fn value_of(source: &str, base: Base) -> Prose {
    match evaluate(&in_base(source, base), Layout::Heap, base) {
        Ok(evaluation) => program::value(&evaluation.value).into(),
        Err(error) => program::fault(&error.fault),
    }
}

/// One of the storage pane's worked examples.
pub fn worked(id: &str, base: Base) -> Scene {
    PROGRAMS.iter().find(|program| program.id == id).unwrap_or(&PROGRAMS[0]).scene(base)
}
