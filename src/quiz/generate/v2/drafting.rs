//! What the drafts of all kinds have in common.

use crate::quiz::Dice;
use crate::quiz::answer::Answer;
use crate::quiz::format::Level;
use crate::quiz::generate::frozen::{self, BuildingSlip};
use crate::quiz::spec::Spec;
use crate::strings::Base;
use crate::strings::matching::Table;

/// Drafts that are made with the same `shared` dice are a family: they differ only in what is drawn
/// from `own`.
pub struct Luck<'a> {
    pub shared: Dice,
    pub own: &'a mut Dice,
}

/// How much there is to do on paper.
#[derive(Clone, Copy)]
pub struct Work {
    /// Comparisons to make, or characters, lines or words to go through.
    pub steps: usize,
    /// Passes to draw. It is 1 where there is no search.
    pub rows: usize,
}

/// One try at a question.
pub struct Draft {
    pub spec: Spec,
    pub key: Answer,
    /// Equal in two drafts if one student could copy the other's answer.
    pub outcome: Answer,
    pub work: Work,
    /// Whether the usual mistakes would show in it.
    pub is_good: bool,
}

impl Draft {
    pub fn new(spec: Spec, base: Base, steps: usize, is_good: bool) -> Option<Draft> {
        let key = frozen::key(&spec, base)?;
        Some(Draft { spec, outcome: key.clone(), key, work: Work { steps, rows: 1 }, is_good })
    }
}

/// Lengthens a pattern so that it keeps starting over, and so has borders.
pub fn grown(
    mut pattern: Vec<char>,
    length: usize,
    letters: &[char],
    dice: &mut Dice,
) -> Vec<char> {
    while pattern.len() < length {
        if !pattern.is_empty() && dice.one_in(3) {
            (0..dice.within(1..=pattern.len() + 1)).for_each(|at| pattern.push(pattern[at]));
        }
        pattern.push(dice.pick(letters));
    }
    pattern.truncate(length);
    pattern
}

/// A pattern whose family shares all but its last few characters. `None` if it has no border.
pub fn family_pattern(length: usize, letters: &[char], luck: &mut Luck) -> Option<Vec<char>> {
    let start = grown(Vec::new(), length.saturating_sub(5), letters, &mut luck.shared);
    let pattern = grown(start, length, letters, luck.own);
    frozen::borders(&pattern).contains(&1).then_some(pattern)
}

/// Whether a pattern has a border that grows, and shows as many slips as its level should.
pub fn teaches_table(pattern: &[char], table: Table, level: Level) -> bool {
    let is_varied = pattern.iter().any(|&ch| ch != pattern[0]);
    if !is_varied || !frozen::borders(&pattern[..pattern.len() - 1]).contains(&2) {
        return false;
    }
    let (right, wanted) = (frozen::table(table, pattern, Base::Zero), level.choose([0, 1, 2]));
    let shows = |slip: &&BuildingSlip| slip.table(table, pattern, Base::Zero) != right;
    BuildingSlip::ALL.iter().filter(shows).take(wanted).count() == wanted
}
