//! Which track, study folder and exercise a command means.

use crate::catalog::{Source, Track};
use crate::error::{Error, Result};
use crate::render::{console, guide};
use crate::study::{self, Folder, Study};
use crate::system::files;
use std::path::{Path, PathBuf};

pub fn working_dir() -> Result<PathBuf> {
    files::absolute(Path::new("."))
}

/// For maintainers: the checkout that the command runs in.
pub fn checkout() -> Result<(PathBuf, Track)> {
    let here = working_dir()?;
    let root = Source::checkout_around(&here).ok_or_else(|| {
        Error::new(
            format!("{} is not inside a checkout of the track", here.display()),
            "Change to the folder that holds config.json and exercises/.",
        )
    })?;
    Ok((
        root.to_owned(),
        Track::load(Source::Checkout(root.to_owned()))?,
    ))
}

/// For students: the checkout that `path` or the command is in, or else the binary's own track.
pub fn track(path: Option<&Path>) -> Result<Track> {
    let places = [
        path.and_then(|path| files::absolute(path).ok()),
        Some(working_dir()?),
    ];
    let root = places
        .iter()
        .flatten()
        .find_map(|place| Source::checkout_around(place));
    checkout_or_own(root)
}

/// For judging strangers' code: as [`track`], but never a checkout that came with the submissions.
pub fn trusted_track(submissions: &[PathBuf]) -> Result<Track> {
    let here = working_dir()?;
    let is_theirs = |root: &Path| {
        submissions
            .iter()
            .flat_map(|path| files::absolute(path))
            .any(|path| root.starts_with(&path) || path.starts_with(root))
    };
    let root = Source::checkout_around(&here).filter(|root| !is_theirs(root));
    checkout_or_own(root)
}

fn checkout_or_own(root: Option<&Path>) -> Result<Track> {
    Track::load(root.map_or_else(Source::own, |root| Source::Checkout(root.to_owned())))
}

/// The study folder near `dir`, with its progress in working order.
pub fn study(track: &Track, dir: &Path) -> Result<Option<Study>> {
    Study::near(dir)
        .map(|study| repaired(track, study))
        .transpose()
}

pub fn repaired(track: &Track, study: Study) -> Result<Study> {
    let recovery = study::recover(&study, track)?;
    if let Some(recovery) = recovery.filter(|it| it.set_aside.is_some() || it.solved > 0) {
        console::note(guide::recovery(&recovery));
    }
    Ok(study)
}

/// The exercise at `path`, which may also be a slug in the study folder.
/// Without one, the exercise that the command runs in, or else the study folder's current one.
pub fn folder<'a>(track: &'a Track, path: Option<&Path>) -> Result<Folder<'a>> {
    let here = working_dir()?;
    let place = match (path, Study::near(&here)) {
        (Some(path), Some(study)) if !path.exists() && path.components().count() == 1 => {
            let slug = &track.exercise(&path.to_string_lossy())?.slug;
            if !study.has(slug) {
                return Err(Error::new(
                    format!("{slug} is not in your study folder"),
                    format!("Fetch it with `track download {slug}`."),
                ));
            }
            study.exercise_dir(slug)
        }
        (Some(path), _) => files::absolute(path)?,
        (None, _) => here,
    };
    if let Some(folder) = Folder::around(&place, track)? {
        folder
            .study
            .clone()
            .map(|study| repaired(track, study))
            .transpose()?;
        return Ok(folder);
    }
    let study = study(track, &place)?.ok_or_else(|| {
        Error::new(
            format!("there is no exercise at {}", place.display()),
            "Change to the folder of one, or begin with `track start`.",
        )
    })?;
    let current = study
        .journal()
        .read()?
        .current
        .filter(|slug| study.has(slug));
    let exercise = current
        .and_then(|slug| track.find(slug.as_str()))
        .ok_or_else(|| {
            Error::new(
                format!("{} has no current exercise", study.root.display()),
                "Fetch one with `track next`.",
            )
        })?;
    Ok(Folder::in_study(&study, exercise))
}

/// Whether a command without a path, run from here, would mean `folder`.
pub fn is_default(track: &Track, folder: &Folder) -> bool {
    self::folder(track, None).is_ok_and(|it| it.dir == folder.dir)
}
