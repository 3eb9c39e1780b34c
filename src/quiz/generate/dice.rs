//! Random numbers that are the same on every platform and in every release: SplitMix64, seeded
//! through SHA-256. A crate's generator may change its stream between versions.

use crate::quiz::answer::Answer;
use sha2::{Digest, Sha256};
use std::ops::RangeInclusive;

#[derive(Clone)]
pub struct Dice(u64);

impl Dice {
    pub fn new(parts: &[&str]) -> Dice {
        let mut hasher = Sha256::new();
        for part in parts {
            hasher.update((part.len() as u64).to_le_bytes());
            hasher.update(part);
        }
        Dice(hasher.finalize()[..8].iter().fold(0, |state, &byte| state << 8 | u64::from(byte)))
    }

    /// Other dice, which follow from these and a number.
    pub fn branch(&self, number: u64) -> Dice {
        Dice(Dice(self.0 ^ Dice(number).roll()).roll())
    }

    pub fn roll(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }

    /// From 0 up to a bound, or 0 if the bound is 0.
    pub fn below(&mut self, bound: usize) -> usize {
        ((u128::from(self.roll()) * bound as u128) >> 64) as usize
    }

    pub fn within(&mut self, range: RangeInclusive<usize>) -> usize {
        range.start() + self.below((range.end() + 1).saturating_sub(*range.start()))
    }

    pub fn one_in(&mut self, chances: usize) -> bool {
        self.below(chances) == 0
    }

    /// The items must not be empty.
    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }

    /// An answer that is a little off, or may happen to be the same.
    pub fn near(&mut self, answer: &Answer) -> Option<Answer> {
        let mut near = answer.clone();
        match &mut near {
            Answer::Integer(number) => *number = self.nudged(*number, 0),
            Answer::Position { at, absent } => *at = self.nudged(*at, *absent),
            Answer::Pointers { i, j } if self.one_in(2) => *i = self.nudged(*i, *j),
            Answer::Pointers { j, .. } => *j = self.nudged(*j, 0),
            Answer::Entries(entries) => {
                let at = self.within(1..=entries.len() - 1);
                *entries.get_mut(at)? = entries[0] + self.below(at + 1) as i64;
            }
            Answer::Positions { at, absent } => {
                self.vary(at);
                at.retain(|position| position > absent);
                at.first()?;
            }
            Answer::Sequence(list) => self.vary(list),
            Answer::Text(text) => *text = String::from_iter(self.garbled(text.chars().collect())?),
            Answer::Words(words) => *words = self.garbled(words.clone())?,
            Answer::Nodes(nodes) => {
                let chars: Vec<char> = nodes.concat().trim_end_matches('#').chars().collect();
                let size = self.within(1..=nodes[0].chars().count() + 3);
                let node = |cells: &[char]| format!("{:#<size$}", String::from_iter(cells));
                *nodes = chars.chunks(size).map(node).collect();
                nodes.first()?;
            }
            Answer::Truth(truth) => *truth = !*truth,
            Answer::Fraction(_) | Answer::Decimal(_) | Answer::Letters { .. } => return None,
        }
        Some(near)
    }

    fn nudged(&mut self, number: i64, least: i64) -> i64 {
        let reach = if self.one_in(4) { 9 } else { 3 };
        number
            .saturating_add(self.below(2 * reach + 1) as i64 - reach as i64)
            .max(least.min(number))
    }

    /// Drops, moves or adds one of some rising numbers.
    fn vary(&mut self, list: &mut Vec<i64>) {
        let at = self.below(list.len());
        let moved = self.nudged(list[at], list[0]);
        match self.below(3) {
            0 if at > 0 => drop(list.remove(at)),
            1 => list[at] = moved,
            _ => list.push(moved),
        }
        list.sort_unstable();
        list.dedup();
    }

    /// Drops, repeats or swaps an item.
    fn garbled<T: Clone>(&mut self, mut items: Vec<T>) -> Option<Vec<T>> {
        let at = self.below(items.len());
        let item = items.get(at)?.clone();
        match self.below(3) {
            0 if items.len() > 1 => drop(items.remove(at)),
            1 if at > 0 => items.swap(at - 1, at),
            _ => items.insert(at, item),
        }
        Some(items)
    }
}

#[test]
fn the_stream_is_splitmix64() {
    let mut dice = Dice(1_234_567);
    assert_eq!([dice.roll(), dice.roll()], [6_457_827_717_110_365_317, 3_203_168_211_198_807_973]);
}
