//! Judges a solution beyond pass or fail.

mod class;
mod critic;
mod matching;
mod outcome;
mod submission;

pub use class::{Class, Member, Review, Reviewer};
pub use critic::{Comment, Critic};
pub use matching::Reading;
pub use outcome::{Outcome, TaskResult, TaskState};
pub use submission::Submission;
