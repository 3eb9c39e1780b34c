//! A pattern from its table, one character at a time.

use super::{ending_in, last_task};
use crate::explain::figure::{Cell, Mark, Row};
use crate::messages::{Prose, questions, working as say};
use crate::quiz::Question;
use crate::quiz::answer::Answer;
use crate::strings::chars;
use crate::strings::matching::Table;
use crate::text::quoted;
use crate::tutor::step::{Step, Task};
use std::rc::Rc;

/// Options are picked by one digit.
const MOST_LETTERS: usize = 9;

pub fn steps(question: &Question, table: Table, values: &[i64]) -> Option<Vec<Step>> {
    let Answer::Text(model) = question.key()? else { return None };
    let (model, values, base) = (Rc::new(chars(model)), Rc::new(values.to_vec()), question.base());
    // An entry of next is settled by the character before it, and any other by its own.
    let lag = usize::from(table == Table::Next);
    let next = Table::Next.values(&model, base);
    let borders = Table::Prefix.values(&model, base);
    let step = |j: usize| {
        let mut letters = model[..=j].to_vec();
        letters.sort_unstable();
        letters.dedup();
        if model[..j].contains(&model[j]) {
            letters.extend(('a'..='z').find(|letter| !letters.contains(letter)));
        }
        let right = letters
            .iter()
            .position(|&letter| letter == model[j])
            .filter(|_| letters.len() <= MOST_LETTERS)?;
        let entry = format!("{}[{}] = {}", table.name(), base.position(j + lag), values[j + lag]);
        let rule = match (table, borders[j] as usize) {
            (Table::Nextval, _) if values[j] == next[j] => {
                say::nextval_kept(base.position(j), next[j])
            }
            (Table::Nextval, _) => say::nextval_copied(base.position(j), next[j]),
            (_, 0) => say::must_end_borders(base.position(j)),
            (_, border) => say::must_repeat(border, base.position(j), base.position(border - 1)),
        };
        let options: Vec<Prose> = letters.iter().map(|&letter| quoted(&[letter]).into()).collect();
        let (tested, shown, wanted, entries) =
            (model.clone(), model.clone(), values.clone(), values.clone());
        let task = Task::choice(say::which_letter(base.position(j), &entry), options, right)
            .accepting(move |given| {
                let Answer::Letters { chosen, .. } = given else { return false };
                let tried = [&tested[..j], &[letters[chosen[0]]], &tested[..lag]].concat();
                table.values(&tried, base)[j + lag] == wanted[j + lag]
            })
            .hint(questions::hint_construct())
            .hint(rule.clone())
            .because(rule.then(say::go_on_with(quoted(&model[..=j]))))
            .picture(move |moment| {
                let mut pattern = Row::chars("T", &shown[..j]);
                pattern
                    .cells
                    .push(Cell::char(if moment.is_solved() { shown[j] } else { '?' }, Mark::Focus));
                let table = Row::numbers(table.name(), &entries).marked_at(j + lag, Mark::Focus);
                vec![
                    crate::explain::figure::Figure::from(vec![
                        Row::positions("j", 0..entries.len(), base),
                        pattern,
                        table,
                    ])
                    .into(),
                ]
            });
        Some(Step::asking(format!("T[{}]", base.position(j)).into(), task))
    };
    let steps = (1..model.len() - lag).filter_map(step).collect();
    let known = quoted(&model[..(model.len() - lag).max(1)]);
    let last = last_task(
        question,
        say::write_pattern(&known).then_some((lag > 0).then(say::last_is_free)),
    )?
    .hint(questions::hint_construct())
    .hint(say::go_on_with(&known));
    ending_in(steps, last)
}
