//! `track hint`

use super::{context, status::Status};
use crate::error::{Error, Result};
use crate::render::{console, guide};
use crate::study::{Attempt, Folder};
use crate::suite::TaskId;
use crate::system::process::Cancel;

pub fn run(task: Option<&str>) -> Result<Status> {
    let track = context::track(None)?;
    show(&context::folder(&track, None)?, task)?;
    Ok(Status::Fine)
}

pub(super) fn show(folder: &Folder, wanted: Option<&str>) -> Result<()> {
    let (exercise, journal) = (folder.exercise, folder.journal());
    let tasks = exercise.tasks()?;
    let id = match wanted {
        Some(number) => number.parse().ok().map(TaskId),
        None if Attempt::new(folder, &Cancel::default())?
            .verdict()?
            .outcome
            .passed() =>
        {
            return console::print(guide::no_hint_needed());
        }
        // While the code does not compile, this is the task that the student was last at.
        None => journal
            .read()?
            .tasks
            .get(&exercise.slug)
            .copied()
            .or(Some(TaskId(1))),
    };
    let task = tasks
        .iter()
        .find(|task| Some(task.id) == id)
        .ok_or_else(|| {
            let what = format!(
                "{} has no task `{}`",
                exercise.slug,
                wanted.unwrap_or_default()
            );
            Error::new(what, format!("Give a number from 1 to {}.", tasks.len()))
        })?;
    let hints = exercise.hints()?;
    let hints = hints.for_task(task.id);
    let shown = journal.change(|progress| {
        let count = progress
            .hints
            .entry((exercise.slug.clone(), task.id))
            .or_default();
        std::mem::replace(count, hints.len().min(count.saturating_add(1)))
    })?;
    console::print(guide::hint(task, &hints, shown))
}
