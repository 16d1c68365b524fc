//! Every Rust block that a student reads does what its fence says.

use super::subject::Subject;
use crate::catalog::{ConceptPart, Page, Part};
use crate::error::{Place, Result};
use crate::runner::{Failure, Run};
use crate::suite::Suite;
use crate::text::rust::tests::{self, Expectation, Test};
use crate::verify::findings::Findings;

const REMEDY: &str = "Correct the block or its fence. It must stand alone.";

pub fn check(subject: &Subject, found: &mut Findings) -> Result<()> {
    let Subject {
        track,
        exercise,
        exemplar,
        ..
    } = subject;
    let mut pages: Vec<(Page, String)> = Vec::new();
    for concept in track.lessons(exercise)? {
        for part in [ConceptPart::Lesson, ConceptPart::About] {
            pages.push((concept.page(part)?, String::new()));
        }
    }
    let mut own = vec![Part::Instructions, Part::Hints, Part::Template];
    if exercise.optional_page(Part::Template)?.is_none() {
        own.push(Part::Introduction);
    }
    for part in own {
        pages.extend(
            exercise
                .optional_page(part)?
                .map(|page| (page, format!("use {}::*;", exercise.crate_name()))),
        );
    }

    let mut suite = Suite::new("examples.rs", "");
    for (page, prelude) in &pages {
        for (line, fence) in page.markdown().fences_in("rust") {
            let expectation = Expectation::of_fence(fence);
            let with_tests = Suite::new(
                "example.rs",
                &format!("{}{prelude}\n{}", "\n".repeat(line - 1), fence.code),
            );
            if with_tests.cases.is_empty() || expectation != Expectation::Returns {
                let test = Test {
                    name: page.path.clone(),
                    code: fence.code.clone(),
                    line,
                    expectation,
                };
                suite.add_snippet(test, &page.path, prelude);
            } else if let Some(reason) = subject.shortcoming_against(&exemplar.text, &with_tests)? {
                found.add(page.problem(line, format!("the example {reason}"), REMEDY));
            }
        }
    }
    // Students' runs take any error for these, as rustdoc does. Here it must be the one named.
    if let Some(page) = exercise.optional_page(Part::Doctests)? {
        let rejected = tests::doctests(&page.text)
            .into_iter()
            .filter(|it| matches!(it.expectation, Expectation::IsRejected(_)));
        rejected.for_each(|test| {
            suite.add_snippet(
                Test {
                    name: page.path.clone(),
                    ..test
                },
                &page.path,
                "",
            )
        });
    }

    let run = subject.run(&exemplar.text, &suite)?;
    if let Run::Uncompiled(message) = &run {
        found.add(pages[0].0.problem(
            1,
            format!("the examples do not compile:\n{message}"),
            REMEDY,
        ));
    }
    for (case, result) in suite.cases.iter().zip(run.tests()) {
        if let Some(failure) = &result.failure {
            let failure = match failure {
                Failure::Uncompiled(message) => format!("The compiler says:\n{message}"),
                other => other.to_string(),
            };
            let what = match &case.test.expectation {
                Expectation::IsRejected(Some(code)) => {
                    format!("the example must fail with {code} alone. {failure}")
                }
                _ => format!("the example fails. {failure}"),
            };
            found.add(Place::new(&case.test.name, case.test.line).problem(what, REMEDY));
        }
    }
    Ok(())
}
