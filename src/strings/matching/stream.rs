//! A search through a text that arrives in pieces. It keeps one alignment of it, and no more.

use super::matcher::{Matcher, State, Step, Window};

pub struct Stream {
    matcher: Matcher,
    pub state: State,
    /// Whether to leap over characters that cannot start a match, and not report their steps.
    leaps: bool,
    /// The offset in the text of the buffer's first character.
    offset: usize,
    buffer: Vec<char>,
}

impl Stream {
    pub fn new(matcher: Matcher, leaps: bool) -> Self {
        Stream { state: matcher.start(), matcher, leaps, offset: 0, buffer: Vec::new() }
    }

    /// How many characters have been fed.
    pub fn length(&self) -> usize {
        self.offset + self.buffer.len()
    }

    /// Goes as far as the pattern is known to fit.
    pub fn feed(&mut self, piece: &str, watch: &mut impl FnMut(Step)) {
        let spent =
            (self.state.at.start().min(self.state.at.i) - self.offset).min(self.buffer.len());
        self.buffer.drain(..spent);
        self.offset += spent;
        self.widen(piece);

        let text = Window { offset: self.offset, chars: &self.buffer };
        let Some(last_start) = text.end().checked_sub(self.matcher.pattern().len()) else { return };
        let mut state = self.state;
        while state.at.start() <= last_start {
            if self.leaps && state.at.j == Some(0) {
                let ahead = &text.chars[state.at.i - text.offset..last_start - text.offset];
                self.matcher.skip(&mut state, ahead);
            }
            let Some(step) = self.matcher.step(&mut state, text) else { break };
            watch(step);
        }
        self.state = state;
    }

    /// Runs to the end, now that no more text will come.
    pub fn finish(&mut self, watch: &mut impl FnMut(Step)) {
        let text = Window { offset: self.offset, chars: &self.buffer };
        while let Some(step) = self.matcher.step(&mut self.state, text) {
            watch(step);
        }
    }

    /// Stretches of ASCII are widened in bulk, which is several times quicker than decoding.
    fn widen(&mut self, mut piece: &str) {
        while !piece.is_empty() {
            let plain =
                32 * piece.as_bytes().chunks_exact(32).take_while(|block| block.is_ascii()).count();
            self.buffer.extend(piece.as_bytes()[..plain].iter().map(|&byte| char::from(byte)));
            let end = piece.ceil_char_boundary(plain + 32);
            self.buffer.extend(piece[plain..end].chars());
            piece = &piece[end..];
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::strings::matching::{Algorithm, Options, Search};
    use crate::strings::testing::{seeded, text};
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded(400))]

        #[test]
        fn leaping_through_pieces_counts_exactly_what_stepping_counts(
            pieces in prop::collection::vec("x{0,40}[ab串#]{0,6}x{0,3}[ab]{0,4}", 1..6),
            pattern in text(1..5), from in prop::option::of(0..30_usize), all: bool, fit: bool, leaps: bool,
        ) {
            let whole = crate::strings::chars(&pieces.concat());
            for algorithm in Algorithm::ALL {
                let options = Options { algorithm, from: from.filter(|&from| from < whole.len()), all, fit };
                let stepped = Search::new(&whole, &pattern, options).unwrap().run();
                let (mut stream, mut offsets) = (Stream::new(Matcher::new(pattern.clone(), options), leaps), Vec::new());
                let mut watch = |step| if let Step::Found { start } = step { offsets.push(start) };
                pieces.iter().for_each(|piece| stream.feed(piece, &mut watch));
                stream.finish(&mut watch);
                prop_assert_eq!((offsets, stream.state.counts), (stepped.offsets, stepped.counts));
            }
        }
    }
}
