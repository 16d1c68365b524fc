//! `track new`

use super::{context, generate, status::Status};
use crate::catalog::scaffold::Scaffold;
use crate::catalog::{Kind, Slug, Track};
use crate::error::{Error, Result};
use crate::render::console;
use crate::runner::Toolchain;
use crate::system::{files, process};
use crate::text::rust::tokens::KEYWORDS;

/// Names that cargo or the compiler keeps for itself.
const RESERVED: &[&str] = &[
    "alloc",
    "core",
    "pretty-assertions",
    "rust-track",
    "std",
    "test",
    "tests",
    "box",
    "gen",
    "try",
    "macro",
    "yield",
];

/// The concept is named like the exercise, and follows the last one, unless said otherwise.
pub fn run(slug: &str, concept: Option<&str>, after: Option<&str>) -> Result<Status> {
    let (root, track) = context::checkout()?;
    let scaffold = Scaffold {
        slug: parse(slug)?,
        concept: parse(concept.unwrap_or(slug))?,
        prerequisites: prerequisites(&track, after)?,
    };
    if slug.starts_with(|c: char| c.is_ascii_digit())
        || KEYWORDS.contains(&slug)
        || RESERVED.contains(&slug)
    {
        return Err(Error::new(
            format!("`{slug}` cannot be the name of a crate"),
            "Name the exercise after its story.",
        ));
    }
    let pages = scaffold.pages();
    let in_the_way = track.find(slug).map(|it| it.dir()).or_else(|| {
        pages
            .iter()
            .map(|it| it.path.clone())
            .find(|path| track.source.has(path))
    });
    if let Some(path) = in_the_way {
        return Err(Error::new(
            format!("{path} already exists"),
            "Choose another slug, or another concept with `--concept`.",
        ));
    }

    for page in pages.iter().chain([&scaffold.registered_in(&track)?]) {
        files::replace(&root.join(&page.path), &page.text)?;
    }
    let mut cargo = Toolchain::find(&root)?.cargo(&root)?;
    cargo.args(["update", "--workspace", "--offline"]);
    if !process::run_tool(cargo)?.succeeded() {
        console::note(
            "warning: Cargo.lock does not list the exercise yet. Run `cargo update --workspace`.",
        );
    }
    console::print(format!(
        "Wrote {} and concepts/{}, and registered both in config.json",
        Kind::Concept.dir(&scaffold.slug),
        scaffold.concept
    ))?;
    generate::run(&[])?;
    console::print(format!(
        "\n`bin/verify-exercises --full {slug}` lists what is still to write."
    ))?;
    Ok(Status::Fine)
}

fn parse(text: &str) -> Result<Slug> {
    Slug::parse(text).ok_or_else(|| {
        Error::new(
            format!("`{text}` is no slug"),
            "Use lowercase words joined by hyphens, such as `ski-lift`.",
        )
    })
}

fn prerequisites(track: &Track, after: Option<&str>) -> Result<Vec<Slug>> {
    let exercise = match after {
        Some(slug) => Some(track.exercise(slug)?),
        None => track.exercises.iter().rfind(|it| it.kind == Kind::Concept),
    };
    Ok(exercise.map(|it| it.concepts.clone()).unwrap_or_default())
}
