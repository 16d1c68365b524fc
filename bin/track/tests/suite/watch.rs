//! `track watch`, and color, on a real pseudo-terminal.

use crate::lemonade::*;
use crate::support::{Answer, Room, TRACK};
use pretty_assertions::assert_eq;
use std::ffi::{c_char, c_int, c_ulong, c_void};
use std::fs::{self, File};
use std::io::{Read, Write};
use std::os::fd::FromRawFd;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command};
use std::sync::{Arc, Mutex};
use std::{ptr, thread};

unsafe extern "C" {
    fn openpty(
        ours: *mut c_int,
        theirs: *mut c_int,
        name: *mut c_char,
        mode: *const c_void,
        size: *const c_void,
    ) -> c_int;
    safe fn setsid() -> c_int;
    fn ioctl(file: c_int, request: c_ulong, ...) -> c_int;
}

struct Terminal {
    keyboard: File,
    device: File,
    screen: Arc<Mutex<Vec<u8>>>,
    program: Child,
    first_settings: String,
}

impl Terminal {
    fn run(mut command: Command) -> Self {
        const TIOCSCTTY: c_ulong = 0x540e;
        let (mut ours, mut theirs) = (0, 0);
        // SAFETY: the first two pointers are writable and the rest may be null.
        // The descriptors are new, so the files own them.
        let (keyboard, device) = unsafe {
            assert_eq!(
                openpty(
                    &mut ours,
                    &mut theirs,
                    ptr::null_mut(),
                    ptr::null(),
                    ptr::null()
                ),
                0
            );
            (File::from_raw_fd(ours), File::from_raw_fd(theirs))
        };
        let copy = || device.try_clone().unwrap();
        command
            .env("TERM", "xterm")
            .stdin(copy())
            .stdout(copy())
            .stderr(copy());
        // SAFETY: both are plain system calls. They make Ctrl-C reach the program.
        unsafe {
            command.pre_exec(|| {
                setsid();
                ioctl(0, TIOCSCTTY, 0);
                Ok(())
            })
        };
        let screen = Arc::new(Mutex::new(Vec::new()));
        let (mut output, shared) = (keyboard.try_clone().unwrap(), Arc::clone(&screen));
        thread::spawn(move || {
            let mut buffer = [0; 4096];
            while let Ok(count @ 1..) = output.read(&mut buffer) {
                shared.lock().unwrap().extend(&buffer[..count]);
            }
        });
        Self {
            first_settings: settings(&device),
            program: command.spawn().unwrap(),
            keyboard,
            device,
            screen,
        }
    }

    fn watch(room: &Room) -> Self {
        let terminal = Self::run(room.command(TRACK, "study", "watch"));
        terminal.until("q quit");
        terminal
    }

    /// Waits for `text`, and takes all that came up to it.
    #[track_caller]
    fn until(&self, text: &str) -> String {
        let shown = || String::from_utf8_lossy(&self.screen.lock().unwrap()).into_owned();
        assert!(
            eventually(|| shown().contains(text)),
            "no {text:?} in:\n{}",
            shown()
        );
        let end = shown().find(text).unwrap() + text.len();
        String::from_utf8(self.screen.lock().unwrap().drain(..end).collect()).unwrap()
    }

    fn press(&self, key: &str) {
        (&self.keyboard).write_all(key.as_bytes()).unwrap();
    }

    fn ends_sanely_with(mut self, code: i32) {
        assert_eq!(self.program.wait().unwrap().code(), Some(code));
        assert_eq!(settings(&self.device), self.first_settings);
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        let _ = self.program.kill();
    }
}

fn settings(device: &File) -> String {
    Answer::of(
        Command::new("stty")
            .arg("-g")
            .stdin(device.try_clone().unwrap()),
    )
    .exits(0)
    .out
}

#[test]
fn saves_and_keys_lead_to_the_next_exercise() {
    let room = started();
    let terminal = Terminal::watch(&room);
    assert!(settings(&terminal.device) != terminal.first_settings);
    terminal.press("h");
    terminal.until("Think of one cup");
    terminal.press("l");
    terminal.until("waiting for lemonade-stand");

    room.write(LIB, utf16(&right()));
    terminal.until("UTF-16");
    room.write("draft", right());
    fs::remove_file(room.path(LIB)).unwrap();
    fs::rename(room.path("draft"), room.path(LIB)).unwrap();
    terminal.until("press n");
    terminal.press("n");
    assert!(
        terminal
            .until("Count sides")
            .contains("coin-toss/README.md")
    );
    terminal.press("q");
    terminal.ends_sanely_with(0);
}

#[test]
fn a_newer_save_drops_the_run_that_it_outdates() {
    let room = started();
    let terminal = Terminal::watch(&room);
    room.write(
        LIB,
        right_but("std::fs::write(\"running\", \"\").unwrap(); loop {}"),
    );
    assert!(eventually(|| room.path(FOLDER).join("running").exists()));
    room.write(LIB, right());
    assert!(!terminal.until("Solved").contains("timed out"));
    terminal.press("\x03");
    terminal.ends_sanely_with(130);
}

#[test]
fn a_terminal_gets_color_unless_no_color_is_set() {
    let room = started();
    for (no_color, is_colored) in [("", true), ("1", false)] {
        let mut test = room.command(TRACK, "study", "test");
        test.env("NO_COLOR", no_color);
        assert_eq!(
            Terminal::run(test).until("nudge").contains('\x1b'),
            is_colored
        );
    }
}

#[test]
fn a_terminal_sees_the_progress_of_long_runs() {
    let room = started();
    let verify = Terminal::run(room.command(TRACK, "", "verify"));
    assert!(verify.until("2 passed").contains("1 of 2 verified"));
}
