//! Remembers which exercises passed, by their content, the toolchain and the tool.

use super::options::{Depth, Options};
use crate::catalog::{ConceptPart, Exercise, Part, Track};
use crate::error::Result;
use crate::runner::{Tool, Toolchain};
use crate::system::files;
use crate::system::hash::fingerprint;
use std::path::{Path, PathBuf};
use std::{env, fs};

pub struct Cache {
    /// `None` with `--no-cache`.
    dir: Option<PathBuf>,
    depth: Depth,
    tools: String,
}

pub struct Entry {
    path: PathBuf,
    key: String,
}

impl Cache {
    pub fn open(root: &Path, toolchain: &Toolchain, options: &Options) -> Result<Self> {
        if options.depth == Depth::Full {
            toolchain
                .path(Tool::Clippy)
                .and(toolchain.path(Tool::Rustfmt))?;
        }
        let target = env::var_os("CARGO_TARGET_DIR")
            .map_or_else(|| root.join("target"), |dir| root.join(dir));
        let tools = fingerprint(&(toolchain.identity()?, env!("TRACK_CODE_HASH")));
        Ok(Self {
            dir: options.use_cache.then(|| target.join("track")),
            depth: options.depth,
            tools,
        })
    }

    pub fn dir(&self) -> Option<&Path> {
        self.dir.as_deref()
    }

    /// The key covers every file that the checks in `build` read. Those in `read` are never cached.
    pub fn entry(&self, track: &Track, exercise: &Exercise) -> Option<Entry> {
        let path = self
            .dir
            .as_ref()?
            .join(format!("{:?}", self.depth).to_lowercase())
            .join(exercise.slug.as_str());
        let (parts, lessons) = match self.depth {
            Depth::Exemplars => (
                &[Part::Manifest, Part::Exemplar, Part::Tests, Part::Doctests][..],
                Vec::new(),
            ),
            Depth::Full => (&Part::ALL[..], track.lessons(exercise).ok()?),
        };
        let own = parts.iter().map(|&part| exercise.optional_page(part));
        let shared = lessons
            .iter()
            .flat_map(|it| ConceptPart::ALL.map(|part| it.page(part).map(Some)));
        let pages: Vec<_> = own.chain(shared).collect::<Result<_>>().ok()?;
        Some(Entry {
            path,
            key: fingerprint(&(&self.tools, pages)),
        })
    }
}

impl Entry {
    pub fn passed_tests(&self) -> Option<usize> {
        fs::read_to_string(&self.path)
            .ok()?
            .strip_prefix(&self.key)?
            .strip_suffix('\n')?
            .trim()
            .parse()
            .ok()
    }

    pub fn remember(&self, tests: usize) -> Result<()> {
        files::write(&self.path, format!("{} {tests}\n", self.key))
    }
}
