//! Linux and macOS.

use std::ffi::{c_int, c_ulong};
use std::os::unix::fs::DirBuilderExt;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::atomic::{AtomicBool, Ordering};
use std::{fs, io, ptr};

/// Where the loader looks for the standard library, which test programs link dynamically.
pub const LIBRARY_PATH: &str = if cfg!(target_os = "macos") {
    "DYLD_LIBRARY_PATH"
} else {
    "LD_LIBRARY_PATH"
};
/// What a linker cannot do without, in an otherwise empty environment.
pub const ESSENTIAL_VARIABLES: &[&str] = &["PATH", "SDKROOT", "DEVELOPER_DIR"];
pub const INSTALL_LINKER: &str = if cfg!(target_os = "macos") {
    "Install one with `xcode-select --install`."
} else {
    "Install a C compiler, such as the package `build-essential` or `gcc`."
};

const SIGHUP: c_int = 1;
const SIGINT: c_int = 2;
const SIGQUIT: c_int = 3;
const SIGKILL: c_int = 9;
const SIGTERM: c_int = 15;
const RLIMIT_FSIZE: c_int = 1;
const RLIMIT_DATA: c_int = 2;
const RLIMIT_CORE: c_int = 4;
const LARGEST_FILE: c_ulong = 256 << 20;

unsafe extern "C" {
    safe fn kill(pid: c_int, signal: c_int) -> c_int;
    fn signal(signal: c_int, handler: extern "C" fn(c_int)) -> usize;
    fn setrlimit(resource: c_int, soft_and_hard: *const [c_ulong; 2]) -> c_int;
    fn waitpid(pid: c_int, status: *mut c_int, options: c_int) -> c_int;
    #[cfg(target_os = "linux")]
    fn prctl(option: c_int, ...) -> c_int;
}

/// A process with all that it starts.
pub struct Family(c_int);

impl Family {
    pub fn spawn(command: &mut Command, memory: Option<u64>) -> io::Result<(Child, Self)> {
        let confine = move || {
            // SAFETY: these are plain system calls, which are allowed between fork and exec,
            // and each pointer is to a live pair of limits.
            unsafe {
                #[cfg(target_os = "linux")]
                {
                    const PR_SET_PDEATHSIG: c_int = 1;
                    prctl(PR_SET_PDEATHSIG, SIGKILL as c_ulong);
                }
                if let Some(bytes) = memory {
                    // Unlike RLIMIT_AS, this leaves out address space that is only reserved.
                    setrlimit(RLIMIT_DATA, &[bytes as c_ulong; 2]);
                    setrlimit(RLIMIT_FSIZE, &[LARGEST_FILE; 2]);
                    setrlimit(RLIMIT_CORE, &[0; 2]);
                }
            }
            Ok(())
        };
        // SAFETY: the closure neither allocates nor takes a lock.
        let child = unsafe { command.process_group(0).pre_exec(confine) }.spawn()?;
        let group = child.id() as c_int;
        Ok((child, Self(group)))
    }

    pub fn kill(self) {
        kill(-self.0, SIGKILL);
    }
}

pub fn fatal_signal(status: ExitStatus) -> Option<i32> {
    status.signal()
}

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// Turns interrupts into a flag so that cleanup runs, and adopts orphans for [`kill_strays`].
pub fn take_charge_of_process() {
    extern "C" fn note(_: c_int) {
        INTERRUPTED.store(true, Ordering::Relaxed);
    }
    for number in [SIGHUP, SIGINT, SIGQUIT, SIGTERM] {
        // SAFETY: the handler only stores to an atomic.
        unsafe { signal(number, note) };
    }
    #[cfg(target_os = "linux")]
    {
        const PR_SET_CHILD_SUBREAPER: c_int = 36;
        // SAFETY: this option takes one integer.
        unsafe { prctl(PR_SET_CHILD_SUBREAPER, 1 as c_ulong) };
    }
}

pub fn interrupted() -> bool {
    INTERRUPTED.load(Ordering::Relaxed)
}

/// Ends processes that left their family. Call it only while no child of ours should be alive.
pub fn kill_strays() {
    const WNOHANG: c_int = 1;
    loop {
        // SAFETY: a null status is allowed.
        match unsafe { waitpid(-1, ptr::null_mut(), WNOHANG) } {
            ..0 => return,
            1.. => {}
            0 => {
                let strays = children();
                if strays.is_empty() {
                    return;
                }
                for stray in strays {
                    kill(stray, SIGKILL);
                    // SAFETY: as above.
                    unsafe { waitpid(stray, ptr::null_mut(), 0) };
                }
            }
        }
    }
}

fn children() -> Vec<c_int> {
    let us = std::process::id().to_string();
    let child = |entry: fs::DirEntry| {
        let stat = fs::read(entry.path().join("stat")).ok()?;
        let stat = String::from_utf8_lossy(&stat);
        let parent = stat.rsplit_once(')')?.1.split_whitespace().nth(1)?;
        entry
            .file_name()
            .to_str()?
            .parse()
            .ok()
            .filter(|_| parent == us)
    };
    fs::read_dir("/proc")
        .into_iter()
        .flatten()
        .flatten()
        .filter_map(child)
        .collect()
}

pub fn create_private_dir(path: &Path) -> io::Result<()> {
    fs::DirBuilder::new().mode(0o700).create(path)
}

pub fn real_path(path: &Path) -> io::Result<PathBuf> {
    fs::canonicalize(path)
}

/// Whether the terminal understands escape sequences.
pub fn enable_escapes() -> bool {
    std::env::var_os("TERM").is_none_or(|term| term != "dumb")
}

/// While this lives, keys arrive at once and unechoed.
pub struct SingleKeys {
    saved: String,
}

impl SingleKeys {
    pub fn enable() -> Option<Self> {
        let saved = stty(&["-g"])?;
        stty(&["-icanon", "-echo", "min", "1"])?;
        Some(Self { saved })
    }
}

impl Drop for SingleKeys {
    fn drop(&mut self) {
        stty(&[self.saved.trim()]);
    }
}

/// `stty` spares us the layout of `termios`, which differs on every system.
fn stty(arguments: &[&str]) -> Option<String> {
    let output = Command::new("stty")
        .args(arguments)
        .stdin(Stdio::inherit())
        .output()
        .ok()?;
    output
        .status
        .success()
        .then(|| String::from_utf8_lossy(&output.stdout).into_owned())
}
