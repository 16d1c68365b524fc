//! Asks clippy and rustfmt for their opinion.

use super::compiler::Compiler;
use super::diagnostic::Diagnostic;
use super::library;
use super::toolchain::{EDITION, Tool, Toolchain};
use super::workbench::Builder;
use crate::error::Result;
use crate::system::files::{self, MIB};
use crate::system::process::{self, Cancel, Limits};
use crate::text::json::Json;
use crate::text::plain::first_difference;
use std::process::Command;
use std::time::Duration;

/// What to report besides clippy's defaults, whatever the source allows.
#[derive(Debug, Default)]
pub struct Watchlist {
    pub lints: Vec<String>,
    /// Paths of functions. A call to one is reported under [`Self::CALL_LINT`].
    pub calls: Vec<String>,
}

impl Watchlist {
    pub const CALL_LINT: &str = "clippy::disallowed_methods";
}

#[derive(Debug, Clone, Copy)]
pub enum LintTarget<'a> {
    Solution(&'a Watchlist),
    /// A tests file, built against the solution.
    Tests {
        file_name: &'a str,
        source: &'a str,
    },
}

pub fn clippy(mut compiler: Compiler, target: LintTarget) -> Result<Vec<Diagnostic>> {
    let out = &compiler.bench.out;
    let configure = |calls: &[String]| {
        let paths = Json::array(calls.iter().map(String::as_str));
        files::write(
            &out.join("clippy.toml"),
            format!("disallowed-methods = {paths}\n"),
        )
    };
    let mut clippy = match target {
        LintTarget::Solution(_) if compiler.bench.builder == Builder::Cargo => {
            compiler.toolchain.path(Tool::Clippy)?;
            return Ok(library::cargo(&compiler, "clippy")?.1);
        }
        LintTarget::Solution(Watchlist { lints, calls }) => {
            configure(calls)?;
            let mut clippy = compiler.on_solution(Tool::Clippy)?;
            for lint in lints
                .iter()
                .map(String::as_str)
                .chain([Watchlist::CALL_LINT])
            {
                clippy.args(["--force-warn", lint]);
            }
            clippy
        }
        LintTarget::Tests { file_name, source } => {
            let library = match library::build(&mut compiler)? {
                Ok(library) => library,
                Err(errors) => return Ok(errors),
            };
            configure(&[])?;
            files::write(&out.join("tests").join(file_name), source)?;
            let mut clippy = compiler.on_tests(Tool::Clippy, file_name, &library)?;
            clippy.arg("--test");
            clippy
        }
    };
    clippy
        .args(["--emit=metadata", "-o"])
        .arg(out.join("lint.rmeta"));
    compiler.check(clippy)
}

/// Source that rustfmt cannot parse counts as formatted: the compiler explains it better.
pub fn rustfmt(toolchain: &Toolchain, source: &str, cancel: &Cancel) -> Result<Option<usize>> {
    // On standard input it follows no `mod`, and in the toolchain's folder it finds no settings.
    let mut rustfmt = Command::new(toolchain.path(Tool::Rustfmt)?);
    rustfmt
        .args(["--edition", EDITION])
        .current_dir(&toolchain.sysroot);
    let limits = Limits {
        time: Duration::from_secs(10),
        output: 4 << 20,
        memory: Some(1024 * MIB),
    };
    let finished = process::run(rustfmt, source, limits, cancel)?;
    let difference = first_difference(source.trim_end(), finished.output.trim_end());
    Ok(difference.filter(|_| finished.succeeded()))
}
