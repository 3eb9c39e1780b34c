//! The sizes past which input is refused.

/// Characters in any string of a program, and in the stepper's text.
pub const STRING: usize = 1_000_000;
/// Characters in a pattern.
pub const PATTERN: usize = 10_000;
/// Calls and brackets inside one another in a program.
pub const NESTING: usize = 64;
/// Characters in a fixed array, and cells in a bounded heap.
pub const CAPACITY: usize = 1_000_000;
/// Characters in a node of a chunk chain.
pub const CHUNK: usize = 1_000;
/// Characters that a program's strings hold together.
pub const MEMORY: usize = 20_000_000;
/// Characters that the operations of a program, or of all the programs in a set, take in and give out, added up.
pub const WORK: usize = 40_000_000;
