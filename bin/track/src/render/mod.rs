//! Turns results into text. Only `console` prints.

pub mod console;
pub mod verify;
