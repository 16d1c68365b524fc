//! The tests must accept the exemplar, and reject the stub and each known mistake.

use super::subject::Subject;
use crate::catalog::{Kind, Mistake, Part};
use crate::error::{Place, Result};
use crate::runner::{Run, SourceFile};
use crate::text::rust::tokens::Tokens;
use crate::verify::findings::Findings;
use std::collections::BTreeSet;

const FEWEST_MISTAKES: usize = 3;

pub fn exemplar(subject: &Subject, found: &mut Findings) -> Result<usize> {
    let Subject {
        exercise,
        exemplar,
        suite,
        ..
    } = subject;
    let tests = exercise.page(Part::Tests)?;
    let functions = suite
        .cases
        .iter()
        .filter(|case| case.snippet.is_none())
        .count();
    if functions == 0 {
        return Err(tests
            .problem(
                1,
                "the exercise has no tests",
                "Write `#[test]` functions for each task.",
            )
            .into());
    }
    let tokens = Tokens::scan(&tests.text);
    let places = |texts: &[&str]| {
        (0..tokens.all.len())
            .filter(|&at| tokens.starts_with(at, texts))
            .collect::<Vec<_>>()
    };
    let is_hidden = places(&["#", "[", "test", "]"]).len() != functions;
    let hiding = ["ignore", "cfg", "cfg_attr"]
        .iter()
        .flat_map(|name| [places(&["#", "[", name]), places(&["#", "!", "[", name])]);
    if let Some(line) = hiding
        .flatten()
        .min()
        .map(|at| tokens.all[at].line)
        .or(is_hidden.then_some(1))
    {
        let remedy =
            "Make each test a plain function in a module, without `#[ignore]`, `#[cfg]` or macros.";
        return Err(tests
            .problem(line, "not all of the tests would report", remedy)
            .into());
    }

    let run = subject.run(&exemplar.text, suite)?;
    if let Run::Uncompiled(message) = &run {
        let (page, name) = match message.find(SourceFile::LIBRARY) {
            Some(_) if !message.contains("--> tests") => (exemplar, SourceFile::LIBRARY.to_owned()),
            _ => (&tests, Part::Tests.path(&exercise.slug)),
        };
        let line = message
            .split_once(&format!("{name}:"))
            .and_then(|(_, rest)| rest.split(':').next()?.parse().ok());
        let what = format!("the exemplar does not compile with its tests:\n{message}");
        found.add(page.problem(
            line.unwrap_or(1),
            what,
            "Correct the exemplar, shown as src/lib.rs, or the tests.",
        ));
    }
    for (case, result) in suite.cases.iter().zip(run.tests()) {
        if let Some(failure) = &result.failure {
            let part = if case.snippet.is_some() {
                Part::Doctests
            } else {
                Part::Tests
            };
            let what = format!("the exemplar fails `{}`:\n{failure}", result.name);
            found.add(
                Place::new(&exercise.path(part), case.test.line)
                    .problem(what, "Correct the exemplar or the test."),
            );
        }
    }
    Ok(run.tests().len() - run.failures().count())
}

pub fn stub(subject: &Subject, found: &mut Findings) -> Result<()> {
    let stub = subject.exercise.page(Part::Stub)?;
    let run = subject.run(&stub.text, &subject.suite)?;
    if let Run::Uncompiled(message) = &run {
        let what = format!("the stub does not compile with its tests:\n{message}");
        return Err(stub
            .problem(
                1,
                what,
                "Give it every item that the tests use, with `todo!` bodies.",
            )
            .into());
    }
    for task in subject.exercise.tasks()? {
        if run.failures().all(|(test, _)| test.task() != Some(task.id)) {
            let what = format!("task {} does not fail on the stub", task.id);
            found.add(stub.problem(
                1,
                what,
                "Leave its work to the student, or add a test that the stub fails.",
            ));
        }
    }
    Ok(())
}

pub fn mistakes(subject: &Subject, found: &mut Findings) -> Result<()> {
    let mistakes = subject.exercise.mistakes()?;
    if subject.exercise.kind == Kind::Concept && mistakes.len() < FEWEST_MISTAKES {
        let what = format!(
            "there are {} mistakes, fewer than {FEWEST_MISTAKES}",
            mistakes.len()
        );
        found.add(subject.exercise.page(Part::Mistakes)?.problem(
            1,
            what,
            "Add errors that a learner would really make.",
        ));
    }
    for (index, mistake) in mistakes.iter().enumerate() {
        let signature = mistake.signature();
        if let Some(twin) = mistakes[..index]
            .iter()
            .find(|it| signature.is_some() && it.signature() == signature)
        {
            let what = format!(
                "in its first task, this fails the same tests as \"{}\"",
                twin.title
            );
            found.add(
                mistake
                    .place
                    .clone()
                    .problem(what, "Add a test that tells the two apart."),
            );
        }
        found.gather(|_| fails_as_listed(subject, mistake))?;
    }
    Ok(())
}

fn fails_as_listed(subject: &Subject, mistake: &Mistake) -> Result<()> {
    let run = subject.run(
        &mistake.change.apply(&subject.exemplar.text)?,
        &subject.suite,
    )?;
    let failed: Vec<_> = run.failures().map(|(test, _)| test.name.clone()).collect();
    let (what, remedy) = match run {
        Run::Uncompiled(message) => (
            format!("the mistake does not compile:\n{message}"),
            "Correct its diff.".into(),
        ),
        _ if failed.is_empty() => (
            "no test catches this mistake".into(),
            "Add a test that does.".into(),
        ),
        _ if BTreeSet::from_iter(failed.clone()) == mistake.fails => return Ok(()),
        _ => {
            let lines: String = failed
                .iter()
                .map(|name| format!("\n- fails: `{name}`"))
                .collect();
            (
                "the mistake fails other tests than it names".into(),
                format!("Correct its diff, or list these:{lines}"),
            )
        }
    };
    Err(mistake.place.clone().problem(what, remedy).into())
}
