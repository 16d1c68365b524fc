//! One file of a solution.

use crate::error::Result;
use crate::system::files::{self, MIB};
use std::path::{MAIN_SEPARATOR, Path, PathBuf};

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct SourceFile {
    /// From the crate's root, with forward slashes.
    pub path: String,
    pub text: String,
}

impl SourceFile {
    pub const LIBRARY: &str = "src/lib.rs";
    pub const MAX_BYTES: u64 = MIB;

    pub fn library(text: &str) -> Self {
        Self {
            path: Self::LIBRARY.to_owned(),
            text: text.to_owned(),
        }
    }

    /// The files of a crate that can be part of its library.
    pub fn paths_in(root: &Path) -> Result<Vec<String>> {
        let is_module = |path: &PathBuf| {
            let is_hidden = files::name_of(path).starts_with('.');
            let is_other_target = ["main.rs", "bin", "doctests.rs"]
                .iter()
                .any(|it| path.starts_with(it));
            files::is_rust(path) && !is_hidden && !is_other_target
        };
        let from_root = |path: PathBuf| {
            format!(
                "src/{}",
                path.to_string_lossy().replace(MAIN_SEPARATOR, "/")
            )
        };
        Ok(files::walk(&root.join("src"))?
            .into_iter()
            .filter(is_module)
            .map(from_root)
            .collect())
    }
}
