//! The result of a student's run, for the terminal.

use super::console::{self, Style, command, indent};
use super::words;
use crate::catalog::download::README;
use crate::catalog::{CommentType, Part};
use crate::review::{Comment, Outcome, TaskResult, TaskState};
use crate::runner::{Failure, Run};
use crate::study::{Folder, Remarks, Verdict};
use crate::text::plain::{counted, inert};

const MOST_COMPILER_LINES: usize = 80;

/// What the student can do from where they see the result.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Controls {
    Commands,
    Keys,
}

pub fn verdict(folder: &Folder, verdict: &Verdict) -> String {
    let outcome = &verdict.outcome;
    let mut parts = vec![format!(
        "{}  {}",
        Style::Strong.paint(&folder.exercise.name),
        Style::Faint.paint(console::path(&folder.path(Part::Stub)))
    )];
    // In `watch`, this is the first that a student sees of a new exercise.
    if outcome
        .tasks
        .iter()
        .all(|it| !matches!(it.state, TaskState::Done | TaskState::NotRun))
    {
        parts.push(format!(
            "The lesson and the tasks are in {}.",
            console::path(&folder.dir.join(README))
        ));
    }
    match &outcome.run {
        Some(Run::Uncompiled(message)) => {
            parts.push(compiler_message(message));
            parts.push(format!(
                "{} Start with the first error.",
                Style::Bad.paint("The code does not compile, so no test ran.")
            ));
        }
        _ => parts.extend(
            [task_table(&outcome.tasks)]
                .into_iter()
                .chain(first_failure(outcome)),
        ),
    }
    for path in &verdict.changed_tests {
        parts.push(format!(
            "{path} differs from the track's copy, and these results are for the track's.\n`cargo test` runs yours; {} fetches the track's and keeps a backup.",
            command("update")
        ));
    }
    if verdict.has_own_tests {
        parts.push("Your own tests are not counted here. `cargo test` runs them.".to_owned());
    }
    if outcome.passed() {
        let tests = counted(outcome.tasks.iter().map(|it| it.passed).sum(), "test");
        parts.push(Style::Good.paint(format!("Solved: {tests} passed.")));
    }
    parts.join("\n\n")
}

fn compiler_message(message: &str) -> String {
    let message = words::first_lines(&inert(message), MOST_COMPILER_LINES);
    let paint = |line: &str| {
        if line.starts_with("error") {
            Style::Bad.paint(line)
        } else {
            line.to_owned()
        }
    };
    message.lines().map(paint).collect::<Vec<_>>().join("\n")
}

fn task_table(tasks: &[TaskResult]) -> String {
    let width = tasks
        .iter()
        .map(|it| it.task.title.chars().count())
        .max()
        .unwrap_or(0);
    let row = |result: &TaskResult| {
        let (style, mark) = match result.state {
            TaskState::Done => (Style::Good, '✓'),
            TaskState::Failing => (Style::Bad, '✗'),
            TaskState::NotStarted | TaskState::Undefined | TaskState::NotRun => (Style::Faint, '·'),
        };
        format!(
            "  {} {}. {:width$}  {}",
            style.paint(mark),
            result.task.id,
            result.task.title,
            style.paint(words::task_state(result))
        )
    };
    tasks.iter().map(row).collect::<Vec<_>>().join("\n")
}

fn first_failure(outcome: &Outcome) -> Option<String> {
    let (test, failure) = outcome.first_failure()?;
    let task = test
        .task()
        .map(|id| format!("Task {id}: "))
        .unwrap_or_default();
    let message = match failure {
        Failure::Uncompiled(_) => compiler_message(&failure.to_string()),
        Failure::NotStarted { .. } => Style::Open.paint(inert(&failure.to_string())),
        _ => words::first_lines(&inert(&failure.to_string()), MOST_COMPILER_LINES),
    };
    let mut parts = vec![
        format!(
            "{}  {}",
            Style::Strong.paint(task + &words::test_title(test)),
            Style::Faint.paint(&test.name)
        ),
        Style::Code.paint(indent(&test.code, 4)),
        indent(&message, 2),
    ];
    if !test.output.trim().is_empty() {
        parts.push(format!(
            "  Your code printed:\n{}",
            indent(&words::first_lines(&inert(test.output.trim_end()), 30), 4)
        ));
    }
    for result in &outcome.tasks {
        if let Some(mistake) = &result.mistake {
            let heading = format!(
                "A likely cause in task {}: {}",
                result.task.id, mistake.title
            );
            parts.push(format!(
                "{}\n{}",
                Style::Open.paint(heading),
                indent(&mistake.explanation, 2)
            ));
        }
    }
    Some(parts.join("\n\n"))
}

/// The remarks, and the next step.
pub fn closing(
    folder: &Folder,
    verdict: &Verdict,
    remarks: &Remarks,
    controls: Controls,
) -> String {
    let mut parts: Vec<String> = match remarks {
        Ok(comments) => comments.iter().map(comment).collect(),
        Err(problem) => vec![format!(
            "There are no remarks on your style, since {problem}"
        )],
    };
    let solution = format!(
        "{} shows another way, with more to read.",
        command("solution")
    );
    let is_stuck = !verdict.outcome.passed();
    parts.push(match (&folder.study, controls) {
        (_, Controls::Keys) if is_stuck => "Stuck? Press h for a hint.".to_owned(),
        (_, Controls::Commands) if is_stuck => {
            format!("Stuck? {} gives you a nudge.", command("hint"))
        }
        (None, _) => format!(
            "Next: {solution}\n{} makes a study folder that leads you through the track.",
            command("start")
        ),
        (Some(_), Controls::Keys) => format!("Next: press n for the next exercise.\n{solution}"),
        (Some(_), Controls::Commands) => format!(
            "Next: {} fetches the next exercise.\n{solution}",
            command("next")
        ),
    });
    format!("\n{}", parts.join("\n\n"))
}

fn comment(comment: &Comment) -> String {
    let (style, label) = match comment.comment_type {
        CommentType::Essential => (Style::Bad, "worth another look"),
        CommentType::Actionable => (Style::Open, "could be better"),
        CommentType::Informative => (Style::Faint, "good to know"),
        CommentType::Celebratory => (Style::Good, "well done"),
    };
    let heading = format!(
        "{}, {label}: {}",
        words::lines(&comment.places),
        comment.topic
    );
    format!(
        "{}\n{}",
        style.paint(inert(&heading)),
        indent(&inert(&comment.text), 2)
    )
}
