//! A search through a text that arrives in pieces. It keeps one alignment of it, and no more.

use super::matcher::{Matcher, State, Step, Window};

pub struct Stream {
    matcher: Matcher,
    pub state: State,
    /// Whether to leap over passes that fail at once, and not report their steps.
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
                let ahead = &text.chars[state.at.i - text.offset..=last_start - text.offset];
                leap(&self.matcher, &mut state, ahead);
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

/// With the pattern pointer at the start, takes at once every pass that fails on its first or second
/// comparison, and counts what stepping would have counted. It stops before the last of `ahead`.
#[inline]
fn leap(matcher: &Matcher, state: &mut State, ahead: &[char]) {
    const BLOCK: usize = 16;
    let (pattern, table) = (matcher.pattern(), matcher.table());
    // After a doubled first character nextval skips a place, so there only first comparisons are taken.
    let second = pattern.get(1).copied().filter(|_| table.get(1) != Some(&None));
    let (mut passes, mut longer) = (0, 0);
    while let Some(block) = ahead[passes..].first_chunk::<{ BLOCK + 1 }>() {
        // Without a branch for each character, the compiler vectorises these.
        let (mut firsts, mut stops) = (0_u8, 0_u32);
        for at in 0..BLOCK {
            let is_first = block[at] == pattern[0];
            firsts += u8::from(is_first);
            stops |=
                u32::from(is_first & second.is_none_or(|second| block[at + 1] == second)) << at;
        }
        if stops != 0 {
            let clear = stops.trailing_zeros() as usize;
            longer += (0..BLOCK)
                .map(|at| u64::from((at < clear) & (block[at] == pattern[0])))
                .sum::<u64>();
            passes += clear;
            break;
        }
        (passes, longer) = (passes + BLOCK, longer + u64::from(firsts));
    }
    state.at.i += passes;
    let passes = passes as u64;
    state.counts.passes += passes;
    state.counts.comparisons += passes + longer;
    // A pass of one comparison is followed by a step with j before the pattern, except in brute force.
    state.counts.loops += if table.is_empty() { passes + longer } else { 2 * passes };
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
            pieces in prop::collection::vec("[xxa]{0,40}[ab串#]{0,6}[xb]{0,20}[ab]{0,4}", 1..6),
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
