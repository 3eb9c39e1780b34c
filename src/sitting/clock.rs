use jiff::{SignedDuration, Timestamp};
use std::time::Instant;

/// Time that neither stops while a laptop sleeps, as `Instant` does, nor runs back when the system
/// clock is set. It runs on steadily, and leaps only to catch up with a system clock that is ahead
/// of it. So a clock that is set back and then corrected does not move it at all.
pub struct Clock {
    now: Timestamp,
    last_read: Instant,
}

impl Clock {
    pub fn start() -> Clock {
        Clock { now: Timestamp::now(), last_read: Instant::now() }
    }

    pub fn now(&mut self) -> Timestamp {
        self.advance(Timestamp::now(), Instant::now())
    }

    fn advance(&mut self, wall: Timestamp, steady: Instant) -> Timestamp {
        let elapsed = SignedDuration::try_from(steady - self.last_read).unwrap_or_default();
        self.last_read = steady;
        self.now = self.now.checked_add(elapsed).unwrap_or(self.now).max(wall);
        self.now
    }
}

/// `12:40`.
pub fn minutes_and_seconds(seconds: f64) -> String {
    let seconds = seconds.ceil() as u64;
    format!("{}:{:02}", seconds / 60, seconds % 60)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The seconds that have passed after each reading of the system clock and the steady one.
    fn passed<const N: usize>(readings: [(i64, u64); N]) -> [i64; N] {
        let mut clock = Clock::start();
        let (start, steady) = (clock.now, clock.last_read);
        readings.map(|(wall, ticked)| {
            let wall = start + SignedDuration::from_secs(wall);
            let now = clock.advance(wall, steady + std::time::Duration::from_secs(ticked));
            now.duration_since(start).as_secs()
        })
    }

    #[test]
    fn sleep_counts_and_setting_the_clock_back_does_not() {
        assert_eq!(passed([(600, 1), (-3000, 3), (-2999, 4)]), [600, 602, 603]);
    }

    #[test]
    fn a_clock_that_is_set_back_and_then_corrected_takes_no_time() {
        assert_eq!(passed([(-3599, 1), (-3595, 5), (6, 6), (606, 7)]), [1, 5, 6, 606]);
    }
}
