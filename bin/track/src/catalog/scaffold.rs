//! The files of a new exercise, with a placeholder wherever a maintainer has to write.

use super::concept::ConceptPart;
use super::exercise::{Kind, Part};
use super::slug::Slug;
use super::source::Page;
use super::track::{CONFIG, Track};
use crate::error::Result;
use crate::system::hash::random;
use crate::text::json::Json;

/// The rest of its line says what to write.
pub const PLACEHOLDER: &str = "TO WRITE:";
const AUTHOR: &str = "rust-track";

pub struct Scaffold {
    pub slug: Slug,
    pub concept: Slug,
    pub prerequisites: Vec<Slug>,
}

impl Scaffold {
    pub fn pages(&self) -> Vec<Page> {
        let dir = Kind::Concept.dir(&self.slug);
        let own = Part::ALL.into_iter().filter_map(|part| {
            Some((format!("{dir}/{}", part.path(&self.slug)), self.part(part)?))
        });
        let lesson = ConceptPart::ALL.map(|part| (part.path(&self.concept), concept_part(part)));
        own.chain(lesson)
            .map(|(path, text)| Page { path, text })
            .collect()
    }

    /// `config.json` with the exercise and its concept added at the end.
    pub fn registered_in(&self, track: &Track) -> Result<Page> {
        let mut config = track.source.page(CONFIG)?.json()?.value;
        let list = |slugs: &[Slug]| Json::array(slugs.iter().map(Slug::as_str));
        let exercise = Json::object([
            ("slug", self.slug.as_str().into()),
            ("name", self.slug.title_case().into()),
            ("uuid", uuid().into()),
            ("concepts", list(std::slice::from_ref(&self.concept))),
            ("prerequisites", list(&self.prerequisites)),
        ]);
        let concept = Json::object([
            ("uuid", uuid().into()),
            ("slug", self.concept.as_str().into()),
            ("name", self.concept.title_case().into()),
        ]);
        for (path, entry) in [
            (&["exercises", "concept"][..], exercise),
            (&["concepts"], concept),
        ] {
            // Loading the track has shown that both arrays are there.
            if let Some(Json::Array(entries)) = path
                .iter()
                .try_fold(&mut config, |json, key| json.get_mut(key))
            {
                entries.push(entry);
            }
        }
        Ok(Page {
            path: CONFIG.to_owned(),
            text: format!("{config}\n"),
        })
    }

    fn part(&self, part: Part) -> Option<String> {
        let name = self.slug.snake_case();
        let function = "pub fn double(number: i32) -> i32";
        Some(match part {
            Part::Doctests | Part::Introduction => return None,
            Part::Manifest => format!(
                "[package]\nname = \"{name}\"\nversion = \"0.1.0\"\nedition = \"2024\"\nrust-version = \"{}\"\n\n\
                 [dev-dependencies]\npretty_assertions = \"1.4\"\n",
                env!("CARGO_PKG_RUST_VERSION")
            ),
            Part::Exemplar => format!(
                "// {PLACEHOLDER} Solve the exercise as a good programmer would.\n{function} {{\n    number * 2\n}}\n"
            ),
            Part::Stub => format!(
                "// {PLACEHOLDER} Give each function a `todo!` body.\n{function} {{\n    todo!(\"double {{number}}\")\n}}\n"
            ),
            Part::Tests => format!(
                "// {PLACEHOLDER} Test each task in a module of its own.\nuse {name}::*;\n\nmod task_1 {{\n    use super::*;\n    \
                 use pretty_assertions::assert_eq;\n\n    #[test]\n    fn three_becomes_six() {{\n        assert_eq!(double(3), 6);\n    }}\n}}\n"
            ),
            Part::Config => {
                let paths =
                    |parts: &[Part]| Json::array(parts.iter().map(|part| part.path(&self.slug)));
                let files = Json::object([
                    ("solution", paths(&[Part::Stub, Part::Manifest])),
                    ("test", paths(&[Part::Tests])),
                    ("exemplar", paths(&[Part::Exemplar])),
                ]);
                let blurb = format!(
                    "{PLACEHOLDER} Say in one sentence what is learned, and by doing what."
                );
                format!(
                    "{}\n",
                    Json::object([
                        ("authors", Json::array([AUTHOR])),
                        ("files", files),
                        ("blurb", blurb.into())
                    ])
                )
            }
            Part::Template => format!("# Introduction\n\n%{{concept:{}}}\n", self.concept),
            Part::Instructions => format!(
                "{}\n## 1. Double a number\n\nImplement `double`.\n\n```rust\nassert_eq!(double(2), 4);\n```\n",
                page(
                    "Instructions",
                    "Tell a short story, then set three to seven tasks."
                )
            ),
            Part::Hints => format!(
                "# Hints\n\n## 1. Double a number\n\n- {PLACEHOLDER} Give hints for each task, from a nudge to nearly the answer.\n"
            ),
            Part::Design => page(
                "Design",
                "State the goal, what is learned and what is left out.",
            ),
            Part::Mentoring => page("Mentoring", "Say what to look for and what to suggest."),
            Part::Mistakes => page(
                "Mistakes",
                "Describe three errors, each with the tests that it fails and a diff.",
            ),
            Part::Rules => page(
                "Review rules",
                "Add a rule that notices a dodge, and one that praises.",
            ),
        })
    }
}

fn concept_part(part: ConceptPart) -> String {
    let json = match part {
        ConceptPart::Lesson => {
            return page(
                "Introduction",
                "Teach all that the exercise needs, and declare it in .meta/teaches.json.",
            );
        }
        ConceptPart::About => return page("About", "Go on to pitfalls and alternatives."),
        ConceptPart::Links => Json::array([Json::object([
            ("url", "https://doc.rust-lang.org/book/".into()),
            (
                "description",
                format!("{PLACEHOLDER} Link to further reading.").into(),
            ),
        ])]),
        ConceptPart::Config => Json::object([
            (
                "blurb",
                format!("{PLACEHOLDER} Sum the concept up in one sentence.").into(),
            ),
            ("authors", Json::array([AUTHOR])),
        ]),
        ConceptPart::Teaches => Json::object([
            ("syntax", Json::Array(Vec::new())),
            ("names", Json::Array(Vec::new())),
        ]),
    };
    format!("{json}\n")
}

fn page(title: &str, job: &str) -> String {
    format!("# {title}\n\n{PLACEHOLDER} {job}\n")
}

/// Of version 4.
fn uuid() -> String {
    let (high, low) = (random() & !0xf000 | 0x4000, random() >> 2 | 1 << 63);
    let hex = format!("{high:016x}{low:016x}");
    [
        &hex[..8],
        &hex[8..12],
        &hex[12..16],
        &hex[16..20],
        &hex[20..],
    ]
    .join("-")
}
