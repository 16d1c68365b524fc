//! What came of testing a solution.

use crate::suite::TaskId;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Run {
    /// With the compiler's message.
    Uncompiled(String),
    /// One result for each test, in file order.
    Tested(Vec<TestResult>),
}

impl Run {
    pub fn tests(&self) -> &[TestResult] {
        match self {
            Self::Uncompiled(_) => &[],
            Self::Tested(tests) => tests,
        }
    }

    pub fn failures(&self) -> impl Iterator<Item = (&TestResult, &Failure)> {
        self.tests()
            .iter()
            .filter_map(|test| Some((test, test.failure.as_ref()?)))
    }

    pub fn passed(&self) -> bool {
        !self.tests().is_empty() && self.failures().next().is_none()
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct TestResult {
    pub name: String,
    pub code: String,
    pub failure: Option<Failure>,
    /// The start of what the solution printed.
    pub output: String,
}

impl TestResult {
    pub fn task(&self) -> Option<TaskId> {
        TaskId::of_test(&self.name)
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Failure {
    /// It reached a `todo!`.
    NotStarted {
        message: String,
        place: String,
    },
    Unequal {
        actual: String,
        expected: String,
        note: String,
    },
    Panicked {
        message: String,
        place: String,
    },
    ReturnedError,
    DidNotPanic,
    WrongPanic {
        message: String,
        expected: String,
    },
    /// A test that compiles on its own did not. With the compiler's message.
    Uncompiled(String),
    /// Code that the compiler should reject was accepted.
    Compiled,
    Stopped(Cause),
}

/// Why a test's process ended before the test did.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Cause {
    TimedOut,
    EndlessOutput,
    OutOfMemory,
    StackOverflow,
    Exited(i32),
    Aborted,
    Signal(i32),
}

impl std::fmt::Display for Cause {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::TimedOut => f.write_str("The test timed out. Look for an endless loop or a deadlock."),
            Self::EndlessOutput => {
                f.write_str("The test printed too much output and was stopped. Look for an endless loop that prints.")
            }
            Self::OutOfMemory => {
                f.write_str("The test ran out of memory at 1 GiB. Look for something that grows without end.")
            }
            Self::StackOverflow => f.write_str(
                "The test ended in a stack overflow. Look for endless recursion or a huge local value.",
            ),
            Self::Exited(code) => {
                write!(f, "The process exited with code {code} before the test ended. Remove the call to `exit`.")
            }
            Self::Aborted => f.write_str(
                "The process aborted. Look for a call to `abort`, a panic during a panic, or a fault in unsafe code.",
            ),
            Self::Signal(11) => f.write_str("The process crashed with a segmentation fault (signal 11)."),
            Self::Signal(number) => write!(f, "The process was killed by signal {number}."),
        }
    }
}

impl std::fmt::Display for Failure {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::NotStarted { message, place } if message.is_empty() => {
                write!(f, "Not started: there is a `todo!` at {place}.")
            }
            Self::NotStarted { message, place } => {
                write!(f, "Not started: the `todo!` at {place} says: {message}")
            }
            Self::Unequal {
                actual,
                expected,
                note,
            } => {
                let gap = if note.is_empty() { "" } else { "\n" };
                write!(f, "{note}{gap}expected: {expected}\n  actual: {actual}")
            }
            Self::Panicked { message, place } => write!(f, "Panicked at {place}:\n{message}"),
            Self::ReturnedError => f.write_str("The test returned an error."),
            Self::DidNotPanic => f.write_str("This should panic, but it did not."),
            Self::WrongPanic { message, expected } => {
                write!(
                    f,
                    "This should panic with a message that contains {expected:?}, but it said: {message}"
                )
            }
            Self::Uncompiled(message) => write!(
                f,
                "This test does not compile with your definitions. Change those, and not the test:\n{message}"
            ),
            Self::Compiled => {
                f.write_str("The compiler should reject this code, but it accepts it.")
            }
            Self::Stopped(cause) => cause.fmt(f),
        }
    }
}
