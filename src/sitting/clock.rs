use jiff::{SignedDuration, Timestamp};
use std::time::Instant;

/// Time that neither stops while a laptop sleeps, as `Instant` does, nor runs back when the system
/// clock is set: it takes whichever of the two has moved further.
pub struct Clock {
    now: Timestamp,
    last_seen: (Timestamp, Instant),
}

impl Clock {
    pub fn start() -> Clock {
        let now = Timestamp::now();
        Clock { now, last_seen: (now, Instant::now()) }
    }

    pub fn now(&mut self) -> Timestamp {
        self.advance(Timestamp::now(), Instant::now())
    }

    fn advance(&mut self, wall: Timestamp, steady: Instant) -> Timestamp {
        let (by_wall, by_steady) =
            (wall.duration_since(self.last_seen.0), steady - self.last_seen.1);
        let by_steady = SignedDuration::try_from(by_steady).unwrap_or_default();
        // The two differ a little on every reading, and always taking the larger would gain time.
        let elapsed = if by_wall > by_steady + SignedDuration::from_millis(200) {
            by_wall
        } else {
            by_steady
        };
        self.last_seen = (wall, steady);
        self.now = self.now.checked_add(elapsed).unwrap_or(self.now);
        self.now
    }
}

/// `12:40`.
pub fn minutes_and_seconds(seconds: f64) -> String {
    let seconds = seconds.ceil() as u64;
    format!("{}:{:02}", seconds / 60, seconds % 60)
}

#[test]
fn sleep_counts_and_setting_the_clock_back_does_not() {
    let mut clock = Clock::start();
    let (start, steady) = clock.last_seen;
    let mut elapsed = |wall: i64, ticked: u64| {
        let now = clock.advance(
            start + SignedDuration::from_secs(wall),
            steady + std::time::Duration::from_secs(ticked),
        );
        now.duration_since(start).as_secs()
    };
    assert_eq!([elapsed(600, 1), elapsed(-3000, 3), elapsed(-2999, 4)], [600, 602, 603]);
}
