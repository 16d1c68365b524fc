//! What to verify, and how thoroughly.

use crate::catalog::{Exercise, Track};
use crate::error::{Error, Problem, Result};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Depth {
    Exemplars,
    Full,
}

#[derive(Debug)]
pub struct Options {
    /// All exercises if empty.
    pub slugs: Vec<String>,
    pub depth: Depth,
    pub use_cache: bool,
    pub shard: Shard,
}

impl Options {
    /// The chosen exercises, and the problems of the chosen folders among `unregistered`.
    pub(super) fn select<'a>(
        &self,
        track: &'a Track,
        mut unregistered: Vec<(String, Problem)>,
    ) -> Result<(Vec<&'a Exercise>, Vec<Problem>)> {
        for slug in self
            .slugs
            .iter()
            .filter(|slug| unregistered.iter().all(|(name, _)| name != *slug))
        {
            track.exercise(slug)?;
        }
        let is_chosen =
            |slug: &str| self.slugs.is_empty() || self.slugs.iter().any(|it| it == slug);
        unregistered.retain(|(name, _)| is_chosen(name));
        let Shard { number, count } = self.shard;
        let chosen = track
            .exercises
            .iter()
            .filter(|exercise| is_chosen(exercise.slug.as_str()));
        Ok((
            chosen.skip(number - 1).step_by(count).collect(),
            unregistered.into_iter().map(|it| it.1).collect(),
        ))
    }

    /// Whether to check what belongs to no one exercise. Of all shards, the first does.
    pub(super) fn includes_track(&self) -> bool {
        self.slugs.is_empty() && self.shard.number == 1
    }
}

/// Every `count`th exercise, starting with the `number`th.
#[derive(Debug, Clone, Copy)]
pub struct Shard {
    number: usize,
    count: usize,
}

impl Shard {
    pub const WHOLE: Self = Self {
        number: 1,
        count: 1,
    };

    pub fn parse(text: &str) -> Result<Self> {
        let parsed = text.split_once('/').and_then(|(number, count)| {
            Some(Self {
                number: number.parse().ok()?,
                count: count.parse().ok()?,
            })
        });
        parsed
            .filter(|it| (1..=it.count).contains(&it.number))
            .ok_or_else(|| {
                Error::new(
                    format!("`{text}` is no shard"),
                    "Write `--shard K/N` with K from 1 to N, as in `--shard 2/4`.",
                )
            })
    }
}
