//! What a class's marks say about the class, and about the questions.

use super::Gradebook;
use crate::quiz::{Mistake, Verdict};
use std::collections::BTreeMap;

pub const BANDS: usize = 10;

pub struct QuestionStatistics {
    /// The mean share of its points that was earned.
    pub facility: f64,
    /// The correlation of its share with the score on the other questions. `None` if either is the
    /// same for everyone.
    pub discrimination: Option<f64>,
    pub blank: usize,
    pub unreadable: usize,
    /// The commonest first.
    pub mistakes: Vec<(Mistake, usize)>,
}

pub struct Statistics {
    pub students: usize,
    pub mean: f64,
    pub median: f64,
    /// Of the class itself, so divided by n.
    pub deviation: f64,
    /// How many scored in each tenth of the points. Full marks count in the last.
    pub bands: [usize; BANDS],
    pub questions: Vec<QuestionStatistics>,
    /// How many students made each mistake at least once, the commonest first.
    pub mistakes: Vec<(Mistake, usize)>,
}

impl Statistics {
    /// `None` if nobody handed in. Absent students are left out.
    pub fn of(book: &Gradebook) -> Option<Statistics> {
        let scores: Vec<f64> = book.present().filter_map(|row| row.score()).collect();
        let mut sorted = scores.clone();
        sorted.sort_by(f64::total_cmp);
        let median = (sorted.get(sorted.len() / 2)? + sorted[(sorted.len() - 1) / 2]) / 2.0;
        let (mut bands, points) = ([0; BANDS], book.set.points());
        for score in &scores {
            bands[((score / points * BANDS as f64 + 1e-9) as usize).min(BANDS - 1)] += 1;
        }
        let question = |place: usize| {
            let answers = || book.present().map(|row| &row.answers[place]);
            let shares: Vec<f64> = answers().map(|answer| answer.marking.share).collect();
            let rest: Vec<f64> =
                answers().zip(&scores).map(|(answer, score)| score - answer.score()).collect();
            QuestionStatistics {
                facility: mean(&shares),
                discrimination: correlation(&shares, &rest),
                blank: answers().filter(|answer| answer.marking.verdict == Verdict::Blank).count(),
                unreadable: answers().filter(|answer| answer.is_unreadable()).count(),
                mistakes: commonest(
                    answers().filter_map(|answer| answer.marking.mistakes.certain()),
                ),
            }
        };
        let once_each = book.present().flat_map(|row| {
            commonest(row.answers.iter().filter_map(|answer| answer.marking.mistakes.certain()))
                .into_iter()
                .map(|(mistake, _)| mistake)
        });
        Some(Statistics {
            students: scores.len(),
            mean: mean(&scores),
            median,
            deviation: covariance(&scores, &scores).sqrt(),
            bands,
            questions: (0..book.set.items.len()).map(question).collect(),
            mistakes: commonest(once_each),
        })
    }
}

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

fn covariance(a: &[f64], b: &[f64]) -> f64 {
    let (mean_a, mean_b) = (mean(a), mean(b));
    a.iter().zip(b).map(|(a, b)| (a - mean_a) * (b - mean_b)).sum::<f64>() / a.len() as f64
}

fn correlation(a: &[f64], b: &[f64]) -> Option<f64> {
    let (spread_a, spread_b) = (covariance(a, a), covariance(b, b));
    (spread_a.min(spread_b) > 1e-12).then(|| covariance(a, b) / (spread_a * spread_b).sqrt())
}

fn commonest(mistakes: impl Iterator<Item = Mistake>) -> Vec<(Mistake, usize)> {
    let mut counts = BTreeMap::new();
    mistakes.for_each(|mistake| *counts.entry(mistake).or_insert(0) += 1);
    let mut counts: Vec<_> = counts.into_iter().collect();
    counts.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
    counts
}
