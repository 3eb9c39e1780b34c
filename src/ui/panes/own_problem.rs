//! "Why is my workbook answer wrong?" The learner picks a kind, and enters a problem and their answer.

use super::together::TogetherPane;
use crate::explain::figure::Mark;
use crate::explain::matching::algorithm_name;
use crate::messages::{Prose, own_problem as say, tutor};
use crate::quiz::Verdict;
use crate::quiz::answer::is_blank;
use crate::quiz::own::{self, Holds};
use crate::quiz::spec::Kind;
use crate::strings::Base;
use crate::strings::matching::{Algorithm, Table};
use crate::tutor::{Walk, verdict_on_own, working, working_after};
use crate::ui::canvas::{Canvas, split_top};
use crate::ui::dialog::Form;
use crate::ui::keymap::{Action, Context};
use crate::ui::pane::{Env, Pane, Reply};
use crate::ui::player::moved;
use ratatui::layout::Rect;
use std::collections::HashMap;

type Label = fn() -> Prose;

/// A workbook has no use for `bug`, whose listings are ours.
const KINDS: [(Kind, Label); 15] = [
    (Kind::Table, say::table),
    (Kind::Comparisons, say::comparisons),
    (Kind::Resume, say::resume),
    (Kind::Slide, say::slide),
    (Kind::Passes, say::passes),
    (Kind::Trace, say::trace),
    (Kind::Index, say::index),
    (Kind::Eval, say::eval),
    (Kind::Substrings, say::substrings),
    (Kind::Chunks, say::chunks),
    (Kind::Density, say::density),
    (Kind::LongestRun, say::longest_run),
    (Kind::Construct, say::construct),
    (Kind::LineTable, say::line_table),
    (Kind::Keywords, say::keywords),
];

/// The fields in the order of the form, each with what an empty one means.
const FIELDS: [(&str, Label); 26] = [
    ("text", Prose::default),
    ("pattern", Prose::default),
    ("program", say::program_example),
    ("values", Prose::default),
    ("catalogue", say::catalogue_example),
    ("edits", say::edits_example),
    ("chunk", Prose::default),
    ("length", say::one_full_node),
    ("word", say::all_keywords),
    ("table", Prose::default),
    ("algorithm", Prose::default),
    ("column", Prose::default),
    ("j", say::longest_slide),
    ("mismatch", || "1".into()),
    ("from", say::the_start),
    ("all", Prose::default),
    ("fit", Prose::default),
    ("loops", Prose::default),
    ("empty", Prose::default),
    ("distinct", Prose::default),
    ("capacity", say::no_truncation),
    ("char_bytes", || "1".into()),
    ("pointer_bytes", || "4".into()),
    ("first_line", || "1".into()),
    ("address", || "0".into()),
    ("stop_words", say::usual_words),
];

/// A one-line field has this between the lines of a list.
const LINE_BREAK: &str = "|";

struct Field {
    name: &'static str,
    holds: Holds,
    label: Prose,
    placeholder: Prose,
    /// The values to choose among, each with its words. The first is the usual one.
    options: Vec<(&'static str, Prose)>,
}

fn fields_of(kind: Kind) -> Vec<Field> {
    let own = own::fields_of(kind);
    let field = |&(name, placeholder): &(&'static str, Label)| {
        let (_, holds) = *own.iter().find(|field| field.0 == name)?;
        let (yes, no) = (("true", say::yes()), ("false", say::no()));
        let options = match name {
            "table" => Table::ALL.map(|table| (table.name(), say::table_name(table))).into(),
            "algorithm" => [Algorithm::Kmp, Algorithm::Nextval, Algorithm::Brute]
                .map(|known| (known.name(), algorithm_name(known)))
                .into(),
            "column" => vec![("addresses", say::addresses()), ("lengths", say::lengths())],
            "empty" => vec![yes, no],
            _ if holds == Holds::Truth => vec![no, yes],
            _ => Vec::new(),
        };
        let placeholder = if (kind, name) == (Kind::LineTable, "text") {
            say::lines_example()
        } else {
            placeholder()
        };
        Some(Field { name, holds, label: say::label(name), placeholder, options })
    };
    FIELDS.iter().filter_map(field).collect()
}

#[derive(Default)]
pub struct OwnProblemPane {
    selected: usize,
    /// What was last entered in each field, so that the next problem needs less typing.
    entered: HashMap<&'static str, String>,
    base: Option<Base>,
}

impl OwnProblemPane {
    pub fn detour() -> Reply {
        Reply::Detour(Box::<OwnProblemPane>::default(), None)
    }

    /// The inputs, then the answer, and then the rules, which mostly stay as they are.
    fn form(&self, base: Base) -> Form {
        let (kind, title) = KINDS[self.selected];
        let mut form = Form::new(Action::Confirm, title()).with_intro(tutor::may_have_quotes());
        for Field { name, label, placeholder, options, .. } in fields_of(kind) {
            let entered = self.entered.get(name);
            form = if options.is_empty() {
                form.with_optional(label, entered, placeholder)
            } else {
                let chosen = options
                    .iter()
                    .position(|(value, _)| entered.is_some_and(|entered| entered == value));
                form.with_options(
                    label,
                    options.into_iter().map(|(_, words)| words),
                    chosen.unwrap_or(0),
                )
            };
        }
        let chosen = self.base.unwrap_or(base).first() as usize;
        form.with_options(say::base(), ["0".into(), "1".into()], chosen).leading_on().with_optional(
            tutor::your_answer(),
            None::<&str>,
            tutor::answer_is_optional(),
        )
    }
}

impl Pane for OwnProblemPane {
    fn contexts(&self) -> &'static [Context] {
        &[Context::Kinds]
    }

    fn about(&self) -> Prose {
        tutor::about_own_problem()
    }

    fn update(&mut self, action: Action, env: &mut Env) -> Reply {
        self.selected = moved(self.selected, action, KINDS.len());
        if matches!(action, Action::Confirm | Action::Pick(_)) {
            self.form(env.base).into()
        } else {
            Reply::Done
        }
    }

    fn filled(&mut self, _: Action, form: &Form, _: &mut Env) -> Result<Reply, Prose> {
        let (kind, _) = KINDS[self.selected];
        let (fields, mut typed) = (fields_of(kind), HashMap::new());
        for (row, field) in fields.iter().enumerate() {
            let text = field
                .options
                .get(form.chosen(row))
                .map_or_else(|| form.text(row), |(value, _)| (*value).to_owned());
            self.entered.insert(field.name, text.clone());
            match (kind, field.name) {
                _ if is_blank(&text) => None,
                (Kind::LineTable, "text") => {
                    typed.insert(field.name, text.replace(LINE_BREAK, "\n") + "\n")
                }
                _ if field.holds == Holds::Lines => {
                    typed.insert(field.name, text.replace(LINE_BREAK, "\n"))
                }
                _ => typed.insert(field.name, text.trim().to_owned()),
            };
        }
        let base = if form.chosen(fields.len()) == 0 { Base::Zero } else { Base::One };
        self.base = Some(base);
        let question = own::question(kind, base, |name| typed.get(name).cloned())?;
        let answer = form.text(fields.len() + 1);
        let verdict = question.mark(&answer).verdict;
        let steps = match verdict {
            Verdict::Unreadable => return Err(question.rereading(&answer)),
            Verdict::Blank | Verdict::Correct => working(&question),
            _ => working_after(&question, &answer),
        };
        let opening = if verdict == Verdict::Blank {
            Prose::default()
        } else {
            verdict_on_own(&question, &answer)
        };
        let walk = Walk::new(steps).ok_or_else(tutor::nothing_to_work)?;
        Ok(TogetherPane::new(tutor::together(), question, walk)
            .opening_with(opening)
            .at_solution()
            .detour())
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let inner = canvas.frame(area, &tutor::my_own_problem(), &Prose::default());
        let mut top = canvas.wrap(&tutor::about_own_problem(), inner.width, Mark::Plain);
        top.extend([Vec::new(), vec![canvas.piece(&tutor::which_kind(), Mark::Strong)]]);
        let [above, list] = split_top(inner, top.len());
        canvas.lines(above, &top);
        canvas.list(list, KINDS.len(), self.selected, |canvas, index| {
            vec![canvas.piece(&KINDS[index].1(), Mark::Plain)]
        });
    }
}

#[test]
fn the_form_has_every_field_of_every_kind_that_it_offers() {
    for (kind, _) in KINDS {
        assert_eq!(fields_of(kind).len(), own::fields_of(kind).len(), "{kind:?}");
    }
}
