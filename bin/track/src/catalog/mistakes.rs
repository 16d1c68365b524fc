//! The known mistakes of an exercise, from `mistakes.md`.

use super::entry::{Change, Entry};
use super::source::Page;
use crate::error::{Place, Result};
use crate::suite::TaskId;
use std::collections::BTreeSet;

#[derive(Debug, Clone)]
pub struct Mistake {
    pub place: Place,
    pub title: String,
    pub explanation: String,
    pub fails: BTreeSet<String>,
    pub change: Change,
}

impl Mistake {
    pub fn all_in(page: &Page) -> Result<Vec<Self>> {
        let read = |entry: Entry| {
            let fails = entry.values("fails").into_iter().collect();
            let Some(change) = entry.change else {
                return Err(entry
                    .place
                    .problem(
                        "the mistake has no diff",
                        "Add a `diff` block against the exemplar.",
                    )
                    .into());
            };
            Ok(Self {
                place: entry.place,
                title: entry.title.to_owned(),
                explanation: entry.text,
                fails,
                change,
            })
        };
        Entry::all_in(page, &["fails"])?
            .into_iter()
            .map(read)
            .collect()
    }

    /// The first task that the mistake fails, with the tests that it fails there.
    /// Later tasks fail only in its wake, and a student may not have begun them.
    pub fn signature(&self) -> Option<(TaskId, BTreeSet<&str>)> {
        let task = self
            .fails
            .iter()
            .filter_map(|name| TaskId::of_test(name))
            .min()?;
        let tests = self
            .fails
            .iter()
            .map(String::as_str)
            .filter(|name| TaskId::of_test(name) == Some(task));
        Some((task, tests.collect()))
    }
}
