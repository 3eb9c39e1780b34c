//! Generator 1: what commit b471f43 draws, for good. Nothing in this folder may change.

mod drafts;
mod options;
mod programs;
mod strings;

pub use options::choices;

use super::frozen;
use super::request::{Drawn, Request};
use crate::quiz::Dice;
use drafts::{Worth, draft};

/// After this many tries a fair question is taken in place of a good one.
const TRIES_FOR_GOOD: usize = 60;
const TRIES: usize = 400;

pub fn draw(request: &Request, dice: &mut Dice) -> Option<Drawn> {
    let mut best = None;
    for tries in 1..=TRIES {
        let better = draft(request, dice).filter(|(spec, worth)| {
            let is_better = *worth == Worth::Good || (*worth == Worth::Fair && best.is_none());
            is_better && frozen::key(spec, request.base).is_some()
        });
        if let Some((spec, worth)) = better {
            let choices = request.options.map(|count| choices(&spec, request.base, count, dice));
            if !matches!(choices, Some(None)) {
                best = Some(Drawn { spec, choices: choices.flatten() });
                if worth == Worth::Good {
                    break;
                }
            }
        }
        if tries >= TRIES_FOR_GOOD && best.is_some() {
            break;
        }
    }
    best
}
