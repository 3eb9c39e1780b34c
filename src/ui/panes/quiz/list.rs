//! The list of what can be taken.

use super::QuizPane;
use crate::explain::figure::Mark;
use crate::messages::{self, Prose, classroom, panes as say, progress, sitting, tutor};
use crate::quiz::{ExerciseSet, mock};
use crate::text::decimal;
use crate::ui::canvas::{Canvas, split_top};
use ratatui::layout::Rect;

#[derive(Clone, Copy)]
pub enum Row<'a> {
    Set(&'a ExerciseSet),
    Mock,
    Practice,
    File,
    OwnProblem,
}

const AFTER_THE_SETS: [Row; 4] = [Row::Mock, Row::Practice, Row::File, Row::OwnProblem];

impl QuizPane {
    pub(super) fn row_count(&self) -> usize {
        self.sets.len() + AFTER_THE_SETS.len()
    }

    pub(super) fn row(&self, index: usize) -> Row<'_> {
        self.sets.iter().map(Row::Set).chain(AFTER_THE_SETS).nth(index).unwrap_or(Row::Practice)
    }

    fn facts(&self, set_id: &str, questions: usize, minutes: Option<f64>) -> Prose {
        let student = self.terms.student.as_ref().map_or("", |id| &id.canonical);
        let is_unfinished = self
            .unfinished
            .iter()
            .any(|subject| subject.set_id == set_id && subject.student == student);
        let time = minutes.map(|minutes| classroom::minutes(decimal(minutes)));
        let facts = [sitting::questions(questions)].into_iter().chain(time);
        Prose::join(facts.chain(is_unfinished.then(say::unfinished)), ", ", "，")
    }

    pub(super) fn draw_list(&self, canvas: &mut Canvas, area: Rect) {
        let inner = canvas.frame(area, &say::quiz(), &Prose::default());
        let [top, list] = split_top(inner, 3);
        canvas.text(top, &say::about_sets(), Mark::Plain);
        canvas.list(list, self.row_count(), self.selected, |canvas, index| {
            let (title, id, note) = match self.row(index) {
                Row::Set(set) => {
                    (set.title.clone(), &*set.id, self.facts(&set.id, set.items.len(), set.minutes))
                }
                Row::Mock => {
                    let facts = self.facts(mock::ID, mock::QUESTIONS, Some(mock::MINUTES as f64));
                    (messages::mock::title(), mock::ID, facts)
                }
                Row::Practice => (progress::practice(), "", say::fresh_questions()),
                Row::File => (say::from_a_file(), "", say::a_set_file()),
                Row::OwnProblem => (tutor::my_own_problem(), "", tutor::from_your_workbook()),
            };
            vec![
                canvas.column(&title, 27, Mark::Strong),
                canvas.column(&id.into(), 14, Mark::Faint),
                canvas.piece(&note, Mark::Plain),
            ]
        });
    }
}
