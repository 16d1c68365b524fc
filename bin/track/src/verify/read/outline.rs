//! Tasks, hints and tests line up, and none is empty.

use crate::catalog::{Exercise, Page, Part, Task};
use crate::error::{Place, Result};
use crate::suite::TaskId;
use crate::text::plain::line_of;
use crate::verify::findings::Findings;

pub fn check(exercise: &Exercise, found: &mut Findings) -> Result<()> {
    let instructions = exercise.page(Part::Instructions)?;
    let tasks = exercise.tasks()?;
    check_instructions(&instructions, &tasks, found);
    if let Some(hints) = exercise.optional_page(Part::Hints)? {
        check_hints(&hints, &tasks, found);
    }

    let suite = exercise.suite()?;
    let tests = exercise.page(Part::Tests)?;
    for task in &tasks {
        let module = format!("mod task_{} ", task.id);
        let cases = || {
            suite
                .cases
                .iter()
                .filter(|case| TaskId::of_test(&case.test.name) == Some(task.id))
        };
        if cases().next().is_none() {
            found.add(instructions.problem(
                task.line,
                format!("task {} has no tests", task.id),
                format!("Add them in `{module}{{ }}`."),
            ));
        } else if tests.text.contains(&module) && cases().all(|case| case.snippet.is_some()) {
            found.add(tests.problem(
                line_of(&tests.text, &module),
                "the module has no tests",
                "Add some, or remove it.",
            ));
        }
    }
    for case in &suite.cases {
        let name = &case.test.name;
        let is_placed = case.snippet.is_some() || name.contains("::");
        if !is_placed
            || tasks
                .iter()
                .all(|task| TaskId::of_test(name) != Some(task.id))
        {
            let part = if case.snippet.is_some() {
                Part::Doctests
            } else {
                Part::Tests
            };
            let remedy = "Put it in `mod task_N`, or name a doctest `task_N_...`, for a task in the instructions.";
            found.add(
                Place::new(&exercise.path(part), case.test.line)
                    .problem(format!("`{name}` belongs to no task"), remedy),
            );
        }
    }
    Ok(())
}

fn check_instructions(page: &Page, tasks: &[Task], found: &mut Findings) {
    if tasks.is_empty() {
        found.add(page.problem(
            1,
            "there are no tasks",
            "Head each one like `## 1. Do the thing`.",
        ));
    }
    for (section, number) in page.markdown().sections().iter().zip(1..) {
        if Task::heading(section).is_none_or(|task| task.id != TaskId(number)) {
            found.add(page.problem(
                section.line,
                format!("this heading is not task {number}"),
                "Number the `##` headings from 1, and use `###` for others.",
            ));
        } else if section
            .body
            .text_lines()
            .all(|(_, line)| line.trim().is_empty())
        {
            found.add(page.problem(
                section.line,
                "the task is empty",
                "Say what to do, and state every rule.",
            ));
        } else if section.body.fences_in("rust").next().is_none() {
            found.add(page.problem(
                section.line,
                "the task has no example",
                "Add a `rust` block with `assert_eq!`.",
            ));
        }
    }
}

fn check_hints(page: &Page, tasks: &[Task], found: &mut Findings) {
    let sections = page.markdown().sections();
    let heading = |task: &Task| format!("{}. {}", task.id, task.title);
    for section in &sections {
        if section.title != "General" && tasks.iter().all(|task| heading(task) != section.title) {
            found.add(page.problem(
                section.line,
                "no task has this heading",
                "Copy it from the instructions, or use `## General`.",
            ));
        } else if section.body.bullets().is_empty() {
            found.add(page.problem(
                section.line,
                "there are no hints under this heading",
                "Add them as a `-` list.",
            ));
        }
    }
    for task in tasks.iter().filter(|task| {
        sections
            .iter()
            .all(|section| section.title != heading(task))
    }) {
        found.add(page.problem(
            1,
            format!("task {} has no hints", task.id),
            format!("Add `## {}`.", heading(task)),
        ));
    }
}
