//! JSON, as in RFC 8259.

mod field;
mod read;
mod value;

pub use field::Document;
pub use field::Field;
pub use read::{MAX_BYTES, SyntaxError, parse};
pub use value::Json;
