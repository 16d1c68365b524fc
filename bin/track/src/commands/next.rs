//! `track next`

use super::{context, status::Status};
use crate::catalog::Track;
use crate::error::{Error, Result};
use crate::render::{console, guide};
use crate::study::{Attempt, Folder, Standing, Study, standings, transfer};
use crate::system::process::Cancel;

pub enum Advance<'a> {
    To(Folder<'a>),
    /// Nothing new is ready until this one is solved.
    Blocked(Folder<'a>),
    Finished,
}

pub fn run() -> Result<Status> {
    let track = context::track(None)?;
    let here = context::working_dir()?;
    let study = context::study(&track, &here)?.ok_or_else(|| {
        Error::new(
            format!("{} is not in a study folder", here.display()),
            "Change to yours, or make one with `track start`.",
        )
    })?;
    Ok(Status::of(!matches!(
        advance(&track, &study, false)?,
        Advance::Blocked(_)
    )))
}

/// `is_watched` says that the exercise will be tested without the student asking.
pub(super) fn advance<'a>(
    track: &'a Track,
    study: &Study,
    is_watched: bool,
) -> Result<Advance<'a>> {
    let those = |wanted: fn(&Standing) -> bool| {
        let all = standings(track, Some(study), &study.journal().read()?);
        Ok::<Vec<_>, Error>(
            all.into_iter()
                .filter(|(_, it)| wanted(it))
                .map(|(exercise, _)| exercise)
                .collect(),
        )
    };
    // The student may have solved these with plain cargo, unseen by us.
    for exercise in those(|it| matches!(it, Standing::Started))? {
        let folder = Folder::in_study(study, exercise);
        if let Err(error) =
            Attempt::new(&folder, &Cancel::default()).and_then(|attempt| attempt.verdict())
        {
            console::note(format!(
                "{} could not be tested: {}\n",
                exercise.slug,
                error.into_problem()?
            ));
        }
    }
    for exercise in those(|it| matches!(it, Standing::Solved))? {
        Folder::in_study(study, exercise).discard_build();
    }
    let open = those(|it| matches!(it, Standing::Started))?;
    let ready = those(|it| matches!(it, Standing::Ready))?;
    if !open.is_empty() {
        console::print(guide::still_open(&open, !ready.is_empty()))?;
    }
    let Some(exercise) = ready.first().or(open.first()) else {
        console::print(guide::all_solved())?;
        return Ok(Advance::Finished);
    };
    let folder = Folder::in_study(study, exercise);
    enter(track, &folder, is_watched)?;
    Ok(if ready.is_empty() {
        Advance::Blocked(folder)
    } else {
        Advance::To(folder)
    })
}

/// Makes sure that the exercise is there, makes it the current one, and says what to do.
pub(super) fn enter(track: &Track, folder: &Folder, is_watched: bool) -> Result<()> {
    transfer::download(track, folder)?;
    if let Some(study) = &folder.study {
        study
            .journal()
            .change(|progress| progress.current = Some(folder.exercise.slug.clone()))?;
    }
    if is_watched {
        Ok(())
    } else {
        console::print(guide::directions(
            folder,
            context::is_default(track, folder),
        ))
    }
}
