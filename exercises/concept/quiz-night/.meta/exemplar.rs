#[derive(Debug, PartialEq)]
pub struct Question {
    pub text: String,
    pub answer: String,
    pub points: u32,
}

/// The first answer that is `Some`, or `None` if nobody has one.
#[macro_export]
macro_rules! first_answer {
    ($last:expr $(,)?) => {
        $last
    };
    ($first:expr, $($rest:expr),+ $(,)?) => {
        match $first {
            Some(answer) => Some(answer),
            None => $crate::first_answer!($($rest),+),
        }
    };
}

/// A `Question`, which is worth 1 point unless it says otherwise.
#[macro_export]
macro_rules! question {
    ($text:expr => $answer:expr) => {
        $crate::question!($text => $answer, worth 1)
    };
    ($text:expr => $answer:expr, worth $points:expr) => {
        $crate::Question {
            text: $text.to_string(),
            answer: $answer.to_string(),
            points: $points,
        }
    };
}

/// A map from each team to the sum of its points.
#[macro_export]
macro_rules! scoreboard {
    ($($team:expr => $points:expr),* $(,)?) => {{
        let mut board = ::std::collections::HashMap::<String, u32>::new();
        $(*board.entry($team.to_string()).or_insert(0) += $points;)*
        board
    }};
}

/// Defines an enum that knows its own variants and their names.
#[macro_export]
macro_rules! topics {
    ($visibility:vis enum $name:ident { $($topic:ident),+ $(,)? }) => {
        #[derive(Debug, Clone, Copy, PartialEq)]
        $visibility enum $name {
            $($topic),+
        }

        impl $name {
            pub fn all() -> Vec<Self> {
                vec![$(Self::$topic),+]
            }

            pub fn name(&self) -> &str {
                match self {
                    $(Self::$topic => stringify!($topic)),+
                }
            }
        }
    };
}

// Keep these lines: they bring in the tests for tasks 2 to 5.
#[cfg(doctest)]
mod doctests;
