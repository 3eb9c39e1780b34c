//! The line editor's pane: commands in, and the tables and the buffer out.

use super::document::Document;
use super::editor_view;
use crate::explain::apps::{changes_in_brief, command_error, edit_error, usage, verb_name};
use crate::explain::examples::{self, EDITS};
use crate::files;
use crate::messages::{Prose, apps, panes as say};
use crate::strings::apps::commands::{Command, CommandError, Edit, Verb};
use crate::strings::apps::editor::{Change, Editor};
use crate::text::quoted;
use crate::ui::canvas::Canvas;
use crate::ui::dialog::Menu;
use crate::ui::input::Input;
use crate::ui::keymap::{Action, Context};
use crate::ui::pane::{Env, Pane, Reply};
use ratatui::layout::Rect;
use std::path::PathBuf;

/// Undo keeps whole copies, so it keeps fewer of a big text.
const UNDO_BYTES: usize = 40_000_000;

pub struct EditorPane {
    pub(super) document: Document,
    pub(super) input: Input,
    /// What the last command did, or why it did nothing.
    pub(super) report: Result<Prose, Prose>,
    pub(super) changes: Vec<Change>,
    undo: Vec<Editor>,
    /// A file that the last command declined to replace. Enter replaces it, if that is the next key.
    declined: Option<PathBuf>,
}

impl EditorPane {
    pub fn new(editor: Editor, edits: &[Edit]) -> EditorPane {
        let (input, changes, undo, declined) = Default::default();
        let mut pane = EditorPane {
            document: Document::unnamed(editor),
            input,
            report: Ok(say::editor_opening()),
            changes,
            undo,
            declined,
        };
        edits.iter().for_each(|edit| pane.report = pane.edit(edit));
        pane
    }

    pub fn example() -> EditorPane {
        EditorPane::new(examples::editor(), &[])
    }

    fn edit(&mut self, edit: &Edit) -> Result<Prose, Prose> {
        let before = self.document.editor.clone();
        self.changes = self.document.editor.apply(edit).map_err(edit_error)?;
        if !self.changes.is_empty() {
            let depth = (UNDO_BYTES / (before.size() + 1)).min(100);
            self.undo.drain(..self.undo.len().saturating_sub(depth));
            self.undo.push(before);
            self.document.is_changed = true;
        }
        Ok(changes_in_brief(&self.changes))
    }

    fn run(&mut self, env: &Env) -> Result<Prose, Prose> {
        let (command, declined) =
            (Command::parse(&self.input.text()).map_err(command_error)?, self.declined.take());
        let editor = &mut self.document.editor;
        self.changes.clear();
        match command {
            Command::Edit(edit) => self.edit(&edit),
            Command::List(number) => {
                match number {
                    Some(number) => editor.go_to(number).map_err(edit_error)?,
                    None => editor.point_at(0),
                }
                Ok(say::listed(editor.lines().len(), editor.pages().len()))
            }
            Command::Find(pattern) if editor.find(&pattern).map_err(edit_error)? => {
                let (line, offset) = (editor.lines()[editor.cursor().0], editor.cursor().1);
                Ok(say::found_in_line(
                    quoted(&pattern),
                    line.number,
                    env.base.position(offset),
                    line.address + offset,
                ))
            }
            Command::Find(_) => Ok(apps::nothing_replaced()),
            Command::Undo => {
                *editor = self.undo.pop().ok_or_else(say::nothing_to_undo)?;
                self.document.is_changed = true;
                Ok(say::undone())
            }
            Command::Open(path) => {
                let (document, doubt) =
                    Document::open(files::typed_path(&path).unwrap_or_default(), env.charset)?;
                let kept =
                    std::mem::replace(&mut self.document, document).rescue(env.journal.folder());
                self.undo.clear();
                let editor = &self.document.editor;
                Ok(kept
                    .or(doubt)
                    .unwrap_or_else(|| say::listed(editor.lines().len(), editor.pages().len())))
            }
            Command::Write(path) => {
                let path =
                    path.as_deref().and_then(files::typed_path).or(self.document.path.clone());
                let path = path.ok_or_else(|| {
                    command_error(CommandError::Usage(Verb::Write)).then(say::needs_a_name())
                })?;
                if declined.as_ref() != Some(&path)
                    && let Some(warning) = self.document.overwrite_warning(&path)
                {
                    self.declined = Some(path);
                    return Err(warning);
                }
                self.document.write(path.clone()).map(|()| say::written(files::shown(&path)))
            }
        }
    }

    /// Takes back the offer to replace a file, so that a later `write` has to ask again.
    fn withdraw_offer(&mut self) {
        if self.declined.take().is_some() {
            self.report = Ok(apps::nothing_written());
        }
    }

    fn turn_page(&mut self, by: isize) {
        let editor = &mut self.document.editor;
        let page = editor
            .lines()
            .get(editor.cursor().0)
            .map(|line| editor.page_of(line.number).saturating_add_signed(by));
        if let Some(&page) = page.and_then(|page| editor.pages().get(page)) {
            self.report =
                editor.go_to(page.first_line).map(|()| Prose::default()).map_err(edit_error);
        }
    }
}

impl Pane for EditorPane {
    fn contexts(&self) -> &'static [Context] {
        &[Context::Editor]
    }

    fn offers(&self, action: Action) -> bool {
        action != Action::Cancel || !self.input.is_empty()
    }

    fn about(&self) -> Prose {
        say::about_editor()
    }

    fn update(&mut self, action: Action, env: &mut Env) -> Reply {
        let line = self.document.editor.cursor().0;
        if action != Action::Confirm {
            self.withdraw_offer();
        }
        match action {
            Action::Confirm if !self.input.is_empty() => {
                self.report = self.run(env);
                // A search stays in the field, so that Enter finds the next one.
                let is_search = matches!(Command::parse(self.input.raw()), Ok(Command::Find(_)));
                if self.report.is_ok() && is_search {
                    self.input.selected = true;
                } else if self.report.is_ok() {
                    self.input.set("");
                }
            }
            Action::Cancel => self.input.set(""),
            Action::Above => self.document.editor.point_at(line.saturating_sub(1)),
            Action::Below => self.document.editor.point_at(line + 1),
            Action::Pick(index) => self.document.editor.point_at(index),
            Action::Previous => self.turn_page(-1),
            Action::Next => self.turn_page(1),
            Action::Examples => {
                return Menu::new(
                    action,
                    say::worked_examples(),
                    EDITS.map(|(command, shows)| (command.into(), shows())),
                )
                .into();
            }
            Action::Templates => {
                return Menu::new(
                    action,
                    say::commands(),
                    Verb::ALL.iter().map(|verb| (verb_name(verb), usage(verb.0))),
                )
                .into();
            }
            _ => {}
        }
        Reply::Done
    }

    fn chosen(&mut self, purpose: Action, index: usize, env: &mut Env) -> Reply {
        match purpose {
            Action::Examples => self.input.set(EDITS[index].0),
            _ => self.input.set(&format!("{} ", verb_name(&Verb::ALL[index]).get(env.voice.lang))),
        }
        Reply::Done
    }

    fn input(&mut self) -> Option<&mut Input> {
        Some(&mut self.input)
    }

    fn edited(&mut self, _: &mut Env) {
        self.withdraw_offer();
    }

    fn hidden(&mut self, _: &mut Env) {
        self.withdraw_offer();
    }

    fn rescue(&mut self, env: &mut Env) -> Option<Prose> {
        self.document.rescue(env.journal.folder())
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        editor_view::draw(self, canvas, area);
    }
}
