//! No Rust block escapes being checked, and none has lines that only rustdoc would hide.

use crate::catalog::Page;
use crate::text::markdown::Fence;
use crate::text::rust::tests::{Expectation, is_error_code};
use crate::verify::findings::Findings;

pub fn check(page: &Page, found: &mut Findings) {
    // A generated introduction only repeats its lessons.
    if page.path.starts_with("exercises/concept/") && page.path.ends_with("introduction.md") {
        return;
    }
    for (line, fence) in page.markdown().fences() {
        if let Some((what, remedy)) = fault(fence) {
            found.add(page.problem(line, what, remedy));
        }
        let hidden = fence
            .code
            .lines()
            .position(|it| it.trim() == "#" || it.trim_start().starts_with("# "));
        if let Some(index) = hidden.filter(|_| fence.language() == "rust") {
            found.add(page.problem(
                line + 1 + index,
                "Exercism would display this hidden line",
                "Show it, or do without it.",
            ));
        }
    }
}

fn fault(fence: &Fence) -> Option<(String, &'static str)> {
    const FORMS: &str =
        "Use `rust`, `rust,should_panic` or `rust,compile_fail,E0382` with the right code.";
    let is_known = |word: &&str| {
        matches!(*word, "rust" | "should_panic" | "compile_fail") || is_error_code(word)
    };
    let language = fence.language();
    if !fence.closed {
        Some(("the block is never closed".into(), "End it with a fence."))
    } else if language.is_empty() {
        Some((
            "the fence has no language".into(),
            "Add one, such as `rust` or `text`.",
        ))
    } else if language != "rust" {
        let hides_rust = matches!(
            &*language.to_lowercase(),
            "rs" | "rust" | "ignore" | "no_run"
        ) || is_known(&language);
        hides_rust.then(|| (format!("a `{language}` block would not be checked"), FORMS))
    } else if let Some(word) = fence.words().find(|word| !is_known(word)) {
        Some((format!("`{word}` is not allowed on a fence"), FORMS))
    } else {
        (Expectation::of_fence(fence) == Expectation::IsRejected(None))
            .then(|| ("`compile_fail` names no error code".into(), FORMS))
    }
}
