//! Building next, improving it to nextval, and reading other books.

use super::matching::{comparisons, counts_grid, stepper};
use super::old::{Block, Page, grid, page};
use crate::explain::demo::Demo;
use crate::explain::examples::{self, PATTERNS};
use crate::explain::figure::{Figure, Mark, Row};
use crate::explain::matching::{passes_figure, pattern_row};
use crate::explain::tables::{self, derivation, listing, sentence};
use crate::messages::{Prose, lessons as say, matching, panes, tables as words};
use crate::strings::matching::{Algorithm, BuildStep, Construction, Method, Table};
use crate::strings::{Base, chars};
use crate::text::joined;

const WHY_NEXTVAL: usize = 2;
/// The examples that the chapter gives values for.
const CHAPTER_SEARCHES: usize = 7;

fn code(method: Method, base: Base) -> Block {
    Block::Code(listing(method, BuildStep::Start, base).0.join("\n").into())
}

fn builder(pattern: &[char], method: Option<Method>, entry: usize) -> Demo {
    Demo::Table { pattern: pattern.to_vec(), method, entry }
}

pub fn building_next(base: Base) -> Vec<Page> {
    let pattern = chars(PATTERNS[0].0);
    let (built, columns) = (Construction::new(&pattern, Method::Next), 0..pattern.len());
    let told = |step| sentence(&pattern, Method::Next, &built, step, base);
    // The first border that fails with a shorter one left to try.
    let falls_back = built.steps.iter().enumerate().find_map(|(at, step)| match *step {
        BuildStep::FallBack { j, k, to: Some(to) } => Some((at, j, k, to)),
        _ => None,
    });
    let (at, j, k, to) = falls_back.unwrap_or_default();
    let copy = |label, k: usize, mark| {
        pattern_row(label, &pattern, j - k, &columns)
            .marked(j - k..j, Mark::Border)
            .marked_at(j, mark)
    };
    let figure = Figure::from(vec![
        Row::positions("", columns.clone(), base),
        Row::chars("T", &pattern),
        copy(panes::slid_copy(), k, Mark::Mismatch),
        copy(matching::then(), to, Mark::Matched),
    ]);
    vec![
        page![say::build_next() => builder(&pattern, Some(Method::Next), 0);
            say::self_match(),
            figure,
            Prose::lines([told(built.steps[at]), told(built.steps[at + 1])]),
            say::why_follow_the_table(),
        ],
        page![say::predict_next() => builder(&chars("abacababc"), Some(Method::Next), 0);
            say::builder_code(base.pointer(None)),
            code(Method::Next, base),
            tables::figure(&pattern, &[Table::Next], base),
            say::builder_is_linear(built.steps.len() - 1, pattern.len()),
        ],
    ]
}

pub fn nextval(base: Base) -> Vec<Page> {
    let (search, pattern) = (examples::search(WHY_NEXTVAL, Algorithm::Kmp), chars(PATTERNS[0].0));
    let [with_next, with_nextval] =
        [Algorithm::Kmp, Algorithm::Nextval].map(|algorithm| comparisons(WHY_NEXTVAL, algorithm));
    vec![
        page![panes::shows_nextval() => stepper(WHY_NEXTVAL, Algorithm::Kmp);
            say::next_wastes(),
            passes_figure(&search, base),
            say::nextval_idea(with_next - with_nextval, with_nextval, with_next),
        ],
        page![words::method_from_next() => builder(&pattern, Some(Method::NextvalFromNext), 0);
            say::nextval_is(base.first(), base.pointer(None)),
            tables::figure(&pattern, &[Table::Next, Table::Nextval], base),
            derivation(&pattern, Table::Nextval, 4, base),
            say::one_hop_is_enough(),
        ],
        page![words::method_one_pass() => builder(&pattern, Some(Method::NextvalOnePass), 0);
            say::nextval_in_one_pass(),
            code(Method::NextvalOnePass, base),
            say::same_matcher(),
        ],
    ]
}

pub fn conventions(base: Base) -> Vec<Page> {
    let pattern = chars(PATTERNS[0].0);
    let row = |(pattern, _): &(&str, _)| {
        let values = |table: Table| joined(table.values(&chars(pattern), base), " ").into();
        vec![(*pattern).into(), values(Table::Next), values(Table::Nextval)]
    };
    let worked = [vec![panes::pattern(), "next".into(), "nextval".into()]]
        .into_iter()
        .chain(PATTERNS[1..].iter().map(row));
    let (start, none) = (if base == Base::One { "i-j+1" } else { "i-j" }, base.pointer(None));
    vec![
        page![panes::conventions() => builder(&pattern, None, 0);
            words::which_table(),
            tables::conventions(&pattern, base),
            Prose::lines([words::meaning_prefix(), words::meaning_failure(), words::meaning_next(), words::meaning_nextval()]),
        ],
        page![say::try_counting_rules() => stepper(1, Algorithm::Kmp); say::counting_rules(), say::counting_terms(none, start)],
        page![panes::shows_failure() => stepper(CHAPTER_SEARCHES - 1, Algorithm::Kmp);
            say::worked_values(),
            grid(worked.collect()),
            counts_grid(0..CHAPTER_SEARCHES, base),
        ],
    ]
}
