//! One module for each command. Each gathers what it needs, does the work and has it rendered.

pub mod generate;
pub mod verify;

mod context;
mod status;

pub use status::Status;
