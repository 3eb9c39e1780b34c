//! The gradebook: one marked sheet for each student, and all that the instructor should look into.

use super::import::{Collected, Roster, Submission};
use super::marking::{Graded, Row, mark};
use super::notice::listed;
use super::seen::Change;
use super::{Claims, Notice, NoticeKind, Student};
use crate::messages::{Prose, classroom as say};
use crate::quiz::{ExerciseSet, Verdict};
use crate::text::{clipped, decimal, printable};
use std::collections::HashMap;
use std::collections::hash_map::Entry;

/// A hand-in at the deadline may be stamped this much after it.
const GRACE_MINUTES: f64 = 2.0 / 60.0;

/// How many different unreadable answers a problem quotes.
const UNREADABLE_QUOTED: usize = 3;

pub struct Gradebook {
    pub set: ExerciseSet,
    /// In the order of the roster, then by id.
    pub rows: Vec<Row>,
    pub notices: Vec<Notice>,
}

impl Gradebook {
    /// `set_file` is named in the problems that concern a question and no one sheet.
    pub fn new(
        set: ExerciseSet,
        set_file: &str,
        collected: Collected,
        roster: Option<Roster>,
    ) -> Gradebook {
        let Collected { mut submissions, mut notices } = collected;
        submissions.retain(|Submission { sheet, file, .. }| {
            let other = || say::other_set(printable(&sheet.set), printable(&set.id));
            notices.extend(
                (sheet.set != set.id).then(|| {
                    Notice::new(NoticeKind::OtherSet, file, other()).of(&sheet.student.id)
                }),
            );
            sheet.set == set.id
        });
        let rows = mark(&set, submissions, &mut notices);
        let mut book = Gradebook { set, rows: Vec::new(), notices };
        book.check_claims(&rows);
        book.keep_one_each(rows);
        book.rows.sort_by(|a, b| a.student.id.canonical.cmp(&b.student.id.canonical));
        if let Some(roster) = roster {
            book.follow(roster);
        }
        book.check_unreadable(set_file);
        book
    }

    /// The students who handed in.
    pub fn present(&self) -> impl Iterator<Item = &Row> {
        self.rows.iter().filter(|row| !row.answers.is_empty())
    }

    /// The answers that scored nothing because they could not be read.
    pub fn unreadable(&self) -> usize {
        self.present().map(Row::unreadable).sum()
    }

    /// The ids of the questions that have had several options reworded since some student saw them.
    pub fn reworded(&self) -> impl Iterator<Item = &String> {
        let is_reworded = |place: usize| {
            self.present().any(|row| row.answers[place].change == Some(Change::Reworded))
        };
        (0..self.set.items.len())
            .filter(move |&place| is_reworded(place))
            .map(|place| &self.set.items[place].id)
    }

    fn report(&mut self, kind: NoticeKind, row: &Row, message: Prose) {
        self.notices.push(Notice::new(kind, &row.file, message).of(&row.student.id));
    }

    fn check_claims(&mut self, rows: &[Row]) {
        let digest = self.set.digest();
        let digests: Vec<_> =
            self.set.items.iter().map(|item| (item.id.clone(), item.digest())).collect();
        for row in rows {
            let (claims, id) = (&row.claims, printable(&row.student.id.written));
            let is_set_changed = claims.digest.as_ref().is_some_and(|claimed| *claimed != digest);
            let is_edited = |place: usize| {
                let (id, digest) = &digests[place];
                is_set_changed && claims.digests.get(id) != Some(digest)
            };
            if is_set_changed {
                let edited = (0..digests.len()).filter(|&place| is_edited(place));
                let changed = listed(edited.map(|place| &digests[place].0));
                let which = if changed.is_empty() || claims.digests.is_empty() {
                    say::which_unknown()
                } else {
                    changed
                };
                self.report(NoticeKind::Changed, row, say::changed(&id, which));
            }
            self.check_seen(row, is_edited);
            for field in &claims.damaged_fields {
                self.report(NoticeKind::Damaged, row, say::damaged_field(&id, field));
            }
            if claims.are_impossible {
                self.report(NoticeKind::Times, row, say::impossible_times(&id));
            }
            if let (Some(minutes), Some(taken)) = (self.set.minutes, claims.minutes_taken()) {
                let allowed = minutes + claims.extra_minutes.unwrap_or(0.0);
                if taken > allowed + GRACE_MINUTES {
                    self.report(
                        NoticeKind::Overtime,
                        row,
                        say::overtime(&id, say::minutes(decimal(taken)), decimal(allowed)),
                    );
                }
            }
        }
    }

    /// Reports the questions that the master asks otherwise than the student saw them.
    /// `is_edited` tells the places whose other inputs have been reported already.
    fn check_seen(&mut self, row: &Row, is_edited: impl Fn(usize) -> bool) {
        let id = printable(&row.student.id.written);
        for change in [Change::Inputs, Change::Reordered, Change::Options] {
            let is_news = |&(place, answer): &(usize, &Graded)| {
                answer.change == Some(change) && !(change == Change::Inputs && is_edited(place))
            };
            let changed = row.answers.iter().enumerate().filter(is_news);
            let which = listed(changed.map(|(_, answer)| &answer.item().id));
            let message = match change {
                _ if which.is_empty() => continue,
                Change::Inputs => say::saw_other_inputs(&id, which),
                Change::Reordered => say::options_reordered(&id, which),
                Change::Options | Change::Reworded => say::options_changed(&id, which),
            };
            self.report(NoticeKind::Changed, row, message);
        }
    }

    /// Many unreadable answers to one question point to the question, or to our reading of it.
    fn check_unreadable(&mut self, set_file: &str) {
        let notice = |place: usize| {
            let answers = || self.present().map(move |row| &row.answers[place]);
            let given = answers().filter(|answer| answer.marking.verdict != Verdict::Blank).count();
            let unreadable: Vec<&Graded> =
                answers().filter(|answer| answer.is_unreadable()).collect();
            if !are_many(unreadable.len(), given) {
                return None;
            }
            let mut examples = Vec::new();
            for answer in &unreadable {
                let quoted = format!("\"{}\"", printable(&clipped(answer.typed.trim(), 30)));
                if examples.len() < UNREADABLE_QUOTED && !examples.contains(&quoted) {
                    examples.push(quoted);
                }
            }
            let id = printable(&self.set.items[place].id);
            let message = say::many_unreadable(id, unreadable.len(), given, Prose::list(examples));
            Some(Notice::new(NoticeKind::UnreadableAnswers, set_file, message))
        };
        let notices: Vec<Notice> = (0..self.set.items.len()).filter_map(notice).collect();
        self.notices.extend(notices);
    }

    fn keep_one_each(&mut self, rows: Vec<Row>) {
        let mut places = HashMap::new();
        for mut row in rows {
            let place = match places.entry(row.student.id.canonical.clone()) {
                Entry::Occupied(entry) => *entry.get(),
                Entry::Vacant(entry) => {
                    entry.insert(self.rows.len());
                    self.rows.push(row);
                    continue;
                }
            };
            let kept = &mut self.rows[place];
            if row.claims.submitted_at >= kept.claims.submitted_at {
                std::mem::swap(kept, &mut row);
            }
            let score = |row: &Row| decimal(row.score().unwrap_or(0.0));
            let message = say::duplicate(
                printable(&row.student.id.written),
                score(&row),
                printable(&kept.file),
                score(kept),
            );
            self.report(NoticeKind::Duplicate, &row, message);
        }
    }

    fn follow(&mut self, roster: Roster) {
        self.notices.extend(roster.notices);
        let by_id = |row: Row| (row.student.id.canonical.clone(), row);
        let mut handed_in: HashMap<String, Row> = self.rows.drain(..).map(by_id).collect();
        let mut unpadded = HashMap::new();
        for student in roster.students {
            let row = match handed_in.remove(&student.id.canonical) {
                Some(row) if student.name.is_empty() => {
                    Row { student: Student { id: student.id, ..row.student }, ..row }
                }
                Some(row) => Row { student, ..row },
                None => {
                    unpadded.insert(
                        student.id.canonical.trim_start_matches('0').to_owned(),
                        student.id.written.clone(),
                    );
                    let message = say::absent(printable(
                        format!("{} {}", student.id.written, student.name).trim(),
                    ));
                    let row = Row {
                        student,
                        file: roster.file.clone(),
                        claims: Claims::default(),
                        answers: Vec::new(),
                    };
                    self.report(NoticeKind::Absent, &row, message);
                    row
                }
            };
            self.rows.push(row);
        }
        let mut strangers: Vec<_> = handed_in.into_iter().collect();
        strangers.sort_by(|a, b| a.0.cmp(&b.0));
        for (id, row) in strangers {
            let alike = unpadded
                .get(id.trim_start_matches('0'))
                .map(|other| say::lost_zeros_in_id(printable(other)));
            self.report(
                NoticeKind::NotInRoster,
                &row,
                say::not_in_roster(printable(&row.student.id.written)).then_some(alike),
            );
            self.rows.push(row);
        }
    }
}

/// A quarter of the answers given, or in a big class a twentieth. One alone is never many.
fn are_many(unreadable: usize, given: usize) -> bool {
    (unreadable >= 2 && unreadable * 4 >= given) || (unreadable >= 10 && unreadable * 20 >= given)
}
