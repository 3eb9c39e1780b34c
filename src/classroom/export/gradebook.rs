//! The marks as CSV for a spreadsheet or a course site, and as JSON for a script.

use crate::classroom::{Gradebook, Graded, Row, Statistics};
use crate::messages::Lang;
use crate::quiz::Mistake;
use crate::strings::program::narrow;
use crate::text::printable;
use serde::ser::{Serialize, SerializeMap, Serializer};
use serde_json::{Value, json};

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum CsvLayout {
    Plain,
    Canvas,
}

/// A cell that no spreadsheet will run.
fn inert(text: &str) -> String {
    let text = printable(text);
    let lead = text.trim_start().chars().next().map(narrow);
    if matches!(lead, Some('=' | '+' | '-' | '@')) { format!("'{text}") } else { text }
}

fn mark(score: f64) -> String {
    ((score * 1e4).round() / 1e4).to_string()
}

/// With a byte-order mark, without which Excel garbles Chinese. An absent student's marks are blank.
pub fn csv(book: &Gradebook, layout: CsvLayout) -> Vec<u8> {
    let items = &book.set.items;
    let header = match layout {
        CsvLayout::Plain => {
            let ids = items.iter().map(|item| inert(&item.id));
            ["student", "name", "score", "max"].map(String::from).into_iter().chain(ids).collect()
        }
        CsvLayout::Canvas => {
            ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", &assignment(&book.set.id)]
                .map(String::from)
                .to_vec()
        }
    };
    let most = mark(book.set.points());
    let record = |row: &Row| {
        let (id, name) = (inert(&row.student.id.written), inert(&row.student.name));
        let score = row.score().map(mark).unwrap_or_default();
        match layout {
            CsvLayout::Plain => {
                let each = (0..items.len()).map(|at| {
                    row.answers.get(at).map(|answer| mark(answer.score())).unwrap_or_default()
                });
                [id, name, score, most.clone()].into_iter().chain(each).collect()
            }
            CsvLayout::Canvas => vec![name, String::new(), id, String::new(), String::new(), score],
        }
    };
    let mut writer = csv::WriterBuilder::new()
        .terminator(csv::Terminator::CRLF)
        .from_writer("\u{feff}".as_bytes().to_vec());
    for record in [header].into_iter().chain(book.rows.iter().map(record)) {
        // Rows of one width cannot fail to go into memory.
        drop(writer.write_record(&record));
    }
    writer.into_inner().unwrap_or_default()
}

/// Canvas drops a column whose name reads like one of its own totals, such as "Final Score".
fn assignment(set_id: &str) -> String {
    inert(set_id).replace(' ', "-")
}

/// A whole number is written as one.
pub fn number(value: f64) -> Value {
    let value = (value * 1e9).round() / 1e9;
    if value.fract() == 0.0 { json!(value as i64) } else { json!(value) }
}

/// `grade --json`. Students are turned into JSON one at a time, since there may be many.
pub struct AsJson<'a>(pub &'a Gradebook, pub Lang);

struct Students<'a>(&'a Gradebook);

impl Serialize for Students<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let most = self.0.set.points();
        let answer = |graded: &Graded| {
            let Graded { question, typed, marking } = graded;
            json!({"id": question.id(), "verdict": marking.verdict, "score": number(graded.score()),
                   "expected": question.expected(), "mistake": marking.mistake.map(Mistake::id), "typed": typed})
        };
        serializer.collect_seq(self.0.present().map(|row| {
            json!({"student": row.student.id.written, "name": row.student.name, "score": row.score().map(number),
                   "max": number(most), "file": row.file, "extra_minutes": row.claims.extra_minutes.map(number),
                   "answers": row.answers.iter().map(answer).collect::<Vec<_>>()})
        }))
    }
}

impl Serialize for AsJson<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let AsJson(book, lang) = *self;
        let problems = book.problems.iter().map(|problem| {
            json!({"file": problem.file, "kind": problem.kind, "student": problem.student, "message": problem.message.get(lang)})
        });
        let statistics = Statistics::of(book).map(|statistics| {
            let questions = book.set.items.iter().zip(&statistics.questions).map(|(item, of)| {
                json!({"id": item.id, "facility": number(of.facility), "discrimination": of.discrimination.map(number)})
            });
            json!({"mean": number(statistics.mean), "median": number(statistics.median),
                   "deviation": number(statistics.deviation), "questions": questions.collect::<Vec<_>>()})
        });
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("students", &Students(book))?;
        map.serialize_entry("problems", &problems.collect::<Vec<_>>())?;
        map.serialize_entry("statistics", &statistics)?;
        map.end()
    }
}
