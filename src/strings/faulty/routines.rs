//! Faulty C routines. Each is run line for line as it is listed, with every subscript checked and a
//! limit on its steps, beside the reference implementation.

use crate::strings::apps::catalogue::{CommonWords, words};
use crate::strings::apps::runs::longest_run;
use crate::strings::matching::{Matcher, Options, Table};
use crate::strings::{Base, all_strings, chars};

const STEP_LIMIT: usize = 1_000_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Output {
    Integer(i64),
    Text(Vec<char>),
    Table(Vec<i64>),
    Words(Vec<String>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Crash {
    OutOfBounds { array: char, subscript: i64 },
    Endless,
}

pub type Run = Result<Output, Crash>;

/// What a routine is meant to compute.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Task {
    Compare,
    Index,
    Copy,
    Reverse,
    Next,
    LongestRun,
    Keywords,
}

impl Task {
    pub fn inputs(self) -> usize {
        if matches!(self, Task::Compare | Task::Index) { 2 } else { 1 }
    }

    /// A pattern must not be empty.
    pub fn accepts(self, inputs: &[Vec<char>]) -> bool {
        let has_pattern = matches!(self, Task::Index | Task::Next);
        inputs.len() == self.inputs() && !(has_pattern && inputs.last().is_some_and(Vec::is_empty))
    }

    fn right(self, s: &[char], t: &[char]) -> Output {
        match self {
            Task::Compare => Output::Integer(s.cmp(t) as i64),
            Task::Index => {
                let matcher = Matcher::new(t.to_vec(), Options::default());
                Output::Integer(Base::Zero.pointer(matcher.first_in(s)))
            }
            Task::Copy => Output::Text(s.to_vec()),
            Task::Reverse => Output::Text(s.iter().rev().copied().collect()),
            Task::Next => Output::Table(Table::Next.values(s, Base::Zero)),
            Task::LongestRun => Output::Integer(longest_run(s).length as i64),
            Task::Keywords => {
                Output::Words(CommonWords::default().keywords(&String::from_iter(s)).collect())
            }
        }
    }
}

/// A C string: its characters, then `\0`, then memory that is not its own.
struct CString {
    name: char,
    cells: Vec<char>,
    reads: usize,
}

impl CString {
    fn new(name: char, chars: &[char]) -> Self {
        CString { name, cells: [chars, &['\0']].concat(), reads: 0 }
    }

    fn strlen(&self) -> i64 {
        self.cells.len() as i64 - 1
    }

    fn at(&mut self, subscript: i64) -> Result<&mut char, Crash> {
        self.reads += 1;
        if self.reads > STEP_LIMIT {
            return Err(Crash::Endless);
        }
        let cell = usize::try_from(subscript).ok().and_then(|at| self.cells.get_mut(at));
        cell.ok_or(Crash::OutOfBounds { array: self.name, subscript })
    }

    fn contents(&self) -> Vec<char> {
        self.cells.iter().copied().take_while(|&ch| ch != '\0').collect()
    }
}

pub struct Routine {
    pub id: &'static str,
    pub task: Task,
    pub listing: &'static str,
    /// The faulty line, counted from 1.
    pub fault_line: usize,
    run: fn(&mut CString, &mut CString) -> Run,
}

impl Routine {
    /// What the routine does and what it should give, on inputs that its task accepts.
    pub fn trial(&self, inputs: &[Vec<char>]) -> (Run, Output) {
        let [s, t] = [0, 1].map(|index| inputs.get(index).map_or(&[][..], Vec::as_slice));
        ((self.run)(&mut CString::new('s', s), &mut CString::new('t', t)), self.task.right(s, t))
    }

    pub fn goes_wrong(&self, inputs: &[Vec<char>]) -> bool {
        let (got, right) = self.trial(inputs);
        got != Ok(right)
    }

    /// A few inputs in which `s` has this many characters, chosen so that one breaks the routine if
    /// any of that length does.
    pub fn inputs_of_length(&self, length: usize) -> Vec<Vec<Vec<char>>> {
        let repeated = |unit: &str| -> Vec<char> { unit.chars().cycle().take(length).collect() };
        match self.task {
            Task::Keywords => vec![vec![repeated("x yz")]],
            task if task.inputs() == 1 => vec![vec![repeated("abc")]],
            _ => {
                let s = repeated("ab");
                let longer = [&s[..], &['a']].concat();
                vec![vec![s.clone(), vec!['a']], vec![s, longer]]
            }
        }
    }

    /// Small inputs, shortest first.
    pub fn small_inputs(&self) -> Vec<Vec<Vec<char>>> {
        let strings = |most| all_strings(&['a', 'b'], 1..=most);
        let mut inputs: Vec<Vec<Vec<char>>> = match self.task {
            Task::Keywords => {
                let titles = ["Trees", "The Heap", "On Graphs", "An Index", "Data Structures"];
                titles.map(|title| vec![chars(title)]).into()
            }
            task if task.inputs() == 1 => strings(4).map(|s| vec![s]).collect(),
            _ => strings(3).flat_map(|s| strings(2).map(move |t| vec![s.clone(), t])).collect(),
        };
        inputs.sort_by_key(|input| input.concat().len());
        inputs
    }
}

pub static ROUTINES: [Routine; 9] = [
    Routine {
        id: "compare",
        task: Task::Compare,
        listing: "\
for (i = 0; s[i] || t[i]; i++) {
  if (s[i] < t[i]) return -1;
  if (s[i] > t[i]) return 1;
  return 0;
}
return 0;",
        fault_line: 4,
        run: |s, t| Ok(Output::Integer((*s.at(0)?).cmp(t.at(0)?) as i64)),
    },
    Routine {
        id: "brute-force",
        task: Task::Index,
        listing: "\
i = 0; j = 0;
while (i < n && j < n)
  if (s[i] == t[j]) { i++; j++; }
  else { i = i - j + 1; j = 0; }
return j >= m ? i - m : -1;",
        fault_line: 2,
        run: |s, t| {
            let (n, m, mut i, mut j) = (s.strlen(), t.strlen(), 0, 0);
            while i < n && j < n {
                (i, j) = if s.at(i)? == t.at(j)? { (i + 1, j + 1) } else { (i - j + 1, 0) };
            }
            Ok(Output::Integer(if j >= m { i - m } else { -1 }))
        },
    },
    Routine {
        id: "copy",
        task: Task::Copy,
        listing: "\
i = 0; k = 0;
while (s[i] != '\\0')
  d[k++] = s[++i];
d[k] = '\\0';",
        fault_line: 3,
        run: |s, _| {
            let (mut d, mut i) = (CString::new('d', &s.cells), 0);
            while *s.at(i)? != '\0' {
                *d.at(i)? = *s.at(i + 1)?;
                i += 1;
            }
            *d.at(i)? = '\0';
            Ok(Output::Text(d.contents()))
        },
    },
    Routine {
        id: "reverse",
        task: Task::Reverse,
        listing: "\
i = 0; j = n - 1;
while (i != j) {
  c = s[i]; s[i] = s[j]; s[j] = c;
  i++; j--;
}",
        fault_line: 2,
        run: |s, _| {
            let (mut i, mut j) = (0, s.strlen() - 1);
            while i != j {
                (*s.at(i)?, *s.at(j)?) = (*s.at(j)?, *s.at(i)?);
                (i, j) = (i + 1, j - 1);
            }
            Ok(Output::Text(s.contents()))
        },
    },
    Routine {
        id: "next",
        task: Task::Next,
        listing: "\
next[0] = -1; k = -1;
for (j = 0; j < n - 1; j++) {
  while (k > 0 && s[j] != s[k])
    k = next[k];
  next[j + 1] = ++k;
}",
        fault_line: 3,
        run: |s, _| {
            let (mut next, mut k) = (vec![-1], -1);
            for j in 0..s.strlen() - 1 {
                while k > 0 && *s.at(j)? != *s.at(k)? {
                    k = next[k as usize];
                }
                k += 1;
                next.push(k);
            }
            Ok(Output::Table(next))
        },
    },
    Routine {
        id: "kmp",
        task: Task::Index,
        listing: "\
i = 0; j = -1;
while (i < n && j < m)
  if (j == -1 || s[i] == t[j]) { i++; j++; }
  else j = next[j];
return j == m ? i - m : -1;",
        fault_line: 1,
        run: |s, t| {
            let next = Table::Next.values(&t.cells, Base::Zero);
            let (n, m, mut i, mut j) = (s.strlen(), t.strlen(), 0, -1);
            while i < n && j < m {
                let advances = j == -1 || s.at(i)? == t.at(j)?;
                (i, j) = if advances { (i + 1, j + 1) } else { (i, next[j as usize]) };
            }
            Ok(Output::Integer(if j == m { i - m } else { -1 }))
        },
    },
    Routine {
        id: "longest-run",
        task: Task::LongestRun,
        listing: "\
best = run = n > 0;
for (i = 1; i < n; i++) {
  if (s[i] = s[i - 1]) run++; else run = 1;
  if (run > best) best = run;
}
return best;",
        fault_line: 3,
        run: |s, _| {
            let mut run = i64::from(s.strlen() > 0);
            let mut best = run;
            for i in 1..s.strlen() {
                *s.at(i)? = *s.at(i - 1)?;
                run = if *s.at(i)? != '\0' { run + 1 } else { 1 };
                best = best.max(run);
            }
            Ok(Output::Integer(best))
        },
    },
    Routine {
        id: "find",
        task: Task::Index,
        listing: "\
size_t n = strlen(s), m = strlen(t), i, j;
for (i = 0; i <= n - m; i++) {
  for (j = 0; j < m && s[i + j] == t[j]; j++);
  if (j == m) return i;
}
return -1;",
        fault_line: 2,
        run: |s, t| {
            let m = t.strlen();
            for i in (0..=(s.strlen() as u64).wrapping_sub(m as u64)).map(|i| i as i64) {
                let mut j = 0;
                while j < m && s.at(i + j)? == t.at(j)? {
                    j += 1;
                }
                if j == m {
                    return Ok(Output::Integer(i));
                }
            }
            Ok(Output::Integer(-1))
        },
    },
    Routine {
        id: "keywords",
        task: Task::Keywords,
        listing: "\
while (next_word(s, w))
  if (!is_common(w)) {
    add_keyword(w);
    return;
  }",
        fault_line: 4,
        run: |s, _| {
            let (title, common) = (String::from_iter(s.contents()), CommonWords::default());
            let first = words(&title).map(|(_, word)| word).find(|word| !common.0.contains(word));
            Ok(Output::Words(first.into_iter().collect()))
        },
    },
];

#[cfg(test)]
mod tests {
    use super::*;

    fn trial(id: &str, inputs: &[&str]) -> (Run, Output) {
        let routine = ROUTINES.iter().find(|routine| routine.id == id).unwrap();
        routine.trial(&inputs.iter().map(|input| chars(input)).collect::<Vec<_>>())
    }

    #[test]
    fn each_routine_goes_wrong_in_its_own_way() {
        let number = |n| Ok(Output::Integer(n));
        let beyond = |subscript| Err(Crash::OutOfBounds { array: 's', subscript });
        let cases: [(&str, &[&str], Run, &[&str]); 9] = [
            ("compare", &["ab", "ac"], number(0), &["b", "a"]),
            ("brute-force", &["ab", "a"], number(-1), &["ba", "a"]),
            ("copy", &["ab"], Ok(Output::Text(vec!['b'])), &[""]),
            ("reverse", &["ab"], beyond(-1), &["abc"]),
            ("next", &["abc"], Ok(Output::Table(vec![-1, 0, 1])), &["aaa"]),
            ("kmp", &["ab", "a"], number(-1), &["ba", "a"]),
            ("longest-run", &["abb"], number(3), &["aaa"]),
            ("find", &["a", "aa"], beyond(2), &["ab", "c"]),
            (
                "keywords",
                &["Data Structures"],
                Ok(Output::Words(vec!["data".into()])),
                &["The Heap"],
            ),
        ];
        for (id, breaking, expected, harmless) in cases {
            let (got, right) = trial(id, breaking);
            assert_eq!(got, expected, "{id}");
            assert_ne!(got, Ok(right), "{id}");
            let (got, right) = trial(id, harmless);
            assert_eq!(got, Ok(right), "{id}");
        }
    }

    #[test]
    fn the_step_limit_stops_a_long_run() {
        let (text, pattern) = ("a".repeat(9000), format!("{}b", "a".repeat(900)));
        assert_eq!(trial("find", &[&text, &pattern]).0, Err(Crash::Endless));
    }
}
