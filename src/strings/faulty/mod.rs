//! What learners get wrong, as procedures that really run.

pub mod routines;
pub mod tables;
