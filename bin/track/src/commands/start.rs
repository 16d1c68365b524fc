//! `track start`

use super::{context, next, status::Status};
use crate::error::Result;
use crate::render::{console, guide};
use crate::study::{Folder, Study};
use crate::system::files;
use std::path::Path;

pub fn run(dir: Option<&Path>) -> Result<Status> {
    let track = context::track(None)?;
    let existing = match dir {
        Some(dir) => files::absolute(dir).ok().and_then(|dir| Study::at(&dir)),
        None => Study::near(&context::working_dir()?),
    };
    let is_new = existing.is_none();
    let study = existing.map_or_else(
        || Study::create(dir.unwrap_or(Path::new(Study::DEFAULT_NAME))),
        Ok,
    )?;
    let study = context::repaired(&track, study)?;
    console::print(guide::welcome(&study, is_new))?;

    let progress = study.journal().read()?;
    let unfinished = progress
        .current
        .filter(|slug| study.has(slug) && !progress.solved.contains(slug));
    let folder = match unfinished.and_then(|slug| track.find(slug.as_str())) {
        Some(exercise) => {
            let folder = Folder::in_study(&study, exercise);
            next::enter(&track, &folder)?;
            Some(folder)
        }
        None => next::advance(&track, &study)?.folder().cloned(),
    };
    folder.map_or(Ok(()), |folder| next::direct(&track, &folder))?;
    Ok(Status::Fine)
}
