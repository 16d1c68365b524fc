#[derive(Debug, PartialEq)]
pub struct Question {
    pub text: String,
    pub answer: String,
    pub points: u32,
}

/// The first answer that is `Some`, or `None` if nobody has one.
#[macro_export]
macro_rules! first_answer {
    ($first:expr, $second:expr) => {
        if $first.is_some() { $first } else { $second }
    };
}

// Write `question!`, `scoreboard!` and `topics!` here.

// Keep these lines: they bring in the tests for tasks 2 to 5.
#[cfg(doctest)]
mod doctests;
