//! Papers to print, and their key.

use super::page;
use crate::classroom::Student;
use crate::explain::Voice;
use crate::messages::{Prose, answers, classroom as say, questions};
use crate::quiz::{ExerciseSet, Question, Shown};
use crate::text::decimal;
use maud::{Markup, html};
use std::collections::HashMap;
use std::io::{self, Write};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Printed {
    Papers,
    Key,
}

/// One paper for each student, or one for nobody in particular. Each is written as it is made.
pub fn worksheets(
    out: &mut dyn Write,
    set: &ExerciseSet,
    students: &[Student],
    printed: Printed,
    voice: Voice,
) -> io::Result<()> {
    let title = if printed == Printed::Key { say::key_of(&set.title) } else { set.title.clone() };
    let owners: Vec<Option<&Student>> =
        if students.is_empty() { vec![None] } else { students.iter().map(Some).collect() };
    let facts = Prose::join(
        [say::points(decimal(set.points()))].into_iter().chain(set.minutes.map(say::minutes)),
        ", ",
        "，",
    );
    let body = |question: &Question| match printed {
        Printed::Papers => html! { (page::prompt(question, voice)) (blank(question, voice)) },
        Printed::Key => html! { (page::prompt(question, voice)) (solution(question, voice)) },
    };
    // A fixed question is the same on every paper, so it is solved and drawn once.
    let fixed = set.items.iter().filter(|item| !item.is_generated());
    let fixed: HashMap<&str, Markup> =
        fixed.map(|item| (item.id.as_str(), body(&item.variant(0)))).collect();
    out.write_all(page::opening(&title, voice).as_bytes())?;
    for owner in owners {
        let paper = html! {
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
                        @match fixed.get(question.id()) {
                            Some(shared) => (shared),
                            None => (body(question)),
                        }
                    }
                }
            }
        };
        out.write_all(paper.0.as_bytes())?;
    }
    Ok(())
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
