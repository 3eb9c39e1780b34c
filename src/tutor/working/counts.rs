//! Substrings, chains and runs: a few quantities, in the order in which one works them out.

use super::{ending_in, last_task};
use crate::explain::block::Block;
use crate::explain::figure::{Figure, Mark};
use crate::messages::{Prose, questions, working as say};
use crate::quiz::Question;
use crate::quiz::answer::Answer;
use crate::quiz::spec::{Counting, Sizes};
use crate::strings::Base;
use crate::strings::substrings::substrings_by_length;
use crate::text::{clipped, joined, quoted};
use crate::tutor::step::{Moment, Step, Task};

/// Lengths whose distinct substrings are counted one at a time.
const LENGTHS_LISTED: usize = 12;

fn ruler(text: &[char], base: Base) -> impl Fn(Moment) -> Vec<Block> + use<> {
    let figure = Figure::of_string("S", text, base);
    move |_| vec![figure.clone().into()]
}

fn length_step(text: &[char], base: Base) -> Step {
    let task = Task::number(say::how_long(quoted(text)), text.len() as i64)
        .hint(say::means_length())
        .hint(say::count_cells(quoted(text)))
        .picture(ruler(text, base));
    Step::asking(say::title_length(), task)
}

pub fn substrings(question: &Question, text: &[char], counting: Counting) -> Option<Vec<Step>> {
    let (base, counts) = (question.base(), substrings_by_length(text, counting.distinct));
    let mut steps = vec![length_step(text, base)];
    // Without repeats to strike out, the first two lengths show the rule.
    let listed = if counting.distinct { LENGTHS_LISTED } else { 2 };
    for (length, &count) in (1..).zip(&counts).take(listed) {
        let windows = clipped(&joined(text.windows(length).take(30).map(quoted), " "), 150);
        let (prompt, nudge) = match counting.distinct {
            true => (say::distinct_of_length(length), say::strike_repeats()),
            false => (say::count_of_length(length), say::where_can_it_start()),
        };
        let task = Task::number(prompt, count as i64)
            .hint(nudge)
            .hint(say::they_are(&windows))
            .because(say::they_are(&windows))
            .picture(ruler(text, base));
        steps.push(Step::asking(say::title_of_length(length), task));
    }
    let total: usize = counts.iter().sum();
    let rule = match counting.distinct {
        true => say::add(clipped(&joined(&counts, " + "), 120)),
        false => say::triangle(text.len()),
    };
    let nudge = if counting.distinct { say::add_them_up() } else { say::one_fewer_each() };
    let sum = Task::number(say::count_non_empty(), total as i64)
        .hint(nudge)
        .hint(rule)
        .picture(ruler(text, base));
    steps.push(Step::asking(
        say::title_non_empty(),
        sum.because(questions::by_length(crate::quiz::written_sum(&counts))),
    ));
    let last = last_task(question, say::count_all())?
        .hint(say::is_empty_counted())
        .hint(if counting.empty {
            say::add(format!("{total} + 1"))
        } else {
            questions::without_empty()
        })
        .because(if counting.empty { questions::with_empty() } else { questions::without_empty() });
    ending_in(steps, last)
}

fn nodes_step(length: usize, chunk: usize) -> Step {
    let task = Task::number(say::how_many_nodes(length, chunk), length.div_ceil(chunk) as i64)
        .hint(say::part_needs_a_node())
        .hint(say::division(length, chunk, length / chunk, length % chunk))
        .because(say::division(length, chunk, length / chunk, length % chunk));
    Step::asking(say::title_nodes(), task)
}

pub fn chunks(question: &Question, text: &[char], chunk: usize) -> Option<Vec<Step>> {
    let (length, base) = (text.len(), question.base());
    let nodes = length.div_ceil(chunk);
    let sum = format!("{nodes} × {chunk} - {length}");
    let padding = Task::number(say::how_much_padding(), (nodes * chunk - length) as i64)
        .hint(say::cells_less_characters())
        .hint(say::work_out(&sum))
        .because(format!("{sum} = {}", nodes * chunk - length).into());
    let steps = vec![
        length_step(text, base),
        nodes_step(length, chunk),
        Step::asking(say::title_padding(), padding),
    ];
    let last = last_task(question, say::write_nodes())?
        .hint(questions::hint_nodes())
        .hint(say::first_node(quoted(&text[..chunk.min(length)])))
        .picture(ruler(text, base));
    ending_in(steps, last)
}

pub fn density(
    question: &Question,
    chunk: usize,
    length: Option<usize>,
    sizes: Sizes,
) -> Option<Vec<Step>> {
    let Sizes { char_bytes, pointer_bytes } = sizes;
    let stored = length.unwrap_or(chunk);
    let (nodes, node_bytes) = (stored.div_ceil(chunk), chunk * char_bytes + pointer_bytes);
    let quantity = |title: Prose, prompt: Prose, nudge: Prose, sum: String, value: usize| {
        let task = Task::number(prompt, value as i64).hint(nudge).hint(say::work_out(&sum));
        Step::asking(title, task.because(format!("{sum} = {value}").into()))
    };
    let node_sum = format!("{chunk} × {char_bytes} + {pointer_bytes}");
    let mut steps = vec![quantity(
        say::title_node_bytes(),
        say::node_bytes(),
        say::cells_and_pointer(),
        node_sum,
        node_bytes,
    )];
    if length.is_some() {
        steps.push(nodes_step(stored, chunk));
        let sum = format!("{nodes} × {node_bytes}");
        steps.push(quantity(
            say::title_allocated(),
            say::allocated_bytes(),
            say::nodes_are_whole(),
            sum,
            nodes * node_bytes,
        ));
    }
    let sum = format!("{stored} × {char_bytes}");
    steps.push(quantity(
        say::title_used(),
        say::used_bytes(),
        questions::hint_density(),
        sum,
        stored * char_bytes,
    ));
    let last = last_task(question, say::what_density())?
        .hint(questions::density_rule())
        .hint(say::work_out(format!("{} / {}", stored * char_bytes, nodes * node_bytes)))
        .because(question.derivation());
    ending_in(steps, last)
}

pub fn longest_run(question: &Question, text: &[char]) -> Option<Vec<Step>> {
    let runs: Vec<&[char]> = text.chunk_by(char::eq).collect();
    let lengths: Vec<i64> = runs.iter().map(|run| run.len() as i64).collect();
    let mut steps = Vec::new();
    if !runs.is_empty() {
        // Every other run is marked, so that their ends can be seen.
        let (mut striped, mut start) = (Figure::of_string("S", text, question.base()), 0);
        for (index, run) in runs.iter().enumerate() {
            let mark = if index % 2 == 0 { Mark::Border } else { Mark::Plain };
            striped.rows[1].cells[start..start + run.len()]
                .iter_mut()
                .for_each(|cell| cell.mark = mark);
            start += run.len();
        }
        let task = Task::typed(say::lengths_of_runs(runs.len()), Answer::Entries(lengths.clone()))
            .hint(questions::hint_run())
            .hint(say::they_are(clipped(
                &joined(runs.iter().take(40).map(|run| quoted(run)), " "),
                150,
            )))
            .picture(move |_| vec![striped.clone().into()]);
        steps.push(Step::asking(say::title_runs(), task));
    }
    let rule = if runs.is_empty() {
        questions::no_run()
    } else {
        say::they_are(clipped(&joined(&lengths, " "), 150))
    };
    let last = last_task(question, say::longest_of_runs())?.hint(say::largest_length()).hint(rule);
    ending_in(steps, last.because(question.derivation()))
}
