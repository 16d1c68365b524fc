//! Hand-written readers of text formats. Nothing here knows about the track.

pub mod encoding;
pub mod json;
pub mod manifest;
pub mod markdown;
pub mod patch;
pub mod plain;
pub mod rust;
pub mod spelling;
