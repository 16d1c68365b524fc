//! `track list`

use super::{context, status::Status};
use crate::catalog::Track;
use crate::error::Result;
use crate::render::{console, guide};
use crate::study::{Study, standings};

pub fn run() -> Result<Status> {
    let track = context::track(None)?;
    show(
        &track,
        context::study(&track, &context::working_dir()?)?.as_ref(),
    )?;
    Ok(Status::Fine)
}

pub(super) fn show(track: &Track, study: Option<&Study>) -> Result<()> {
    let progress = study
        .map(|study| study.journal().read())
        .transpose()?
        .unwrap_or_default();
    console::print(guide::list(
        &standings(track, study, &progress),
        progress.current.as_ref(),
    ))
}
