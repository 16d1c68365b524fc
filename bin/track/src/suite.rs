//! A set of tests, as the catalog hands it to the runner.

use crate::text::rust::tests::{self, Expectation, Test, TestFile};
use std::fmt;

/// The number in a task's heading.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TaskId(pub usize);

impl TaskId {
    /// From `task_2::adds_up` or `task_2_adds_up`.
    pub fn of_test(name: &str) -> Option<Self> {
        name.strip_prefix("task_")?
            .split([':', '_'])
            .next()?
            .parse()
            .ok()
            .map(Self)
    }
}

impl fmt::Display for TaskId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

#[derive(Debug, Clone)]
pub struct Case {
    pub test: Test,
    /// Set for a block of code that stands alone, and unset for a `#[test]` function.
    pub snippet: Option<Snippet>,
}

#[derive(Debug, Clone)]
pub struct Snippet {
    /// The file to name in the compiler's messages.
    pub origin: String,
    /// Imports to put in front.
    pub prelude: String,
}

#[derive(Debug, Clone)]
pub struct Suite {
    /// The name of the tests file within `tests/`.
    pub file_name: String,
    pub callable: String,
    pub cases: Vec<Case>,
}

impl Suite {
    pub fn new(file_name: &str, source: &str) -> Self {
        let TestFile { tests, callable } = TestFile::parse(source);
        let cases = tests
            .into_iter()
            .map(|test| Case {
                test,
                snippet: None,
            })
            .collect();
        Self {
            file_name: file_name.to_owned(),
            callable,
            cases,
        }
    }

    pub fn add_snippet(&mut self, test: Test, origin: &str, prelude: &str) {
        let snippet = Snippet {
            origin: origin.to_owned(),
            prelude: prelude.to_owned(),
        };
        self.cases.push(Case {
            test,
            snippet: Some(snippet),
        });
    }

    pub fn add_doctests(&mut self, origin: &str, source: &str) {
        for mut test in tests::doctests(source) {
            // Stable rustdoc takes any error for `compile_fail`, and the verdict must agree with it.
            if let Expectation::IsRejected(code) = &mut test.expectation {
                *code = None;
            }
            self.add_snippet(test, origin, "");
        }
    }
}
