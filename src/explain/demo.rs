//! A problem to open in its own pane, from a lesson or a question.

use crate::strings::Base;
use crate::strings::apps::catalogue::{Book, CommonWords};
use crate::strings::apps::commands::Edit;
use crate::strings::apps::editor::Editor;
use crate::strings::matching::{Method, Search};
use crate::strings::storage::{Chain, Fixed, Heap, Joining, LengthRule, Overflow};

#[derive(Clone, Debug)]
pub enum Demo {
    Match {
        search: Search,
        step: u64,
    },
    /// A search with no word of the other matchers, for a learner who has not met them.
    OneMatcher(Search),
    /// At the step that sets an entry. With no method, all the conventions side by side.
    Table {
        pattern: Vec<char>,
        method: Option<Method>,
        entry: usize,
    },
    Storage(Scene),
    Editor {
        editor: Editor,
        edits: Vec<Edit>,
    },
    Keywords {
        books: Vec<Book>,
        common: CommonWords,
    },
    Runs(Vec<char>),
    Growth,
}

/// What the storage pane shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum View {
    #[default]
    All,
    Fixed,
    Heap,
    Chain,
    /// The last operation, built from the minimal subset.
    Minimal,
}

/// The choices that the three layouts offer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Setup {
    pub capacity: usize,
    /// With none, the rule that suits the base.
    pub rule: Option<LengthRule>,
    pub overflow: Overflow,
    pub heap_size: Option<usize>,
    pub terminated: bool,
    pub chunk: usize,
    pub joining: Joining,
}

impl Setup {
    pub const USUAL: Setup = Setup {
        capacity: Fixed::DEFAULT_CAPACITY,
        rule: None,
        overflow: Overflow::Truncate,
        heap_size: None,
        terminated: false,
        chunk: Chain::DEFAULT_CHUNK,
        joining: Joining::Repack,
    };

    pub fn stores(self, base: Base) -> (Fixed, Heap, Chain) {
        let fixed = Fixed::new(
            self.capacity,
            self.rule.unwrap_or(LengthRule::suiting(base)),
            self.overflow,
        );
        (fixed, Heap::new(self.heap_size, self.terminated), Chain::new(self.chunk, self.joining))
    }
}

#[derive(Clone, Debug)]
pub struct Scene {
    pub program: String,
    pub setup: Setup,
    pub view: View,
}
