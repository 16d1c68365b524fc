//! What a student has done, as one small text file. `docs/students.md` describes the format.

use crate::catalog::Slug;
use crate::error::{Error, Result};
use crate::suite::TaskId;
use crate::system::files::{self, Lock, MIB};
use crate::text::encoding;
use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::path::{Path, PathBuf};

const FILE_NAME: &str = "progress.txt";
const HEADER: &str = "track-progress";
const VERSION: u32 = 1;
/// Shows that the file was not cut short.
const FOOTER: &str = "end";

/// Slugs that the track does not know are kept: they may be another version's.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Progress {
    pub current: Option<Slug>,
    pub solved: BTreeSet<Slug>,
    /// The first unfinished task, as of the last run that compiled.
    pub tasks: BTreeMap<Slug, TaskId>,
    /// How many hints have been shown.
    pub hints: BTreeMap<(Slug, TaskId), usize>,
}

impl Progress {
    /// `None` if the text is damaged.
    pub fn parse(text: &str) -> Option<Self> {
        let lines = text
            .lines()
            .map(|line| line.split_whitespace().collect::<Vec<_>>());
        let lines: Vec<_> = lines.filter(|words| !words.is_empty()).collect();
        let [_, records @ .., footer] = &lines[..] else {
            return None;
        };
        let mut progress = Self::default();
        let task = |number: &str| number.parse().ok().map(TaskId);
        for record in records {
            let slug = Slug::parse(record.get(1)?)?;
            match record[..] {
                ["current", _] => progress.current = Some(slug),
                ["solved", _] => progress.solved.extend([slug]),
                ["task", _, number] => progress.tasks.extend([(slug, task(number)?)]),
                ["hints", _, number, count] => progress
                    .hints
                    .extend([((slug, task(number)?), count.parse().ok()?)]),
                _ => return None,
            }
        }
        (version(text) == Some(VERSION) && *footer == [FOOTER]).then_some(progress)
    }
}

fn version(text: &str) -> Option<u32> {
    text.trim_start()
        .lines()
        .next()?
        .strip_prefix(HEADER)?
        .trim()
        .parse()
        .ok()
}

impl fmt::Display for Progress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{HEADER} {VERSION}")?;
        self.current
            .iter()
            .try_for_each(|slug| writeln!(f, "current {slug}"))?;
        self.solved
            .iter()
            .try_for_each(|slug| writeln!(f, "solved {slug}"))?;
        self.tasks
            .iter()
            .try_for_each(|(slug, task)| writeln!(f, "task {slug} {task}"))?;
        self.hints
            .iter()
            .try_for_each(|((slug, task), count)| writeln!(f, "hints {slug} {task} {count}"))?;
        writeln!(f, "{FOOTER}")
    }
}

/// What was done about a progress file that could not be used.
#[derive(Debug)]
pub struct Recovery {
    /// Where the damaged file went. `None` if there was no file.
    pub set_aside: Option<PathBuf>,
    pub solved: usize,
}

/// The place where progress is kept.
#[derive(Debug, Clone)]
pub struct Journal {
    dir: PathBuf,
}

impl Journal {
    pub fn new(dir: &Path) -> Self {
        Self {
            dir: dir.to_owned(),
        }
    }

    pub fn read(&self) -> Result<Progress> {
        Ok(self.load()?.unwrap_or_default())
    }

    /// Reads, changes and writes as one step, however many commands are running.
    pub fn change<T>(&self, change: impl FnOnce(&mut Progress) -> T) -> Result<T> {
        let _lock = Lock::take(&self.dir)?;
        let before = self.read()?;
        let mut progress = before.clone();
        let result = change(&mut progress);
        if progress != before {
            files::replace(&self.path(), progress.to_string())?;
        }
        Ok(result)
    }

    /// Puts what `rebuild` finds in place of a missing or damaged file.
    pub(super) fn repair(
        &self,
        rebuild: impl FnOnce() -> Result<Progress>,
    ) -> Result<Option<Recovery>> {
        if self.load()?.is_some() {
            return Ok(None);
        }
        let _lock = Lock::take(&self.dir)?;
        if self.load()?.is_some() {
            return Ok(None);
        }
        let progress = rebuild()?;
        let set_aside = self
            .path()
            .exists()
            .then(|| files::numbered(&self.dir, "progress-damaged"));
        if let Some(aside) = &set_aside {
            files::rename(&self.path(), aside)?;
        }
        files::replace(&self.path(), progress.to_string())?;
        Ok(Some(Recovery {
            set_aside,
            solved: progress.solved.len(),
        }))
    }

    fn path(&self) -> PathBuf {
        self.dir.join(FILE_NAME)
    }

    /// `None` if the file is missing or damaged.
    fn load(&self) -> Result<Option<Progress>> {
        let path = self.path();
        if !path
            .metadata()
            .is_ok_and(|it| it.is_file() && it.len() <= MIB)
        {
            return Ok(None);
        }
        let (text, _) = encoding::decode(&files::read(&path, MIB)?);
        if version(&text).is_some_and(|version| version > VERSION) {
            return Err(Error::new(
                format!("{} was written by a newer `track`", path.display()),
                "Update `track`. The file was left as it is.",
            ));
        }
        Ok(Progress::parse(&text))
    }
}
