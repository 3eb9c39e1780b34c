//! `summary`: the chapter on one page, as text or as a web page to print.

use super::args::SummaryArgs;
use super::walking::print_blocks;
use super::{Ending, Outcome, Setting, outputs};
use crate::classroom::export::label::{self, Product};
use crate::classroom::export::page;
use crate::explain::Voice;
use crate::explain::block::Block;
use crate::files;
use crate::lessons::summary::{Section, sections};
use crate::messages::record as say;
use maud::{Markup, PreEscaped, html};

/// Stands in a label where the id of a set does for other outputs.
const SUBJECT: &str = "summary";
/// The characters that fit across one printed column.
const COLUMN_WIDTH: usize = 56;

pub fn run(SummaryArgs { out }: SummaryArgs, setting: &mut Setting) -> Outcome {
    let (sections, console) = (sections(setting.base)?, &mut setting.console);
    let Some(path) = out else {
        console.say(&say::summary_title());
        for Section { title, blocks } in &sections {
            console.line("");
            console.say(title);
            print_blocks(console, blocks);
        }
        return Ok(Ending::Done);
    };
    if !setting.force {
        outputs::protect_labelled(&path, Product::Summary, SUBJECT)?;
    }
    let voice = console.voice;
    label::save_about(&path, Product::Summary, SUBJECT, |out| {
        write!(out, "{}{}", page::opening(&say::summary_title(), voice), body(&sections, voice).0)
    })?;
    console.say(&say::summary_written(files::shown(&path)));
    Ok(Ending::Done)
}

fn body(sections: &[Section], voice: Voice) -> Markup {
    html! {
        style { (PreEscaped(include_str!("summary.css"))) }
        h1 { (voice.say(&say::summary_title())) }
        main {
            @for Section { title, blocks } in sections {
                section {
                    h2 { (voice.say(title)) }
                    @for block in blocks { (markup(block, voice)) }
                }
            }
        }
    }
}

fn markup(block: &Block, voice: Voice) -> Markup {
    match block {
        Block::Text(prose) => html! {
            @for line in voice.say(prose).lines() {
                @match line.strip_prefix("- ") {
                    Some(point) => p.point { (with_whole_formulas(point)) },
                    None => p { (with_whole_formulas(line)) },
                }
            }
        },
        Block::Figure(figure) => page::figure(figure, voice),
        other => html! { pre { (other.plain_text(COLUMN_WIDTH, voice)) } },
    }
}

/// With blanks that a browser will not break a line at.
fn with_whole_formulas(text: &str) -> String {
    let glue = |text: String, sign: char| {
        text.replace(&format!(" {sign} "), &format!("\u{a0}{sign}\u{a0}"))
    };
    ['=', '+', '-'].into_iter().fold(text.to_owned(), glue)
}
