//! The queries on the log of answers.

use super::Logged;
use super::records::time_in;
use rusqlite::{Connection, Result, params};

pub fn replay(connection: &Connection, mut each: impl FnMut(Logged)) -> Result<()> {
    let mut query = connection.prepare(
        "SELECT id, at, question, skill, typed, share, mistake FROM answers ORDER BY at, rowid",
    )?;
    let mut rows = query.query([])?;
    while let Some(row) = rows.next()? {
        each(Logged {
            id: row.get(0)?,
            at: time_in(row, 1)?,
            question: row.get(2)?,
            skill: row.get(3)?,
            typed: row.get(4)?,
            share: row.get(5)?,
            mistake: row.get(6)?,
        });
    }
    Ok(())
}

pub fn solved(connection: &Connection, prefix: &str) -> Result<Vec<String>> {
    let sql = "SELECT DISTINCT question FROM answers
               WHERE question >= ?1 AND question < ?1 || char(1114111) AND share = 1";
    connection.prepare(sql)?.query_map([prefix], |row| row.get(0))?.collect()
}

/// An answer that was changed replaces the earlier one.
pub fn save(connection: &Connection, answers: &[Logged]) -> Result<()> {
    insert(connection, answers, "TRUE").map(drop)
}

/// An answer that is already there only gains a mark that it lacked.
pub fn merge(connection: &Connection, answers: &[Logged]) -> Result<usize> {
    insert(connection, answers, "share IS NULL AND ?6 IS NOT NULL")
}

pub fn delete_all(connection: &Connection) -> Result<()> {
    connection.execute_batch("DELETE FROM answers")
}

/// An answer that is already there is replaced where the condition holds.
fn insert(connection: &Connection, answers: &[Logged], condition: &'static str) -> Result<usize> {
    let mut insert = connection.prepare(&format!(
        "INSERT INTO answers (id, at, question, skill, typed, share, mistake)
         VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)
         ON CONFLICT DO UPDATE SET at = ?2, typed = ?5, share = ?6, mistake = ?7 WHERE {condition}"
    ))?;
    let each = answers.iter().map(|Logged { id, at, question, skill, typed, share, mistake }| {
        insert.execute(params![id, at.as_millisecond(), question, skill, typed, share, mistake])
    });
    each.sum()
}
