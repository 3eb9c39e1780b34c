//! A plan of fresh questions, chosen by the learner's record.

use super::review::review;
use super::{Plan, fresh_seed};
use crate::messages::{Prose, panes, progress, record};
use crate::progress::mastery::Overview;
use crate::quiz::skills::{SKILLS, Skill, practice_set};
use crate::quiz::{ExerciseSet, Level};
use crate::strings::Base;
use jiff::Timestamp;
use serde_json::Value;

/// Questions that are chosen by the learner's record.
#[derive(Clone, Copy)]
pub enum Round {
    Practice(Practice),
    Review,
}

impl Round {
    pub fn title(self) -> Prose {
        match self {
            Round::Practice(_) => progress::practice(),
            Round::Review => record::review_title(),
        }
    }

    /// Practice keeps to the skills of the syllabus. The error says why there is nothing to ask.
    pub fn plan(
        self,
        base: Base,
        record: &Overview,
        syllabus: &[&'static Skill],
        now: Timestamp,
    ) -> Result<Plan, Prose> {
        match self {
            Round::Practice(practice) => {
                practice.plan(base, record, syllabus, now).ok_or_else(panes::no_similar)
            }
            Round::Review => review(record, now).ok_or_else(record::notebook_empty),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Practice {
    pub count: usize,
    pub minutes: Option<f64>,
    pub skill: Option<&'static Skill>,
    pub seed: Option<u64>,
    pub level: Option<Level>,
}

impl Practice {
    pub const USUAL: Practice =
        Practice { count: 10, minutes: None, skill: None, seed: None, level: None };
    pub const MOST_QUESTIONS: usize = 10_000;

    fn plan(
        self,
        base: Base,
        record: &Overview,
        syllabus: &[&'static Skill],
        now: Timestamp,
    ) -> Option<Plan> {
        let Practice { count, minutes, skill, seed, level } = self;
        // A seed has to give the same questions whatever the record and the route are.
        let (newcomer, every_skill) = (Overview::default(), Vec::from_iter(&SKILLS));
        let (overview, syllabus) =
            if seed.is_some() { (&newcomer, &*every_skill) } else { (record, syllabus) };
        let order =
            skill.map_or_else(|| overview.practice_order(syllabus, now), |skill| vec![skill]);
        let level_of = |skill| {
            level.or(seed.map(|_| Level::default())).unwrap_or_else(|| overview.level(skill))
        };
        let entries: Vec<_> =
            order.iter().cycle().take(count).map(|&skill| (skill, level_of(skill))).collect();
        let set = practice_set(&entries, &seed.unwrap_or_else(fresh_seed).to_string(), base)?;
        let key = serde_json::json!([
            "practice",
            count,
            minutes,
            skill.map(|skill| skill.id),
            seed,
            level.map(Level::name),
            base.first()
        ]);
        let mut name = key.to_string();
        // A round on the whole chapter is not resumed on a narrower route.
        if skill.is_none() && syllabus.len() < SKILLS.len() {
            name += "narrowed";
        }
        let weakest_answered = overview.weakest_answered(syllabus, now).filter(|_| skill.is_none());
        Some(Plan { minutes, weakest_answered, ..Plan::drawn(set, &name) })
    }
}

/// An earlier round of practice, in which the questions that were not touched give way to the first
/// ones of a fresh round. It keeps its seed, so that the touched ones stay what they were.
pub(super) fn renewed(
    earlier: &ExerciseSet,
    fresh: &ExerciseSet,
    is_touched: impl Fn(&str) -> bool,
) -> Option<ExerciseSet> {
    let [mut set, mut fresh]: [Value; 2] =
        [earlier, fresh].map(|set| serde_json::from_str(&set.source).unwrap_or_default());
    let (mut newer, suffix) = (fresh["questions"].as_array_mut()?.drain(..), fresh_seed() as u32);
    for entry in set["questions"].as_array_mut()? {
        if !is_touched(entry["id"].as_str()?) {
            *entry = newer.next()?;
            entry["id"] = format!("{}-{suffix:x}", entry["id"].as_str()?).into();
        }
    }
    ExerciseSet::parse(&set.to_string()).ok()
}
