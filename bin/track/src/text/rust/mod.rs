//! What can be learned about Rust source from its tokens alone.

pub mod names;
pub mod pattern;
pub mod syntax;
pub mod tests;
pub mod tokens;
