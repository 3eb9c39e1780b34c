//! The Tables pane: next and nextval being built, and all the conventions side by side.

use super::prediction::Prediction;
use crate::explain::examples::PATTERNS;
use crate::explain::figure::{Cell, Figure, Mark, Row};
use crate::explain::matching::{pattern_row, refusal};
use crate::explain::tables::{
    built_table, conventions, derivation, listing, method_name, sentence,
};
use crate::messages::{Prose, answers, matching as steps, panes as say, tables as words};
use crate::quiz::answer::Answer;
use crate::strings::matching::{BuildStep, Construction, Method, Stored, Table, check_pattern};
use crate::strings::{Base, chars};
use crate::text::width;
use crate::ui::canvas::{Canvas, split_bottom, split_top};
use crate::ui::dialog::{Form, Menu};
use crate::ui::input::Input;
use crate::ui::keymap::{Action, Context};
use crate::ui::pane::{Env, Pane, Reply};
use crate::ui::player::Stepper;
use jiff::Timestamp;
use ratatui::layout::Rect;
use std::time::Duration;

/// With no method, the conventions are shown, and a step is a column.
const VIEWS: [Option<Method>; 4] =
    [Some(Method::Next), Some(Method::NextvalFromNext), Some(Method::NextvalOnePass), None];

pub struct TablesPane {
    pattern: Vec<char>,
    method: Option<Method>,
    built: Construction,
    stepper: Stepper,
    prediction: Option<Prediction>,
}

impl TablesPane {
    pub fn new(pattern: Vec<char>, method: Option<Method>, entry: usize) -> TablesPane {
        // Refining takes one step for each column.
        let built = Construction::new(&pattern, method.unwrap_or(Method::NextvalFromNext));
        let stepper = Stepper { last: built.steps.len().saturating_sub(1), ..Stepper::default() };
        let mut pane = TablesPane { pattern, method, built, stepper, prediction: None };
        pane.stepper.at = pane.first_step_towards(entry);
        pane
    }

    pub fn example() -> TablesPane {
        TablesPane::new(chars(PATTERNS[0].0), VIEWS[0], 0)
    }

    fn load(&mut self, pattern: Vec<char>, method: Option<Method>) {
        let player = self.stepper.player;
        *self = TablesPane::new(pattern, method, 0);
        self.stepper.player = player;
    }

    /// The first fall back on the way to an entry, or else the step that sets it.
    fn first_step_towards(&self, entry: usize) -> usize {
        let previous = self.built.steps.iter().position(|step| step.filled() == entry);
        previous.map_or(0, |previous| (previous + 1).min(self.stepper.last))
    }

    fn step(&self) -> BuildStep {
        self.built.steps[self.stepper.at]
    }

    fn predict(&mut self, base: Base) -> Reply {
        let entry = self.step().filled();
        let Some(prediction) = &mut self.prediction else { return Reply::Done };
        let Some(&right) = self.built.entries.get(entry) else {
            return Reply::Notice(say::predicting_over(
                self.prediction.take().unwrap_or_default().tally(),
            ));
        };
        let right = Answer::Integer(base.pointer(right));
        match right.read(&prediction.input.text()) {
            _ if !prediction.is_asking() => prediction.ask_again(),
            None => prediction.complaint = Some(answers::form_integer()),
            Some(guess) => {
                prediction.settle(guess == right, &right);
                self.stepper.at = self.built.steps.partition_point(|step| step.filled() <= entry);
            }
        }
        Reply::Done
    }

    fn figure(&self, method: Method, room: usize, base: Base) -> (Figure, usize) {
        let (pattern, step) = (&self.pattern[..], self.step());
        let is_asking = self.prediction.as_ref().is_some_and(Prediction::is_asking);
        let focus = step.filled() - usize::from(!is_asking);
        let columns = focus.saturating_sub(room / 3)..pattern.len().min(focus + room / 3);
        let copy = |label: Prose, start: usize| pattern_row(label, pattern, start, &columns);
        let mut top = copy("T".into(), 0).marked(columns.clone(), Mark::Plain);
        let entries = |table: Table, known: usize| {
            let values = table.values(pattern, base);
            let cell =
                |j: usize| if j < known { Cell::text(values[j], Mark::Plain) } else { Cell::gap() };
            Row::new(table.name(), columns.start, columns.clone().map(cell))
        };
        let mut table = entries(built_table(method), step.filled());
        let mut slid = vec![Row::default(); 4];
        let mut compare = |j: usize, k: usize, mark: Mark| {
            top = std::mem::take(&mut top).marked(j - k..j, Mark::Border).marked_at(j, mark);
            slid[0] =
                copy(say::slid_copy(), j - k).marked(j - k..j, Mark::Border).marked_at(j, mark);
            slid[1] = Row::note(
                j,
                format!(
                    "{}={}",
                    if method == Method::NextvalFromNext { "next[j]" } else { "k" },
                    base.position(k)
                ),
            );
        };
        let (mut j_at, mut set, mut read) = (focus, Some(focus), None);
        match step {
            _ if is_asking => {}
            BuildStep::Start => {}
            BuildStep::Refine(Stored { j, k, inherited }) => {
                compare(j, k, if inherited { Mark::Matched } else { Mark::Mismatch });
                read = inherited.then_some(k);
            }
            BuildStep::Advance { j, k, stored } => {
                match k {
                    Some(k) => compare(j, k, Mark::Matched),
                    None => {
                        (slid[0], slid[1]) = (
                            copy(say::slid_copy(), j + 1),
                            Row::note(j, format!("k={}", base.pointer(None))),
                        )
                    }
                }
                (j_at, read) = (j, stored.inherited.then_some(stored.k));
            }
            BuildStep::FallBack { j, k, to } => {
                compare(j, k, Mark::Mismatch);
                let start = to.map_or(j + 1, |to| j - to);
                slid[2] = copy(steps::then(), start).marked(start..j, Mark::Border);
                (set, read) = (None, Some(k));
            }
        }
        for (column, mark) in [(read, Mark::Border), (set, Mark::Focus)] {
            table = column.into_iter().fold(table, |row, column| row.marked_at(column, mark));
        }
        let mut rows = vec![
            Row::note(j_at, format!("j={}", base.position(j_at))),
            Row::positions("", columns.clone(), base),
            top,
        ];
        rows[0].label = say::slid_copy().map(|label| " ".repeat(width(label).max(7)));
        // The last is a gap, whose place the row of next takes where there is one.
        rows.extend(slid.into_iter().take(if method == Method::NextvalFromNext { 3 } else { 4 }));
        rows.extend(
            (method == Method::NextvalFromNext).then(|| entries(Table::Next, pattern.len())),
        );
        rows.push(table);
        (rows.into(), focus)
    }

    fn draw_construction(&self, method: Method, canvas: &mut Canvas, area: Rect) {
        let ([upper, lower], base, step) = (split_bottom(area, 8), canvas.base, self.step());
        let place =
            self.prediction.as_ref().map_or_else(|| self.stepper.status(), Prediction::tally);
        let inner = canvas.frame(upper, &method_name(method), &place);
        canvas.footnote(upper, &say::tables_legend(), Mark::Faint);
        let table = built_table(method);
        let words = match &self.prediction {
            Some(prediction) => {
                let question = say::predict_entry(table.name(), base.position(step.filled()));
                prediction.lines(
                    canvas,
                    inner.width,
                    question,
                    derivation(&self.pattern, table, step.filled() - 1, base),
                )
            }
            None => {
                let told = sentence(&self.pattern, method, &self.built, step, base);
                canvas.wrap(
                    &told.then_some((self.stepper.at == 0).then(say::press_to_step)),
                    inner.width,
                    Mark::Plain,
                )
            }
        };
        let [picture, below] = split_bottom(inner, words.len());
        let (figure, focus) = self.figure(method, usize::from(inner.width), base);
        canvas.lines(picture, &figure.windowed(focus, usize::from(inner.width), canvas.voice));
        canvas.lines(below, &words);
        if let Some(prediction) = &self.prediction {
            prediction.draw_field(canvas, below, &answers::form_integer());
        }
        let (code, line) = listing(method, step, base);
        canvas.listing(lower, &code, Some(line).filter(|_| self.prediction.is_none()));
    }

    fn draw_conventions(&self, canvas: &mut Canvas, area: Rect) {
        let ([upper, lower], base, j) = (split_bottom(area, 8), canvas.base, self.stepper.at);
        let inner =
            canvas.frame(upper, &say::conventions(), &format!("j={}", base.position(j)).into());
        let mut figure = conventions(&self.pattern, base);
        figure.rows.iter_mut().skip(1).for_each(|row| row.cells[j].mark = Mark::Focus);
        let [picture, below] = split_top(inner, figure.rows.len() + 1);
        canvas.lines(picture, &figure.windowed(j, usize::from(inner.width), canvas.voice));
        canvas.text(below, &derivation(&self.pattern, Table::Prefix, j, base), Mark::Plain);
        let inner = canvas.frame(lower, &say::meanings(), &Prose::default());
        let meanings = [
            words::meaning_prefix(),
            words::meaning_failure(),
            words::meaning_next(),
            words::meaning_nextval(),
            words::which_table(),
        ];
        canvas.text(inner, &Prose::lines(meanings), Mark::Plain);
    }
}

impl Pane for TablesPane {
    fn contexts(&self) -> &'static [Context] {
        if self.prediction.is_some() {
            &[Context::Predicting]
        } else {
            &[Context::Stepping, Context::Tables]
        }
    }

    fn offers(&self, action: Action) -> bool {
        action != Action::Predict || (self.method.is_some() && self.pattern.len() > 1)
    }

    fn about(&self) -> Prose {
        say::about_tables()
    }

    fn update(&mut self, action: Action, env: &mut Env) -> Reply {
        if let Some(reply) = self.stepper.update(action, env.now) {
            return reply;
        }
        match action {
            Action::Confirm => return self.predict(env.base),
            Action::Predict if self.prediction.take().is_none() => {
                self.stepper.at %= self.stepper.last.max(1);
                self.prediction = Some(Prediction::default());
            }
            Action::Switch => {
                let next = VIEWS
                    .iter()
                    .position(|view| *view == self.method)
                    .map_or(0, |at| (at + 1) % VIEWS.len());
                self.load(self.pattern.clone(), VIEWS[next]);
            }
            Action::Edit => {
                return Form::new(action, say::own_pattern())
                    .with_text(say::pattern(), String::from_iter(&self.pattern))
                    .into();
            }
            Action::Examples => {
                return Menu::new(
                    action,
                    say::worked_examples(),
                    PATTERNS.map(|(pattern, shows)| (pattern.into(), shows())),
                )
                .into();
            }
            _ => {}
        }
        Reply::Done
    }

    fn chosen(&mut self, _: Action, index: usize, _: &mut Env) -> Reply {
        self.load(chars(PATTERNS[index].0), self.method);
        Reply::Done
    }

    fn filled(&mut self, _: Action, form: &Form, env: &mut Env) -> Result<Reply, Prose> {
        check_pattern(&form.chars(0)).map_err(|error| refusal(error, env.base))?;
        self.load(form.chars(0), self.method);
        Ok(Reply::Done)
    }

    fn input(&mut self) -> Option<&mut Input> {
        self.prediction.as_mut()?.field()
    }

    fn next_wake(&self, now: Timestamp) -> Option<Duration> {
        self.stepper.player.next_wake(now)
    }

    fn tick(&mut self, env: &mut Env) {
        self.stepper.tick(env.now);
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        match self.method {
            Some(method) => self.draw_construction(method, canvas, area),
            None => self.draw_conventions(canvas, area),
        }
    }
}
