//! Turns a suite into one program that can run any of its tests.

use super::compiler::{Built, Compiler, Library};
use super::diagnostic::{self, Diagnostic};
use super::results::Failure;
use super::toolchain::Tool;
use crate::error::Result;
use crate::suite::{Case, Snippet, Suite};
use crate::system::{files, parallel};
use crate::text::rust::tests::{Expectation, Test};
use crate::text::rust::tokens::Tokens;
use std::collections::HashMap;
use std::env::consts::EXE_SUFFIX;
use std::path::PathBuf;

pub struct Program {
    pub path: PathBuf,
    /// The cases that compiling has already decided, by position.
    pub decided: HashMap<usize, Option<Failure>>,
}

/// A snippet that does not compile fails alone: it is taken out, and the rest is built again.
pub fn build(compiler: &Compiler, library: &Library, suite: &Suite) -> Built<Program> {
    let (out, path) = (
        &compiler.bench.out,
        compiler.bench.out.join(format!("program{EXE_SUFFIX}")),
    );
    let snippets: Vec<Unit> = suite
        .cases
        .iter()
        .enumerate()
        .filter_map(Unit::of)
        .collect();
    for unit in &snippets {
        files::write(&out.join("tests").join(unit.file_name()), unit.source())?;
    }
    let (rejected, mut included): (Vec<_>, Vec<_>) =
        snippets.into_iter().partition(Unit::must_be_rejected);
    let judge = |_, unit: &Unit| Ok((unit.position, unit.judge_rejection(compiler, library)?));
    let mut decided: HashMap<_, _> = parallel::map(&rejected, parallel::cores(), judge)?
        .into_iter()
        .collect();

    loop {
        files::write(
            &out.join("tests").join(&suite.file_name),
            crate_root(suite, &decided),
        )?;
        let mut rustc = compiler.on_tests(Tool::Rustc, &suite.file_name, library)?;
        compiler.add_codegen_flags(&mut rustc);
        rustc
            .args(["-Cprefer-dynamic", "-Cstrip=symbols", "-o"])
            .arg(&path);
        let Err(errors) = compiler.build(rustc)? else {
            return Ok(Ok(Program { path, decided }));
        };

        let before = included.len();
        included.retain(|unit| {
            let own: Vec<_> = errors
                .iter()
                .filter(|error| unit.caused(error))
                .cloned()
                .collect();
            decided.extend((!own.is_empty()).then(|| (unit.position, Some(unit.uncompiled(&own)))));
            own.is_empty()
        });
        if included.len() == before {
            return Ok(Err(errors));
        }
    }
}

fn crate_root(suite: &Suite, decided: &HashMap<usize, Option<Failure>>) -> String {
    let (mut modules, mut arms) = (String::new(), String::new());
    for (position, case) in suite
        .cases
        .iter()
        .enumerate()
        .filter(|(it, _)| !decided.contains_key(it))
    {
        let mut function = case.test.name.clone();
        if case.snippet.is_some() {
            modules += &format!("mod snippet_{position};\n");
            function = format!("snippet_{position}::run_snippet");
        }
        arms +=
            &format!("{position} => ::std::process::Termination::report(self::{function}()),\n");
    }
    let dispatch =
        format!("|number| match number {{\n{arms}_ => ::std::process::ExitCode::FAILURE }}");
    format!(
        "{}\n{modules}fn main() {{ ::pretty_assertions::run({dispatch}) }}\n",
        suite.callable
    )
}

/// A snippet, as a file of its own.
struct Unit<'a> {
    position: usize,
    test: &'a Test,
    snippet: &'a Snippet,
}

impl<'a> Unit<'a> {
    fn of((position, case): (usize, &'a Case)) -> Option<Self> {
        Some(Self {
            position,
            test: &case.test,
            snippet: case.snippet.as_ref()?,
        })
    }

    fn file_name(&self) -> String {
        format!("snippet_{}.rs", self.position)
    }

    fn must_be_rejected(&self) -> bool {
        matches!(self.test.expectation, Expectation::IsRejected(_))
    }

    /// Each line of the code keeps the number that it has where it was written.
    fn source(&self) -> String {
        let tokens = Tokens::scan(&self.test.code);
        let mut code = self.test.code.clone();
        if !self.must_be_rejected() {
            // As one module among many, the snippet is no longer the crate's root.
            for at in (0..tokens.all.len())
                .rev()
                .filter(|&at| tokens.starts_with(at, &["crate", "::"]))
            {
                code.insert_str(
                    tokens.all[at].end(),
                    &format!("::snippet_{}", self.position),
                );
            }
        }
        let (padding, prelude) = (
            "\n".repeat(self.test.line.saturating_sub(1)),
            &self.snippet.prelude,
        );
        if tokens
            .siblings(0)
            .any(|at| tokens.starts_with(at, &["fn", "main"]))
        {
            let run = "pub fn run_snippet() -> impl ::std::process::Termination { main() }";
            format!("{padding}{prelude}\n{code}\n{run}\n")
        } else {
            format!(
                "{padding}pub fn run_snippet() {{ use ::pretty_assertions::assert_eq; {prelude} {{\n{code}\n}} }}\n"
            )
        }
    }

    fn judge_rejection(&self, compiler: &Compiler, library: &Library) -> Result<Option<Failure>> {
        let mut rustc = compiler.on_tests(Tool::Rustc, &self.file_name(), library)?;
        // An object file, since errors in constants come only with code generation.
        rustc.args([
            "--crate-type=lib",
            "--emit=obj",
            "-Awarnings",
            "-o",
            &format!("{}.o", self.position),
        ]);
        let Err(errors) = compiler.build(rustc)? else {
            return Ok(Some(Failure::Compiled));
        };
        let is_wanted = |error: &Diagnostic| match &self.test.expectation {
            Expectation::IsRejected(wanted @ Some(_)) => error.code == *wanted,
            _ => error.place.is_some(),
        };
        Ok((!errors.iter().all(is_wanted)).then(|| self.uncompiled(&errors)))
    }

    fn caused(&self, error: &Diagnostic) -> bool {
        error
            .place
            .as_ref()
            .is_some_and(|place| place.file.ends_with(&self.file_name()))
    }

    fn uncompiled(&self, errors: &[Diagnostic]) -> Failure {
        let file = format!("tests/{}", self.file_name());
        Failure::Uncompiled(diagnostic::report(errors).replace(&file, &self.snippet.origin))
    }
}

/// `place` as the author of the snippet at `position` knows it.
pub fn true_place(place: &str, position: usize, case: &Case) -> String {
    match Unit::of((position, case)) {
        Some(unit) => place.replace(&format!("tests/{}", unit.file_name()), &unit.snippet.origin),
        None => place.to_owned(),
    }
}
