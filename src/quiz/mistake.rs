//! The mistakes that learners make, and the wrong answers that they lead to.

use super::answer::Answer;
use crate::explain::matching::algorithm_name;
use crate::messages::{Prose, answers as say, questions};
use crate::strings::Base;
use crate::strings::matching::{Algorithm, Table};
use crate::text::clipped;

/// When several fit an answer, the earliest is named first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Mistake {
    OtherBase,
    OtherTable,
    ExtraEntry,
    ResetToStart,
    StepBackOne,
    NoOverlap,
    NextvalOneHop,
    OtherAlgorithm,
    CountedLoops,
    CountedPasses,
    StoppedAtSentinel,
    EmptySubstring,
    DistinctSubstrings,
    LengthAsEnd,
    MissingPadding,
    MissingPlusOne,
    RecountedBorder,
    AdvancedI,
    MissedOverlap,
    IgnoredBlanks,
    ComparedLengths,
    ReplacedOnce,
    Subsequences,
}

use Mistake::*;

type Named = (Mistake, &'static str, fn() -> Prose);

/// In the order of the enum.
const NAMES: [Named; 23] = [
    (OtherBase, "other-base", say::other_base_name),
    (OtherTable, "other-table", say::other_table_name),
    (ExtraEntry, "extra-entry", say::extra_entry_name),
    (ResetToStart, "reset-to-start", say::reset_to_start_name),
    (StepBackOne, "step-back-one", say::step_back_one_name),
    (NoOverlap, "no-overlap", say::no_overlap_name),
    (NextvalOneHop, "nextval-one-hop", say::one_hop_name),
    (OtherAlgorithm, "other-algorithm", say::other_algorithm_name),
    (CountedLoops, "counted-loops", say::counted_loops_name),
    (CountedPasses, "counted-passes", say::counted_passes_name),
    (StoppedAtSentinel, "stopped-at-sentinel", say::stopped_at_sentinel_name),
    (EmptySubstring, "empty-substring", say::empty_substring_name),
    (DistinctSubstrings, "distinct-substrings", say::distinct_substrings_name),
    (LengthAsEnd, "length-as-end", say::length_as_end_name),
    (MissingPadding, "missing-padding", say::missing_padding_name),
    (MissingPlusOne, "missing-plus-one", say::missing_plus_one_name),
    (RecountedBorder, "recounted-border", say::recounted_border_name),
    (AdvancedI, "advanced-i", say::advanced_i_name),
    (MissedOverlap, "missed-overlap", say::missed_overlap_name),
    (IgnoredBlanks, "ignored-blanks", say::ignored_blanks_name),
    (ComparedLengths, "compared-lengths", say::compared_lengths_name),
    (ReplacedOnce, "replaced-once", say::replaced_once_name),
    (Subsequences, "subsequences", say::subsequences_name),
];

impl Mistake {
    pub fn id(self) -> &'static str {
        NAMES[self as usize].1
    }

    pub fn with_id(id: &str) -> Option<Mistake> {
        NAMES.iter().find(|named| named.1 == id).map(|named| named.0)
    }

    pub fn name(self) -> Prose {
        NAMES[self as usize].2()
    }
}

/// All the mistakes that would give one answer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Mistakes(u32);

impl Mistakes {
    /// In the order of the enum.
    pub fn iter(self) -> impl Iterator<Item = Mistake> {
        NAMES.iter().map(|named| named.0).filter(move |&mistake| self.0 & 1 << mistake as u32 != 0)
    }

    /// The one that fits. Where several do, none of them is put down to the learner.
    pub fn certain(self) -> Option<Mistake> {
        self.iter().next().filter(|_| self.0.count_ones() == 1)
    }

    /// Their names, with "or" between them.
    pub fn names(self) -> Prose {
        Prose::join(self.iter().map(Mistake::name), ", or ", "，或")
    }
}

impl FromIterator<Mistake> for Mistakes {
    fn from_iter<I: IntoIterator<Item = Mistake>>(mistakes: I) -> Mistakes {
        Mistakes(mistakes.into_iter().fold(0, |bits, mistake| bits | 1 << mistake as u32))
    }
}

/// What was worked out in place of the thing asked for.
#[derive(Clone, Copy, Debug)]
pub enum Instead {
    Nothing,
    Table {
        computed: Table,
        base: Base,
        asked: Table,
    },
    Algorithm(Algorithm),
    /// Whether the learner counted something that the question leaves out, and not the reverse.
    Surplus(bool),
}

/// The answer that a mistake leads to on one question.
#[derive(Clone, Debug)]
pub struct Slip {
    pub mistake: Mistake,
    pub answer: Answer,
    pub instead: Instead,
}

impl Slip {
    pub fn new(mistake: Mistake, answer: Answer) -> Slip {
        Slip { mistake, answer, instead: Instead::Nothing }
    }

    /// Whether the slip accounts for a wrong answer.
    pub fn explains(&self, given: &Answer, expected: &Answer) -> bool {
        if !matches!(self.mistake, ResetToStart | StepBackOne | NoOverlap | NextvalOneHop) {
            return self.answer == *given;
        }
        // People slip once and not again, so the right entries need not fit.
        let entries = given.numbers().iter().zip(expected.numbers()).zip(self.answer.numbers());
        entries.into_iter().all(|((given, right), slipped)| given == right || given == slipped)
    }

    /// The mistake in plain words, with the learner's own answer.
    pub fn sentence(&self, given: &Answer, base: Base) -> Prose {
        let (count, none) = (given.numbers().len(), base.pointer(None));
        let given = clipped(&given.shown(), 40);
        match (self.mistake, self.instead) {
            (_, Instead::Table { computed, base, asked }) => {
                let has_base = matches!(computed, Table::Next | Table::Nextval);
                let name = if has_base {
                    say::table_in_base(computed.name(), base.first())
                } else {
                    table_title(computed)
                };
                say::other_table(given, name, table_title(asked))
            }
            (_, Instead::Algorithm(other)) => say::other_algorithm(given, algorithm_name(other)),
            (OtherBase, _) => say::other_base(given, base.other().first(), base.first()),
            (ExtraEntry, _) => say::extra_entry(count, count.saturating_sub(1)),
            (ResetToStart, _) => say::reset_to_start(given),
            (StepBackOne, _) => say::step_back_one(given),
            (NoOverlap, _) => say::no_overlap(given),
            (NextvalOneHop, _) => say::one_hop(given),
            (CountedLoops, _) => say::counted_loops(given, none),
            (CountedPasses, _) => say::counted_passes(given),
            (StoppedAtSentinel, _) => say::stopped_at_sentinel(given, none),
            (EmptySubstring, Instead::Surplus(true)) => say::counted_empty(given),
            (EmptySubstring, _) => say::left_out_empty(given),
            (DistinctSubstrings, Instead::Surplus(true)) => say::counted_repeats(given),
            (DistinctSubstrings, _) => say::left_out_repeats(given),
            (LengthAsEnd, _) => say::length_as_end(given),
            (MissingPadding, _) => say::missing_padding(given),
            (MissingPlusOne, _) => say::missing_plus_one(given),
            (RecountedBorder, _) => say::recounted_border(given),
            (AdvancedI, _) => say::advanced_i(given),
            (MissedOverlap, _) => say::missed_overlap(given),
            (IgnoredBlanks, _) => say::ignored_blanks(given),
            (ComparedLengths, _) => say::compared_lengths(given),
            (ReplacedOnce, _) => say::replaced_once(given),
            (Subsequences, _) => say::subsequences(given),
            (OtherTable | OtherAlgorithm, _) => self.mistake.name(),
        }
    }
}

/// A table as a sentence names it.
pub(super) fn table_title(table: Table) -> Prose {
    match table {
        Table::Prefix => questions::partial_match_table(),
        Table::Failure => questions::failure_function(),
        Table::Next | Table::Nextval => questions::pointer_array(table.name()),
    }
}
