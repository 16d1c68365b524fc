//! `track download`

use super::{context, next, status::Status};
use crate::error::Result;
use crate::render::{console, guide};
use crate::study::{Folder, Study};
use crate::system::files;
use std::path::Path;

pub fn run(slug: &str, to: Option<&Path>) -> Result<Status> {
    let track = context::track(None)?;
    let exercise = track.exercise(slug)?;
    let here = context::working_dir()?;
    let parent = match to {
        Some(dir) => files::create_dir(dir).and_then(|()| files::absolute(dir))?,
        None => Study::near(&here).map_or(here, |study| study.root),
    };
    Study::at(&parent)
        .map(|study| context::repaired(&track, study))
        .transpose()?;
    let folder = Folder::new(&parent.join(slug), exercise);
    let existed = folder.dir.exists();
    let changes = next::enter(&track, &folder)?;
    if existed {
        console::print(guide::already_downloaded(&folder, &changes))?;
    }
    next::direct(&track, &folder)?;
    Ok(Status::Fine)
}
