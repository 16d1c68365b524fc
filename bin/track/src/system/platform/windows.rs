//! Windows.

use std::ffi::c_void;
use std::os::windows::io::{AsRawHandle, FromRawHandle, OwnedHandle};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus};
use std::sync::atomic::{AtomicBool, Ordering};
use std::{fs, io, ptr};

/// Where the loader looks for the standard library, which test programs link dynamically.
pub const LIBRARY_PATH: &str = "PATH";
/// What a linker cannot do without, in an otherwise empty environment.
pub const ESSENTIAL_VARIABLES: &[&str] = &[
    "PATH",
    "SystemRoot",
    "SystemDrive",
    "ProgramData",
    "ProgramFiles",
    "ProgramFiles(x86)",
    "LIB",
    "TEMP",
    "TMP",
];
pub const INSTALL_LINKER: &str = "Install the C++ build tools of Visual Studio.";

type Handle = *mut c_void;

/// `JOBOBJECT_EXTENDED_LIMIT_INFORMATION`.
#[repr(C)]
#[derive(Default)]
struct JobLimits {
    times: [i64; 2],
    flags: u32,
    working_set: [usize; 2],
    processes: u32,
    affinity: usize,
    classes: [u32; 2],
    io_counters: [u64; 6],
    process_memory: usize,
    job_memory: usize,
    peaks: [usize; 2],
}

#[link(name = "kernel32")]
unsafe extern "system" {
    fn CreateJobObjectW(attributes: *const c_void, name: *const u16) -> Handle;
    fn SetInformationJobObject(job: Handle, class: i32, limits: *const JobLimits, size: u32)
    -> i32;
    fn AssignProcessToJobObject(job: Handle, process: Handle) -> i32;
    fn SetConsoleCtrlHandler(handler: extern "system" fn(u32) -> i32, add: i32) -> i32;
    fn GetConsoleMode(console: Handle, mode: *mut u32) -> i32;
    fn SetConsoleMode(console: Handle, mode: u32) -> i32;
}

/// A process with all that it starts: a job, which ends them when it is closed.
pub struct Family(OwnedHandle);

impl Family {
    pub fn spawn(command: &mut Command, memory: Option<u64>) -> io::Result<(Child, Self)> {
        const EXTENDED_LIMITS: i32 = 9;
        const LIMIT_JOB_MEMORY: u32 = 0x200;
        const DIE_ON_EXCEPTION: u32 = 0x400;
        const KILL_ON_CLOSE: u32 = 0x2000;
        let limits = JobLimits {
            flags: KILL_ON_CLOSE | DIE_ON_EXCEPTION | memory.map_or(0, |_| LIMIT_JOB_MEMORY),
            job_memory: memory.unwrap_or(0) as usize,
            ..JobLimits::default()
        };
        // SAFETY: both arguments may be null.
        let job = unsafe { CreateJobObjectW(ptr::null(), ptr::null()) };
        if job.is_null() {
            return Err(io::Error::last_os_error());
        }
        // SAFETY: the handle is new, and nothing else closes it.
        let family = Self(unsafe { OwnedHandle::from_raw_handle(job) });
        let child = command.spawn()?;
        // SAFETY: both handles are open, and the size is that of `limits`.
        unsafe {
            SetInformationJobObject(job, EXTENDED_LIMITS, &limits, size_of::<JobLimits>() as u32);
            AssignProcessToJobObject(job, child.as_raw_handle());
        }
        Ok((child, family))
    }

    pub fn kill(self) {
        drop(self.0);
    }
}

/// Crashes show as exit codes here. They get the numbers of the matching signals.
pub fn fatal_signal(status: ExitStatus) -> Option<i32> {
    match status.code()? as u32 {
        0xC000_0409 => Some(6),
        0xC000_0005 | 0xC000_00FD => Some(11),
        _ => None,
    }
}

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// Turns interrupts into a flag so that cleanup runs.
pub fn take_charge_of_process() {
    extern "system" fn note(_: u32) -> i32 {
        INTERRUPTED.store(true, Ordering::Relaxed);
        1
    }
    // SAFETY: the handler only stores to an atomic.
    unsafe { SetConsoleCtrlHandler(note, 1) };
}

pub fn interrupted() -> bool {
    INTERRUPTED.load(Ordering::Relaxed)
}

/// Nothing leaves a job, so there are no strays.
pub fn kill_strays() {}

/// The temporary folder is already private to its user.
pub fn create_private_dir(path: &Path) -> io::Result<()> {
    fs::create_dir(path)
}

/// Not `canonicalize`, whose `\\?\` prefix linkers reject.
pub fn real_path(path: &Path) -> io::Result<PathBuf> {
    fs::metadata(path).and_then(|_| std::path::absolute(path))
}

/// Whether the terminal understands escape sequences.
pub fn enable_escapes() -> bool {
    const VIRTUAL_TERMINAL: u32 = 0x4;
    change_mode(io::stdout().as_raw_handle(), |mode| mode | VIRTUAL_TERMINAL).is_some()
}

/// While this lives, keys arrive at once and unechoed.
pub struct SingleKeys {
    saved: u32,
}

impl SingleKeys {
    pub fn enable() -> Option<Self> {
        const LINES_AND_ECHO: u32 = 0x2 | 0x4;
        let saved = change_mode(io::stdin().as_raw_handle(), |mode| mode & !LINES_AND_ECHO)?;
        Some(Self { saved })
    }
}

impl Drop for SingleKeys {
    fn drop(&mut self) {
        change_mode(io::stdin().as_raw_handle(), |_| self.saved);
    }
}

/// Returns the mode that the console had.
fn change_mode(console: Handle, change: impl Fn(u32) -> u32) -> Option<u32> {
    let mut mode = 0;
    // SAFETY: `mode` is writable, and a handle that is no console only makes the calls fail.
    let changed = unsafe {
        GetConsoleMode(console, &mut mode) != 0 && SetConsoleMode(console, change(mode)) != 0
    };
    changed.then_some(mode)
}
