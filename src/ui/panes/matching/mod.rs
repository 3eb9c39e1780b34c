//! The Match pane: a search, one step at a time.

mod form;
mod picture;
mod race;
mod view;

use super::apps::GrowthPane;
use super::predicting::{Predicting, Then};
use crate::explain::examples::{self, SEARCHES};
use crate::messages::{Prose, panes as say, predict};
use crate::strings::Base;
use crate::strings::matching::{Algorithm, Search, State, Step, Timeline};
use crate::tutor::Prediction;
use crate::ui::canvas::Canvas;
use crate::ui::dialog::{Form, Menu};
use crate::ui::input::Input;
use crate::ui::keymap::{Action, Context};
use crate::ui::pane::{Env, Pane, Reply, Typed};
use crate::ui::player::Player;
use jiff::Timestamp;
use race::Race;
use ratatui::layout::Rect;
use std::time::Duration;

/// The steps taken between two looks at the keyboard: a few milliseconds' worth.
pub(super) const SLICE: u64 = 300_000;
/// Enough to finish an example at once, and few enough for a chart to start two dozen counts on one key.
const FIRST_SLICE: u64 = 15_000;

/// A whole run that is being counted, a slice at a time.
pub(super) struct Count {
    pub search: Search,
    pub state: State,
}

impl Count {
    pub fn new(search: Search) -> Count {
        let mut count = Count { state: search.matcher().start(), search };
        count.take(FIRST_SLICE);
        count
    }

    pub fn advance(&mut self) {
        self.take(SLICE);
    }

    fn take(&mut self, steps: u64) {
        (0..steps).map_while(|_| self.search.step(&mut self.state)).for_each(drop);
    }
}

/// Which matchers the pane speaks of.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Scope {
    All,
    /// Only the one that it steps through.
    One,
}

pub struct MatchPane {
    scope: Scope,
    timeline: Timeline,
    /// For brute force, next and nextval.
    totals: [Count; 3],
    race: Race,
    player: Player,
    predicting: Option<Predicting>,
    /// What the learner has typed here, until the other panes are told.
    typed: Typed,
}

impl MatchPane {
    pub fn new(search: Search, step: u64) -> MatchPane {
        let totals = Algorithm::ALL.map(|algorithm| Count::new(search.with_algorithm(algorithm)));
        let mut pane = MatchPane {
            scope: Scope::All,
            race: Race::new(&search),
            timeline: Timeline::new(search),
            totals,
            player: Player::default(),
            predicting: None,
            typed: Typed::default(),
        };
        pane.go_to(step);
        pane.run_race();
        pane
    }

    /// On a search that the learner has brought, which the other panes are to show too.
    pub fn of_own(search: Search) -> MatchPane {
        MatchPane { typed: Typed::of(&search), ..MatchPane::new(search, 0) }
    }

    pub fn alone(search: Search) -> MatchPane {
        MatchPane { scope: Scope::One, ..MatchPane::new(search, 0) }
    }

    pub fn example() -> MatchPane {
        MatchPane::new(examples::search(0, Algorithm::Kmp), 0)
    }

    fn search(&self) -> &Search {
        self.timeline.search()
    }

    fn load(&mut self, search: Search) {
        let typed = std::mem::take(&mut self.typed);
        *self = MatchPane {
            scope: self.scope,
            player: self.player,
            typed,
            ..MatchPane::new(search, 0)
        };
    }

    fn go_to(&mut self, number: u64) {
        self.timeline.aim(number);
        self.timeline.travel(SLICE);
    }

    fn run_race(&mut self) {
        self.race.follow(self.timeline.frame().state.counts.comparisons);
    }

    /// The whole run of the algorithm in view.
    fn total(&self) -> &Count {
        &self.totals[self.search().options().algorithm as usize]
    }

    fn number(&self) -> u64 {
        self.timeline.frame().number
    }

    fn is_finished(&self) -> bool {
        self.timeline.frame().state.finished
    }

    /// Goes on to the next step that ends a pass, or the search.
    fn finish_pass(&mut self) {
        self.go_to(self.number() + 1);
        while matches!(self.timeline.frame().step, Some(Step::Equal { .. } | Step::Sentinel { .. }))
        {
            self.go_to(self.number() + 1);
        }
    }

    fn leave_pass(&mut self) {
        self.go_to(self.number().saturating_sub(1));
        let frame = self.timeline.frame();
        if let (Some(Step::Equal { .. }), Some(pass)) = (frame.step, frame.passes.back()) {
            self.go_to(frame.number.saturating_sub(pass.comparisons as u64));
        }
        while matches!(self.timeline.frame().step, Some(Step::Equal { .. } | Step::Sentinel { .. }))
        {
            self.go_to(self.number() - 1);
        }
    }

    fn is_asking(&self) -> bool {
        self.predicting.as_ref().is_some_and(Predicting::is_asking)
    }

    fn is_seeking(&self) -> bool {
        self.predicting.as_ref().is_some_and(|predicting| !predicting.is_posed())
    }

    /// Asks about this step, if it is a mismatch.
    fn ask(&mut self, base: Base) {
        if let (Some(predicting), Some(Step::Mismatch { i, j, .. })) =
            (&mut self.predicting, self.timeline.frame().step)
        {
            predicting.pose(Prediction::after_mismatch(self.timeline.search(), i, j, base));
        }
    }

    /// Goes a slice of steps towards the next mismatch. At the end, the predicting is over.
    fn seek(&mut self, base: Base) -> Reply {
        for _ in 0..SLICE {
            if self.is_finished() {
                return self.predicting.take().map_or(Reply::Done, Predicting::farewell);
            }
            self.go_to(self.number() + 1);
            if matches!(self.timeline.frame().step, Some(Step::Mismatch { .. })) {
                self.ask(base);
                break;
            }
        }
        Reply::Done
    }

    fn act(&mut self, action: Action, env: &mut Env) -> Reply {
        if matches!(action, Action::Play | Action::Predict) && self.is_finished() {
            self.go_to(0);
        }
        if let Some(reply) = self.player.update(action, env.now) {
            return reply;
        }
        match action {
            Action::Predict if self.predicting.take().is_none() => {
                self.predicting = Some(Predicting::default());
                return self.seek(env.base);
            }
            Action::Forward => self.go_to(self.number() + 1),
            Action::Back => self.go_to(self.number().saturating_sub(1)),
            Action::First => self.go_to(0),
            Action::Last => self.go_to(u64::MAX),
            Action::Next | Action::Below => self.finish_pass(),
            Action::Previous | Action::Above => self.leave_pass(),
            Action::Switch => {
                let next = (self.search().options().algorithm as usize + 1) % self.totals.len();
                self.timeline = Timeline::new(self.totals[next].search.clone());
                self.race = Race::new(self.search());
            }
            Action::Edit => return form::new(self.search(), env.base).into(),
            Action::GoTo => {
                return Form::new(action, say::go_to())
                    .with_text(say::step_number(), self.number())
                    .into();
            }
            Action::Chart => {
                return Reply::Detour(Box::new(GrowthPane::new(Some(self.search().clone()))), None);
            }
            Action::Examples => {
                let entry =
                    |example: &examples::WorkedSearch| (example.pattern.into(), (example.shows)());
                return Menu::new(action, say::worked_examples(), SEARCHES.iter().map(entry))
                    .into();
            }
            _ => {}
        }
        Reply::Done
    }
}

impl Pane for MatchPane {
    fn contexts(&self) -> &'static [Context] {
        self.predicting.as_ref().map_or(&[Context::Stepping, Context::Match], Predicting::contexts)
    }

    fn about(&self) -> Prose {
        if self.predicting.is_some() { predict::about() } else { say::about_match() }
    }

    fn offers(&self, action: Action) -> bool {
        let brings_in_others = matches!(action, Action::Switch | Action::Chart | Action::Examples);
        (self.scope == Scope::All || !brings_in_others)
            && self.predicting.as_ref().is_none_or(|predicting| predicting.offers(action))
    }

    fn update(&mut self, action: Action, env: &mut Env) -> Reply {
        let reply = match &mut self.predicting {
            Some(predicting) if action != Action::Predict => match predicting.update(action, env) {
                Then::GoOn => self.seek(env.base),
                Then::Stay | Then::Show => Reply::Done,
            },
            _ => self.act(action, env),
        };
        self.run_race();
        reply
    }

    fn chosen(&mut self, _: Action, index: usize, _: &mut Env) -> Reply {
        self.load(examples::search(index, self.search().options().algorithm));
        Reply::Done
    }

    fn filled(&mut self, purpose: Action, form: &Form, env: &mut Env) -> Result<Reply, Prose> {
        match purpose {
            Action::GoTo => self.go_to(form.number(0, 0..=u32::MAX as usize)?.unwrap_or(0) as u64),
            _ => {
                let (search, doubt) = form::read(form, self.search().options(), env)?;
                self.typed = Typed::of(&search);
                self.load(search);
                return Ok(doubt.map_or(Reply::Done, Reply::Notice));
            }
        }
        self.run_race();
        Ok(Reply::Done)
    }

    fn input(&mut self) -> Option<&mut Input> {
        self.predicting.as_mut()?.input()
    }

    fn take_typed(&mut self) -> Typed {
        std::mem::take(&mut self.typed)
    }

    fn adopt(&mut self, typed: &Typed) {
        if let Some(search) = typed.applied_to(self.search()) {
            self.load(search);
        }
    }

    fn shown(&mut self, env: &mut Env) {
        if self.predicting.as_ref().is_some_and(|of| of.is_outdated_by(env.base)) {
            self.ask(env.base);
        }
    }

    fn poll(&mut self, env: &mut Env) -> Reply {
        let reply = if self.is_seeking() { self.seek(env.base) } else { Reply::Done };
        self.run_race();
        reply
    }

    fn hidden(&mut self, _: &mut Env) {
        self.player.pause();
    }

    fn next_wake(&self, now: Timestamp) -> Option<Duration> {
        let is_busy = self.timeline.is_travelling()
            || self.is_seeking()
            || self.race.is_catching_up()
            || self.totals.iter().any(|total| !total.state.finished);
        if is_busy { Some(Duration::ZERO) } else { self.player.next_wake(now) }
    }

    fn tick(&mut self, env: &mut Env) {
        if self.timeline.is_travelling() {
            return self.timeline.travel(SLICE);
        }
        self.totals.iter_mut().for_each(Count::advance);
        if self.player.beats(env.now) {
            self.go_to(self.number() + 1);
        }
        if self.is_finished() {
            self.player.pause();
        }
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        view::draw(self, canvas, area);
    }
}
