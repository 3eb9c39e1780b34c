//! `judge`: a learner's own program against the reference implementation.

mod cases;
mod child;

pub use cases::Task;

use super::args::JudgeArgs;
use super::{Ending, Outcome, Setting};
use crate::files::{self, TextFile};
use crate::messages::{Prose, commands as say};
use crate::quiz::{Mistake, Verdict};
use crate::text::{clipped, printable, quoted_str};
use child::{End, OUTPUT_LIMIT, Runner, TIME_LIMIT};
use serde_json::json;

const LONGEST_SHOWN: usize = 400;

pub fn run(
    JudgeArgs { task, cases, command }: JudgeArgs,
    Setting { console, base, json, .. }: &mut Setting,
) -> Outcome {
    let cases = task.cases(cases);
    let unstarted = |error: std::io::Error| {
        say::cannot_run(printable(&command[0].to_string_lossy()), files::cause(&error))
    };
    let runner = Runner::new().map_err(unstarted)?;
    for (passed, input) in cases.iter().enumerate() {
        let Some(question) = task.question(input, *base) else { continue };
        let ran = runner.run(&command, &(input.join("\n") + "\n")).map_err(unstarted)?;
        let text = |bytes: &[u8]| {
            TextFile::decode(bytes, None)
                .map_or_else(|_| String::from_utf8_lossy(bytes).into_owned(), |file| file.text)
        };
        let output = text(&ran.output);
        let (got, marking) = (clipped(output.trim(), LONGEST_SHOWN), question.mark(&output));
        let (reason, why) = match ran.end {
            End::Interrupted => return Err(say::interrupted()),
            End::TimedOut => ("timeout", say::timed_out(TIME_LIMIT.as_secs())),
            End::Flooded => ("output-limit", say::flooded(OUTPUT_LIMIT / 1024)),
            End::Exited(status) if !status.success() => {
                let errors = clipped(text(&ran.errors).trim(), LONGEST_SHOWN);
                (
                    "crash",
                    Prose::lines([
                        status
                            .code()
                            .map_or_else(|| say::crashed(status.to_string()), say::exit_code),
                        errors.into(),
                    ]),
                )
            }
            End::Exited(_) => match marking.verdict {
                Verdict::Correct => continue,
                Verdict::Blank | Verdict::Unreadable if marking.mistake.is_none() => {
                    ("unreadable", say::print_only_the_answer().then(question.form()))
                }
                Verdict::Unreadable => ("unreadable", question.rereading(&output)),
                _ => ("wrong", question.explanation(&output)),
            },
        };
        let expected = question.expected().unwrap_or_default();
        if *json {
            let mistake = marking
                .mistake
                .filter(|_| ["wrong", "unreadable"].contains(&reason))
                .map(Mistake::id);
            console.json(&json!({"passed": false, "cases": passed + 1, "input": input, "expected": expected, "got": got,
                                 "reason": reason, "mistake": mistake, "message": why.get(console.voice.lang)}));
        } else {
            let input = Prose::list(input.iter().map(|line| quoted_str(line)));
            console.say(&Prose::lines([
                say::case_failed(passed + 1, input, base.first(), expected, printable(&got)),
                why,
            ]));
        }
        return Ok(Ending::Faults);
    }
    if *json {
        console.json(&json!({"passed": true, "cases": cases.len()}));
    } else {
        console.say(&say::all_passed(cases.len()));
    }
    Ok(Ending::Done)
}
