//! The queries on places in lessons, worked steps, and resets of one skill.

use super::records::time_in;
use super::{LessonPlace, SkillReset, WorkedSteps};
use jiff::Timestamp;
use rusqlite::{Connection, Result, Row, params};

pub fn places(connection: &Connection) -> Result<Vec<LessonPlace>> {
    let place = |row: &Row| {
        Ok(LessonPlace {
            lesson: row.get(0)?,
            step: row.get(1)?,
            is_finished: row.get(2)?,
            at: time_in(row, 3)?,
        })
    };
    let sql = "SELECT lesson, step, is_finished, at FROM lesson_places ORDER BY at DESC, lesson";
    connection.prepare(sql)?.query_map([], place)?.collect()
}

/// The place replaces the one that is there, even if the clock has been put back since.
pub fn save_places(connection: &Connection, places: &[LessonPlace]) -> Result<()> {
    let mut insert = connection.prepare(
        "INSERT INTO lesson_places VALUES (?1, ?2, ?3, ?4)
         ON CONFLICT DO UPDATE SET step = ?2, is_finished = max(is_finished, ?3), at = ?4",
    )?;
    places.iter().try_for_each(|LessonPlace { lesson, step, is_finished, at }| {
        insert.execute(params![lesson, step, is_finished, at.as_millisecond()]).map(drop)
    })
}

/// The later place wins, and a lesson that is finished on either side is finished. Says how many changed.
pub fn merge_places(connection: &Connection, places: &[LessonPlace]) -> Result<usize> {
    let mut insert = connection.prepare(
        "INSERT INTO lesson_places VALUES (?1, ?2, ?3, ?4)
         ON CONFLICT DO UPDATE
             SET step = iif(?4 > at, ?2, step), is_finished = max(is_finished, ?3), at = max(at, ?4)
         WHERE ?4 > at OR ?3 > is_finished",
    )?;
    let each = places.iter().map(|LessonPlace { lesson, step, is_finished, at }| {
        insert.execute(params![lesson, step, is_finished, at.as_millisecond()])
    });
    each.sum()
}

pub fn worked_steps(connection: &Connection) -> Result<Vec<WorkedSteps>> {
    let steps = |row: &Row| {
        Ok(WorkedSteps {
            id: row.get(0)?,
            at: time_in(row, 1)?,
            skill: row.get(2)?,
            unaided: row.get(3)?,
            asked: row.get(4)?,
        })
    };
    let sql = "SELECT id, at, skill, unaided, asked FROM worked_steps ORDER BY at, id";
    connection.prepare(sql)?.query_map([], steps)?.collect()
}

/// Says how many were new.
pub fn add_worked_steps(connection: &Connection, walks: &[WorkedSteps]) -> Result<usize> {
    let mut insert =
        connection.prepare("INSERT OR IGNORE INTO worked_steps VALUES (?, ?, ?, ?, ?)")?;
    let each = walks.iter().map(|WorkedSteps { id, at, skill, unaided, asked }| {
        insert.execute(params![id, at.as_millisecond(), skill, unaided, asked])
    });
    each.sum()
}

pub fn resets(connection: &Connection) -> Result<Vec<SkillReset>> {
    let reset = |row: &Row| Ok(SkillReset { skill: row.get(0)?, at: time_in(row, 1)? });
    connection
        .prepare("SELECT skill, at FROM resets ORDER BY skill")?
        .query_map([], reset)?
        .collect()
}

pub fn save_reset(connection: &Connection, skill: &str, at: Timestamp) -> Result<()> {
    let values = params![skill, at.as_millisecond()];
    connection.execute("REPLACE INTO resets VALUES (?, ?)", values).map(drop)
}

/// The later reset of a skill wins. Says how many changed.
pub fn merge_resets(connection: &Connection, resets: &[SkillReset]) -> Result<usize> {
    let mut insert = connection.prepare(
        "INSERT INTO resets VALUES (?1, ?2) ON CONFLICT DO UPDATE SET at = ?2 WHERE ?2 > at",
    )?;
    resets.iter().map(|reset| insert.execute(params![reset.skill, reset.at.as_millisecond()])).sum()
}

pub fn delete_all(connection: &Connection) -> Result<()> {
    connection
        .execute_batch("DELETE FROM lesson_places; DELETE FROM worked_steps; DELETE FROM resets")
}
