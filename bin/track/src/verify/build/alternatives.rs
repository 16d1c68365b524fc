//! The solutions in `mentoring.md` show that neither tests nor rules are tied to the exemplar.

use super::subject::Subject;
use crate::catalog::{CommentType, Part};
use crate::error::Result;
use crate::review::Critic;
use crate::runner::{LintTarget, SourceFile};
use crate::text::plain::line_of;
use crate::verify::findings::Findings;

const ALTERNATIVES: &str = "Other solutions";

pub fn check(subject: &Subject, found: &mut Findings) -> Result<()> {
    let Some(page) = subject.exercise.optional_page(Part::Mentoring)? else {
        return Ok(());
    };
    let (markdown, mut count) = (page.markdown(), 0);
    let sections = markdown.sections();
    let section = sections
        .iter()
        .find(|section| section.title == ALTERNATIVES);
    for (line, fence) in markdown.fences_in("rust") {
        if section.is_none_or(|section| section.body.fences().all(|(it, _)| it != line)) {
            let remedy = format!(
                "Move it under `## {ALTERNATIVES}` as a whole solution, or show it in backticks."
            );
            found.add(page.problem(line, "nothing checks this block", remedy));
            continue;
        }
        count += 1;
        if fence.code.trim() == subject.exemplar.text.trim() {
            found.add(page.problem(
                line,
                "this solution is the exemplar",
                "Write one that takes a different way.",
            ));
        } else if let Some(reason) = subject.shortcoming(&fence.code)? {
            found.add(page.problem(
                line,
                format!("this solution {reason}"),
                "Correct it, or loosen a test that is tied to the exemplar.",
            ));
        } else if let Some(topic) = essential_comment(subject, &fence.code)? {
            found.add(page.problem(
                line,
                format!("this solution draws the essential comment \"{topic}\""),
                "Narrow the rule, or show a solution that uses the concept.",
            ));
        }
    }
    if count == 0 {
        let remedy = format!("Add one that takes a different way, under `## {ALTERNATIVES}`.");
        found.add(page.problem(
            line_of(&page.text, ALTERNATIVES),
            "there is no whole solution",
            remedy,
        ));
    }
    Ok(())
}

fn essential_comment(subject: &Subject, solution: &str) -> Result<Option<String>> {
    let critic = Critic::new(subject.track, subject.exercise)?;
    let diagnostics = subject.lint(solution, LintTarget::Solution(&critic.watchlist))?;
    let comments = critic.comments(&[SourceFile::library(solution)], &diagnostics, true);
    Ok(comments
        .into_iter()
        .find(|it| it.comment_type == CommentType::Essential)
        .map(|it| it.topic))
}
