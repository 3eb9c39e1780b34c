//! What the questions about one search have in common.

use crate::explain::demo::Demo;
use crate::explain::figure::{Figure, Row};
use crate::explain::matching::{self, algorithm_name};
use crate::messages::{Prose, questions as say};
use crate::quiz::answer::Answer;
use crate::quiz::generate::{Dice, Recipe, Worth};
use crate::quiz::mistake::{Instead, Mistake, Slip};
use crate::quiz::problem::{Problem, Shown, Stage};
use crate::quiz::set::{Fields, Pattern, QuestionText};
use crate::strings::Base;
use crate::strings::matching::{Algorithm, Options, Search, Step, Table};
use crate::text::quoted_whole;
use serde_json::{Value, json};

pub struct SearchQuestion {
    pub search: Search,
    pub base: Base,
}

pub fn algorithm(fields: &mut Fields) -> Options {
    fields.or("algorithm", Algorithm::Kmp).into()
}

pub fn algorithm_and_fit(fields: &mut Fields) -> Options {
    Options {
        algorithm: algorithm(fields).algorithm,
        fit: fields.or("fit", false),
        ..Options::default()
    }
}

impl SearchQuestion {
    pub fn given(fields: &mut Fields, options: Options, base: Base) -> Option<Self> {
        let (text, pattern) =
            (fields.required::<QuestionText>("text"), fields.required::<Pattern>("pattern"));
        let search = Search::new(&text?.0, &pattern?.0, options)
            .map_err(|error| matching::refusal(error, base));
        Some(SearchQuestion { search: fields.check("from", search)?, base })
    }

    /// It is worth asking if the search falls back, and better if a border is reused.
    pub fn generated(
        dice: &mut Dice,
        recipe: &Recipe,
        options: Options,
        base: Base,
    ) -> Option<(Self, Worth)> {
        let pattern = recipe.pattern(dice, [3..=4, 5..=6, 6..=8]);
        let search = Search::new(&recipe.text(dice, &pattern), &pattern, options).ok()?;
        let (mut falls_back, mut mismatches) = (false, 0);
        for step in search.steps() {
            if let Step::Mismatch { j, .. } = step {
                falls_back |= j > 0;
                mismatches += 1;
            }
        }
        let borders = Table::Prefix.values(&pattern[..pattern.len() - 1], base);
        let good = borders.contains(&1) && mismatches >= 2;
        let worth = Worth::of(falls_back && pattern.len() <= search.text().len(), good);
        Some((SearchQuestion { search, base }, worth))
    }

    /// The text and the pattern, and the given fields.
    pub fn inputs(&self, mut more: Value) -> Value {
        more["text"] = String::from_iter(self.search.text()).into();
        more["pattern"] = String::from_iter(self.search.pattern()).into();
        more
    }

    pub fn inputs_with_algorithm(&self, mut more: Value) -> Value {
        more["algorithm"] = json!(self.search.options().algorithm.name());
        self.inputs(more)
    }

    pub fn setting(&self) -> Prose {
        let (text, pattern) =
            (quoted_whole(self.search.text()), quoted_whole(self.search.pattern()));
        say::search(algorithm_name(self.search.options().algorithm), pattern, text)
    }

    pub fn stopping_rule(&self) -> Prose {
        if self.search.options().fit { say::until_no_room() } else { say::until_end() }
    }

    pub fn starts(search: &Search, base: Base) -> Vec<i64> {
        search.passes().iter().map(|pass| base.position(pass.start)).collect()
    }

    pub fn strings_figure(&self) -> Figure {
        let (text, pattern) = (self.search.text(), self.search.pattern());
        let mut figure = Figure::of_string("S", text, self.base);
        figure.rows[0] = Row::positions("", 0..text.len().max(pattern.len()), self.base);
        figure.rows.push(Row::chars("T", pattern));
        figure
    }

    pub fn figure(&self, stage: Stage) -> Figure {
        match stage {
            Shown::Asking(_) => self.strings_figure(),
            Shown::Marked(_) => matching::passes_figure(&self.search, self.base),
        }
    }

    /// The stepper, at the first step that is wanted or else at the start.
    pub fn demo(&self, mut wanted: impl FnMut(Step) -> bool) -> Option<Demo> {
        let step = self.search.steps().position(&mut wanted).map_or(0, |index| index as u64 + 1);
        Some(Demo::Match { search: self.search.clone(), step })
    }

    /// The first mismatch after which another matcher goes another way.
    pub fn parts_from(&self, other: Algorithm) -> impl FnMut(Step) -> bool {
        let other = self.search.with_algorithm(other);
        move |step| match step {
            Step::Mismatch { i, j, to } => {
                other.matcher().after_mismatch(i, j).start() != to.start()
            }
            _ => false,
        }
    }

    /// What each of the other matchers would give.
    pub fn other_algorithms(&self, solve: impl Fn(&Search) -> Option<Answer>) -> Vec<Slip> {
        other_algorithms(self.search.options().algorithm, |other| {
            solve(&self.search.with_algorithm(other))
        })
    }
}

pub fn other_algorithms(
    asked: Algorithm,
    solve: impl Fn(Algorithm) -> Option<Answer>,
) -> Vec<Slip> {
    let slip = |other| {
        Some(Slip {
            mistake: Mistake::OtherAlgorithm,
            answer: solve(other)?,
            instead: Instead::Algorithm(other),
        })
    };
    Algorithm::ALL.into_iter().filter(|&other| other != asked).filter_map(slip).collect()
}

/// A question about a generated search. It is good only if the nearest other matcher would get
/// another answer.
pub fn generate<P: Problem>(
    dice: &mut Dice,
    recipe: &Recipe,
    options: Options,
    base: Base,
    ask: impl Fn(SearchQuestion) -> Option<P>,
) -> Option<(P, Worth)> {
    let (of, worth) = SearchQuestion::generated(dice, recipe, options, base)?;
    let rival = if options.algorithm == Algorithm::Kmp { Algorithm::Brute } else { Algorithm::Kmp };
    let rival = (worth == Worth::Good)
        .then(|| ask(SearchQuestion { search: of.search.with_algorithm(rival), base }));
    let problem = ask(of)?;
    let agrees = rival.flatten().is_some_and(|rival| rival.answer() == problem.answer());
    Some((problem, if agrees { Worth::Fair } else { worth }))
}
