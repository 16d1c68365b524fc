//! The problems that checks have found so far.

use crate::error::{Error, Problem, Result};

#[derive(Debug, Default)]
pub struct Findings(pub Vec<Problem>);

impl Findings {
    pub fn add(&mut self, problem: Problem) {
        self.0.push(problem);
    }

    /// Runs a check. If it trips over a file of the track, that is one more finding, not the end.
    pub fn gather(&mut self, check: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        match check(self) {
            Err(Error::Problem(problem)) if problem.place.is_some() => self.add(problem),
            result => result?,
        }
        Ok(())
    }

    pub fn sorted(mut self) -> Vec<Problem> {
        self.0
            .sort_by(|a, b| (&a.place, &a.what).cmp(&(&b.place, &b.what)));
        self.0.dedup();
        self.0
    }
}
