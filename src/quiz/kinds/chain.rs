//! `chunks` and `density`: a string in a chunk chain.

use crate::explain::demo::{Demo, Scene, Setup, View};
use crate::messages::{Prose, questions as say, sets};
use crate::quiz::answer::{Answer, first_difference, in_quotes};
use crate::quiz::generate::{Dice, Level, Recipe, Worth};
use crate::quiz::mistake::{Mistake, Slip};
use crate::quiz::problem::{Kind, Problem};
use crate::quiz::set::{Fields, QuestionText, Whole};
use crate::strings::storage::{Chain, Density, Joining, Name, operations};
use crate::strings::{Base, chars, limits};
use crate::text::{decimal, quoted_str, quoted_whole};
use serde_json::{Value, json};

const CAPITALS: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

type NodeSize = Whole<1, { limits::CHUNK }>;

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
    fn new(text: Vec<char>, chunk: usize) -> Option<Self> {
        let mut chain = Chain::new(chunk, Joining::Repack);
        let id = operations::assign(&mut chain, Name::Temporary(0), &text).ok()?;
        let nodes = chain.node_texts(id);
        (!nodes.is_empty()).then(|| Chunks {
            answer: Answer::Nodes(nodes.clone()),
            text,
            chunk,
            nodes,
        })
    }
}

impl Kind for Chunks {
    const NAME: &'static str = "chunks";
    type Rules = Option<usize>;

    fn rules(fields: &mut Fields, _: Base) -> Option<usize> {
        fields.optional::<NodeSize>("chunk").map(|chunk| chunk.0)
    }

    fn given(fields: &mut Fields, chunk: Option<usize>, _: Base) -> Option<Self> {
        let chunks = Chunks::new(
            fields.required::<QuestionText>("text")?.0,
            chunk.unwrap_or(Chain::DEFAULT_CHUNK),
        );
        fields.check("text", chunks.ok_or_else(|| sets::no_answer(sets::empty_text())))
    }

    fn generated(
        dice: &mut Dice,
        recipe: &Recipe,
        chunk: Option<usize>,
        _: Base,
    ) -> Option<(Self, Worth)> {
        let chunk = chunk.unwrap_or(dice.within(recipe.level.choose([4..=4, 3..=5, 3..=6])));
        let (length, capitals) = (recipe.length(dice, [5..=9, 8..=13, 13..=19]), chars(CAPITALS));
        let text = (0..length).map(|_| dice.pick(recipe.alphabet(&capitals))).collect();
        Some((Chunks::new(text, chunk)?, Worth::of(true, length % chunk != 0)))
    }
}

impl Problem for Chunks {
    fn inputs(&self) -> Value {
        json!({"text": String::from_iter(&self.text), "chunk": self.chunk})
    }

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
        vec![Slip::new(Mistake::MissingPadding, Answer::Nodes(unpadded))]
    }
}

#[derive(Clone, Copy)]
pub struct Sizes {
    char_bytes: usize,
    pointer_bytes: usize,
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
    fn new(chunk: usize, length: Option<usize>, sizes: Sizes) -> Self {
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

impl Kind for StorageDensity {
    const NAME: &'static str = "density";
    type Rules = Sizes;

    fn rules(fields: &mut Fields, _: Base) -> Sizes {
        Sizes {
            char_bytes: fields
                .optional::<Whole<1, 1_000>>("char_bytes")
                .map_or(Density::CHAR_BYTES, |n| n.0),
            pointer_bytes: fields
                .optional::<Whole<0, 1_000>>("pointer_bytes")
                .map_or(Density::POINTER_BYTES, |n| n.0),
        }
    }

    fn given(fields: &mut Fields, sizes: Sizes, _: Base) -> Option<Self> {
        let length =
            fields.optional::<Whole<1, { limits::STRING }>>("length").map(|length| length.0);
        Some(StorageDensity::new(fields.required::<NodeSize>("chunk")?.0, length, sizes))
    }

    fn generated(dice: &mut Dice, recipe: &Recipe, sizes: Sizes, _: Base) -> Option<(Self, Worth)> {
        let chunk = dice.within(recipe.level.choose([1..=16, 3..=8, 5..=16]));
        let length = recipe.length(dice, [1..=1, 5..=20, 20..=99]);
        let length = (recipe.level > Level::Easy || recipe.is_constrained()).then_some(length);
        let is_padded = length.is_none_or(|length| length > chunk && length % chunk != 0);
        Some((StorageDensity::new(chunk, length, sizes), Worth::of(true, is_padded)))
    }
}

impl Problem for StorageDensity {
    fn inputs(&self) -> Value {
        let Sizes { char_bytes, pointer_bytes } = self.sizes;
        let mut inputs =
            json!({"chunk": self.chunk, "char_bytes": char_bytes, "pointer_bytes": pointer_bytes});
        if let Some(length) = self.length {
            inputs["length"] = length.into();
        }
        inputs
    }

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

    /// The sum with the padding, the pointers or a node left out, or with another node size.
    fn decoy(&self, dice: &mut Dice) -> Option<Answer> {
        let (Sizes { char_bytes, pointer_bytes }, chunk) = (self.sizes, self.chunk);
        let length = self.length.unwrap_or(chunk);
        let (nodes, other) = (length.div_ceil(chunk), chunk + dice.within(1..=8));
        let (length, nodes, chunk, pointer_bytes) = dice.pick(&[
            (chunk, 1, chunk, pointer_bytes),
            (length, nodes, chunk, 0),
            (length, nodes, chunk, 1),
            (length, nodes + 1, chunk, pointer_bytes),
            (length, length.div_ceil(other), other, pointer_bytes),
        ]);
        Some(Answer::Fraction(Density::new(length, nodes, chunk, char_bytes, pointer_bytes)))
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
