//! `bug`: any input on which a faulty routine goes wrong.

use super::Unsolvable;
use crate::messages::{Prose, answers, questions as say, sets};
use crate::quiz::answer::{Answer, Takes, in_quotes, routine_inputs};
use crate::quiz::problem::Problem;
use crate::strings::apps::commands::split_strings;
use crate::strings::faulty::routines::{Crash, Output, Routine, Task};
use crate::text::{joined, quoted};

const LONGEST_INPUT: usize = 1_000;

pub struct Bug {
    routine: &'static Routine,
    /// How many characters `s` must have.
    length: Option<usize>,
    /// A shortest input that breaks it.
    answer: Answer,
}

/// The inputs as an answer: each in quotes, so that blanks and empty strings survive.
fn written(inputs: &[Vec<char>]) -> Answer {
    Answer::Words(inputs.iter().map(|input| in_quotes(&String::from_iter(input))).collect())
}

fn output(output: &Output) -> String {
    match output {
        Output::Integer(number) => number.to_string(),
        Output::Text(chars) => quoted(chars),
        Output::Table(entries) => joined(entries, " "),
        Output::Words(words) => format!("[{}]", words.join(", ")),
    }
}

/// What is wrong with a routine, in words.
pub fn fault_of(routine: &Routine) -> Prose {
    match (routine.task, routine.id) {
        (Task::Compare, _) => say::fault_compare(),
        (Task::Index, "kmp") => say::fault_kmp(),
        (Task::Index, "find") => say::fault_find(),
        (Task::Index, _) => say::fault_brute(),
        (Task::Copy, _) => say::fault_copy(),
        (Task::Reverse, _) => say::fault_reverse(),
        (Task::Next, _) => say::fault_next(),
        (Task::LongestRun, _) => say::fault_run(),
        (Task::Keywords, _) => say::fault_keywords(),
    }
}

impl Bug {
    pub fn new(routine: &'static Routine, length: Option<usize>) -> Result<Self, Unsolvable> {
        let candidates = match length {
            Some(length) => routine.inputs_of_length(length),
            None => routine.small_inputs(),
        };
        let breaking = candidates.into_iter().find(|inputs| routine.goes_wrong(inputs));
        let breaking =
            breaking.ok_or_else(|| Unsolvable::no_answer("length", sets::never_breaks()))?;
        Ok(Bug { routine, length, answer: written(&breaking) })
    }

    fn run_on(&self, answer: &Answer) -> Prose {
        let inputs = split_strings(&answer.text());
        let (got, right) = self.routine.trial(&inputs);
        let got = match got {
            Ok(got) => say::gives(output(&got)),
            Err(Crash::OutOfBounds { array, subscript }) => say::out_of_bounds(array, subscript),
            Err(Crash::Endless) => say::endless(),
        };
        let named =
            inputs.iter().zip(['s', 't']).map(|(input, name)| format!("{name}={}", quoted(input)));
        say::trial(joined(named, ", "), got, output(&right))
    }
}

impl Problem for Bug {
    fn prompt(&self) -> Prose {
        let task = match self.routine.task {
            Task::Compare => say::task_compare(),
            Task::Index => say::task_index(),
            Task::Copy => say::task_copy(),
            Task::Reverse => say::task_reverse(),
            Task::Next => say::task_next(),
            Task::LongestRun => say::task_run(),
            Task::Keywords => say::task_keywords(),
        };
        let lines = (1..)
            .zip(self.routine.listing.lines())
            .map(|(number, line)| format!("  {number}  {line}").into());
        let lengths = match self.routine.task {
            Task::Index => Some(say::two_lengths()),
            Task::Reverse | Task::Next | Task::LongestRun => Some(say::one_length()),
            Task::Compare | Task::Copy | Task::Keywords => None,
        };
        let ask =
            say::find_fault(task).then_some(lengths).then_some(self.length.map(say::input_length));
        Prose::lines([ask].into_iter().chain(lines))
    }

    fn hint(&self) -> Prose {
        say::hint_bug(self.routine.fault_line)
    }

    fn answer(&self) -> &Answer {
        &self.answer
    }

    fn form(&self) -> Prose {
        let form = if self.routine.task.inputs() == 1 {
            answers::form_one_input()
        } else {
            answers::form_two_inputs()
        };
        form.then_some(self.length.map(say::input_length))
    }

    fn read(&self, typed: &str) -> Option<Answer> {
        let takes = match self.routine.task {
            Task::Keywords => Takes::Title,
            Task::Compare | Task::Index => Takes::TwoStrings,
            _ => Takes::OneString,
        };
        let inputs = routine_inputs(typed, takes)?;
        let is_c_string =
            |input: &Vec<char>| input.len() <= LONGEST_INPUT && !input.contains(&'\0');
        let answer = written(&inputs);
        let has_length =
            self.length.is_none_or(|length| inputs.first().map(Vec::len) == Some(length));
        let survives = split_strings(&answer.text()) == inputs;
        (survives
            && has_length
            && self.routine.task.accepts(&inputs)
            && inputs.iter().all(is_c_string))
        .then_some(answer)
    }

    fn share(&self, given: &Answer) -> f64 {
        f64::from(self.routine.goes_wrong(&split_strings(&given.text())))
    }

    fn trial(&self, given: &Answer) -> Option<Prose> {
        Some(self.run_on(given))
    }

    fn explain(&self, given: Option<&Answer>) -> Prose {
        let harmless = given.filter(|given| self.share(given) < 1.0);
        let breaking = given.filter(|_| harmless.is_none()).unwrap_or(&self.answer);
        let trials = harmless.into_iter().chain([breaking]).map(|answer| self.run_on(answer));
        Prose::lines(trials.chain([say::fault_at(self.routine.fault_line, fault_of(self.routine))]))
    }
}
