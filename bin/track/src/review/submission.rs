//! Finds submissions, and takes nothing from them but their source files.

use crate::catalog::download;
use crate::error::{Error, Result};
use crate::runner::SourceFile;
use crate::system::files;
use crate::text::encoding::{self, Encoding};
use std::path::{Path, PathBuf};

const DEEPEST_SEARCH: usize = 8;
const MOST_FILES: usize = 64;

#[derive(Debug, Clone)]
pub struct Submission {
    pub sources: Vec<SourceFile>,
    /// For the mentor: encodings, and what was left out.
    pub notes: Vec<String>,
}

/// The crates and lone `.rs` files that `path` is or holds, by name.
pub fn find(path: &Path) -> Vec<PathBuf> {
    let mut found = Vec::new();
    search(path, 0, &mut found);
    // Whatever is wrong with it is said when it is read.
    if found.is_empty() {
        vec![path.to_owned()]
    } else {
        found
    }
}

fn search(path: &Path, depth: usize, found: &mut Vec<PathBuf>) {
    let is_crate = ["src", ".exercism"]
        .iter()
        .any(|name| path.join(name).symlink_metadata().is_ok());
    if path.is_symlink() || is_crate || !path.is_dir() && files::is_rust(path) {
        found.push(path.to_owned());
    } else if path.is_dir() && depth < DEEPEST_SEARCH {
        let Ok(entries) = files::entries(path) else {
            return found.push(path.to_owned());
        };
        for (entry, _) in entries {
            let name = files::name_of(&entry);
            if !name.starts_with('.') && !matches!(&*name, "target" | "__MACOSX") {
                search(&entry, depth + 1, found);
            }
        }
    }
}

/// The exercise that a submitted folder says it is.
pub fn claimed_slug(path: &Path) -> Result<Option<String>> {
    if path.is_symlink() || !path.is_dir() {
        return Ok(None);
    }
    download::claimed_slug(path, |file| stays_inside(path, file))
}

fn stays_inside(dir: &Path, file: &Path) -> bool {
    files::absolute(dir)
        .is_ok_and(|dir| files::absolute(file).is_ok_and(|file| file.starts_with(dir)))
}

impl Submission {
    pub fn read(path: &Path) -> Result<Self> {
        let refuse = |what: &str, remedy: &str| {
            Err(Error::new(format!("{} {what}", path.display()), remedy))
        };
        let mut submission = Self {
            sources: Vec::new(),
            notes: Vec::new(),
        };
        if path.is_symlink() {
            return refuse(
                "is a link, which a review never follows",
                "If you trust it, name the place that it points to.",
            );
        }
        if !path.is_dir() {
            if path.exists() && !files::is_rust(path) {
                return refuse(
                    "is not a `.rs` file",
                    "Name a solution's source file or folder. Unpack an archive first.",
                );
            }
            submission.take(path, SourceFile::LIBRARY.to_owned())?;
            return Ok(submission);
        }
        let library = path.join(SourceFile::LIBRARY);
        if library.symlink_metadata().is_err() {
            return refuse(
                "holds no solution",
                "A solution is a folder with src/lib.rs, or a lone `.rs` file.",
            );
        }
        if !stays_inside(path, &path.join("src")) || !stays_inside(path, &library) {
            return refuse(
                "has its src/lib.rs behind a link that leads out of it",
                "Ask for the file itself.",
            );
        }
        let names = SourceFile::paths_in(path)?;
        if names.len() > MOST_FILES {
            return refuse(
                &format!("has more than {MOST_FILES} source files"),
                "Ask for only the solution.",
            );
        }
        for name in names {
            match path.join(&name) {
                file if stays_inside(path, &file) => submission.take(&file, name)?,
                _ => submission.notes.push(format!(
                    "{name} is a link that leads out of the folder, and was left out."
                )),
            }
        }
        Ok(submission)
    }

    fn take(&mut self, file: &Path, path: String) -> Result<()> {
        let (text, encoding) = encoding::decode(&files::read(file, SourceFile::MAX_BYTES)?);
        if encoding != Encoding::Utf8 {
            self.notes
                .push(format!("{} is saved in {encoding}.", files::name_of(file)));
        }

        self.sources.push(SourceFile { path, text });
        Ok(())
    }
}
