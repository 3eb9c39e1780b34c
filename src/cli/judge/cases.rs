//! The inputs that a program is tried on: every short one, and then some longer ones.

use crate::quiz::spec::{Asked, SearchSpec, Spec};
use crate::quiz::{Dice, Question};
use crate::strings::chars;
use crate::strings::matching::{Options, Table};
use crate::strings::{Base, all_strings};

/// One case in this many is a longer one.
const LONGER_SHARE: usize = 6;
/// Within the buffer of 100 that such homework tends to have.
const LONGEST: usize = 60;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Task {
    Next,
    Nextval,
    Index,
    LongestRun,
}

/// Whether its letters first appear in the order a, b, c. Any other string is one of these, renamed.
fn is_canonical(text: &[char]) -> bool {
    text.iter()
        .try_fold('a' as u32, |fresh, &ch| (ch as u32 <= fresh).then_some(fresh.max(ch as u32 + 1)))
        .is_some()
}

/// A string that keeps repeating its own start.
fn self_similar(dice: &mut Dice, length: usize, start: &[char]) -> Vec<char> {
    let mut text = Vec::new();
    while text.len() < length {
        let model = if start.is_empty() { text.clone() } else { start.to_vec() };
        text.extend(&model[..dice.below(model.len() + 1)]);
        text.extend(std::iter::repeat_n(
            dice.pick(&['a', 'b', 'a', 'c']),
            dice.pick(&[1, 1, 1, 2, 5]),
        ));
    }
    text.truncate(length);
    text
}

impl Task {
    /// Shortest first. Each case is its lines of input.
    pub fn cases(self, count: usize) -> Vec<Vec<String>> {
        let mut cases: Vec<_> = self.short_cases().take(count - count / LONGER_SHARE).collect();
        let (mut dice, shortest) =
            (Dice::new(&["judge"]), cases.last().map_or(0, |case| case.concat().len()));
        while cases.len() < count {
            let length =
                shortest + 1 + dice.below(LONGEST - shortest).min(dice.below(LONGEST - shortest));
            let pattern_length = dice.within(2..=length / 3 + 2);
            let pattern = self_similar(&mut dice, pattern_length, &[]);
            cases.push(match self {
                Task::Index => vec![self_similar(&mut dice, length, &pattern), pattern],
                _ => vec![self_similar(&mut dice, length, &[])],
            });
        }
        cases.sort_by_key(|case| case.concat().len());
        cases.into_iter().map(|case| case.into_iter().map(String::from_iter).collect()).collect()
    }

    fn short_cases(self) -> Box<dyn Iterator<Item = Vec<Vec<char>>>> {
        let canonical = |letters: &'static [char], lengths| {
            all_strings(letters, lengths).filter(|text| is_canonical(text))
        };
        match self {
            Task::Index => Box::new(canonical(&['a', 'b'], 2..=16).flat_map(|both| {
                (1..both.len())
                    .map(move |split| vec![both[..split].to_vec(), both[split..].to_vec()])
                    .filter(|case| case[1].len() <= case[0].len() + 1)
            })),
            _ => {
                let three_letters =
                    canonical(&['a', 'b', 'c'], u32::from(self != Task::LongestRun)..=6);
                Box::new(three_letters.chain(canonical(&['a', 'b'], 7..=16)).map(|text| vec![text]))
            }
        }
    }

    pub fn question(self, input: &[String], base: Base) -> Option<Question> {
        let first = chars(&input[0]);
        let spec = match self {
            Task::Next => Spec::Table { table: Table::Next, pattern: first },
            Task::Nextval => Spec::Table { table: Table::Nextval, pattern: first },
            Task::Index => Spec::Search(SearchSpec {
                text: first,
                pattern: chars(&input[1]),
                options: Options::default(),
                asked: Asked::Index,
            }),
            Task::LongestRun => Spec::LongestRun { text: first },
        };
        Question::of(spec, base).ok()
    }
}

#[test]
fn cases_are_shortest_first_and_each_has_an_answer() {
    for task in [Task::Next, Task::Nextval, Task::Index, Task::LongestRun] {
        let cases = task.cases(500);
        assert!(cases.len() == 500 && cases.is_sorted_by_key(|case| case.concat().len()));
        assert!(cases[499][0].len() > 30);
        assert!(cases.iter().all(|case| task.question(case, Base::One).is_some()));
    }
    assert_eq!(Task::LongestRun.cases(3), [[""], ["a"], ["aa"]]);
}
