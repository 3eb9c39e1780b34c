//! Whether decoded text looks like something that a person wrote.

use crate::messages::{Prose, files as say};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{EUC_KR, Encoding, GB18030, GBK, UTF_8};

/// Bytes of text that a guess is judged by.
const SAMPLE_BYTES: usize = 6000;
/// The detector often takes fewer Chinese characters than this for another language.
const ENOUGH_TO_DETECT: usize = 8;

/// The first characters beyond ASCII of a text that was read as GB18030, with a blank for each gap.
#[derive(Default)]
pub struct Sample(String);

impl Sample {
    pub fn add(&mut self, text: &str) {
        for ch in text.chars() {
            if self.0.len() >= SAMPLE_BYTES {
                break;
            } else if !ch.is_ascii() {
                self.0.push(ch);
            } else if !self.0.ends_with(' ') {
                self.0.push(' ');
            }
        }
    }

    /// Most bytes are valid GB18030. Text in another code page comes out as rare characters, or, as
    /// Korean does, as common ones that make no words.
    pub fn doubt(&self) -> Option<Prose> {
        let (common, rare): (Vec<char>, Vec<char>) =
            self.0.chars().filter(|&ch| ch != ' ').partition(|&ch| is_common_chinese(ch));
        if rare.len() * 2 >= common.len() {
            return rare.first().map(say::doubtful_encoding);
        }
        let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
        let bytes = GB18030.encode(&self.0).0;
        detector.feed(&bytes, true);
        let likelier = detector.guess(None, Utf8Detection::Deny);
        let is_telling =
            common.len() >= ENOUGH_TO_DETECT || (likelier == EUC_KR && may_be_korean_name(&bytes));
        (likelier != GBK && is_telling).then(|| say::likelier_encoding(likelier.name()))
    }
}

/// A Korean name has three syllables. Each ends in a vowel, or in one of six consonants.
fn may_be_korean_name(bytes: &[u8]) -> bool {
    // Unicode lists the syllables from 가 on, with the 28 endings in turn.
    const ENDINGS_OF_NAMES: [u32; 7] = [0, 1, 4, 8, 16, 17, 21];
    let fits = |ch: char| {
        ('가'..='힣').contains(&ch) && ENDINGS_OF_NAMES.contains(&((ch as u32 - '가' as u32) % 28))
    };
    let (text, _) = EUC_KR.decode_without_bom_handling(bytes);
    let letters = || text.chars().filter(|ch| ch.is_alphabetic());
    letters().count() >= 3 && letters().all(fits)
}

/// Punctuation, or one of the 3,755 characters of GB2312's first level.
fn is_common_chinese(ch: char) -> bool {
    let mut buffer = [0; 4];
    let (bytes, ..) = GB18030.encode(ch.encode_utf8(&mut buffer));
    matches!(bytes[..], [0xa1..=0xa3 | 0xb0..=0xd7, 0xa1..=0xfe])
}

/// How the text's first characters beyond ASCII read in another encoding, if the whole text could
/// well be in that one.
pub fn other_reading(text: &str, other: &'static Encoding) -> Option<String> {
    // Chance makes two-byte characters of UTF-8, and only out of a two-byte encoding.
    let is_possible = other != UTF_8 && !other.is_single_byte();
    if !is_possible || text.contains(|ch: char| ch.len_utf8() > 2) || is_accented_latin(text) {
        return None;
    }
    let read = other.decode_without_bom_handling_and_without_replacement(text.as_bytes())?;
    let foreign = || read.chars().filter(|ch| !ch.is_ascii());
    let is_chinese = other == GBK || other == GB18030;
    (!is_chinese || foreign().take(SAMPLE_BYTES).all(is_common_chinese))
        .then(|| foreign().take(4).collect())
}

/// Whether all that is beyond ASCII is accented letters in words, as in José or Müller.
fn is_accented_latin(text: &str) -> bool {
    let words = text.split(|ch: char| ch.is_ascii() && !ch.is_ascii_alphabetic());
    words.filter(|word| !word.is_ascii()).all(|word| {
        word.contains(|ch: char| ch.is_ascii())
            && word.chars().all(|ch| ch.is_alphabetic() && ch <= 'ÿ')
    })
}

/// Whether letters of two alphabets stand side by side, as they do in no real word.
pub fn mixes_alphabets(text: &str) -> bool {
    let alphabet = |ch: char| match ch {
        ..'À' | '×' | '÷' | '\u{300}'..'\u{370}' => None,
        'À'..'\u{250}' => Some("Latin"),
        '\u{250}'..'\u{300}' => Some("phonetic"),
        '\u{370}'..'\u{400}' => Some("Greek"),
        '\u{400}'..'\u{530}' => Some("Cyrillic"),
        '\u{530}'..'\u{590}' => Some("Armenian"),
        _ => Some("right to left"),
    };
    let alphabets = || text.chars().map(alphabet);
    alphabets().zip(alphabets().skip(1)).any(|pair| matches!(pair, (Some(a), Some(b)) if a != b))
}

/// Whether this is UTF-8 with a little damage, and not another encoding.
pub fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut sound, mut broken) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().bytes().filter(|byte| !byte.is_ascii()).count();
        broken += chunk.invalid().len();
    }
    sound >= 12 && sound > 8 * broken
}
