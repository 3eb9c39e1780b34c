//! Building next and nextval by matching the pattern against itself.

/// An entry of next or nextval as an offset. `None` is the place before the first character.
pub type Entry = Option<usize>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    Next,
    /// nextval by its definition, from a finished next.
    NextvalFromNext,
    /// nextval in one pass of the loop that builds next.
    NextvalOnePass,
}

/// Entry `j` being set. `k` is next\[j\].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stored {
    pub j: usize,
    pub k: usize,
    /// T\[j\] = T\[k\], so nextval takes entry `k` instead of `k` itself.
    pub inherited: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BuildStep {
    /// The first entry is set.
    Start,
    /// `k` was before the pattern, or T\[j\] = T\[k\]: both advance and an entry is set.
    Advance { j: usize, k: Entry, stored: Stored },
    /// T\[j\] differs from T\[k\]: `k` follows the table.
    FallBack { j: usize, k: usize, to: Entry },
    /// An entry of next becomes an entry of nextval.
    Refine(Stored),
}

impl BuildStep {
    /// How many entries are known once this step is taken.
    pub fn filled(self) -> usize {
        match self {
            BuildStep::Start => 1,
            BuildStep::FallBack { j, .. } => j + 1,
            BuildStep::Advance { stored, .. } | BuildStep::Refine(stored) => stored.j + 1,
        }
    }
}

/// A finished table and the steps that built it: fewer than two for each character.
#[derive(Clone, Debug, Default)]
pub struct Construction {
    pub entries: Vec<Entry>,
    pub steps: Vec<BuildStep>,
}

impl Construction {
    pub fn new(pattern: &[char], method: Method) -> Self {
        match method {
            Method::Next => Self::self_match(pattern, pattern.len(), false),
            Method::NextvalOnePass => Self::self_match(pattern, pattern.len(), true),
            Method::NextvalFromNext => Self::refined(pattern),
        }
    }

    /// next with the entry m+1, which measures the border of the whole pattern.
    pub fn next_through_end(pattern: &[char]) -> Self {
        Self::self_match(pattern, pattern.len() + 1, false)
    }

    fn started(length: usize) -> Self {
        let mut table = Self::default();
        if length > 0 {
            table.entries.push(None);
            table.steps.push(BuildStep::Start);
        }
        table
    }

    fn store(&mut self, j: usize, k: usize, inherited: bool) -> Stored {
        self.entries.push(if inherited { self.entries[k] } else { Some(k) });
        Stored { j, k, inherited }
    }

    fn self_match(pattern: &[char], length: usize, improve: bool) -> Self {
        let mut table = Self::started(length);
        let (mut j, mut k): (usize, Entry) = (0, None);
        while j + 1 < length {
            match k {
                Some(border) if pattern[j] != pattern[border] => {
                    k = table.entries[border];
                    table.steps.push(BuildStep::FallBack { j, k: border, to: k });
                }
                _ => {
                    let border = k.map_or(0, |k| k + 1);
                    let inherited = improve && pattern[j + 1] == pattern[border];
                    let stored = table.store(j + 1, border, inherited);
                    table.steps.push(BuildStep::Advance { j, k, stored });
                    (j, k) = (j + 1, Some(border));
                }
            }
        }
        table
    }

    fn refined(pattern: &[char]) -> Self {
        let mut table = Self::started(pattern.len());
        for (j, entry) in Self::new(pattern, Method::Next).entries.into_iter().enumerate() {
            if let Some(k) = entry {
                let stored = table.store(j, k, pattern[j] == pattern[k]);
                table.steps.push(BuildStep::Refine(stored));
            }
        }
        table
    }
}
