//! `learn`: a lesson in the app, or as lines of text in and out.

use super::console::Console;
use super::plain::{Dialogue, read_line};
use super::usage::t;
use super::walking::put_step;
use super::{Ending, Outcome, Setting, study};
use crate::files::Charset;
use crate::lessons::{LESSONS, Lesson};
use crate::messages::{Prose, commands, learn as say, sitting, tutor};
use crate::progress::{Journal, LONGEST_WAIT};
use crate::quiz::Question;
use crate::quiz::answer::folded;
use crate::sitting::Clock;
use crate::text::{clipped, joined, quoted_str};
use crate::tutor::Walk;
use crate::ui::{self, Opening};
use clap::Args;
use std::io::IsTerminal;

#[derive(Args)]
pub struct LearnArgs {
    #[arg(help = t(say::which_lesson))]
    lesson: Option<String>,
    #[arg(long, help = t(commands::plain))]
    plain: bool,
}

pub fn run(args: LearnArgs, setting: &mut Setting, journal: Journal) -> Outcome {
    let lesson = args.lesson.as_deref().map(find).transpose()?;
    if !args.plain && ui::has_terminal(false) {
        return study::open(Opening::Lesson(lesson), false, setting, journal);
    }
    match lesson {
        Some(lesson) => teach(lesson, setting, journal),
        None => list(&mut setting.console),
    }
    Ok(Ending::Done)
}

fn find(name: &str) -> Result<usize, Prose> {
    let wanted = folded(name).to_lowercase();
    let is_named = |&index: &usize| LESSONS[index].id == wanted || wanted.parse() == Ok(index + 1);
    (0..LESSONS.len()).find(is_named).ok_or_else(|| {
        let ids = joined(LESSONS.iter().map(|lesson| lesson.id), ", ");
        say::no_such_lesson(quoted_str(&clipped(name, 40)), LESSONS.len(), ids)
    })
}

fn list(console: &mut Console) {
    let row = |(number, lesson): (usize, &Lesson)| {
        vec![number.to_string().into(), lesson.id.into(), (lesson.title)()]
    };
    console.table((1..).zip(LESSONS).map(row));
    console.say(&say::how_to_open(LESSONS[0].id));
}

fn teach(index: usize, setting: &mut Setting, mut journal: Journal) {
    let (lesson, charset, mut clock) = (&LESSONS[index], setting.charset, Clock::start());
    let Some(mut walk) = lesson.walk(setting.base) else { return };
    let console = &mut setting.console;
    console.say(&say::heading(index + 1, (lesson.title)()));
    console.say(&tutor::plain_step_keys().then(say::no_arrows()));
    // A script or a pipe gets the same lesson every time.
    if std::io::stdin().is_terminal() && std::io::stdout().is_terminal() {
        offer_to_resume(lesson, &mut walk, console, &mut journal, charset);
    }
    let (mut has_typed, mut has_ended) = (false, false);
    loop {
        // A lesson that is only printed is not one that the learner has begun.
        if has_typed && !has_ended {
            journal.remember_place(lesson.place(&walk, clock.now()));
        }
        let mut next_line = || {
            let line = if has_ended { None } else { read_line(charset) };
            (has_typed, has_ended) = (has_typed || line.is_some(), line.is_none());
            line.or_else(|| Some("=".into()))
        };
        if !put_step(&mut walk, console, &mut next_line) {
            journal.remember_place(lesson.place(&walk, clock.now()));
            return close(journal, console);
        }
        if !walk.go_to(walk.at() + 1) {
            break;
        }
    }
    let Some(mut checks) = lesson.sitting(setting.base, clock.now()) else { return };
    console.line("");
    if has_ended {
        console.say(&checks.plan.set.title);
        close(journal, console);
    } else {
        journal.remember_place(lesson.finished(clock.now()));
        let has_stopped = Dialogue::new(setting, journal).sit_checks(&mut checks);
        if has_stopped || checks.is_over() {
            return;
        }
        setting.console.say(&say::rest_with_answers());
    }
    for index in checks.open_questions() {
        let number = sitting::question_number(index + 1, checks.questions.len());
        print_answered(number, &checks.questions[index], &mut setting.console);
    }
}

fn offer_to_resume(
    lesson: &Lesson,
    walk: &mut Walk,
    console: &mut Console,
    journal: &mut Journal,
    charset: Option<Charset>,
) {
    let mut places = journal.ask(|store| store.database()?.lesson_places());
    // The journal reports a failure.
    let places = journal.wait(&mut places, LONGEST_WAIT).unwrap_or_default();
    let (last, count) = (lesson.step_to_resume(walk, &places), walk.steps().len());
    if last == 0 {
        return;
    }
    loop {
        console.say(&say::go_on_from(last + 1, count));
        console.flush();
        let typed = folded(&read_line(charset).unwrap_or_default());
        let step = match typed.parse::<usize>() {
            _ if typed.is_empty() => Some(last),
            number => number.ok().and_then(|number| number.checked_sub(1)),
        };
        if step.is_some_and(|step| walk.go_to(step)) {
            return;
        }
    }
}

fn close(mut journal: Journal, console: &mut Console) {
    journal.close();
    if let Some(trouble) = journal.trouble() {
        console.warn(&trouble);
    }
}

fn print_answered(number: Prose, question: &Question, console: &mut Console) {
    console.line("");
    console.say(&Prose::lines([
        number,
        question.prompt(),
        Prose::lines(question.lettered_options()),
        question.expected().map(tutor::it_is).unwrap_or_default(),
        question.explanation(""),
    ]));
}
