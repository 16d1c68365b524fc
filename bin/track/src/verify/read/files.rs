//! Files are written, fresh and listed where they must be.

use crate::catalog::scaffold::PLACEHOLDER;
use crate::catalog::{Exercise, Page, Part, Track};
use crate::error::{Place, Result};
use crate::text::markdown::without_title;
use crate::text::plain::{first_difference, line_of};
use crate::verify::findings::Findings;

pub fn is_written(page: &Page, found: &mut Findings) {
    if without_title(&page.text).is_empty() {
        found.add(page.problem(
            1,
            "the file has no content",
            "Write it, as docs/authoring.md describes.",
        ));
    }
    // A generated introduction only repeats the placeholders of its lessons.
    let lines = page
        .text
        .lines()
        .zip(1..)
        .filter(|_| !page.path.ends_with(".docs/introduction.md"));
    for (line, number) in lines {
        if let Some((_, job)) = line.split_once(PLACEHOLDER) {
            found.add(page.problem(
                number,
                "still to write",
                job.trim().trim_end_matches(['"', ',']),
            ));
        }
    }
}

pub fn is_fresh(track: &Track, expected: &Page) -> Result<()> {
    let actual = track
        .source
        .page(&expected.path)
        .map(|page| page.text)
        .unwrap_or_default();
    first_difference(&actual, &expected.text).map_or(Ok(()), |line| {
        Err(Place::new(&expected.path, line)
            .problem("the generated file is stale", "Run `cargo track generate`.")
            .into())
    })
}

/// `track` runs the doctests in any case, but cargo and Exercism need to be told of them.
pub fn doctests_are_wired(exercise: &Exercise, found: &mut Findings) -> Result<()> {
    let config = exercise.page(Part::Config)?;
    let listed = config
        .json()?
        .root()
        .get("files")
        .get("test")
        .list(|it| it.string().map(str::to_owned))?;
    for path in exercise
        .test_parts()
        .iter()
        .map(|part| part.path(&exercise.slug))
    {
        if !listed.contains(&path) {
            found.add(config.problem(
                config.line_of_string("test"),
                format!("{path} is not in `files.test`"),
                "Add it.",
            ));
        }
    }
    let has_doctests = exercise.test_parts().contains(&Part::Doctests);
    for part in [Part::Stub, Part::Exemplar] {
        let page = exercise.page(part)?;
        if page.text.contains("#[cfg(doctest)]\nmod doctests;") != has_doctests {
            let remedy = "End the file with `#[cfg(doctest)]` and `mod doctests;` exactly if src/doctests.rs exists.";
            found.add(page.problem(
                line_of(&page.text, "mod doctests"),
                "cargo would run other tests than `track`",
                remedy,
            ));
        }
    }
    Ok(())
}
