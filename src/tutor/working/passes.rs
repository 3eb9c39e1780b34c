//! A search, pass by pass: where each fails, what it costs, and where T goes.

use super::tables::whole_table;
use super::{ending_in, last_task};
use crate::explain::block::Block;
use crate::explain::figure::{Cell, Figure, Mark, Row};
use crate::explain::matching::{difference, mismatch, pass_row, pattern_row, sentinel};
use crate::messages::{Prose, matching, questions, working as say};
use crate::quiz::answer::Answer;
use crate::quiz::spec::{Asked, SearchSpec};
use crate::quiz::{Question, written_sum};
use crate::strings::Base;
use crate::strings::matching::{Algorithm, Pass, PassEnd, Search};
use crate::text::{clipped, joined};
use crate::tutor::step::{Step, Task};
use std::ops::Range;
use std::rc::Rc;

/// Earlier passes that stay in the picture.
const PASSES_KEPT: usize = 2;
/// Characters of a long text that are drawn on each side of a pass.
const MARGIN: usize = 24;
/// Brute force's passes are all alike, so only this many are taken apart.
const BRUTE_PASSES_IN_FULL: usize = 2;

struct Passes {
    search: Search,
    all: Vec<Pass>,
    base: Base,
}

impl Passes {
    fn columns(&self, index: usize) -> Range<usize> {
        let start = self.all[index].start;
        start.saturating_sub(MARGIN)
            ..self.search.text().len().min(start + self.search.pattern().len() + MARGIN)
    }

    /// The text, and the last few of the passes before `end`, drawn around one of them.
    fn figure(&self, around: usize, end: usize) -> Figure {
        let columns = self.columns(around);
        let text =
            Row { start: columns.start, ..Row::chars("S", &self.search.text()[columns.clone()]) };
        let mut rows = vec![Row::positions("i", columns.clone(), self.base), text];
        let shown = end.saturating_sub(PASSES_KEPT)..end;
        rows.extend(
            shown.map(|at| pass_row(at as u64 + 1, self.all[at], self.search.pattern(), &columns)),
        );
        rows.into()
    }

    /// As the pass begins: only what is not compared again is marked.
    fn unworked_row(&self, index: usize) -> Row {
        let (pass, columns) = (self.all[index], self.columns(index));
        pattern_row(matching::pass(index + 1), self.search.pattern(), pass.start, &columns)
            .marked(columns, Mark::Plain)
            .marked(pass.start..pass.start + pass.reused, Mark::Border)
    }

    fn j_row(&self, index: usize) -> Row {
        let (start, end) = (self.all[index].start, self.columns(index).end);
        let count = self.search.pattern().len().min(end - start);
        Row { start, ..Row::positions("j", 0..count, self.base) }
    }

    fn table_text(&self) -> Option<Block> {
        let table = self.search.options().algorithm.table()?;
        let entries = joined(table.values(self.search.pattern(), self.base), " ");
        Some(Prose::from(format!("{}: {}", table.name(), clipped(&entries, 200))).into())
    }

    fn failure_step(self: &Rc<Self>, index: usize) -> Step {
        let (pass, base, own) = (self.all[index], self.base, self.clone());
        let (j, last) = (pass.last_j(), self.search.pattern().len() - 1);
        let task = Task::dial(
            say::where_it_fails(index + 1),
            base.position(j),
            base.position(pass.reused)..=base.position(last),
        )
        .hint(say::compare_from_left())
        .hint(say::starts_comparing(
            base.position(pass.start + pass.reused),
            base.position(pass.reused),
        ))
        .because(difference(&self.search, pass.start + j, j, base))
        .picture(move |moment| {
            let mut figure = own.figure(index, index + usize::from(moment.is_solved()));
            if !moment.is_solved() {
                let pointed = moment.number().and_then(|j| base.offset(j)).filter(|&j| j <= last);
                let row = own.unworked_row(index);
                figure.rows.push(match pointed {
                    Some(j) => row.marked_at(pass.start + j, Mark::Focus),
                    None => row,
                });
            }
            figure.rows.push(own.j_row(index));
            vec![figure.into()]
        });
        Step::asking(say::title_fails(index + 1), task)
    }

    fn cost_step(self: &Rc<Self>, index: usize, is_failure_known: bool) -> Step {
        let (pass, base, own) = (self.all[index], self.base, self.clone());
        let (first, last) = (base.position(pass.reused), base.position(pass.last_j()));
        let ending = match pass.end {
            PassEnd::Mismatch => say::ends_in_mismatch(),
            PassEnd::Found => say::ends_in_match(),
            PassEnd::Open => say::ends_with_text(),
        };
        let task = Task::number(say::cost_of_pass(index + 1), pass.comparisons as i64)
            .hint(questions::hint_comparisons())
            .hint(say::compares_from_to(first, last))
            .when_wrong(move |given| match given.numbers()[0] - pass.comparisons as i64 {
                extra if extra == pass.reused as i64 => Some(say::border_is_free()),
                -1 if pass.end == PassEnd::Mismatch => Some(say::failure_counts()),
                _ => None,
            })
            .because(say::compares_from_to(first, last).then(ending))
            .picture(move |moment| {
                let is_worked = is_failure_known || moment.is_solved();
                let mut figure = own.figure(index, index + usize::from(is_worked));
                figure.rows.extend((!is_worked).then(|| own.unworked_row(index)));
                figure.rows.push(own.j_row(index));
                vec![figure.into()]
            });
        Step::asking(say::title_cost(index + 1), task)
    }

    /// The rule for the mismatch that ends a pass, with that pass's values.
    fn rule(&self, index: usize) -> Prose {
        let (pass, base) = (self.all[index], self.base);
        let (i, j) = (pass.start + pass.last_j(), pass.last_j());
        let to = self.search.matcher().after_mismatch(i, j);
        match (self.search.options().algorithm.table(), to.j) {
            (None, _) => say::brute_rule(base.position(pass.start)),
            (Some(table), Some(k)) => {
                say::kmp_rule(base.position(j), table.name(), base.position(k), base.position(i))
            }
            (Some(table), None) => say::sentinel_rule(
                base.position(j),
                table.name(),
                base.pointer(None),
                base.position(i),
            ),
        }
    }

    fn story(&self, index: usize) -> Prose {
        let pass = self.all[index];
        let (i, j) = (pass.start + pass.last_j(), pass.last_j());
        let is_before_pattern = self.search.matcher().after_mismatch(i, j).j.is_none();
        mismatch(&self.search, i, j, self.base)
            .then_some(is_before_pattern.then(|| sentinel(i, self.base)))
    }

    /// There has to be a pass after this one.
    fn slide_step(self: &Rc<Self>, index: usize) -> Step {
        let (pass, next, base, own) =
            (self.all[index], self.all[index + 1], self.base, self.clone());
        let furthest = pass.start + self.search.pattern().len();
        let task = Task::dial(
            say::where_next(index + 2),
            base.position(next.start),
            base.position(pass.start)..=base.position(furthest),
        )
        .hint(self.nudge())
        .hint(self.rule(index))
        .because(self.story(index))
        .picture(move |moment| {
            let (mut figure, columns) = (own.figure(index, index + 1), own.columns(index));
            figure.rows.push(own.j_row(index));
            let start = moment
                .number()
                .and_then(|start| base.offset(start))
                .filter(|start| columns.contains(start));
            figure.rows.push(match start {
                _ if moment.is_solved() => own.unworked_row(index + 1),
                Some(start) => {
                    pattern_row(matching::pass(index + 2), own.search.pattern(), start, &columns)
                        .marked(columns, Mark::Pointer)
                }
                None => Row::new(matching::pass(index + 2), pass.start, [Cell::gap()]),
            });
            [Block::from(figure)].into_iter().chain(own.table_text()).collect()
        });
        Step::asking(say::title_start(index + 2), task)
    }

    fn nudge(&self) -> Prose {
        match self.search.options().algorithm.table() {
            Some(table) => say::look_up_entry(table.name()),
            None => say::brute_has_no_table(),
        }
    }
}

pub fn steps(question: &Question, spec: &SearchSpec) -> Option<Vec<Step>> {
    let (search, base) =
        (Search::new(&spec.text, &spec.pattern, spec.options).ok()?, question.base());
    let passes = Rc::new(Passes { all: search.passes(), search, base });
    let algorithm = spec.options.algorithm;
    let counts_cost = matches!(spec.asked, Asked::Comparisons | Asked::Loops);
    let worked = match spec.asked {
        Asked::Resume { mismatch } => mismatch.unwrap_or(1),
        _ => passes.all.len(),
    };
    let mut steps =
        Vec::from_iter(algorithm.table().map(|table| whole_table(&spec.pattern, table, base)));
    for (index, pass) in passes.all[..worked].iter().enumerate() {
        let is_last = index + 1 == worked;
        let is_telling =
            pass.last_j() > 0 && (algorithm != Algorithm::Brute || index < BRUTE_PASSES_IN_FULL);
        let is_in_full =
            pass.end == PassEnd::Mismatch && (is_telling || (is_last && worked < passes.all.len()));
        steps.extend(is_in_full.then(|| passes.failure_step(index)));
        steps.extend(counts_cost.then(|| passes.cost_step(index, is_in_full)));
        steps.extend((!is_last && (is_in_full || !counts_cost)).then(|| passes.slide_step(index)));
    }
    let costs: Vec<usize> = passes.all.iter().map(|pass| pass.comparisons).collect();
    let starts =
        clipped(&joined(passes.all.iter().map(|pass| base.position(pass.start)), ", "), 120);
    let added = clipped(&joined(&costs, " + "), 120);
    let last = match spec.asked {
        Asked::Resume { .. } => {
            let own = passes.clone();
            last_task(question, say::next_comparison())?
                .hint(passes.nudge())
                .hint(passes.rule(worked - 1))
                .because(passes.story(worked - 1))
                .picture(move |moment| {
                    let mut figure = own.figure(worked - 1, worked);
                    figure.rows.push(own.j_row(worked - 1));
                    figure.rows.extend((moment.is_solved()).then(|| own.unworked_row(worked)));
                    [Block::from(figure)].into_iter().chain(own.table_text()).collect()
                })
        }
        Asked::Loops => {
            let counts = passes.search.run().counts;
            let (idle, none) = ((counts.loops - counts.comparisons) as i64, base.pointer(None));
            let task = Task::typed(say::idle_steps(none), Answer::Integer(idle))
                .hint(say::idle_steps_rule(none));
            steps.push(Step::asking(say::title_idle(none), task.picture(all_passes(&passes))));
            last_task(question, say::total_loops())?
                .hint(say::add_them_up())
                .hint(say::add(format!("{added} + {idle}")))
                .because(question.derivation())
        }
        Asked::Comparisons => last_task(question, say::total_comparisons())?
            .hint(say::add_them_up())
            .hint(say::add(added))
            .because(questions::comparisons_by_pass(written_sum(&costs))),
        Asked::Passes => last_task(question, questions::how_many_passes())?
            .hint(questions::pass_rule())
            .hint(questions::passes_start(starts))
            .because(question.derivation()),
        _ => last_task(question, questions::give_trace())?
            .hint(say::first_pass_too(base.first()))
            .hint(say::read_the_rows()),
    };
    let is_resume = matches!(spec.asked, Asked::Resume { .. });
    ending_in(steps, if is_resume { last } else { last.picture(all_passes(&passes)) })
}

fn all_passes(passes: &Rc<Passes>) -> impl Fn(crate::tutor::Moment) -> Vec<Block> + use<> {
    let own = passes.clone();
    move |_| vec![crate::explain::matching::passes_figure(&own.search, own.base).into()]
}
