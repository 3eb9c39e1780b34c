//! `index`: slide the pattern along the text to each place where it occurs.

use super::{ending_in, last_task};
use crate::explain::figure::{Figure, Mark};
use crate::explain::matching::pattern_row;
use crate::messages::{questions, working as say};
use crate::quiz::Question;
use crate::quiz::answer::Answer;
use crate::quiz::spec::SearchSpec;
use crate::strings::matching::Search;
use crate::text::{clipped, joined, quoted};
use crate::tutor::step::{Control, Moment, Phase, Step, Task};
use std::rc::Rc;

pub fn steps(question: &Question, spec: &SearchSpec) -> Option<Vec<Step>> {
    let (base, spec) = (question.base(), Rc::new(spec.clone()));
    let found = Search::new(&spec.text, &spec.pattern, spec.options).ok()?.run().offsets;
    let (from, length) = (spec.options.from.unwrap_or(0), spec.text.len());
    let picture = || {
        let spec = spec.clone();
        move |moment: Moment| {
            let mut figure = Figure::of_string("S", &spec.text, base);
            let start = moment
                .number()
                .and_then(|start| base.offset(start))
                .filter(|&start| start < length);
            let mut row =
                pattern_row("T".into(), &spec.pattern, start.unwrap_or(from), &(0..length));
            for (ch, (own, cell)) in spec.text[row.start.min(length)..]
                .iter()
                .zip(spec.pattern.iter().zip(&mut row.cells))
            {
                cell.mark = match moment.phase {
                    _ if start.is_none() => Mark::Faint,
                    Phase::Trying => Mark::Pointer,
                    _ if ch == own => Mark::Matched,
                    _ => Mark::Mismatch,
                };
            }
            figure.rows.push(row);
            vec![figure.into()]
        }
    };
    let candidates = |after: usize| {
        let places = (after..length).filter(|&at| spec.text[at] == spec.pattern[0]).take(20);
        match joined(places.map(|at| base.position(at)), ", ") {
            none if none.is_empty() => say::first_character_absent(quoted(&spec.pattern[..1])),
            places => say::first_character_at(quoted(&spec.pattern[..1]), places),
        }
    };
    if !spec.options.all {
        let mut last =
            last_task(question, say::slide_to_first(base.position(from), base.pointer(None)))?
                .hint(questions::hint_index())
                .hint(candidates(from))
                .because(question.derivation())
                .picture(picture());
        last.control = Control::Dial(base.pointer(None)..=base.position(length) - 1);
        return ending_in(Vec::new(), last);
    }
    let step = |(index, &at): (usize, &usize)| {
        let after = index.checked_sub(1).map_or(from, |before| found[before] + 1);
        let range = base.position(after)..=base.position(length - 1);
        let task = Task::dial(say::slide_to_occurrence(index + 1), base.position(at), range)
            .hint(say::occurrences_overlap())
            .hint(candidates(after))
            .because(questions::occurs_at(
                base.position(at),
                base.position(at + spec.pattern.len() - 1),
                quoted(&spec.pattern),
            ))
            .picture(picture());
        Step::asking(say::title_occurrence(index + 1), task)
    };
    let listed = question.key().map(Answer::text).unwrap_or_default();
    let last = last_task(question, say::list_occurrences(base.pointer(None)))?
        .hint(questions::hint_index())
        .hint(if found.is_empty() {
            candidates(from)
        } else {
            say::found_so_far(clipped(&listed, 120))
        });
    ending_in(found.iter().enumerate().map(step).collect(), last)
}
