//! Where a track's files come from: a checkout, or the copy inside the binary.

use super::bundle;
use crate::error::{Error, Place, Problem, Result};
use crate::system::files;
use crate::text::encoding;
use crate::text::json::{self, Document};
use crate::text::markdown::Markdown;
use crate::text::plain::line_of;
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

static BUNDLED: LazyLock<HashMap<&str, &[u8]>> = LazyLock::new(|| {
    bundle::unpack(include_bytes!(concat!(env!("OUT_DIR"), "/track.bundle"))).collect()
});

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Source {
    Checkout(PathBuf),
    Bundled,
}

impl Source {
    /// The checkout that `dir` is in.
    pub fn checkout_around(dir: &Path) -> Option<&Path> {
        dir.ancestors().find(|it| {
            ["config.json", "Cargo.toml", "exercises"]
                .iter()
                .all(|name| it.join(name).exists())
        })
    }

    /// The track that this binary belongs to. A development build follows its checkout.
    pub fn own() -> Self {
        let checkout = option_env!("TRACK_CHECKOUT")
            .map(Path::new)
            .and_then(Self::checkout_around);
        checkout.map_or(Self::Bundled, |root| Self::Checkout(root.to_owned()))
    }

    pub fn has(&self, path: &str) -> bool {
        match self {
            Self::Checkout(root) => root.join(path).exists(),
            Self::Bundled => BUNDLED.contains_key(path),
        }
    }

    pub fn page(&self, path: &str) -> Result<Page> {
        let here = || Place::new(path, 1);
        if !self.has(path) {
            return Err(here()
                .problem("the file is missing", "Write it, or restore it from git.")
                .into());
        }
        let decode = |bytes: &[u8]| encoding::decode_utf8(bytes, Path::new(path));
        let text = match self {
            Self::Checkout(root) => {
                files::read(&root.join(path), json::MAX_BYTES).and_then(|it| decode(&it))
            }
            Self::Bundled => decode(BUNDLED[path]),
        };
        match text {
            Ok(text) => Ok(Page {
                path: path.to_owned(),
                text,
            }),
            Err(Error::Problem(problem)) => {
                Err(here().problem(problem.what, problem.remedy).into())
            }
            Err(other) => Err(other),
        }
    }
}

/// A text file of the track.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Page {
    /// From the track's root, with forward slashes.
    pub path: String,
    pub text: String,
}

impl Page {
    pub fn markdown(&self) -> Markdown<'_> {
        Markdown::parse(&self.text)
    }

    pub fn json(&self) -> Result<Document> {
        Document::parse(&self.path, &self.text)
    }

    pub fn problem(
        &self,
        line: usize,
        what: impl Into<String>,
        remedy: impl Into<String>,
    ) -> Problem {
        Place::new(&self.path, line).problem(what, remedy)
    }

    /// The first line that holds `needle` in double quotes.
    pub fn line_of_string(&self, needle: &str) -> usize {
        line_of(&self.text, &format!("\"{needle}\""))
    }
}
