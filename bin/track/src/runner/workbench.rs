//! Where a solution's sources are, and where its build output goes.

use super::source_file::SourceFile;
use crate::error::Result;
use crate::system::files::{self, Lock, Scratch};
use std::path::{Path, PathBuf};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Builder {
    Rustc,
    /// Slower, but it understands whatever a student adds to the manifest.
    Cargo,
}

pub struct Workbench {
    pub(super) crate_name: String,
    pub(super) root: PathBuf,
    pub(super) out: PathBuf,
    pub(super) builder: Builder,
    claim: Claim,
}

/// What keeps others out of `out`.
#[expect(dead_code, reason = "held for what happens when they are dropped")]
enum Claim {
    Temporary(Scratch),
    Lasting(Lock),
}

impl Workbench {
    /// The subfolder for build output.
    pub const OUTPUT: &str = "out";

    /// A copy of `sources` in a fresh folder, which shares no build output with any other.
    pub fn temporary(crate_name: &str, sources: &[SourceFile]) -> Result<Self> {
        let scratch = Scratch::new()?;
        let (root, out) = (scratch.path().to_owned(), scratch.path().join(Self::OUTPUT));
        files::create_dir(&out)?;
        for source in sources {
            files::write(&root.join(&source.path), &source.text)?;
        }
        let claim = Claim::Temporary(scratch);
        Ok(Self {
            crate_name: crate_name.to_owned(),
            root,
            out,
            builder: Builder::Rustc,
            claim,
        })
    }

    /// A student's own crate. The output stays in `dir`, to speed up the next build.
    pub fn in_place(crate_name: &str, root: &Path, dir: &Path, builder: Builder) -> Result<Self> {
        let claim = Claim::Lasting(Lock::take(dir)?);
        let out = dir.join(Self::OUTPUT);
        files::create_dir(&out)?;
        Ok(Self {
            crate_name: crate_name.to_owned(),
            root: root.into(),
            out,
            builder,
            claim,
        })
    }

    pub(super) fn is_lasting(&self) -> bool {
        matches!(self.claim, Claim::Lasting(_))
    }
}
