//! Judges a solution beyond pass or fail.

mod critic;
mod matching;
mod outcome;

pub use critic::{Comment, Critic};
pub use matching::Reading;
pub use outcome::{Outcome, TaskResult, TaskState};
