//! The queries on the log of answers.

use super::records::time_in;
use super::{Detail, Logged};
use rusqlite::types::Type;
use rusqlite::{Connection, Error, Result, Row, params};

/// Which answers to go through.
#[derive(Clone, Copy)]
pub enum Scope {
    All,
    /// Those that no reset of their skill has set aside.
    Counted,
    /// The counted ones that the notebook can use.
    Detailed,
    /// All, from a database that could not be migrated. It has no details and no resets.
    OlderSchema,
}

pub fn replay(connection: &Connection, scope: Scope, mut each: impl FnMut(Logged)) -> Result<()> {
    let details = "sort, fingerprint, missed FROM answers";
    let counted =
        "LEFT JOIN resets USING (skill) WHERE (resets.at IS NULL OR answers.at > resets.at)";
    let rest = match scope {
        Scope::All => details.to_owned(),
        Scope::Counted => format!("{details} {counted}"),
        Scope::Detailed => format!("{details} {counted} AND sort IS NOT NULL"),
        Scope::OlderSchema => "NULL, NULL, NULL FROM answers".to_owned(),
    };
    let mut query = connection.prepare(&format!(
        "SELECT id, answers.at, question, skill, typed, share, mistake, {rest}
         ORDER BY answers.at, answers.rowid"
    ))?;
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
            detail: detail_in(row)?,
        });
    }
    Ok(())
}

fn detail_in(row: &Row) -> Result<Option<Detail>> {
    let Some(sort) = row.get(7)? else { return Ok(None) };
    let miss = row.get::<_, Option<String>>(9)?.map(|json| serde_json::from_str(&json)).transpose();
    let miss =
        miss.map_err(|error| Error::FromSqlConversionFailure(9, Type::Text, error.into()))?;
    Ok(Some(Detail { sort, fingerprint: row.get(8)?, miss }))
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

/// An answer that is already there only gains a mark, or the details of its mark, that it lacked.
pub fn merge(connection: &Connection, answers: &[Logged]) -> Result<usize> {
    let gains = "(share IS NULL AND ?6 IS NOT NULL) OR (sort IS NULL AND ?8 IS NOT NULL)";
    insert(connection, answers, gains)
}

pub fn delete_all(connection: &Connection) -> Result<()> {
    connection.execute_batch("DELETE FROM answers")
}

/// An answer that is already there is replaced where the condition holds.
fn insert(connection: &Connection, answers: &[Logged], condition: &'static str) -> Result<usize> {
    let mut insert = connection.prepare(&format!(
        "INSERT INTO answers VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10)
         ON CONFLICT DO UPDATE SET at = ?2, typed = ?5, share = ?6, mistake = ?7,
             sort = ?8, fingerprint = ?9, missed = ?10
         WHERE {condition}"
    ))?;
    let each = answers.iter().map(|answer| {
        let Logged { id, at, question, skill, typed, share, mistake, detail } = answer;
        let detail = detail.as_ref();
        let (sort, fingerprint) = detail.map(|of| (&of.sort, &of.fingerprint)).unzip();
        let miss = detail.and_then(|of| Some(serde_json::json!(of.miss.as_ref()?).to_string()));
        let at = at.as_millisecond();
        insert.execute(params![
            id,
            at,
            question,
            skill,
            typed,
            share,
            mistake,
            sort,
            fingerprint,
            miss
        ])
    });
    each.sum()
}
