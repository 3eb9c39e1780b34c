//! Playing a stepper at an adjustable speed.

use super::keymap::Action;
use super::pane::Reply;
use crate::messages::{Prose, panes as say};
use jiff::{SignedDuration, Timestamp};
use std::time::Duration;

const STEPS_A_SECOND: [f64; 7] = [0.5, 1.0, 2.0, 4.0, 8.0, 20.0, 60.0];

#[derive(Clone, Copy)]
pub struct Player {
    speed: usize,
    /// When the next step is due. With none, it is paused.
    due: Option<Timestamp>,
}

impl Default for Player {
    fn default() -> Self {
        Player { speed: 2, due: None }
    }
}

impl Player {
    /// Takes the actions that are its own. Any other pauses it.
    pub fn update(&mut self, action: Action, now: Timestamp) -> Option<Reply> {
        match action {
            Action::Play => self.due = self.due.is_none().then_some(now),
            Action::Faster => self.speed = (self.speed + 1).min(STEPS_A_SECOND.len() - 1),
            Action::Slower => self.speed = self.speed.saturating_sub(1),
            _ => {
                self.pause();
                return None;
            }
        }
        Some(if action == Action::Play {
            Reply::Done
        } else {
            Reply::Notice(say::speed(STEPS_A_SECOND[self.speed]))
        })
    }

    pub fn pause(&mut self) {
        self.due = None;
    }

    pub fn is_playing(&self) -> bool {
        self.due.is_some()
    }

    pub fn next_wake(&self, now: Timestamp) -> Option<Duration> {
        self.due.map(|due| due.duration_since(now).try_into().unwrap_or_default())
    }

    /// Whether a step is due now.
    pub fn beats(&mut self, now: Timestamp) -> bool {
        let beats = self.due.is_some_and(|due| due <= now);
        if beats {
            self.due = now
                .checked_add(SignedDuration::from_secs_f64(1.0 / STEPS_A_SECOND[self.speed]))
                .ok();
        }
        beats
    }

    /// A frame's corner text, with the speed while it plays.
    pub fn status(&self, place: Prose) -> Prose {
        if self.is_playing() { say::playing(STEPS_A_SECOND[self.speed], place) } else { place }
    }
}

/// A place in a run whose length is known, with its player.
#[derive(Clone, Copy, Default)]
pub struct Stepper {
    pub at: usize,
    pub last: usize,
    pub player: Player,
}

impl Stepper {
    pub fn restart(&mut self, last: usize) {
        (self.at, self.last) = (0, last);
        self.player.pause();
    }

    /// Takes the stepping actions.
    pub fn update(&mut self, action: Action, now: Timestamp) -> Option<Reply> {
        if action == Action::Play && self.at == self.last {
            self.at = 0;
        }
        if let Some(reply) = self.player.update(action, now) {
            return Some(reply);
        }
        self.at = match action {
            Action::Forward => (self.at + 1).min(self.last),
            Action::Back => self.at.saturating_sub(1),
            Action::First => 0,
            Action::Last => self.last,
            _ => return None,
        };
        Some(Reply::Done)
    }

    /// Says whether it moved.
    pub fn tick(&mut self, now: Timestamp) -> bool {
        let moves = self.player.beats(now) && self.at < self.last;
        self.at += usize::from(moves);
        if self.at == self.last {
            self.player.pause();
        }
        moves
    }

    pub fn status(&self) -> Prose {
        self.player.status(say::step_of(self.at, self.last))
    }
}

/// The selection in a list of some length, after an action that moves it.
pub fn moved(selected: usize, action: Action, count: usize) -> usize {
    match action {
        Action::Above => selected.checked_sub(1).unwrap_or(count.saturating_sub(1)),
        Action::Below => (selected + 1) % count.max(1),
        Action::First => 0,
        Action::Last => count.saturating_sub(1),
        Action::Pick(index) if index < count => index,
        _ => selected,
    }
}
