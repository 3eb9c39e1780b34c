//! The checks that keep an output from destroying what it did not make.

use crate::classroom::Gradebook;
use crate::classroom::export::earlier::{self, Losses};
use crate::classroom::export::label::{self, Origin, Product};
use crate::files::{self, real_path, shown};
use crate::messages::{Prose, commands as say};
use crate::parallel;
use crate::quiz::ExerciseSet;
use std::collections::HashSet;
use std::path::{Path, PathBuf};

const MOST_REFUSALS_LISTED: usize = 5;

/// A file that a command is about to write.
pub struct Output {
    pub path: PathBuf,
    pub product: Product,
}

/// Refuses an output that is also an input or another output. Not even `--force` allows that.
pub fn keep_apart<'a>(
    outputs: impl IntoIterator<Item = &'a Path>,
    inputs: impl IntoIterator<Item = &'a Path>,
) -> Result<(), Prose> {
    let outputs: Vec<&Path> = outputs.into_iter().collect();
    if outputs.is_empty() {
        return Ok(());
    }
    // The id of a built-in set is no file, and is free as a name.
    let inputs: HashSet<PathBuf> =
        inputs.into_iter().filter(|input| input.exists()).map(identity).collect();
    let mut taken = HashSet::new();
    for output in outputs {
        let place = identity(output);
        if inputs.contains(&place) {
            return Err(say::output_is_input(shown(output)));
        }
        if !taken.insert(place) {
            return Err(say::same_output(shown(output)));
        }
    }
    Ok(())
}

/// The same for two paths that name one file.
fn identity(path: &Path) -> PathBuf {
    let real = real_path(path);
    let ignores_case = cfg!(any(windows, target_os = "macos"));
    if ignores_case { real.to_string_lossy().to_lowercase().into() } else { real }
}

/// Refuses unless each output would replace nothing, or only its own earlier self.
pub fn protect(outputs: &[Output], set: &ExerciseSet) -> Result<(), Prose> {
    let refusals = parallel::map(outputs.iter().collect(), |output| output.refusal(set));
    refuse(refusals.into_iter().flatten().collect())
}

/// As [`protect`], for an output that belongs to no set and has always had a label.
pub fn protect_labelled(path: &Path, product: Product, subject: &str) -> Result<(), Prose> {
    if !path.metadata().is_ok_and(|file| file.is_file() && file.len() > 0) {
        return Ok(());
    }
    refuse(vec![match label::origin(path, product, subject) {
        Ok(Some(Origin::Own)) => return Ok(()),
        Ok(Some(Origin::Edited)) => say::was_edited(shown(path)),
        Ok(_) => say::not_our_output(shown(path), product.name()),
        Err(error) => say::cannot_examine(shown(path), files::cause(&error)),
    }])
}

/// Refuses to replace a class's marks after what looks like a slip in naming the sheets: if a name
/// gave no sheets and any student would lose their marks, or if most students would.
///
/// The outputs have passed [`protect`]. `fruitless` says what is wrong with each such name.
pub fn protect_marks(
    outputs: &[Output],
    book: &Gradebook,
    fruitless: &[Prose],
) -> Result<(), Prose> {
    let refusal = |Output { path, product }: &Output| match earlier::losses(path, *product, book) {
        Ok(Losses { earlier, lost }) => {
            let is_slip = !fruitless.is_empty() || book.present().next().is_none();
            let is_other_class = lost > 1 && lost * 2 > earlier;
            ((lost > 0 && is_slip) || is_other_class)
                .then(|| say::would_lose_marks(shown(path), lost, earlier))
        }
        Err(error) => Some(say::cannot_examine(shown(path), files::cause(&error))),
    };
    let existing = outputs.iter().filter(|output| output.path.is_file());
    refuse(existing.filter_map(refusal).collect())
        .map_err(|refusal| Prose::lines(fruitless.iter().cloned().chain([refusal])))
}

fn refuse(mut refusals: Vec<Prose>) -> Result<(), Prose> {
    if refusals.is_empty() {
        return Ok(());
    }
    let more = refusals.len().saturating_sub(MOST_REFUSALS_LISTED);
    refusals.truncate(MOST_REFUSALS_LISTED);
    refusals.extend((more > 0).then(|| say::more_protected(more)));
    refusals.push(say::nothing_written());
    Err(Prose::lines(refusals))
}

impl Output {
    fn refusal(&self, set: &ExerciseSet) -> Option<Prose> {
        let (file, product) = (shown(&self.path), self.product.name());
        let origin = match earlier::origin(&self.path, self.product, set) {
            Ok(origin) => origin?,
            Err(error) => return Some(say::cannot_examine(file, files::cause(&error))),
        };
        let is_master = || earlier::set_in(&self.path).is_some_and(|there| !there.is_handout);
        Some(match origin {
            Origin::Own => return None,
            _ if is_master() => say::would_replace_master(file),
            Origin::Edited => say::was_edited(file),
            Origin::OtherSet => say::of_another_set(file, product),
            Origin::EditedOrOtherSet => say::edited_or_of_another_set(file, product),
            Origin::Foreign => say::not_our_output(file, product),
        })
    }
}
