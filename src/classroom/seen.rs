//! What a sheet records of a question as its student saw it, and how that compares with the master.
//!
//! Stored sheets hold these digests, so the way that they are computed never changes.

use crate::messages::Prose;
use crate::quiz::Question;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

/// A reworded option seems to have moved if it is this much nearer to another place than to its own,
const NEARER_ALONE: f64 = 0.9;
/// or if two together are this much nearer to each other's places.
const NEARER_SWAPPED: f64 = 0.95;

/// Digests of a question's inputs and of each of its options. They give away no key.
///
/// In a sheet it is one string: the digest of the inputs, and then a word for each option.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub struct Seen {
    inputs: u32,
    options: Box<[SeenOption]>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct SeenOption {
    digest: u32,
    /// Only for an option that the author wrote, and so may reword.
    sketch: Option<Sketch>,
}

/// One bit for each character and each pair of neighbours, so that alike texts share most bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Sketch(u128);

/// How the master's question differs from the one that a student saw.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    /// The text, pattern or other inputs are different.
    Inputs,
    /// The same options stand in another order.
    Reordered,
    /// Several options were reworded, and none seems to have moved.
    Reworded,
    /// Options were added, removed, replaced, or both moved and reworded.
    Options,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Comparison {
    pub change: Option<Change>,
    /// Where each of the student's options stands in the master. Empty if none is known to have moved.
    pub places: Vec<usize>,
}

impl Seen {
    pub fn of(question: &Question) -> Seen {
        Seen::new(&question.inputs().to_string(), &question.options(), |option| {
            (!question.is_computed()).then(|| Sketch::of(option))
        })
    }

    fn new(inputs: &str, options: &[Prose], sketch: impl Fn(&Prose) -> Option<Sketch>) -> Seen {
        let option = |option: &Prose| SeenOption {
            digest: digest(&format!("{}\0{}", option.en, option.zh)),
            sketch: sketch(option),
        };
        Seen { inputs: digest(inputs), options: options.iter().map(option).collect() }
    }

    fn has_written_options(&self) -> bool {
        self.options.first().is_some_and(|option| option.sketch.is_some())
    }

    /// Compares what the student saw with what the master gives that student.
    pub fn compare(&self, master: &Seen) -> Comparison {
        let unmoved = |change| Comparison { change, places: Vec::new() };
        if self == master {
            return unmoved(None);
        }
        // The one input of a written question is the number of its options.
        let is_written = self.has_written_options() && master.has_written_options();
        if self.inputs != master.inputs && !is_written {
            return unmoved(Some(Change::Inputs));
        }
        let find = |seen: &SeenOption| master.options.iter().position(|o| o.digest == seen.digest);
        let found: Vec<Option<usize>> = self.options.iter().map(find).collect();
        let lost: Vec<usize> = (0..found.len()).filter(|&at| found[at].is_none()).collect();
        let is_same_count = self.options.len() == master.options.len();
        if found.iter().enumerate().all(|(at, place)| place.is_none_or(|place| place == at)) {
            return unmoved(match lost.len() {
                _ if !is_same_count || !is_written => Some(Change::Options),
                0 | 1 => None,
                _ if self.seems_moved(master, &lost) => Some(Change::Options),
                _ => Some(Change::Reworded),
            });
        }
        // If just one option is gone and one is new, it is the same one in other words.
        let new = (0..master.options.len())
            .find(|&place| !found.contains(&Some(place)))
            .filter(|_| is_written && is_same_count && lost.len() == 1);
        let is_sure = is_same_count && lost.is_empty();
        Comparison {
            change: Some(if is_sure { Change::Reordered } else { Change::Options }),
            places: (0..found.len()).map(|at| found[at].or(new).unwrap_or(at)).collect(),
        }
    }

    /// Whether one of the reworded options is more like the master's option at another of their places.
    fn seems_moved(&self, master: &Seen, reworded: &[usize]) -> bool {
        let distance = |from: usize, to: usize| {
            let sketches = self.options[from].sketch.zip(master.options[to].sketch);
            sketches.map_or(1.0, |(seen, master)| seen.distance(master))
        };
        let seems_at = |from: usize, to: usize| {
            let (own, other) = (distance(from, from), distance(to, to));
            distance(from, to) < NEARER_ALONE * own.min(other)
                || distance(from, to) + distance(to, from) < NEARER_SWAPPED * (own + other)
        };
        reworded.iter().any(|&from| reworded.iter().any(|&to| seems_at(from, to)))
    }
}

fn digest(text: &str) -> u32 {
    let hash = Sha256::digest(text);
    u32::from_be_bytes([hash[0], hash[1], hash[2], hash[3]])
}

impl Sketch {
    fn of(option: &Prose) -> Sketch {
        let bit = |first: char, second: char| {
            let pair = u64::from(first) << 32 | u64::from(second);
            1_u128 << (pair.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 57)
        };
        let mut bits = 0;
        for text in [&option.en, &option.zh] {
            let mut before = ' ';
            for ch in text.chars() {
                bits |= bit('\0', ch) | bit(before, ch);
                before = ch;
            }
        }
        Sketch(bits)
    }

    /// From 0 for the same bits to 1 for none in common.
    fn distance(self, other: Sketch) -> f64 {
        f64::from((self.0 ^ other.0).count_ones())
            / f64::from((self.0 | other.0).count_ones().max(1))
    }
}

impl From<Seen> for String {
    fn from(seen: Seen) -> String {
        let options = seen.options.iter().map(|option| match option.sketch {
            Some(Sketch(bits)) => format!(" {:08x}~{bits:032x}", option.digest),
            None => format!(" {:08x}", option.digest),
        });
        format!("{:08x}{}", seen.inputs, options.collect::<String>())
    }
}

impl TryFrom<String> for Seen {
    type Error = std::num::ParseIntError;

    fn try_from(text: String) -> Result<Seen, Self::Error> {
        let option = |word: &str| {
            let (digest, sketch) = match word.split_once('~') {
                Some((digest, bits)) => (digest, Some(Sketch(u128::from_str_radix(bits, 16)?))),
                None => (word, None),
            };
            Ok(SeenOption { digest: u32::from_str_radix(digest, 16)?, sketch })
        };
        let mut words = text.split(' ');
        Ok(Seen {
            inputs: u32::from_str_radix(words.next().unwrap_or_default(), 16)?,
            options: words.map(option).collect::<Result<_, Self::Error>>()?,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn written(options: &str) -> Seen {
        let options: Vec<Prose> = options.split('|').map(Prose::from).collect();
        Seen::new(&options.len().to_string(), &options, |option| Some(Sketch::of(option)))
    }

    #[track_caller]
    fn compares(seen: &str, master: &str, change: Option<Change>, places: &[usize]) {
        let expected = Comparison { change, places: places.to_vec() };
        assert_eq!(written(seen).compare(&written(master)), expected);
    }

    #[test]
    fn options_that_moved_are_followed() {
        compares("x|y|z", "z|x|y", Some(Change::Reordered), &[1, 2, 0]);
        compares("x|y|z", "y|ex|z", Some(Change::Options), &[1, 0, 2]);
        compares("x|y", "w|x|y", Some(Change::Options), &[1, 2]);
        compares("x|y", "x|y|z", Some(Change::Options), &[]);
    }

    #[test]
    fn rewording_is_told_from_rewording_that_hides_a_move() {
        compares("x|y|z", "x|quite another|z", None, &[]);
        for (seen, first, second) in [
            (
                "The pattern pointer|The text pointer",
                "The pattern's pointer j",
                "The text's pointer i",
            ),
            ("3|4", "3 times", "4 times"),
            ("O(m+n)|O(mn)", "O(m + n) time", "O(mn) time"),
            ("模式串指针|主串指针", "模式串的指针 j", "主串的指针 i"),
        ] {
            compares(seen, &format!("{first}|{second}"), Some(Change::Reworded), &[]);
            compares(seen, &format!("{second}|{first}"), Some(Change::Options), &[]);
        }
    }

    #[test]
    fn a_computed_option_is_never_taken_for_reworded() {
        let computed =
            |inputs, options: [&str; 2]| Seen::new(inputs, &options.map(Prose::from), |_| None);
        let change = |master: Seen| computed("ab", ["1", "2"]).compare(&master).change;
        assert_eq!(change(computed("ab", ["1", "3"])), Some(Change::Options));
        assert_eq!(change(computed("ab", ["2", "1"])), Some(Change::Reordered));
        assert_eq!(change(computed("ba", ["1", "2"])), Some(Change::Inputs));
    }

    #[test]
    fn it_reads_back_as_it_was_written() {
        let seen = written("x|乙");
        assert_eq!(Seen::try_from(String::from(seen.clone())), Ok(seen));
        assert!(Seen::try_from("12 x~".to_owned()).is_err());
    }
}
