//! The chapter's applications.

pub mod catalogue;
pub mod commands;
pub mod editor;
pub mod keywords;
pub mod layout;
mod line_ends;
pub mod runs;
