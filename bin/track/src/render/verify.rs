//! The output of `track verify`.

use super::console::{Style, indent};
use crate::error::Problem;
use crate::text::plain::{counted, inert};
use crate::verify::{Report, Verdict};

pub fn verdict(verdict: &Verdict) -> String {
    let slug = &verdict.exercise.slug;
    if verdict.problems.is_empty() {
        let cached = if verdict.cached { ", cached" } else { "" };
        format!(
            "{}   {slug} ({}{cached})",
            Style::Good.paint("ok"),
            counted(verdict.tests, "test")
        )
    } else {
        format!(
            "{} {slug} ({})",
            Style::Bad.paint("FAIL"),
            counted(verdict.problems.len(), "problem")
        )
    }
}

pub fn summary(report: &Report) -> String {
    let mut text: String = report.problems().map(problem).collect();
    if report.skipped_links {
        text += "\nLinks into Rust's docs were not followed. For that, run `rustup component add rust-docs`.\n";
    }
    let failed = report
        .verdicts
        .iter()
        .filter(|it| !it.problems.is_empty())
        .count();
    let passed = report.verdicts.len() - failed;
    text += &format!("\nexercises: {passed} passed, {failed} failed");
    if !report.track_problems.is_empty() {
        text += &format!(
            "\n{} outside any one exercise",
            counted(report.track_problems.len(), "problem")
        );
    }
    text
}

fn problem(problem: &Problem) -> String {
    let place = problem
        .place
        .as_ref()
        .map(|it| format!("{}: ", Style::Strong.paint(it)))
        .unwrap_or_default();
    format!(
        "\n{place}{}\n{}\n",
        indent(&inert(&problem.what), 4).trim_start(),
        indent(&problem.remedy, 2)
    )
}
