//! How far a solution is kept from the machine that compiles and runs it.

use super::toolchain::Toolchain;
use crate::system::platform::{ESSENTIAL_VARIABLES, LIBRARY_PATH};
use crate::system::process::{self, Ending};
use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

/// What the compiler and the linker need. Not all of `/usr`, where people keep projects too.
const SYSTEM: &[&str] = &[
    "/usr/bin",
    "/usr/lib",
    "/usr/lib64",
    "/usr/libexec",
    "/bin",
    "/lib",
    "/lib64",
    "/etc/alternatives",
    "/etc/ld.so.cache",
];
const SCRATCH_BYTES: &str = "67108864";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Isolation {
    /// The user's own code, which gets the user's environment.
    Trusted,
    /// No environment variables, but all of the user's rights.
    CleanEnvironment,
    Bubblewrap,
}

/// The folders that one process is given.
pub struct View<'a> {
    pub working_dir: &'a Path,
    pub readable: &'a [&'a Path],
    pub writable: Option<&'a Path>,
}

impl Isolation {
    /// The best that works on this machine. Bubblewrap is often installed but not permitted.
    pub fn for_strangers(toolchain: &Toolchain) -> Self {
        let view = View {
            working_dir: Path::new("/"),
            readable: &[],
            writable: None,
        };
        let mut probe =
            Self::Bubblewrap.command(toolchain, &toolchain.sysroot.join("bin/rustc"), &view);
        probe.arg("--version");
        match process::run_tool(probe) {
            Ok(answer) if answer.succeeded() => Self::Bubblewrap,
            _ => Self::CleanEnvironment,
        }
    }

    pub(super) fn command(self, toolchain: &Toolchain, program: &Path, view: &View) -> Command {
        let mut command = match self {
            Self::Bubblewrap => bubblewrap(toolchain, program, view),
            _ => Command::new(program),
        };
        if self != Self::Trusted {
            let essential = ESSENTIAL_VARIABLES
                .iter()
                .filter_map(|name| Some((name, env::var_os(name)?)));
            command.env_clear().envs(essential);
        }
        command.current_dir(view.working_dir);
        command
    }

    /// As [`Self::command`], for a test program.
    pub(super) fn test_command(
        self,
        toolchain: &Toolchain,
        program: &Path,
        view: &View,
    ) -> Command {
        let mut command = self.command(toolchain, program, view);
        let inherits = self == Self::Trusted || ESSENTIAL_VARIABLES.contains(&LIBRARY_PATH);
        let inherited = env::var_os(LIBRARY_PATH).filter(|_| inherits);
        let others = inherited.iter().flat_map(env::split_paths);
        let search: Vec<PathBuf> = [toolchain.libraries.clone()]
            .into_iter()
            .chain(others)
            .collect();
        command
            .env(LIBRARY_PATH, env::join_paths(search).unwrap_or_default())
            .env("RUST_BACKTRACE", "0");
        command
    }

    /// Bubblewrap reports a signal the way a shell does.
    pub(super) fn true_ending(self, ending: Ending) -> Ending {
        match (self, ending) {
            (Self::Bubblewrap, Ending::Exited(code @ 129..160)) => Ending::Signaled(code - 128),
            _ => ending,
        }
    }
}

fn bubblewrap(toolchain: &Toolchain, program: &Path, view: &View) -> Command {
    let mut bwrap = Command::new("bwrap");
    bwrap.args([
        "--unshare-all",
        "--die-with-parent",
        "--new-session",
        "--cap-drop",
        "ALL",
    ]);
    bwrap.args([
        "--setenv",
        "PATH",
        "/usr/bin:/bin",
        "--proc",
        "/proc",
        "--dev",
        "/dev",
    ]);
    bwrap.args(["--size", SCRATCH_BYTES, "--tmpfs", "/tmp"]);
    let tools = ["bin", "lib"].map(|dir| toolchain.sysroot.join(dir));
    let tools = tools.iter().map(PathBuf::as_path);
    for dir in SYSTEM
        .iter()
        .map(Path::new)
        .chain(tools)
        .chain(view.readable.iter().copied())
    {
        bwrap.arg("--ro-bind-try").args([dir, dir]);
    }
    if let Some(dir) = view.writable {
        bwrap.arg("--bind").args([dir, dir]);
    }
    for dir in ["/", "/dev", "/proc"] {
        bwrap.args(["--remount-ro", dir]);
    }
    // A process with nowhere else to write starts in its own empty `/tmp`.
    let start = if view.writable.is_some() {
        view.working_dir
    } else {
        Path::new("/tmp")
    };
    bwrap.arg("--chdir").arg(start).arg("--").arg(program);
    bwrap
}
