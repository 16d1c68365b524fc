//! How a command is to answer, and how it turned out.

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Status {
    Fine,
    /// A test or a check failed.
    Failed,
}

impl Status {
    pub fn of(passed: bool) -> Self {
        if passed { Self::Fine } else { Self::Failed }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Format {
    Text,
    Json,
}
