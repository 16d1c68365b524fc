//! Finds the Rust toolchain once, so that later calls skip rustup's proxies.

use crate::error::{Error, Result};
use crate::system::hash::fingerprint;
use crate::system::{files, process};
use std::env::consts::EXE_SUFFIX;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

pub const EDITION: &str = "2024";
const MINIMUM: &str = env!("CARGO_PKG_RUST_VERSION");

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Tool {
    Rustc,
    Cargo,
    Clippy,
    Rustfmt,
}

impl Tool {
    fn program(self) -> &'static str {
        match self {
            Self::Rustc => "rustc",
            Self::Cargo => "cargo",
            Self::Clippy => "clippy-driver",
            Self::Rustfmt => "rustfmt",
        }
    }
}

#[derive(Debug, Clone)]
pub struct Toolchain {
    pub sysroot: PathBuf,
    /// Where the compiled standard library is.
    pub libraries: PathBuf,
}

impl Toolchain {
    /// The toolchain that `rustc` means in `dir`.
    pub fn find(dir: &Path) -> Result<Self> {
        let mut rustc = Command::new("rustc");
        rustc
            .args(["--print", "sysroot", "--print", "target-libdir"])
            .current_dir(dir);
        let answer = process::run_tool(rustc)?;
        // Rustup may have had something to say first.
        match answer.output.lines().collect::<Vec<_>>()[..] {
            [.., sysroot, libraries] if answer.succeeded() => Ok(Self {
                sysroot: sysroot.into(),
                libraries: libraries.into(),
            }),
            _ => Err(Error::new(
                format!("`rustc` does not work: {}", answer.output.trim()),
                "Repair it with `rustup default stable`.",
            )),
        }
    }

    /// As [`Self::find`], but asks again only when something has changed that rustup goes by.
    pub fn remembered(dir: &Path, cache: &Path) -> Result<Self> {
        let variables = ["PATH", "RUSTUP_HOME", "RUSTUP_TOOLCHAIN"].map(env::var_os);
        let rustup = env::var_os("RUSTUP_HOME")
            .map(PathBuf::from)
            .or_else(|| Some(env::home_dir()?.join(".rustup")));
        let pins = dir
            .ancestors()
            .flat_map(|it| ["rust-toolchain", "rust-toolchain.toml"].map(|name| it.join(name)));
        let settings: Vec<_> = pins
            .chain(rustup.map(|it| it.join("settings.toml")))
            .map(|it| fs::read(it).ok())
            .collect();
        let key = fingerprint(&(dir, variables, settings));

        let note = cache.join("toolchain.txt");
        if let [known, sysroot, libraries] = fs::read_to_string(&note)
            .unwrap_or_default()
            .lines()
            .collect::<Vec<_>>()[..]
            && known == key
            && Path::new(libraries).is_dir()
        {
            return Ok(Self {
                sysroot: sysroot.into(),
                libraries: libraries.into(),
            });
        }
        let found = Self::find(dir)?;
        files::replace(
            &note,
            format!(
                "{key}\n{}\n{}\n",
                found.sysroot.display(),
                found.libraries.display()
            ),
        )?;
        Ok(found)
    }

    /// Differs between toolchains, since the standard library's file names carry its hash.
    pub fn identity(&self) -> Result<String> {
        let names: Vec<_> = files::entries(&self.libraries)?
            .iter()
            .map(|(it, _)| files::name_of(it))
            .collect();
        Ok(fingerprint(&(&self.sysroot, names)))
    }

    pub fn path(&self, tool: Tool) -> Result<PathBuf> {
        let program = format!("{}{EXE_SUFFIX}", tool.program());
        let beside_rustc = self.sysroot.join("bin").join(&program);
        if beside_rustc.exists() {
            return Ok(beside_rustc);
        }
        // Rustup has a proxy on the PATH even for a component that is not installed.
        let mut probe = Command::new(&program);
        probe.arg("--version");
        match process::run_tool(probe) {
            Ok(answer) if answer.succeeded() => Ok(program.into()),
            Err(Error::Cancelled) => Err(Error::Cancelled),
            _ => {
                let component = tool.program().trim_end_matches("-driver");
                let remedy = format!("Install it with `rustup component add {component}`.");
                Err(Error::new(format!("{component} is not installed"), remedy))
            }
        }
    }

    pub fn cargo(&self, dir: &Path) -> Result<Command> {
        let mut cargo = Command::new(self.path(Tool::Cargo)?);
        cargo
            .current_dir(dir)
            .env("CARGO_TERM_COLOR", "never")
            .env("CARGO_NET_RETRY", "1");
        Ok(cargo)
    }

    /// The toolchain's copy of <https://doc.rust-lang.org>, if it has one.
    pub fn docs(&self) -> Option<PathBuf> {
        Some(self.sysroot.join("share/doc/rust/html")).filter(|dir| dir.is_dir())
    }

    pub fn check_version(&self) -> Result<()> {
        let mut rustc = Command::new(self.path(Tool::Rustc)?);
        rustc.arg("--version");
        let answer = process::run_tool(rustc)?.output;
        let version = answer.split_whitespace().nth(1).unwrap_or_default();
        let numbers = |text: &str| {
            text.split('.')
                .take(2)
                .flat_map(str::parse)
                .collect::<Vec<u32>>()
        };
        if numbers(version) < numbers(MINIMUM) {
            return Err(Error::new(
                format!("this track needs Rust {MINIMUM} or newer, and `rustc` is {version}"),
                "Run `rustup update stable`.",
            ));
        }
        Ok(())
    }
}
