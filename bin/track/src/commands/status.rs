//! How a command that ran to its end turned out.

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
