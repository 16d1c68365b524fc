//! Compiles `harness/lib.rs`, once for each toolchain.

use super::toolchain::{EDITION, Tool, Toolchain};
use crate::error::{Error, Result};
use crate::system::files::{self, Lock};
use crate::system::hash::fingerprint;
use crate::system::process::{self, Cancel, Limits};
use std::path::{Path, PathBuf};
use std::process::Command;

const HARNESS: &str = include_str!("../../harness/lib.rs");

/// The path of the compiled harness in `cache`.
pub fn compile(toolchain: &Toolchain, cache: &Path) -> Result<PathBuf> {
    let rlib = cache.join(format!(
        "libharness-{}.rlib",
        fingerprint(&(HARNESS, toolchain.identity()?))
    ));
    let _lock = Lock::take(cache)?;
    if rlib.exists() {
        return Ok(rlib);
    }
    toolchain.check_version()?;
    let mut rustc = Command::new(toolchain.path(Tool::Rustc)?);
    rustc.args([
        "-",
        "--edition",
        EDITION,
        "--crate-type=rlib",
        "--crate-name=pretty_assertions",
    ]);
    rustc
        .args(["-Cembed-bitcode=no", "-o", "libdraft.rlib"])
        .current_dir(cache);
    let finished = process::run(rustc, HARNESS, Limits::GENEROUS, &Cancel::default())?;
    if !finished.succeeded() {
        let what = format!(
            "`rustc` cannot build the test harness:\n{}",
            finished.output.trim()
        );
        return Err(Error::new(
            what,
            "Repair the toolchain with `rustup update stable`.",
        ));
    }
    files::rename(&cache.join("libdraft.rlib"), &rlib)?;
    Ok(rlib)
}
