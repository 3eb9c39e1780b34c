//! What predict mode asks: the pointers after a mismatch, or the next entry of a table.
//!
//! These tasks have no picture, since the pane that asks them has drawn its own.

use super::step::{Step, Task};
use super::working::Tables;
use crate::explain::matching::{difference, mismatch};
use crate::messages::{Prose, matching, predict as say, working};
use crate::quiz::answer::Answer;
use crate::quiz::spec::Kind;
use crate::quiz::{Mistake, Mistakes};
use crate::strings::Base;
use crate::strings::faulty::tables::TableSlip;
use crate::strings::matching::{Algorithm, Matcher, Pointers, Search, Table};
use crate::text::quoted;
use sha2::{Digest, Sha256};

/// Some wrong ways to build a table take quadratic time, so they are only tried this far.
const LAST_DIAGNOSED_ENTRY: usize = 500;

/// Wrong answers, each with a mistake that leads to it.
#[derive(Clone)]
struct Slips(Vec<(Mistake, Answer)>);

impl Slips {
    fn behind(&self, given: &Answer) -> Mistakes {
        self.0.iter().filter(|(_, answer)| answer == given).map(|&(mistake, _)| mistake).collect()
    }
}

pub struct Judgement {
    pub is_right: bool,
    /// If exactly one fits.
    pub mistake: Option<Mistake>,
}

pub struct Prediction {
    /// The same whenever the same thing is asked, in either base.
    pub key: String,
    pub base: Base,
    pub skill: &'static str,
    task: Task,
    slips: Slips,
}

impl Prediction {
    fn new(skill: &'static str, key: String, base: Base, task: Task, slips: Slips) -> Self {
        let (plain, known) = (task.clone(), slips.clone());
        let task = task.picture(|_| Vec::new()).when_wrong(move |given| {
            let names = known.behind(given).names();
            plain.critique(given).or((!names.is_empty()).then(|| say::likely_cause(names)))
        });
        Prediction { key, base, skill, task, slips }
    }

    /// Where the pointers go when offset `i` of the text differs from offset `j` of the pattern.
    pub fn after_mismatch(search: &Search, i: usize, j: usize, base: Base) -> Prediction {
        let (algorithm, to) = (search.options().algorithm, search.matcher().after_mismatch(i, j));
        let right = ways_to_write(to, base);
        let [nudge, rule] = mismatch_hints(search, i, j, base);
        let advance =
            to.j.is_none().then(|| matching::both_advance(base.position(i + 1), base.first()));
        let prompt = difference(search, i, j, base).then(say::what_do_pointers_become());
        let task = Task::typed(prompt, written(to, base))
            .accepting(move |given| right.contains(given))
            .hint(nudge)
            .hint(rule)
            .because(mismatch(search, i, j, base).then_some(advance));
        let key = key(&format!("{} {i} {j}", algorithm.name()), search.pattern());
        let slips = pointer_slips(search, i, j, base);
        Prediction::new(Kind::Resume.name(), key, base, task, slips)
    }

    /// The entry at offset `j` of next or nextval, which must not be the first.
    pub fn entry(pattern: &[char], table: Table, j: usize, base: Base) -> Prediction {
        let tables = Tables::new(pattern, table, base);
        let task =
            if table == Table::Nextval { tables.nextval_task(j) } else { tables.entry_task(j) };
        let slips = entry_slips(&pattern[..=j], table, base);
        Prediction::new(
            table.name(),
            key(&format!("{} {j}", table.name()), pattern),
            base,
            task,
            slips,
        )
    }

    pub fn step(&self) -> Step {
        Step::asking(Prose::default(), self.task.clone())
    }

    /// `None` if it cannot be read.
    pub fn judge(&self, typed: &str) -> Option<Judgement> {
        let given = self.task.read(typed)?;
        let is_right = self.task.is_right(&given);
        Some(Judgement {
            is_right,
            mistake: self.slips.behind(&given).certain().filter(|_| !is_right),
        })
    }
}

fn key(asked: &str, pattern: &[char]) -> String {
    let digest = Sha256::digest(format!("{asked}:{}", String::from_iter(pattern)));
    format!("{digest:x}")[..16].to_owned()
}

fn written(at: Pointers, base: Base) -> Answer {
    Answer::Pointers { i: base.position(at.i), j: base.pointer(at.j) }
}

/// Where j falls off the pattern, the pointers of the next real comparison are as good.
fn ways_to_write(at: Pointers, base: Base) -> Vec<Answer> {
    let resumed = at.j.is_none().then_some(Pointers { i: at.i + 1, j: Some(0) });
    [at].into_iter().chain(resumed).map(|at| written(at, base)).collect()
}

fn mismatch_hints(search: &Search, i: usize, j: usize, base: Base) -> [Prose; 2] {
    let Some(table) = search.options().algorithm.table() else {
        return [working::brute_has_no_table(), working::brute_rule(base.position(i - j))];
    };
    let (pattern, name) = (search.pattern(), table.name());
    let skip = (table == Table::Nextval).then(|| say::skip_same_character(quoted(&pattern[j..=j])));
    let nudge = match j {
        0 => say::first_character_failed(name),
        _ => say::border_of_matched(quoted(&pattern[..j])).then_some(skip),
    };
    let (at_i, at_j) = (base.position(i), base.position(j));
    let rule = match search.matcher().after_mismatch(i, j).j {
        Some(k) => working::kmp_rule(at_j, name, base.position(k), at_i),
        None => working::sentinel_rule(at_j, name, base.pointer(None), at_i),
    };
    [nudge, rule]
}

fn pointer_slips(search: &Search, i: usize, j: usize, base: Base) -> Slips {
    let (algorithm, to) = (search.options().algorithm, search.matcher().after_mismatch(i, j));
    let mut slips = vec![(Mistake::OtherBase, written(to, base.other()))];
    for other in Algorithm::ALL.into_iter().filter(|&other| other != algorithm) {
        let to = Matcher::new(search.pattern().to_vec(), other.into()).after_mismatch(i, j);
        let answers = ways_to_write(to, base).into_iter();
        slips.extend(answers.map(|answer| (Mistake::OtherAlgorithm, answer)));
    }
    if let (Some(_), Some(border)) = (algorithm.table(), to.j) {
        slips.push((Mistake::AdvancedI, written(Pointers { i: i + 1, ..to }, base)));
        if base == Base::One {
            let length = Answer::Pointers { i: base.position(i), j: border as i64 };
            slips.push((Mistake::MissingPlusOne, length));
        }
    }
    Slips(slips)
}

/// For the last entry of a pattern's table. The earlier entries are on the screen, so a slip
/// explains an answer only if it goes wrong at this very entry.
fn entry_slips(pattern: &[char], table: Table, base: Base) -> Slips {
    let (j, next) = (pattern.len() - 1, Table::Next.values(pattern, base));
    let mut slips = Vec::new();
    if table == Table::Nextval {
        slips.push((Mistake::OtherTable, next[j]));
        slips.push((Mistake::NextvalOneHop, TableSlip::OneHop.values(table, pattern, base)[j]));
    } else {
        slips.push(match base {
            Base::One => (Mistake::MissingPlusOne, next[j] - 1),
            Base::Zero => (Mistake::OtherBase, next[j] + 1),
        });
        let building = [
            (Mistake::ResetToStart, TableSlip::Reset { retest: false }),
            (Mistake::ResetToStart, TableSlip::Reset { retest: true }),
            (Mistake::StepBackOne, TableSlip::StepBackOne),
            (Mistake::NoOverlap, TableSlip::NoOverlap),
        ];
        for (mistake, slip) in building.into_iter().filter(|_| j <= LAST_DIAGNOSED_ENTRY) {
            let slipped = slip.values(table, pattern, base);
            slips.extend((slipped[j - 1] == next[j - 1]).then_some((mistake, slipped[j])));
        }
    }
    Slips(slips.into_iter().map(|(mistake, entry)| (mistake, Answer::Integer(entry))).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::strings::chars;

    fn marked(prediction: &Prediction, typed: &str) -> (bool, &'static str) {
        let Judgement { is_right, mistake } = prediction.judge(typed).unwrap();
        (is_right, mistake.map_or("", Mistake::id))
    }

    #[test]
    fn a_wrong_entry_is_put_down_to_a_mistake_only_if_just_one_fits() {
        let next = Prediction::entry(&chars("abbaabbabc"), Table::Next, 9, Base::One);
        assert_eq!(marked(&next, "3"), (true, ""));
        assert_eq!(marked(&next, "4"), (false, "step-back-one"));
        assert_eq!(marked(&next, "1"), (false, "reset-to-start"));
        assert_eq!(marked(&next, "2"), (false, "missing-plus-one"));
        // Forgetting to add 1, and forbidding an overlap, both give 2 here.
        let two_fit = Prediction::entry(&chars("aaab"), Table::Next, 3, Base::One);
        assert_eq!(marked(&two_fit, "2"), (false, ""));
        let nextval = Prediction::entry(&chars("aaab"), Table::Nextval, 2, Base::One);
        assert_eq!(marked(&nextval, "1"), (false, "nextval-one-hop"));
        assert_eq!(marked(&nextval, "2"), (false, "other-table"));
    }

    #[test]
    fn pointers_are_marked_and_diagnosed_and_have_one_key_in_both_bases() {
        let search =
            Search::unchecked(&chars("ababcabcacbab"), &chars("abcac"), Algorithm::Kmp.into());
        let [one, zero] =
            [Base::One, Base::Zero].map(|base| Prediction::after_mismatch(&search, 6, 4, base));
        assert_eq!(one.key, zero.key);
        assert_eq!(marked(&one, "7 2"), (true, ""));
        assert_eq!(marked(&one, "8 2"), (false, "advanced-i"));
        assert_eq!(marked(&one, "4 1"), (false, "other-algorithm"));
        assert_eq!(marked(&zero, "7 2"), (false, "other-base"));
        assert!(one.judge("7").is_none());
    }

    #[test]
    fn before_the_pattern_and_the_next_comparison_are_both_right() {
        let search = Search::unchecked(&chars("bab"), &chars("ab"), Algorithm::Kmp.into());
        let prediction = Prediction::after_mismatch(&search, 0, 0, Base::One);
        assert_eq!(["1 0", "2 1"].map(|typed| marked(&prediction, typed).0), [true, true]);
    }
}
