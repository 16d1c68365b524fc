//! The exemplar, the stub and the tests pass rustfmt and clippy, and draw no warnings.

use super::subject::Subject;
use crate::catalog::Part;
use crate::error::Result;
use crate::runner::{LintTarget, Watchlist};
use crate::verify::findings::Findings;

pub fn check(subject: &Subject, found: &mut Findings) -> Result<()> {
    let Subject {
        exercise,
        exemplar,
        runner,
        suite,
        ..
    } = subject;
    let (stub, tests) = (exercise.page(Part::Stub)?, exercise.page(Part::Tests)?);
    let doctests = exercise.optional_page(Part::Doctests)?;
    for page in [exemplar, &stub, &tests].into_iter().chain(&doctests) {
        if let Some(line) = runner.misformatted(&page.text)? {
            found.add(page.problem(
                line,
                "rustfmt would change this",
                format!(
                    "Run `rustfmt --edition 2024 < {}` and keep what it prints.",
                    page.path
                ),
            ));
        }
    }
    let on_solution = LintTarget::Solution(&Watchlist::default());
    let on_tests = LintTarget::Tests {
        file_name: &suite.file_name,
        source: &tests.text,
    };
    for (page, solution, target) in [
        (exemplar, exemplar, on_solution),
        (&stub, &stub, on_solution),
        (&tests, exemplar, on_tests),
        (&tests, &stub, on_tests),
    ] {
        for remark in subject.lint(&solution.text, target)? {
            let what = format!(
                "the compiler or clippy objects:\n{}",
                remark.rendered.trim_end()
            );
            found.add(page.problem(
                remark.place.map_or(1, |it| it.line),
                what,
                "Change the code, within what has been taught.",
            ));
        }
    }
    Ok(())
}
