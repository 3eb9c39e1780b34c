//! The longest run, one character at a time.

use crate::explain::apps::run_step;
use crate::explain::examples::RUN;
use crate::explain::figure::{Cell, Figure, Mark, Row};
use crate::messages::{Prose, matching, panes as say, questions};
use crate::strings::apps::runs::{Run, RunStep, run_steps};
use crate::strings::{Base, chars, limits};
use crate::text::quoted;
use crate::ui::canvas::{Canvas, is_wide, split_right, split_top};
use crate::ui::dialog::Form;
use crate::ui::keymap::{Action, Context};
use crate::ui::pane::{Env, Pane, Reply, Typed};
use crate::ui::player::Stepper;
use jiff::Timestamp;
use ratatui::layout::Rect;
use std::time::Duration;

/// These include the frames.
const PICTURE_HEIGHT: usize = 11;
const CODE_HEIGHT: usize = 8;
const CODE_WIDTH: usize = 46;

pub struct RunsPane {
    text: Vec<char>,
    /// Step k has read k characters; one more gives the result.
    stepper: Stepper,
    /// What the learner has typed here, until the other panes are told.
    typed: Typed,
}

fn listing(base: Base) -> Vec<String> {
    let (first, within) = (base.first(), if base == Base::One { "<=" } else { "<" });
    vec![
        "run = 0; best = 0;".into(),
        format!("for (i = {first}; i {within} n; ++i) {{"),
        format!("  if (i > {first} && S[i] == S[i-1]) ++run;"),
        "  else run = 1;".into(),
        "  if (run > best) best = run; }".into(),
        "return best;".into(),
    ]
}

impl RunsPane {
    pub fn new(text: Vec<char>) -> RunsPane {
        let stepper = Stepper { last: text.len() + 1, ..Stepper::default() };
        RunsPane { text, stepper, typed: Typed::default() }
    }

    pub fn example() -> RunsPane {
        RunsPane::new(chars(RUN))
    }
}

impl Pane for RunsPane {
    fn contexts(&self) -> &'static [Context] {
        &[Context::Stepping, Context::Runs]
    }

    fn about(&self) -> Prose {
        say::about_runs()
    }

    fn update(&mut self, action: Action, env: &mut Env) -> Reply {
        match self.stepper.update(action, env.now) {
            None if action == Action::Edit => Form::new(action, say::longest_run())
                .with_text(say::text(), String::from_iter(&self.text))
                .into(),
            reply => reply.unwrap_or_default(),
        }
    }

    fn filled(&mut self, _: Action, form: &Form, _: &mut Env) -> Result<Reply, Prose> {
        let text = Some(form.chars(0)).filter(|text| text.len() <= limits::STRING);
        *self = RunsPane::new(text.ok_or_else(|| matching::text_too_long(limits::STRING))?);
        self.typed.text = Some(self.text.as_slice().into());
        Ok(Reply::Done)
    }

    fn take_typed(&mut self) -> Typed {
        std::mem::take(&mut self.typed)
    }

    fn adopt(&mut self, typed: &Typed) {
        if let Some(text) = typed.text.as_deref().filter(|&text| text != self.text) {
            *self = RunsPane::new(text.to_vec());
        }
    }

    fn next_wake(&self, now: Timestamp) -> Option<Duration> {
        self.stepper.player.next_wake(now)
    }

    fn tick(&mut self, env: &mut Env) {
        self.stepper.tick(env.now);
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let (base, text) = (canvas.base, &self.text[..]);
        let room = usize::from(area.height).saturating_sub(CODE_HEIGHT);
        let [upper, lower] = if is_wide(area) {
            split_right(split_top(area, PICTURE_HEIGHT)[0], CODE_WIDTH)
        } else {
            let [upper, rest] = split_top(area, PICTURE_HEIGHT.min(room));
            [upper, split_top(rest, CODE_HEIGHT)[0]]
        };
        let inner = canvas.frame(upper, &say::longest_run(), &self.stepper.status());
        let (read, room) = (self.stepper.at.min(text.len()), usize::from(inner.width));
        let (at, is_done) = (read.saturating_sub(1), self.stepper.at > text.len());
        let columns = at.saturating_sub(room / 3)..text.len().min(at + room / 3);
        let steps: Vec<_> = run_steps(&text[..read]).skip(columns.start).collect();
        let (sentence, line, shown) = match steps.last().copied() {
            None if is_done => (questions::no_run(), 5, Run::default()),
            None => (say::about_runs().then(say::press_to_step()), 0, Run::default()),
            Some(step) if is_done => {
                let Run { start, length } = step.best;
                (
                    questions::run_is(
                        quoted(&text[start..][..length]),
                        base.position(start),
                        length,
                    ),
                    5,
                    step.best,
                )
            }
            Some(step) => (
                run_step(text, at, step, base),
                if step.current.length > 1 { 2 } else { 3 },
                step.current,
            ),
        };
        let numbers = |label: &str, of: fn(&RunStep) -> Run| {
            Row::new(
                label,
                columns.start,
                steps.iter().map(|step| Cell::text(of(step).length, Mark::Plain)),
            )
            .marked_at(at, Mark::Pointer)
        };
        let string = Row::new(
            "S",
            columns.start,
            text[columns.clone()].iter().map(|&ch| Cell::char(ch, Mark::Plain)),
        );
        let figure = Figure::from(vec![
            if steps.is_empty() || is_done {
                Row::default()
            } else {
                Row::note(at, format!("i={}", base.position(at)))
            },
            Row::positions("", columns.clone(), base),
            string.marked(shown.start..shown.start + shown.length, Mark::Matched),
            numbers("run", |step| step.current),
            numbers("best", |step| step.best),
        ]);
        let words = canvas.wrap(&sentence, inner.width, Mark::Plain);
        canvas.captioned(inner, figure.windowed(at, room, canvas.voice), words);
        canvas.listing(lower, &listing(base), Some(line));
    }
}
