//! Each review rule fires on its example, and none criticizes the exemplar.

use super::subject::Subject;
use crate::catalog::Rule;
use crate::error::Result;
use crate::review::{Critic, Reading};
use crate::runner::{Diagnostic, LintTarget, SourceFile};
use crate::verify::findings::Findings;

pub fn check(subject: &Subject, found: &mut Findings) -> Result<()> {
    let critic = Critic::new(subject.track, subject.exercise)?;
    let lint = |solution: &str| subject.lint(solution, LintTarget::Solution(&critic.watchlist));
    let exemplar = &subject.exemplar.text;
    let on_exemplar = lint(exemplar)?;
    for rule in &critic.rules {
        let fault =
            |what: String, remedy: &str| Err(rule.place.clone().problem(what, remedy).into());
        found.gather(|_| {
            if let Some(unknown) = on_exemplar.iter().find(|it| is_about_misspelling(it, rule)) {
                return fault(
                    format!(
                        "clippy does not know a name in this rule: {}",
                        unknown.message
                    ),
                    "Correct it.",
                );
            }
            let fires_on_exemplar = fires(rule, exemplar, &on_exemplar);
            if fires_on_exemplar && !rule.praises() {
                return fault(
                    "the rule criticizes the exemplar".into(),
                    "Narrow the rule, or improve the exemplar.",
                );
            }
            let Some(change) = &rule.example else {
                return match fires_on_exemplar {
                    true => Ok(()),
                    false => fault(
                        "the rule has no example that it fires on".into(),
                        "Add a `diff` block against the exemplar.",
                    ),
                };
            };
            let example = change.apply(exemplar)?;
            if let Some(reason) = subject.shortcoming(&example)? {
                return fault(
                    format!("the rule's example {reason}"),
                    "Rules are for passing solutions. Correct the diff.",
                );
            }
            match fires(rule, &example, &lint(&example)?) {
                true => Ok(()),
                false => fault(
                    "the rule does not fire on its example".into(),
                    "Correct its conditions or its diff.",
                ),
            }
        })?;
    }
    Ok(())
}

fn fires(rule: &Rule, solution: &str, diagnostics: &[Diagnostic]) -> bool {
    !Reading::new(&[SourceFile::library(solution)], diagnostics)
        .places(rule)
        .is_empty()
}

fn is_about_misspelling(diagnostic: &Diagnostic, rule: &Rule) -> bool {
    let is_elsewhere = diagnostic
        .place
        .as_ref()
        .is_none_or(|place| place.file != SourceFile::LIBRARY);
    is_elsewhere
        && rule
            .lints
            .iter()
            .chain(&rule.calls)
            .any(|name| diagnostic.message.contains(&format!("`{name}`")))
}
