//! Calls rustc and clippy on one workbench, within one run's time.

use super::diagnostic::{Diagnostic, Severity};
use super::isolation::{Isolation, View};
use super::source_file::SourceFile;
use super::toolchain::{EDITION, Tool, Toolchain};
use super::workbench::Workbench;
use crate::error::{Error, Result};
use crate::system::files::MIB;
use crate::system::platform;
use crate::system::process::{self, Cancel, Ending, Finished, Limits};
use std::ffi::OsString;
use std::path::{MAIN_SEPARATOR, Path};
use std::process::Command;
use std::time::{Duration, Instant};

/// Exercism allows 20 seconds, of which starting up and reporting need some.
pub const WHOLE_RUN: Duration = Duration::from_secs(17);
const COMPILER_MEMORY: u64 = 2048 * MIB;
const COMPILER_OUTPUT: usize = 4 << 20;

/// What was built, or the errors that prevented it.
pub type Built<T> = Result<std::result::Result<T, Vec<Diagnostic>>>;

/// The arguments with which rustc finds a compiled solution.
pub struct Library(pub Vec<OsString>);

pub struct Compiler<'a> {
    pub toolchain: &'a Toolchain,
    pub isolation: &'a Isolation,
    pub cancel: &'a Cancel,
    harness: &'a Path,
    pub bench: &'a Workbench,
    pub deadline: Instant,
}

impl<'a> Compiler<'a> {
    pub fn new(
        toolchain: &'a Toolchain,
        isolation: &'a Isolation,
        cancel: &'a Cancel,
        harness: &'a Path,
        bench: &'a Workbench,
    ) -> Self {
        Self {
            toolchain,
            isolation,
            cancel,
            harness,
            bench,
            deadline: Instant::now() + WHOLE_RUN,
        }
    }

    /// A command that compiles the solution, still without its output flags.
    pub fn on_solution(&self, tool: Tool) -> Result<Command> {
        let mut command = self.command(tool, &self.bench.root)?;
        command.args([
            SourceFile::LIBRARY,
            "--crate-type=rlib",
            "--crate-name",
            &self.bench.crate_name,
        ]);
        Ok(command)
    }

    /// A command that compiles a file in the output folder's `tests/` against the solution.
    pub fn on_tests(&self, tool: Tool, file_name: &str, library: &Library) -> Result<Command> {
        let mut command = self.command(tool, &self.bench.out)?;
        command
            .arg(format!("tests/{file_name}"))
            .args(["--crate-name=tests", "--cfg=test"]);
        command
            .args(&library.0)
            .args(extern_crate("pretty_assertions", self.harness));
        Ok(command)
    }

    fn command(&self, tool: Tool, working_dir: &Path) -> Result<Command> {
        let Workbench {
            root,
            out,
            crate_name,
            ..
        } = self.bench;
        let view = View {
            working_dir,
            readable: &[root, self.harness],
            writable: Some(out),
        };
        let mut command =
            self.isolation
                .command(self.toolchain, &self.toolchain.path(tool)?, &view);
        command.args(["--edition", EDITION, "--error-format=json"]);
        command
            .env("CARGO_MANIFEST_DIR", root)
            .env("CARGO_PKG_NAME", crate_name)
            .env("CARGO_PKG_VERSION", "0.1.0");
        command
            .env("CARGO_CRATE_NAME", crate_name)
            .env("CLIPPY_CONF_DIR", out);
        // A linker that is killed leaves its temporary files behind.
        command.env("TMPDIR", out);
        Ok(command)
    }

    /// Debug assertions and overflow checks stay on, as in `cargo test`.
    pub fn add_codegen_flags(&self, rustc: &mut Command) {
        rustc.args(["-Cembed-bitcode=no", "-Awarnings"]);
        if self.bench.is_lasting() {
            let mut incremental = OsString::from("incremental=");
            incremental.push(self.bench.out.join("incremental"));
            rustc.arg("-C").arg(incremental);
        } else {
            // With nothing to reuse, one unit is the least work.
            rustc.arg("-Ccodegen-units=1");
        }
    }

    pub fn build(&self, command: Command) -> Built<()> {
        let errors = errors(self.check(command)?);
        Ok(if errors.is_empty() {
            Ok(())
        } else {
            Err(errors)
        })
    }

    /// All that the compiler says. There is an error among it exactly if the compiler failed.
    pub fn check(&self, command: Command) -> Result<Vec<Diagnostic>> {
        let time = self.deadline.saturating_duration_since(Instant::now());
        let limits = Limits {
            time,
            output: COMPILER_OUTPUT,
            memory: Some(COMPILER_MEMORY),
        };
        let finished = process::run(command, "", limits, self.cancel)?;
        let mut diagnostics = self.diagnostics(&finished)?;
        if !finished.succeeded() && diagnostics.iter().all(|it| it.severity != Severity::Error) {
            diagnostics.push(Diagnostic::plain(match finished.ending {
                Ending::TimedOut => {
                    "the compiler timed out. Look for a macro or constant that never ends.".into()
                }
                Ending::TooMuchOutput => "the compiler had too much to say and was stopped".into(),
                _ => format!(
                    "the compiler crashed: {}",
                    finished.output.lines().next().unwrap_or_default()
                ),
            }));
        }
        Ok(diagnostics)
    }

    pub fn diagnostics(&self, finished: &Finished) -> Result<Vec<Diagnostic>> {
        let parse = |line| Diagnostic::parse(line, |text| self.shorten(text));
        let diagnostics: Vec<_> = finished.output.lines().filter_map(parse).collect();
        let lacks_linker = |it: &&Diagnostic| {
            it.place.is_none()
                && it.message.starts_with("linker `")
                && it.message.ends_with("` not found")
        };
        match diagnostics.iter().find(lacks_linker) {
            Some(it) => Err(Error::new(
                format!("Rust needs a linker: {}", it.message),
                platform::INSTALL_LINKER,
            )),
            None => Ok(diagnostics),
        }
    }

    /// Cuts the folders that say nothing to a student out of every path in `text`.
    pub fn shorten(&self, text: &str) -> String {
        const HASH_LENGTH: usize = 40;
        let rust_source = self.toolchain.sysroot.join("lib/rustlib/src/rust");
        let mut text = [&self.bench.out, &self.bench.root, &rust_source]
            .iter()
            .fold(text.to_owned(), |text, dir| {
                text.replace(&format!("{}{MAIN_SEPARATOR}", dir.display()), "")
            });
        let prefix = text
            .split_once("/rustc/")
            .and_then(|(_, rest)| rest.get(..=HASH_LENGTH));
        if let Some(hash) = prefix.filter(|it| it.ends_with('/')) {
            text = text.replace(&format!("/rustc/{hash}"), "");
        }
        text
    }
}

pub fn errors(mut diagnostics: Vec<Diagnostic>) -> Vec<Diagnostic> {
    diagnostics.retain(|it| it.severity == Severity::Error);
    diagnostics
}

pub fn extern_crate(name: &str, path: &Path) -> Vec<OsString> {
    let mut value = OsString::from(format!("{name}="));
    value.push(path);
    vec!["--extern".into(), value]
}
