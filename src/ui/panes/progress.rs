//! The Progress pane: mastery by skill, the trend, recurring mistakes and what is due.

use super::notebook::NotebookPane;
use super::past::PastPane;
use super::quiz::QuizPane;
use crate::explain::figure::{Mark, bar};
use crate::messages::{Prose, panes as say, progress as words, record};
use crate::progress::mastery::Overview;
use crate::progress::transfer::{self, Replace};
use crate::progress::{Database, GLANCE, Pending};
use crate::quiz::skills::SKILLS;
use crate::sitting::Practice;
use crate::ui::canvas::{Canvas, split_left, split_top};
use crate::ui::dialog::{Form, Menu};
use crate::ui::keymap::{Action, Context};
use crate::ui::pane::{Env, Pane, Reply};
use crate::ui::player::moved;
use jiff::Timestamp;
use ratatui::layout::Rect;
use std::time::Duration;

const SKILLS_WIDTH: usize = 51;
/// In a wider window, the bars of mastery grow by up to so much.
const MOST_BAR_GROWTH: usize = 30;
const ONE_SKILL_COUNT: usize = 5;
const TASKS: [Action; 4] = [Action::Export, Action::Import, Action::Reset, Action::ResetSkill];

#[derive(Default)]
pub struct ProgressPane {
    overview: Overview,
    /// The overview, while the disk keeps it waiting.
    reading: Option<Pending<Overview>>,
    /// An export, import or reset that is still going on, with what it will have to say.
    task: Option<Pending<Result<Prose, Prose>>>,
    selected: usize,
}

impl ProgressPane {
    /// A busy database fails the task, which must not run later when the learner has moved on.
    fn start_task(
        &mut self,
        env: &mut Env,
        task: impl Fn(&mut Database) -> Result<Prose, Prose> + Send + Sync + 'static,
    ) {
        self.task = Some(
            env.journal.ask(move |store| Ok(store.database().map_err(Prose::from).and_then(&task))),
        );
    }

    fn task_outcome(&mut self, env: &mut Env) -> Option<Result<Prose, Prose>> {
        let outcome = env.journal.poll(self.task.as_mut()?)?;
        self.task = None;
        self.shown(env);
        Some(outcome.unwrap_or_else(|error| Err(error.into())))
    }

    fn is_waiting(&self) -> bool {
        self.reading.is_some() || self.task.is_some()
    }

    fn draw_skills(&self, canvas: &mut Canvas, area: Rect) {
        let total = self.overview.total;
        let inner =
            canvas.frame(area, &say::progress(), &words::totals(total.answered, total.correct));
        let [top, list] = split_top(inner, 1);
        let growth = usize::from(area.width).saturating_sub(SKILLS_WIDTH);
        let heads = [
            (Prose::default(), 2),
            (words::skill(), 20),
            (words::mastery(), 11 + growth),
            (words::right(), 6),
            (words::review(), 9),
        ];
        canvas.line(top, 0, &heads.map(|(head, room)| canvas.column(&head, room, Mark::Faint)));
        canvas.list(list, SKILLS.len(), self.selected, |canvas, index| {
            let (skill, standing) = (&SKILLS[index], self.overview.skills.get(SKILLS[index].id));
            let mastery = standing.map_or(0.0, |standing| standing.mastery);
            let [(filled, mark), rest] = bar(mastery, 5 + growth, canvas.voice);
            let filled =
                if index == self.selected { "=".repeat(filled.chars().count()) } else { filled };
            let numbers = standing.map(|of| {
                format!("{:>4.0}% {}/{}", mastery * 100.0, of.tally.correct, of.tally.answered)
            });
            let due_mark = if standing.is_some_and(|of| of.is_due(canvas.now)) {
                Mark::Wrong
            } else {
                Mark::Faint
            };
            vec![
                canvas.column(&(skill.name)(), 20, Mark::Plain),
                (filled, mark),
                rest,
                (format!("{:<11} ", numbers.unwrap_or_default()), Mark::Plain),
                canvas.piece(&self.overview.review(skill, canvas.now), due_mark),
            ]
        });
    }

    fn draw_trend(&self, canvas: &mut Canvas, area: Rect) {
        let inner = canvas.frame(area, &words::trend(), &Prose::default());
        if self.overview.days.is_empty() {
            return canvas.text(inner, &words::nothing_yet(), Mark::Plain);
        }
        let days = self.overview.days.iter().rev().take(usize::from(inner.height)).rev().map(
            |(day, tally)| {
                let bar = bar(
                    tally.correct as f64 / tally.answered as f64,
                    usize::from(inner.width).saturating_sub(14),
                    canvas.voice,
                );
                let counts = (format!(" {}/{}", tally.correct, tally.answered), Mark::Plain);
                [(format!("{:02}-{:02} ", day.month(), day.day()), Mark::Faint)]
                    .into_iter()
                    .chain(bar)
                    .chain([counts])
                    .collect()
            },
        );
        canvas.lines(inner, &days.collect::<Vec<_>>());
    }
}

impl Pane for ProgressPane {
    fn contexts(&self) -> &'static [Context] {
        &[Context::Progress]
    }

    fn about(&self) -> Prose {
        say::about_progress()
    }

    fn shown(&mut self, env: &mut Env) {
        self.reading = Some(Overview::ask_for(&mut env.journal));
        self.tick(env);
    }

    fn tick(&mut self, env: &mut Env) {
        if let Some(read) = self.reading.as_mut().and_then(|reading| env.journal.poll(reading)) {
            // The journal reports a failure.
            (self.overview, self.reading) = (read.unwrap_or_default(), None);
        }
    }

    fn poll(&mut self, env: &mut Env) -> Reply {
        match self.task_outcome(env) {
            Some(Ok(message) | Err(message)) => Reply::Notice(message),
            None => Reply::Done,
        }
    }

    fn next_wake(&self, _: Timestamp) -> Option<Duration> {
        self.is_waiting().then_some(GLANCE)
    }

    fn close(&mut self, env: &mut Env) -> Option<Prose> {
        match env.journal.wait(self.task.as_mut()?, Duration::ZERO) {
            Ok(Ok(message) | Err(message)) => Some(message),
            Err(error) => Some(error.into()),
        }
    }

    fn update(&mut self, action: Action, env: &mut Env) -> Reply {
        self.selected = moved(self.selected, action, SKILLS.len());
        match action {
            Action::Confirm => QuizPane::practising(
                Practice {
                    count: ONE_SKILL_COUNT,
                    skill: Some(&SKILLS[self.selected]),
                    ..Practice::USUAL
                },
                env,
            ),
            Action::Again => QuizPane::practising(Practice::USUAL, env),
            Action::Notebook => NotebookPane::detour(),
            Action::PastAttempts => PastPane::detour(),
            Action::Options => {
                let tasks = [
                    (say::export(), say::export_means()),
                    (say::import(), say::import_means()),
                    (say::reset(), say::reset_means()),
                    (
                        record::reset_skill(),
                        record::reset_skill_means((SKILLS[self.selected].name)()),
                    ),
                ];
                Menu::new(action, say::progress(), tasks).into()
            }
            _ => Reply::Done,
        }
    }

    fn chosen(&mut self, _: Action, index: usize, _: &mut Env) -> Reply {
        let form = Form::new(
            TASKS[index],
            [say::export, say::import, say::reset, record::reset_skill][index](),
        );
        match TASKS[index] {
            Action::Reset => form
                .with_intro(say::reset_means().capitalised())
                .with_switch(say::really_reset(), false)
                .into(),
            Action::ResetSkill => form
                .with_intro(record::reset_skill_intro((SKILLS[self.selected].name)()))
                .with_switch(record::really_reset_skill(), false)
                .into(),
            _ => form.with_text(say::file(), "strtutor-progress.json").into(),
        }
    }

    fn filled(&mut self, purpose: Action, form: &Form, env: &mut Env) -> Result<Reply, Prose> {
        let path = || form.path(0).ok_or_else(say::path_is_needed);
        match purpose {
            Action::Export => {
                let path = path()?;
                self.start_task(env, move |database| {
                    transfer::export_to(Some(database), &path, Replace::IfNothingIsLost)
                });
            }
            Action::Import => {
                let path = path()?;
                self.start_task(env, move |database| {
                    transfer::import_from(&transfer::read(&path)?, database)
                });
            }
            Action::ResetSkill if form.chosen(0) == 1 => {
                let (skill, now) = (&SKILLS[self.selected], env.now);
                self.start_task(env, move |database| {
                    database.reset_skill(skill, now)?;
                    Ok(record::skill_was_reset((skill.name)()))
                })
            }
            Action::Reset if form.chosen(0) == 1 => {
                self.start_task(env, |database| Ok(words::reset_done(database.reset()?)))
            }
            _ => return Ok(Reply::Done),
        }
        self.task_outcome(env).map_or(Ok(Reply::Done), |outcome| outcome.map(Reply::Notice))
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        if self.is_waiting() {
            let inner = canvas.frame(area, &say::progress(), &Prose::default());
            return canvas.text(inner, &words::waiting(), Mark::Plain);
        }
        let growth = MOST_BAR_GROWTH.min(usize::from(area.width).saturating_sub(80) / 3);
        let [left, right] = split_left(area, SKILLS_WIDTH + growth);
        let [upper, lower] = split_top(right, usize::from(area.height) * 2 / 5 + 1);
        self.draw_skills(canvas, left);
        self.draw_trend(canvas, upper);
        let inner = canvas.frame(lower, &words::recurring(), &Prose::default());
        let open = self.overview.notebook.open_count();
        if open > 0 {
            canvas.footnote(lower, &record::in_notebook(open), Mark::Pointer);
        }
        let mistakes = self
            .overview
            .mistakes()
            .into_iter()
            .map(|(mistake, count)| mistake.name().map(|name| format!("- {name} ×{count}")));
        canvas.text(
            inner,
            &Some(Prose::lines(mistakes))
                .filter(|lines| !lines.is_empty())
                .unwrap_or_else(words::no_mistakes),
            Mark::Plain,
        );
    }
}
