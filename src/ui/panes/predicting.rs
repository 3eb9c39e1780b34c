//! Predict mode: a stepper stops at a decision, and the learner says what comes next.

use crate::explain::figure::MarkedLine;
use crate::messages::{Prose, predict as say};
use crate::progress::{Change, Logged};
use crate::strings::Base;
use crate::tutor::{Outcome, Prediction, Walk};
use crate::ui::canvas::Canvas;
use crate::ui::input::Input;
use crate::ui::keymap::{Action, Context};
use crate::ui::pane::{Env, Reply};
use crate::ui::walk::{Moved, WalkView};
use jiff::Timestamp;
use jiff::tz::TimeZone;
use ratatui::layout::Rect;
use std::collections::HashMap;

struct Posed {
    prediction: Prediction,
    view: WalkView,
}

#[derive(Default)]
pub struct Predicting {
    /// There is none while the stepper is on its way to the next decision.
    posed: Option<Posed>,
    /// By each prediction's key.
    outcomes: HashMap<String, Outcome>,
}

/// What the stepper is to do after a key.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Then {
    Stay,
    /// The prediction has just been settled, so what happens may be shown.
    Show,
    GoOn,
}

/// An answer as the log keeps it, if it can be read. A prediction has one place in the log for each
/// day, so that starting the app again adds nothing.
fn logged(prediction: &Prediction, typed: &str, at: Timestamp) -> Option<Logged> {
    let (judgement, day) = (prediction.judge(typed)?, TimeZone::system().to_datetime(at).date());
    Some(Logged {
        id: format!("predict/{day}/{}", prediction.key),
        at,
        question: format!("predict/{}", prediction.key),
        skill: prediction.skill.to_owned(),
        typed: typed.to_owned(),
        share: Some(if judgement.is_right { 1.0 } else { 0.0 }),
        mistake: judgement.mistake.map(|mistake| mistake.id().to_owned()),
        detail: None,
    })
}

impl Predicting {
    pub fn pose(&mut self, prediction: Prediction) {
        let view = Walk::new(vec![prediction.step()]).map(WalkView::new);
        self.posed = view.map(|view| Posed { prediction, view });
    }

    pub fn is_posed(&self) -> bool {
        self.posed.is_some()
    }

    /// Whether the prediction was posed in another base than this.
    pub fn is_outdated_by(&self, base: Base) -> bool {
        self.posed.as_ref().is_some_and(|posed| posed.prediction.base != base)
    }

    /// Whether the screen must still keep the answer back.
    pub fn is_asking(&self) -> bool {
        self.posed.as_ref().is_none_or(|posed| posed.view.walk.open_task().is_some())
    }

    pub fn contexts(&self) -> &'static [Context] {
        match self.posed {
            None => &[Context::Predicting],
            Some(_) if self.is_asking() => &[Context::Entering, Context::Step, Context::Predicting],
            Some(_) => &[Context::Reading, Context::Step, Context::Predicting],
        }
    }

    pub fn offers(&self, action: Action) -> bool {
        match action {
            Action::Hint | Action::Reveal => self.is_asking(),
            Action::Next => !self.is_asking(),
            Action::Previous => false,
            _ => true,
        }
    }

    pub fn input(&mut self) -> Option<&mut Input> {
        self.posed.as_mut()?.view.input()
    }

    pub fn update(&mut self, action: Action, env: &mut Env) -> Then {
        let Some(Posed { prediction, view }) = &mut self.posed else { return Then::Stay };
        let typed = view.input().map(|field| field.text());
        if action == Action::Confirm
            && let Some(answer) =
                typed.as_ref().and_then(|typed| logged(prediction, typed, env.now))
            && env.predicted.insert(prediction.key.clone())
        {
            env.journal.save(Change { answers: vec![answer], ..Change::default() }, None);
        }
        if view.update(action) == Moved::PastTheEnd {
            self.posed = None;
            return Then::GoOn;
        }
        let Some(outcome) = view.walk.outcome(0).filter(|_| typed.is_some()) else {
            return Then::Stay;
        };
        // An answer that has been shown cannot count later.
        env.predicted.insert(prediction.key.clone());
        self.outcomes.entry(prediction.key.clone()).or_insert(outcome);
        Then::Show
    }

    pub fn tally(&self) -> Prose {
        let unaided = self.outcomes.values().filter(|&&outcome| outcome == Outcome::Unaided);
        match self.outcomes.len() {
            0 => say::predicting(),
            made => say::tally(unaided.count(), made),
        }
    }

    pub fn farewell(self) -> Reply {
        let tally = (!self.outcomes.is_empty()).then(|| self.tally());
        Reply::Notice(say::nothing_left().then_some(tally.map(say::you_were)))
    }

    /// The prompt and the field go right under the picture.
    pub fn draw(&self, canvas: &mut Canvas, area: Rect, picture: &[MarkedLine]) {
        match &self.posed {
            Some(posed) => posed.view.draw(canvas, area, picture),
            None => canvas.lines(area, picture),
        }
    }
}
