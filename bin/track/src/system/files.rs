//! File operations whose errors name the path, and which never leave half a file.

use super::{hash::random, platform};
use crate::error::{Error, Result};
use std::fs::{self, File};
use std::io::{ErrorKind, Read, Write};
use std::path::{Path, PathBuf};

pub const MIB: u64 = 1 << 20;

/// Reads a regular file, refusing one past `limit` before reading any of it.
pub fn read(path: &Path, limit: u64) -> Result<Vec<u8>> {
    let failed = |cause| Error::io("read", path, &cause);
    let metadata = fs::metadata(path).map_err(failed)?;
    if !metadata.is_file() {
        return Err(Error::new(
            format!("{} is not a regular file", path.display()),
            "Put an ordinary file in its place.",
        ));
    }
    if metadata.len() > limit {
        return Err(Error::new(
            format!("{} is larger than {} MiB", path.display(), limit / MIB),
            "Check that it is the right file, and remove what does not belong in it.",
        ));
    }
    let mut bytes = Vec::with_capacity(metadata.len() as usize);
    File::open(path)
        .and_then(|file| file.take(limit).read_to_end(&mut bytes))
        .map_err(failed)?;
    Ok(bytes)
}

pub fn create_dir(path: &Path) -> Result<()> {
    fs::create_dir_all(path).map_err(|cause| Error::io("create", path, &cause))
}

/// For files that can be made again. Use [`replace`] for those that cannot.
pub fn write(path: &Path, content: impl AsRef<[u8]>) -> Result<()> {
    path.parent().map_or(Ok(()), create_dir)?;
    fs::write(path, content).map_err(|cause| Error::io("write", path, &cause))
}

/// Writes so that a crash leaves either the old content or the new.
pub fn replace(path: &Path, content: impl AsRef<[u8]>) -> Result<()> {
    path.parent().map_or(Ok(()), create_dir)?;
    let draft = draft_beside(path);
    File::create(&draft)
        .and_then(|mut file| {
            file.write_all(content.as_ref())
                .and_then(|()| file.sync_all())
        })
        .and_then(|()| fs::rename(&draft, path))
        .map_err(|cause| {
            let _ = fs::remove_file(&draft);
            Error::io("write", path, &cause)
        })
}

/// An unused name on the same file system as `path`, so that it can be renamed to it.
pub fn draft_beside(path: &Path) -> PathBuf {
    path.with_file_name(format!(".track-draft-{:016x}", random()))
}

pub fn rename(from: &Path, to: &Path) -> Result<()> {
    fs::rename(from, to).map_err(|cause| Error::io("write", to, &cause))
}

/// The first of `stem-1`, `stem-2` and so on that is not in `dir`.
pub fn numbered(dir: &Path, stem: &str) -> PathBuf {
    let mut number = 1;
    loop {
        let path = dir.join(format!("{stem}-{number}"));
        if !path.exists() {
            return path;
        }
        number += 1;
    }
}

pub fn absolute(path: &Path) -> Result<PathBuf> {
    platform::real_path(path).map_err(|cause| Error::io("open", path, &cause))
}

/// The entries of a folder, by name. A folder that does not exist has none.
pub fn entries(dir: &Path) -> Result<Vec<(PathBuf, fs::FileType)>> {
    let listing = fs::read_dir(dir).and_then(|listing| {
        listing
            .map(|entry| entry.and_then(|it| Ok((it.path(), it.file_type()?))))
            .collect()
    });
    let mut entries: Vec<(PathBuf, fs::FileType)> = match listing {
        Err(cause) if cause.kind() == ErrorKind::NotFound => Vec::new(),
        listing => listing.map_err(|cause| Error::io("read", dir, &cause))?,
    };
    entries.sort_by(|a, b| a.0.cmp(&b.0));
    Ok(entries)
}

/// All but the folders beneath `dir`, relative to it. Links are listed, never entered.
pub fn walk(dir: &Path) -> Result<Vec<PathBuf>> {
    let mut found = Vec::new();
    for (path, kind) in entries(dir)? {
        let name = PathBuf::from(name_of(&path));
        if kind.is_dir() {
            found.extend(walk(&path)?.iter().map(|inner| name.join(inner)));
        } else {
            found.push(name);
        }
    }
    Ok(found)
}

pub fn name_of(path: &Path) -> String {
    path.file_name()
        .unwrap_or_default()
        .to_string_lossy()
        .into_owned()
}

pub fn is_rust(path: &Path) -> bool {
    path.extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case("rs"))
}

/// Keeps other `track` processes out until dropped. The system frees it if we are killed.
pub struct Lock(#[expect(dead_code, reason = "held for its lock")] File);

impl Lock {
    pub fn take(dir: &Path) -> Result<Self> {
        create_dir(dir)?;
        let path = dir.join("lock");
        let file = File::create(&path).map_err(|cause| Error::io("write", &path, &cause))?;
        match file.lock() {
            // Some network file systems have no locks, and writes are atomic anyway.
            Err(cause) if cause.kind() != ErrorKind::Unsupported => {
                Err(Error::io("lock", &path, &cause))
            }
            _ => Ok(Self(file)),
        }
    }
}

/// A private temporary folder, removed when dropped.
#[derive(Debug)]
pub struct Scratch(PathBuf);

impl Scratch {
    pub fn new() -> Result<Self> {
        let path = absolute(&std::env::temp_dir())?.join(format!("track-{:016x}", random()));
        platform::create_private_dir(&path).map_err(|cause| Error::io("create", &path, &cause))?;
        Ok(Self(path))
    }

    pub fn path(&self) -> &Path {
        &self.0
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.0);
    }
}
