//! The worked examples that the panes open on and the lessons refer to.

use super::demo::{Scene, Setup, View};
use crate::messages::{Prose, panes as say};
use crate::strings::apps::editor::{Editor, Numbering};
use crate::strings::matching::{Algorithm, Search};
use crate::strings::storage::{Joining, LengthRule, Overflow};
use crate::strings::{Base, chars};

pub struct WorkedSearch {
    pub text: &'static str,
    pub pattern: &'static str,
    pub shows: fn() -> Prose,
}

#[rustfmt::skip]
pub const SEARCHES: [WorkedSearch; 8] = [
    WorkedSearch { text: "ababcabcacbab", pattern: "abcac", shows: say::shows_fewer_passes },
    WorkedSearch { text: "acabaabaabcacaabc", pattern: "abaabcac", shows: say::shows_sentinel },
    WorkedSearch { text: "aaabaaaab", pattern: "aaaab", shows: say::shows_nextval },
    WorkedSearch { text: "abcdabcdabegh", pattern: "abcdabe", shows: say::shows_border },
    WorkedSearch { text: "A STRING SEARCHING EXAMPLE CONSISTING OF SIMPLE TEXT", pattern: "STING", shows: say::shows_prose },
    WorkedSearch { text: "00000000000000000000000000000000000000000000000000001", pattern: "00000001", shows: say::shows_worst_case },
    WorkedSearch { text: "bbsbbs.fin", pattern: "bbsbbc", shows: say::shows_failure },
    WorkedSearch { text: "上海自来水来自来水来自海上", pattern: "来水来自海", shows: say::shows_chinese },
];

pub fn search(index: usize, algorithm: Algorithm) -> Search {
    Search::unchecked(
        &chars(SEARCHES[index].text),
        &chars(SEARCHES[index].pattern),
        algorithm.into(),
    )
}

/// An input, and what it shows.
type Worked = (&'static str, fn() -> Prose);

pub const PATTERNS: [Worked; 7] = [
    ("abaabcac", say::shows_textbook),
    ("aaab", say::shows_homework),
    ("abcabaa", say::shows_homework),
    ("adabbadada", say::shows_homework),
    ("ABABABB", say::shows_overlap),
    ("AAAAAB", say::shows_one_letter),
    ("aaaab", say::shows_nextval),
];

pub struct WorkedProgram {
    pub id: &'static str,
    /// `@3` is the third position, in whichever base.
    program: &'static str,
    setup: Setup,
    pub view: View,
    pub shows: fn() -> Prose,
}

const SMALL: Setup = Setup { capacity: 12, ..Setup::USUAL };
const TIGHT: Setup = Setup { capacity: 8, ..Setup::USUAL };
const C_STYLE: Setup = Setup { rule: Some(LengthRule::Terminator), terminated: true, ..SMALL };
const LINKING: Setup = Setup { joining: Joining::Link, ..SMALL };

macro_rules! programs {
    ($($id:ident $view:ident $setup:expr, $program:literal;)*) => {
        &[$(WorkedProgram { id: stringify!($id), program: $program, setup: $setup, view: View::$view, shows: say::$id },)*]
    };
}

pub const PROGRAMS: &[WorkedProgram] = programs! {
    three_layouts All TIGHT, "a = 'BEI'; b = 'JING26'; s = Concat(a, b)";
    blanks_count All SMALL, "e = ''; b = '  '; s = 'BEI JING'; Index(s, 'JING')";
    substring_cost All SMALL, "s = 'DATASTRUCT'; t = SubString(s, @5, 3)";
    insert_from_back Fixed SMALL, "s = 'STRING'; t = 'XY'; StrInsert(s, @3, t)";
    delete_from_front Fixed SMALL, "s = 'STRUCTURE'; StrDelete(s, @2, 3)";
    concat_cases Fixed TIGHT, "a = 'BEI'; b = 'JING'; s = Concat(a, b); t = Concat(s, b); u = Concat(t, a)";
    refusing Fixed Setup { overflow: Overflow::Refuse, ..TIGHT }, "s = 'BEIJING'; StrInsert(s, @4, 'XY')";
    c_strings Fixed C_STYLE, "s = 'HELLO'; StrCopy(t, s); StrCompare(s, t); StrLength(s)";
    heap_insert Heap SMALL, "s = 'HEAP'; t = 'XY'; e = ''; StrInsert(s, @3, t)";
    fragmentation Heap Setup { heap_size: Some(16), ..SMALL },
        "a = 'AAAA'; b = 'BBBBB'; c = 'CCCC'; DestroyString(a); d = 'DDDDDD'; Compact(); d = 'DDDDDD'";
    padding Chain SMALL, "h = 'C#5'; s = 'ABCDEFGHI'";
    chain_link Chain LINKING, "a = 'ABCDE'; b = 'FGH'; s = Concat(a, b)";
    chain_repack Chain SMALL, "a = 'ABCDE'; b = 'FGH'; s = Concat(a, b)";
    chain_insert Chain LINKING, "s = 'ABCDEFGH'; t = 'xy'; StrInsert(s, @3, t); StrDelete(s, @2, 4)";
    minimal_index Minimal SMALL, "Index('BEIJING', 'JI', @1)";
    minimal_replace Minimal SMALL, "Replace('12121', '121', '3')";
    minimal_insert Minimal SMALL, "StrInsert('STRING', @3, 'XY')";
    minimal_delete Minimal SMALL, "StrDelete('STRING', @2, 3)";
    chinese_text All SMALL, "s = '数据结构'; StrInsert(s, @3, '的')";
};

/// A program with each `@n` written as a position in the base.
pub fn in_base(program: &str, base: Base) -> String {
    let mut parts = program.split('@');
    let start = parts.next().unwrap_or_default().to_owned();
    parts.fold(start, |text, part| {
        let (digits, rest) =
            part.split_at(part.find(|ch: char| !ch.is_ascii_digit()).unwrap_or(part.len()));
        format!("{text}{}{rest}", digits.parse::<i64>().unwrap_or(1) - 1 + base.first())
    })
}

impl WorkedProgram {
    pub fn scene(&self, base: Base) -> Scene {
        Scene { program: in_base(self.program, base), setup: self.setup, view: self.view }
    }
}

pub const RUN: &str = "aabbbabbbbcbb";

pub fn editor() -> Editor {
    let text = "int a,b;\na=1;b=2;\nif(a<b)\n a=b;\n\x0cshow(a);\nreturn;\n";
    Editor::new(text, Numbering { first_line: 100, address: 200, page_lines: None })
}

pub const EDITS: [Worked; 7] = [
    ("change 101 a=1;", say::shows_shrinking),
    ("change 103  {a=b;b=0;}", say::shows_moving),
    ("insert 102 a++;", say::shows_inserting),
    ("delete 104", say::shows_page_entry),
    ("delete page 2", say::shows_page_deletion),
    ("find a=", say::shows_finding),
    ("replace a max", say::shows_replacing),
];

/// Ordinary English, to count comparisons on.
pub const PROSE: &str = "A library keeps its books in order so that a reader can find one without looking at \
all the others. A text has no such order. To find a word in it, a program has to start at the beginning and \
try each place in turn. That sounds slow, yet on a page like this one it is quick, because nearly every try \
fails on its first letter. The program moves one place along and tries again, and by the end of the page it has \
looked at each letter little more than once. Trouble comes only when the text is full of near misses. Then \
each try runs on for a long way before it fails, and all of that work is thrown away. Signals, genes and \
pictures are like that, since they are written with very few symbols. A better method keeps what it has \
learned from a failed try, and never has to read the same part of the text a second time.";
