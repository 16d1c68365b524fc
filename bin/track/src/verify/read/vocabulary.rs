//! Nothing is used before it is taught.

use crate::catalog::{ConceptPart, Exercise, Kind, Page, Part, Term, Track, Vocabulary};
use crate::error::Result;
use crate::text::markdown::code_spans;
use crate::text::rust::{names, tokens::Tokens};
use crate::verify::findings::Findings;
use std::collections::HashSet;

/// In the stub, the exemplar, and the blocks of the lessons, instructions and hints.
pub fn check_code(track: &Track, exercise: &Exercise, found: &mut Findings) -> Result<()> {
    let taught = track.taught_by(exercise)?;
    let (stub, exemplar) = (exercise.page(Part::Stub)?, exercise.page(Part::Exemplar)?);
    let mut own_names = names::defined(&Tokens::scan(&exemplar.text));
    own_names.insert(exercise.crate_name());

    let mut uses: Vec<(Page, Vec<(Term, usize)>)> = Vec::new();
    for page in [stub, exemplar] {
        let used = Term::used_in(&page.text);
        uses.push((page, used));
    }
    for concept in track.lessons(exercise)? {
        let page = concept.page(ConceptPart::Lesson)?;
        let used = used_in_blocks(&page);
        uses.push((page, used));
    }
    for page in [
        exercise.optional_page(Part::Instructions)?,
        exercise.optional_page(Part::Hints)?,
    ]
    .into_iter()
    .flatten()
    {
        let mut used = used_in_blocks(&page);
        used.retain(|(term, _)| !matches!(term, Term::Name(name) if own_names.contains(name)));
        uses.push((page, used));
    }

    let supplied = exercise.supplied()?;
    let mut needed = HashSet::new();
    for (page, used) in uses {
        let mut seen = HashSet::new();
        for (term, line) in used
            .into_iter()
            .filter(|(term, _)| !taught.contains(term) && seen.insert(term.text()))
        {
            needed.insert(term.text());
            if supplied.iter().all(|(text, _)| *text != term.text()) {
                found.add(page.problem(
                    line,
                    format!("{term} is used before it is taught"),
                    remedy(track, &term),
                ));
            }
        }
    }
    let config = exercise.page(Part::Config)?;
    for (text, reason) in supplied {
        let line = config.line_of_string(&text);
        if !needed.contains(&text) {
            found.add(config.problem(
                line,
                format!("`{text}` is listed as supplied, but is taught or unused"),
                "Remove it.",
            ));
        } else if reason.trim().is_empty() {
            found.add(config.problem(
                line,
                format!("`{text}` is supplied without a reason"),
                "Say why.",
            ));
        }
    }
    Ok(())
}

fn used_in_blocks(page: &Page) -> Vec<(Term, usize)> {
    let markdown = page.markdown();
    let in_block = |(start, code): (usize, &str)| {
        Term::used_in(code)
            .into_iter()
            .map(move |(term, line)| (term, start + line))
    };
    markdown
        .fences_in("rust")
        .map(|(line, fence)| (line, fence.code.as_str()))
        .flat_map(in_block)
        .collect()
}

fn remedy(track: &Track, term: &Term) -> String {
    let teacher = track
        .concepts
        .iter()
        .find(|it| it.vocabulary().is_ok_and(|terms| terms.contains(term)));
    let require = teacher
        .map(|it| format!("make `{}` a prerequisite, ", it.slug))
        .unwrap_or_default();
    format!(
        "Do without it, {require}teach it and add it to teaches.json, or list it under `custom.supplied` with a reason."
    )
}

/// A concept cannot claim what its lesson never shows.
pub fn check_lessons(track: &Track, exercise: &Exercise, found: &mut Findings) -> Result<()> {
    for concept in track.lessons(exercise)? {
        let (lesson, teaches) = (
            concept.page(ConceptPart::Lesson)?,
            concept.page(ConceptPart::Teaches)?,
        );
        let markdown = lesson.markdown();
        let blocks = markdown
            .fences_in("rust")
            .map(|(_, fence)| fence.code.as_str());
        let mut shown = Vocabulary::default();
        for code in blocks.chain(markdown.text_lines().flat_map(|(_, line)| code_spans(line))) {
            shown.extend(Vocabulary::shown_in(code));
        }
        for term in concept
            .vocabulary()?
            .terms()
            .filter(|term| !shown.contains(term))
        {
            let what = format!("the lesson never shows {term}");
            found.add(teaches.problem(
                teaches.line_of_string(&term.text()),
                what,
                "Teach it in introduction.md, or remove it here.",
            ));
        }
    }
    Ok(())
}

pub fn check_rules(
    track: &Track,
    exercise: &Exercise,
    anywhere: &Vocabulary,
    found: &mut Findings,
) -> Result<()> {
    let rules = exercise.rules()?;
    for (praises, sort) in [(true, "praises"), (false, "criticizes")] {
        if exercise.kind == Kind::Concept && rules.iter().all(|rule| rule.praises() != praises) {
            found.add(exercise.page(Part::Rules)?.problem(
                1,
                format!("no rule {sort}"),
                "Add one about the concept.",
            ));
        }
    }
    let mut known = track.taught_by(exercise)?;
    known.extend(Vocabulary::shown_in(&exercise.page(Part::Exemplar)?.text));
    for rule in rules {
        if let Some(term) = known.stranger_in_prose(&rule.text, anywhere) {
            found.add(rule.place.problem(
                format!("the comment advises {term}, which is not taught yet"),
                "Say it without.",
            ));
        }
    }
    Ok(())
}
