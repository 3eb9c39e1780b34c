use super::Outcome;
use crate::explain::figure::Mark;
use crate::messages::Prose;
use crate::text::width;
use crate::ui::canvas::{Canvas, split_bottom, split_top};
use crate::ui::keymap::Action;
use crate::ui::player::moved;
use ratatui::layout::Rect;

const WIDTH: usize = 80;

pub struct Menu {
    purpose: Action,
    title: Prose,
    intro: Prose,
    /// Two columns.
    items: Vec<(Prose, Prose)>,
    selected: usize,
}

impl Menu {
    pub fn new(
        purpose: Action,
        title: Prose,
        items: impl IntoIterator<Item = (Prose, Prose)>,
    ) -> Menu {
        Menu {
            purpose,
            title,
            intro: Prose::default(),
            items: items.into_iter().collect(),
            selected: 0,
        }
    }

    pub fn with_intro(self, intro: Prose) -> Menu {
        Menu { intro, ..self }
    }

    pub(super) fn update(&mut self, action: Action) -> Outcome {
        self.selected = moved(self.selected, action, self.items.len());
        match action {
            Action::Confirm | Action::Pick(_) => Outcome::Chosen(self.purpose, self.selected),
            _ => Outcome::StillOpen,
        }
    }

    pub(super) fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let room = WIDTH.min(usize::from(area.width)) - 4;
        let left = self
            .items
            .iter()
            .map(|item| width(&canvas.say(&item.0)) + 2)
            .max()
            .unwrap_or(0)
            .min(room / 2);
        let is_cut = |item: &(Prose, Prose)| left + 2 + width(&canvas.say(&item.1)) >= room;
        // Where the right-hand column is cut, the chosen item's is spelt out below.
        let below = if self.items.iter().any(is_cut) { 3 } else { 0 };
        let mut intro = canvas.wrap(&self.intro, room as u16, Mark::Plain);
        intro.extend((!intro.is_empty()).then(Vec::new));
        let popup = canvas.popup(area, WIDTH, intro.len() + self.items.len() + below + 2);
        let inner = canvas.frame(popup, &self.title, &Prose::default());
        let [top, rest] = split_top(inner, intro.len());
        let [list, bottom] = split_bottom(rest, below);
        canvas.lines(top, &intro);
        canvas.list(list, self.items.len(), self.selected, |canvas, index| {
            let (name, meaning) = &self.items[index];
            vec![
                canvas.column(name, left, Mark::Pointer),
                canvas.column(meaning, room - left - 2, Mark::Plain),
            ]
        });
        canvas.text(split_top(bottom, 1)[1], &self.items[self.selected].1, Mark::Plain);
    }
}
