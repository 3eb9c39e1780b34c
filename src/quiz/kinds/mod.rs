//! The kinds of question.

mod bug;
mod chain;
mod choice;
mod construct;
mod counting;
mod eval;
mod index;
mod keywords;
mod line_table;
mod resume;
mod run;
mod search;
mod slide;
mod substrings;
mod table;
mod trace;

use super::generate::{Generator, Recipe};
use super::problem::{Kind, Problem};
use super::set::{Fields, Named};
use crate::strings::Base;
use crate::text::joined;
use std::sync::Arc;

pub static KINDS: [KindEntry; 17] = [
    entry::<table::TableQuestion>(),
    entry::<index::Index>(),
    entry::<counting::Comparisons>(),
    entry::<counting::Passes>(),
    entry::<trace::Trace>(),
    entry::<resume::Resume>(),
    entry::<slide::Slide>(),
    entry::<eval::Eval>(),
    entry::<substrings::Substrings>(),
    entry::<chain::Chunks>(),
    entry::<chain::StorageDensity>(),
    entry::<run::LongestRun>(),
    entry::<construct::Construct>(),
    entry::<bug::Bug>(),
    entry::<line_table::LineTable>(),
    entry::<keywords::Keywords>(),
    KindEntry { name: "choice", is_computed: false, read: choice::read },
];

pub enum Source {
    Given(Arc<dyn Problem>),
    Generated(Box<Generator>),
}

pub struct KindEntry {
    pub name: &'static str,
    /// Whether the reference implementation supplies its answer.
    pub is_computed: bool,
    pub read: fn(&mut Fields, Base, Option<Recipe>) -> Option<Source>,
}

const fn entry<K: Kind>() -> KindEntry {
    KindEntry { name: K::NAME, is_computed: true, read: read::<K> }
}

fn read<K: Kind>(fields: &mut Fields, base: Base, recipe: Option<Recipe>) -> Option<Source> {
    let rules = K::rules(fields, base);
    Some(match recipe {
        None => Source::Given(Arc::new(K::given(fields, rules, base)?)),
        Some(recipe) => Source::Generated(Box::new(move |dice| {
            let (problem, worth) = K::generated(dice, &recipe, rules.clone(), base)?;
            Some((Arc::new(problem), worth))
        })),
    })
}

impl Named for &'static KindEntry {
    fn all() -> Vec<(&'static str, Self)> {
        KINDS.iter().map(|kind| (kind.name, kind)).collect()
    }
}

/// `3 + 1 + 4 = 8`, with the middle of a long sum left out.
fn written_sum(terms: &[usize]) -> String {
    let (total, listed) = (terms.iter().sum::<usize>(), |terms| joined(terms, " + "));
    match terms.len() {
        0 | 1 => total.to_string(),
        2..=20 => format!("{} = {total}", listed(terms)),
        count => format!("{} + … + {} = {total}", listed(&terms[..8]), listed(&terms[count - 3..])),
    }
}
