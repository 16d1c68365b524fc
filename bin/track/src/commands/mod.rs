//! One module for each command. Each gathers what it needs, does the work and has it rendered.

pub mod download;
pub mod generate;
pub mod hint;
pub mod list;
pub mod new;
pub mod next;
pub mod package;
pub mod reset;
pub mod review;
pub mod solution;
pub mod start;
pub mod test;
pub mod test_runner;
pub mod update;
pub mod verify;
pub mod watch;

mod context;
mod status;

pub use status::{Format, Status};
