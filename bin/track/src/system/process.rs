//! Runs one child process within limits, and leaves nothing of it behind.

use super::platform::{self, Family};
use crate::error::{Error, Result};
use std::io::{self, ErrorKind, Read, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

const POLL: Duration = Duration::from_millis(20);
/// How long to wait for the last output. Only an escaped grandchild makes us wait it out.
const LAST_WORDS: Duration = Duration::from_millis(250);

#[derive(Debug, Clone, Copy)]
pub struct Limits {
    pub time: Duration,
    pub output: usize,
    pub memory: Option<u64>,
}

impl Limits {
    /// For cargo and the like, which may have to download and build for a while.
    pub const GENEROUS: Self = Self {
        time: Duration::from_secs(600),
        output: 16 << 20,
        memory: None,
    };
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Ending {
    Exited(i32),
    Signaled(i32),
    TimedOut,
    TooMuchOutput,
}

#[derive(Debug)]
pub struct Finished {
    pub ending: Ending,
    /// Standard output and standard error, as they came.
    pub output: String,
}

impl Finished {
    pub fn succeeded(&self) -> bool {
        self.ending == Ending::Exited(0)
    }
}

/// Stops the processes that were started with it. An interrupt stops them all.
#[derive(Debug, Clone, Default)]
pub struct Cancel(Arc<AtomicBool>);

impl Cancel {
    pub fn cancel(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    pub fn check(&self) -> Result<()> {
        if self.0.load(Ordering::Relaxed) || platform::interrupted() {
            return Err(Error::Cancelled);
        }
        Ok(())
    }
}

/// Runs a trusted tool that needs no input.
pub fn run_tool(command: Command) -> Result<Finished> {
    run(command, "", Limits::GENEROUS, &Cancel::default())
}

pub fn run(mut command: Command, input: &str, limits: Limits, cancel: &Cancel) -> Result<Finished> {
    cancel.check()?;
    let program = command.get_program().to_owned();
    let failed = |cause| cannot_run(Path::new(&program), &cause);
    let (reader, writer) = io::pipe().map_err(failed)?;
    command.stdin(if input.is_empty() {
        Stdio::null()
    } else {
        Stdio::piped()
    });
    command
        .stdout(writer.try_clone().map_err(failed)?)
        .stderr(writer);
    let (mut child, family) = Family::spawn(&mut command, limits.memory).map_err(failed)?;
    // The command holds the writing end, which would keep the pipe open forever.
    drop(command);

    if let Some(mut stdin) = child.stdin.take() {
        let input = input.to_owned();
        thread::spawn(move || stdin.write_all(input.as_bytes()));
    }
    let chunks = read_in_background(reader);
    let mut output = Vec::new();
    let ending = supervise(&mut child, &chunks, &mut output, limits, cancel);
    family.kill();
    let _ = child.kill();
    let _ = child.wait();

    let ending = ending?;
    let deadline = Instant::now() + LAST_WORDS;
    while output.len() <= limits.output
        && let Ok(chunk) = chunks.recv_timeout(deadline.saturating_duration_since(Instant::now()))
    {
        output.extend(chunk);
    }
    Ok(Finished {
        ending,
        output: String::from_utf8_lossy(&output).into_owned(),
    })
}

fn read_in_background(mut reader: io::PipeReader) -> Receiver<Vec<u8>> {
    let (sender, chunks) = mpsc::sync_channel(16);
    thread::spawn(move || {
        let mut buffer = [0; 16 << 10];
        loop {
            match reader.read(&mut buffer) {
                Ok(count @ 1..) if sender.send(buffer[..count].to_vec()).is_ok() => {}
                Err(cause) if cause.kind() == ErrorKind::Interrupted => {}
                _ => break,
            }
        }
    });
    chunks
}

fn supervise(
    child: &mut Child,
    chunks: &Receiver<Vec<u8>>,
    output: &mut Vec<u8>,
    limits: Limits,
    cancel: &Cancel,
) -> Result<Ending> {
    let deadline = Instant::now() + limits.time;
    let mut pause = Duration::from_micros(50);
    loop {
        let hung_up = match chunks.recv_timeout(POLL) {
            Ok(chunk) => {
                output.extend(chunk);
                false
            }
            Err(reason) => reason == RecvTimeoutError::Disconnected,
        };
        cancel.check()?;
        if output.len() > limits.output {
            return Ok(Ending::TooMuchOutput);
        }
        if let Ok(Some(status)) = child.try_wait() {
            return Ok(match platform::fatal_signal(status) {
                Some(signal) => Ending::Signaled(signal),
                None => Ending::Exited(status.code().unwrap_or(1)),
            });
        }
        if Instant::now() >= deadline {
            return Ok(Ending::TimedOut);
        }
        if hung_up {
            // A process closes its pipes a moment before it can be waited for.
            thread::sleep(pause);
            pause = (pause * 2).min(POLL);
        }
    }
}

fn cannot_run(program: &Path, cause: &io::Error) -> Error {
    let remedy = match cause.kind() {
        ErrorKind::NotFound if program.is_absolute() => {
            "Something removed it meanwhile. Try again."
        }
        ErrorKind::NotFound => {
            "Install Rust, with rustc and cargo, from https://rustup.rs, then open a new terminal so that it is on your PATH."
        }
        ErrorKind::PermissionDenied => {
            "Programs may not be run from that folder. Work elsewhere, or set TMPDIR if it is the temporary one."
        }
        _ => "Close some programs and try again.",
    };
    Error::new(
        format!("cannot run `{}`: {cause}", program.display()),
        remedy,
    )
}
