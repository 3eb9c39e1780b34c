//! Styles. Only the terminal's own foreground and colours that read on both dark and light are used.

use crate::explain::figure::Mark;
use ratatui::style::{Color, Style};

/// Without colour, no colour is even named: under `NO_COLOR` a coloured span would lose its bold and
/// reverse as well.
pub fn style(mark: Mark, colour: bool) -> Style {
    // Text that is drawn over a border must not keep the border's style.
    let plain = Style::reset();
    let (style, hue) = match mark {
        Mark::Plain => (plain, None),
        Mark::Faint => (plain.dim(), None),
        Mark::Strong => (plain.bold(), None),
        Mark::Focus => (plain.bold().reversed(), None),
        Mark::Pointer => (plain.bold(), Some(Color::Cyan)),
        Mark::Matched => (plain.bold().underlined(), Some(Color::Green)),
        Mark::Border => (plain.bold().underlined(), Some(Color::Magenta)),
        Mark::Mismatch => (plain.bold().reversed(), Some(Color::Red)),
        Mark::Right => (plain.bold(), Some(Color::Green)),
        Mark::Wrong => (plain.bold(), Some(Color::Red)),
    };
    hue.filter(|_| colour).map_or(style, |hue| style.fg(hue))
}
