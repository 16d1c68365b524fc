//! The one error type: what went wrong, and what the user can do about it.

use std::{fmt, io, path::Path};

pub type Result<T> = std::result::Result<T, Error>;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Error {
    Problem(Problem),
    /// The user interrupted the work, or a newer save made it pointless.
    Cancelled,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Problem {
    /// Set when a file of the track is at fault, and not the user's command or machine.
    pub place: Option<Place>,
    pub what: String,
    pub remedy: String,
}

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub file: String,
    pub line: usize,
    pub column: Option<usize>,
}

impl Place {
    pub fn new(file: &str, line: usize) -> Self {
        Self {
            file: file.to_owned(),
            line,
            column: None,
        }
    }

    pub fn problem(self, what: impl Into<String>, remedy: impl Into<String>) -> Problem {
        Problem {
            place: Some(self),
            what: what.into(),
            remedy: remedy.into(),
        }
    }
}

/// Makes a problem a value to report later, while being cancelled still ends the work.
pub fn keep_problem<T>(result: Result<T>) -> Result<std::result::Result<T, Problem>> {
    result
        .map(Ok)
        .or_else(|error| error.into_problem().map(Err))
}

impl From<Problem> for Error {
    fn from(problem: Problem) -> Self {
        Self::Problem(problem)
    }
}

impl Error {
    pub fn new(what: impl Into<String>, remedy: impl Into<String>) -> Self {
        Self::Problem(Problem {
            place: None,
            what: what.into(),
            remedy: remedy.into(),
        })
    }

    /// For carrying on after a problem, but never after being cancelled.
    pub fn into_problem(self) -> Result<Problem> {
        match self {
            Self::Problem(problem) => Ok(problem),
            Self::Cancelled => Err(self),
        }
    }

    /// `action` completes "cannot ...", as in "read" or "create".
    pub fn io(action: &str, path: &Path, cause: &io::Error) -> Self {
        use io::ErrorKind::*;
        let remedy = match cause.kind() {
            NotFound => "Check the path, or restore the file.",
            PermissionDenied | ReadOnlyFilesystem => {
                "The place is read-only or not yours. Change its permissions, or work in another folder."
            }
            StorageFull | QuotaExceeded => "Free some disk space and try again.",
            NotADirectory | AlreadyExists | IsADirectory => {
                "Something else has that name. Move it away, or choose another path."
            }
            _ => "Check the path and try again.",
        };
        Self::new(
            format!("cannot {action} {}: {cause}", path.display()),
            remedy,
        )
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Problem(problem) => problem.fmt(f),
            Self::Cancelled => f.write_str("interrupted"),
        }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(place) = &self.place {
            write!(f, "{place}: ")?;
        }
        write!(f, "{}\n{}", self.what, self.remedy)
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.file, self.line)?;
        self.column.map_or(Ok(()), |column| write!(f, ":{column}"))
    }
}
