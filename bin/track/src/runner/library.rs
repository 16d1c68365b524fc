//! Builds a solution as a library, with rustc or with cargo.

use super::compiler::{Built, Compiler, Library, WHOLE_RUN, errors, extern_crate};
use super::diagnostic::{Diagnostic, Severity};
use super::toolchain::Tool;
use super::workbench::Builder;
use crate::error::{Error, Result};
use crate::system::process::{self, Finished, Limits};
use crate::text::json::{self, Json};
use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Instant;

pub fn build(compiler: &mut Compiler) -> Built<Library> {
    if compiler.bench.builder == Builder::Cargo {
        let library = by_cargo(compiler);
        // Downloading and building dependencies does not count against the tests.
        compiler.deadline = Instant::now() + WHOLE_RUN;
        return library;
    }
    let rlib = compiler
        .bench
        .out
        .join(format!("lib{}.rlib", compiler.bench.crate_name));
    let mut rustc = compiler.on_solution(Tool::Rustc)?;
    compiler.add_codegen_flags(&mut rustc);
    rustc.arg("-o").arg(&rlib);
    Ok(compiler
        .build(rustc)?
        .map(|()| Library(extern_crate(&compiler.bench.crate_name, &rlib))))
}

fn by_cargo(compiler: &Compiler) -> Built<Library> {
    let (finished, diagnostics) = cargo(compiler, "build")?;
    if !finished.succeeded() {
        return Ok(Err(errors(diagnostics)));
    }
    let mut arguments = Vec::new();
    let mut rlib = PathBuf::new();
    for event in finished.output.lines().flat_map(json::parse) {
        let strings = |key| event.get(key).items().iter().filter_map(Json::as_str);
        arguments.extend(strings("linked_paths").map(|path| OsString::from(format!("-L{path}"))));
        // The solution is built after all that it depends on.
        if let Some(path) = strings("filenames").find(|path| path.ends_with(".rlib")) {
            rlib = path.into();
        }
    }
    arguments.extend(["-L".into(), rlib.with_file_name("deps").into()]);
    arguments.extend(extern_crate(&compiler.bench.crate_name, &rlib));
    Ok(Ok(Library(arguments)))
}

/// Runs `cargo build` or `cargo clippy`. A failure that is not the code's is an error.
pub fn cargo(compiler: &Compiler, subcommand: &str) -> Result<(Finished, Vec<Diagnostic>)> {
    let mut cargo = compiler.toolchain.cargo(&compiler.bench.root)?;
    cargo.args([subcommand, "--lib", "--quiet", "--message-format=json"]);
    let finished = process::run(cargo, "", Limits::GENEROUS, compiler.cancel)?;
    let diagnostics = compiler.diagnostics(&finished)?;
    if finished.succeeded() || diagnostics.iter().any(|it| it.severity == Severity::Error) {
        return Ok((finished, diagnostics));
    }
    let said: Vec<_> = finished
        .output
        .lines()
        .filter(|line| !line.starts_with('{'))
        .collect();
    let said = said.join("\n");
    let is_offline = ["network", "offline", "download", "failed to get"]
        .iter()
        .any(|it| said.contains(it));
    Err(if is_offline {
        Error::new(
            "cargo could not download the packages that Cargo.toml names",
            "The first build with a dependency needs the network. Connect and try again, or run `cargo build` for details.",
        )
    } else {
        Error::new(
            format!("cargo cannot build this crate:\n{}", said.trim()),
            "Correct Cargo.toml and try again.",
        )
    })
}
