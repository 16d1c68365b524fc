//! Reads what a test process wrote: the records of `harness/lib.rs` among the student's prints.

use super::results::{Cause, Failure};
use crate::system::process::Ending;
use crate::text::plain::truncate;
use crate::text::rust::tests::Expectation;

const KEPT_OUTPUT: usize = 2_000;
/// A test that hangs after printing this much was printing all along.
const MUCH_OUTPUT: usize = 64 << 10;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum End {
    Returned,
    ReturnedError,
    Unwound,
}

#[derive(Debug, Default)]
pub struct Transcript {
    prints: String,
    /// The last panic of the test's own thread, with its bare message.
    panic: Option<(Failure, String)>,
    /// The first panic of any other thread.
    thread_panic: Option<Failure>,
    end: Option<End>,
}

impl Transcript {
    /// Reads up to the end of one test, and leaves the rest in `output`.
    pub fn read(output: &mut &str, marker: &str, shorten: impl Fn(&str) -> String) -> Self {
        let [open, separator, close] = ['<', '|', '>'].map(|c| format!("{marker}{c}"));
        let mut transcript = Self::default();
        let mut comparison = None;
        while !transcript.has_ended() {
            let (prints, after) = output.split_once(&open).unwrap_or((output, ""));
            transcript.prints += prints;
            let Some((record, after)) = after.split_once(&close) else {
                break;
            };
            *output = after;
            match record.split_terminator(&separator).collect::<Vec<_>>()[..] {
                ["unequal", actual, expected, note] => {
                    let [actual, expected, note] = [actual, expected, note].map(str::to_owned);
                    comparison = Some(Failure::Unequal {
                        actual,
                        expected,
                        note,
                    });
                }
                [kind @ ("panic" | "thread-panic"), place, message] => {
                    let failure = comparison
                        .take()
                        .unwrap_or_else(|| panicked(message, shorten(place)));
                    if kind == "panic" {
                        transcript.panic = Some((failure, message.to_owned()));
                    } else {
                        transcript.thread_panic.get_or_insert(failure);
                    }
                }
                ["returned"] => transcript.end = Some(End::Returned),
                ["returned-error"] => transcript.end = Some(End::ReturnedError),
                ["unwound"] => transcript.end = Some(End::Unwound),
                _ => {}
            }
        }
        transcript
    }

    pub fn has_ended(&self) -> bool {
        self.end.is_some()
    }

    pub fn prints(&self) -> String {
        truncate(&self.prints, KEPT_OUTPUT, "\n... and more")
    }

    /// A test passes only if the harness saw it end and the process then exited as usual.
    pub fn failure(&self, expectation: &Expectation, ending: Ending) -> Option<Failure> {
        let own = self.panic.as_ref().map(|(failure, _)| failure);
        let is_todo = |it: &&Failure| matches!(it, Failure::NotStarted { .. });
        let todo = own
            .into_iter()
            .chain(&self.thread_panic)
            .find(is_todo)
            .cloned();
        let message = self.panic.as_ref().map_or("", |(_, message)| message);
        let failure = match (
            self.end.filter(|_| ending == Ending::Exited(0)),
            expectation,
        ) {
            (None, _) => Failure::Stopped(self.cause(ending)),
            (Some(End::Unwound), Expectation::Panics(expected)) if message.contains(expected) => {
                return None;
            }
            (Some(End::Unwound), Expectation::Panics(expected)) => Failure::WrongPanic {
                message: message.to_owned(),
                expected: expected.clone(),
            },
            (Some(_), Expectation::Panics(_)) => Failure::DidNotPanic,
            (Some(End::Returned), _) => return None,
            (Some(End::ReturnedError), _) => Failure::ReturnedError,
            // An assertion explains itself. Any other panic may only pass on that of a thread.
            (Some(End::Unwound), _) => {
                let assertion = own.filter(|it| matches!(it, Failure::Unequal { .. }));
                let first = assertion.or(self.thread_panic.as_ref()).or(own).cloned();
                first.unwrap_or_else(|| panicked("no message", "an unknown place".into()))
            }
        };
        Some(todo.unwrap_or(failure))
    }

    fn cause(&self, ending: Ending) -> Cause {
        const SIGABRT: i32 = 6;
        match ending {
            Ending::TooMuchOutput => Cause::EndlessOutput,
            Ending::TimedOut if self.prints.len() > MUCH_OUTPUT => Cause::EndlessOutput,
            Ending::TimedOut => Cause::TimedOut,
            Ending::Exited(code) => Cause::Exited(code),
            Ending::Signaled(_) if self.prints.contains("has overflowed its stack") => {
                Cause::StackOverflow
            }
            Ending::Signaled(_) if self.prints.contains("memory allocation of") => {
                Cause::OutOfMemory
            }
            Ending::Signaled(SIGABRT) => Cause::Aborted,
            Ending::Signaled(number) => Cause::Signal(number),
        }
    }
}

fn panicked(message: &str, place: String) -> Failure {
    match message.strip_prefix("not yet implemented") {
        Some(rest) => Failure::NotStarted {
            message: rest.trim_start_matches(": ").to_owned(),
            place,
        },
        None => Failure::Panicked {
            message: message.to_owned(),
            place,
        },
    }
}
