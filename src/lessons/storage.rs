//! The three layouts.

use super::old::{Block, Page, grid, number, page, worked};
use crate::explain::demo::{Demo, Setup};
use crate::explain::examples::in_base;
use crate::explain::figure::Mark;
use crate::explain::program::fault;
use crate::explain::storage::{Easel, Pictured, density_chart, words_picture};
use crate::messages::{Prose, lessons as say, panes, storage as words};
use crate::strings::program::{Machine, Program};
use crate::strings::storage::{
    Chain, Density, Fixed, Heap, Joining, LengthRule, Overflow, Probe, Storage,
};
use crate::strings::{Base, chars};
use crate::text::padded;

/// The machine after a program, with the probe's count for its last statement, and any error there.
fn run<S: Storage>(store: S, source: &str, base: Base) -> (S, Prose) {
    let (mut machine, mut error) = (Machine::new(store, base), Prose::default());
    for statement in
        Program::parse(&in_base(source, base)).map(|program| program.statements).unwrap_or_default()
    {
        *machine.store.probe() = Probe::default();
        error = machine
            .execute(&statement, &mut |_| {})
            .err()
            .map(|error| fault(&error.fault))
            .unwrap_or_default();
    }
    (machine.store, error)
}

fn picture(store: impl Pictured + 'static, source: &str, height: usize, base: Base) -> Block {
    let store = run(store, source, base).0;
    Block::Drawn(std::rc::Rc::new(move |width, voice| {
        store.picture(Easel { width, height, voice, base, step: None })
    }))
}

fn array(capacity: usize, base: Base) -> Fixed {
    Fixed::new(capacity, LengthRule::suiting(base), Overflow::Truncate)
}

fn demo(id: &str, base: Base) -> Demo {
    Demo::Storage(worked(id, base))
}

pub fn fixed(base: Base) -> Vec<Page> {
    let rules = [
        (LengthRule::CellZero, words::in_cell_zero()),
        (LengthRule::Field, words::in_a_field()),
        (LengthRule::Terminator, words::by_terminator()),
    ];
    let arrays = rules.map(|(rule, name)| {
        (run(Fixed::new(6, rule, Overflow::Truncate), "s = 'DATA'", base).0, name)
    });
    let three_ways = Block::Drawn(std::rc::Rc::new(move |width, voice| {
        let row = |(store, name): &(Fixed, Prose)| {
            let mut line = store
                .picture(Easel { width, height: 3, voice, base, step: None })
                .pop()
                .unwrap_or_default();
            // The rows are drawn apart, so their first walls are lined up here.
            line[0].0 = padded(&line[0].0, 8);
            line[1].0 = line[1].0.trim_start().to_owned();
            line.push((format!("  {}", voice.say(name)), Mark::Faint));
            line
        };
        arrays.iter().map(row).collect()
    }));
    let cases =
        "r = Concat('BEI', 'JING'); s = Concat('BEIJING', '2026'); t = Concat('SHANGHAI', 'X')";
    let moves = |source| run(array(12, base), source, base).0.probe().cost.writes;
    vec![
        page![panes::c_strings() => demo("c_strings", base);
            say::fixed_is(Fixed::DEFAULT_CAPACITY),
            three_ways,
            say::length_rules(),
            say::packing(),
            Block::Drawn(std::rc::Rc::new(|_, voice| words_picture(&chars("STRING"), voice))),
        ],
        page![panes::concat_cases() => demo("concat_cases", base);
            say::overflow(),
            say::concat_cases(),
            picture(array(8, base), cases, 4, base),
        ],
        page![panes::insert_from_back() => demo("insert_from_back", base);
            say::gaps(),
            picture(array(9, base), "s = 'STRING'; t = StrInsert(s, @3, 'XY'); u = StrDelete(s, @2, 2)", 4, base),
            say::copy_direction(),
            say::moves_made(moves("s = 'STRING'; t = 'XY'; StrInsert(s, @3, t)"), moves("s = 'STRING'; StrDelete(s, @2, 2)")),
        ],
    ]
}

pub fn heap(base: Base) -> Vec<Page> {
    let (holes, small) =
        ("a = 'AAAA'; b = 'BBBBB'; c = 'CCCC'; DestroyString(a)", || Heap::new(Some(16), false));
    vec![
        page![panes::heap_insert() => demo("heap_insert", base);
            say::heap_is(),
            picture(Heap::default(), "a = 'DATA'; b = 'STRUCTURE'; e = ''", 4, base),
            say::heap_operations(),
        ],
        page![panes::fragmentation() => demo("fragmentation", base);
            say::holes(),
            picture(small(), holes, 3, base),
            say::request_fails(run(small(), &format!("{holes}; d = 'DDDDDD'"), base).1),
            picture(small(), &format!("{holes}; Compact(); d = 'DDDDDD'"), 4, base),
        ],
    ]
}

pub fn chain(base: Base) -> Vec<Page> {
    let (chunk, nine) = (Chain::DEFAULT_CHUNK, "s = 'ABCDEFGHI'");
    let density = {
        let store = run(Chain::new(chunk, Joining::Repack), nine, base).0;
        store
            .symbols()
            .ids()
            .first()
            .map_or(Density { used: 0, allocated: 0 }, |&id| store.density(id))
    };
    let joined =
        |joining| picture(Chain::new(chunk, joining), "s = Concat('ABCDE', 'FGH')", 1, base);
    let statements = [
        "StrLength(s)",
        "GetChar(s, @90)",
        "u = SubString(s, @90, 4)",
        "u = Concat(s, t)",
        "StrInsert(s, @10, t)",
        "StrDelete(s, @10, 4)",
    ];
    let costs = statements.map(|statement| {
        let source = format!("s = '{}'; t = 'ABCD'; {statement}", "x".repeat(100));
        let (fixed, heap, repacked) = Setup::USUAL.stores(base);
        let linked = Chain::new(chunk, Joining::Link);
        let steps = [
            steps(fixed, &source, base),
            steps(heap, &source, base),
            steps(repacked, &source, base),
            steps(linked, &source, base),
        ];
        [in_base(statement, base).into()].into_iter().chain(steps.map(number)).collect()
    });
    let header =
        vec![Prose::default(), words::fixed(), words::heap(), say::repacked(), say::linked()];
    vec![
        page![panes::padding() => demo("padding", base);
            say::chain_is(chunk),
            picture(Chain::new(chunk, Joining::Repack), nine, 1, base),
            say::density_is(chunk, Density::POINTER_BYTES, density.used, density.allocated),
            Block::Drawn(std::rc::Rc::new(move |_, voice| density_chart(density.used as usize, chunk, 50, voice))),
        ],
        page![panes::chain_insert() => demo("chain_insert", base);
            say::linking(),
            joined(Joining::Link),
            say::repacking(),
            joined(Joining::Repack),
            say::across_nodes(),
        ],
        page![panes::substring_cost() => demo("substring_cost", base);
            say::costs(),
            grid([header].into_iter().chain(costs).collect()),
            say::costs_mean(),
        ],
    ]
}

fn steps(store: impl Storage, source: &str, base: Base) -> u64 {
    run(store, source, base).0.probe().steps
}
