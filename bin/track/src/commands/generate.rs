//! `track generate`

use super::{context, status::Status};
use crate::catalog::generated;
use crate::error::Result;
use crate::render::console;
use crate::system::files;

/// Without slugs, every generated file. With them, only those exercises' introductions.
pub fn run(slugs: &[String]) -> Result<Status> {
    let (root, track) = context::checkout()?;
    let mut exercises = slugs
        .iter()
        .map(|slug| track.exercise(slug))
        .collect::<Result<Vec<_>>>()?;
    let mut pages = Vec::new();
    if slugs.is_empty() {
        exercises.extend(&track.exercises);
        pages.push(generated::syllabus(&track));
    }
    for exercise in exercises {
        pages.extend(generated::introduction(&track, exercise)?);
    }
    pages.retain(|page| track.source.page(&page.path).as_ref() != Ok(page));
    for page in &pages {
        files::replace(&root.join(&page.path), &page.text)?;
        console::print(format!("Wrote {}", page.path))?;
    }
    if pages.is_empty() {
        console::print("All generated files are up to date.")?;
    }
    Ok(Status::Fine)
}
