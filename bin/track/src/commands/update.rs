//! `track update`

use super::{context, status::Status};
use crate::error::Result;
use crate::render::{console, guide};
use crate::study::{Folder, transfer};
use std::path::Path;

/// Inside an exercise or given one, that exercise. Elsewhere in a study folder, all of them.
pub fn run(path: Option<&Path>) -> Result<Status> {
    let track = context::track(path)?;
    let here = context::working_dir()?;
    let folders = match context::study(&track, &here)? {
        Some(study) if path.is_none() && Folder::around(&here, &track)?.is_none() => {
            let downloaded = track.exercises.iter().filter(|it| study.has(&it.slug));
            downloaded
                .map(|exercise| Folder::in_study(&study, exercise))
                .collect()
        }
        _ => vec![context::folder(&track, path)?],
    };
    for folder in &folders {
        console::print(guide::updated(folder, &transfer::update(&track, folder)?))?;
    }
    Ok(Status::Fine)
}
