//! From brute force to KMP.

use super::old::{Block, Page, grid, number, page};
use crate::explain::demo::Demo;
use crate::explain::examples::{self, SEARCHES};
use crate::explain::figure::{Figure, Mark, Row};
use crate::explain::matching::{listing, pass_row, passes_figure, pattern_row};
use crate::explain::tables::{self, derivation};
use crate::messages::{Prose, lessons as say, panes};
use crate::strings::matching::{Algorithm, Search, Table, longest_border};
use crate::strings::{Base, chars};
use crate::text::{clipped, quoted};

const MAIN: usize = 0;
const SENTINEL: usize = 1;
const PROSE: usize = 4;
const WORST: usize = 5;

pub(super) fn stepper(example: usize, algorithm: Algorithm) -> Demo {
    Demo::Match { search: examples::search(example, algorithm), step: 0 }
}

fn code(algorithm: Algorithm, base: Base) -> Block {
    Block::Code(listing(algorithm.into(), None, base).0.join("\n").into())
}

pub(super) fn comparisons(example: usize, algorithm: Algorithm) -> u64 {
    examples::search(example, algorithm).run().counts.comparisons
}

/// The position and the three matchers' comparisons, for some of the worked examples.
pub(super) fn counts_grid(which: impl IntoIterator<Item = usize>, base: Base) -> Block {
    let row = |example: usize| {
        let position =
            base.pointer(examples::search(example, Algorithm::Kmp).run().offsets.first().copied());
        let text = if example == WORST {
            say::zeros_then_one(SEARCHES[WORST].text.len() - 1)
        } else {
            clipped(SEARCHES[example].text, 24).into()
        };
        let counts = Algorithm::ALL.map(|algorithm| number(comparisons(example, algorithm)));
        [text, SEARCHES[example].pattern.into(), number(position)]
            .into_iter()
            .chain(counts)
            .collect()
    };
    let header = vec![
        panes::text(),
        panes::pattern(),
        say::found_at(),
        panes::brute(),
        "next".into(),
        "nextval".into(),
    ];
    grid([header].into_iter().chain(which.into_iter().map(row)).collect())
}

pub fn brute_force(base: Base) -> Vec<Page> {
    let search = examples::search(MAIN, Algorithm::Brute);
    let outcome = search.run();
    let worst = examples::search(WORST, Algorithm::Brute);
    let (prose_length, passes) =
        (examples::search(PROSE, Algorithm::Brute).run().counts.passes, worst.run().counts.passes);
    vec![
        page![say::step_brute_force() => stepper(MAIN, Algorithm::Brute);
            say::matching_is(),
            passes_figure(&search, base),
            say::brute_result(base.pointer(outcome.offsets.first().copied()), outcome.counts.passes, outcome.counts.comparisons),
        ],
        page![say::see_growth() => Demo::Growth;
            say::brute_code(base.first() + 1, base.first()),
            code(Algorithm::Brute, base),
            say::brute_on_prose(SEARCHES[PROSE].pattern, comparisons(PROSE, Algorithm::Brute), prose_length),
            say::brute_at_worst(SEARCHES[WORST].pattern, worst.text().len() - 1, passes, worst.pattern().len(), comparisons(WORST, Algorithm::Brute)),
        ],
    ]
}

/// Brute force from its first long near miss to the match.
fn waste(search: &Search, base: Base) -> (Figure, Prose) {
    let (passes, pattern, columns) = (search.passes(), search.pattern(), 0..search.text().len());
    let near_miss =
        (0..passes.len() - 1).max_by_key(|&index| passes[index].comparisons).unwrap_or(0);
    let mut figure = Figure::of_string("S", search.text(), base);
    figure.rows.extend(
        (near_miss..passes.len())
            .map(|index| pass_row(index as u64 + 1, passes[index], pattern, &columns)),
    );
    let (pass, matched) = (passes[near_miss], &pattern[..passes[near_miss].last_j()]);
    let (border, i) =
        (quoted(&matched[..longest_border(matched)]), base.position(pass.start + pass.last_j()));
    (
        figure,
        say::waste_means(
            near_miss + 1,
            quoted(matched),
            near_miss + 2,
            passes.len() - 1,
            passes.len(),
            border,
            i,
        ),
    )
}

pub fn borders(base: Base) -> Vec<Page> {
    let (figure, meaning) = waste(&examples::search(MAIN, Algorithm::Brute), base);
    let (word, pattern) = (chars("ababa"), chars("abaabcac"));
    let (border, columns) = (longest_border(&word), 0..word.len());
    let overlap = Figure::from(vec![
        Row::chars("", &word),
        pattern_row(say::prefix(), &word[..border], 0, &columns)
            .marked(columns.clone(), Mark::Border),
        pattern_row(say::suffix(), &word[..border], word.len() - border, &columns)
            .marked(columns.clone(), Mark::Border),
    ]);
    vec![
        page![say::step_kmp() => stepper(MAIN, Algorithm::Kmp); say::waste(), figure, meaning, say::kmp_idea()],
        page![say::see_prefixes() => Demo::Table { pattern: pattern.clone(), method: None, entry: 4 };
            say::border_is(quoted(&word), quoted(&word[..border])),
            overlap,
            say::prefix_table(),
            tables::figure(&pattern, &[Table::Prefix], base),
            derivation(&pattern, Table::Prefix, 4, base),
        ],
    ]
}

pub fn kmp(base: Base) -> Vec<Page> {
    let (search, none) = (examples::search(MAIN, Algorithm::Kmp), base.pointer(None));
    let pattern = search.pattern();
    let counts = |algorithm| examples::search(MAIN, algorithm).run().counts;
    let (brute, kmp) = (counts(Algorithm::Brute), counts(Algorithm::Kmp));
    vec![
        page![say::step_kmp() => stepper(MAIN, Algorithm::Kmp);
            say::next_is(base.first(), none),
            tables::figure(pattern, &[Table::Next], base),
            derivation(pattern, Table::Next, pattern.len() - 1, base),
            passes_figure(&search, base),
            say::kmp_result(kmp.passes, brute.passes, kmp.comparisons, brute.comparisons),
        ],
        page![panes::shows_sentinel() => stepper(SENTINEL, Algorithm::Kmp);
            say::kmp_code(),
            code(Algorithm::Kmp, base),
            say::sentinel(none, base.first()),
        ],
        page![say::see_growth() => Demo::Growth;
            say::kmp_is_linear(),
            counts_grid([PROSE, WORST], base),
            say::kmp_streams(),
        ],
    ]
}
