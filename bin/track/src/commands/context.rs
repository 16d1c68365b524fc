//! Which track a command works with.

use crate::catalog::{Source, Track};
use crate::error::{Error, Result};
use crate::system::files;
use std::path::{Path, PathBuf};

pub fn working_dir() -> Result<PathBuf> {
    files::absolute(Path::new("."))
}

/// For maintainers: the checkout that the command runs in.
pub fn checkout() -> Result<(PathBuf, Track)> {
    let here = working_dir()?;
    let root = Source::checkout_around(&here).ok_or_else(|| {
        Error::new(
            format!("{} is not inside a checkout of the track", here.display()),
            "Change to the folder that holds config.json and exercises/.",
        )
    })?;
    Ok((
        root.to_owned(),
        Track::load(Source::Checkout(root.to_owned()))?,
    ))
}
