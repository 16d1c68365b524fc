//! Reviews any number of submissions, and identical ones only once.

use super::class::{Class, Member, Review};
use super::critic::{Comment, Critic};
use super::outcome::Outcome;
use super::submission::{self, Submission};
use crate::catalog::{Exercise, Slug, Track};
use crate::error::{Error, Place, Problem, Result, keep_problem};
use crate::runner::{Isolation, LintTarget, Run, Runner, SourceFile, Tool, Toolchain, Workbench};
use crate::system::files::Scratch;
use crate::system::parallel;
use std::collections::hash_map::{self, HashMap};
use std::path::{Path, PathBuf};

pub struct Reviewer<'a> {
    track: &'a Track,
    runner: Runner,
    _harness: Scratch,
    runs_tests: bool,
    runs_clippy: bool,
    runs_rustfmt: bool,
    pub isolation: Isolation,
    /// The tools that the review has to do without.
    pub missing: Vec<Problem>,
}

impl<'a> Reviewer<'a> {
    pub fn new(track: &'a Track, runs_tests: bool) -> Result<Self> {
        // Away from the submissions, so that no toolchain file of theirs counts.
        let harness = Scratch::new()?;
        let toolchain = Toolchain::find(harness.path())?;
        let isolation = Isolation::for_strangers(&toolchain);
        let mut missing = Vec::new();
        let mut has = |tool| {
            let problem = keep_problem(toolchain.path(tool))?.err();
            missing.extend(problem.clone());
            Ok::<_, Error>(problem.is_none())
        };
        // Compiling alone can read the mentor's files, through `include_str!`.
        let runs_clippy = (runs_tests || isolation == Isolation::Bubblewrap) && has(Tool::Clippy)?;
        let runs_rustfmt = has(Tool::Rustfmt)?;
        let runner = Runner::new(toolchain, isolation, harness.path())?;
        Ok(Self {
            track,
            runner,
            _harness: harness,
            runs_tests,
            runs_clippy,
            runs_rustfmt,
            isolation,
            missing,
        })
    }

    /// `exercise` overrules what the folders claim. `finished` gets the number of reviews to expect.
    pub fn review_all(
        &self,
        paths: &[PathBuf],
        exercise: Option<&'a Exercise>,
        finished: impl Fn(usize) + Sync,
    ) -> Result<Class<'a>> {
        let mut members = Vec::new();
        let mut distinct: Vec<(&Exercise, Vec<SourceFile>)> = Vec::new();
        let mut positions: HashMap<(&Slug, Vec<SourceFile>), usize> = HashMap::new();
        let mut critics = HashMap::new();
        for path in paths.iter().flat_map(|path| submission::find(path)) {
            let identity = exercise.map_or_else(|| self.identify(&path), Ok);
            let known = identity.as_ref().ok().copied();
            let (review, notes) = match Submission::read(&path).and_then(|it| Ok((it, identity?))) {
                Err(error) => (Err(error.into_problem()?), Vec::new()),
                Ok((Submission { sources, notes }, exercise)) => {
                    if let hash_map::Entry::Vacant(slot) = critics.entry(&exercise.slug) {
                        slot.insert(Critic::new(self.track, exercise)?);
                    }
                    let position = positions
                        .entry((&exercise.slug, sources.clone()))
                        .or_insert_with(|| {
                            distinct.push((exercise, sources));
                            distinct.len() - 1
                        });
                    (Ok(*position), notes)
                }
            };
            members.push(Member {
                path,
                exercise: known,
                notes,
                review,
            });
        }
        let results = parallel::map(&distinct, parallel::cores(), |_, (exercise, sources)| {
            let review = self.review(exercise, &critics[&exercise.slug], sources);
            finished(distinct.len());
            keep_problem(review)
        })?;
        Class::new(members, results)
    }

    fn identify(&self, path: &Path) -> Result<&'a Exercise> {
        let slug = submission::claimed_slug(path)?.ok_or_else(|| {
            Error::new(
                format!("{} does not say which exercise it solves", path.display()),
                "Name it with `--exercise SLUG`.",
            )
        })?;
        self.track.exercise(&slug)
    }

    fn review(
        &self,
        exercise: &'a Exercise,
        critic: &Critic,
        sources: &[SourceFile],
    ) -> Result<Review<'a>> {
        let bench = Workbench::temporary(&exercise.crate_name(), sources)?;
        // Clippy goes first: outside a sandbox, the tests could change what it reads.
        let lint = || {
            self.runner
                .lint(&bench, LintTarget::Solution(&critic.watchlist))
        };
        let diagnostics = self.runs_clippy.then(lint).transpose()?.unwrap_or_default();
        let test = || self.runner.test(&bench, &exercise.suite()?);
        let outcome = Outcome::new(exercise, self.runs_tests.then(test).transpose()?)?;

        let mut comments = critic.comments(sources, &diagnostics, outcome.passed());
        let mut misformatted = Vec::new();
        let compiles = !matches!(outcome.run, Some(Run::Uncompiled(_)));
        for source in sources.iter().filter(|_| self.runs_rustfmt && compiles) {
            misformatted.extend(
                self.runner
                    .misformatted(&source.text)?
                    .map(|line| Place::new(&source.path, line)),
            );
        }
        comments.extend(Comment::misformatted(misformatted));
        comments.sort_by_key(|comment| comment.comment_type);
        Ok(Review {
            exercise,
            sources: sources.to_vec(),
            outcome,
            comments,
        })
    }
}
