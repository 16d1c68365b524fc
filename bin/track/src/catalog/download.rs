//! What a student gets of an exercise, in the layout of Exercism's own client. It holds no answers.

use super::exercise::{Exercise, Part};
use super::source::Page;
use super::track::{SharedPage, Track};
use crate::error::{Error, Result};
use crate::system::files;
use crate::text::json::{self, Document, Json};
use crate::text::markdown::{demote, without_title};
use crate::text::{encoding, manifest};
use std::path::Path;

pub const README: &str = "README.md";
pub const METADATA: &str = ".exercism/metadata.json";
const MANIFEST: &str = "Cargo.toml";

/// Paths are within the downloaded folder.
pub struct Download {
    pub metadata: Page,
    pub manifest: Page,
    pub stub: Page,
    /// Tests and docs: the track's to replace, where the three above are the student's.
    pub material: Vec<Page>,
}

impl Download {
    pub fn new(track: &Track, exercise: &Exercise) -> Result<Self> {
        let page = |path: &str, text: String| Page {
            path: path.to_owned(),
            text,
        };
        let copy = |part: Part| Ok(page(&part.path(&exercise.slug), exercise.page(part)?.text));
        let paths =
            |parts: &[Part]| Json::array(parts.iter().map(|part| part.path(&exercise.slug)));
        let files = Json::object([
            ("solution", paths(&[Part::Stub, Part::Manifest])),
            ("test", paths(&exercise.test_parts())),
        ]);
        let metadata = Json::object([
            ("track", "rust".into()),
            ("exercise", exercise.slug.as_str().into()),
        ]);

        let mut material = exercise
            .test_parts()
            .into_iter()
            .map(copy)
            .collect::<Result<Vec<_>>>()?;
        material.extend([
            page(README, readme(exercise)?),
            page("HELP.md", help(track)?),
            page(
                ".exercism/config.json",
                format!("{}\n", Json::object([("files", files)])),
            ),
        ]);
        material.extend(
            exercise
                .optional_page(Part::Hints)?
                .map(|hints| page("HINTS.md", hints.text)),
        );
        let mut manifest = copy(Part::Manifest)?;
        // It would break the exercise as a member of the track's workspace, so it is added only here.
        manifest.text += "\n# Lets this crate build beneath another workspace.\n[workspace]\n";
        Ok(Self {
            metadata: page(METADATA, format!("{metadata}\n")),
            manifest,
            stub: copy(Part::Stub)?,
            material,
        })
    }

    pub fn pages(&self) -> impl Iterator<Item = &Page> {
        [&self.metadata, &self.manifest, &self.stub]
            .into_iter()
            .chain(&self.material)
    }
}

/// The exercise that a crate says it is, by its metadata or else its package name.
/// A file is read only if `may_read` agrees.
pub fn claimed_slug(dir: &Path, may_read: impl Fn(&Path) -> bool) -> Result<Option<String>> {
    let read = |name: &str| {
        let path = dir.join(name);
        let bytes = (path.exists() && may_read(&path)).then(|| files::read(&path, json::MAX_BYTES));
        bytes
            .transpose()
            .map(|bytes| bytes.map(|bytes| encoding::decode(&bytes).0))
    };
    let Some(text) = read(METADATA)? else {
        return Ok(
            read(MANIFEST)?.and_then(|text| Some(manifest::package_name(&text)?.replace('_', "-")))
        );
    };
    let metadata = Document::parse(&dir.join(METADATA).to_string_lossy(), &text)?;
    if let Some(other) = metadata
        .value
        .get("track")
        .as_str()
        .filter(|track| *track != "rust")
    {
        return Err(Error::new(
            format!("{} is an exercise of the {other} track", dir.display()),
            "Choose a Rust exercise.",
        ));
    }
    metadata
        .root()
        .get("exercise")
        .string()
        .map(|slug| Some(slug.to_owned()))
}

fn readme(exercise: &Exercise) -> Result<String> {
    let name = &exercise.name;
    let mut text = format!(
        "# {name}\n\nWelcome to {name} on the Rust track.\nWrite your solution in `src/lib.rs`, and check it with `track test` or `cargo test`.\n\
         `HELP.md` says more about that, and `HINTS.md` is there if you get stuck.\n"
    );
    for (title, part) in [
        ("Introduction", Part::Introduction),
        ("Instructions", Part::Instructions),
    ] {
        text.extend(
            exercise
                .optional_page(part)?
                .map(|page| section(title, &page)),
        );
    }
    let config = exercise.page(Part::Config)?.json()?.value;
    let bullets = |key| {
        config
            .get(key)
            .items()
            .iter()
            .filter_map(Json::as_str)
            .map(|it| format!("\n- {it}"))
            .collect::<String>()
    };
    text += &format!("\n## Source\n\n### Created by\n{}\n", bullets("authors"));
    if !bullets("forked_from").is_empty() {
        text += &format!(
            "\n### Based on these exercises of Exercism's\n{}\n",
            bullets("forked_from")
        );
    }
    Ok(text)
}

fn help(track: &Track) -> Result<String> {
    let sections = [
        ("Running the tests", SharedPage::Tests),
        ("Debugging", SharedPage::Debug),
        ("Getting help", SharedPage::Help),
    ];
    sections
        .into_iter()
        .try_fold("# Help\n".to_owned(), |text, (title, page)| {
            Ok(text + &section(title, &track.shared_page(page)?))
        })
}

fn section(title: &str, page: &Page) -> String {
    format!("\n## {title}\n\n{}\n", demote(without_title(&page.text)))
}
