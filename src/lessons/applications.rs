//! Text editing, the keyword index and the longest run.

use super::old::{Block, Page, grid, number, page};
use crate::explain::apps::changes;
use crate::explain::demo::Demo;
use crate::explain::examples::{self, EDITS, RUN};
use crate::explain::figure::{Figure, Mark, Row};
use crate::messages::{Prose, apps, lessons as say};
use crate::strings::apps::catalogue::{CHAPTER_CATALOGUE, CommonWords, catalogue};
use crate::strings::apps::commands::{Command, Edit};
use crate::strings::apps::editor::{Editor, Line};
use crate::strings::apps::keywords::KeywordIndex;
use crate::strings::apps::runs::{longest_run, run_steps};
use crate::strings::{Base, chars};
use crate::text::{joined, printable};

fn line_table(editor: &Editor) -> Block {
    let row = |&line: &Line| {
        let page = editor
            .pages()
            .iter()
            .position(|page| page.first_line == line.number)
            .map(|page| number(page + 1));
        let text = printable(&String::from_iter(editor.chars(line))).into();
        vec![
            page.unwrap_or_default(),
            number(line.number),
            number(line.address),
            number(line.length),
            text,
        ]
    };
    let header = vec![apps::page(), apps::line(), apps::address(), apps::length(), apps::text()];
    grid([header].into_iter().chain(editor.lines().iter().map(row)).collect())
}

pub fn editing(_: Base) -> Vec<Page> {
    let (mut editor, mut story, mut edits) = (examples::editor(), Vec::new(), Vec::<Edit>::new());
    for (command, _) in [EDITS[1], EDITS[3]] {
        if let Ok(Command::Edit(edit)) = Command::parse(command) {
            story.push(
                changes(&editor.apply(&edit).unwrap_or_default())
                    .map(|told| format!("- {command}\n  {told}")),
            );
            edits.push(edit);
        }
    }
    vec![
        page![say::try_editor() => Demo::Editor { editor: examples::editor(), edits: Vec::new() };
            say::text_is(),
            line_table(&examples::editor()),
            say::pointers_are(),
        ],
        page![say::see_edits() => Demo::Editor { editor: examples::editor(), edits };
            say::edits_change_tables(),
            Prose::lines(story),
            line_table(&editor),
        ],
    ]
}

pub fn indexing(base: Base) -> Vec<Page> {
    let (books, common) =
        (catalogue(CHAPTER_CATALOGUE).unwrap_or_default(), CommonWords::default());
    let index = KeywordIndex::of(&books, &common);
    let rows = (0..index.rows())
        .map(|row| vec![index.word(row).into(), joined(index.books(row), " → ").into()]);
    let table = grid([vec![apps::keyword(), apps::books()]].into_iter().chain(rows).collect());
    let demo = || Demo::Keywords { books: books.clone(), common: common.clone() };
    let (text, halvings) = (chars(RUN), index.look_up("data").halvings.len());
    let (best, mut scan) = (longest_run(&text), Figure::of_string("S", &text, base));
    scan.rows[1] =
        Row::chars("S", &text).marked(best.start..best.start + best.length, Mark::Matched);
    let (runs, bests): (Vec<_>, Vec<_>) =
        run_steps(&text).map(|step| (step.current.length as i64, step.best.length as i64)).unzip();
    scan.rows.extend([Row::numbers("run", &runs), Row::numbers("best", &bests)]);
    vec![
        page![say::build_index() => demo(); say::index_is(), Block::Code(CHAPTER_CATALOGUE.trim_end().into()), say::index_steps()],
        page![say::try_look_up() => demo(); table, say::index_layout(halvings, index.rows())],
        page![say::scan_runs() => Demo::Runs(text.clone()); say::run_is(), scan, say::run_scan(best.length), say::homework()],
    ]
}
