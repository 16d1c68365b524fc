//! The pages that are made from other files of the track.

use super::concept::ConceptPart;
use super::exercise::{Exercise, Kind, Part};
use super::slug::Slug;
use super::source::Page;
use super::track::Track;
use crate::error::Result;
use crate::text::markdown::{self, Markdown};
use crate::text::plain::line_of;

/// An exercise's `introduction.md`, with the same bytes that `configlet generate` gives.
pub fn introduction(track: &Track, exercise: &Exercise) -> Result<Option<Page>> {
    let Some(template) = exercise.optional_page(Part::Template)? else {
        return Ok(None);
    };
    let mut text = String::new();
    let mut definitions = Vec::new();
    let mut rest = template.text.as_str();
    while let Some((before, slug, after)) = next_placeholder(rest) {
        let concept = track.concept(&slug).map_err(|_| {
            let line = line_of(&template.text, slug.as_str());
            template.problem(
                line,
                format!("there is no concept `{slug}`"),
                "Name one from config.json.",
            )
        })?;
        let above = &template.text[..template.text.len() - rest.len() + before.len()];
        let lesson = lesson(&concept.page(ConceptPart::Lesson)?.text, &mut definitions);
        text += before;
        text += &if is_under_section(above) {
            lesson.trim().to_owned()
        } else {
            format!("## {}{lesson}", concept.name)
        };
        rest = after;
    }
    text = (text + rest).trim().to_owned() + "\n";
    if !definitions.is_empty() {
        text += &format!("\n{}\n", definitions.join("\n"));
    }
    Ok(Some(Page {
        path: exercise.path(Part::Introduction),
        text,
    }))
}

fn next_placeholder(text: &str) -> Option<(&str, Slug, &str)> {
    text.match_indices("%{").find_map(|(at, opener)| {
        let (inside, after) = text[at + opener.len()..].split_once('}')?;
        let (key, slug) = inside.split_once(':')?;
        Some((
            &text[..at],
            Slug::parse(slug.trim()).filter(|_| key.trim() == "concept")?,
            after,
        ))
    })
}

/// Whether the last heading is of level two, in which case the template has titled the lesson.
fn is_under_section(above: &str) -> bool {
    above
        .rsplit_once("\n#")
        .is_some_and(|(_, rest)| rest.starts_with('#') && !rest.starts_with("##"))
}

/// A lesson from the end of its title line on, demoted, with its link definitions moved out.
fn lesson(page: &str, definitions: &mut Vec<String>) -> String {
    let page = markdown::demote(page.trim_start());
    let mut lines: Vec<&str> = page.lines().collect();
    for (number, ..) in Markdown::parse(&page).link_definitions() {
        let line = std::mem::take(&mut lines[number - 1]).to_owned();
        if !definitions.contains(&line) {
            definitions.push(line);
        }
    }
    if let Some(title) = lines.first_mut().filter(|line| line.starts_with("## ")) {
        *title = "";
    }
    lines.join("\n").trim_end().to_owned()
}

pub fn syllabus(track: &Track) -> Page {
    let exercises: Vec<_> = track
        .exercises
        .iter()
        .filter(|it| it.kind == Kind::Concept)
        .collect();

    let (mut graph, mut table) = (String::new(), String::new());
    for (exercise, number) in exercises.iter().zip(1..) {
        let node = exercise.slug.snake_case();
        graph += &format!("    {node}[\"{}\"]\n", exercise.concept_list());
        let predecessors = track.predecessors(exercise);
        for earlier in &predecessors {
            graph += &format!("    {} --> {node}\n", earlier.slug.snake_case());
        }
        let after: Vec<_> = predecessors.iter().map(|it| it.slug.as_str()).collect();
        let link = format!(
            "[{}](../{})",
            exercise.slug,
            exercise.path(Part::Instructions)
        );
        table += &format!(
            "| {number} | {link} | {} | {} |\n",
            exercise.concept_list(),
            after.join(", ")
        );
    }
    let text = format!(
        "# Syllabus\n\n<!-- Made from config.json by `track generate`. -->\n\n\
         An exercise is ready once those that point to it are solved.\n\n\
         ```mermaid\nflowchart TD\n{graph}```\n\n\
         | # | Exercise | Teaches | After |\n|---|---|---|---|\n{table}"
    );
    Page {
        path: "docs/syllabus.md".to_owned(),
        text,
    }
}
