//! The Match pane: a search, one step at a time.

mod view;

use super::apps::GrowthPane;
use super::prediction::Prediction;
use crate::explain::examples::{self, SEARCHES};
use crate::explain::matching::{refusal, start_offset};
use crate::files;
use crate::messages::{Prose, answers, matching as steps, panes as say};
use crate::quiz::answer::{Answer, folded};
use crate::strings::matching::{Algorithm, Options, Search, State, Step, Timeline};
use crate::strings::{Base, limits};
use crate::ui::canvas::Canvas;
use crate::ui::dialog::{Form, Menu};
use crate::ui::input::Input;
use crate::ui::keymap::{Action, Context};
use crate::ui::pane::{Env, Pane, Reply};
use crate::ui::player::Player;
use jiff::Timestamp;
use ratatui::layout::Rect;
use std::time::Duration;

/// The steps taken between two looks at the keyboard: a few milliseconds' worth.
pub(super) const SLICE: u64 = 300_000;

/// A whole run that is being counted, a slice at a time.
pub(super) struct Count {
    pub search: Search,
    pub state: State,
}

impl Count {
    pub fn new(search: Search) -> Count {
        let mut count = Count { state: search.matcher().start(), search };
        count.advance();
        count
    }

    pub fn advance(&mut self) {
        (0..SLICE).map_while(|_| self.search.step(&mut self.state)).for_each(drop);
    }
}

pub struct MatchPane {
    timeline: Timeline,
    /// For brute force, next and nextval.
    totals: [Count; 3],
    player: Player,
    prediction: Option<Prediction>,
}

impl MatchPane {
    pub fn new(search: Search, step: u64) -> MatchPane {
        let totals = Algorithm::ALL.map(|algorithm| Count::new(search.with_algorithm(algorithm)));
        let mut pane = MatchPane {
            timeline: Timeline::new(search),
            totals,
            player: Player::default(),
            prediction: None,
        };
        pane.go_to(step);
        pane
    }

    pub fn example() -> MatchPane {
        MatchPane::new(examples::search(0, Algorithm::Kmp), 0)
    }

    fn search(&self) -> &Search {
        self.timeline.search()
    }

    fn load(&mut self, search: Search) {
        *self = MatchPane { player: self.player, ..MatchPane::new(search, 0) };
    }

    fn go_to(&mut self, number: u64) {
        self.timeline.aim(number);
        self.timeline.travel(SLICE);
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
        while matches!(self.timeline.frame().step, Some(Step::Equal { .. } | Step::Sentinel { .. }))
        {
            self.go_to(self.number() - 1);
        }
    }

    /// Stops at the next mismatch and asks, or ends the predicting with its tally.
    fn next_decision(&mut self) -> Reply {
        self.finish_pass();
        while !self.is_finished()
            && !matches!(self.timeline.frame().step, Some(Step::Mismatch { .. }))
        {
            self.finish_pass();
        }
        if self.is_finished() {
            return self.prediction.take().map_or(Reply::Done, |prediction| {
                Reply::Notice(say::predicting_over(prediction.tally()))
            });
        }
        if let Some(prediction) = &mut self.prediction {
            prediction.ask_again();
        }
        Reply::Done
    }

    fn check_prediction(&mut self, base: Base) -> Reply {
        let at = self.timeline.frame().state.at;
        let Some(prediction) = self.prediction.as_mut().filter(|prediction| prediction.is_asking())
        else {
            return self.next_decision();
        };
        let right = Answer::Pointers { i: base.position(at.i), j: base.pointer(at.j) };
        // Where j falls off the pattern, the pointers of the next real comparison are right too.
        let resumed =
            at.j.is_none()
                .then(|| Answer::Pointers { i: base.position(at.i + 1), j: base.first() });
        match right.read(&prediction.input.text()) {
            Some(guess) => prediction.settle(guess == right || Some(guess) == resumed, &right),
            None => prediction.complaint = Some(answers::form_pointers()),
        }
        Reply::Done
    }

    fn form(&self, base: Base) -> Form {
        let (search, options) = (self.search(), self.search().options());
        Form::new(Action::Edit, say::own_search())
            .with_text(say::text(), String::from_iter(search.text()))
            .leading_on()
            .with_text(say::pattern(), String::from_iter(search.pattern()))
            .with_optional(say::text_file(), None::<&str>, say::instead_of_text())
            .with_optional(
                say::start_at(),
                options.from.map(|from| base.position(from)),
                say::the_beginning(),
            )
            .with_switch(say::every_occurrence(), options.all)
            .with_switch(say::stop_without_room(), options.fit)
    }

    fn search_from(&self, form: &Form, env: &Env) -> Result<(Search, Option<Prose>), Prose> {
        let files::StepperText { chars: text, doubt } = match form.path(2) {
            Some(path) => files::stepper_text(&path, env.charset)?,
            None => files::StepperText { chars: form.chars(0), doubt: None },
        };
        if text.len() > limits::STRING {
            return Err(steps::text_too_long(limits::STRING));
        }
        let from = Some(folded(&form.text(3))).filter(|from| !from.is_empty());
        let from =
            from.map(|from| from.parse().map_err(|_| answers::form_integer())).transpose()?;
        let (from, all, fit) =
            (start_offset(from, env.base)?, form.chosen(4) == 1, form.chosen(5) == 1);
        let options = Options { from, all, fit, ..self.search().options() };
        let search = Search::new(&text, &form.chars(1), options);
        Ok((search.map_err(|error| refusal(error, env.base))?, doubt))
    }
}

impl Pane for MatchPane {
    fn contexts(&self) -> &'static [Context] {
        if self.prediction.is_some() {
            &[Context::Predicting]
        } else {
            &[Context::Stepping, Context::Match]
        }
    }

    fn about(&self) -> Prose {
        say::about_match()
    }

    fn update(&mut self, action: Action, env: &mut Env) -> Reply {
        if matches!(action, Action::Play | Action::Predict) && self.is_finished() {
            self.go_to(0);
        }
        if let Some(reply) = self.player.update(action, env.now) {
            return reply;
        }
        match action {
            Action::Confirm => return self.check_prediction(env.base),
            Action::Predict if self.prediction.take().is_none() => {
                self.prediction = Some(Prediction::default());
                return self.next_decision();
            }
            _ if self.prediction.is_some() => {}
            Action::Forward => self.go_to(self.number() + 1),
            Action::Back => self.go_to(self.number().saturating_sub(1)),
            Action::First => self.go_to(0),
            Action::Last => self.go_to(u64::MAX),
            Action::Next | Action::Below => self.finish_pass(),
            Action::Previous | Action::Above => self.leave_pass(),
            Action::Switch => {
                let next = (self.search().options().algorithm as usize + 1) % self.totals.len();
                self.timeline = Timeline::new(self.totals[next].search.clone());
            }
            Action::Edit => return self.form(env.base).into(),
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

    fn chosen(&mut self, _: Action, index: usize, _: &mut Env) -> Reply {
        self.load(examples::search(index, self.search().options().algorithm));
        Reply::Done
    }

    fn filled(&mut self, purpose: Action, form: &Form, env: &mut Env) -> Result<Reply, Prose> {
        match purpose {
            Action::GoTo => self.go_to(form.number(0, 0..=u32::MAX as usize)?.unwrap_or(0) as u64),
            _ => {
                let (search, doubt) = self.search_from(form, env)?;
                self.load(search);
                return Ok(doubt.map_or(Reply::Done, Reply::Notice));
            }
        }
        Ok(Reply::Done)
    }

    fn input(&mut self) -> Option<&mut Input> {
        self.prediction.as_mut()?.field()
    }

    fn hidden(&mut self, _: &mut Env) {
        self.player.pause();
    }

    fn next_wake(&self, now: Timestamp) -> Option<Duration> {
        let is_busy =
            self.timeline.is_travelling() || self.totals.iter().any(|total| !total.state.finished);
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
