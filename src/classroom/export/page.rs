//! The parts that the HTML files share. A page stands alone, and runs no script.

use crate::explain::Voice;
use crate::explain::figure::{Content, Figure, Mark};
use crate::messages::{Lang, Prose};
use crate::quiz::Question;
use maud::{DOCTYPE, Markup, PreEscaped, html};

const COLUMNS_ACROSS: usize = 20;

/// What ends a page. It is written when the page is saved, after its label.
pub const CLOSING: &str = "</body></html>";

/// A page up to the start of its body.
pub fn opening(title: &Prose, voice: Voice) -> String {
    let lang = if voice.lang == Lang::Zh { "zh-CN" } else { "en" };
    let head = html! {
        head {
            meta charset="utf-8";
            meta name="viewport" content="width=device-width, initial-scale=1";
            meta name="generator" content="strtutor";
            title { (voice.say(title)) }
            style { (PreEscaped(include_str!("page.css"))) }
        }
    };
    format!("{}<html lang=\"{lang}\">{}<body>", DOCTYPE.0, head.0)
}

/// Paragraphs, with indented lines as code.
pub fn prose(prose: &Prose, voice: Voice) -> Markup {
    html! {
        @for line in voice.say(prose).lines() {
            @if line.starts_with("  ") { pre { (line) } } @else { p.prose { (line) } }
        }
    }
}

pub fn prompt(question: &Question, voice: Voice) -> Markup {
    html! {
        (prose(&question.prompt(), voice))
        @for option in question.lettered_options() { p.prose { (voice.say(&option)) } }
    }
}

pub fn figure(figure: &Figure, voice: Voice) -> Markup {
    let columns = figure.columns();
    let class = |mark| match mark {
        Mark::Faint => Some("faint"),
        Mark::Right | Mark::Matched => Some("right"),
        Mark::Wrong | Mark::Mismatch => Some("wrong focus"),
        Mark::Focus | Mark::Border => Some("focus"),
        Mark::Plain | Mark::Strong | Mark::Pointer => None,
    };
    html! {
        @for first in columns.clone().step_by(COLUMNS_ACROSS) {
            table.cells {
                @for row in &figure.rows {
                    tr {
                        th { (voice.say(&row.label)) }
                        @for column in first..columns.end.min(first + COLUMNS_ACROSS) {
                            @match row.cell(column) {
                                None => td.none {},
                                Some(cell) if cell.content == Content::Gap => td {},
                                Some(cell) => td class=[class(cell.mark)] { (cell.shown(voice)) },
                            }
                        }
                    }
                }
            }
        }
    }
}
