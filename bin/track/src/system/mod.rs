//! Files, processes and threads. Nothing here knows about exercises.

pub mod files;
pub mod hash;
pub mod parallel;
pub mod platform;
pub mod process;
