//! The applications, a pane each.

mod document;
mod editor;
mod editor_view;
mod growth;
mod keywords;
mod runs;

pub use editor::EditorPane;
pub use growth::GrowthPane;
pub use keywords::KeywordsPane;
pub use runs::RunsPane;
