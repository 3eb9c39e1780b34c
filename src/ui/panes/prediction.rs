//! Predict mode: the stepper stops at a decision, and the learner says what comes next.

use crate::explain::figure::{Mark, MarkedLine};
use crate::messages::{Prose, panes as say};
use crate::quiz::answer::Answer;
use crate::ui::canvas::{Canvas, split_bottom};
use crate::ui::input::Input;
use ratatui::layout::Rect;

#[derive(Default)]
pub struct Prediction {
    pub input: Input,
    /// Once the guess has been checked: if it was wrong, the answer.
    verdict: Option<Result<(), String>>,
    /// Why the guess could not be read.
    pub complaint: Option<Prose>,
    right: usize,
    made: usize,
}

impl Prediction {
    pub fn is_asking(&self) -> bool {
        self.verdict.is_none()
    }

    pub fn field(&mut self) -> Option<&mut Input> {
        self.is_asking().then_some(&mut self.input)
    }

    pub fn settle(&mut self, is_right: bool, answer: &Answer) {
        (self.verdict, self.complaint) =
            (Some(if is_right { Ok(()) } else { Err(answer.shown()) }), None);
        self.made += 1;
        self.right += usize::from(is_right);
    }

    pub fn ask_again(&mut self) {
        self.verdict = None;
        self.input.set("");
    }

    pub fn tally(&self) -> Prose {
        say::predicted(self.right, self.made)
    }

    /// The question, or the verdict and the reason.
    pub fn lines(
        &self,
        canvas: &Canvas,
        room: u16,
        question: Prose,
        reason: Prose,
    ) -> Vec<MarkedLine> {
        let (lead, mark, text) = match &self.verdict {
            None => (self.complaint.clone().unwrap_or_default(), Mark::Wrong, question),
            Some(Ok(())) => (say::prediction_right(), Mark::Right, reason),
            Some(Err(answer)) => {
                (say::prediction_wrong(self.input.text(), answer), Mark::Wrong, reason)
            }
        };
        let mut lines = canvas.wrap(&lead, room, mark);
        lines.extend(canvas.wrap(&text, room, Mark::Plain));
        lines.extend(self.is_asking().then(Vec::new));
        lines
    }

    /// Draws the field on the last row, which [`Prediction::lines`] leaves empty.
    pub fn draw_field(&self, canvas: &mut Canvas, area: Rect, form: &Prose) {
        if self.is_asking() {
            canvas.input(split_bottom(area, 1)[1], 0, "> ", &self.input, form);
        }
    }
}
