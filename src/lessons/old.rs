//! Lessons that are still written as pages, run as steps that are only read.

use super::Lesson;
pub use crate::explain::block::Block;
use crate::explain::demo::Demo;
use crate::messages::{Prose, lessons as say};
use crate::tutor::Step;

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
