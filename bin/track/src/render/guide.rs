//! What the student commands say, apart from test results.

use super::console::{self, Style, command, indent};
use crate::catalog::download::README;
use crate::catalog::{Exercise, Page, Part, Slug, Task};
use crate::study::transfer::Changes;
use crate::study::{Folder, Recovery, Standing, Study};
use crate::text::markdown::without_title;
use crate::text::plain::counted;

pub const WATCH_KEYS: &str = "Watching for saves.  h hint   n next   l list   r run again   q quit";

pub fn welcome(study: &Study, is_new: bool) -> String {
    let place = console::path(&study.root);
    if is_new {
        format!("Welcome! Your study folder is {place}.\n")
    } else {
        format!("Welcome back to {place}.\n")
    }
}

/// Sends the student to an exercise. `is_current` says that commands will find it from here.
pub fn directions(folder: &Folder, is_current: bool) -> String {
    let concepts = folder.exercise.concept_list();
    let mut steps = vec![
        format!("Read {}", console::path(&folder.dir.join(README))),
        format!("Edit {}", console::path(&folder.path(Part::Stub))),
    ];
    let testing = format!(
        "{}, or {} to test on every save",
        command("test"),
        command("watch")
    );
    if is_current {
        steps.push(format!("Run {testing}"));
    } else {
        if console::is_run_by_cargo() {
            steps.push(
                "Run `cargo install --path bin/track` in the checkout, to have `track` everywhere"
                    .to_owned(),
            );
        }
        let dir = console::path(&folder.dir);
        let dir = if dir.contains(' ') {
            format!("\"{dir}\"")
        } else {
            dir
        };
        steps.push(format!(
            "Run `cd {dir}`, then {}",
            testing.replace("`cargo track", "`track")
        ));
    }
    let steps: String = steps
        .iter()
        .zip(1..)
        .map(|(step, number)| format!("\n  {number}. {step}"))
        .collect();
    format!(
        "{} ({concepts})\n{steps}",
        Style::Strong.paint(&folder.exercise.name)
    )
}

fn slugs(exercises: &[&Exercise]) -> String {
    exercises
        .iter()
        .map(|it| it.slug.as_str())
        .collect::<Vec<_>>()
        .join(", ")
}

pub fn list(standings: &[(&Exercise, Standing)], current: Option<&Slug>) -> String {
    let widest = |text: fn(&Exercise) -> String| {
        standings
            .iter()
            .map(|(it, _)| text(it).len())
            .max()
            .unwrap_or(0)
    };
    let (slug_width, concept_width) = (
        widest(|it| it.slug.to_string()),
        widest(Exercise::concept_list),
    );
    let mut text = String::new();
    for (exercise, standing) in standings {
        let state = match standing {
            Standing::Solved => Style::Good.paint("solved"),
            Standing::Started => Style::Open.paint("started"),
            Standing::Ready => Style::Strong.paint("ready"),
            Standing::WaitingFor(others) => {
                Style::Faint.paint(format!("waiting for {}", slugs(others)))
            }
        };
        let mark = if current == Some(&exercise.slug) {
            '>'
        } else {
            ' '
        };
        text += &format!(
            "{mark} {:slug_width$}  {:concept_width$}  {state}\n",
            exercise.slug,
            exercise.concept_list()
        );
    }
    let solved = standings
        .iter()
        .filter(|(_, it)| matches!(it, Standing::Solved))
        .count();
    text + &format!("\n{solved} of {} done.", standings.len())
}

pub fn still_open(open: &[&Exercise], can_go_on: bool) -> String {
    let consequence = if can_go_on {
        "You can come back to that later."
    } else {
        "Nothing new is ready until then."
    };
    format!("Still to solve: {}. {consequence}\n", slugs(open))
}

pub fn all_solved() -> String {
    Style::Good.paint("You have solved every exercise of the track. Congratulations!")
}

/// `shown` counts the hints that the student has seen before.
pub fn hint(task: &Task, hints: &[&str], shown: usize) -> String {
    let heading = Style::Strong.paint(format!("Task {}: {}", task.id, task.title));
    match hints.get(shown) {
        Some(hint) => format!(
            "{heading}\nHint {} of {}:\n\n{}",
            shown + 1,
            hints.len(),
            indent(hint, 2)
        ),
        None => {
            let all: String = hints
                .iter()
                .map(|hint| format!("\n- {}", indent(hint, 2).trim_start()))
                .collect();
            format!(
                "{heading}\nYou have seen every hint:\n{all}\n\n{} shows the answer.",
                command("solution --force")
            )
        }
    }
}

pub fn no_hint_needed() -> String {
    format!(
        "All tasks are done. For the hints of one, name it: {}.",
        command("hint 1")
    )
}

pub fn solution(exercise: &Exercise, exemplar: &Page, about: &[(&str, Page)]) -> String {
    let mut text = format!(
        "{}\n\n```rust\n{}```",
        Style::Strong.paint(format!("# One way to solve {}", exercise.name)),
        exemplar.text
    );
    for (name, page) in about {
        text += &format!(
            "\n\n{}\n\n{}",
            Style::Strong.paint(format!("# About {name}")),
            without_title(&page.text)
        );
    }
    text
}

pub fn solution_withheld(exercise: &Exercise) -> String {
    format!(
        "{} is not solved yet. Try {} first, or look anyway with {}.",
        exercise.name,
        command("hint"),
        command("solution --force")
    )
}

pub fn already_downloaded(folder: &Folder, changes: &Changes) -> String {
    let restored = if changes.written.is_empty() {
        String::new()
    } else {
        format!(" Restored: {}.", changes.written.join(", "))
    };
    format!(
        "{} is already there, and nothing was overwritten.{restored}\n",
        console::path(&folder.dir)
    )
}

pub fn reset(folder: &Folder, changes: &Changes) -> String {
    let state = if changes.written.is_empty() {
        "already is the stub"
    } else {
        "is the stub again"
    };
    format!(
        "{} {state}.{}",
        console::path(&folder.path(Part::Stub)),
        backup("Your solution", changes)
    )
}

pub fn updated(folder: &Folder, changes: &Changes) -> String {
    match &changes.written[..] {
        [] => format!("{} is up to date.", folder.exercise.slug),
        written => format!(
            "{}: updated {}.{}",
            folder.exercise.slug,
            written.join(", "),
            backup("What was there", changes)
        ),
    }
}

fn backup(subject: &str, changes: &Changes) -> String {
    changes
        .backup
        .iter()
        .map(|dir| format!("\n{subject} is kept in {}", console::path(dir)))
        .collect()
}

pub fn recovery(recovery: &Recovery) -> String {
    let fate = match &recovery.set_aside {
        Some(path) => format!("was damaged, and is set aside as {}", console::path(path)),
        None => "was missing".to_owned(),
    };
    format!(
        "Your progress file {fate}.\nIt has been rebuilt by testing your solutions: {} solved.\n",
        counted(recovery.solved, "exercise")
    )
}
