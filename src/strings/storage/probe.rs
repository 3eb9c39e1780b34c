//! The steps of an operation. They are counted, never stored: to see step k, the operation is run
//! again with a probe that copies the store at that moment.

use super::chain::NodeId;
use super::heap::Block;
use super::symbols::Id;

/// One cell. The block is a fixed string's array, a chain's node, or 0 for the heap's one region.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    pub block: usize,
    pub cell: usize,
}

/// How a Concat fits into a fixed array.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ConcatCase {
    AllFits,
    SecondCut,
    FirstFull,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// A character is copied from a cell, or from the program's text.
    Copy {
        ch: char,
        from: Option<Place>,
        to: Place,
    },
    /// A character moves within its string, to open or close a gap.
    Shift {
        ch: char,
        from: Place,
        to: Place,
    },
    Swap(Place, Place),
    Compare(Place, Place),
    Read(Place),
    /// A cell is tested for the terminator.
    Scan(Place),
    ReadLength {
        id: Id,
        length: usize,
    },
    SetLength {
        id: Id,
        length: usize,
    },
    Concat {
        case: ConcatCase,
        first: usize,
        second: usize,
    },
    Truncate {
        id: Id,
        lost: usize,
    },
    Allocate {
        id: Id,
        block: Block,
    },
    Free {
        id: Id,
        block: Block,
    },
    /// Compaction rewrites a start address.
    Relocate {
        id: Id,
        from: usize,
        to: usize,
    },
    NewNode(NodeId),
    FreeNodes {
        id: Id,
        count: usize,
    },
    Follow(NodeId),
    /// A node's pointer, or the head, now leads to another chain.
    Link {
        from: Option<NodeId>,
    },
    /// A node of nothing but padding leaves its chain.
    Unlink,
    /// A cell becomes padding.
    Pad(Place),
    /// Linking uses up its operands, so it is given copies of them.
    Duplicate,
}

impl Step {
    /// The cell that is read, and the cell that is changed or compared with it.
    pub fn places(self) -> (Option<Place>, Option<Place>) {
        match self {
            Step::Copy { from, to, .. } => (from, Some(to)),
            Step::Shift { from, to, .. } | Step::Swap(from, to) | Step::Compare(from, to) => {
                (Some(from), Some(to))
            }
            Step::Read(at) | Step::Scan(at) | Step::Pad(at) => (None, Some(at)),
            _ => (None, None),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Cost {
    pub writes: u64,
    pub comparisons: u64,
    /// Pointers followed or changed.
    pub pointers: u64,
    /// Blocks or nodes allocated.
    pub allocations: u64,
}

#[derive(Clone, Debug)]
pub struct Probe<S> {
    pub steps: u64,
    pub cost: Cost,
    pub(super) muted: bool,
    wanted: Option<u64>,
    caught: Option<(Step, Box<S>)>,
}

impl<S> Default for Probe<S> {
    fn default() -> Self {
        Probe { steps: 0, cost: Cost::default(), muted: false, wanted: None, caught: None }
    }
}

impl<S> Probe<S> {
    /// A probe that copies the store after this many steps.
    pub fn catching(step: u64) -> Self {
        Probe { wanted: Some(step), ..Probe::default() }
    }

    pub fn take_catch(&mut self) -> Option<(Step, S)> {
        self.caught.take().map(|(step, store)| (step, *store))
    }

    /// Whether this is the step to catch.
    #[inline]
    pub(super) fn count(&mut self, step: Step) -> bool {
        if self.muted {
            return false;
        }
        self.steps += 1;
        match step {
            Step::Copy { .. } | Step::Shift { .. } | Step::Pad(_) => self.cost.writes += 1,
            Step::Swap(..) => self.cost.writes += 2,
            Step::Compare(..) | Step::Scan(_) => self.cost.comparisons += 1,
            Step::Follow(_) | Step::Link { .. } | Step::Unlink => self.cost.pointers += 1,
            Step::Allocate { .. } | Step::NewNode(_) => self.cost.allocations += 1,
            _ => {}
        }
        self.wanted == Some(self.steps)
    }

    pub(super) fn catch(&mut self, step: Step, store: S) {
        self.caught = Some((step, Box::new(store)));
    }
}
