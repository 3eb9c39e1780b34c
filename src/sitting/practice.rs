//! A plan of fresh questions, chosen by the learner's record.

use super::{Plan, fresh_seed};
use crate::progress::mastery::Overview;
use crate::quiz::Level;
use crate::quiz::skills::{Skill, practice_set};
use crate::strings::Base;
use jiff::Timestamp;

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

    pub fn plan(self, base: Base, record: &Overview, now: Timestamp) -> Option<Plan> {
        let Practice { count, minutes, skill, seed, level } = self;
        // A seed has to give the same questions whatever the record is.
        let newcomer = Overview::default();
        let overview = if seed.is_some() { &newcomer } else { record };
        let order = skill.map_or_else(|| overview.practice_order(now), |skill| vec![skill]);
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
        Some(Plan { minutes, practice: Some(key.to_string()), ..Plan::new(set) })
    }
}
