//! Marking every sheet afresh against the master set.

use super::import::{Collected, Roster, Submission};
use super::problem::listed;
use super::{Claims, Problem, ProblemKind, Student};
use crate::messages::{Prose, classroom as say};
use crate::parallel;
use crate::quiz::{ExerciseSet, Item, Marking, Question, Verdict};
use crate::text::{decimal, printable};
use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::sync::Arc;

/// A hand-in at the deadline may be stamped this much after it.
const GRACE_MINUTES: f64 = 2.0 / 60.0;

pub struct Graded {
    pub question: Arc<Question>,
    pub typed: String,
    pub marking: Marking,
}

impl Graded {
    pub fn score(&self) -> f64 {
        self.marking.share * self.question.item.points
    }
}

pub struct Row {
    pub student: Student,
    pub file: String,
    pub claims: Claims,
    /// In the order of the set. Empty for a student who is absent.
    pub answers: Vec<Graded>,
}

impl Row {
    /// `None` for a student who is absent.
    pub fn score(&self) -> Option<f64> {
        self.answers.iter().map(Graded::score).reduce(|sum, score| sum + score)
    }
}

pub struct Gradebook {
    pub set: ExerciseSet,
    /// In the order of the roster, then by id.
    pub rows: Vec<Row>,
    pub problems: Vec<Problem>,
}

impl Gradebook {
    pub fn new(set: ExerciseSet, collected: Collected, roster: Option<Roster>) -> Gradebook {
        let Collected { mut submissions, mut problems } = collected;
        submissions.retain(|Submission { sheet, file, .. }| {
            let other = || say::other_set(printable(&sheet.set), printable(&set.id));
            problems.extend(
                (sheet.set != set.id).then(|| {
                    Problem::new(ProblemKind::OtherSet, file, other()).of(&sheet.student.id)
                }),
            );
            sheet.set == set.id
        });
        let rows = mark(&set, submissions, &mut problems);
        let mut book = Gradebook { set, rows: Vec::new(), problems };
        book.check_claims(&rows);
        book.keep_one_each(rows);
        book.rows.sort_by(|a, b| a.student.id.canonical.cmp(&b.student.id.canonical));
        if let Some(roster) = roster {
            book.follow(roster);
        }
        book
    }

    /// The students who handed in.
    pub fn present(&self) -> impl Iterator<Item = &Row> {
        self.rows.iter().filter(|row| !row.answers.is_empty())
    }

    fn report(&mut self, kind: ProblemKind, row: &Row, message: Prose) {
        self.problems.push(Problem::new(kind, &row.file, message).of(&row.student.id));
    }

    fn check_claims(&mut self, rows: &[Row]) {
        let digest = self.set.digest();
        let digests: Vec<_> =
            self.set.items.iter().map(|item| (item.id.clone(), item.digest())).collect();
        for row in rows {
            let (claims, id) = (&row.claims, printable(&row.student.id.written));
            if claims.digest.as_ref().is_some_and(|claimed| *claimed != digest) {
                let differs =
                    |(id, digest): &&(String, String)| claims.digests.get(id) != Some(digest);
                let changed = listed(digests.iter().filter(differs).map(|(id, _)| id));
                let which = if changed.is_empty() || claims.digests.is_empty() {
                    say::which_unknown()
                } else {
                    changed
                };
                self.report(ProblemKind::Changed, row, say::changed(&id, which));
            }
            if claims.are_impossible {
                self.report(ProblemKind::Times, row, say::impossible_times(&id));
            }
            if let (Some(minutes), Some(taken)) = (self.set.minutes, claims.minutes_taken()) {
                let allowed = minutes + claims.extra_minutes.unwrap_or(0.0);
                if taken > allowed + GRACE_MINUTES {
                    self.report(
                        ProblemKind::Overtime,
                        row,
                        say::overtime(&id, say::minutes(decimal(taken)), decimal(allowed)),
                    );
                }
            }
        }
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
            self.report(ProblemKind::Duplicate, &row, message);
        }
    }

    fn follow(&mut self, roster: Roster) {
        self.problems.extend(roster.problems);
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
                    self.report(ProblemKind::Absent, &row, message);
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
                ProblemKind::NotInRoster,
                &row,
                say::not_in_roster(printable(&row.student.id.written)).then_some(alike),
            );
            self.rows.push(row);
        }
    }
}

/// Goes question by question, so that each variant is generated and solved once.
fn mark(
    set: &ExerciseSet,
    mut submissions: Vec<Submission>,
    problems: &mut Vec<Problem>,
) -> Vec<Row> {
    let places: HashMap<&str, usize> =
        set.items.iter().map(|item| item.id.as_str()).zip(0..).collect();
    let mut typed = vec![vec![String::new(); submissions.len()]; set.items.len()];
    for (index, Submission { sheet, file, .. }) in submissions.iter_mut().enumerate() {
        let mut unknown = Vec::new();
        for (id, answer) in sheet.answers.drain(..) {
            match places.get(id.as_str()) {
                Some(&place) => typed[place][index] = answer,
                None => unknown.push(id),
            }
        }
        let message = || say::unknown_questions(listed(unknown.iter()));
        problems.extend((!unknown.is_empty()).then(|| {
            Problem::new(ProblemKind::UnknownQuestion, file, message()).of(&sheet.student.id)
        }));
    }
    let numbers: Vec<u64> = submissions
        .iter()
        .map(|s| ExerciseSet::student_number(&s.sheet.student.id.canonical))
        .collect();
    let mark_column = |(item, typed): (&Arc<Item>, Vec<String>)| {
        let mut variants: HashMap<usize, Arc<Question>> = HashMap::new();
        let graded = |(typed, &number): (String, &u64)| {
            let variant = item.variant_for(Some(number));
            let question =
                variants.entry(variant).or_insert_with(|| Arc::new(item.variant(variant))).clone();
            Graded { marking: question.mark(&typed), question, typed }
        };
        typed.into_iter().zip(&numbers).map(graded).collect::<Vec<_>>().into_iter()
    };
    let mut columns = parallel::map(set.items.iter().zip(typed).collect(), mark_column);
    let row = |Submission { sheet, file, from_spreadsheet }| {
        let answers: Vec<Graded> = columns.iter_mut().filter_map(Iterator::next).collect();
        let damage = answers.iter().filter(|_| from_spreadsheet).filter_map(spreadsheet_damage);
        problems.extend(damage.map(|message| {
            Problem::new(ProblemKind::Spreadsheet, &file, message).of(&sheet.student.id)
        }));
        Row { student: sheet.student, file, claims: sheet.claims, answers }
    };
    submissions.into_iter().map(row).collect()
}

/// Names what a spreadsheet has likely done to an answer. It does not undo it.
fn spreadsheet_damage(Graded { question, typed, marking }: &Graded) -> Option<Prose> {
    let (id, typed) = (printable(question.id()), typed.trim());
    let is_digits = typed.bytes().all(|byte| byte.is_ascii_digit());
    let is_error_value = ["#NAME?", "#VALUE!", "#REF!", "#DIV/0!", "#N/A"].contains(&typed);
    let with_zeros = |zeros: usize| question.mark(&format!("{}{typed}", "0".repeat(zeros))).verdict;
    match marking.verdict {
        Verdict::Correct | Verdict::Blank => None,
        _ if super::import::is_rounded(typed) => Some(say::rounded_answer(id, printable(typed))),
        _ if super::import::is_date(typed) => Some(say::dated_answer(id, printable(typed))),
        Verdict::Unreadable
            if is_error_value || typed.parse::<i64>().is_ok_and(|number| number < -1) =>
        {
            Some(say::formula_answer(id, printable(typed)))
        }
        Verdict::Unreadable
            if is_digits && (1..=40).any(|zeros| with_zeros(zeros) != Verdict::Unreadable) =>
        {
            Some(say::lost_zeros(id, typed))
        }
        Verdict::Wrong
            if is_digits && (1..=3).any(|zeros| with_zeros(zeros) == Verdict::Correct) =>
        {
            Some(say::lost_zeros(id, typed))
        }
        _ => None,
    }
}
