//! Drafts of the questions about a search.

use super::drafting::{Draft, Luck, Work, grown};
use crate::quiz::Dice;
use crate::quiz::format::{Level, Recipe};
use crate::quiz::generate::frozen::{self, Run};
use crate::quiz::generate::request::Request;
use crate::quiz::spec::{Asked, SearchSpec, Spec};
use crate::strings::Base;
use crate::strings::matching::{Algorithm, Options};

pub fn search(request: &Request, options: Options, asked: Asked, luck: &mut Luck) -> Option<Draft> {
    let (recipe, base) = (&request.recipe, request.base);
    let lengths = match asked {
        Asked::Trace if options.algorithm != Algorithm::Brute => [5..=6, 6..=7, 7..=9],
        Asked::Index if options.all => [3..=3, 3..=4, 4..=5],
        _ => [4..=5, 5..=6, 6..=8],
    };
    let length = luck.shared.within(recipe.lengths(lengths));
    let pattern = grown(Vec::new(), length, recipe.letters(), &mut luck.shared);
    let text = text(recipe, &pattern, options, asked, luck)?;
    let asked = match asked {
        Asked::Resume { mismatch: None } => {
            // Brute force resumes at the same place in every text, so only the number can differ.
            let numbers = match options.algorithm {
                Algorithm::Brute => [1..=5, 2..=6, 3..=8],
                _ => [1..=2, 1..=3, 2..=4],
            };
            Asked::Resume { mismatch: Some(luck.own.within(recipe.level.choose(numbers))) }
        }
        given => given,
    };
    let spec = SearchSpec { text, pattern, options, asked };
    let run = frozen::run(&spec)?;
    let key = run.answer(&spec, base)?;
    let falls_back = run.passes.iter().any(|pass| pass.failed_at.is_some_and(|j| j > 0));
    let is_typed_kmp_trace =
        asked == Asked::Trace && options.algorithm != Algorithm::Brute && request.options.is_none();
    let is_good = !(is_typed_kmp_trace && rewards_counting(&run)) && teaches(&spec, &run, base);
    let work = work(&spec, &run);
    falls_back.then(|| Draft { spec: Spec::Search(spec), outcome: key.clone(), key, work, is_good })
}

/// Near misses, and then the pattern. At the hard level it is sometimes not there.
fn text(
    recipe: &Recipe,
    pattern: &[char],
    options: Options,
    asked: Asked,
    luck: &mut Luck,
) -> Option<Vec<char>> {
    let m = pattern.len();
    let usual = recipe.level.choose([m + 4..=m + 8, m + 7..=m + 11, m + 11..=m + 15]);
    // The traces of a family end at the same place, so that finding the match does not settle it.
    let is_kmp_trace = asked == Asked::Trace && options.algorithm != Algorithm::Brute;
    let extra = if is_kmp_trace { 3 } else { 0 };
    let usual = usual.start() + extra..=usual.end() + extra;
    let dice = if is_kmp_trace { &mut luck.shared } else { &mut *luck.own };
    let length = dice.within(recipe.text_length.clone().unwrap_or(usual));
    let room = length.checked_sub(m)?;
    let start = room.saturating_sub(dice.below(if asked == Asked::Index { 5 } else { 3 }));
    let is_absent = recipe.level == Level::Hard && !options.all && dice.one_in(6);
    let shortest_miss = if is_kmp_trace { m / 2 } else { 0 };
    let longest_miss = if options.all { m } else { m - 1 };
    let mut text =
        near_misses(pattern, shortest_miss..=longest_miss, length, recipe.letters(), luck.own);
    if !is_absent {
        text[start..start + m].copy_from_slice(pattern);
    }
    Some(text)
}

fn near_misses(
    pattern: &[char],
    lengths: std::ops::RangeInclusive<usize>,
    total: usize,
    letters: &[char],
    dice: &mut Dice,
) -> Vec<char> {
    let mut text = Vec::with_capacity(total + pattern.len());
    while text.len() < total {
        let length = dice.within(lengths.clone());
        text.extend(&pattern[..length]);
        if length == 0 || dice.one_in(3) {
            text.push(dice.pick(letters));
        }
    }
    text.truncate(total);
    text
}

fn work(spec: &SearchSpec, run: &Run) -> Work {
    match spec.asked {
        Asked::Index => Work { steps: run.comparisons, rows: 1 },
        // The table has to be built, and then the search run as far as that mismatch.
        Asked::Resume { mismatch } => {
            let passes = &run.passes[..mismatch.unwrap_or(1)];
            let comparisons: usize = passes.iter().map(|pass| pass.comparisons).sum();
            Work { steps: spec.pattern.len() + comparisons, rows: 1 }
        }
        _ => Work { steps: run.comparisons, rows: run.passes.len() },
    }
}

/// Whether it takes several passes, and tells this matcher from the nearest other one.
fn teaches(spec: &SearchSpec, run: &Run, base: Base) -> bool {
    let algorithm = spec.options.algorithm;
    let has_border = frozen::borders(&spec.pattern[..spec.pattern.len() - 1]).contains(&1);
    let reuses_border =
        algorithm != Algorithm::Kmp || run.passes.iter().any(|pass| pass.reused > 0);
    if run.passes.len() < 3 {
        return false;
    }
    if spec.asked == Asked::Index {
        let overlaps = run.found.windows(2).any(|pair| pair[1] < pair[0] + spec.pattern.len());
        return if spec.options.all { overlaps } else { has_border };
    }
    let mut rival = spec.clone();
    rival.options.algorithm =
        if algorithm == Algorithm::Kmp { Algorithm::Brute } else { Algorithm::Kmp };
    let rival_answer = || frozen::run(&rival)?.answer(&rival, base);
    has_border && reuses_border && rival_answer() != run.answer(spec, base)
}

/// Whether the guess 1 2 3 ..., stopped at any place, would earn over two fifths of a trace's points.
fn rewards_counting(run: &Run) -> bool {
    let passes = run.passes.len();
    (1..).zip(&run.passes).any(|(right, pass)| 5 * right > 2 * passes.max(pass.start + 1))
}
