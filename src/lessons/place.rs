//! Where a learner is in a lesson, as it is stored and read back.

use super::Lesson;
use crate::messages::{Prose, learn as say, tutor};
use crate::progress::LessonPlace;
use crate::strings::Base;
use crate::tutor::Walk;
use jiff::Timestamp;

impl Lesson {
    pub fn place(&self, walk: &Walk, at: Timestamp) -> LessonPlace {
        LessonPlace { lesson: self.id.into(), step: walk.step().id.into(), is_finished: false, at }
    }

    /// The place past the last step. It names no step, so the next visit starts from the first.
    pub fn finished(&self, at: Timestamp) -> LessonPlace {
        LessonPlace { lesson: self.id.into(), step: String::new(), is_finished: true, at }
    }

    fn stored<'a>(&self, places: &'a [LessonPlace]) -> Option<&'a LessonPlace> {
        places.iter().find(|place| place.lesson == self.id)
    }

    /// The first step, unless the learner left off at one that the lesson still has.
    pub fn step_to_resume(&self, walk: &Walk, places: &[LessonPlace]) -> usize {
        let find = |place: &LessonPlace| walk.steps().iter().position(|step| step.id == place.step);
        self.stored(places).and_then(find).unwrap_or(0)
    }

    /// How far the learner has got with a lesson that they have begun, in a few words.
    pub fn progress(&self, places: &[LessonPlace]) -> Option<Prose> {
        if self.stored(places)?.is_finished {
            return Some(say::checks_left());
        }
        let walk = self.walk(Base::default())?;
        Some(tutor::step_of(self.step_to_resume(&walk, places) + 1, walk.steps().len()))
    }
}
