//! Chains of nodes, from head to tail.

use super::{Easel, Pictured};
use crate::explain::figure::{Mark, MarkedLine, line_width};
use crate::messages::{Prose, storage as say};
use crate::strings::Base;
use crate::strings::storage::{Chain, Id, NodeId, Place, Step, Storage};
use crate::text::{decimal, in_cell, padded, width};

impl Chain {
    /// Whether a `#` that is no padding is near enough to the start of a string to be drawn.
    fn has_real_hash(&self) -> bool {
        let mut nodes = self.symbols().ids().into_iter().flat_map(|id| self.nodes(id).take(200));
        nodes.any(|node| self.node(node).contains(&Some('#')))
    }

    fn node_pieces(&self, node: NodeId, is_tail: bool, easel: Easel) -> MarkedLine {
        let voice = easel.voice;
        let is_new = matches!(easel.step, Some(Step::NewNode(at) | Step::Follow(at)) if at == node);
        let is_linked = matches!(easel.step, Some(Step::Link { from }) if from == Some(node));
        let frame = if is_new { Mark::Focus } else { Mark::Plain };
        let mut pieces = vec![("[".to_owned(), frame)];
        for (cell, held) in self.node(node).iter().enumerate() {
            let (shown, mark) = match held {
                None => ("#".into(), Mark::Faint),
                Some('#') => ("\\#".into(), Mark::Pointer),
                Some(ch) => (in_cell(*ch, voice.ascii), Mark::Plain),
            };
            pieces.extend((cell > 0).then(|| (" ".into(), Mark::Plain)));
            pieces.push((shown, easel.mark(Place { block: node, cell }).unwrap_or(mark)));
        }
        let pointer = (
            voice.plain(if is_tail { "∧" } else { "•" }),
            if is_linked { Mark::Focus } else { Mark::Pointer },
        );
        pieces.extend([("|".into(), Mark::Faint), pointer, ("]".into(), frame)]);
        pieces.push((voice.plain(if is_tail { "←tail" } else { "→" }), Mark::Pointer));
        pieces
    }

    /// One string over at most `most` lines, which hold the node that the step is on.
    fn lines(&self, id: Id, margin: usize, most: usize, easel: Easel) -> Vec<MarkedLine> {
        let nodes: Vec<NodeId> = self.nodes(id).collect();
        let active = match easel.step {
            Some(Step::NewNode(node) | Step::Follow(node)) => Some(node),
            Some(Step::Link { from }) => from,
            _ => easel.focus().map(|at| at.block),
        };
        let active = nodes.iter().position(|&node| Some(node) == active);
        let length =
            (format!(" {}", easel.voice.say(&say::chain_length(self.length(id)))), Mark::Faint);
        let (mut first, mut reserved) = (0, 0);
        loop {
            let lead = easel.voice.plain(match (first, nodes.len()) {
                (_, 0) => "head=tail=NULL",
                (0, _) => "head→",
                _ => "…→",
            });
            let label = (padded(&easel.voice.plain(&self.label(id)), margin), Mark::Plain);
            let mut lines = vec![vec![label, (lead, Mark::Pointer)]];
            let fits = |index: &usize| {
                let pieces = self.node_pieces(nodes[*index], index + 1 == nodes.len(), easel);
                flow(
                    &mut lines,
                    pieces,
                    margin,
                    (easel.width.saturating_sub(width(&length.0) + 3 + reserved), most),
                )
            };
            let end = first + (first..nodes.len()).take_while(fits).count();
            match active {
                Some(active) if active >= end && active > first => {
                    first = active + 1 - (end - first).clamp(1, active - first)
                }
                _ => {
                    let mut rest = Vec::new();
                    if end < nodes.len() {
                        // The tail is what shows the padding, so the middle goes first.
                        let tail = self.node_pieces(nodes[nodes.len() - 1], true, easel);
                        let has_room = active.is_none()
                            && 2 * line_width(&tail) + 20 <= easel.width
                            && end > first + 1;
                        if has_room && reserved == 0 {
                            reserved = line_width(&tail);
                            continue;
                        }
                        rest.push((
                            easel.voice.plain(if reserved > 0 { "…→" } else { "…" }),
                            Mark::Pointer,
                        ));
                        rest.extend(tail.into_iter().filter(|_| reserved > 0));
                    }
                    if let Some(line) = lines.last_mut() {
                        line.extend(rest.into_iter().chain([length]));
                    }
                    return lines;
                }
            }
        }
    }
}

/// Adds a node to the lines, breaking inside it only if it is wider than a line. Says if it fitted.
fn flow(
    lines: &mut Vec<MarkedLine>,
    node: MarkedLine,
    margin: usize,
    (room, most): (usize, usize),
) -> bool {
    let whole = line_width(&node);
    let parts = if margin + 6 + whole <= room {
        vec![node]
    } else {
        node.into_iter().map(|piece| vec![piece]).collect()
    };
    for part in parts {
        if lines.last().map_or(0, line_width) + line_width(&part) > room {
            if lines.len() >= most {
                return false;
            }
            lines.push(vec![(" ".repeat(margin + 5), Mark::Plain)]);
        }
        if let Some(line) = lines.last_mut() {
            line.extend(part.iter().cloned());
        }
    }
    true
}

impl Pictured for Chain {
    fn title() -> Prose {
        say::chain()
    }

    fn summary(&self) -> Prose {
        // While a string is being written, its length is not yet that of its contents.
        let is_whole = |id: &&Id| self.contents(**id).len() == self.length(**id);
        let newest = self
            .symbols()
            .newest_first()
            .first()
            .filter(is_whole)
            .map(|&id| (id, self.density(id)));
        let density = newest.and_then(|(id, density)| {
            let percent = decimal(density.ratio()? * 100.0);
            Some(say::density(self.label(id), density.used, density.allocated, percent))
        });
        Prose::join([say::node_size(self.chunk)].into_iter().chain(density), ", ", "，")
    }

    fn strings_in(&self, height: usize, _: Base) -> usize {
        height.saturating_sub(usize::from(self.has_real_hash())).max(1)
    }

    fn picture(&self, easel: Easel) -> Vec<MarkedLine> {
        let (has_hash, height) = (self.has_real_hash(), self.strings_in(easel.height, easel.base));
        let ids = self.shown_strings(height, easel.step);
        let margin = ids.iter().map(|&id| width(&self.label(id)) + 1).max().unwrap_or(0);
        let mut lines = Vec::new();
        for (index, &id) in ids.iter().enumerate() {
            let share = height.saturating_sub(lines.len()) / (ids.len() - index);
            lines.extend(self.lines(id, margin, share.max(1), easel));
        }
        lines.extend(has_hash.then(|| vec![(easel.voice.say(&say::hash_legend()), Mark::Faint)]));
        lines
    }

    fn place_name(&self, at: Place, base: Base) -> Prose {
        let Some(id) = self.owner(at) else { return say::a_freed_node() };
        let node = self.nodes(id).position(|node| node == at.block).unwrap_or(0);
        say::node_cell(self.label(id), base.position(node), base.position(at.cell))
    }

    fn owner(&self, at: Place) -> Option<Id> {
        self.symbols().ids().into_iter().find(|&id| self.nodes(id).any(|node| node == at.block))
    }
}
