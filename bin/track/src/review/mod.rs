//! Judges a solution beyond pass or fail.

mod class;
mod critic;
mod matching;
mod outcome;
mod reviewer;
mod submission;

pub use class::{Class, Member, Review};
pub use critic::{Comment, Critic};
pub use matching::Reading;
pub use outcome::{Outcome, TaskResult, TaskState};
pub use reviewer::Reviewer;
pub use submission::Submission;
