//! Tokens. Outside quotes, an input method's full-width punctuation counts as the ASCII kind.

use super::error::{Fault, Location, ProgramError};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Token {
    Name(String),
    Integer(i64),
    Literal(Vec<char>),
    Symbol(char),
    /// `;`, a line end outside brackets, or the end of the text.
    End,
}

/// The ASCII character that a full-width form, or another minus sign, stands for. This is not
/// NFKC, which would also turn `²` into `2`.
pub fn narrow(ch: char) -> char {
    match ch {
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(ch as u32 - 0xfee0).unwrap_or(ch),
        '\u{3000}' | '\u{a0}' | '\u{2000}'..='\u{200a}' | '\u{202f}' => ' ',
        '\u{2010}'..='\u{2015}' | '\u{2212}' | '\u{fe58}' | '\u{fe63}' | '\u{2d7}' => '-',
        '\u{207b}' | '\u{208b}' | '\u{2796}' | '\u{30fc}' | '\u{ff70}' | '\u{2043}' => '-',
        _ => ch,
    }
}

/// Formatting characters, which come along unseen with text that is pasted from a page or a PDF.
pub fn is_invisible(ch: char) -> bool {
    matches!(ch, '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{180e}' | '\u{200b}'..='\u{200f}'
        | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{206f}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}')
}

pub fn is_curly_quote(ch: char) -> bool {
    matches!(ch, '‘' | '’' | '“' | '”')
}

/// How far into `rest` the quote that closes `open` is, if `open` is a quote.
pub fn closing_quote(open: char, rest: &[char]) -> Option<usize> {
    let find = |closes: &dyn Fn(char) -> bool| rest.iter().position(|&ch| closes(ch));
    // An input method alternates left and right quotes, so either may come first.
    match open {
        '‘' | '’' => find(&|ch| matches!(ch, '‘' | '’')).or_else(|| find(&is_curly_quote)),
        '“' | '”' => find(&|ch| matches!(ch, '“' | '”')).or_else(|| find(&is_curly_quote)),
        _ => find(&|ch| ch == open && matches!(narrow(ch), '\'' | '"')),
    }
}

pub fn tokens(source: &str) -> Result<Vec<(Token, Location)>, ProgramError> {
    let chars: Vec<char> = source.chars().collect();
    let (mut tokens, mut rest, mut at) = (Vec::new(), &chars[..], Location::START);
    let mut depth = 0_usize;
    while !rest.is_empty() {
        let (token, used) = first_token(rest).map_err(|fault| fault.at(at))?;
        match token {
            Some(Token::Symbol('(')) => depth += 1,
            Some(Token::Symbol(')')) => depth = depth.saturating_sub(1),
            _ => {}
        }
        if !(depth > 0 && matches!(rest[0], '\n' | '\r')) {
            tokens.extend(token.map(|token| (token, at)));
        }
        for &ch in &rest[..used] {
            at = match ch {
                '\n' => Location { line: at.line + 1, column: 1, offset: at.offset + 1 },
                _ => Location { line: at.line, column: at.column + 1, offset: at.offset + 1 },
            };
        }
        rest = &rest[used..];
    }
    tokens.push((Token::End, at));
    Ok(tokens)
}

/// The token at the start, if it is not a blank or a comment, and how many characters it takes.
fn first_token(rest: &[char]) -> Result<(Option<Token>, usize), Fault> {
    let word = |part: fn(char) -> bool| -> String {
        rest.iter().map(|&ch| narrow(ch)).take_while(|&ch| part(ch)).collect()
    };
    Ok(match narrow(rest[0]) {
        ';' | '\n' | '\r' => (Some(Token::End), 1),
        '/' if rest.get(1) == Some(&'/') => (None, word(|ch| ch != '\n').chars().count()),
        ch if ch.is_whitespace() || is_invisible(ch) => (None, 1),
        ch @ ('(' | ')' | ',' | '=' | '&' | '+' | '-') => (Some(Token::Symbol(ch)), 1),
        '、' => (Some(Token::Symbol(',')), 1),
        ch if matches!(ch, '\'' | '"') || is_curly_quote(ch) => {
            let length = closing_quote(rest[0], &rest[1..]).ok_or(Fault::UnclosedQuote)?;
            (Some(Token::Literal(rest[1..=length].to_vec())), length + 2)
        }
        '0'..='9' => {
            let digits = word(|ch| ch.is_ascii_digit());
            let number = digits.parse().map_err(|_| Fault::NumberTooBig)?;
            (Some(Token::Integer(number)), digits.len())
        }
        ch if ch.is_alphabetic() || ch == '_' => {
            let name = word(|ch| ch.is_alphanumeric() || ch == '_');
            let length = name.chars().count();
            (Some(Token::Name(name)), length)
        }
        _ => return Err(Fault::StrayCharacter(rest[0])),
    })
}
