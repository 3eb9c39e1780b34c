//! Which drafts are admitted, so that classmates are treated alike.
//!
//! The author's constraints can be anything, so fixed thresholds would not do. We look at a sample of
//! what they allow, always the same one. From it we take a band of work whose top is twice its bottom,
//! and the answers that come up too often, which are then thinned out.

use super::drafting::{Draft, Luck, Work};
use super::drafts::draft;
use crate::quiz::Dice;
use crate::quiz::answer::Answer;
use crate::quiz::generate::request::{Refusal, Request};
use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, PoisonError};

const GOOD_SAMPLES: usize = 200;
const FEWEST_SAMPLES: usize = 16;
const DRAFTS: usize = 1_500;
/// With long strings, the sample ends early, once it has taken this many steps.
const STEPS: usize = 400_000;
/// The share of students, in percent, that the commonest answer should have, and may have at worst.
const AIMED_SHARE: usize = 22;
const WORST_SHARE: usize = 34;

pub struct Survey {
    /// Whether good drafts are common and varied enough to insist on them.
    pub demands_good: bool,
    least: Work,
    /// The answers that the sample had more than `ceiling` times, and how often.
    common: Vec<(Answer, usize)>,
    ceiling: usize,
}

impl Survey {
    /// The questions of a long set mostly share a few recipes, so each survey is kept.
    pub fn of(request: &Request) -> Result<Arc<Survey>, Refusal> {
        static KNOWN: Mutex<BTreeMap<String, Arc<Survey>>> = Mutex::new(BTreeMap::new());
        let known = || KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
        let name = format!(
            "{:?}",
            (&request.rules, &request.recipe, request.base, request.options.is_some())
        );
        if let Some(survey) = known().get(&name) {
            return Ok(survey.clone());
        }
        let survey = Arc::new(Survey::take(request)?);
        known().insert(name, survey.clone());
        Ok(survey)
    }

    fn take(request: &Request) -> Result<Survey, Refusal> {
        let sample = sample(request);
        if sample.len() < FEWEST_SAMPLES {
            return Err(Refusal::NothingWorthAsking);
        }
        let good: Vec<&Draft> = sample.iter().filter(|draft| draft.is_good).collect();
        let of_good = (good.len() >= FEWEST_SAMPLES).then(|| Survey::of_sample(good));
        match of_good.flatten() {
            Some(survey) => Ok(Survey { demands_good: true, ..survey }),
            None => Survey::of_sample(sample.iter().collect()).ok_or(Refusal::SameAnswerForMany),
        }
    }

    fn of_sample(mut sample: Vec<&Draft>) -> Option<Survey> {
        let least = Work {
            steps: narrow(&mut sample, |draft| draft.work.steps),
            rows: narrow(&mut sample, |draft| draft.work.rows),
        };
        let mut counts: Vec<(Answer, usize)> = Vec::new();
        for draft in &sample {
            match counts.iter_mut().find(|(outcome, _)| *outcome == draft.outcome) {
                Some((_, count)) => *count += 1,
                None => counts.push((draft.outcome.clone(), 1)),
            }
        }
        let share = |ceiling: usize| {
            let kept = || counts.iter().map(|&(_, count)| count.min(ceiling));
            100 * kept().max().unwrap_or(0) / kept().sum::<usize>()
        };
        // A lower ceiling would rest on answers that were seen too seldom to judge.
        let lowest = sample.len().div_ceil(12);
        let ceiling = (lowest..=sample.len())
            .rfind(|&ceiling| share(ceiling) <= AIMED_SHARE)
            .unwrap_or(lowest);
        let is_spread = share(ceiling) <= WORST_SHARE;
        counts.retain(|&(_, count)| count > ceiling);
        is_spread.then_some(Survey { demands_good: false, least, common: counts, ceiling })
    }

    /// Whether a draft is as good and as much work as its classmates'.
    pub fn suits(&self, Draft { work, is_good, .. }: &Draft) -> bool {
        (*is_good || !self.demands_good)
            && is_in_band(work.steps, self.least.steps)
            && is_in_band(work.rows, self.least.rows)
    }

    /// As [`Survey::suits`], but a draft with a common answer gets through only now and then.
    pub fn admits(&self, draft: &Draft, dice: &mut Dice) -> bool {
        let common = self.common.iter().find(|(outcome, _)| *outcome == draft.outcome);
        self.suits(draft) && common.is_none_or(|&(_, count)| dice.below(count) < self.ceiling)
    }
}

fn sample(request: &Request) -> Vec<Draft> {
    let (mut dice, mut sample) = (Dice::new(&["survey"]), Vec::new());
    let (mut good, mut steps) = (0, 0);
    for number in 0..DRAFTS as u64 {
        let mut luck = Luck { shared: dice.branch(number), own: &mut dice };
        let Some(draft) = draft(request, &mut luck) else { continue };
        good += usize::from(draft.is_good);
        steps += draft.work.steps;
        sample.push(draft);
        if good == GOOD_SAMPLES || (steps > STEPS && sample.len() >= 2 * FEWEST_SAMPLES) {
            break;
        }
    }
    sample
}

fn is_in_band(amount: usize, least: usize) -> bool {
    (least..=2 * least).contains(&amount)
}

/// Keeps the drafts in the band that holds the most of them, and gives the bottom of that band.
fn narrow(sample: &mut Vec<&Draft>, amount: fn(&Draft) -> usize) -> usize {
    let mut amounts: Vec<usize> = sample.iter().map(|draft| amount(draft)).collect();
    amounts.sort_unstable();
    let held =
        |from: &usize| amounts.partition_point(|&amount| amount <= 2 * amounts[*from]) - from;
    let least = (0..amounts.len()).max_by_key(held).map_or(0, |from| amounts[from]);
    sample.retain(|draft| is_in_band(amount(draft), least));
    least
}
