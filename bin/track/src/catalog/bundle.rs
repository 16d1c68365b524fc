//! A track as one run of bytes: for each file its path, a newline, its length, a newline and its
//! content. `build.rs` includes this file too, so it uses only the standard library.

use std::path::Path;
use std::{fs, io};

pub const FILE_NAME: &str = "track.bundle";
pub const TRACK: &[&str] = &["config.json", "concepts", "exercises"];
/// What building or solving an exercise inside the checkout leaves behind.
const LITTER: &[&str] = &["target", "Cargo.lock", ".track-backups"];

/// Packs files and whole folders, given by their paths from `root`.
pub fn pack(root: &Path, paths: &[impl AsRef<str>]) -> io::Result<Vec<u8>> {
    let mut packed = Vec::new();
    for path in paths.iter().map(AsRef::as_ref) {
        if !root.join(path).is_dir() {
            let content = fs::read(root.join(path))?;
            packed.extend(
                format!("{path}\n{}\n", content.len())
                    .bytes()
                    .chain(content),
            );
            continue;
        }
        let mut inner = Vec::new();
        for entry in fs::read_dir(root.join(path))? {
            let entry = entry?;
            let name = entry.file_name().to_string_lossy().into_owned();
            // Editors leave dangling links as lock files.
            if entry.path().exists() && !LITTER.contains(&name.as_str()) {
                inner.push(format!("{path}/{name}"));
            }
        }
        inner.sort();
        packed.extend(pack(root, &inner)?);
    }
    Ok(packed)
}

pub fn unpack(mut bundle: &[u8]) -> impl Iterator<Item = (&str, &[u8])> {
    std::iter::from_fn(move || {
        let mut parts = bundle.splitn(3, |&byte| byte == b'\n');
        let path = str::from_utf8(parts.next()?).ok()?;
        let length = str::from_utf8(parts.next()?).ok()?.parse().ok()?;
        let (content, rest) = parts.next()?.split_at_checked(length)?;
        bundle = rest;
        Some((path, content))
    })
}
