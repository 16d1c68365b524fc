//! Wording that the terminal, Markdown and JSON share.

use crate::error::Place;
use crate::review::{TaskResult, TaskState};
use crate::runner::{SourceFile, TestResult};
use crate::text::plain::{capitalize, counted, truncate};

/// `task_2::adds_them_up` as "Adds them up".
pub fn test_title(test: &TestResult) -> String {
    let name = test.name.rsplit("::").next().unwrap_or_default();
    let prefix = test
        .task()
        .map(|task| format!("task_{task}_"))
        .unwrap_or_default();
    capitalize(&name.strip_prefix(&prefix).unwrap_or(name).replace('_', " "))
}

pub fn task_state(result: &TaskResult) -> String {
    match result.state {
        TaskState::Done => "done".to_owned(),
        TaskState::Failing => format!("{} of {} tests pass", result.passed, result.total),
        TaskState::NotStarted => "not started".to_owned(),
        TaskState::Undefined => "needs your definitions".to_owned(),
        TaskState::NotRun => "not run".to_owned(),
    }
}

/// Such as "Line 3", "Lines 3, 9" or "Line 3 of src/cards.rs".
pub fn lines(places: &[Place]) -> String {
    const MOST: usize = 6;
    let line = |place: &Place| match place.file.as_str() {
        SourceFile::LIBRARY => place.line.to_string(),
        file => format!("{} of {file}", place.line),
    };
    let lines: Vec<_> = places.iter().take(MOST).map(line).collect();
    let (plural, more) = (
        if lines.len() > 1 { "s" } else { "" },
        if places.len() > MOST { " and more" } else { "" },
    );
    format!("Line{plural} {}{more}", lines.join(", "))
}

/// The start of a long message. The first errors are the ones to mend.
pub fn first_lines(text: &str, most: usize) -> String {
    const WIDEST: usize = 1_000;
    let mut lines: Vec<_> = text
        .lines()
        .take(most)
        .map(|line| truncate(line, WIDEST, "..."))
        .collect();
    let cut = text.lines().count() - lines.len();
    lines.extend((cut > 0).then(|| format!("... and {}", counted(cut, "more line"))));
    lines.join("\n")
}
