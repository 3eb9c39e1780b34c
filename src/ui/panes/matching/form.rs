//! The form for a search of the learner's own.

use crate::explain::matching::{refusal, start_offset};
use crate::files;
use crate::messages::{Prose, answers, matching as steps, panes as say};
use crate::quiz::answer::folded;
use crate::strings::matching::{Options, Search};
use crate::strings::{Base, limits};
use crate::ui::dialog::Form;
use crate::ui::keymap::Action;
use crate::ui::pane::Env;

// The fields, in their order.
const TEXT: usize = 0;
const PATTERN: usize = 1;
const FILE: usize = 2;
const START: usize = 3;
const EVERY_OCCURRENCE: usize = 4;
const STOP_WITHOUT_ROOM: usize = 5;

pub fn new(search: &Search, base: Base) -> Form {
    let options = search.options();
    let start = options.from.map(|from| base.position(from));
    Form::new(Action::Edit, say::own_search())
        .with_text(say::text(), String::from_iter(search.text()))
        .leading_on()
        .with_text(say::pattern(), String::from_iter(search.pattern()))
        .with_optional(say::text_file(), None::<&str>, say::instead_of_text())
        .with_optional(say::start_at(), start, say::the_beginning())
        .with_switch(say::every_occurrence(), options.all)
        .with_switch(say::stop_without_room(), options.fit)
}

/// The search, and any doubt about the encoding of the file that its text came from.
pub fn read(form: &Form, earlier: Options, env: &Env) -> Result<(Search, Option<Prose>), Prose> {
    let files::StepperText { chars: text, doubt } = match form.path(FILE) {
        Some(path) => files::stepper_text(&path, env.charset)?,
        None => files::StepperText { chars: form.chars(TEXT), doubt: None },
    };
    if text.len() > limits::STRING {
        return Err(steps::text_too_long(limits::STRING));
    }
    let start = Some(folded(&form.text(START))).filter(|start| !start.is_empty());
    let start =
        start.map(|start| start.parse().map_err(|_| answers::form_integer())).transpose()?;
    let options = Options {
        from: start_offset(start, env.base)?,
        all: form.is_on(EVERY_OCCURRENCE),
        fit: form.is_on(STOP_WITHOUT_ROOM),
        ..earlier
    };
    let search = Search::new(&text, &form.chars(PATTERN), options);
    Ok((search.map_err(|error| refusal(error, env.base))?, doubt))
}
