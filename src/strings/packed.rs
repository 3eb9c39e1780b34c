//! Many short strings in one block. A `String` of its own costs some 56 bytes, however short it is,
//! so a file of tiny words or cells would take many times its size.

use hashbrown::HashTable;
use std::hash::{BuildHasher, RandomState};

/// A count or an offset in four bytes. The limits on input keep every one far below 2³².
pub fn small(number: usize) -> u32 {
    u32::try_from(number).unwrap_or(u32::MAX)
}

#[derive(Clone, Debug, Default)]
pub struct PackedList {
    text: String,
    ends: Vec<u32>,
}

impl PackedList {
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn get(&self, index: usize) -> &str {
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.text[start as usize..self.ends[index] as usize]
    }

    /// Gives the new string's index.
    pub fn push(&mut self, string: &str) -> usize {
        self.text.push_str(string);
        self.ends.push(small(self.text.len()));
        self.ends.len() - 1
    }
}

/// Different strings, numbered from 0 in the order in which they first came.
#[derive(Default)]
pub struct PackedSet {
    list: PackedList,
    indices: HashTable<u32>,
    hasher: RandomState,
}

impl PackedSet {
    pub fn find(&self, string: &str) -> Option<usize> {
        let is_it = |&index: &u32| self.list.get(index as usize) == string;
        self.indices.find(self.hasher.hash_one(string), is_it).map(|&index| index as usize)
    }

    /// Gives the string's index, whether it is new or not.
    pub fn insert(&mut self, string: &str) -> usize {
        self.find(string).unwrap_or_else(|| {
            let index = self.list.push(string);
            let hash = |&index: &u32| self.hasher.hash_one(self.list.get(index as usize));
            self.indices.insert_unique(hash(&small(index)), small(index), hash);
            index
        })
    }

    pub fn into_list(self) -> PackedList {
        self.list
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::strings::testing::seeded;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn a_set_follows_a_plain_list(strings in prop::collection::vec("[a串]{0,4}", 0..60)) {
            let (mut set, mut model) = (PackedSet::default(), Vec::new());
            for string in &strings {
                let known = model.iter().position(|other| *other == string);
                prop_assert_eq!(set.find(string), known);
                prop_assert_eq!(set.insert(string), known.unwrap_or(model.len()));
                model.extend(known.is_none().then_some(string));
            }
            let list = set.into_list();
            prop_assert_eq!((0..list.len()).map(|index| list.get(index)).collect::<Vec<_>>(), model);
        }
    }
}
