//! The one reader of a track: its syllabus, its concepts and the files of its exercises.

pub mod bundle;
mod concept;
pub mod download;
mod entry;
mod exercise;
pub mod generated;
mod mistakes;
mod rules;
pub mod scaffold;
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
pub use source::{Page, Source};
pub use tasks::{Hints, Task};
pub use track::{CONFIG, SharedPage, Track};
pub use vocabulary::{Term, Vocabulary};
