//! The tests keep to what Exercism's runner can read, which finds their code by scanning lines.

use crate::catalog::{Exercise, Page, Part};
use crate::error::Result;
use crate::text::markdown::Fence;
use crate::text::rust::tests::{self, Expectation};
use crate::text::rust::tokens::Tokens;
use crate::verify::findings::Findings;

const UNREADABLE: &str = "Exercism's runner cannot read this";

pub fn check(exercise: &Exercise, found: &mut Findings) -> Result<()> {
    let page = exercise.page(Part::Tests)?;
    let tokens = Tokens::scan(&page.text);
    let lines: Vec<&str> = page.text.lines().collect();
    let mut fault = |line, remedy: &str| found.add(page.problem(line, UNREADABLE, remedy));

    for (at, token) in tokens.all.iter().enumerate() {
        let line = lines[token.line - 1];
        if token.text == "mod" && !(line.starts_with("mod task_") && line.ends_with('{')) {
            fault(
                token.line,
                "Use only one level of plain `mod task_N {`: no `pub mod`, `mod x;` or nested module.",
            );
        } else if tokens.starts_with(at, &["#", "[", "test"]) && line.trim() != "#[test]" {
            fault(
                token.line,
                "Write a literal `#[test]` on a line of its own.",
            );
        }
    }
    for (line, number) in lines.iter().zip(1..) {
        let code: Vec<_> = tokens
            .all
            .iter()
            .filter(|it| it.line == number)
            .map(|it| it.text)
            .collect();
        let in_comment = line
            .split_once("//")
            .is_some_and(|(_, it)| it.contains("fn ") && !code.contains(&"fn"));
        if in_comment || line.contains("#[test]") && !code.contains(&"test") {
            fault(
                number,
                "Keep `#[test]` and `fn ` out of comments and strings.",
            );
        }
    }
    for case in exercise
        .suite()?
        .cases
        .iter()
        .filter(|case| case.snippet.is_none())
    {
        if !lines[case.test.line - 1].ends_with('{') {
            fault(
                case.test.line,
                "Give the test a one-line signature and a body on lines of its own.",
            );
        }
    }
    if let Some(page) = exercise.optional_page(Part::Doctests)? {
        check_doctests(&page, found);
    }
    Ok(())
}

fn check_doctests(page: &Page, found: &mut Findings) {
    for (line, number) in page.text.lines().zip(1..) {
        let info = line.strip_prefix("/// ```").unwrap_or_default();
        let fence = Fence {
            info,
            code: String::new(),
            closed: true,
        };
        let is_plain = matches!(info, "" | "should_panic");
        if line.starts_with(' ') && line.trim_start().starts_with("///")
            || line.starts_with("/// #")
        {
            found.add(page.problem(
                number,
                UNREADABLE,
                "Use unindented `///` lines, none of which starts with `#`.",
            ));
        } else if !is_plain
            && (fence.words().count() != 2
                || !matches!(
                    Expectation::of_fence(&fence),
                    Expectation::IsRejected(Some(_))
                ))
        {
            found.add(page.problem(
                number,
                format!("`{info}` is not allowed on a doctest"),
                "Use none, `should_panic` or `compile_fail,E0616` with the right code.",
            ));
        }
    }
    for pair in tests::doctests(&page.text)
        .windows(2)
        .filter(|pair| pair[0].name == pair[1].name)
    {
        found.add(page.problem(
            pair[1].line,
            "two doctests share a name",
            "Give each block a function of its own.",
        ));
    }
}
