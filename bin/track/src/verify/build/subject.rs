//! The exercise under examination, and ways to try code against it.

use crate::catalog::{Exercise, Page, Part, Track};
use crate::error::Result;
use crate::runner::{Diagnostic, LintTarget, Run, Runner, SourceFile, Workbench};
use crate::suite::Suite;

pub struct Subject<'a> {
    pub track: &'a Track,
    pub exercise: &'a Exercise,
    pub runner: &'a Runner,
    pub exemplar: Page,
    pub suite: Suite,
}

impl<'a> Subject<'a> {
    pub fn new(track: &'a Track, exercise: &'a Exercise, runner: &'a Runner) -> Result<Self> {
        Ok(Self {
            track,
            exercise,
            runner,
            exemplar: exercise.page(Part::Exemplar)?,
            suite: exercise.suite()?,
        })
    }

    pub fn run(&self, solution: &str, suite: &Suite) -> Result<Run> {
        self.runner.test(&self.bench(solution)?, suite)
    }

    pub fn lint(&self, solution: &str, target: LintTarget) -> Result<Vec<Diagnostic>> {
        self.runner.lint(&self.bench(solution)?, target)
    }

    /// Why `solution` does not pass the exercise's tests, if it does not.
    pub fn shortcoming(&self, solution: &str) -> Result<Option<String>> {
        self.shortcoming_against(solution, &self.suite)
    }

    pub fn shortcoming_against(&self, solution: &str, suite: &Suite) -> Result<Option<String>> {
        Ok(match self.run(solution, suite)? {
            Run::Uncompiled(message) => Some(format!("does not compile:\n{message}")),
            run => run
                .failures()
                .next()
                .map(|(test, failure)| format!("fails `{}`:\n{failure}", test.name)),
        })
    }

    fn bench(&self, solution: &str) -> Result<Workbench> {
        Workbench::temporary(
            &self.exercise.crate_name(),
            &[SourceFile::library(solution)],
        )
    }
}
