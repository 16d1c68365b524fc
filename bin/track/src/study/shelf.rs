//! The study folder: downloaded exercises side by side, and `.track` for the tool's own files.

use super::progress::Journal;
use crate::catalog::Slug;
use crate::error::Result;
use crate::system::files;
use std::path::{Path, PathBuf};

const OWN_DIR: &str = ".track";

#[derive(Debug, Clone)]
pub struct Study {
    pub root: PathBuf,
}

impl Study {
    pub const DEFAULT_NAME: &str = "rust-study";

    pub fn create(dir: &Path) -> Result<Self> {
        files::create_dir(&dir.join(OWN_DIR))?;
        Ok(Self {
            root: files::absolute(dir)?,
        })
    }

    pub fn at(dir: &Path) -> Option<Self> {
        dir.join(OWN_DIR).is_dir().then(|| Self {
            root: dir.to_owned(),
        })
    }

    /// The study folder that `dir` is in, or the one that a plain `track start` made there.
    pub fn near(dir: &Path) -> Option<Self> {
        dir.ancestors()
            .find_map(Self::at)
            .or_else(|| Self::at(&dir.join(Self::DEFAULT_NAME)))
    }

    pub fn own_dir(&self) -> PathBuf {
        self.root.join(OWN_DIR)
    }

    pub fn journal(&self) -> Journal {
        Journal::new(&self.own_dir())
    }

    pub fn exercise_dir(&self, slug: &Slug) -> PathBuf {
        self.root.join(slug.as_str())
    }

    pub fn has(&self, slug: &Slug) -> bool {
        self.exercise_dir(slug).is_dir()
    }
}
