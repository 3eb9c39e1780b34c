//! The queries on attempts, finished or not.

use super::{AttemptHeading, SavedAttempt, SavedResponse, Score, Subject};
use rusqlite::{Connection, OptionalExtension, Result, Row, params};

const OF_SUBJECT: &str = "set_id = ?1 AND student = ?2 AND practice = ?3";

fn values(subject: &Subject) -> [&str; 3] {
    [&subject.set_id, &subject.student, &subject.practice]
}

pub fn save(connection: &Connection, attempt: &SavedAttempt) -> Result<()> {
    let SavedAttempt { id, subject, digest, source, state, responses, sheet, score, is_finished } =
        attempt;
    let Subject { set_id, student, practice } = subject;
    let (earned, most) = score.map(|score| (score.earned, score.most)).unzip();
    let changed = connection.execute(
        "INSERT INTO attempts
             (id, set_id, student, practice, digest, source, state, is_finished, sheet, score, most)
         VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11)
         ON CONFLICT DO UPDATE SET digest = ?5, source = coalesce(?6, source), state = ?7,
             is_finished = ?8, sheet = ?9, score = ?10, most = ?11
         WHERE NOT is_finished",
        params![
            id,
            set_id,
            student,
            practice,
            digest,
            source,
            state,
            is_finished,
            sheet,
            earned,
            most
        ],
    )?;
    if changed == 0 {
        return Ok(());
    }
    if !student.is_empty() {
        connection
            .execute("INSERT OR IGNORE INTO starts VALUES (?, ?, ?)", [id, set_id, student])?;
    }
    let mut replace = connection.prepare("REPLACE INTO responses VALUES (?, ?, ?, ?)")?;
    for SavedResponse { question, digest, state } in responses {
        replace.execute([id, question, digest, state])?;
    }
    Ok(())
}

pub fn unfinished(connection: &Connection, subject: &Subject) -> Result<Vec<SavedAttempt>> {
    let sql = format!(
        "SELECT * FROM attempts WHERE {OF_SUBJECT} AND NOT is_finished ORDER BY rowid DESC"
    );
    connection.prepare(&sql)?.query_map(values(subject), |row| whole(connection, row))?.collect()
}

pub fn finished(connection: &Connection) -> Result<Vec<SavedAttempt>> {
    let sql = "SELECT * FROM attempts WHERE is_finished ORDER BY rowid";
    connection.prepare(sql)?.query_map([], |row| whole(connection, row))?.collect()
}

pub fn with_id(connection: &Connection, id: &str) -> Result<Option<SavedAttempt>> {
    let sql = "SELECT * FROM attempts WHERE id = ?";
    connection.query_row(sql, [id], |row| whole(connection, row)).optional()
}

/// Of the attempts for which the condition holds, the last begun first.
pub fn headings(connection: &Connection, condition: &'static str) -> Result<Vec<AttemptHeading>> {
    let sql = format!(
        "SELECT id, set_id, student, practice, state, score, most,
             CASE WHEN json_valid(source) THEN source -> 'title' END AS title
         FROM attempts WHERE {condition} ORDER BY rowid DESC"
    );
    let heading = |row: &Row| {
        Ok(AttemptHeading {
            id: row.get("id")?,
            subject: subject(row)?,
            title: row.get("title")?,
            state: row.get("state")?,
            score: score(row)?,
        })
    };
    connection.prepare(&sql)?.query_map([], heading)?.collect()
}

/// One that is already here stays as it is, finished or not. Says how many were new.
pub fn merge(connection: &Connection, attempts: &[SavedAttempt]) -> Result<usize> {
    let mut known = connection.prepare("SELECT 1 FROM attempts WHERE id = ?")?;
    let mut new = 0;
    for attempt in attempts {
        if !known.exists([&attempt.id])? {
            save(connection, attempt)?;
            new += 1;
        }
    }
    Ok(new)
}

/// The attempt in a row, with its responses.
fn whole(connection: &Connection, row: &Row) -> Result<SavedAttempt> {
    let id: String = row.get("id")?;
    let response = |row: &Row| {
        Ok(SavedResponse { question: row.get(0)?, digest: row.get(1)?, state: row.get(2)? })
    };
    let responses = connection
        .prepare("SELECT question, digest, state FROM responses WHERE attempt = ?")?
        .query_map([&id], response)?
        .collect::<Result<_>>()?;
    Ok(SavedAttempt {
        id,
        subject: subject(row)?,
        digest: row.get("digest")?,
        source: row.get("source")?,
        state: row.get("state")?,
        responses,
        sheet: row.get("sheet")?,
        score: score(row)?,
        is_finished: row.get("is_finished")?,
    })
}

fn score(row: &Row) -> Result<Option<Score>> {
    let (earned, most): (Option<f64>, Option<f64>) = (row.get("score")?, row.get("most")?);
    Ok(earned.zip(most).map(|(earned, most)| Score { earned, most }))
}

fn subject(row: &Row) -> Result<Subject> {
    Ok(Subject {
        set_id: row.get("set_id")?,
        student: row.get("student")?,
        practice: row.get("practice")?,
    })
}

pub fn unfinished_subjects(connection: &Connection) -> Result<Vec<Subject>> {
    let sql = "SELECT DISTINCT set_id, student, practice FROM attempts WHERE NOT is_finished";
    connection.prepare(sql)?.query_map([], subject)?.collect()
}

pub fn starts(connection: &Connection, subject: &Subject) -> Result<u32> {
    let sql = "SELECT count(*) FROM starts WHERE set_id = ? AND student = ?";
    connection.query_row(sql, [&subject.set_id, &subject.student], |row| row.get(0))
}

pub fn sheets(connection: &Connection, subject: &Subject) -> Result<Vec<String>> {
    let sql = format!(
        "SELECT sheet FROM attempts WHERE {OF_SUBJECT} AND sheet IS NOT NULL
         ORDER BY sheet ->> 'attempt', rowid"
    );
    connection.prepare(&sql)?.query_map(values(subject), |row| row.get(0))?.collect()
}

pub fn delete_unfinished(connection: &Connection, subject: &Subject) -> Result<()> {
    let sql = format!("DELETE FROM attempts WHERE {OF_SUBJECT} AND NOT is_finished");
    connection.execute(&sql, values(subject))?;
    delete_orphans(connection)
}

pub fn delete_finished(connection: &Connection) -> Result<()> {
    connection.execute_batch("DELETE FROM attempts WHERE is_finished")?;
    delete_orphans(connection)
}

fn delete_orphans(connection: &Connection) -> Result<()> {
    connection.execute_batch("DELETE FROM responses WHERE attempt NOT IN (SELECT id FROM attempts)")
}
