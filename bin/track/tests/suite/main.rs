//! The tool's tests, as one program so that it is linked once. Most drive the real binary.

#[path = "../support/mod.rs"]
mod support;

mod lemonade;

mod command_line;
mod downloads;
#[cfg(target_os = "linux")]
mod environment;
mod json;
mod parsers;
mod progress;
mod random;
mod review;
#[cfg(target_os = "linux")]
mod sandbox;
mod syllabus;
mod test_runner;
mod testing;
mod verdicts;
mod verify;
mod verify_full;
mod vocabulary;
#[cfg(target_os = "linux")]
mod watch;
