//! A student's own files: the study folder, the exercises in it, and their progress.

mod attempt;
mod folder;
mod progress;
mod shelf;
mod standing;
pub mod transfer;

pub use attempt::{Attempt, Remarks, Verdict, recover};
pub use folder::Folder;
pub use progress::{Journal, Progress, Recovery};
pub use shelf::Study;
pub use standing::{Standing, standings};
