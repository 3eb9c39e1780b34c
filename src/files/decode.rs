//! From bytes to text: the byte-order mark, then strict UTF-8, then GB18030.

use super::cause;
use crate::messages::{Prose, files as say};
use encoding_rs::{DecoderResult, Encoding, GB18030, UTF_8, UTF_16BE, UTF_16LE};
use std::io::Read;
use std::path::Path;

pub type Charset = &'static Encoding;

const MOST_MEBIBYTES: u64 = 16;

pub fn read_bytes(path: &Path) -> Result<Vec<u8>, Prose> {
    read_at_most(path, MOST_MEBIBYTES)
}

pub fn read_at_most(path: &Path, mebibytes: u64) -> Result<Vec<u8>, Prose> {
    let most = mebibytes << 20;
    let mut bytes = Vec::with_capacity(4096);
    // Reading one byte past the limit also stops an endless device or pipe.
    std::fs::File::open(path)
        .and_then(|file| file.take(most + 1).read_to_end(&mut bytes))
        .map_err(|error| if path.is_dir() { say::is_a_folder() } else { cause(&error) })?;
    if bytes.len() as u64 > most { Err(say::too_big(mebibytes)) } else { Ok(bytes) }
}

/// The encoding that the start of a file declares or betrays, and the length of its mark.
pub(super) fn evident_charset(start: &[u8]) -> Option<(Charset, usize)> {
    Encoding::for_bom(start).or_else(|| {
        // Unmarked UTF-16 shows in the zero halves of its ASCII characters.
        let sample = &start[..start.len().min(4096)];
        let zeros = |side: usize| sample.iter().skip(side).step_by(2).filter(|&&b| b == 0).count();
        let (even, odd) = (zeros(0), zeros(1));
        let one_sided = even.max(odd) > 4 * even.min(odd) && even.max(odd) * 8 >= sample.len();
        one_sided.then_some((if odd > even { UTF_16LE } else { UTF_16BE }, 0))
    })
}

/// A decoded file, and what it takes to save it in the same form.
#[derive(Clone, Debug)]
pub struct TextFile {
    /// With every line ended by `\n` alone.
    pub text: String,
    /// Set when the encoding was a guess that may well be wrong.
    pub doubt: Option<Prose>,
    charset: Charset,
    marked: bool,
    line_end: &'static str,
}

impl Default for TextFile {
    fn default() -> Self {
        TextFile { text: String::new(), doubt: None, charset: UTF_8, marked: false, line_end: "\n" }
    }
}

impl TextFile {
    /// An error gives the cause, but not the file's name.
    pub fn read(path: &Path, chosen: Option<Charset>) -> Result<TextFile, Prose> {
        TextFile::decode(&read_bytes(path)?, chosen)
    }

    pub fn decode(bytes: &[u8], chosen: Option<Charset>) -> Result<TextFile, Prose> {
        let (known, mark) = match evident_charset(bytes) {
            Some((charset, mark)) if mark > 0 || chosen.is_none() => (Some(charset), mark),
            _ => (chosen, 0),
        };
        let body = &bytes[mark..];
        let charset = known.unwrap_or(if str::from_utf8(body).is_ok() { UTF_8 } else { GB18030 });
        let mut text = decode_strictly(body, charset).map_err(|line| match known {
            _ if body.contains(&0) && known.is_none() => say::not_text(),
            Some(_) => say::not_in_encoding(line, charset.name()),
            None => {
                say::unknown_encoding(decode_strictly(body, UTF_8).err().unwrap_or(line).max(line))
            }
        })?;
        if text.contains('\0') {
            return Err(say::not_text());
        }
        let line_end = ["\r\n", "\r"].into_iter().find(|end| text.contains(end)).unwrap_or("\n");
        if line_end != "\n" {
            text = super::with_newlines(&text);
        }
        let doubt = (known.is_none() && charset == GB18030).then(|| doubt(&text)).flatten();
        Ok(TextFile { text, doubt, charset, marked: mark > 0, line_end })
    }

    /// Other text as this file would hold it. An error names a character that its encoding lacks.
    pub fn encode(&self, text: &str) -> Result<Vec<u8>, Prose> {
        let mark = if self.marked { "\u{feff}" } else { "" };
        let text = format!("{mark}{}", text.replace('\n', self.line_end));
        if self.charset == UTF_16LE || self.charset == UTF_16BE {
            let order = if self.charset == UTF_16LE { u16::to_le_bytes } else { u16::to_be_bytes };
            return Ok(text.encode_utf16().flat_map(order).collect());
        }
        match self.charset.encode(&text) {
            (bytes, _, false) => Ok(bytes.into_owned()),
            _ => {
                let lacking = text.chars().find(|ch| self.charset.encode(&ch.to_string()).2);
                Err(say::cannot_encode(lacking.unwrap_or_default(), self.charset.name()))
            }
        }
    }
}

/// An error is the line of the first bad byte.
fn decode_strictly(bytes: &[u8], charset: Charset) -> Result<String, usize> {
    let mut decoder = charset.new_decoder_without_bom_handling();
    let mut text = String::with_capacity(bytes.len() * 3 + 16);
    match decoder.decode_to_string_without_replacement(bytes, &mut text, true) {
        (DecoderResult::InputEmpty, _) => Ok(text),
        _ => Err(text.matches('\n').count() + 1),
    }
}

/// Most bytes are valid GB18030, but text in another code page comes out as rare characters.
fn doubt(text: &str) -> Option<Prose> {
    let foreign = text.chars().filter(|ch| !ch.is_ascii()).take(2000);
    let is_rare = |ch: &char| {
        !matches!(GB18030.encode(&ch.to_string()).0[..], [0xa1..=0xa3 | 0xb0..=0xd7, 0xa1..=0xfe])
    };
    let (rare, common): (Vec<char>, Vec<char>) = foreign.partition(is_rare);
    (rare.len() * 2 >= common.len()).then(|| rare.first().map(say::doubtful_encoding)).flatten()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_usual_form_reads_the_same_and_is_saved_as_it_came() {
        let text = "id,姓名\n007,李明\n";
        let windows = text.replace('\n', "\r\n");
        let wide =
            |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
        let forms: [Vec<u8>; 7] = [
            text.into(),
            format!("\u{feff}{windows}").into(),
            text.replace('\n', "\r").into(),
            GB18030.encode(&windows).0.into(),
            wide(&format!("\u{feff}{windows}"), u16::to_le_bytes),
            wide(&format!("\u{feff}{text}"), u16::to_be_bytes),
            wide(text, u16::to_le_bytes),
        ];
        for bytes in forms {
            let file = TextFile::decode(&bytes, None).unwrap();
            assert_eq!((file.text.as_str(), &file.doubt), (text, &None));
            assert_eq!(file.encode(text).unwrap(), bytes);
        }
    }

    #[test]
    fn another_code_page_is_doubted_or_refused_until_it_is_named() {
        assert!(TextFile::decode(b"M\xfcller", None).unwrap().doubt.is_some());
        let refusal = TextFile::decode(b"ok\ncaf\xe9 noir", None).unwrap_err();
        assert!(refusal.en.contains("line 2") && refusal.en.contains("--encoding"));
        let named = TextFile::decode(b"caf\xe9 noir", Some(encoding_rs::WINDOWS_1252));
        assert_eq!(named.unwrap().text, "café noir");
    }
}
