//! `track review`

use super::context;
use super::status::{Format, Status};
use crate::error::{Error, Result};
use crate::render::{self, console};
use crate::review::{Member, Reviewer};
use crate::runner::Isolation;
use std::path::PathBuf;

pub fn run(
    paths: &[PathBuf],
    slug: Option<&str>,
    format: Format,
    runs_tests: bool,
) -> Result<Status> {
    let track = context::trusted_track(paths)?;
    let exercise = slug.map(|slug| track.exercise(slug)).transpose()?;
    let reviewer = Reviewer::new(&track, runs_tests)?;
    if reviewer.isolation != Isolation::Bubblewrap {
        console::note(render::feedback::no_sandbox(runs_tests));
    }
    reviewer.missing.iter().for_each(|problem| {
        console::note(format!(
            "warning: some comments are left out, since {problem}"
        ))
    });

    let progress = console::Progress::default();
    let class =
        reviewer.review_all(paths, exercise, |total| progress.advance(total, "reviewed"))?;
    match (format, &class.members[..]) {
        (Format::Json, _) => console::print(render::json::reviews(&class))?,
        (_, [Member { review: Err(_), .. }]) => {}
        (_, [member]) => console::print(render::feedback::single(member, &class.reviews[0])?)?,
        _ => console::print(render::class::class(&class)?)?,
    }
    if let [
        Member {
            review: Err(problem),
            ..
        },
    ] = &class.members[..]
    {
        return Err(Error::Problem(problem.clone()));
    }
    let all_read = class.members.iter().all(|member| member.review.is_ok());
    Ok(Status::of(
        all_read
            && class
                .reviews
                .iter()
                .all(|review| !runs_tests || review.outcome.passed()),
    ))
}
