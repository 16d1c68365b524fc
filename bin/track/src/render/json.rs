//! The two JSON outputs: Exercism's `results.json`, and reviews.

use super::words;
use crate::review::{Class, Comment, Member, Review, TaskResult};
use crate::runner::{Run, TestResult};
use crate::text::json::Json;
use crate::text::plain::{inert, truncate};

const RESULTS_VERSION: usize = 3;
const LONGEST_OUTPUT: usize = 500;
/// Exercism counts bytes.
const LONGEST_MESSAGE: usize = 65_535;

pub fn results(run: &Run) -> Json {
    match run {
        Run::Uncompiled(message) => results_error(message),
        Run::Tested(tests) => Json::object([
            ("version", RESULTS_VERSION.into()),
            ("status", status(Some(run)).into()),
            ("tests", Json::array(tests.iter().map(test))),
        ]),
    }
}

/// For when no test could run.
pub fn results_error(text: &str) -> Json {
    Json::object([
        ("version", RESULTS_VERSION.into()),
        ("status", status(None).into()),
        ("message", message(text)),
    ])
}

fn status(run: Option<&Run>) -> &'static str {
    match run {
        Some(run) if run.passed() => "pass",
        Some(Run::Tested(_)) => "fail",
        Some(Run::Uncompiled(_)) | None => "error",
    }
}

fn message(text: &str) -> Json {
    let text = inert(text);
    text[..text.floor_char_boundary(LONGEST_MESSAGE)].into()
}

fn test(test: &TestResult) -> Json {
    let notice = "\nOutput was truncated. Please limit to 500 chars.";
    let output =
        (!test.output.is_empty()).then(|| truncate(&inert(&test.output), LONGEST_OUTPUT, notice));
    let members = [
        ("name", words::test_title(test).into()),
        (
            "status",
            if test.failure.is_some() {
                "fail"
            } else {
                "pass"
            }
            .into(),
        ),
        (
            "message",
            test.failure
                .as_ref()
                .map(|failure| message(&failure.to_string()))
                .into(),
        ),
        ("output", output.into()),
        ("test_code", test.code.as_str().into()),
        ("task_id", test.task().map(|task| task.0).into()),
    ];
    Json::object(
        members
            .into_iter()
            .filter(|(_, value)| *value != Json::Null),
    )
}

pub fn reviews(class: &Class) -> Json {
    Json::array(
        class
            .members
            .iter()
            .map(|it| member(it, it.review.as_ref().ok().map(|&at| &class.reviews[at]))),
    )
}

fn member(member: &Member, review: Option<&Review>) -> Json {
    let run = review.and_then(|review| review.outcome.run.as_ref());
    let reason = match (&member.review, run) {
        (Err(problem), _) => message(&problem.to_string()),
        (_, Some(Run::Uncompiled(text))) => message(text),
        (_, None) => "The tests were not run.".into(),
        (_, Some(Run::Tested(_))) => Json::Null,
    };
    Json::object([
        ("path", member.path.to_string_lossy().into_owned().into()),
        (
            "exercise",
            member.exercise.map(|it| it.slug.as_str()).into(),
        ),
        ("status", status(run).into()),
        ("message", reason),
        (
            "tasks",
            Json::array(review.iter().flat_map(|it| &it.outcome.tasks).map(task)),
        ),
        (
            "comments",
            Json::array(review.iter().flat_map(|it| &it.comments).flat_map(comments)),
        ),
        (
            "notes",
            Json::array(member.notes.iter().map(|note| inert(note))),
        ),
        (
            "group",
            member
                .review
                .as_ref()
                .ok()
                .map(|position| position + 1)
                .into(),
        ),
    ])
}

fn task(result: &TaskResult) -> Json {
    Json::object([
        ("id", result.task.id.0.into()),
        ("title", result.task.title.as_str().into()),
        ("passed", result.passed.into()),
        ("total", result.total.into()),
        (
            "mistake",
            result.mistake.as_ref().map(|it| it.title.as_str()).into(),
        ),
    ])
}

/// One for each place.
fn comments(comment: &Comment) -> impl Iterator<Item = Json> {
    comment.places.iter().map(|place| {
        Json::object([
            ("type", comment.comment_type.name().into()),
            ("file", inert(&place.file).into()),
            ("line", place.line.into()),
            ("topic", inert(&comment.topic).into()),
            ("text", inert(&comment.text).into()),
        ])
    })
}
