//! Standard output and standard error, with color and progress only on a terminal.

use crate::error::{Error, Problem, Result};
use crate::system::platform;
use crate::text::plain::inert;
use std::io::{self, ErrorKind, IsTerminal, Write};
use std::path::Path;
use std::sync::LazyLock;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::{env, fmt};

const ERASE_LINE: &str = "\r\x1b[K";

static ON_TERMINAL: LazyLock<bool> =
    LazyLock::new(|| io::stdout().is_terminal() && platform::enable_escapes());
static COLOR: LazyLock<bool> =
    LazyLock::new(|| *ON_TERMINAL && env::var_os("NO_COLOR").is_none_or(|it| it.is_empty()));
static PROGRESS_SHOWN: AtomicBool = AtomicBool::new(false);

#[derive(Debug, Clone, Copy)]
pub enum Style {
    Strong = 1,
    Faint = 2,
    Bad = 31,
    Good = 32,
    Open = 33,
    Code = 36,
}

impl Style {
    pub fn paint(self, text: impl fmt::Display) -> String {
        if *COLOR {
            format!("\x1b[{}m{text}\x1b[0m", self as u8)
        } else {
            text.to_string()
        }
    }
}

pub fn on_terminal() -> bool {
    *ON_TERMINAL
}

/// Prints `text` and a newline. A reader that has gone away, as `head` does, is no error.
pub fn print(text: impl fmt::Display) -> Result<()> {
    let mut out = io::stdout().lock();
    erase_progress();
    match out
        .write_all(format!("{text}\n").as_bytes())
        .and_then(|()| out.flush())
    {
        Err(cause) if cause.kind() != ErrorKind::BrokenPipe => {
            Err(Error::io("write", Path::new("the output"), &cause))
        }
        _ => Ok(()),
    }
}

/// For what must stay out of a command's output, such as JSON.
pub fn note(text: impl fmt::Display) {
    erase_progress();
    let _ = writeln!(io::stderr(), "{text}");
}

pub fn error(problem: &Problem) -> String {
    format!("error: {}", inert(&problem.to_string()))
}

pub fn clear_screen() -> Result<()> {
    if on_terminal() {
        print("\x1b[H\x1b[2J")
    } else {
        print("")
    }
}

/// Whether the user typed `cargo track`, and so may have no `track` of their own.
pub fn is_run_by_cargo() -> bool {
    env::var_os("CARGO_PKG_NAME").is_some_and(|name| name == env!("CARGO_PKG_NAME"))
}

/// One of our commands, as the user has to type it.
pub fn command(arguments: &str) -> String {
    let cargo = if is_run_by_cargo() { "cargo " } else { "" };
    Style::Code.paint(format!("`{cargo}track {arguments}`"))
}

/// A path as short as it can be from the working folder.
pub fn path(path: &Path) -> String {
    let here = env::current_dir().unwrap_or_default();
    let sibling = || {
        Some(
            Path::new("..").join(
                path.strip_prefix(here.parent().filter(|it| it.parent().is_some())?)
                    .ok()?,
            ),
        )
    };
    let short = path
        .strip_prefix(&here)
        .ok()
        .map(Path::to_owned)
        .or_else(sibling)
        .unwrap_or(path.to_owned());
    if short.as_os_str().is_empty() {
        ".".to_owned()
    } else {
        short.display().to_string()
    }
}

pub fn indent(text: &str, by: usize) -> String {
    let pad = |line: &str| {
        if line.is_empty() {
            String::new()
        } else {
            format!("{}{line}", " ".repeat(by))
        }
    };
    text.lines().map(pad).collect::<Vec<_>>().join("\n")
}

/// A counter on one line of standard error, which the next output erases.
#[derive(Debug, Default)]
pub struct Progress(AtomicUsize);

impl Progress {
    pub fn advance(&self, total: usize, verb: &str) {
        let done = self.0.fetch_add(1, Ordering::Relaxed) + 1;
        if io::stderr().is_terminal() && platform::enable_escapes() {
            let _in_turn = io::stdout().lock();
            let _ = write!(io::stderr(), "{ERASE_LINE}{done} of {total} {verb}");
            PROGRESS_SHOWN.store(true, Ordering::Relaxed);
        }
    }
}

fn erase_progress() {
    if PROGRESS_SHOWN.swap(false, Ordering::Relaxed) {
        let _ = write!(io::stderr(), "{ERASE_LINE}");
    }
}
