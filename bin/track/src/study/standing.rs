//! Where a student stands with each exercise.

use super::progress::Progress;
use super::shelf::Study;
use crate::catalog::{Exercise, Track};

#[derive(Debug)]
pub enum Standing<'a> {
    Solved,
    Started,
    Ready,
    WaitingFor(Vec<&'a Exercise>),
}

/// In the order of the syllabus.
pub fn standings<'a>(
    track: &'a Track,
    study: Option<&Study>,
    progress: &Progress,
) -> Vec<(&'a Exercise, Standing<'a>)> {
    let standing = |exercise: &Exercise| {
        let mut unsolved = track.predecessors(exercise);
        unsolved.retain(|it| !progress.solved.contains(&it.slug));
        if progress.solved.contains(&exercise.slug) {
            Standing::Solved
        } else if study.is_some_and(|study| study.has(&exercise.slug)) {
            Standing::Started
        } else if unsolved.is_empty() {
            Standing::Ready
        } else {
            Standing::WaitingFor(unsolved)
        }
    };
    track
        .exercises
        .iter()
        .map(|exercise| (exercise, standing(exercise)))
        .collect()
}
