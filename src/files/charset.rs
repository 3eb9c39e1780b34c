//! Which encoding a file is in, and how sure that is. Whole files and streams both decode here.
//!
//! What a file shows of itself comes first: a byte-order mark, the zero bytes of UTF-16, or text
//! that is plainly UTF-8. One `--encoding` serves every file of a command, so it applies only to
//! the files that are left. Without it, those are read as GB18030.

use super::plausible::{self, Sample};
use crate::messages::{Prose, files as say};
use encoding_rs::{DecoderResult, Encoding, GB18030, UTF_8, UTF_16BE, UTF_16LE};

pub type Charset = &'static Encoding;

/// So few bytes can be UTF-16 without a zero among them.
const SHORT_TEXT: usize = 16;

/// The bytes that an encoding is chosen by.
#[derive(Clone, Copy)]
pub(super) struct Evidence<'a> {
    pub bytes: &'a [u8],
    pub starts_file: bool,
    pub ends_file: bool,
}

enum Certainty {
    Sure,
    Doubtful(Prose),
    /// GB18030 for want of anything better. The text that comes out shows whether that was right.
    Guessed(Sample),
}

pub(super) struct Decoder {
    pub charset: Charset,
    /// The length of the byte-order mark, which the caller skips.
    pub mark: usize,
    certainty: Certainty,
    state: encoding_rs::Decoder,
}

/// A byte that the encoding does not allow.
pub(super) struct BadByte {
    /// How many bytes it and the rest of the piece make. It may lie in an earlier piece.
    pub from_end: usize,
}

impl Decoder {
    pub fn new(evidence: Evidence, named: Option<Charset>) -> Decoder {
        let marked = Encoding::for_bom(evidence.bytes).filter(|_| evidence.starts_file);
        let (charset, certainty) = match marked {
            Some((charset, _)) => (charset, Certainty::Sure),
            None => choose(evidence, named),
        };
        let mark = marked.map_or(0, |(_, length)| length);
        Decoder { charset, mark, certainty, state: charset.new_decoder_without_bom_handling() }
    }

    /// Adds the piece to the text, as far as any bad byte.
    pub fn decode(&mut self, piece: &[u8], text: &mut String, last: bool) -> Result<(), BadByte> {
        let (start, mut rest) = (text.len(), piece);
        let result = loop {
            text.reserve(rest.len() + 16);
            let (result, read) = self.state.decode_to_string_without_replacement(rest, text, last);
            rest = &rest[read..];
            match result {
                DecoderResult::OutputFull => {}
                DecoderResult::InputEmpty => break Ok(()),
                DecoderResult::Malformed(bad, after) => {
                    break Err(BadByte { from_end: rest.len() + usize::from(bad + after) });
                }
            }
        };
        if let Certainty::Guessed(sample) = &mut self.certainty {
            sample.add(&text[start..]);
        }
        result
    }

    pub fn is_guess(&self) -> bool {
        matches!(self.certainty, Certainty::Guessed(_))
    }

    /// Why the text so far may have been misread.
    pub fn doubt(&self) -> Option<Prose> {
        match &self.certainty {
            Certainty::Sure => None,
            Certainty::Doubtful(doubt) => Some(doubt.clone()),
            Certainty::Guessed(sample) => sample.doubt(),
        }
    }
}

pub(super) fn is_utf16(charset: Charset) -> bool {
    charset == UTF_16LE || charset == UTF_16BE
}

fn choose(evidence: Evidence, named: Option<Charset>) -> (Charset, Certainty) {
    let named_utf16 = named.filter(|&named| is_utf16(named));
    if let Some(wide) = unmarked_utf16(evidence.bytes).filter(|_| evidence.starts_file) {
        return (named_utf16.unwrap_or(wide), Certainty::Sure);
    }
    match (as_utf8(evidence), named) {
        (None, None) => (GB18030, Certainty::Guessed(Sample::default())),
        (None, Some(named)) if named != UTF_8 && plausible::is_mostly_utf8(evidence.bytes) => {
            (named, Certainty::Doubtful(say::mostly_utf8(named.name())))
        }
        (None, Some(named)) => (named, Certainty::Sure),
        (Some(text), Some(named)) if is_utf16(named) => utf8_or_utf16(text, named),
        (Some(text), _) if text.is_ascii() => (named.unwrap_or(UTF_8), Certainty::Sure),
        (Some(text), _) => utf8_or_code_page(text, named),
    }
}

/// Unmarked UTF-16 shows in the zero halves of its ASCII characters.
fn unmarked_utf16(start: &[u8]) -> Option<Charset> {
    let sample = &start[..start.len().min(4096)];
    let zeros = |side: usize| sample.iter().skip(side).step_by(2).filter(|&&b| b == 0).count();
    let (even, odd) = (zeros(0), zeros(1));
    let one_sided = even.max(odd) > 4 * even.min(odd) && even.max(odd) * 8 >= sample.len();
    one_sided.then_some(if odd > even { UTF_16LE } else { UTF_16BE })
}

fn as_utf8(Evidence { bytes, ends_file, .. }: Evidence<'_>) -> Option<&str> {
    match str::from_utf8(bytes) {
        Err(cut) if cut.error_len().is_none() && !ends_file => {
            str::from_utf8(&bytes[..cut.valid_up_to()]).ok()
        }
        result => result.ok(),
    }
}

/// Read as UTF-8, real UTF-16 is full of control characters.
fn utf8_or_utf16(text: &str, named: Charset) -> (Charset, Certainty) {
    if text.contains(|ch: char| ch.is_control() && !ch.is_whitespace()) {
        (named, Certainty::Sure)
    } else if text.len() >= SHORT_TEXT || text.len() % 2 == 1 || text.is_empty() {
        (UTF_8, Certainty::Sure)
    } else {
        (named, Certainty::Doubtful(say::may_be_utf8(named.name())))
    }
}

/// A few Chinese characters can be valid UTF-8 by chance: 郑伟 in GBK is also a Hebrew accent and a
/// Greek letter.
fn utf8_or_code_page(text: &str, named: Option<Charset>) -> (Charset, Certainty) {
    let Some(other) = plausible::other_reading(text, named.unwrap_or(GB18030)) else {
        return (UTF_8, Certainty::Sure);
    };
    // Every sheet and set that this program writes is JSON in UTF-8.
    let is_json = text.trim_start().starts_with('{');
    match (named.filter(|_| !is_json), plausible::mixes_alphabets(text)) {
        (Some(named), true) => (named, Certainty::Sure),
        (Some(named), false) => (named, Certainty::Doubtful(say::may_be_utf8(named.name()))),
        (None, true) => (UTF_8, Certainty::Doubtful(say::may_not_be_utf8(other))),
        (None, false) => (UTF_8, Certainty::Sure),
    }
}
