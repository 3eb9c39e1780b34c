//! Papers to print, and their key.

use super::page;
use crate::classroom::Student;
use crate::explain::Voice;
use crate::messages::{Prose, answers, classroom as say, questions};
use crate::quiz::{ExerciseSet, Question, Shown};
use crate::text::decimal;
use maud::{Markup, html};

/// One paper for each student, or one for nobody in particular.
pub fn worksheets(set: &ExerciseSet, students: &[Student], is_key: bool, voice: Voice) -> String {
    let title = if is_key { say::key_of(&set.title) } else { set.title.clone() };
    let owners: Vec<Option<&Student>> =
        if students.is_empty() { vec![None] } else { students.iter().map(Some).collect() };
    let facts = Prose::join(
        [say::points(decimal(set.points()))].into_iter().chain(set.minutes.map(say::minutes)),
        ", ",
        "，",
    );
    let body = html! {
        @for owner in owners {
            section.paper {
                h1 { (voice.say(&title)) }
                p.faint { (voice.say(&facts)) }
                p.space {
                    (voice.say(&say::student())) " " span.rule { (voice.plain(owner.map_or("", |owner| &owner.id.written))) }
                    (voice.say(&say::name())) " " span.rule { (voice.plain(owner.map_or("", |owner| &owner.name))) }
                }
                @for (index, question) in set.paper(owner.map(|owner| owner.id.canonical.as_str())).iter().enumerate() {
                    div.question {
                        h3 {
                            (index + 1) ". "
                            span.faint { (voice.plain(question.id())) " · " (voice.say(&say::points(decimal(question.item.points)))) }
                        }
                        (page::prompt(question, voice))
                        (if is_key { solution(question, voice) } else { blank(question, voice) })
                    }
                }
            }
        }
    };
    page::page(&title, voice, body)
}

fn blank(question: &Question, voice: Voice) -> Markup {
    let figure = question.figure(Shown::Asking(""));
    html! {
        (page::figure(&figure, voice))
        @if !figure.rows.iter().any(|row| row.is_for_answer()) {
            p.space { (voice.say(&questions::yours())) " " span.rule {} @if question.takes_several() { (voice.say(&question.form())) } }
        }
    }
}

fn solution(question: &Question, voice: Voice) -> Markup {
    let expected =
        question.expected().map_or_else(answers::for_instructor, |_| question.key_sentence());
    html! {
        p.prose { strong { (voice.say(&expected)) } }
        (page::figure(&question.figure(Shown::Marked(None)), voice))
        (page::prose(&question.explanation(""), voice))
    }
}
