//! Text of any size, decoded a block at a time by the same rules as a whole file.

use super::charset::{BadByte, Charset, Decoder, Evidence};
use super::{about, cause};
use crate::messages::{Prose, files as say, matching};
use crate::strings::limits;
use std::io::Read;
use std::path::Path;

const BLOCK: usize = 1 << 16;
/// How many bytes are seen before an encoding is guessed from them.
const EVIDENCE: usize = 4096;

pub struct TextStream<R> {
    source: R,
    named: Option<Charset>,
    /// None while all has been ASCII, which reads the same in every encoding still in question.
    decoder: Option<Decoder>,
    block: Vec<u8>,
    pending: Vec<u8>,
    text: String,
    pub bytes_done: u64,
    ended: bool,
    after_return: bool,
    has_zero: bool,
    fault: Option<Prose>,
}

impl<R: Read> TextStream<R> {
    pub fn new(source: R, named: Option<Charset>) -> Self {
        TextStream {
            source,
            named,
            decoder: None,
            block: vec![0; BLOCK],
            pending: Vec::new(),
            text: String::new(),
            bytes_done: 0,
            ended: false,
            after_return: false,
            has_zero: false,
            fault: None,
        }
    }

    /// Why the text so far may have been misread.
    pub fn doubt(&self) -> Option<Prose> {
        self.decoder
            .as_ref()
            .and_then(Decoder::doubt)
            .or_else(|| self.has_zero.then(say::zero_bytes))
    }

    /// The next piece, with every line ended by `\n` alone. The text before a fault comes first.
    pub fn next_piece(&mut self) -> Result<Option<&str>, Prose> {
        if let Some(fault) = self.fault.take() {
            return Err(fault);
        }
        if self.ended {
            return Ok(None);
        }
        self.fill()?;
        self.text.clear();
        if self.decoder.is_none() {
            self.settle_encoding()?;
        }
        self.decode();
        self.has_zero |= self.text.contains('\0');
        if std::mem::replace(&mut self.after_return, self.text.ends_with('\r')) {
            match self.text.chars().next() {
                Some('\n') => drop(self.text.remove(0)),
                Some(_) => {}
                None => self.after_return = true,
            }
        }
        if self.text.contains('\r') {
            self.text = super::with_newlines(&self.text);
        }
        Ok(Some(&self.text))
    }

    fn fill(&mut self) -> Result<(), Prose> {
        let count = loop {
            match self.source.read(&mut self.block) {
                Err(error) if error.kind() == std::io::ErrorKind::Interrupted => {}
                result => break result.map_err(|error| cause(&error))?,
            }
        };
        self.pending.extend(&self.block[..count]);
        self.ended = count == 0;
        Ok(())
    }

    fn settle_encoding(&mut self) -> Result<(), Prose> {
        // One byte may yet turn out to be half of a UTF-16 character.
        if self.pending.len() == 1 {
            self.fill()?;
        }
        let reads_ascii = self.named.is_none_or(|named| named.is_ascii_compatible());
        if reads_ascii && self.pending.is_ascii() && !self.pending.contains(&0) {
            return Ok(());
        }
        let plain = self.pending.iter().take_while(|byte| byte.is_ascii()).count();
        while self.pending.len() < plain + EVIDENCE && !self.ended {
            self.fill()?;
        }
        let evidence = Evidence {
            bytes: &self.pending[..self.pending.len().min(plain + EVIDENCE)],
            starts_file: self.bytes_done == 0,
            ends_file: self.pending.len() < plain + EVIDENCE,
        };
        let decoder = Decoder::new(evidence, self.named);
        self.pending.drain(..decoder.mark);
        self.bytes_done += decoder.mark as u64;
        self.decoder = Some(decoder);
        Ok(())
    }

    fn decode(&mut self) {
        match &mut self.decoder {
            None => self.text.push_str(str::from_utf8(&self.pending).unwrap_or_default()),
            Some(decoder) => {
                let result = decoder.decode(&self.pending, &mut self.text, self.ended);
                if let Err(BadByte { from_end }) = result {
                    let end = self.bytes_done + self.pending.len() as u64;
                    self.fault = Some(say::bad_byte((end + 1).saturating_sub(from_end as u64)));
                }
            }
        }
        self.bytes_done += self.pending.len() as u64;
        self.pending.clear();
    }
}

/// A file, or standard input for `-`, and its size if that is known.
pub fn open(path: &Path) -> Result<(Box<dyn Read>, Option<u64>), Prose> {
    if path == Path::new("-") {
        return Ok((Box::new(std::io::stdin()), None));
    }
    if path.is_dir() {
        return Err(about(path, say::is_a_folder()));
    }
    let file = std::fs::File::open(path).map_err(|error| about(path, cause(&error)))?;
    let size = file.metadata().ok().filter(std::fs::Metadata::is_file).map(|file| file.len());
    Ok((Box::new(file), size))
}

pub struct StepperText {
    pub chars: Vec<char>,
    /// It names the file.
    pub doubt: Option<Prose>,
}

/// A file's characters, if there are few enough to step through.
pub fn stepper_text(path: &Path, charset: Option<Charset>) -> Result<StepperText, Prose> {
    let (mut stream, mut text) = (TextStream::new(open(path)?.0, charset), Vec::new());
    while let Some(piece) = stream.next_piece().map_err(|cause| about(path, cause))? {
        text.extend(piece.chars());
        if text.len() > limits::STRING {
            return Err(about(path, matching::text_too_long(limits::STRING)));
        }
    }
    Ok(StepperText { chars: text, doubt: stream.doubt().map(|doubt| about(path, doubt)) })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::files::TextFile;
    use encoding_rs::{EUC_KR, GB18030, GBK, UTF_8, WINDOWS_1252};

    /// Gives a few bytes at a time, as a pipe may.
    struct Trickle<'a>(&'a [u8], usize);

    impl Read for Trickle<'_> {
        fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
            self.0.read(&mut buffer[..self.1])
        }
    }

    fn read_all(bytes: &[u8], at_a_time: usize) -> Result<String, Prose> {
        let (mut stream, mut text) =
            (TextStream::new(Trickle(bytes, at_a_time), None), String::new());
        while let Some(piece) = stream.next_piece()? {
            text.push_str(piece);
        }
        Ok(text)
    }

    #[test]
    fn pieces_add_up_to_the_text_in_every_encoding() {
        let text = format!("{}{}", "plain\n".repeat(900), "模式串\n".repeat(900));
        let windows = text.replace('\n', "\r\n");
        let wide = format!("\u{feff}{windows}").encode_utf16().flat_map(u16::to_le_bytes).collect();
        for bytes in [windows.clone().into_bytes(), GB18030.encode(&windows).0.into_owned(), wide] {
            for at_a_time in [1, 2, 7, BLOCK] {
                assert_eq!(read_all(&bytes, at_a_time).unwrap(), text);
            }
        }
    }

    #[test]
    fn a_stream_gives_the_text_and_the_doubt_that_the_whole_file_gives() {
        let far_apart = format!("{0}数据{0}结构", "plain\n".repeat(900));
        let files = [
            (UTF_8, far_apart.as_str()),
            (GBK, &far_apart),
            (GBK, "1,郑伟"),
            (EUC_KR, "김민수 자료구조"),
            (WINDOWS_1252, "Müller"),
        ];
        for (charset, text) in files {
            let bytes = charset.encode(text).0;
            for (named, at_a_time) in [(None, 1), (None, BLOCK), (Some(GBK), 7)] {
                let whole = TextFile::decode(&bytes, named).unwrap();
                let mut stream = TextStream::new(Trickle(&bytes, at_a_time), named);
                let mut text = String::new();
                while let Some(piece) = stream.next_piece().unwrap() {
                    text.push_str(piece);
                }
                assert_eq!((text, stream.doubt()), (whole.text, whole.doubt));
            }
        }
    }

    #[test]
    fn a_bad_byte_is_placed() {
        assert!(
            read_all(b"\xef\xbb\xbfab\xff", 9).unwrap_err().en.starts_with("byte 6 is not valid")
        );
    }
}
