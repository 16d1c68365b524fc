use std::{env, process::ExitCode};

fn main() -> ExitCode {
    rust_track::cli::main(&env::args_os().skip(1).collect::<Vec<_>>())
}
