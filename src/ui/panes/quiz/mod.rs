//! The Quiz pane: the list of sets, what comes before the clock starts, and a sitting.

mod paper;
mod paper_view;

use crate::classroom::{Student, StudentId};
use crate::explain::figure::Mark;
use crate::messages::{Prose, classroom, panes as say, progress, sitting};
use crate::quiz::{ExerciseSet, builtin};
use crate::sitting::{Plan, Practice, Sitting, Terms};
use crate::strings::Base;
use crate::text::decimal;
use crate::ui::canvas::{Canvas, split_top};
use crate::ui::dialog::Form;
use crate::ui::input::Input;
use crate::ui::keymap::{Action, Context};
use crate::ui::pane::{Env, Pane, Reply};
use crate::ui::player::moved;
use jiff::Timestamp;
use paper::Paper;
use ratatui::layout::Rect;
use std::path::PathBuf;
use std::time::Duration;

/// A quiz that the command line asks for. What it leaves out is asked in the app.
#[derive(Default)]
pub struct Invitation {
    pub plan: Option<Plan>,
    pub terms: Terms,
}

#[derive(Default)]
enum Stage {
    #[default]
    List,
    /// Waiting for the student's id.
    Identifying(Plan),
    Briefing(Plan),
    Taking(Box<Paper>),
}

#[derive(Default)]
pub struct QuizPane {
    stage: Stage,
    terms: Terms,
    /// The built-in sets, and whether each has an unfinished attempt. Practice and a file follow.
    sets: Vec<(ExerciseSet, bool)>,
    selected: usize,
    /// Whether leaving the sitting ends a detour, and does not go to the list.
    is_detour: bool,
    farewells: Vec<Prose>,
}

impl QuizPane {
    pub fn detour(sitting: Sitting) -> Reply {
        let stage = Stage::Taking(Box::new(Paper::new(sitting)));
        Reply::Detour(Box::new(QuizPane { stage, is_detour: true, ..QuizPane::default() }), None)
    }

    pub fn invite(&mut self, Invitation { plan, terms }: Invitation, env: &mut Env) -> Reply {
        self.terms = terms;
        plan.map(|plan| self.prepare(plan, env)).unwrap_or_default()
    }

    /// Goes as far towards the first question as it can without the learner.
    fn prepare(&mut self, plan: Plan, env: &mut Env) -> Reply {
        if self.terms.needs_student(&plan) {
            self.stage = Stage::Identifying(plan);
            let form = Form::new(Action::Confirm, say::who_are_you())
                .with_intro(say::why_id())
                .with_text(classroom::student(), "");
            return form
                .with_optional(classroom::name(), self.terms.name.as_ref(), say::optional())
                .into();
        }
        let other_base = plan.set.items.iter().all(|item| item.base != env.base);
        self.stage = match plan.minutes.is_some() && !plan.is_under_way(&mut env.journal) {
            true => Stage::Briefing(plan),
            false => {
                Stage::Taking(Box::new(Paper::new(Sitting::start(plan, &mut env.journal, env.now))))
            }
        };
        if other_base {
            Reply::Notice(say::set_has_own_base(env.base.other().first()))
        } else {
            Reply::Done
        }
    }

    fn open(&mut self, plan: Plan, env: &mut Env) -> Result<Reply, Prose> {
        let plan = self.terms.apply(plan)?;
        Ok(self.prepare(plan, env))
    }

    fn start_selected(&mut self, minutes: Option<f64>, env: &mut Env) -> Result<Reply, Prose> {
        let plan = match self.sets.get(self.selected) {
            Some((set, _)) => {
                let plan = Plan::new(set.clone()).with_minutes(minutes.or(set.minutes));
                let unfinished =
                    plan.clone().resuming(&mut env.journal).filter(|_| minutes.is_none());
                Some(unfinished.unwrap_or(plan))
            }
            None if self.selected == self.sets.len() => {
                Practice { minutes, ..Practice::USUAL }.plan(env.base, &mut env.journal, env.now)
            }
            None => None,
        };
        match plan {
            Some(plan) => self.open(plan, env),
            None => Ok(file_form()),
        }
    }

    fn leave(&mut self, env: &mut Env) -> Reply {
        self.hidden(env);
        if self.is_detour {
            return Reply::Return;
        }
        if let Stage::Taking(paper) = std::mem::take(&mut self.stage) {
            self.farewells.extend(paper.sitting.delivery.map(|delivery| delivery.message));
        }
        self.shown(env);
        Reply::Done
    }

    fn paper(&self) -> Option<&Paper> {
        if let Stage::Taking(paper) = &self.stage { Some(paper) } else { None }
    }

    fn paper_mut(&mut self) -> Option<&mut Paper> {
        if let Stage::Taking(paper) = &mut self.stage { Some(paper) } else { None }
    }

    fn draw_list(&self, canvas: &mut Canvas, area: Rect) {
        let inner = canvas.frame(area, &say::quiz(), &Prose::default());
        let [top, list] = split_top(inner, 3);
        canvas.text(top, &say::about_sets(), Mark::Plain);
        canvas.list(list, self.sets.len() + 2, self.selected, |canvas, index| {
            let (title, id, note) = match self.sets.get(index) {
                Some((set, is_under_way)) => {
                    let time = set.minutes.map(|minutes| classroom::minutes(decimal(minutes)));
                    let facts = [sitting::questions(set.items.len())]
                        .into_iter()
                        .chain(time)
                        .chain(is_under_way.then(say::unfinished));
                    (set.title.clone(), set.id.as_str(), Prose::join(facts, ", ", "，"))
                }
                None if index == self.sets.len() => {
                    (progress::practice(), "", say::fresh_questions())
                }
                None => (say::from_a_file(), "", say::a_set_file()),
            };
            vec![
                canvas.column(&title, 27, Mark::Strong),
                canvas.column(&id.into(), 14, Mark::Faint),
                canvas.piece(&note, Mark::Plain),
            ]
        });
    }
}

fn file_form() -> Reply {
    Form::new(Action::Edit, say::from_a_file())
        .with_optional(say::file(), None::<&str>, "week5.json".into())
        .into()
}

impl Pane for QuizPane {
    fn contexts(&self) -> &'static [Context] {
        match &self.stage {
            Stage::List => &[Context::Sets],
            Stage::Identifying(_) | Stage::Briefing(_) => &[Context::Briefing],
            Stage::Taking(paper) => paper.contexts(),
        }
    }

    fn offers(&self, action: Action) -> bool {
        self.paper().is_none_or(|paper| paper.offers(action, self.is_detour))
    }

    fn about(&self) -> Prose {
        if self.paper().is_some() { say::about_quiz() } else { say::about_sets() }
    }

    fn update(&mut self, action: Action, env: &mut Env) -> Reply {
        if let Stage::Taking(paper) = &mut self.stage {
            return match paper.update(action, env) {
                Reply::Return => self.leave(env),
                reply => reply,
            };
        }
        self.selected = moved(self.selected, action, self.sets.len() + 2);
        match (std::mem::take(&mut self.stage), action) {
            (Stage::List, Action::Confirm | Action::Pick(_)) => {
                return self.start_selected(None, env).unwrap_or_else(Reply::Notice);
            }
            (Stage::List, Action::Edit) => return file_form(),
            (Stage::List, Action::Options) => {
                return Form::new(action, say::time_limit()).with_text(say::minutes(), 10).into();
            }
            (_, Action::Cancel) => return self.leave(env),
            (Stage::Identifying(plan), Action::Confirm) => return self.prepare(plan, env),
            (Stage::Briefing(plan), Action::Confirm) => {
                self.stage = Stage::Taking(Box::new(Paper::new(Sitting::start(
                    plan,
                    &mut env.journal,
                    env.now,
                ))));
            }
            (stage, _) => self.stage = stage,
        }
        Reply::Done
    }

    fn filled(&mut self, purpose: Action, form: &Form, env: &mut Env) -> Result<Reply, Prose> {
        match (&self.stage, purpose) {
            (Stage::Identifying(plan), _) => {
                let id = StudentId::new(&form.text(0)).ok_or_else(say::id_is_needed)?;
                let plan = plan.clone().for_student(
                    Student { id, name: form.text(1).trim().to_owned() },
                    self.terms.out.as_deref(),
                )?;
                Ok(self.prepare(plan, env))
            }
            (_, Action::Options) => {
                self.start_selected(form.number(0, 1..=600)?.map(|minutes| minutes as f64), env)
            }
            _ => {
                let path: PathBuf = form.path(0).ok_or_else(say::path_is_needed)?;
                let (set, _) = builtin::load(&path, env.charset)?;
                self.open(Plan::new(set), env)
            }
        }
    }

    fn input(&mut self) -> Option<&mut Input> {
        self.paper_mut()?.input()
    }

    fn edited(&mut self, env: &mut Env) {
        if let Some(paper) = self.paper_mut() {
            paper.edited(env.now);
        }
    }

    fn shown(&mut self, env: &mut Env) {
        if matches!(self.stage, Stage::List) {
            let with_state = |set: ExerciseSet| {
                (set.clone(), Plan::new(set).resuming(&mut env.journal).is_some())
            };
            self.sets = builtin::sets().into_iter().map(with_state).collect();
        }
    }

    fn hidden(&mut self, env: &mut Env) {
        if let Some(paper) = self.paper_mut() {
            paper.sitting.save(&mut env.journal);
        }
    }

    fn close(&mut self, env: &mut Env) -> Option<Prose> {
        self.hidden(env);
        let last = self.paper().filter(|_| !self.is_detour).map(|paper| paper.sitting.farewell());
        Some(Prose::lines(self.farewells.drain(..).chain(last)))
    }

    fn next_wake(&self, now: Timestamp) -> Option<Duration> {
        self.paper()?.next_wake(now)
    }

    fn tick(&mut self, env: &mut Env) {
        if let Some(paper) = self.paper_mut() {
            paper.tick(env);
        }
    }

    fn is_locking(&self) -> bool {
        self.paper().is_some_and(Paper::is_timed)
    }

    fn own_base(&self) -> Option<Base> {
        self.paper().map(|paper| paper.sitting.question().base())
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        match &self.stage {
            Stage::List => self.draw_list(canvas, area),
            Stage::Identifying(plan) | Stage::Briefing(plan) => {
                let inner = canvas.frame(area, &plan.set.title, &Prose::default());
                let mut lines = canvas.wrap(
                    &Prose::lines([
                        plan.terms(),
                        plan.minutes.map(|_| say::will_lock()).unwrap_or_default(),
                    ]),
                    inner.width,
                    Mark::Plain,
                );
                lines
                    .extend([Vec::new(), vec![canvas.piece(&say::press_to_start(), Mark::Strong)]]);
                canvas.lines(inner, &lines);
            }
            Stage::Taking(paper) => paper_view::draw(paper, canvas, area),
        }
    }
}
