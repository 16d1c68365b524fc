//! The review of many solutions, as Markdown.

use super::escape::{plain, prose, table};
use super::feedback;
use crate::catalog::{CommentType, Exercise};
use crate::error::Result;
use crate::review::{Class, Member, Review, TaskResult, TaskState};
use crate::runner::Run;
use crate::text::plain::counted;
use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

const MOST_COMMON: usize = 8;

/// The submissions that share one solution.
struct Group<'a> {
    number: usize,
    review: &'a Review<'a>,
    members: Vec<&'a Member<'a>>,
}

pub fn class(class: &Class) -> Result<String> {
    let mut groups: Vec<_> = class
        .reviews
        .iter()
        .zip(1..)
        .map(|(review, number)| Group {
            number,
            review,
            members: Vec::new(),
        })
        .collect();
    let mut remarks = Vec::new();
    for member in &class.members {
        remarks.extend(
            member
                .notes
                .iter()
                .map(|note| format!("- {}: {}", name(member), plain(note))),
        );
        match &member.review {
            Ok(position) => groups[*position].members.push(member),
            Err(problem) => remarks.push(format!(
                "- **Not reviewed:** {}: {}",
                name(member),
                plain(&problem.to_string().replace('\n', ". "))
            )),
        }
    }
    let mut exercises: Vec<&Exercise> = Vec::new();
    for review in &class.reviews {
        if exercises.iter().all(|it| it.slug != review.exercise.slug) {
            exercises.push(review.exercise);
        }
    }

    let passed: usize = groups
        .iter()
        .filter(|it| it.review.outcome.passed())
        .map(|it| it.members.len())
        .sum();
    let mut parts = vec![format!(
        "# Review of {}\n\nPassing: {passed}. Distinct solutions: {}.",
        counted(class.members.len(), "submission"),
        groups.len()
    )];
    parts.extend((!remarks.is_empty()).then(|| remarks.join("\n")));
    for exercise in &exercises {
        parts.extend(overview(
            exercise,
            &groups
                .iter()
                .filter(|it| it.review.exercise.slug == exercise.slug)
                .collect::<Vec<_>>(),
        ));
    }
    for group in &groups {
        parts.push(format!(
            "## Feedback {}: {}\n\nFor {}.",
            group.number,
            group.review.exercise.name,
            names(group)
        ));
        parts.push(feedback::for_student(group.review, "###"));
    }
    parts.extend((!exercises.is_empty()).then(|| feedback::MENTOR_ONLY.to_owned()));
    for exercise in exercises {
        parts.push(feedback::mentoring_notes(exercise)?);
    }
    Ok(parts.join("\n\n"))
}

fn overview(exercise: &Exercise, groups: &[&Group]) -> Vec<String> {
    let tasks = groups[0]
        .review
        .outcome
        .tasks
        .iter()
        .map(|it| format!("Task {}", it.task.id));
    let mut rows = vec![
        ["Submission", "Result"]
            .map(str::to_owned)
            .into_iter()
            .chain(tasks)
            .chain(["Feedback".to_owned()])
            .collect(),
    ];
    rows.extend(
        groups
            .iter()
            .flat_map(|group| group.members.iter().map(|member| row(member, group))),
    );

    let failures = most_common(groups, failures);
    let comments = most_common(groups, |review| {
        let criticism = review
            .comments
            .iter()
            .filter(|it| it.comment_type != CommentType::Celebratory);
        criticism.map(|it| it.topic.clone()).collect()
    });
    let shared = groups.iter().filter(|it| it.members.len() > 1);
    let identical = shared
        .map(|it| format!("- Feedback {}: {}", it.number, names(it)))
        .collect();

    let mut parts = vec![format!("## {}", exercise.name), table(&rows)];
    for (title, lines) in [
        ("Most common failures", failures),
        ("Most common comments", comments),
        ("Identical solutions", identical),
    ] {
        parts.extend((!lines.is_empty()).then(|| format!("### {title}\n\n{}", lines.join("\n"))));
    }
    parts
}

fn row(member: &Member, group: &Group) -> Vec<String> {
    let outcome = &group.review.outcome;
    let result = match &outcome.run {
        None => "not run",
        Some(Run::Uncompiled(_)) => "does not compile",
        Some(run) if run.passed() => "pass",
        Some(_) => "fail",
    };
    let tasks = outcome.tasks.iter().map(|it| match it.state {
        TaskState::NotRun => "-".to_owned(),
        TaskState::NotStarted => "todo".to_owned(),
        TaskState::Done | TaskState::Failing | TaskState::Undefined => {
            format!("{}/{}", it.passed, it.total)
        }
    });
    [name(member), result.to_owned()]
        .into_iter()
        .chain(tasks)
        .chain([group.number.to_string()])
        .collect()
}

/// For each unfinished task, the best short account of what is wrong.
fn failures(review: &Review) -> Vec<String> {
    let Some(run @ Run::Tested(_)) = &review.outcome.run else {
        return review
            .outcome
            .run
            .iter()
            .map(|_| "Does not compile".to_owned())
            .collect();
    };
    let account = |result: &TaskResult| {
        let (test, _) = run
            .failures()
            .find(|(test, _)| test.task() == Some(result.task.id))?;
        let what = match &result.mistake {
            Some(mistake) => mistake.title.clone(),
            None if result.state == TaskState::NotStarted => "not started".to_owned(),
            None => format!("fails `{}`", test.name),
        };
        Some(format!("Task {}: {what}", result.task.id))
    };
    review.outcome.tasks.iter().filter_map(account).collect()
}

/// Counts each label once for each submission that has it.
fn most_common(groups: &[&Group], labels: impl Fn(&Review) -> Vec<String>) -> Vec<String> {
    let mut counts = BTreeMap::new();
    for group in groups {
        for label in BTreeSet::from_iter(labels(group.review)) {
            *counts.entry(label).or_insert(0) += group.members.len();
        }
    }
    let mut counts = Vec::from_iter(counts);
    counts.sort_by_key(|&(_, count)| Reverse(count));
    counts
        .iter()
        .take(MOST_COMMON)
        .map(|(label, count)| format!("- {count} × {}", prose(label)))
        .collect()
}

fn name(member: &Member) -> String {
    plain(&member.path.to_string_lossy())
}

fn names(group: &Group) -> String {
    group
        .members
        .iter()
        .map(|member| name(member))
        .collect::<Vec<_>>()
        .join(", ")
}
