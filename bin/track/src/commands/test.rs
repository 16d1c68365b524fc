//! `track test`

use super::context;
use super::status::{Format, Status};
use crate::catalog::Track;
use crate::error::Result;
use crate::render::test::Controls;
use crate::render::{self, console};
use crate::study::{Attempt, Folder, Verdict};
use crate::system::process::Cancel;
use std::path::Path;

pub fn run(path: Option<&Path>, format: Format) -> Result<Status> {
    let track = context::track(path)?;
    let folder = context::folder(&track, path)?;
    let cancel = Cancel::default();
    if format == Format::Text {
        return report(&track, &folder, Controls::Commands, &cancel, console::print);
    }
    let outcome = Attempt::new(&folder, &cancel)?.verdict()?.outcome;
    outcome
        .run
        .iter()
        .try_for_each(|run| console::print(render::json::results(run)))?;
    Ok(Status::of(outcome.passed()))
}

/// Hands `show` the verdict, and then what follows it.
pub(super) fn report(
    track: &Track,
    folder: &Folder,
    controls: Controls,
    cancel: &Cancel,
    show: impl Fn(String) -> Result<()>,
) -> Result<Status> {
    let attempt = Attempt::new(folder, cancel)?;
    let show_verdict = |verdict: &Verdict| show(render::test::verdict(folder, verdict));
    let (verdict, remarks) = attempt.verdict_then_remarks(track, show_verdict)?;
    show(render::test::closing(folder, &verdict, &remarks, controls))?;
    Ok(Status::of(verdict.outcome.passed()))
}
