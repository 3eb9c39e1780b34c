use super::Outcome;
use crate::explain::figure::Mark;
use crate::files::typed_path;
use crate::messages::{Prose, panes as say};
use crate::quiz::answer::folded;
use crate::text::{clipped, width};
use crate::ui::canvas::{Canvas, split_left, split_top};
use crate::ui::input::Input;
use crate::ui::keymap::Action;
use crate::ui::player::moved;
use ratatui::layout::Rect;
use std::ops::RangeInclusive;
use std::path::PathBuf;

const WIDTH: usize = 72;

enum Value {
    Text { input: Input, placeholder: Prose },
    Option { names: Vec<Prose>, chosen: usize },
}

struct Field {
    label: Prose,
    value: Value,
}

pub struct Form {
    pub purpose: Action,
    pub error: Option<Prose>,
    title: Prose,
    intro: Prose,
    fields: Vec<Field>,
    focus: usize,
    /// Before this field, Enter moves on and does not send.
    first_to_send: usize,
}

impl Form {
    pub fn new(purpose: Action, title: Prose) -> Form {
        Form {
            purpose,
            error: None,
            title,
            intro: Prose::default(),
            fields: Vec::new(),
            focus: 0,
            first_to_send: 0,
        }
    }

    pub fn with_intro(self, intro: Prose) -> Form {
        Form { intro, ..self }
    }

    pub fn with_text(self, label: Prose, text: impl ToString) -> Form {
        self.with_optional(label, Some(text), Prose::default())
    }

    /// A field whose placeholder says what leaving it empty means.
    pub fn with_optional(
        mut self,
        label: Prose,
        text: Option<impl ToString>,
        placeholder: Prose,
    ) -> Form {
        let mut input = Input::with(&text.map(|text| text.to_string()).unwrap_or_default());
        input.selected = true;
        self.fields.push(Field { label, value: Value::Text { input, placeholder } });
        self
    }

    pub fn with_options(
        mut self,
        label: Prose,
        names: impl IntoIterator<Item = Prose>,
        chosen: usize,
    ) -> Form {
        self.fields.push(Field {
            label,
            value: Value::Option { names: names.into_iter().collect(), chosen },
        });
        self
    }

    pub fn with_switch(self, label: Prose, is_on: bool) -> Form {
        self.with_options(label, [say::no(), say::yes()], usize::from(is_on))
    }

    /// Enter in the fields so far leads on to the next.
    pub fn leading_on(self) -> Form {
        Form { first_to_send: self.fields.len(), ..self }
    }

    pub fn text(&self, field: usize) -> String {
        match &self.fields[field].value {
            Value::Text { input, .. } => input.text(),
            Value::Option { .. } => String::new(),
        }
    }

    pub fn chars(&self, field: usize) -> Vec<char> {
        self.text(field).chars().collect()
    }

    pub fn path(&self, field: usize) -> Option<PathBuf> {
        typed_path(&self.text(field))
    }

    pub fn chosen(&self, field: usize) -> usize {
        match self.fields[field].value {
            Value::Option { chosen, .. } => chosen,
            Value::Text { .. } => 0,
        }
    }

    /// For a field made by [`Form::with_switch`].
    pub fn is_on(&self, field: usize) -> bool {
        self.chosen(field) == usize::from(true)
    }

    /// `None` if the field is empty.
    pub fn number(
        &self,
        field: usize,
        range: RangeInclusive<usize>,
    ) -> Result<Option<usize>, Prose> {
        let (text, label) = (folded(&self.text(field)), &self.fields[field].label);
        let number = text.parse().ok().filter(|number| range.contains(number));
        if text.is_empty() || number.is_some() {
            Ok(number)
        } else {
            Err(say::number_between(label, range.start(), range.end()))
        }
    }

    pub(super) fn input(&mut self) -> Option<&mut Input> {
        match &mut self.fields.get_mut(self.focus)?.value {
            Value::Text { input, .. } => Some(input),
            Value::Option { .. } => None,
        }
    }

    pub(super) fn update(&mut self, action: Action) -> Outcome {
        self.focus = moved(self.focus, action, self.fields.len());
        match (action, &mut self.fields[self.focus].value) {
            (Action::Confirm, _) if self.focus < self.first_to_send => self.focus += 1,
            (Action::Confirm, _) => return Outcome::Sent,
            (Action::Forward | Action::Pick(_), Value::Option { names, chosen }) => {
                *chosen = moved(*chosen, Action::Below, names.len())
            }
            (Action::Back, Value::Option { names, chosen }) => {
                *chosen = moved(*chosen, Action::Above, names.len())
            }
            _ => {}
        }
        Outcome::StillOpen
    }

    pub(super) fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let room = (WIDTH as u16).min(area.width) - 4;
        let mut intro = canvas.wrap(&self.intro, room, Mark::Plain);
        intro.extend((!intro.is_empty()).then(Vec::new));
        let error = self
            .error
            .as_ref()
            .map(|error| canvas.wrap(error, room, Mark::Wrong))
            .unwrap_or_default();
        let below = if error.is_empty() { 0 } else { error.len() + 1 };
        let popup = canvas.popup(area, WIDTH, intro.len() + self.fields.len() + below + 2);
        let inner = canvas.frame(popup, &self.title, &Prose::default());
        let [top, rest] = split_top(inner, intro.len());
        let [rows, bottom] = split_top(rest, self.fields.len());
        canvas.lines(top, &intro);
        canvas.lines(split_top(bottom, 1)[1], &error);
        let [labels, values] = split_left(
            rows,
            self.fields.iter().map(|field| width(&canvas.say(&field.label)) + 1).max().unwrap_or(0),
        );
        for (row, Field { label, value }) in self.fields.iter().enumerate() {
            let (lead, mark) =
                if row == self.focus { ("> ", Mark::Strong) } else { ("  ", Mark::Plain) };
            canvas.line(labels, row, &[canvas.piece(label, mark)]);
            canvas.target(rows, row, Action::Pick(row));
            let shown = match value {
                Value::Text { input, placeholder } if row == self.focus => {
                    canvas.input(values, row, lead, input, placeholder);
                    continue;
                }
                Value::Text { input, placeholder } if input.is_empty() => {
                    canvas.piece(placeholder, Mark::Faint)
                }
                Value::Text { input, .. } => {
                    let start = &input.raw()[..input.raw().floor_char_boundary(4 * WIDTH)];
                    (
                        clipped(
                            &canvas.voice.plain(start),
                            usize::from(values.width).saturating_sub(2),
                        ),
                        mark,
                    )
                }
                Value::Option { names, chosen } => {
                    (format!("< {} >", canvas.say(&names[*chosen])), mark)
                }
            };
            canvas.line(values, row, &[(lead.into(), Mark::Pointer), shown]);
        }
    }
}
