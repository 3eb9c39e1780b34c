//! The class's results as one page, and one student's as a page of their own.

use super::page;
use crate::classroom::statistics::{BANDS, QuestionStatistics};
use crate::classroom::{Gradebook, Graded, Row, Statistics};
use crate::explain::Voice;
use crate::messages::{Prose, classroom as say};
use crate::quiz::Verdict;
use crate::text::{clipped, decimal};
use maud::{Markup, html};

/// Past these, a question is worth the instructor's second look.
const WIDESPREAD_SHARE: f64 = 0.25;
const LOW_FACILITY: f64 = 0.6;
const LOW_DISCRIMINATION: f64 = -0.2;

pub fn overview(statistics: &Statistics, points: f64) -> Prose {
    let [mean, median, deviation, points] =
        [statistics.mean, statistics.median, statistics.deviation, points].map(decimal);
    say::overview(statistics.students, mean, points, median, deviation)
}

/// A question's facility, discrimination, commonest mistake and any advice.
pub fn question_cells(of: &QuestionStatistics, students: usize) -> [Prose; 4] {
    let is_widespread = of
        .mistakes
        .first()
        .is_some_and(|&(_, count)| count as f64 >= WIDESPREAD_SHARE * students as f64);
    let advice = match of.discrimination {
        _ if of.facility == 0.0 => say::check_key(),
        Some(discrimination) if discrimination < LOW_DISCRIMINATION => say::check_key(),
        _ if of.facility < LOW_FACILITY || is_widespread => say::teach_again(),
        _ => Prose::default(),
    };
    [
        format!("{:.0}%", of.facility * 100.0).into(),
        of.discrimination
            .map_or("-".into(), |discrimination| {
                format!("{discrimination:.2}").replace("-0.00", "0.00")
            })
            .into(),
        of.mistakes
            .first()
            .map(|(mistake, count)| say::counted(mistake.name(), count))
            .unwrap_or_default(),
        advice,
    ]
}

pub fn question_headings() -> [Prose; 4] {
    [say::facility(), say::discrimination(), say::commonest_mistake(), say::advice()]
}

pub fn class_report(book: &Gradebook, voice: Voice) -> String {
    let (title, points) = (say::report_of(&book.set.title), book.set.points());
    let body = html! {
        h1 { (voice.say(&title)) }
        @if let Some(statistics) = Statistics::of(book) { (analysis(book, &statistics, voice)) }
        @if !book.problems.is_empty() {
            h2 { (voice.say(&say::problems(book.problems.len()))) }
            ul { @for problem in &book.problems { li.prose { (voice.say(&problem.sentence())) } } }
        }
        h2 { (voice.say(&say::students())) }
        @for row in &book.rows {
            details {
                summary { (heading(row, points, voice)) }
                div { @for answer in &row.answers { (feedback(answer, voice)) } }
            }
        }
    };
    page::page(&title, voice, body)
}

pub fn student_report(book: &Gradebook, row: &Row, voice: Voice) -> String {
    let body = html! {
        h1 { (voice.say(&book.set.title)) }
        p { (heading(row, book.set.points(), voice)) }
        @for answer in &row.answers { (feedback(answer, voice)) }
    };
    page::page(&book.set.title, voice, body)
}

fn bar(count: usize, most: usize) -> Markup {
    html! { span.bar style={ "width:" (count * 240 / most.max(1)) "px" } {} (count) }
}

fn analysis(book: &Gradebook, statistics: &Statistics, voice: Voice) -> Markup {
    let fullest = statistics.bands.iter().copied().max().unwrap_or(0);
    html! {
        p { (voice.say(&overview(statistics, book.set.points()))) }
        h2 { (voice.say(&say::distribution())) }
        table {
            @for (band, &count) in statistics.bands.iter().enumerate().rev() {
                tr { td { (band * 100 / BANDS) "–" (if band + 1 == BANDS { 100 } else { (band + 1) * 100 / BANDS - 1 }) "%" } td { (bar(count, fullest)) } }
            }
        }
        h2 { (voice.say(&say::questions())) }
        table.list {
            tr {
                th { (voice.say(&say::question())) }
                th.number { (voice.say(&say::left_blank())) }
                @for (place, heading) in question_headings().iter().enumerate() { th.number[place < 2] { (voice.say(heading)) } }
            }
            @for (question, of) in book.set.questions(None).iter().zip(&statistics.questions) {
                tr {
                    td {
                        (voice.plain(question.id())) " "
                        span.faint {
                            @if question.item.is_generated() { (voice.say(&say::generated(crate::quiz::skills::name(question.skill())))) }
                            @else { (clipped(voice.say(&question.prompt()).lines().next().unwrap_or_default(), 36)) }
                        }
                    }
                    td.number { (of.blank) }
                    @for (place, cell) in question_cells(of, statistics.students).iter().enumerate() { td.number[place < 2] { (voice.say(cell)) } }
                }
            }
        }
        p.faint { (voice.say(&say::statistics_meaning())) }
        @if !statistics.mistakes.is_empty() {
            h2 { (voice.say(&say::commonest_mistakes())) }
            table {
                @for (mistake, count) in &statistics.mistakes {
                    tr { td { (voice.say(&mistake.name())) " " code.faint { (mistake.id()) } } td { (bar(*count, statistics.students)) } }
                }
            }
        }
    }
}

fn heading(row: &Row, points: f64, voice: Voice) -> Markup {
    let score = row.score().map_or_else(say::is_absent, |score| {
        format!("{} / {}", decimal(score), decimal(points)).into()
    });
    let taken = row.claims.minutes_taken().map(|minutes| say::minutes(decimal(minutes)));
    let times = Prose::join(
        taken
            .into_iter()
            .chain(row.claims.extra_minutes.map(|extra| say::extra_time(decimal(extra)))),
        ", ",
        "，",
    );
    html! {
        (voice.plain(&row.student.id.written)) " " (voice.plain(&row.student.name)) " · " strong { (voice.say(&score)) }
        " " span.faint { (voice.say(&times)) }
    }
}

fn feedback(graded: &Graded, voice: Voice) -> Markup {
    let Graded { question, typed, marking } = graded;
    let is_right = marking.verdict == Verdict::Correct;
    html! {
        div.question {
            h3 {
                (voice.plain(question.id())) " "
                span class=(if is_right { "right" } else { "wrong" }) { (marking.verdict.sign()) " " (voice.say(&marking.verdict.name())) }
                " " span.faint { (decimal(graded.score())) " / " (decimal(question.item.points)) }
            }
            (page::prompt(question, voice))
            p { (voice.say(&say::answered())) " " code { (voice.plain(&clipped(typed, 4000))) } }
            @if !is_right { (page::prose(&Prose::lines([question.key_sentence(), question.explanation(typed)]), voice)) }
        }
    }
}
