//! `track next`

use super::{context, status::Status};
use crate::catalog::Track;
use crate::error::{Error, Result};
use crate::render::{console, guide};
use crate::study::transfer::{self, Changes};
use crate::study::{Attempt, Folder, Standing, Study, standings};
use crate::system::process::Cancel;

pub enum Advance<'a> {
    To(Folder<'a>),
    /// Nothing new is ready until this one is solved.
    Blocked(Folder<'a>),
    Finished,
}

impl<'a> Advance<'a> {
    pub fn folder(&self) -> Option<&Folder<'a>> {
        match self {
            Self::To(folder) | Self::Blocked(folder) => Some(folder),
            Self::Finished => None,
        }
    }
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
    let step = advance(&track, &study)?;
    step.folder()
        .map_or(Ok(()), |folder| direct(&track, folder))?;
    Ok(Status::of(!matches!(step, Advance::Blocked(_))))
}

pub(super) fn advance<'a>(track: &'a Track, study: &Study) -> Result<Advance<'a>> {
    let current_standings =
        || Ok::<_, Error>(standings(track, Some(study), &study.journal().read()?));
    // The student may have solved these with plain cargo, unseen by us.
    for (exercise, standing) in current_standings()? {
        let test =
            || Attempt::new(&Folder::in_study(study, exercise), &Cancel::default())?.verdict();
        if matches!(standing, Standing::Started)
            && let Err(error) = test()
        {
            console::note(format!(
                "{} could not be tested: {}\n",
                exercise.slug,
                error.into_problem()?
            ));
        }
    }
    let (mut open, mut ready) = (Vec::new(), Vec::new());
    for (exercise, standing) in current_standings()? {
        match standing {
            Standing::Solved => Folder::in_study(study, exercise).discard_build(),
            Standing::Started => open.push(exercise),
            Standing::Ready => ready.push(exercise),
            Standing::WaitingFor(_) => {}
        }
    }
    if !open.is_empty() {
        console::print(guide::still_open(&open, !ready.is_empty()))?;
    }
    let Some(exercise) = ready.first().or(open.first()) else {
        console::print(guide::all_solved())?;
        return Ok(Advance::Finished);
    };
    let folder = Folder::in_study(study, exercise);
    enter(track, &folder)?;
    Ok(if ready.is_empty() {
        Advance::Blocked(folder)
    } else {
        Advance::To(folder)
    })
}

/// Makes sure that the exercise is there, and makes it the current one.
pub(super) fn enter(track: &Track, folder: &Folder) -> Result<Changes> {
    let changes = transfer::download(track, folder)?;
    if let Some(study) = &folder.study {
        study
            .journal()
            .change(|progress| progress.current = Some(folder.exercise.slug.clone()))?;
    }
    Ok(changes)
}

/// Says what to read, edit and run.
pub(super) fn direct(track: &Track, folder: &Folder) -> Result<()> {
    console::print(guide::directions(
        folder,
        context::is_default(track, folder),
    ))
}
