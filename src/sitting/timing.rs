//! When an attempt began and when it must end, on a time line that never runs back.

use jiff::{SignedDuration, Timestamp};
use serde::{Deserialize, Serialize};

/// Stored as JSON, so a new field needs a default.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Timing {
    pub started: Timestamp,
    /// The time allowed, extra time included.
    pub minutes: Option<f64>,
    /// How much of that is extra. Schema 1 did not record it.
    #[serde(default)]
    pub extra_minutes: Option<f64>,
    pub deadline: Option<Timestamp>,
    /// The latest time that it has seen, by which a clock that was set back is noticed.
    pub seen: Timestamp,
    /// How far the clock was behind `seen` when it was last read.
    #[serde(default)]
    lag: SignedDuration,
    pub handed_in: Option<Timestamp>,
}

fn later_by(time: Timestamp, minutes: f64) -> Timestamp {
    let span = SignedDuration::try_from_secs_f64(minutes * 60.0).unwrap_or(SignedDuration::MAX);
    time.checked_add(span).unwrap_or(Timestamp::MAX)
}

impl Timing {
    pub fn start(minutes: Option<f64>, extra_minutes: f64, now: Timestamp) -> Timing {
        Timing {
            started: now,
            minutes,
            extra_minutes: Some(extra_minutes),
            deadline: minutes.map(|minutes| later_by(now, minutes)),
            seen: now,
            lag: SignedDuration::ZERO,
            handed_in: None,
        }
    }

    /// The attempt's own time when the clock reads `now`.
    ///
    /// After the clock is set back an hour, the attempt's time runs on an hour ahead of it. When the
    /// clock then leaps forward again, it has been corrected, and no hour has passed. Of the two ways
    /// to take a reading, with the lag and without, the one nearer to the last time seen is believed.
    pub fn time_at(&self, now: Timestamp) -> Timestamp {
        let lagging = now.checked_add(self.lag).unwrap_or(now);
        let distance = |time: Timestamp| time.duration_since(self.seen).abs();
        let believed = if distance(lagging) < distance(now) { lagging } else { now };
        believed.max(self.seen)
    }

    /// Moves on to `now`, or as far as the deadline. Gives the time that has passed.
    pub fn advance(&mut self, now: Timestamp) -> SignedDuration {
        let time = self.time_at(now);
        let until = self.deadline.map_or(time, |deadline| time.min(deadline));
        let passed = until.duration_since(self.seen).max(SignedDuration::ZERO);
        (self.seen, self.lag) = (until, time.duration_since(now));
        passed
    }

    /// Whether it has been handed in, or is due to be.
    pub fn has_ended(&self, now: Timestamp) -> bool {
        self.handed_in.is_some()
            || self.deadline.is_some_and(|deadline| deadline <= self.time_at(now))
    }

    /// Raises the extra time to `extra_minutes` in all, so that repeating a command adds nothing.
    /// `usual_minutes` is the limit without it, by which an attempt of schema 1 tells what it has had.
    pub fn allow_extra(&mut self, extra_minutes: f64, usual_minutes: Option<f64>) {
        let (Some(minutes), Some(deadline), None) = (self.minutes, self.deadline, self.handed_in)
        else {
            return;
        };
        let inferred = usual_minutes.map_or(0.0, |usual| (minutes - usual).max(0.0));
        let had = self.extra_minutes.unwrap_or(inferred);
        let more = (extra_minutes - had).max(0.0);
        self.minutes = Some(minutes + more);
        self.extra_minutes = Some(had + more);
        self.deadline = Some(later_by(deadline, more));
    }
}
