//! Linked into every test program in place of libtest and `pretty_assertions`.
//!
//! It runs the chosen tests and tells the runner what happened, in records that a marker sets apart from
//! the student's own prints. The assertions judge exactly as the real ones do.

use std::fmt::{Arguments, Debug};
use std::io::Write;
use std::process::{self, ExitCode};
use std::sync::OnceLock;
use std::{env, io, panic, thread};

static MARKER: OnceLock<String> = OnceLock::new();

/// The first argument is the marker, and the others are the numbers of the tests to run.
pub fn run(test: fn(usize) -> ExitCode) {
    let mut arguments = env::args().skip(1);
    MARKER.get_or_init(|| arguments.next().expect("a marker"));
    panic::set_hook(Box::new(|panic| {
        let place = panic
            .location()
            .map(ToString::to_string)
            .unwrap_or_default();
        let is_test = thread::current().name() == Some("test");
        let kind = if is_test { "panic" } else { "thread-panic" };
        record(&[
            kind,
            &place,
            panic.payload_as_str().unwrap_or("a value that is not text"),
        ]);
    }));
    for number in arguments.flat_map(|it| it.parse()) {
        // As in libtest, a test gets a spawned thread's stack, and is not waited for beyond its end.
        let running = thread::Builder::new()
            .name("test".into())
            .spawn(move || test(number));
        record(&[match running.expect("a thread for the test").join() {
            Ok(code) if code == ExitCode::SUCCESS => "returned",
            Ok(_) => "returned-error",
            Err(_) => "unwound",
        }]);
    }
    process::exit(0);
}

fn record(fields: &[&str]) {
    const LONGEST_FIELD: usize = 8 << 10;
    let marker = MARKER.get().map_or("", String::as_str);
    let mut text = format!("{marker}<");
    for field in fields {
        let kept = &field[..field.floor_char_boundary(LONGEST_FIELD)];
        text += &format!("{kept}{}{marker}|", if kept == *field { "" } else { "..." });
    }
    text += &format!("{marker}>");
    let mut out = io::stdout().lock();
    let _ = out.write_all(text.as_bytes()).and_then(|()| out.flush());
}

#[track_caller]
pub fn unequal(left: &dyn Debug, right: &dyn Debug, note: Arguments) -> ! {
    record(&[
        "unequal",
        &format!("{left:?}"),
        &format!("{right:?}"),
        &note.to_string(),
    ]);
    panic!("assertion failed: `(left == right)`")
}

#[macro_export]
macro_rules! assert_eq {
    ($left:expr, $right:expr $(,)?) => {
        $crate::assert_eq!($left, $right, "")
    };
    ($left:expr, $right:expr, $($note:tt)+) => {
        match (&$left, &$right) {
            (left, right) => {
                if !(*left == *right) {
                    $crate::unequal(&left, &right, ::std::format_args!($($note)+))
                }
            }
        }
    };
}

pub use crate::assert_eq as assert_str_eq;
pub use std::assert_ne;
