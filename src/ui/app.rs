//! The panes together: which is in view, and where each event goes.

use super::canvas::{Canvas, split_bottom, split_top};
use super::chrome;
use super::dialog::{Dialog, Menu, Outcome};
use super::input::Input;
use super::keymap::{Action, Binding, Context, KEY_MAP, Typing, key_name, plain_key};
use super::pane::{Env, Pane, Reply};
use super::panes::quiz::{Invitation, QuizPane};
use super::panes::{self, APPS, FIRST_APP, MATCH, QUIZ, TABS, matching::MatchPane};
use crate::explain::Voice;
use crate::explain::figure::Mark;
use crate::messages::{Prose, panes as say};
use crate::progress::Settings;
use crate::strings::Base;
use crate::strings::matching::Search;
use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};
use jiff::Timestamp;
use ratatui::Frame;
use ratatui::layout::{Position, Rect};
use std::time::Duration;

const LEAST_SIZE: (u16, u16) = (64, 20);

pub enum Opening {
    Lessons,
    Match(Search),
    Quiz(Box<Invitation>),
}

struct Layer {
    pane: Box<dyn Pane>,
    base: Option<Base>,
}

pub struct App {
    env: Env,
    /// For each tab and each application: its pane, once it has been seen, and any detours over it.
    stacks: Vec<Vec<Layer>>,
    current: usize,
    /// The application that the Apps tab shows.
    application: usize,
    dialog: Option<Dialog>,
    /// What each line of the open help does.
    help_actions: Vec<Action>,
    notice: Option<Prose>,
    targets: Vec<(Rect, Action)>,
    has_quit: bool,
}

impl App {
    pub fn new(opening: Opening, mut env: Env) -> App {
        let (mut invitation, mut stacks) = (None, Vec::new());
        let (current, pane): (usize, Box<dyn Pane>) = match opening {
            Opening::Lessons => (0, panes::fresh(0, &mut env)),
            Opening::Match(search) => (MATCH, Box::new(MatchPane::new(search, 0))),
            Opening::Quiz(invited) => {
                let mut pane = QuizPane::default();
                invitation = Some(pane.invite(*invited, &mut env));
                (QUIZ, Box::new(pane))
            }
        };
        stacks.resize_with(FIRST_APP + APPS.len(), Vec::new);
        stacks[current].push(Layer { pane, base: None });
        let (dialog, help_actions, notice, targets) = Default::default();
        let mut app = App {
            env,
            stacks,
            current,
            application: FIRST_APP,
            dialog,
            help_actions,
            notice,
            targets,
            has_quit: false,
        };
        app.obey(invitation.unwrap_or_default());
        app.with_pane(|pane, env| pane.shown(env));
        app
    }

    pub fn voice(&self) -> Voice {
        self.env.voice
    }

    pub fn has_quit(&self) -> bool {
        self.has_quit
    }

    pub fn next_wake(&self) -> Option<Duration> {
        self.pane().next_wake(self.env.now)
    }

    pub fn tick(&mut self, now: Timestamp) {
        self.env.now = now;
        let was_locking = self.pane().is_locking();
        self.with_pane(|pane, env| pane.tick(env));
        if was_locking && !self.pane().is_locking() {
            self.dialog = None;
        }
    }

    /// Lets every pane save, and gathers what they have to say.
    pub fn close(&mut self, now: Timestamp) -> Prose {
        self.tick(now);
        let layers = self.stacks.iter_mut().flatten();
        let farewells: Vec<Prose> =
            layers.filter_map(|layer| layer.pane.close(&mut self.env)).collect();
        Prose::lines(farewells.into_iter().chain(self.env.journal.trouble()))
    }

    pub fn handle(&mut self, event: Event) {
        match event {
            // Windows reports releases too.
            Event::Key(key) if key.kind != KeyEventKind::Release => self.press(key),
            Event::Mouse(mouse) => self.point(mouse),
            Event::Paste(text) => self.type_with(|input| {
                input.paste(&text);
                true
            }),
            _ => {}
        }
    }

    fn tab(&self) -> usize {
        if self.current >= FIRST_APP { panes::APPS_TAB } else { self.current }
    }

    fn top(&self) -> &Layer {
        &self.stacks[self.current][self.stacks[self.current].len() - 1]
    }

    fn pane(&self) -> &dyn Pane {
        &*self.top().pane
    }

    fn base(&self) -> Base {
        self.pane().own_base().or(self.top().base).unwrap_or(self.env.base)
    }

    /// Runs the top pane, in its detour's base if it has one.
    fn with_pane<T>(&mut self, run: impl FnOnce(&mut dyn Pane, &mut Env) -> T) -> T {
        let (chosen, top) = (self.env.base, self.stacks[self.current].len() - 1);
        let layer = &mut self.stacks[self.current][top];
        self.env.base = layer.base.unwrap_or(chosen);
        let result = run(&mut *layer.pane, &mut self.env);
        self.env.base = chosen;
        result
    }

    fn input(&mut self) -> Option<&mut Input> {
        match &mut self.dialog {
            Some(dialog) => dialog.input(),
            None => self.stacks[self.current].last_mut()?.pane.input(),
        }
    }

    /// The bindings in force, each with those of its keys that nothing earlier has taken.
    fn bindings(&mut self) -> Vec<(&'static Binding, Vec<KeyCode>)> {
        let typing = self.input().map_or(Typing::No, |input| {
            if input.is_empty() { Typing::Empty } else { Typing::Under }
        });
        let is_detour = self.stacks[self.current].len() > 1;
        let contexts: Vec<Context> = match &self.dialog {
            Some(dialog) => vec![dialog.context(), Context::Everywhere],
            None => {
                let around = if is_detour {
                    Some(Context::Detour)
                } else {
                    (self.current >= FIRST_APP).then_some(Context::Apps)
                };
                // A pane that has its own use for Esc keeps it.
                let keeps_escape = self.pane().contexts().iter().any(|context| {
                    KEY_MAP.iter().any(|binding| {
                        binding.context == *context
                            && binding.keys.contains(&KeyCode::Esc)
                            && self.pane().offers(binding.action)
                    })
                });
                let mut contexts = self.pane().contexts().to_vec();
                around.into_iter().for_each(|around| {
                    contexts
                        .insert(if keeps_escape || !is_detour { contexts.len() } else { 0 }, around)
                });
                contexts.into_iter().chain([Context::Everywhere]).collect()
            }
        };
        let applies = |binding: &&Binding| match (binding.context, &self.dialog) {
            (Context::Everywhere, Some(_)) => {
                matches!(binding.action, Action::Language | Action::Quit)
            }
            (Context::Everywhere | Context::Detour | Context::Apps, _) | (_, Some(_)) => true,
            (_, None) => self.pane().offers(binding.action),
        };
        let mut taken = Vec::new();
        let in_order = contexts
            .iter()
            .flat_map(|context| KEY_MAP.iter().filter(move |binding| binding.context == *context));
        let with_keys = in_order.filter(applies).map(|binding| {
            let keys: Vec<KeyCode> =
                binding.live_keys(typing).filter(|key| !taken.contains(key)).collect();
            taken.extend(&keys);
            (binding, keys)
        });
        with_keys.collect()
    }

    fn press(&mut self, key: KeyEvent) {
        let control = key.modifiers.contains(KeyModifiers::CONTROL)
            && !key.modifiers.contains(KeyModifiers::ALT);
        let code = match (plain_key(key.code), control) {
            (KeyCode::Char('c'), true) => return self.act(Action::Quit),
            // A terminal without bracketed paste sends a line feed as Ctrl-J.
            (KeyCode::Char('j' | 'm'), true) => KeyCode::Enter,
            (KeyCode::Char(_), true) => KeyCode::Null,
            (code, _) => code,
        };
        self.notice = None;
        match self.bindings().into_iter().find(|(_, keys)| keys.contains(&code)) {
            Some((binding, _)) => self.act(binding.action),
            None => self.type_with(|input| input.press(key)),
        }
    }

    fn type_with(&mut self, edit: impl FnOnce(&mut Input) -> bool) {
        if self.input().is_some_and(edit) && self.dialog.is_none() {
            self.with_pane(|pane, env| pane.edited(env));
        }
    }

    fn point(&mut self, mouse: MouseEvent) {
        let under = self
            .targets
            .iter()
            .rev()
            .find(|(area, _)| area.contains(Position::new(mouse.column, mouse.row)));
        let action = match mouse.kind {
            MouseEventKind::Down(MouseButton::Left) => under.map(|&(_, action)| action),
            MouseEventKind::ScrollUp => Some(Action::Above),
            MouseEventKind::ScrollDown => Some(Action::Below),
            _ => None,
        };
        // The wheel must not change an answer, nor a second click act on a screen that has gone.
        let answers = self.dialog.is_none()
            && matches!(
                self.pane().contexts()[0],
                Context::Choosing | Context::Sliding | Context::Storage
            );
        if let Some(action) =
            action.filter(|_| !answers || matches!(mouse.kind, MouseEventKind::Down(_)))
        {
            (self.notice, self.targets) = (None, Vec::new());
            self.act(action);
        }
    }

    fn act(&mut self, action: Action) {
        let tab = self.tab();
        match action {
            Action::Quit => self.has_quit = true,
            Action::Language => {
                self.env.voice.lang = self.env.voice.lang.other();
                self.env.journal.remember(Settings { lang: Some(self.env.voice.lang), base: None });
            }
            _ if self.dialog.is_some() => self.act_in_dialog(action),
            Action::Base => self.switch_base(),
            Action::Help => self.open_help(),
            Action::NextPane => self.go_to((tab + 1) % TABS.len()),
            Action::PreviousPane => self.go_to((tab + TABS.len() - 1) % TABS.len()),
            Action::NextApp => {
                self.go_to(FIRST_APP + (self.application + 1 - FIRST_APP) % APPS.len())
            }
            Action::Tab(index) => self.go_to(index),
            Action::Cancel
                if self
                    .bindings()
                    .iter()
                    .any(|(b, keys)| b.context == Context::Detour && !keys.is_empty()) =>
            {
                self.obey(Reply::Return)
            }
            _ => {
                let reply = self.with_pane(|pane, env| pane.update(action, env));
                self.obey(reply);
            }
        }
    }

    fn act_in_dialog(&mut self, action: Action) {
        let Some(mut dialog) = self.dialog.take() else { return };
        let reply = match (dialog.update(action), &mut dialog) {
            (Outcome::Closed, _) => Reply::Done,
            (Outcome::Chosen(Action::Help, index), _) => return self.act(self.help_actions[index]),
            (Outcome::Chosen(purpose, index), _) => {
                self.with_pane(|pane, env| pane.chosen(purpose, index, env))
            }
            (Outcome::Sent, Dialog::Form(form)) => {
                match self.with_pane(|pane, env| pane.filled(form.purpose, form, env)) {
                    Ok(reply) => reply,
                    Err(error) => {
                        form.error = Some(error);
                        Reply::Open(dialog)
                    }
                }
            }
            _ => Reply::Open(dialog),
        };
        self.obey(reply);
    }

    fn obey(&mut self, reply: Reply) {
        match reply {
            Reply::Done => {}
            Reply::Open(dialog) => self.dialog = Some(dialog),
            Reply::Notice(notice) => self.notice = Some(notice),
            Reply::Detour(pane, base) => {
                self.change_view(|app| app.stacks[app.current].push(Layer { pane, base }))
            }
            Reply::Return if self.stacks[self.current].len() > 1 => {
                let farewell = self.with_pane(|pane, env| pane.rescue(env));
                self.change_view(|app| drop(app.stacks[app.current].pop()));
                self.notice = farewell;
            }
            Reply::Return => {}
        }
    }

    fn change_view(&mut self, change: impl FnOnce(&mut App)) {
        self.with_pane(|pane, env| pane.hidden(env));
        change(self);
        self.with_pane(|pane, env| pane.shown(env));
    }

    fn go_to(&mut self, index: usize) {
        if self.pane().is_locking() {
            self.notice = Some(say::locked());
            return;
        }
        self.change_view(|app| {
            app.current = if index == panes::APPS_TAB { app.application } else { index };
            if app.current >= FIRST_APP {
                app.application = app.current;
            }
            if app.stacks[app.current].is_empty() {
                app.stacks[app.current]
                    .push(Layer { pane: panes::fresh(app.current, &mut app.env), base: None });
            }
        });
    }

    fn switch_base(&mut self) {
        self.env.base = self.env.base.other();
        self.env.journal.remember(Settings { lang: None, base: Some(self.env.base) });
        self.with_pane(|pane, env| pane.shown(env));
        if self.base() != self.env.base {
            self.notice = Some(say::own_base_wins(self.base().first(), self.env.base.first()));
        }
    }

    /// The help is a menu, so that every action can also be reached with the arrows and Enter.
    fn open_help(&mut self) {
        let mut bindings = self.bindings();
        let shadowed = |binding: &Binding| {
            matches!(
                binding.action,
                Action::Above | Action::Below | Action::Cancel | Action::NextPane
            )
        };
        bindings.retain(|(binding, keys)| {
            binding.action != Action::Help && !(keys.is_empty() && shadowed(binding))
        });
        self.help_actions = bindings.iter().map(|(binding, _)| binding.action).collect();
        let entry = |(binding, keys): (&Binding, Vec<KeyCode>)| {
            (Prose::join(keys.into_iter().map(key_name), " ", " "), (binding.help)())
        };
        let menu = Menu::new(Action::Help, say::help(), bindings.into_iter().map(entry));
        self.dialog = Some(Dialog::Menu(menu.with_intro(self.pane().about())));
    }

    pub fn draw(&mut self, frame: &mut Frame) {
        let (area, bindings, base) = (frame.area(), self.bindings(), self.base());
        let Env { voice, now, colour, .. } = self.env;
        let mut canvas = Canvas {
            buffer: frame.buffer_mut(),
            voice,
            base,
            now,
            colour,
            targets: Vec::new(),
            cursor: None,
        };
        if area.width < LEAST_SIZE.0 || area.height < LEAST_SIZE.1 {
            canvas.text(
                area,
                &say::too_small(usize::from(LEAST_SIZE.0), usize::from(LEAST_SIZE.1)),
                Mark::Plain,
            );
        } else {
            self.draw_all(&mut canvas, area, &bindings);
        }
        let cursor = canvas.cursor;
        self.targets = canvas.targets;
        cursor.into_iter().for_each(|cursor| frame.set_cursor_position(cursor));
    }

    fn draw_all(&self, canvas: &mut Canvas, area: Rect, bindings: &[(&Binding, Vec<KeyCode>)]) {
        let [top, rest] = split_top(area, 1);
        let [mut body, bottom] = split_bottom(rest, 1);
        let taken = chrome::tabs(
            canvas,
            top,
            &TABS.map(|name| name()),
            self.tab(),
            0,
            self.pane().is_locking(),
        );
        chrome::switches(canvas, top, taken);
        if self.current >= FIRST_APP {
            let [row, rest] = split_top(body, 1);
            chrome::tabs(
                canvas,
                row,
                &APPS.map(|name| name()),
                self.current - FIRST_APP,
                FIRST_APP,
                false,
            );
            body = rest;
        }
        if let Some(trouble) = self.env.journal.trouble() {
            let [rest, row] = split_bottom(body, 1);
            canvas.line(row, 0, &[canvas.column(&trouble, usize::from(row.width), Mark::Wrong)]);
            body = rest;
        }
        self.pane().draw(canvas, body);
        self.dialog.iter().for_each(|dialog| dialog.draw(canvas, body));
        match &self.notice {
            Some(notice) => {
                let lines = canvas.wrap(notice, area.width, Mark::Focus);
                let [_, rows] = split_bottom(area, lines.len());
                canvas.blank(rows);
                canvas.lines(rows, &lines);
            }
            None => chrome::footer(canvas, bottom, bindings),
        }
    }
}
