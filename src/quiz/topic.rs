//! The topics that concept questions are sorted into. Each is a skill, and has one lesson.

pub const STRINGS: &str = "about-strings";
pub const OPERATIONS: &str = "about-operations";
pub const FIXED: &str = "about-fixed";
pub const HEAP: &str = "about-heap";
pub const CHAIN: &str = "about-chain";
pub const BRUTE_FORCE: &str = "about-brute-force";
pub const BORDERS: &str = "about-borders";
pub const KMP: &str = "about-kmp";
pub const NEXT: &str = "about-next";
pub const NEXTVAL: &str = "about-nextval";
pub const CONVENTIONS: &str = "about-conventions";
pub const EDITING: &str = "about-editing";
pub const INDEXING: &str = "about-indexing";

pub const ALL: [&str; 13] = [
    STRINGS,
    OPERATIONS,
    FIXED,
    HEAP,
    CHAIN,
    BRUTE_FORCE,
    BORDERS,
    KMP,
    NEXT,
    NEXTVAL,
    CONVENTIONS,
    EDITING,
    INDEXING,
];
