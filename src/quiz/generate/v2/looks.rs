//! What can be seen of some answers without their question.

use crate::quiz::answer::Answer;

const MEASURES: usize = 6;

/// The places that an option may take when a hand is sorted. Ties make it more than one.
pub type Ranks = std::ops::RangeInclusive<usize>;

/// A hand is a list of places among the answers that this was made from.
pub struct Looks {
    answers: Vec<Look>,
    /// Filled in as they are needed.
    distances: Vec<Vec<Option<i128>>>,
}

struct Look {
    /// The answer as a list of numbers or of characters.
    items: Vec<i64>,
    sum: i128,
    /// The characters that it takes to write.
    width: usize,
    /// Its place in dictionary order.
    order: usize,
}

impl Looks {
    pub fn of(answers: &[Answer]) -> Looks {
        let codes = |text: &str| text.chars().map(|ch| i64::from(u32::from(ch))).collect();
        let items = |answer: &Answer| match answer {
            Answer::Pointers { i, j } => vec![*i, *j],
            Answer::Text(text) => codes(text),
            Answer::Nodes(parts) | Answer::Words(parts) => codes(&parts.join(" ")),
            Answer::Fraction(density) => {
                vec![(density.used * 1_000 / density.allocated.max(1)) as i64]
            }
            other => other.numbers().to_vec(),
        };
        let all: Vec<Vec<i64>> = answers.iter().map(items).collect();
        let look = |(answer, items): (&Answer, &Vec<i64>)| Look {
            width: match answer {
                Answer::Text(_) | Answer::Nodes(_) | Answer::Words(_) => items.len(),
                _ => items.iter().map(|number| number.to_string().len() + 1).sum(),
            },
            items: items.clone(),
            sum: items.iter().copied().map(i128::from).sum(),
            order: all.iter().filter(|&other| other < items).count(),
        };
        Looks {
            answers: answers.iter().zip(&all).map(look).collect(),
            distances: vec![vec![None; all.len()]; all.len()],
        }
    }

    /// How one answer of a hand ranks by each measure.
    pub fn ranks(&mut self, hand: &[usize], answer: usize) -> [Ranks; MEASURES] {
        let own = self.measures(hand, answer);
        let (mut below, mut tied) = ([0; MEASURES], [0; MEASURES]);
        for &other in hand.iter().filter(|&&other| other != answer) {
            for (at, measure) in self.measures(hand, other).into_iter().enumerate() {
                below[at] += usize::from(measure < own[at]);
                tied[at] += usize::from(measure == own[at]);
            }
        }
        std::array::from_fn(|at| below[at]..=below[at] + tied[at])
    }

    fn measures(&mut self, hand: &[usize], answer: usize) -> [i128; MEASURES] {
        let (mut from_all, mut from_nearest, mut follows_another) = (0, i128::MAX, false);
        for &other in hand {
            if other != answer {
                let distance = self.distance(answer, other);
                from_all += distance;
                from_nearest = from_nearest.min(distance);
                follows_another |= self.answers[other].sum + 1 == self.answers[answer].sum;
            }
        }
        let Look { sum, width, order, .. } = &self.answers[answer];
        [*order as i128, *sum, *width as i128, from_all, from_nearest, follows_another.into()]
    }

    fn distance(&mut self, a: usize, b: usize) -> i128 {
        let known = &mut self.distances[a.min(b)][a.max(b)];
        *known
            .get_or_insert_with(|| distance(&self.answers[a].items, &self.answers[b].items).into())
    }
}

/// The gap between two numbers, or the edits between two lists.
fn distance(a: &[i64], b: &[i64]) -> u64 {
    if let ([a], [b]) = (a, b) {
        return a.abs_diff(*b);
    }
    let shared = a.iter().zip(b).take_while(|(a, b)| a == b).count();
    let (a, b) = (&a[shared..], &b[shared..]);
    let shared = a.iter().rev().zip(b.iter().rev()).take_while(|(a, b)| a == b).count();
    let (a, b) = (&a[..a.len() - shared], &b[..b.len() - shared]);
    // Nobody counts the edits between long lists by eye, and it would take quadratic time.
    if a.len().max(b.len()) > 64 {
        return a.len().max(b.len()) as u64;
    }
    strsim::generic_levenshtein(&a.to_vec(), &b.to_vec()) as u64
}
