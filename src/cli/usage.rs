//! Help and usage errors in the user's language, and the readers of flags' values.

use super::args::{Cli, CompletionsArgs};
use super::console::Console;
use super::{Ending, Outcome, Setting};
use crate::classroom::StudentId;
use crate::explain::Voice;
use crate::files::Charset;
use crate::messages::{Lang, Prose, commands as say};
use crate::quiz::Minutes;
use crate::quiz::answer::folded;
use crate::text::joined;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::error::{ContextKind, ErrorKind};
use clap::{Arg, ArgAction, CommandFactory, FromArgMatches};
use std::error::Error;
use std::ffi::OsString;
use std::process::ExitCode;
use std::sync::OnceLock;

/// clap builds its help with no way to pass a language in, and before `--lang` is parsed.
static HELP_LANGUAGE: OnceLock<Lang> = OnceLock::new();

fn lang() -> Lang {
    HELP_LANGUAGE.get().copied().unwrap_or_default()
}

pub fn t(message: fn() -> Prose) -> String {
    in_help_language(&message())
}

pub fn in_help_language(text: &Prose) -> String {
    text.get(lang()).to_owned()
}

pub fn examples(commands: &[&str]) -> String {
    let lines =
        commands.iter().map(|command| format!("  strtutor {command}").trim_end().to_owned());
    format!("{}\n{}", t(say::examples), joined(lines, "\n"))
}

pub fn among<T: Copy + Send + Sync + 'static>(
    named: impl IntoIterator<Item = (&'static str, T)>,
) -> impl TypedValueParser<Value = T> {
    let named: Vec<_> = named.into_iter().collect();
    PossibleValuesParser::new(named.iter().map(|&(name, _)| name)).try_map(move |given| {
        named.iter().find(|(name, _)| *name == given).map(|&(_, value)| value).ok_or(given)
    })
}

pub fn within(least: usize, most: usize) -> impl Fn(&str) -> Result<usize, String> + Clone {
    move |text| {
        let number = folded(text).parse().ok().filter(|number| (least..=most).contains(number));
        number.ok_or_else(|| say::whole_between(least, most).get(lang()).to_owned())
    }
}

pub fn minutes(text: &str) -> Result<f64, String> {
    let minutes = folded(text).parse().ok().and_then(Minutes::new).map(|minutes| minutes.0);
    minutes.ok_or_else(|| say::minutes_up_to(Minutes::MOST).get(lang()).to_owned())
}

pub fn student_id(text: &str) -> Result<StudentId, String> {
    StudentId::new(text).ok_or_else(|| t(say::empty_id))
}

pub fn charset(name: &str) -> Result<Charset, String> {
    encoding_rs::Encoding::for_label_no_replacement(name.as_bytes())
        .ok_or_else(|| t(say::unknown_encoding))
}

/// clap's own headings and notes are English, so they are replaced.
fn translated(command: clap::Command) -> clap::Command {
    let template =
        format!("{{about}}\n\n{} {{usage}}\n\n{{all-args}}{{after-help}}", t(say::usage));
    let flag = |name: &'static str, short, action, help| {
        Arg::new(name).short(short).long(name).action(action).display_order(999).help(t(help))
    };
    let has_version = command.get_version().is_some();
    let annotated = |arg: Arg| {
        let values = arg
            .get_possible_values()
            .into_iter()
            .filter(|_| arg.get_action().takes_values())
            .map(|value| value.get_name().to_owned());
        let values = Some(joined(values, ", "))
            .filter(|values| !values.is_empty())
            .map(|values| format!(" [{values}]"));
        let default = arg
            .get_default_values()
            .first()
            .map(|value| say::by_default(&*value.to_string_lossy()).get(lang()).to_owned());
        let help = format!(
            "{}{}{}",
            arg.get_help().cloned().unwrap_or_default(),
            values.unwrap_or_default(),
            default.unwrap_or_default()
        );
        let (heading, takes_values) = (
            t(if arg.is_positional() { say::arguments } else { say::options }),
            arg.get_action().takes_values(),
        );
        let arg = arg.help(help).help_heading(heading);
        if takes_values { arg.hide_possible_values(true).hide_default_value(true) } else { arg }
    };
    command
        .help_template(template)
        .subcommand_help_heading(t(say::commands))
        .disable_help_flag(true)
        .disable_version_flag(true)
        .arg(flag("help", 'h', ArgAction::Help, say::help))
        .args(has_version.then(|| flag("version", 'V', ArgAction::Version, say::version)))
        .mut_args(annotated)
        .mut_subcommands(translated)
}

fn chosen_language(arguments: &[OsString]) -> Option<Lang> {
    let words: Vec<_> = arguments
        .iter()
        .take_while(|word| *word != "--")
        .map(|word| word.to_string_lossy())
        .collect();
    let value = words.iter().enumerate().find_map(|(at, word)| match &**word {
        "--lang" => words.get(at + 1).map(|value| &**value),
        word => word.strip_prefix("--lang="),
    });
    serde_json::from_value(value?.into()).ok()
}

/// An error is the exit code, once the help or the complaint has been printed.
pub fn parse(arguments: Vec<OsString>) -> Result<Cli, ExitCode> {
    let lang =
        *HELP_LANGUAGE.get_or_init(|| chosen_language(&arguments).unwrap_or_else(Lang::of_locale));
    // Opening the app needs no parser, and building one takes a good part of the time to its first frame.
    if arguments.len() == 1 {
        return Ok(Cli {
            command: None,
            lang: None,
            base: None,
            ascii: false,
            json: false,
            encoding: None,
            force: false,
        });
    }
    let matches = translated(Cli::command()).try_get_matches_from(arguments);
    matches.and_then(|matches| Cli::from_arg_matches(&matches)).map_err(|error| {
        let mut console = Console::new(Voice { lang, ascii: false });
        if error.use_stderr() {
            console.warn(&complaint(&error));
            return ExitCode::from(2);
        }
        console.line(error.render().to_string().trim_end());
        console.flush();
        ExitCode::SUCCESS
    })
}

fn complaint(error: &clap::Error) -> Prose {
    let part = |kind| error.get(kind).map(ToString::to_string).unwrap_or_default();
    let (argument, value) = (part(ContextKind::InvalidArg), part(ContextKind::InvalidValue));
    let cause = match error.kind() {
        ErrorKind::UnknownArgument => say::unknown_argument(argument),
        ErrorKind::InvalidSubcommand => say::unknown_command(part(ContextKind::InvalidSubcommand)),
        ErrorKind::MissingRequiredArgument => say::missing_argument(argument),
        ErrorKind::ArgumentConflict => say::conflict(argument, part(ContextKind::PriorArg)),
        ErrorKind::InvalidValue if value.is_empty() => say::missing_value(argument),
        ErrorKind::InvalidValue => {
            say::bad_value(argument, value, say::one_of(part(ContextKind::ValidValue)))
        }
        ErrorKind::ValueValidation => match error.source() {
            Some(reason) if !reason.is::<std::num::ParseIntError>() => {
                say::bad_value(argument, value, reason.to_string())
            }
            _ => say::bad_value(argument, value, say::a_whole_number()),
        },
        ErrorKind::InvalidUtf8 => say::not_unicode(),
        _ => say::bad_usage(),
    };
    let suggested = [ContextKind::SuggestedArg, ContextKind::SuggestedSubcommand]
        .map(part)
        .into_iter()
        .find(|name| !name.is_empty());
    let usage = part(ContextKind::Usage).replacen("Usage:", &t(say::usage), 1);
    Prose::lines([cause.then_some(suggested.map(say::did_you_mean)), usage.into(), say::see_help()])
}

pub fn completions(args: CompletionsArgs, setting: &mut Setting) -> Outcome {
    // The generator panics if its writer fails, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Cli::command(), "strtutor", &mut script);
    setting.console.write(|out| out.write_all(&script));
    Ok(Ending::Done)
}
