//! The checks that need the compiler. Their results are cached.

mod alternatives;
mod examples;
mod rules;
mod solutions;
mod style;
mod subject;

use super::findings::Findings;
use super::options::Depth;
use crate::catalog::{Exercise, Track};
use crate::error::Result;
use crate::runner::Runner;
use subject::Subject;

type Check = fn(&Subject, &mut Findings) -> Result<()>;

const FULL: [Check; 6] = [
    solutions::stub,
    solutions::mistakes,
    alternatives::check,
    style::check,
    examples::check,
    rules::check,
];

/// Returns the number of tests that the exemplar passed.
pub fn check(
    track: &Track,
    exercise: &Exercise,
    runner: &Runner,
    depth: Depth,
    found: &mut Findings,
) -> Result<usize> {
    let mut tests = 0;
    found.gather(|found| {
        let subject = Subject::new(track, exercise, runner)?;
        tests = solutions::exemplar(&subject, found)?;
        // The rest would only repeat what is wrong with the exemplar.
        if depth == Depth::Full && found.0.is_empty() {
            FULL.iter()
                .try_for_each(|check| found.gather(|found| check(&subject, found)))?;
        }
        Ok(())
    })?;
    Ok(tests)
}
