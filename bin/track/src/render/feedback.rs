//! The review of one solution, as Markdown.

use super::escape::{fenced, plain, prose, table};
use super::words;
use crate::catalog::{Exercise, Part};
use crate::error::Result;
use crate::review::{Member, Outcome, Review, TaskState};
use crate::runner::{Run, SourceFile};
use crate::text::markdown::{demote, without_title};
use crate::text::patch;

pub const MENTOR_ONLY: &str =
    "---\n\n# For the mentor only\n\nDo not paste what follows: it gives the solution away.";

pub fn single(member: &Member, review: &Review) -> Result<String> {
    let exemplar = review.exercise.page(Part::Exemplar)?.text;
    let library = review
        .sources
        .iter()
        .find(|source| source.path == SourceFile::LIBRARY);
    let diff = patch::between(library.map_or("", |source| &source.text), &exemplar);
    let comparison = match diff.lines().all(|line| line.starts_with(' ')) {
        true => "The solution is the same as the exemplar.".to_owned(),
        false => format!(
            "`-` is the student's, `+` the exemplar's.\n\n{}",
            fenced("diff", &words::first_lines(&diff, 400))
        ),
    };
    let notes: String = member
        .notes
        .iter()
        .map(|note| format!("\n- {}", plain(note)))
        .collect();
    Ok([
        format!("# Review of {}", review.exercise.name),
        for_student(review, "##"),
        MENTOR_ONLY.to_owned(),
        format!(
            "- Submission: {}{notes}",
            plain(&member.path.to_string_lossy())
        ),
        mentoring_notes(review.exercise)?,
        format!("## Compared with the exemplar\n\n{comparison}"),
    ]
    .join("\n\n"))
}

pub fn mentoring_notes(exercise: &Exercise) -> Result<String> {
    let page = exercise.optional_page(Part::Mentoring)?;
    let notes = page.map_or("There are none.".to_owned(), |page| {
        demote(without_title(&page.text))
    });
    Ok(format!(
        "## Mentoring notes for {}\n\n{notes}",
        exercise.name
    ))
}

/// The part that can be pasted, with headings that start with `level`.
pub fn for_student(review: &Review, level: &str) -> String {
    let outcome = &review.outcome;
    let mut parts = vec![results(outcome)];
    if let Some((test, failure)) = outcome.first_failure() {
        parts.push(format!("{level} First failing test\n\n`{}`", test.name));
        parts.push(fenced("rust", &test.code));
        parts.push(fenced(
            "text",
            &words::first_lines(&failure.to_string(), 40),
        ));
        if !test.output.trim().is_empty() {
            parts.push(format!(
                "It printed:\n\n{}",
                fenced("text", &words::first_lines(&test.output, 20))
            ));
        }
    }
    for result in &outcome.tasks {
        if let Some(mistake) = &result.mistake {
            parts.push(format!(
                "{level} A likely cause in task {}: {}\n\n{}",
                result.task.id, mistake.title, mistake.explanation
            ));
        }
    }
    if !review.comments.is_empty() {
        let items = review.comments.iter().map(|it| {
            format!(
                "- **{}** ({}): {}",
                plain(&words::lines(&it.places)),
                it.comment_type.name(),
                prose(&it.text)
            )
        });
        parts.push(format!(
            "{level} Comments\n\n{}",
            items.collect::<Vec<_>>().join("\n")
        ));
    }
    parts.join("\n\n")
}

fn results(outcome: &Outcome) -> String {
    let done = outcome
        .tasks
        .iter()
        .filter(|it| it.state == TaskState::Done)
        .count();
    let summary = match &outcome.run {
        None => return "The tests were not run.".to_owned(),
        Some(Run::Uncompiled(message)) => {
            return format!(
                "The code does not compile yet, so no test ran.\n\n{}",
                fenced("text", &words::first_lines(message, 80))
            );
        }
        Some(run) if run.passed() => "All tests pass.".to_owned(),
        Some(_) => format!("Tasks done: {done} of {}.", outcome.tasks.len()),
    };
    let rows = outcome.tasks.iter().map(|it| {
        vec![
            format!("{}. {}", it.task.id, it.task.title),
            words::task_state(it),
        ]
    });
    let header = vec!["Task".to_owned(), "Result".to_owned()];
    format!(
        "{summary}\n\n{}",
        table(&[header].into_iter().chain(rows).collect::<Vec<_>>())
    )
}

pub fn no_sandbox(runs_tests: bool) -> &'static str {
    if runs_tests {
        "warning: bubblewrap does not work here, so submitted code runs with your rights.\n\
         It can read and change your files, and use the network. `--no-run` reviews without running anything.\n"
    } else {
        "warning: bubblewrap does not work here, so nothing is compiled, and clippy's comments are left out.\n"
    }
}
