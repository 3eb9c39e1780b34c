//! The tutor's part in a sitting: a second try after a miss, the working, and examples before a new skill.
//! None of it touches the score, and none of it is offered against the clock or in an exam.

use super::paper::Paper;
use crate::messages::{Prose, panes, tutor as say};
use crate::progress::mastery::Overview;
use crate::quiz::answer::is_blank;
use crate::quiz::{FeedbackMode, Level, Verdict, skills};
use crate::sitting::fresh_seed;
use crate::text::{clipped, decimal, printable};
use crate::tutor::{Support, Walk, what_went_wrong, working, working_after};
use crate::ui::pane::Reply;
use crate::ui::panes::together::TogetherPane;
use std::collections::HashSet;

/// A missed question whose key is still hidden.
pub struct SecondTry {
    /// The latest wrong answer.
    pub typed: String,
    pub verdict: Prose,
}

/// In practice, the record by which each skill gets its example.
pub struct Examples {
    record: Overview,
    met: HashSet<&'static str>,
}

impl Examples {
    pub fn new(record: Overview) -> Examples {
        Examples { record, met: HashSet::new() }
    }

    fn support(&self, skill: &str) -> Support {
        let right_answers = self.record.skills.get(skill).map_or(0, |of| of.tally.correct);
        Support::earned_by(self.record.unaided_steps(skill), right_answers)
    }
}

impl Paper {
    pub fn is_self_study(&self) -> bool {
        self.sitting.feedback() == FeedbackMode::Instant && !self.is_timed()
    }

    /// Called when the current question has just been marked.
    pub fn offer_second_try(&mut self) {
        let (index, question) = (self.sitting.current(), self.sitting.question());
        let Some(marking) = self.sitting.marking(index).filter(|marking| marking.share < 1.0)
        else {
            return;
        };
        // With two options, a second try is no try.
        if !self.is_self_study() || question.options().len() == 2 {
            return;
        }
        let points = question.item.points;
        let verdict = match marking.verdict {
            Verdict::Partial => say::partly_right(decimal(marking.share * points), decimal(points)),
            _ => say::not_right_yet(),
        };
        self.second_try = Some(SecondTry { typed: self.sitting.typed(index).to_owned(), verdict });
        self.clear_field();
    }

    fn clear_field(&mut self) {
        self.input.set("");
        (self.option, self.note) = (None, None);
    }

    /// Enter during a second try. With nothing in the field, it asks for help.
    pub fn try_again(&mut self, tried: SecondTry) -> Reply {
        let (question, typed) = (self.sitting.question().clone(), self.answer());
        if is_blank(&typed) {
            self.go_to(self.sitting.current());
            return self.work_together(&tried.typed).map_or(Reply::Done, TogetherPane::detour);
        }
        match question.mark(&typed).verdict {
            Verdict::Correct => {
                self.go_to(self.sitting.current());
                self.corrected = true;
            }
            Verdict::Unreadable => {
                self.second_try = Some(tried);
                self.note = Some(super::paper::Note::Complaint(question.rereading(&typed)));
            }
            _ => {
                let verdict = say::still_not_right(printable(&clipped(&typed, 40)));
                self.second_try = Some(SecondTry { typed, verdict });
                self.clear_field();
            }
        }
        Reply::Done
    }

    /// Where the latest answer goes wrong, and why it may have.
    pub fn second_try_advice(&self) -> Option<Prose> {
        Some(what_went_wrong(self.sitting.question(), &self.second_try.as_ref()?.typed))
    }

    /// `None` for a written choice, which has no steps.
    pub fn work_together(&self, typed: &str) -> Option<TogetherPane> {
        let question = self.sitting.question();
        let is_miss = question.mark(typed).share < 1.0;
        let steps = if is_miss { working_after(question, typed) } else { working(question) };
        Some(TogetherPane::new(say::together(), question.clone(), Walk::new(steps)?))
    }

    /// A similar question, with as much of it worked as the learner needs.
    pub fn example(&self) -> Option<TogetherPane> {
        let own = self.sitting.question();
        let support =
            self.examples.as_ref().map_or(Support::Half, |examples| examples.support(own.skill()));
        let drawn =
            |_| skills::similar(own, Level::Easy, &fresh_seed().to_string())?.questions(None).pop();
        // It must not be the learner's own question with the answer on it.
        let similar = (0..8).filter_map(drawn).find(|similar| similar.inputs() != own.inputs())?;
        let walk = support.example(working(&similar))?;
        Some(TogetherPane::new(say::example(), similar, walk))
    }

    pub fn show_example(&self) -> Reply {
        self.example().map_or(Reply::Notice(panes::no_similar()), TogetherPane::detour)
    }

    /// The example that comes before the first question of a skill that is new to the learner.
    pub fn example_due(&mut self) -> Option<Reply> {
        let skill = self.sitting.question().skill();
        let is_ready = self.is_asking() && self.is_self_study() && self.input.is_empty();
        let examples = self.examples.as_mut().filter(|_| is_ready)?;
        let is_due = examples.met.insert(skill) && examples.support(skill) != Support::None;
        Some(is_due.then(|| self.example())??.opening_with(say::example_first()).detour())
    }
}
