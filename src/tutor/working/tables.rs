//! The entries of a table, and the slide that follows from them.

use super::{Purpose, ending_in, last_task};
use crate::explain::block::Block;
use crate::explain::figure::{Cell, Figure, Mark, Row};
use crate::explain::tables::{borders_figure, figure};
use crate::messages::{Prose, questions, tutor, working as say};
use crate::quiz::Question;
use crate::quiz::answer::{Answer, entries_so_far, first_difference, table_entries};
use crate::strings::Base;
use crate::strings::matching::{Algorithm, Table};
use crate::text::{joined, quoted};
use crate::tutor::step::{Moment, Phase, Step, Task};
use std::rc::Rc;

/// A pattern and its tables, which the pictures of all its steps share.
pub struct Tables {
    pattern: Vec<char>,
    base: Base,
    asked: Table,
    entries: Vec<i64>,
    borders: Vec<i64>,
    next: Vec<i64>,
}

impl Tables {
    pub fn new(pattern: &[char], asked: Table, base: Base) -> Rc<Tables> {
        Rc::new(Tables {
            pattern: pattern.to_vec(),
            base,
            asked,
            entries: asked.values(pattern, base),
            borders: Table::Prefix.values(pattern, base),
            next: Table::Next.values(pattern, base),
        })
    }

    /// The pattern, and the entries before `j`. Entry `j` is what the learner has given, if anything.
    fn so_far(&self, j: usize, entry: Option<i64>) -> Figure {
        let mut figure = figure(&self.pattern, &[], self.base);
        if self.asked == Table::Nextval {
            figure.rows.push(Row::numbers("next", &self.next));
        }
        let mut row = Row::numbers(self.asked.name(), &self.entries[..j]);
        row.cells
            .push(Cell::text(entry.map_or("?".into(), |entry| entry.to_string()), Mark::Focus));
        figure.rows.push(row);
        figure
    }

    fn title(&self, j: usize) -> Prose {
        format!("{}[{}]", self.asked.name(), self.base.position(j)).into()
    }

    /// How many characters decide entry `j`.
    fn part(&self, j: usize) -> usize {
        if matches!(self.asked, Table::Next | Table::Nextval) { j } else { j + 1 }
    }

    fn border(&self, j: usize) -> i64 {
        self.borders[self.part(j) - 1]
    }

    fn part_step(self: &Rc<Self>, j: usize) -> Step {
        let (length, at, own) = (self.part(j), self.base.position(j), self.clone());
        let rule = if length == j { say::part_is_before(at) } else { say::part_includes(at) };
        let task = Task::dial(
            say::select_part(self.title(j)),
            length as i64,
            1..=self.pattern.len() as i64,
        )
        .hint(say::is_it_included(at))
        .hint(rule.clone())
        .when_wrong(move |given| {
            (given.numbers() == [if length == j { j + 1 } else { j } as i64]).then(|| rule.clone())
        })
        .because(say::part_is(quoted(&self.pattern[..length])))
        .picture(move |moment| {
            let mut figure = own.so_far(j, None);
            let selected = usize::try_from(moment.number().unwrap_or(0)).unwrap_or(0);
            figure.rows[1] = figure.rows[1].clone().marked(0..selected, Mark::Border);
            vec![figure.into()]
        });
        Step::asking(say::title_part(self.title(j)), task)
    }

    fn border_step(self: &Rc<Self>, j: usize) -> Step {
        let (length, border) = (self.part(j), self.border(j));
        let (own, critic, part) = (self.clone(), self.clone(), &self.pattern[..length]);
        let task = Task::dial(say::longest_border_of(quoted(part)), border, 0..=length as i64 - 1)
            .hint(say::start_from_longest())
            .hint(say::ends_with(quoted(part), quoted(&part[length - 1..]), quoted(&part[..1])))
            .when_wrong(move |given| {
                let (part, tried) =
                    (&critic.pattern[..length], usize::try_from(given.numbers()[0]).ok()?);
                Some(match tried {
                    _ if tried >= length => say::whole_does_not_count(),
                    _ if part[..tried] == part[length - tried..] => say::there_is_longer(),
                    _ => say::not_equal(quoted(&part[..tried]), quoted(&part[length - tried..])),
                })
            })
            .because(border_is(part, border))
            .picture(move |moment| {
                let tried =
                    usize::try_from(moment.number().unwrap_or(0)).unwrap_or(0).min(length - 1);
                let is_checked = moment.phase != Phase::Trying;
                vec![borders_figure(&own.pattern[..length], tried, is_checked, own.base).into()]
            });
        Step::asking(say::title_border(self.title(j)), task)
    }

    /// The entry itself, for any table but nextval.
    pub fn entry_task(self: &Rc<Self>, j: usize) -> Task {
        let (part, border, entry) =
            (&self.pattern[..self.part(j)], self.border(j), self.entries[j]);
        let (rule, sum) = match (self.asked, self.base) {
            (Table::Next, Base::One) => (say::add_one(), format!("{border} + 1 = {entry}")),
            (Table::Failure, _) => (say::take_one(), format!("{border} - 1 = {entry}")),
            _ => (say::length_is_entry(), entry.to_string()),
        };
        let (own, critique) = (self.clone(), rule.clone());
        Task::number(say::what_is(self.title(j)), entry)
            .hint(say::look_at_part(quoted(part)))
            .hint(border_is(part, border).then(rule))
            .when_wrong(move |given| {
                (given.numbers() == [border])
                    .then(|| say::that_is_the_length().then(critique.clone()))
            })
            .because(border_is(part, border).then(say::so(self.title(j), sum)))
            .picture(move |moment| vec![own.so_far(j, moment.number()).into()])
    }

    /// The picture for entry `j` of nextval, with the two characters that it compares.
    fn compared(
        self: &Rc<Self>,
        j: usize,
        shows_entry: bool,
    ) -> impl Fn(Moment) -> Vec<Block> + use<> {
        let (own, k) = (self.clone(), self.border(j) as usize);
        move |moment| {
            let mut figure = own.so_far(j, moment.number().filter(|_| shows_entry));
            figure.rows[1] =
                figure.rows[1].clone().marked_at(j, Mark::Focus).marked_at(k, Mark::Border);
            vec![figure.into()]
        }
    }

    fn equality(&self, j: usize) -> Prose {
        let (k, base) = (self.border(j) as usize, self.base);
        let (here, there) = (quoted(&self.pattern[j..=j]), quoted(&self.pattern[k..=k]));
        if here == there {
            say::both_are(base.position(j), base.position(k), here)
        } else {
            say::they_differ(base.position(j), here, base.position(k), there)
        }
    }

    fn equality_step(self: &Rc<Self>, j: usize) -> Step {
        let (k, at) = (self.border(j) as usize, self.base.position(j));
        let options = vec![say::equal(), say::different()];
        let task = Task::choice(
            say::are_they_equal(at, self.next[j]),
            options,
            usize::from(self.pattern[j] != self.pattern[k]),
        )
        .hint(say::read_row_t(at, self.next[j]))
        .hint(self.equality(j))
        .picture(self.compared(j, false));
        Step::asking(say::title_equality(at, self.next[j]), task)
    }

    pub fn nextval_task(self: &Rc<Self>, j: usize) -> Task {
        let (k, at, next, entry) =
            (self.border(j) as usize, self.base.position(j), self.next[j], self.entries[j]);
        let is_equal = self.pattern[j] == self.pattern[k];
        let rule = if is_equal { say::copy_nextval(next) } else { say::keep_next(at) };
        let (one_hop, critique) = (self.next[k], rule.clone());
        let sum = if is_equal {
            format!("nextval[{next}] = {entry}")
        } else {
            format!("next[{at}] = {entry}")
        };
        Task::number(say::what_is(self.title(j)), entry)
            .hint(say::compare_with_next(at, next))
            .hint(self.equality(j).then(rule))
            .when_wrong(move |given| match given.numbers()[0] {
                given if is_equal && given == one_hop => Some(say::copied_next(next)),
                given => (given == next).then(|| critique.clone()),
            })
            .because(self.equality(j).then(say::so(self.title(j), sum)))
            .picture(self.compared(j, true))
    }

    /// An entry in all its steps, or in one.
    fn entry_steps(self: &Rc<Self>, j: usize, is_in_full: bool) -> Vec<Step> {
        let (mut steps, task) = match self.asked {
            Table::Nextval => (vec![self.equality_step(j)], self.nextval_task(j)),
            _ => (vec![self.part_step(j), self.border_step(j)], self.entry_task(j)),
        };
        steps.retain(|_| is_in_full);
        steps.push(Step::asking(self.title(j), task));
        steps
    }
}

fn border_is(part: &[char], border: i64) -> Prose {
    match border {
        0 => say::has_no_border(quoted(part)),
        _ => say::has_border(quoted(part), quoted(&part[..border as usize]), border),
    }
}

/// A whole table in one step, where it is only the means to something else.
pub fn whole_table(pattern: &[char], table: Table, base: Base) -> Step {
    let entries = table.values(pattern, base);
    let (shown, right, count) = (figure(pattern, &[], base), entries.clone(), pattern.len());
    let rule = match table {
        Table::Nextval => questions::hint_nextval()
            .then(say::next_is(joined(Table::Next.values(pattern, base), " "))),
        _ => questions::hint_next(base.first())
            .then(say::lengths_are(joined(&Table::Prefix.values(pattern, base)[..count - 1], " "))),
    };
    let task =
        Task::typed(say::first_the_table(table.name(), quoted(pattern)), Answer::Entries(entries))
            .hint(say::first_entry(table.name(), base.first(), base.pointer(None)))
            .hint(rule)
            .when_wrong(move |given| {
                Some(tutor::first_wrong_entry(
                    base.position(first_difference(&right, given.numbers())?),
                ))
            })
            .picture(move |moment| {
                let typed = table_entries(moment.typed, count)
                    .or_else(|| entries_so_far(moment.typed))
                    .unwrap_or_default();
                let cell = |j: usize| {
                    typed.get(j).map_or_else(Cell::gap, |entry| Cell::text(entry, Mark::Pointer))
                };
                let mut figure = shown.clone();
                figure.rows.push(Row::new(table.name(), 0, (0..count).map(cell)));
                vec![figure.into()]
            });
    Step::asking(table.name().into(), task)
}

pub fn table(
    question: &Question,
    asked: Table,
    pattern: &[char],
    purpose: Purpose,
) -> Option<Vec<Step>> {
    let given = if let Purpose::Correcting(given) = purpose { Some(given) } else { None };
    let (tables, base) = (Tables::new(pattern, asked, question.base()), question.base());
    let was_right =
        |j: usize| given.is_some_and(|given| given.numbers().get(j) == Some(&tables.entries[j]));
    let mut steps = Vec::new();
    if asked == Table::Nextval {
        steps.push(whole_table(pattern, Table::Next, base));
    }
    if !was_right(0) {
        let own = tables.clone();
        let rule = say::first_entry(asked.name(), base.first(), tables.entries[0]);
        let task = Task::number(say::what_is(tables.title(0)), tables.entries[0])
            .hint(say::first_is_fixed())
            .because(rule)
            .picture(move |moment| vec![own.so_far(0, moment.number()).into()]);
        steps.push(Step::asking(tables.title(0), task));
    }
    let mut is_first = true;
    for j in (1..pattern.len()).filter(|&j| !was_right(j)) {
        // An entry is taken apart the first time, and wherever a border is cut back to a shorter one.
        let falls_back =
            (1..=tables.borders[tables.part(j).saturating_sub(2)]).contains(&tables.border(j));
        let is_telling = given.is_some() || tables.border(j) > 0;
        let is_in_full =
            !matches!(purpose, Purpose::Writing) && (falls_back || (is_first && is_telling));
        is_first &= !is_in_full;
        steps.extend(tables.entry_steps(j, is_in_full));
    }
    let last = last_task(question, say::write_the_table(asked.name()))?
        .hint(say::entries_in_order(pattern.len()))
        .hint(question.hint());
    let own = tables.clone();
    let last = last.picture(move |_| vec![figure(&own.pattern, &[own.asked], own.base).into()]);
    ending_in(steps, last)
}

pub fn slide(
    question: &Question,
    algorithm: Algorithm,
    pattern: &[char],
    at: Option<usize>,
) -> Option<Vec<Step>> {
    let base = question.base();
    let Some(table) = algorithm.table() else {
        let last = last_task(question, say::how_far())?.hint(say::brute_has_no_table());
        return ending_in(Vec::new(), last.because(questions::brute_slides()));
    };
    let entries = table.values(pattern, base);
    let slides: Vec<i64> =
        entries.iter().enumerate().map(|(j, entry)| base.position(j) - entry).collect();
    let with_table = figure(pattern, &[table], base);
    let mut steps = vec![whole_table(pattern, table, base)];
    let Some(j) = at else {
        let mut with_slides = with_table.clone();
        with_slides.rows.push(Row::numbers(questions::slide(), &slides));
        let solved = with_slides.clone();
        let each = Task::typed(say::every_slide(table.name()), Answer::Entries(slides.clone()))
            .hint(questions::hint_slide())
            .hint(say::first_slide(base.first(), entries[0]))
            .picture(move |moment| {
                vec![if moment.is_solved() { &solved } else { &with_table }.clone().into()]
            });
        steps.push(Step::asking(questions::slide(), each));
        let last = last_task(question, say::longest_slide())?
            .hint(say::largest_in_row())
            .hint(say::slides_are(joined(&slides, " ")))
            .picture(move |_| vec![with_slides.clone().into()]);
        return ending_in(steps, last);
    };
    let (position, entry, pattern) = (base.position(j), entries[j], pattern.to_vec());
    let longest = pattern.len() as i64;
    let mut last = last_task(question, say::slide_after(position))?
        .hint(questions::hint_slide())
        .hint(say::slide_is_difference(position, table.name(), entry))
        .because(questions::slides(position, table.name(), entry, slides[j]))
        .picture(move |moment| {
            let slid = moment.number().unwrap_or(0).clamp(0, longest) as usize;
            let mut figure = with_table.clone();
            figure.rows[1] = figure.rows[1].clone().marked_at(j, Mark::Mismatch);
            figure.rows.push(
                Row { start: slid, ..Row::chars(say::slid_by(slid), &pattern) }
                    .marked_at(j, Mark::Focus),
            );
            vec![figure.into()]
        });
    last.control = crate::tutor::Control::Dial(0..=longest);
    ending_in(steps, last)
}
