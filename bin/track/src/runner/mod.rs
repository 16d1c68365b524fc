//! Builds and runs one solution. Every command that judges code goes through here.

mod compiler;
mod diagnostic;
mod execute;
mod harness;
mod isolation;
mod library;
mod lint;
mod program;
mod results;
mod source_file;
mod toolchain;
mod transcript;
mod workbench;

pub use diagnostic::{Diagnostic, Severity};
pub use isolation::Isolation;
pub use lint::{LintTarget, Watchlist};
pub use results::{Cause, Failure, Run, TestResult};
pub use source_file::SourceFile;
pub use toolchain::{EDITION, Tool, Toolchain};
pub use workbench::{Builder, Workbench};

use crate::error::Result;
use crate::suite::Suite;
use crate::system::process::Cancel;
use compiler::Compiler;
use execute::Execution;
use std::path::{Path, PathBuf};

#[derive(Debug, Clone)]
pub struct Runner {
    toolchain: Toolchain,
    isolation: Isolation,
    cancel: Cancel,
    /// The compiled `harness/lib.rs`.
    harness: PathBuf,
}

impl Runner {
    /// Compiles the harness into `cache`, unless it is there already.
    pub fn new(toolchain: Toolchain, isolation: Isolation, cache: &Path) -> Result<Self> {
        let harness = harness::compile(&toolchain, cache)?;
        Ok(Self {
            toolchain,
            isolation,
            cancel: Cancel::default(),
            harness,
        })
    }

    /// A runner whose work ends when `cancel` says so.
    pub fn until(&self, cancel: &Cancel) -> Self {
        Self {
            cancel: cancel.clone(),
            ..self.clone()
        }
    }

    pub fn test(&self, bench: &Workbench, suite: &Suite) -> Result<Run> {
        let mut compiler = self.compiler(bench);
        let library = match library::build(&mut compiler)? {
            Ok(library) => library,
            Err(errors) => return Ok(Run::Uncompiled(diagnostic::report(&errors))),
        };
        match program::build(&compiler, &library, suite)? {
            Ok(program) => Execution {
                compiler: &compiler,
                program: &program,
                suite,
            }
            .run()
            .map(Run::Tested),
            Err(errors) => Ok(Run::Uncompiled(diagnostic::report(&errors))),
        }
    }

    /// What rustc and clippy have to say. Nothing is run.
    pub fn lint(&self, bench: &Workbench, target: LintTarget) -> Result<Vec<Diagnostic>> {
        lint::clippy(self.compiler(bench), target)
    }

    /// The first line that rustfmt would change.
    pub fn misformatted(&self, source: &str) -> Result<Option<usize>> {
        lint::rustfmt(&self.toolchain, source, &self.cancel)
    }

    fn compiler<'a>(&'a self, bench: &'a Workbench) -> Compiler<'a> {
        Compiler::new(
            &self.toolchain,
            &self.isolation,
            &self.cancel,
            &self.harness,
            bench,
        )
    }
}
