//! The `track` tool. Each module uses only those listed below it; see `docs/architecture.md`.

pub mod cli;

pub mod commands;

pub mod render;

pub mod study;
pub mod verify;

pub mod review;

pub mod catalog;
pub mod runner;

pub mod suite;

pub mod system;
pub mod text;

pub mod error;
