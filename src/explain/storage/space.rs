//! How much room a string takes: packed against unpacked cells, and density against node size.

use crate::explain::Voice;
use crate::explain::figure::{Mark, MarkedLine, bar};
use crate::messages::storage as say;
use crate::strings::storage::Density;
use crate::text::{in_cell, padded, width};

const WORD_BYTES: usize = 4;
const WORDS_DRAWN: usize = 8;

/// A string in machine words, both ways.
pub fn words_picture(chars: &[char], voice: Voice) -> Vec<MarkedLine> {
    let rows = [WORD_BYTES, 1].map(|to_a_word| {
        let words = say::words(chars.len().div_ceil(to_a_word));
        (
            voice.say(&if to_a_word > 1 { say::packed(words) } else { say::unpacked(words) }),
            to_a_word,
        )
    });
    let margin = rows.iter().map(|(label, _)| width(label) + 1).max().unwrap_or(0);
    let line = |(label, to_a_word): (String, usize)| {
        let mut line = vec![(padded(&label, margin), Mark::Faint)];
        for word in chars.chunks(to_a_word).take(WORDS_DRAWN) {
            let held: String = word.iter().map(|&ch| in_cell(ch, voice.ascii)).collect();
            line.extend([
                (format!("[{held}"), Mark::Plain),
                (voice.plain("·").repeat(WORD_BYTES - word.len()), Mark::Faint),
                ("]".into(), Mark::Plain),
            ]);
        }
        line.extend(
            (chars.len() > to_a_word * WORDS_DRAWN).then(|| (voice.plain("…"), Mark::Faint)),
        );
        line
    };
    rows.map(line).into()
}

/// A bar for each of five node sizes, the chosen one among them.
pub fn density_chart(length: usize, chosen: usize, room: usize, voice: Voice) -> Vec<MarkedLine> {
    let mut sizes = [1, 2, 4, 16, 64];
    sizes[sizes.partition_point(|&size| size < chosen).min(sizes.len() - 1)] = chosen;
    let line = |size: usize| {
        let density = Density::new(
            length,
            length.div_ceil(size),
            size,
            Density::CHAR_BYTES,
            Density::POINTER_BYTES,
        );
        let (share, mark) = (
            density.ratio().unwrap_or(0.0),
            if size == chosen { Mark::Strong } else { Mark::Plain },
        );
        let label = (format!("{}k={size:<4}", if size == chosen { '>' } else { ' ' }), mark);
        [label]
            .into_iter()
            .chain(bar(share, room.saturating_sub(13), voice))
            .chain([(format!(" {:.1}%", share * 100.0), mark)])
            .collect()
    };
    sizes.map(line).into()
}
