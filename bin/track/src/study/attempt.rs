//! Tests a student's folder by the track's own tests, and notes the result in their progress.

use super::folder::Folder;
use super::progress::{Progress, Recovery};
use super::shelf::Study;
use crate::catalog::{Part, Track};
use crate::error::{Error, Problem, Result, keep_problem};
use crate::review::{Comment, Critic, Outcome};
use crate::runner::{
    Builder, Isolation, LintTarget, Run, Runner, SourceFile, Toolchain, Workbench,
};
use crate::system::process::Cancel;
use crate::system::{files, parallel};
use crate::text::manifest;
use std::thread;

#[derive(Debug)]
pub struct Verdict {
    pub outcome: Outcome,
    /// Test files in the folder that are not as the track has them.
    pub changed_tests: Vec<String>,
    pub has_own_tests: bool,
}

/// Comments on a solution, or why there can be none.
pub type Remarks = std::result::Result<Vec<Comment>, Problem>;

pub struct Attempt<'a> {
    folder: &'a Folder<'a>,
    sources: Vec<SourceFile>,
    runner: Runner,
    bench: Workbench,
    builder: Builder,
}

impl<'a> Attempt<'a> {
    pub fn new(folder: &'a Folder<'a>, cancel: &Cancel) -> Result<Self> {
        let sources = folder.sources()?;
        let builder = builder(folder)?;
        let runner = Runner::new(
            Toolchain::remembered(&folder.dir, &folder.build_dir())?,
            Isolation::Trusted,
            &folder.cache_dir(),
        )?
        .until(cancel);
        let bench = Workbench::in_place(
            &folder.exercise.crate_name(),
            &folder.dir,
            &folder.build_dir(),
            builder,
        )?;
        Ok(Self {
            folder,
            sources,
            runner,
            bench,
            builder,
        })
    }

    pub fn verdict(&self) -> Result<Verdict> {
        let Folder { exercise, .. } = self.folder;
        let outcome = Outcome::new(exercise, Some(self.run()?))?;
        self.folder
            .journal()
            .change(|progress| record(progress, self.folder, &outcome))?;

        let mut changed_tests = Vec::new();
        for part in exercise.test_parts() {
            if self.folder.read(&self.folder.path(part)).ok() != Some(exercise.page(part)?.text) {
                changed_tests.push(part.path(&exercise.slug));
            }
        }
        let test_files = files::entries(&self.folder.dir.join("tests"))?;
        let has_own_tests = self
            .sources
            .iter()
            .any(|source| source.text.contains("#[test]"))
            || test_files
                .iter()
                .any(|(path, _)| files::is_rust(path) && *path != self.folder.path(Part::Tests));
        Ok(Verdict {
            outcome,
            changed_tests,
            has_own_tests,
        })
    }

    /// Hands over the verdict as soon as there is one, and then returns it with the remarks.
    /// Beside a failure, those are only the compiler's warnings, which may point at the cause.
    pub fn verdict_then_remarks(
        &self,
        track: &Track,
        show: impl FnOnce(&Verdict) -> Result<()>,
    ) -> Result<(Verdict, Remarks)> {
        let critic = Critic::new(track, self.folder.exercise)?;
        let lint = || {
            self.runner
                .lint(&self.bench, LintTarget::Solution(&critic.watchlist))
        };
        thread::scope(|scope| {
            // Compiling keeps one core busy, so clippy can have another. Cargo would queue them.
            let has_room = parallel::cores() > 1 && self.builder == Builder::Rustc;
            let early = has_room.then(|| scope.spawn(lint));
            let verdict = self.verdict()?;
            show(&verdict)?;
            let remarks = match (&verdict.outcome.run, early) {
                (Some(run), early) if run.passed() => early
                    .map_or_else(lint, parallel::finish)
                    .map(|it| critic.comments(&self.sources, &it, true)),
                (Some(Run::Tested(_)), Some(early)) => Ok(
                    critic.warnings(&self.sources, &parallel::finish(early).unwrap_or_default())
                ),
                _ => Ok(Vec::new()),
            };
            Ok((verdict, keep_problem(remarks)?))
        })
    }

    fn run(&self) -> Result<Run> {
        self.runner
            .test(&self.bench, &self.folder.exercise.suite()?)
    }
}

/// Calling rustc directly is right only for a crate that is set up as the track sets it up.
fn builder(folder: &Folder) -> Result<Builder> {
    let path = folder.path(Part::Manifest);
    if !path.exists() {
        return Err(Error::new(
            format!("{} is missing", path.display()),
            "Get it back with `track update`.",
        ));
    }
    let is_untouched = manifest::same_settings(
        &folder.read(&path)?,
        &folder.exercise.page(Part::Manifest)?.text,
    ) && !folder.is_customized();
    Ok(if is_untouched {
        Builder::Rustc
    } else {
        Builder::Cargo
    })
}

/// An exercise stays solved when its solution is played with later. Only `reset` takes that back.
fn record(progress: &mut Progress, folder: &Folder, outcome: &Outcome) {
    let slug = &folder.exercise.slug;
    if !progress.solved.contains(slug) && folder.dir.ends_with(slug.as_str()) {
        progress.current = Some(slug.clone());
    }
    if outcome.passed() {
        progress.solved.insert(slug.clone());
        progress.tasks.remove(slug);
    } else if let (Some(Run::Tested(_)), Some(unfinished)) =
        (&outcome.run, outcome.first_unfinished())
    {
        progress.tasks.insert(slug.clone(), unfinished.task.id);
    }
}

/// Rebuilds a missing or damaged progress file by testing the solutions.
pub fn recover(study: &Study, track: &Track) -> Result<Option<Recovery>> {
    study.journal().repair(|| {
        let downloaded: Vec<_> = track
            .exercises
            .iter()
            .filter(|it| study.has(&it.slug))
            .collect();
        if !downloaded.is_empty() {
            // Without a compiler, every solution would look unsolved.
            Toolchain::find(&study.root)?;
        }
        let passed = parallel::map(&downloaded, parallel::cores(), |_, exercise| {
            let folder = Folder::in_study(study, exercise);
            let run = Attempt::new(&folder, &Cancel::default()).and_then(|it| it.run());
            Ok(keep_problem(run)?.is_ok_and(|run| run.passed()))
        })?;
        let slugs = |wanted| {
            downloaded
                .iter()
                .zip(&passed)
                .filter(move |it| *it.1 == wanted)
                .map(|it| it.0.slug.clone())
        };
        let current = slugs(false).next().or_else(|| slugs(true).next_back());
        Ok(Progress {
            current,
            solved: slugs(true).collect(),
            ..Progress::default()
        })
    })
}
