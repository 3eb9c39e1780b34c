use crate::quiz::answer::folded;
use crate::text::nfc;
use compact_str::CompactString;
use std::collections::{HashMap, HashSet};

/// A student id is text: its leading zeros count, and its letter case does not.
#[derive(Clone, Debug)]
pub struct StudentId {
    /// Trimmed, and with full-width forms folded.
    pub written: CompactString,
    /// What is matched and seeded with.
    pub canonical: CompactString,
}

impl StudentId {
    /// `None` if nothing is there.
    pub fn new(typed: &str) -> Option<StudentId> {
        let written = nfc(&folded(typed));
        (!written.is_empty()).then(|| StudentId::of_written(&written))
    }

    /// From what an id's `written` held.
    pub(super) fn of_written(written: &str) -> StudentId {
        StudentId { written: written.into(), canonical: written.to_lowercase().as_str().into() }
    }
}

#[derive(Clone, Debug)]
pub struct Student {
    pub id: StudentId,
    pub name: String,
}

/// Any text as a part of a file name that is harmless on every platform.
pub fn file_name(text: &str) -> String {
    let safe = |ch: char| if ch.is_alphanumeric() || ch == '-' { ch } else { '_' };
    let name: String = text.chars().take(30).map(safe).collect();
    let stem = name.to_uppercase();
    let stem = stem.trim_end_matches(|ch: char| ch.is_numeric());
    let is_device = ["CON", "PRN", "AUX", "NUL", "COM", "LPT"].contains(&stem);
    if is_device || name.is_empty() || name.starts_with('-') { format!("_{name}") } else { name }
}

/// A file name for each id, all different even where letter case is ignored.
pub fn distinct_file_names(ids: &[&str]) -> Vec<String> {
    let mut names: Vec<String> = ids.iter().map(|id| file_name(id)).collect();
    // An id that is harmless as it stands has first claim to its name.
    let mut by_claim: Vec<usize> = (0..ids.len()).collect();
    by_claim.sort_by_key(|&at| names[at] != ids[at]);
    let mut taken = HashSet::new();
    by_claim.retain(|&at| !taken.insert(names[at].to_lowercase()));
    let mut last_numbers = HashMap::new();
    for at in by_claim {
        let number = last_numbers.entry(names[at].to_lowercase()).or_insert(1_usize);
        names[at] = loop {
            *number += 1;
            let name = format!("{}-{number}", names[at]);
            if taken.insert(name.to_lowercase()) {
                break name;
            }
        };
    }
    names
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ids_match_whatever_their_case_and_width() {
        assert_eq!(StudentId::new("　Ａ００７\u{200b} ").unwrap().canonical, "a007");
        assert!(StudentId::new(" ").is_none());
    }

    #[test]
    fn ids_with_the_same_harmless_name_get_numbers_that_are_free() {
        assert_eq!(
            distinct_file_names(&["a!", "a!-2", "A?", "a_", "a~"]),
            ["a_-3", "a_-2", "A_-4", "a_", "a_-5"]
        );
    }

    #[test]
    fn file_names_stay_in_their_folder() {
        assert_eq!(
            ["../李明", "con", "-rf", "a:b\\c"].map(file_name),
            ["___李明", "_con", "_-rf", "a_b_c"]
        );
    }
}
