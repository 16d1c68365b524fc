//! Turns results into text. Only `console` prints.

pub mod class;
pub mod console;
mod escape;
pub mod feedback;
pub mod guide;
pub mod json;
pub mod test;
pub mod verify;
mod words;
