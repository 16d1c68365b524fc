//! `track solution`

use super::{context, status::Status};
use crate::catalog::{ConceptPart, Part};
use crate::error::Result;
use crate::render::{console, guide};
use crate::study::Attempt;
use crate::system::process::Cancel;
use std::path::Path;

pub fn run(path: Option<&Path>, force: bool) -> Result<Status> {
    let track = context::track(path)?;
    let folder = context::folder(&track, path)?;
    let exercise = folder.exercise;
    let may_see = force
        || folder.journal().read()?.solved.contains(&exercise.slug)
        || Attempt::new(&folder, &Cancel::default())?
            .verdict()?
            .outcome
            .passed();
    if !may_see {
        console::print(guide::solution_withheld(exercise))?;
        return Ok(Status::Failed);
    }
    let lessons = track.lessons(exercise)?;
    let about = lessons
        .iter()
        .map(|it| Ok((it.name.as_str(), it.page(ConceptPart::About)?)))
        .collect::<Result<Vec<_>>>()?;
    console::print(guide::solution(
        exercise,
        &exercise.page(Part::Exemplar)?,
        &about,
    ))?;
    Ok(Status::Fine)
}
