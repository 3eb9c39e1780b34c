//! The entries so far, each worked out from the definition as one would on paper.

use crate::explain::figure::{Mark, columns};
use crate::messages::{Prose, panes, screens as say};
use crate::strings::Base;
use crate::strings::matching::{Construction, Method, Table};
use crate::text::quoted;
use crate::ui::canvas::{Canvas, split_top};
use ratatui::layout::Rect;

/// The frame and the header.
const OTHER_ROWS: usize = 3;

/// The latest of the first `known` entries of next or nextval.
pub fn draw(pattern: &[char], table: Table, known: usize, canvas: &mut Canvas, area: Rect) {
    let ([area, _], base) = (split_top(area, pattern.len() + OTHER_ROWS), canvas.base);
    let inner = canvas.frame(area, &say::by_definition(), &Prose::default());
    let (next, entries) =
        (Construction::new(pattern, Method::Next).entries, table.values(pattern, base));
    let char_at = |j: usize| Prose::from(quoted(&pattern[j..=j]));
    let number = |number: i64| Prose::from(number.to_string());
    let header = match table {
        Table::Nextval => {
            vec![
                "T[j]".into(),
                "next[j]".into(),
                "T[next[j]]".into(),
                say::are_equal(),
                "nextval[j]".into(),
            ]
        }
        _ => {
            vec![say::part_before(), say::longest_border(), say::border_length(), "next[j]".into()]
        }
    };
    let working = |j: usize| match (table, next[j]) {
        (Table::Nextval, None) => {
            vec![char_at(j), number(entries[j]), "-".into(), "-".into(), number(entries[j])]
        }
        (Table::Nextval, Some(k)) => {
            let (is_equal, source) = match pattern[j] == pattern[k] {
                true => (panes::yes(), format!("nextval[{}]", base.position(k))),
                false => (panes::no(), format!("next[{}]", base.position(j))),
            };
            let entry = format!("{source} = {}", entries[j]).into();
            vec![char_at(j), number(base.position(k)), char_at(k), is_equal, entry]
        }
        (_, None) => vec![say::first_entry(), "-".into(), "-".into(), number(entries[j])],
        (_, Some(length)) => vec![
            quoted(&pattern[..j]).into(),
            if length == 0 { say::no_border() } else { quoted(&pattern[..length]).into() },
            number(length as i64),
            match base {
                Base::One => format!("{length} + 1 = {}", entries[j]).into(),
                Base::Zero => number(entries[j]),
            },
        ],
    };
    let room = usize::from(area.height).saturating_sub(OTHER_ROWS);
    let rows = (known.saturating_sub(room)..known).map(|j| (number(base.position(j)), working(j)));
    let said = |(first, rest): (Prose, Vec<Prose>)| {
        [first].iter().chain(&rest).map(|cell| format!("{} ", canvas.say(cell))).collect()
    };
    let lines =
        columns(&[("j".into(), header)].into_iter().chain(rows).map(said).collect::<Vec<_>>());
    for (row, text) in lines.iter().enumerate() {
        let (lead, mark) = match row {
            0 => (' ', Mark::Faint),
            _ if row + 1 == lines.len() => ('>', Mark::Pointer),
            _ => (' ', Mark::Plain),
        };
        canvas.line(inner, row, &[(format!("{lead} {text}"), mark)]);
    }
}
