//! `track verify`

use super::{context, status::Status};
use crate::error::Result;
use crate::render::{self, console};
use crate::verify::{self, Options};

pub fn run(options: &Options) -> Result<Status> {
    let (root, track) = context::checkout()?;
    let progress = console::Progress::default();
    let report = verify::verify(&root, &track, options, |verdict, total| {
        console::print(render::verify::verdict(verdict))?;
        progress.advance(total, "verified");
        Ok(())
    })?;
    console::print(render::verify::summary(&report))?;
    Ok(Status::of(report.problems().next().is_none()))
}
