//! `track test-runner`

use super::{context, status::Status};
use crate::catalog::{Part, Slug};
use crate::error::Result;
use crate::render::json;
use crate::review::Submission;
use crate::runner::{Isolation, Run, Runner, SourceFile, Toolchain, Workbench};
use crate::suite::Suite;
use crate::system::files::{self, Scratch};
use crate::text::encoding;
use std::path::Path;

/// Writes `results.json` whatever happens, so that the platform always has something to show.
pub fn run(slug: &str, input: &Path, output: &Path) -> Result<Status> {
    let run = test(slug, input);
    let results = run.as_ref().map_or_else(
        |error| json::results_error(&error.to_string()),
        json::results,
    );
    files::replace(&output.join("results.json"), format!("{results}\n"))?;
    run.map(|_| Status::Fine)
}

fn test(slug: &str, input: &Path) -> Result<Run> {
    let input = files::absolute(input)?;
    let (slug, suite) = suite(slug, &input)?;
    let sources = match Submission::read(&input) {
        Ok(submission) => submission.sources,
        // The student's fault, and so a result like any other.
        Err(error) => {
            let folder = input.to_string_lossy();
            return Ok(Run::Uncompiled(
                error
                    .into_problem()?
                    .what
                    .replace(&*folder, "<solution-dir>"),
            ));
        }
    };
    let scratch = Scratch::new()?;
    let toolchain = Toolchain::find(scratch.path())?;
    let isolation = Isolation::for_strangers(&toolchain);
    Runner::new(toolchain, isolation, scratch.path())?
        .test(&Workbench::temporary(&slug.snake_case(), &sources)?, &suite)
}

/// The track's own tests or, for an exercise that is newer than this binary, the platform's.
fn suite(slug: &str, input: &Path) -> Result<(Slug, Suite)> {
    let track = context::trusted_track(&[input.to_owned()])?;
    if let Some(slug) = Slug::parse(slug).filter(|_| track.find(slug).is_none())
        && let Ok(tests) = files::read(&input.join(Part::Tests.path(&slug)), SourceFile::MAX_BYTES)
    {
        let mut suite = Suite::new(
            &format!("{}.rs", slug.snake_case()),
            &encoding::decode(&tests).0,
        );
        let doctests = Part::Doctests.path(&slug);
        if let Ok(bytes) = files::read(&input.join(&doctests), SourceFile::MAX_BYTES) {
            suite.add_doctests(&doctests, &encoding::decode(&bytes).0);
        }
        return Ok((slug, suite));
    }
    let exercise = track.exercise(slug)?;
    Ok((exercise.slug.clone(), exercise.suite()?))
}
