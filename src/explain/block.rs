//! The pieces that a lesson or a worked step is made of, and how each is laid out in lines.

use super::Voice;
use super::figure::{Figure, Mark, MarkedLine, columns, unmarked};
use crate::messages::Prose;
use std::rc::Rc;

type Painter = dyn Fn(usize, Voice) -> Vec<MarkedLine>;

#[derive(Clone)]
pub enum Block {
    Text(Prose),
    /// Text that stands out: a hint, a verdict, a question.
    Marked(Prose, Mark),
    Figure(Figure),
    /// A listing or a formula. It is indented, and keeps its own lines.
    Code(Prose),
    /// Rows in aligned columns. The first row is the header.
    Grid(Vec<Vec<Prose>>),
    /// A picture that is drawn for the width that it gets.
    Drawn(Rc<Painter>),
}

impl From<Figure> for Block {
    fn from(figure: Figure) -> Block {
        Block::Figure(figure)
    }
}

impl From<Prose> for Block {
    fn from(text: Prose) -> Block {
        Block::Text(text)
    }
}

impl Block {
    pub fn drawn(paint: impl Fn(usize, Voice) -> Vec<MarkedLine> + 'static) -> Block {
        Block::Drawn(Rc::new(paint))
    }

    pub fn lines(&self, room: usize, voice: Voice) -> Vec<MarkedLine> {
        match self {
            Block::Text(prose) => wrap(prose, room, Mark::Plain, voice),
            Block::Marked(prose, mark) => wrap(prose, room, *mark, voice),
            Block::Figure(figure) => figure.wrapped(room, voice),
            Block::Code(code) => code_lines(code, room, voice),
            Block::Grid(rows) => grid_lines(rows, voice),
            Block::Drawn(paint) => paint(room, voice),
        }
    }

    /// For a screen reader or a pipe, where sentences are best left unbroken.
    pub fn plain_text(&self, room: usize, voice: Voice) -> String {
        match self {
            Block::Text(prose) | Block::Marked(prose, _) => voice.say(prose),
            picture => unmarked(picture.lines(room, voice)),
        }
    }
}

/// Only a line that is too long for the room is broken.
fn code_lines(code: &Prose, room: usize, voice: Voice) -> Vec<MarkedLine> {
    let indented = code.map(|code| format!("  {}", code.replace('\n', "\n  ")));
    wrap(&indented, room, Mark::Pointer, voice)
}

fn grid_lines(rows: &[Vec<Prose>], voice: Voice) -> Vec<MarkedLine> {
    let texts: Vec<Vec<String>> =
        rows.iter().map(|row| row.iter().map(|cell| voice.say(cell)).collect()).collect();
    let marks = std::iter::once(Mark::Faint).chain(std::iter::repeat(Mark::Plain));
    let lines = columns(&texts).into_iter().zip(marks);
    lines.map(|(line, mark)| vec![(format!("  {line}"), mark)]).collect()
}

/// Blocks with an empty line between each two.
pub fn stacked(blocks: &[Block], room: usize, voice: Voice) -> Vec<MarkedLine> {
    let each = blocks.iter().map(|block| block.lines(room, voice));
    each.filter(|lines| !lines.is_empty()).collect::<Vec<_>>().join(&Vec::new())
}

/// `Paragraph::wrap` overflows on Chinese, and this does not.
pub fn wrap(prose: &Prose, room: usize, mark: Mark, voice: Voice) -> Vec<MarkedLine> {
    let mut lines = Vec::new();
    for paragraph in voice.say(prose).lines() {
        let indent = if paragraph.starts_with("  ") {
            "    "
        } else if paragraph.starts_with("- ") {
            "  "
        } else {
            ""
        };
        let options = textwrap::Options::new(room.max(8)).subsequent_indent(indent);
        let glued = glued(paragraph);
        let unglued = |line: &str| {
            line.replace('\u{2011}', "-").replace('\u{a0}', " ").replace('\u{2060}', "")
        };
        lines
            .extend(textwrap::wrap(&glued, options).iter().map(|line| vec![(unglued(line), mark)]));
    }
    lines
}

/// With no-break characters that keep a formula such as `next[j] = L + 1` on one line.
fn glued(text: &str) -> String {
    let signs = ["=", "≤", "≥", "<=", "≠", "<", ">", "+", "-", "×"];
    let spaced = |text: String, sign: &&str| {
        text.replace(&format!(" {sign} "), &format!("\u{a0}{sign}\u{a0}"))
    };
    let text = signs.iter().fold(text.to_owned(), spaced).replace('-', "\u{2011}");
    // A line could otherwise break after these, with no blank there.
    text.replace("]=", "]\u{2060}=").replace("..", "..\u{2060}").replace("..\u{2060} ", ".. ")
}
