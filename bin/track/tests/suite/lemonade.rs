//! Solutions to the fixture's first exercise, and rooms that hold it.

use crate::support::{Answer, Room, TRACK};
use std::process::Command;
use std::time::{Duration, Instant};

pub const EXERCISE: &str = "exercises/concept/lemonade-stand";
pub const FOLDER: &str = "study/lemonade-stand";
pub const LIB: &str = "study/lemonade-stand/src/lib.rs";

pub fn solution(price: &str, change: &str) -> String {
    format!(
        "pub fn price(cups: i32) -> i32 {{\n    {price}\n}}\n\npub fn change(paid: i32, cups: i32) -> i32 {{\n    {change}\n}}\n"
    )
}

pub fn right() -> String {
    solution("cups * 3", "paid - price(cups)")
}

/// Fails one test, in a way that `mistakes.md` knows.
pub fn backwards() -> String {
    solution("cups * 3", "price(cups) - paid")
}

/// Right, except that `statement` runs in the test `task_1::cups_add_up`.
pub fn right_but(statement: &str) -> String {
    solution(
        &format!("if cups == 4 {{ {statement}; }}\n    cups * 3"),
        "paid - price(cups)",
    )
}

pub fn started() -> Room {
    let room = Room::with_fixture();
    room.track("start study").exits(0);
    room
}

pub fn started_with(source: impl AsRef<[u8]>) -> Room {
    let room = started();
    room.write(LIB, source);
    room
}

pub fn utf16(text: &str) -> Vec<u8> {
    format!("\u{feff}{text}")
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect()
}

/// Waits for something that another process does. The limit only ends a test that has failed.
#[cfg_attr(not(target_os = "linux"), expect(dead_code))]
pub fn eventually(mut is_done: impl FnMut() -> bool) -> bool {
    let deadline = Instant::now() + Duration::from_secs(60);
    while Instant::now() < deadline {
        if is_done() {
            return true;
        }
        std::thread::sleep(Duration::from_millis(20));
    }
    false
}

/// A mentor's checkout, with submissions in a room of their own.
pub struct Desk {
    pub checkout: Room,
    pub inbox: Room,
}

impl Desk {
    pub fn new() -> Self {
        Self {
            checkout: Room::with_fixture(),
            inbox: Room::empty(),
        }
    }

    pub fn command(&self, paths: &[&str], flags: &str) -> Command {
        let mut command = self.checkout.command(
            TRACK,
            "",
            &format!("review --exercise lemonade-stand {flags}"),
        );
        command.args(paths.iter().map(|path| self.inbox.path(path)));
        command
    }

    pub fn review(&self, paths: &[&str], flags: &str) -> Answer {
        Answer::of(&mut self.command(paths, flags))
    }
}
