//! Puts a stranger's text into Markdown so that it stays text.

use crate::text::markdown::{Inline, inlines};
use crate::text::plain::inert;

/// For a table cell or a heading: one line, with no markup.
pub fn plain(text: &str) -> String {
    let mut escaped = String::new();
    for c in one_line(text).chars() {
        escaped.extend(matches!(c, '\\' | '`' | '*' | '[' | ']' | '<' | '|' | '&').then_some('\\'));
        escaped.push(c);
    }
    escaped
}

/// One line that keeps its code spans.
pub fn prose(text: &str) -> String {
    let part = |part| match part {
        Inline::Prose(text) => plain(text),
        Inline::Code(code) if code.is_empty() || code.contains('`') => plain(code),
        Inline::Code(code) => format!("`{code}`"),
    };
    inlines(&one_line(text)).into_iter().map(part).collect()
}

/// With a fence longer than any run of backticks inside.
pub fn fenced(language: &str, text: &str) -> String {
    let text = inert(text);
    let longest = text.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    format!("{fence}{language}\n{}\n{fence}", text.trim_end())
}

fn one_line(text: &str) -> String {
    inert(text).replace(['\n', '\t'], " ")
}

/// The cells must be escaped already. Columns are padded, to read well in a terminal.
pub fn table(rows: &[Vec<String>]) -> String {
    let width = |column: usize| {
        rows.iter()
            .map(|row| row[column].chars().count())
            .max()
            .unwrap_or(0)
            .clamp(3, 60)
    };
    let widths: Vec<_> = (0..rows.first().map_or(0, Vec::len)).map(width).collect();
    let line = |row: &Vec<String>| {
        row.iter()
            .zip(&widths)
            .map(|(cell, width)| format!("| {cell:width$} "))
            .collect::<String>()
            + "|"
    };
    let mut lines: Vec<_> = rows.iter().map(line).collect();
    lines.insert(
        lines.len().min(1),
        line(&widths.iter().map(|&width| "-".repeat(width)).collect()),
    );
    lines.join("\n")
}
