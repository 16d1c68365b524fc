//! Checks that the exercises of a checkout are sound.

mod build;
mod cache;
mod findings;
mod options;
mod read;
mod registration;

pub use options::{Depth, Options, Shard};

use crate::catalog::{Exercise, Track};
use crate::error::{Problem, Result};
use crate::runner::{Isolation, Runner, Toolchain};
use crate::system::files::Scratch;
use crate::system::parallel;
use cache::Cache;
use findings::Findings;
use std::path::Path;

#[derive(Debug)]
pub struct Verdict<'a> {
    pub exercise: &'a Exercise,
    /// How many tests the exemplar passed.
    pub tests: usize,
    pub cached: bool,
    pub problems: Vec<Problem>,
}

#[derive(Debug)]
pub struct Report<'a> {
    pub verdicts: Vec<Verdict<'a>>,
    /// Those that belong to no one exercise.
    pub track_problems: Vec<Problem>,
    /// Set when links could not be followed, for want of the toolchain's docs.
    pub skipped_links: bool,
}

impl Report<'_> {
    pub fn problems(&self) -> impl Iterator<Item = &Problem> {
        self.track_problems
            .iter()
            .chain(self.verdicts.iter().flat_map(|verdict| &verdict.problems))
    }
}

/// Calls `finished` with each verdict as it comes in, and with the number of them to expect.
pub fn verify<'a>(
    root: &Path,
    track: &'a Track,
    options: &Options,
    finished: impl Fn(&Verdict, usize) -> Result<()> + Sync,
) -> Result<Report<'a>> {
    let toolchain = Toolchain::find(root)?;
    let unregistered = registration::unregistered(root, track)?;
    let (exercises, mut track_problems) = options.select(track, unregistered)?;
    let scratch = Scratch::new()?;
    let cache = Cache::open(root, &toolchain, options)?;
    let runner = Runner::new(
        toolchain.clone(),
        Isolation::Trusted,
        cache.dir().unwrap_or(scratch.path()),
    )?;
    let reader = (options.depth == Depth::Full).then(|| read::Reader::new(track, toolchain.docs()));
    let workspace = registration::Workspace::read(root, &toolchain)?;

    let verdicts = parallel::map(&exercises, parallel::cores(), |_, exercise| {
        let mut findings = Findings::default();
        findings.gather(|found| workspace.check(exercise, found))?;
        if let Some(reader) = &reader {
            reader.check_exercise(exercise, &mut findings)?;
        }
        let entry = cache.entry(track, exercise);
        let remembered = entry.as_ref().and_then(|entry| entry.passed_tests());
        let tests = match remembered {
            Some(tests) => tests,
            None => {
                let mut built = Findings::default();
                let tests = build::check(track, exercise, &runner, options.depth, &mut built)?;
                if let Some(entry) = entry.filter(|_| built.0.is_empty()) {
                    entry.remember(tests)?;
                }
                findings.0.extend(built.0);
                tests
            }
        };
        let verdict = Verdict {
            exercise,
            tests,
            cached: remembered.is_some(),
            problems: findings.sorted(),
        };
        finished(&verdict, exercises.len())?;
        Ok(verdict)
    })?;

    track_problems.extend(workspace.problem());
    if let Some(reader) = reader.as_ref().filter(|_| options.includes_track()) {
        track_problems.extend(reader.check_track()?.sorted());
    }
    Ok(Report {
        verdicts,
        track_problems,
        skipped_links: reader.is_some() && toolchain.docs().is_none(),
    })
}
