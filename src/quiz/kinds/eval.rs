//! `eval`: the value of a program.

use crate::explain::demo::{Demo, Scene, Setup, View};
use crate::explain::figure::{Figure, Row};
use crate::explain::program;
use crate::messages::{Prose, questions as say, sets};
use crate::quiz::answer::{Answer, in_quotes};
use crate::quiz::generate::{Dice, Level, Recipe, Worth};
use crate::quiz::mistake::{Mistake, Slip};
use crate::quiz::problem::{Kind, Problem, Stage};
use crate::quiz::set::{Fields, Whole};
use crate::strings::program::{
    Call, Evaluation, Fault, Layout, Operation, Program, ProgramError, Value,
};
use crate::strings::{Base, chars, limits};
use serde_json::json;

/// How many calls a derivation shows, and how many literals are drawn with their positions.
const CALLS_SHOWN: usize = 24;
const LITERALS_DRAWN: usize = 4;

#[rustfmt::skip]
const PHRASES: [&str; 12] = [
    "DATA STRUCTURE", "PATTERN MATCH", "BANANA BREAD", "LINEAR LIST", "MISSISSIPPI", "HEAP STORAGE",
    "TEXT EDITOR", "ABRACADABRA", "GREEN TREE", "NEXT TABLE", "CHUNK CHAIN", "SORTED INDEX",
];
const INSERTS: [&str; 6] = ["XY", "OK", "26", "ZZZ", "Q", "408"];

pub struct Eval {
    source: String,
    program: Program,
    capacity: Option<usize>,
    base: Base,
    work: usize,
    answer: Answer,
}

impl Eval {
    fn new(source: String, capacity: Option<usize>, base: Base) -> Result<Self, ProgramError> {
        let program = Program::parse(&source)?;
        let mut eval =
            Eval { source, program, capacity, base, work: 0, answer: Answer::Truth(false) };
        let mut last = None;
        let Evaluation { value, work, .. } =
            eval.run(&eval.program, base, &mut |call| last = Some((call.operation, call.result)))?;
        eval.work = work;
        eval.answer = match value {
            Value::Integer(at) if last == Some((Operation::Index, value.clone())) => {
                Answer::Position { at, absent: base.pointer(None) }
            }
            Value::Integer(number) => Answer::Integer(number),
            Value::String(text) => Answer::Text(text),
            Value::Boolean(truth) => Answer::Truth(truth),
        };
        Ok(eval)
    }

    fn run(
        &self,
        program: &Program,
        base: Base,
        watch: &mut dyn FnMut(Call),
    ) -> Result<Evaluation, ProgramError> {
        let layout = self.capacity.map_or(Layout::Heap, |capacity| Layout::Fixed { capacity });
        program.run(layout, base, watch)
    }

    fn slip(&self, mistake: Mistake, program: &Program, base: Base) -> Option<Slip> {
        let typed = match self.run(program, base, &mut |_| {}).ok()?.value {
            Value::String(text) => return Some(Slip::new(mistake, Answer::Text(text))),
            other => program::value(&other),
        };
        Some(Slip::new(mistake, self.answer.read(&typed)?))
    }
}

/// One to three operations on a phrase, the last of which gives the value.
fn draw_program(dice: &mut Dice, recipe: &Recipe, base: Base) -> String {
    let mut text = chars(dice.pick(&PHRASES));
    if recipe.is_constrained() {
        text = recipe.pattern(dice, [8..=10, 9..=12, 10..=14]);
    }
    let literal = |chars: &[char]| in_quotes(&String::from_iter(chars));
    let n = text.len();
    let stretch = |dice: &mut Dice| {
        let start = dice.within(1.min(n - 1)..=n / 2);
        (start, dice.within((start + 1).min(n - start)..=n - start))
    };
    let slice = |dice: &mut Dice, name: &str| {
        let (start, length) = stretch(dice);
        format!("{name}(s, {}, {length})", base.position(start))
    };
    let piece = |dice: &mut Dice| literal(&text[dice.below(n)..][..1]);
    let insert = format!("'{}'", dice.pick(&INSERTS));
    let place = base.position(dice.within(1..=n / 2));
    let last = match (recipe.level, dice.below(4)) {
        (Level::Easy, 0) => format!("Index(s, {}, {place})", piece(dice)),
        (Level::Easy, 1) => slice(dice, "StrDelete"),
        (Level::Easy, _) => slice(dice, "SubString"),
        (Level::Medium, 0) => format!("Concat({}, {insert})", slice(dice, "SubString")),
        (Level::Medium, 1) => {
            format!("Replace({}, {}, {insert})", slice(dice, "SubString"), piece(dice))
        }
        (Level::Medium, 2) => {
            format!("StrInsert(s, {place}, {insert}); {}", slice(dice, "SubString"))
        }
        (Level::Medium, _) => format!("Index({}, {})", slice(dice, "StrDelete"), piece(dice)),
        (Level::Hard, 0) => format!(
            "t = {}; Concat(Replace(t, {}, {insert}), t)",
            slice(dice, "SubString"),
            piece(dice)
        ),
        (Level::Hard, 1) => format!(
            "t = {}; StrInsert(t, Index(t, {}), {insert})",
            slice(dice, "StrDelete"),
            piece(dice)
        ),
        (Level::Hard, 2) => format!(
            "Replace(s, {}, {insert}); Concat({}, {})",
            piece(dice),
            slice(dice, "SubString"),
            piece(dice)
        ),
        (Level::Hard, _) => format!(
            "t = {}; SubString(Concat(t, s), {place}, StrLength(t))",
            slice(dice, "SubString")
        ),
    };
    format!("s = {}; {last}", literal(&text))
}

impl Kind for Eval {
    const NAME: &'static str = "eval";
    type Rules = Option<usize>;

    fn rules(fields: &mut Fields, _: Base) -> Option<usize> {
        fields.optional::<Whole<1, { limits::CAPACITY }>>("capacity").map(|capacity| capacity.0)
    }

    fn given(fields: &mut Fields, capacity: Option<usize>, base: Base) -> Option<Self> {
        let eval = Eval::new(fields.required("program")?, capacity, base);
        fields.work_lost = match eval.as_ref().map_err(|error| &error.fault) {
            Err(Fault::TooMuchWork | Fault::TooMuchMemory) => limits::WORK + 1,
            Err(Fault::NoRoom(_)) => 2 * limits::STRING,
            _ => 0,
        };
        fields.check(
            "program",
            eval.map_err(|error| sets::no_answer(sets::in_program(program::error(&error)))),
        )
    }

    fn generated(
        dice: &mut Dice,
        recipe: &Recipe,
        capacity: Option<usize>,
        base: Base,
    ) -> Option<(Self, Worth)> {
        let eval = Eval::new(draw_program(dice, recipe, base), capacity, base).ok()?;
        let is_plain =
            matches!(&eval.answer, Answer::Text(text) if text.is_empty() || text.trim() != text);
        let slips = if is_plain { Vec::new() } else { eval.slips() };
        let good = !slips.is_empty() && slips.iter().all(|slip| slip.answer != eval.answer);
        Some((eval, Worth::of(true, good)))
    }
}

impl Problem for Eval {
    fn inputs(&self) -> serde_json::Value {
        match self.capacity {
            Some(capacity) => json!({"program": self.source, "capacity": capacity}),
            None => json!({"program": self.source}),
        }
    }

    fn prompt(&self) -> Prose {
        let uses = |operation| self.program.uses(operation);
        let changes = self.program.statements.len() > 2
            && Operation::ALL.into_iter().any(|op| op.changes_operand() && uses(op));
        let ask = say::give_value()
            .then(say::counts_from(self.base.first()))
            .then_some(uses(Operation::Index).then(|| say::index_rule(self.base.pointer(None))))
            .then_some(uses(Operation::StrCompare).then(say::compare_rule))
            .then_some(changes.then(say::change_rule))
            .then_some(self.capacity.map(say::capacity_rule));
        Prose::lines(
            [ask].into_iter().chain(self.source.lines().map(|line| format!("  {line}").into())),
        )
    }

    fn work(&self) -> usize {
        self.work
    }

    fn hint(&self) -> Prose {
        say::hint_eval()
    }

    fn answer(&self) -> &Answer {
        &self.answer
    }

    fn explain(&self, _: Option<&Answer>) -> Prose {
        let mut calls = Vec::new();
        let mut note =
            |call: Call| calls.extend((calls.len() < CALLS_SHOWN).then(|| program::call(&call)));
        let value =
            self.run(&self.program, self.base, &mut note).map(|run| program::value(&run.value));
        if calls.is_empty() { value.unwrap_or_default().into() } else { Prose::lines(calls) }
    }

    fn figure(&self, _: Stage) -> Figure {
        let mut literals = self.program.literals();
        literals.retain(|(name, chars)| name.is_some() || chars.len() > 3 || chars.contains(&' '));
        literals.retain(|(_, chars)| chars.len() <= 80);
        literals.truncate(LITERALS_DRAWN);
        let longest = literals.iter().map(|(_, chars)| chars.len()).max();
        let strings =
            literals.iter().map(|(name, chars)| Row::chars(name.unwrap_or_default(), chars));
        Vec::from_iter(
            longest
                .map(|length| Row::positions("", 0..length, self.base))
                .into_iter()
                .chain(strings),
        )
        .into()
    }

    fn demo(&self, _: Option<&Answer>) -> Option<Demo> {
        let setup =
            Setup { capacity: self.capacity.unwrap_or(Setup::USUAL.capacity), ..Setup::USUAL };
        let view = if self.capacity.is_some() { View::Fixed } else { View::Heap };
        Some(Demo::Storage(Scene { program: self.source.clone(), setup, view }))
    }

    fn slips(&self) -> Vec<Slip> {
        let has_length =
            self.program.uses(Operation::SubString) || self.program.uses(Operation::StrDelete);
        let misread = has_length.then(|| self.program.clone().with_lengths_as_ends());
        let length_as_end =
            misread.and_then(|program| self.slip(Mistake::LengthAsEnd, &program, self.base));
        self.slip(Mistake::OtherBase, &self.program, self.base.other())
            .into_iter()
            .chain(length_as_end)
            .collect()
    }
}
