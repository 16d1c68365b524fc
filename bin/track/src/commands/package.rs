//! `track package`

use super::{context, status::Status};
use crate::catalog::bundle;
use crate::error::{Error, Result};
use crate::render::console;
use crate::runner::Toolchain;
use crate::system::files::{self, Scratch};
use crate::system::process;
use std::path::Path;

/// `cargo package` leaves out all that is outside the crate, and every folder with a manifest.
/// So it is run on a copy of the crate that holds the track as one file.
pub fn run() -> Result<Status> {
    let (root, _) = context::checkout()?;
    let pack = |dir: &Path, paths: &[&str]| {
        bundle::pack(dir, paths).map_err(|cause| Error::io("pack", dir, &cause))
    };
    let stage = Scratch::new()?;
    let own_files = [
        pack(&root.join("bin/track"), &["."])?,
        pack(&root, &["README.md", "LICENSE"])?,
    ]
    .concat();
    for (path, content) in bundle::unpack(&own_files) {
        files::write(&stage.path().join(path), content)?;
    }
    files::write(
        &stage.path().join(bundle::FILE_NAME),
        pack(&root, bundle::TRACK)?,
    )?;

    let target = root.join("target");
    let mut cargo = Toolchain::find(&root)?.cargo(stage.path())?;
    cargo
        .args([
            "package",
            "--no-verify",
            "--allow-dirty",
            "--exclude-lockfile",
            "--offline",
            "--target-dir",
        ])
        .arg(&target);
    let answer = process::run_tool(cargo)?;
    if !answer.succeeded() {
        return Err(Error::new(
            format!("`cargo package` failed:\n{}", answer.output.trim()),
            "Correct what it names.",
        ));
    }
    let name = concat!(env!("CARGO_PKG_NAME"), "-", env!("CARGO_PKG_VERSION"));
    let package = console::path(&target.join("package").join(format!("{name}.crate")));
    console::print(format!(
        "Wrote {package}\nTo install from it: `tar xzf {name}.crate`, then `cargo install --path {name}`."
    ))?;
    Ok(Status::Fine)
}
