//! The answers that the first fifteen mistakes give. Their order and their repeats matter, since the
//! dice shuffle this list. Some may happen to be right.

use super::search::{ALGORITHMS, fallbacks, run, slide};
use super::tables::{BuildingSlip, table};
use crate::quiz::answer::Answer;
use crate::quiz::spec::{Asked, Counting, SearchSpec, Spec};
use crate::strings::Base;
use crate::strings::matching::Table;
use crate::strings::program::{Layout, Operation, Program, Value};
use crate::strings::substrings::substrings_by_length;

pub fn slips(spec: &Spec, base: Base, key: &Answer) -> Vec<Answer> {
    match spec {
        Spec::Table { table, pattern } => of_table(*table, pattern, base),
        Spec::Search(spec) => of_search(spec, base).unwrap_or_default(),
        Spec::Slide { algorithm, pattern, j } => {
            let at = j.and_then(|j| base.offset(j));
            let others = ALGORITHMS.into_iter().filter(|other| other != algorithm);
            let misread = j.and_then(|j| slide(pattern, *algorithm, Some(base.other().offset(j)?)));
            others.filter_map(|other| slide(pattern, other, at)).chain(misread).collect()
        }
        Spec::Eval { program, capacity } => {
            of_program(program, *capacity, base, key).unwrap_or_default()
        }
        Spec::Substrings { text, counting: Counting { empty, distinct } } => {
            let count = |empty: bool, distinct: bool| {
                let count: usize = substrings_by_length(text, distinct).iter().sum();
                Answer::Integer(count as i64 + i64::from(empty))
            };
            vec![count(!empty, *distinct), count(*empty, !distinct)]
        }
        Spec::Chunks { text, chunk } => {
            vec![Answer::Nodes(text.chunks(*chunk).map(String::from_iter).collect())]
        }
        _ => Vec::new(),
    }
}

fn of_table(asked: Table, pattern: &[char], base: Base) -> Vec<Answer> {
    let mut tables = vec![table(asked, pattern, base.other())];
    for base in [base, base.other()] {
        let all = [Table::Next, Table::Nextval, Table::Prefix, Table::Failure];
        let others = all.into_iter().filter(|&other| other != asked);
        tables.extend(others.map(|other| table(other, pattern, base)));
    }
    tables.extend(BuildingSlip::ALL.map(|slip| slip.table(asked, pattern, base)));
    tables.into_iter().map(Answer::Entries).collect()
}

fn of_search(spec: &SearchSpec, base: Base) -> Option<Vec<Answer>> {
    let (own, mut changed) = (run(spec)?, spec.clone());
    if spec.asked == Asked::Index {
        // In the other base, the position to start from also names another place.
        let reread = spec.options.from.and_then(|from| {
            changed.options.from = Some(base.other().offset(base.position(from))?);
            run(&changed)
        });
        let runs = [own].into_iter().chain(reread);
        return Some(
            runs.map(|run| run.positions(spec, base.other(), base.pointer(None))).collect(),
        );
    }
    let mut slips = Vec::new();
    for other in ALGORITHMS.into_iter().filter(|&other| other != spec.options.algorithm) {
        changed.options.algorithm = other;
        slips.extend(run(&changed)?.answer(spec, base));
    }
    match spec.asked {
        Asked::Comparisons | Asked::Loops => {
            slips.extend([own.loops, own.passes.len()].map(|count| Answer::Integer(count as i64)));
        }
        Asked::Trace => slips.extend(own.answer(spec, base.other())),
        Asked::Resume { mismatch } => {
            slips.extend(own.answer(spec, base.other()));
            let pass = own.passes.get(mismatch.unwrap_or(1) - 1)?;
            let j = pass.failed_at?;
            let (i, j) = match fallbacks(&spec.pattern, spec.options.algorithm) {
                Some(entries) => (pass.start + j, entries[j]),
                None => (pass.start + 1, 0),
            };
            slips.push(Answer::Pointers { i: base.position(i), j: j + base.first() });
        }
        Asked::Index | Asked::Passes => {}
    }
    Some(slips)
}

fn of_program(
    source: &str,
    capacity: Option<usize>,
    base: Base,
    key: &Answer,
) -> Option<Vec<Answer>> {
    let program = Program::parse(source).ok()?;
    let layout = capacity.map_or(Layout::Heap, |capacity| Layout::Fixed { capacity });
    let value = |program: &Program, base: Base| {
        Some(match (program.run(layout, base, &mut |_| {}).ok()?.value, key) {
            (Value::String(text), _) => Answer::Text(text),
            (Value::Integer(at), &Answer::Position { absent, .. }) => {
                Answer::Position { at, absent }
            }
            (Value::Integer(number), _) => Answer::Integer(number),
            (Value::Boolean(truth), _) => Answer::Truth(truth),
        })
    };
    let has_length = program.uses(Operation::SubString) || program.uses(Operation::StrDelete);
    let misread = has_length.then(|| value(&program.clone().with_lengths_as_ends(), base));
    Some(value(&program, base.other()).into_iter().chain(misread.flatten()).collect())
}
