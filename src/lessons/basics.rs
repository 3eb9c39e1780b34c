//! What a string is, and what can be done with one.

use super::old::{Block, Page, grid, page, value_of, worked};
use crate::explain::demo::Demo;
use crate::explain::examples::in_base;
use crate::explain::figure::{Figure, Mark, Row};
use crate::explain::program::meaning;
use crate::messages::{Prose, lessons as say, panes};
use crate::strings::program::Operation::{self, *};
use crate::strings::program::minimal;
use crate::strings::substrings::substrings_by_length;
use crate::strings::{Base, chars};
use crate::text::joined;

pub fn strings(base: Base) -> Vec<Page> {
    let (spaced, closed) = (chars("BEI JING"), chars("BEIJING"));
    let with_jing =
        |text: &[char]| Row::chars("", text).marked(text.len() - 4..text.len(), Mark::Matched);
    let places = Figure::from(vec![
        Row::positions("", 0..spaced.len(), base),
        with_jing(&spaced),
        with_jing(&closed),
    ]);
    let [in_spaced, in_closed] = ["Index('BEI JING','JING')", "Index('BEIJING','JING')"]
        .map(|source| value_of(source, base));
    let by_length = substrings_by_length(&chars("software"), false);
    let demo = || Demo::Storage(worked("blanks_count", base));
    vec![
        page![panes::blanks_count() => demo();
            say::string_is(),
            Figure::of_string("S", &spaced, base),
            say::positions(spaced.len(), base.first(), base.pointer(None), base.other().first()),
            say::empty_and_equal(value_of("StrLength('  ')", base)),
        ],
        page![panes::blanks_count() => demo();
            say::substring_is(),
            places,
            say::substring_at(in_spaced, in_closed),
            say::substring_count(joined(&by_length, " + "), by_length.iter().sum::<usize>() + 1),
        ],
    ]
}

pub fn operations(base: Base) -> Vec<Page> {
    let example = |call: &str| {
        vec![in_base(call, base).into(), value_of(&format!("s = 'BANANA'; {call}"), base)]
    };
    let calls = [
        "StrLength(s)",
        "StrEmpty(s)",
        "StrCompare(s, 'BAND')",
        "Concat(s, 'S')",
        "SubString(s, @3, 4)",
        "Index(s, 'NA')",
        "Index(s, 'NA', @4)",
        "Replace(s, 'ANA', 'O')",
        "StrInsert(s, @4, 'D')",
        "StrDelete(s, @2, 2)",
        "GetChar(s, @1)",
        "SetChar(s, @1, 'M')",
        "Reverse(s)",
    ];
    let table = [vec![say::call(), say::value()]].into_iter().chain(calls.map(example));
    let rule = |operation: Operation| {
        meaning(operation, base).map(|text| format!("- {}: {text}", operation.signature()))
    };
    let broken = "SubString('BANANA', @5, 3)";
    vec![
        page![say::try_operations() => Demo::Storage(worked("substring_cost", base));
            say::operations_are(),
            grid(table.collect()),
        ],
        page![say::try_operations() => Demo::Storage(worked("substring_cost", base));
            say::preconditions(),
            Prose::lines([SubString, Index, Replace, StrInsert, StrDelete, GetChar].map(rule)),
            say::broken_precondition(in_base(broken, base), value_of(broken, base)),
        ],
        page![panes::minimal_index() => Demo::Storage(worked("minimal_index", base));
            say::minimal_subset(),
            Block::Code(minimal::index_listing(base).join("\n").into()),
            say::minimal_others(),
        ],
    ]
}
