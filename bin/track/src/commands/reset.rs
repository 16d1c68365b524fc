//! `track reset`

use super::{context, status::Status};
use crate::error::Result;
use crate::render::{console, guide};
use crate::study::transfer;
use std::path::Path;

pub fn run(path: Option<&Path>) -> Result<Status> {
    let track = context::track(path)?;
    let folder = context::folder(&track, path)?;
    console::print(guide::reset(&folder, &transfer::reset(&track, &folder)?))?;
    Ok(Status::Fine)
}
