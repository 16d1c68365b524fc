//! The one reader of a track: its syllabus, its concepts and the files of its exercises.

mod concept;
mod entry;
mod exercise;
pub mod generated;
mod mistakes;
mod rules;
mod slug;
mod source;
mod tasks;
mod track;
mod vocabulary;

pub use concept::{Concept, ConceptPart};
pub use entry::Change;
pub use exercise::{Exercise, Kind, Part};
pub use mistakes::Mistake;
pub use rules::{CommentType, Rule};
pub use slug::Slug;
pub use source::{BUNDLE, Page, Source};
pub use tasks::{Hints, Task};
pub use track::{CONFIG, SharedPage, Track};
pub use vocabulary::{Term, Vocabulary};
