//! A typed answer as numbers, words and symbols.

use super::words::folded;

/// Words that may stand between the numbers of a list.
const CONJUNCTIONS: [&str; 5] = ["and", "then", "和", "与", "及"];

/// Words that make a number something other than the answer.
const HEDGES: [&str; 12] = [
    "or", "not", "than", "over", "under", "above", "below", "least", "most", "k", "hundred",
    "thousand",
];

const CHINESE_HEDGES: [&str; 12] =
    ["或", "还是", "不", "大于", "小于", "多于", "少于", "至少", "至多", "以上", "万", "千"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Token<'a> {
    Number { negative: bool, digits: &'a str },
    Word(&'a str),
    Symbol(char),
}

impl Token<'_> {
    pub fn value(self) -> Option<i64> {
        let Token::Number { negative, digits } = self else { return None };
        digits.parse().ok().map(|number: i64| if negative { -number } else { number })
    }

    pub fn is_number(&self) -> bool {
        matches!(self, Token::Number { .. })
    }

    pub fn is_separator(&self) -> bool {
        match self {
            Token::Symbol(ch) => ",;|/、。()[]{}<>【】〔〕《》「」'\"‘’“”`→&·?!".contains(*ch),
            Token::Word(word) => CONJUNCTIONS.contains(word),
            Token::Number { .. } => false,
        }
    }
}

pub fn tokens(text: &str) -> Vec<Token<'_>> {
    let (mut tokens, mut rest) = (Vec::new(), text.trim_start());
    while let Some(first) = rest.chars().next() {
        let run = |from: usize, part: fn(char) -> bool| {
            rest[from..].find(|ch| !part(ch)).map_or(rest.len(), |length| from + length)
        };
        let sign = usize::from(first == '-');
        let (token, used) = if rest[sign..].starts_with(|ch: char| ch.is_ascii_digit()) {
            let end = run(sign, |ch| ch.is_ascii_digit());
            (Token::Number { negative: sign > 0, digits: &rest[sign..end] }, end)
        } else if rest.starts_with("->") {
            (Token::Symbol('→'), 2)
        } else if first.is_alphabetic() {
            // Latin letters and Chinese characters make separate words, as in `i为5`.
            let latin = first.is_ascii();
            let end = run(
                0,
                if latin {
                    |ch| ch.is_ascii_alphabetic()
                } else {
                    |ch| ch.is_alphabetic() && !ch.is_ascii()
                },
            );
            (Token::Word(&rest[..end]), end)
        } else {
            (Token::Symbol(first), first.len_utf8())
        };
        tokens.push(token);
        rest = rest[used..].trim_start();
    }
    tokens
}

pub fn prepared(typed: &str) -> String {
    let text = folded(typed).to_lowercase();
    let text =
        ["负", "minus ", "negative "].iter().fold(text, |text, word| text.replace(word, "-"));
    text.trim_end_matches(['.', '。', ' ']).to_owned()
}

pub fn is_hedged(tokens: &[Token]) -> bool {
    tokens.iter().any(|token| match token {
        Token::Word(word) => {
            HEDGES.contains(word) || CHINESE_HEDGES.iter().any(|hedge| word.contains(hedge))
        }
        _ => false,
    })
}
