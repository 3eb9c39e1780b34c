//! `chunks` and `density`: a string in a chunk chain.

use super::Unsolvable;
use crate::explain::demo::{Demo, Scene, Setup, View};
use crate::messages::{Prose, questions as say, sets};
use crate::quiz::answer::{Answer, first_difference, in_quotes};
use crate::quiz::mistake::{Mistake, Slip};
use crate::quiz::problem::Problem;
use crate::quiz::spec::Sizes;
use crate::strings::storage::{Chain, Density, Joining, Name, operations};
use crate::text::{decimal, quoted_str, quoted_whole};

const CAPITALS: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

fn chain_demo(text: &str, chunk: usize) -> Option<Demo> {
    let program = format!("s = {}", in_quotes(text));
    Some(Demo::Storage(Scene {
        program,
        setup: Setup { chunk, ..Setup::USUAL },
        view: View::Chain,
    }))
}

pub struct Chunks {
    text: Vec<char>,
    chunk: usize,
    nodes: Vec<String>,
    answer: Answer,
}

impl Chunks {
    pub fn new(text: Vec<char>, chunk: usize) -> Result<Self, Unsolvable> {
        let mut chain = Chain::new(chunk, Joining::Repack);
        let stored = operations::assign(&mut chain, Name::Temporary(0), &text);
        let nodes = stored.map(|id| chain.node_texts(id)).unwrap_or_default();
        if nodes.is_empty() {
            return Err(Unsolvable::no_answer("text", sets::empty_text()));
        }
        Ok(Chunks { answer: Answer::Nodes(nodes.clone()), text, chunk, nodes })
    }
}

impl Problem for Chunks {
    fn prompt(&self) -> Prose {
        say::give_nodes(quoted_whole(&self.text), self.chunk)
    }

    fn hint(&self) -> Prose {
        say::hint_nodes()
    }

    fn answer(&self) -> &Answer {
        &self.answer
    }

    fn explain(&self, given: Option<&Answer>) -> Prose {
        let (length, count) = (self.text.len(), self.nodes.len());
        let wrong = match given {
            Some(Answer::Nodes(given)) => {
                first_difference(&self.nodes, given).filter(|&at| at < count)
            }
            _ => None,
        };
        say::nodes_needed(length, self.chunk, count, count * self.chunk - length)
            .then_some(wrong.map(|at| say::node_is(at + 1, quoted_str(&self.nodes[at]))))
    }

    fn demo(&self, _: Option<&Answer>) -> Option<Demo> {
        chain_demo(&String::from_iter(&self.text), self.chunk)
    }

    fn slips(&self) -> Vec<Slip> {
        let unpadded = self.text.chunks(self.chunk).map(String::from_iter).collect();
        let without_blanks = self.text.iter().copied().filter(|&ch| ch != ' ').collect();
        let closed_up = Chunks::new(without_blanks, self.chunk).ok();
        let closed_up = closed_up.map(|chunks| Slip::new(Mistake::IgnoredBlanks, chunks.answer));
        [Slip::new(Mistake::MissingPadding, Answer::Nodes(unpadded))]
            .into_iter()
            .chain(closed_up)
            .collect()
    }
}

pub struct StorageDensity {
    chunk: usize,
    /// With none, one full node.
    length: Option<usize>,
    sizes: Sizes,
    density: Density,
    answer: Answer,
}

impl StorageDensity {
    pub fn new(chunk: usize, length: Option<usize>, sizes: Sizes) -> Self {
        let stored = length.unwrap_or(chunk);
        let density = Density::new(
            stored,
            stored.div_ceil(chunk),
            chunk,
            sizes.char_bytes,
            sizes.pointer_bytes,
        );
        StorageDensity { chunk, length, sizes, density, answer: Answer::Fraction(density) }
    }
}

impl Problem for StorageDensity {
    fn prompt(&self) -> Prose {
        say::chain_sizes(self.chunk, self.sizes.char_bytes, self.sizes.pointer_bytes)
            .then(self.length.map_or_else(say::density_of_node, say::density_of_string))
            .then(say::density_rule())
    }

    fn hint(&self) -> Prose {
        say::hint_density()
    }

    fn answer(&self) -> &Answer {
        &self.answer
    }

    fn explain(&self, _: Option<&Answer>) -> Prose {
        let (Sizes { char_bytes, pointer_bytes }, Density { used, allocated }) =
            (self.sizes, self.density);
        let (length, percent) =
            (self.length.unwrap_or(self.chunk), self.density.ratio().unwrap_or(0.0) * 100.0);
        let nodes = length.div_ceil(self.chunk);
        say::density_working(
            length,
            char_bytes,
            nodes,
            self.chunk,
            pointer_bytes,
            used,
            allocated,
            decimal(percent),
        )
    }

    fn demo(&self, _: Option<&Answer>) -> Option<Demo> {
        // The storage pane counts with the usual sizes, and must not show another number.
        let Sizes { char_bytes: Density::CHAR_BYTES, pointer_bytes: Density::POINTER_BYTES } =
            self.sizes
        else {
            return None;
        };
        let text: String =
            CAPITALS.chars().cycle().take(self.length.unwrap_or(self.chunk)).collect();
        chain_demo(&text, self.chunk)
    }
}
