//! The reference implementation. It knows no terminal, clock, file or prose, and counts from 0:
//! [`Base`] turns its offsets into the learner's positions.

pub mod apps;
mod base;
pub mod faulty;
pub mod limits;
pub mod matching;
pub mod packed;
pub mod program;

pub mod storage;
pub mod substrings;
#[cfg(test)]
pub mod testing;

pub use base::Base;

/// The characters of a string: one for each Unicode scalar value.
pub fn chars(text: &str) -> Vec<char> {
    text.chars().collect()
}

/// Every string over an alphabet with a length in a range, shortest first.
pub fn all_strings(
    alphabet: &[char],
    lengths: std::ops::RangeInclusive<u32>,
) -> impl Iterator<Item = Vec<char>> {
    let radix = alphabet.len();
    lengths.flat_map(move |length| {
        (0..radix.pow(length)).map(move |number| {
            (0..length).rev().map(|place| alphabet[number / radix.pow(place) % radix]).collect()
        })
    })
}
