//! The folder in which a student solves one exercise.

use super::progress::Journal;
use super::shelf::Study;
use crate::catalog::{Exercise, Part, Source, Track, download};
use crate::error::{Error, Result};
use crate::runner::{SourceFile, Workbench};
use crate::system::files;
use crate::system::files::Lock;
use crate::system::hash::fingerprint;
use crate::text::encoding;
use std::fs;
use std::path::{Path, PathBuf};

#[derive(Debug, Clone)]
pub struct Folder<'a> {
    pub dir: PathBuf,
    pub exercise: &'a Exercise,
    pub study: Option<Study>,
}

impl<'a> Folder<'a> {
    pub fn new(dir: &Path, exercise: &'a Exercise) -> Self {
        Self {
            dir: dir.to_owned(),
            exercise,
            study: dir.parent().and_then(Study::at),
        }
    }

    pub fn in_study(study: &Study, exercise: &'a Exercise) -> Self {
        Self::new(&study.exercise_dir(&exercise.slug), exercise)
    }

    /// The exercise that `path` is in.
    pub fn around(path: &Path, track: &'a Track) -> Result<Option<Self>> {
        for dir in path.ancestors() {
            let Some(slug) = download::claimed_slug(dir, |_| true)? else {
                continue;
            };
            // A crate of some other name is no error: the exercise may be further up.
            if dir.join(download::METADATA).exists() || track.find(&slug).is_some() {
                return Ok(Some(Self::new(dir, track.exercise(&slug)?)));
            }
        }
        Ok(None)
    }

    pub fn path(&self, part: Part) -> PathBuf {
        self.dir.join(part.path(&self.exercise.slug))
    }

    /// Whether this is the track's own copy, whose stub a student may have overwritten.
    pub fn is_in_checkout(&self) -> bool {
        Source::checkout_around(&self.dir)
            .is_some_and(|root| root.join(self.exercise.dir()) == self.dir)
    }

    /// Whether it has files besides the manifest that change how cargo builds it.
    pub fn is_customized(&self) -> bool {
        ["build.rs", ".cargo"]
            .iter()
            .any(|name| self.dir.join(name).exists())
    }

    pub fn build_dir(&self) -> PathBuf {
        self.dir.join("target").join("track")
    }

    /// Frees the disk that speeds up the next build. Failing to is no reason to stop.
    pub fn discard_build(&self) {
        let dir = self.build_dir();
        if dir.exists()
            && let Ok(_no_build_is_running) = Lock::take(&dir)
        {
            let _ = fs::remove_dir_all(dir.join(Workbench::OUTPUT));
        }
    }

    /// For what all exercises of a study folder share.
    pub fn cache_dir(&self) -> PathBuf {
        self.study
            .as_ref()
            .map_or_else(|| self.build_dir(), Study::own_dir)
            .join("cache")
    }

    /// Never beneath `target`, which `cargo clean` removes.
    pub fn backups_dir(&self) -> PathBuf {
        self.study.as_ref().map_or_else(
            || self.dir.join(".track-backups"),
            |study| study.own_dir().join("backups"),
        )
    }

    pub fn journal(&self) -> Journal {
        self.study
            .as_ref()
            .map_or_else(|| Journal::new(&self.cache_dir()), Study::journal)
    }

    /// The student's source files.
    pub fn sources(&self) -> Result<Vec<SourceFile>> {
        if !self.path(Part::Stub).exists() {
            let what = format!("{} is missing", self.path(Part::Stub).display());
            return Err(Error::new(
                what,
                "Put your solution there, or get the stub back with `track reset`.",
            ));
        }
        let read = |path: String| {
            Ok(SourceFile {
                text: self.read(&self.dir.join(&path))?,
                path,
            })
        };
        SourceFile::paths_in(&self.dir)?
            .into_iter()
            .filter(|path| self.dir.join(path).exists())
            .map(read)
            .collect()
    }

    pub fn read(&self, path: &Path) -> Result<String> {
        encoding::decode_utf8(&files::read(path, SourceFile::MAX_BYTES)?, path)
    }

    /// Changes with every save. It takes in content too, since some file systems keep coarse times.
    pub fn stamp(&self) -> String {
        let sources = SourceFile::paths_in(&self.dir)
            .unwrap_or_default()
            .into_iter()
            .map(|path| self.dir.join(path));
        let stamp = |path: PathBuf| {
            (
                path.metadata().and_then(|it| it.modified()).ok(),
                files::read(&path, SourceFile::MAX_BYTES).ok(),
                path,
            )
        };
        fingerprint(
            &sources
                .chain([Part::Manifest, Part::Tests].map(|part| self.path(part)))
                .map(stamp)
                .collect::<Vec<_>>(),
        )
    }
}
