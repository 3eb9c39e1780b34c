//! Tasks in which each likely wrong answer has a reply of its own.

use crate::messages::Prose;
use crate::quiz::answer::Answer;
use crate::strings::Base;
use crate::tutor::{Choice, Task};

pub fn right(option: impl Into<Prose>) -> Choice {
    Choice::Right(option.into())
}

pub fn wrong(option: impl Into<Prose>, reply: Prose) -> Choice {
    Choice::Wrong(option.into(), reply)
}

/// Replies to whole kinds of wrong answer. They are tried in order, after those of [`Task::reply`].
pub trait Replies: Sized {
    fn reply_if(self, fits: impl Fn(&Answer) -> bool + 'static, reply: Prose) -> Self;

    fn reply_below(self, bound: i64, reply: Prose) -> Self {
        self.reply_if(move |given| matches!(given.numbers(), [number] if *number < bound), reply)
    }

    fn otherwise(self, reply: Prose) -> Self {
        self.reply_if(|_| true, reply)
    }
}

impl Replies for Task {
    fn reply_if(self, fits: impl Fn(&Answer) -> bool + 'static, reply: Prose) -> Task {
        let earlier = self.clone();
        self.when_wrong(move |given| {
            earlier.critique(given).or_else(|| fits(given).then(|| reply.clone()))
        })
    }
}

/// A dial over the first `count` positions.
pub fn position_dial(prompt: Prose, expected: i64, count: usize, base: Base) -> Task {
    Task::dial(prompt, expected, base.first()..=base.position(count - 1))
}
