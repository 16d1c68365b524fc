//! Writes the track's files into a student's folder, without ever losing one of theirs.

use super::folder::Folder;
use crate::catalog::download::{self, Download};
use crate::catalog::{Page, Part, Track};
use crate::error::{Error, Result};
use crate::runner::SourceFile;
use crate::system::files::{self, Lock};
use crate::text::{encoding, manifest};
use std::fs;
use std::path::PathBuf;

#[derive(Debug, Default)]
pub struct Changes {
    /// Paths within the folder.
    pub written: Vec<String>,
    /// Where the files went that were replaced.
    pub backup: Option<PathBuf>,
}

/// Writes the files that the folder lacks, and no others.
pub fn download(track: &Track, folder: &Folder) -> Result<Changes> {
    let is_theirs = download::claimed_slug(&folder.dir, |_| true)?
        .is_some_and(|it| it == folder.exercise.slug.as_str());
    if !is_theirs && folder.path(Part::Manifest).exists() {
        let what = format!("{} holds another crate", folder.dir.display());
        return Err(Error::new(
            what,
            "Move it away, or choose another place with `track download --to DIR`.",
        ));
    }
    write(
        folder,
        Download::new(track, folder.exercise)?
            .pages()
            .filter(|page| is_absent(folder, page)),
    )
}

/// Puts the stub back.
pub fn reset(track: &Track, folder: &Folder) -> Result<Changes> {
    refuse_checkout(folder)?;
    let changes = write(folder, [&Download::new(track, folder.exercise)?.stub])?;
    let slug = &folder.exercise.slug;
    folder.journal().change(|progress| {
        progress.solved.remove(slug);
        progress.tasks.remove(slug);
        progress.hints.retain(|(it, _), _| it != slug);
    })?;
    Ok(changes)
}

/// Brings tests and docs up to date. The manifest only gains the settings that it lacks.
pub fn update(track: &Track, folder: &Folder) -> Result<Changes> {
    refuse_checkout(folder)?;
    let Download {
        metadata,
        mut manifest,
        stub,
        material,
    } = Download::new(track, folder.exercise)?;
    let mut has_new_settings = is_absent(folder, &manifest);
    if !has_new_settings {
        let theirs = folder.read(&folder.path(Part::Manifest))?;
        manifest.text = manifest::add_missing(&theirs, &manifest.text);
        has_new_settings = !manifest::same_settings(&theirs, &manifest.text);
    }
    let restored = [&metadata, &stub]
        .into_iter()
        .filter(|page| is_absent(folder, page));
    write(
        folder,
        restored
            .chain(has_new_settings.then_some(&manifest))
            .chain(&material),
    )
}

fn refuse_checkout(folder: &Folder) -> Result<()> {
    if !folder.is_in_checkout() {
        return Ok(());
    }
    let what = format!(
        "{} is the track's own copy of the exercise",
        folder.dir.display()
    );
    Err(Error::new(
        what,
        "Use git here: `git stash` sets your changes aside, and `git pull` brings new tests.",
    ))
}

fn is_absent(folder: &Folder, page: &Page) -> bool {
    folder.dir.join(&page.path).symlink_metadata().is_err()
}

/// Every backup is on disk before the first file is replaced.
fn write<'a>(folder: &Folder, pages: impl IntoIterator<Item = &'a Page>) -> Result<Changes> {
    let is_current = |page: &Page| {
        let bytes = files::read(&folder.dir.join(&page.path), SourceFile::MAX_BYTES);
        bytes
            .and_then(|bytes| encoding::decode_utf8(&bytes, &folder.dir))
            .is_ok_and(|text| text == page.text)
    };
    let pages: Vec<_> = pages.into_iter().filter(|page| !is_current(page)).collect();
    let replaced: Vec<_> = pages
        .iter()
        .filter(|page| folder.dir.join(&page.path).exists())
        .collect();
    let mut changes = Changes::default();
    if !replaced.is_empty() {
        let _lock = Lock::take(&folder.backups_dir())?;
        let backup = changes.backup.insert(files::numbered(
            &folder.backups_dir(),
            folder.exercise.slug.as_str(),
        ));
        for page in replaced {
            let path = folder.dir.join(&page.path);
            files::replace(
                &backup.join(&page.path),
                fs::read(&path).map_err(|cause| Error::io("read", &path, &cause))?,
            )?;
        }
    }
    for page in pages {
        files::replace(&folder.dir.join(&page.path), &page.text)?;
        changes.written.push(page.path.clone());
    }
    Ok(changes)
}
