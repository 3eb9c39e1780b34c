//! How a text falls into lines and pages.

pub(super) const FORM_FEED: char = '\x0c';

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Line {
    pub number: usize,
    pub address: usize,
    /// With its newline.
    pub length: usize,
    /// The space that it was given, which it keeps when it shrinks.
    pub room: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Page {
    pub first_line: usize,
    /// The form feeds before it in the file: none if it began because the last page was full.
    pub(super) feeds: usize,
}

#[derive(Clone, Copy, Debug)]
pub struct Numbering {
    pub first_line: usize,
    pub address: usize,
    /// The most lines on a page.
    pub page_lines: Option<usize>,
}

impl Numbering {
    pub const PLAIN: Numbering = Numbering { first_line: 1, address: 0, page_lines: None };
}

/// A line of a text that has not been edited.
pub struct PlacedLine<'a> {
    pub line: Line,
    /// Without its newline.
    pub content: &'a str,
    /// The page that it begins, if it begins one.
    pub page: Option<Page>,
}

/// The rows of the line table, one at a time, so that listing a text needs no table.
pub fn lay_out(text: &str, numbering: Numbering) -> impl Iterator<Item = PlacedLine<'_>> {
    let (mut number, mut next_address) = (numbering.first_line, numbering.address);
    let (mut feeds, mut on_page) = (0, 0);
    text.split_inclusive(['\n', FORM_FEED]).filter_map(move |piece| {
        let chars = piece.strip_suffix(FORM_FEED).unwrap_or(piece);
        let (address, length) = (next_address, chars.chars().count());
        let placed = (length > 0).then(|| {
            let begins_page = on_page == 0 || feeds > 0 || Some(on_page) == numbering.page_lines;
            let page = begins_page.then_some(Page { first_line: number, feeds });
            let line = Line { number, address, length, room: length };
            on_page = if begins_page { 1 } else { on_page + 1 };
            (number, feeds) = (number + 1, 0);
            PlacedLine { line, content: chars.strip_suffix('\n').unwrap_or(chars), page }
        });
        let feed = piece.len() - chars.len();
        feeds += feed;
        next_address += length + feed;
        placed
    })
}
