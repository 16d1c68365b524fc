//! An exercise and its files.

use super::mistakes::Mistake;
use super::rules::Rule;
use super::slug::Slug;
use super::source::{Page, Source};
use super::tasks::{Hints, Task};
use crate::error::Result;
use crate::suite::Suite;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Kind {
    Concept,
    Practice,
}

impl Kind {
    pub const ALL: [Self; 2] = [Self::Concept, Self::Practice];

    /// As in `config.json` and beneath `exercises/`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Concept => "concept",
            Self::Practice => "practice",
        }
    }

    pub fn dir(self, slug: &Slug) -> String {
        format!("exercises/{}/{slug}", self.name())
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Manifest,
    Stub,
    Tests,
    Doctests,
    Exemplar,
    Config,
    Template,
    Introduction,
    Instructions,
    Hints,
    Design,
    Mentoring,
    Mistakes,
    Rules,
}

impl Part {
    pub const ALL: [Self; 14] = [
        Self::Manifest,
        Self::Stub,
        Self::Tests,
        Self::Doctests,
        Self::Exemplar,
        Self::Config,
        Self::Template,
        Self::Introduction,
        Self::Instructions,
        Self::Hints,
        Self::Design,
        Self::Mentoring,
        Self::Mistakes,
        Self::Rules,
    ];

    /// The path within the exercise's folder.
    pub fn path(self, exercise: &Slug) -> String {
        let fixed = match self {
            Self::Tests => return format!("tests/{}.rs", exercise.snake_case()),
            Self::Manifest => "Cargo.toml",
            Self::Stub => "src/lib.rs",
            Self::Doctests => "src/doctests.rs",
            Self::Exemplar => ".meta/exemplar.rs",
            Self::Config => ".meta/config.json",
            Self::Template => ".docs/introduction.md.tpl",
            Self::Introduction => ".docs/introduction.md",
            Self::Instructions => ".docs/instructions.md",
            Self::Hints => ".docs/hints.md",
            Self::Design => ".meta/design.md",
            Self::Mentoring => ".meta/mentoring.md",
            Self::Mistakes => ".meta/mistakes.md",
            Self::Rules => ".meta/review.md",
        };
        fixed.to_owned()
    }

    fn is_required(self, kind: Kind) -> bool {
        match self {
            Self::Manifest
            | Self::Stub
            | Self::Tests
            | Self::Exemplar
            | Self::Config
            | Self::Instructions => true,
            Self::Doctests => false,
            _ => kind == Kind::Concept,
        }
    }
}

#[derive(Debug)]
pub struct Exercise {
    pub slug: Slug,
    pub name: String,
    pub kind: Kind,
    /// What it teaches or, for a practice exercise, practices.
    pub concepts: Vec<Slug>,
    pub prerequisites: Vec<Slug>,
    pub(super) source: Source,
}

impl Exercise {
    pub fn crate_name(&self) -> String {
        self.slug.snake_case()
    }

    pub fn concept_list(&self) -> String {
        self.concepts
            .iter()
            .map(Slug::as_str)
            .collect::<Vec<_>>()
            .join(", ")
    }

    pub fn dir(&self) -> String {
        self.kind.dir(&self.slug)
    }

    /// The path from the track's root.
    pub fn path(&self, part: Part) -> String {
        format!("{}/{}", self.dir(), part.path(&self.slug))
    }

    pub fn page(&self, part: Part) -> Result<Page> {
        self.source.page(&self.path(part))
    }

    /// `None` only for a part that this kind of exercise may do without.
    pub fn optional_page(&self, part: Part) -> Result<Option<Page>> {
        let is_expected = part.is_required(self.kind) || self.source.has(&self.path(part));
        is_expected.then(|| self.page(part)).transpose()
    }

    /// The parts that hold tests.
    pub fn test_parts(&self) -> Vec<Part> {
        let has_doctests = self.source.has(&self.path(Part::Doctests));
        [Part::Tests]
            .into_iter()
            .chain(has_doctests.then_some(Part::Doctests))
            .collect()
    }

    pub fn suite(&self) -> Result<Suite> {
        let mut suite = Suite::new(
            &format!("{}.rs", self.crate_name()),
            &self.page(Part::Tests)?.text,
        );
        if let Some(page) = self.optional_page(Part::Doctests)? {
            suite.add_doctests(&Part::Doctests.path(&self.slug), &page.text);
        }
        Ok(suite)
    }

    pub fn tasks(&self) -> Result<Vec<Task>> {
        Ok(Task::all_in(&self.page(Part::Instructions)?))
    }

    pub fn hints(&self) -> Result<Hints> {
        Ok(self
            .optional_page(Part::Hints)?
            .map(|page| Hints::read(&page))
            .unwrap_or_default())
    }

    pub fn mistakes(&self) -> Result<Vec<Mistake>> {
        self.optional_page(Part::Mistakes)?
            .map_or(Ok(Vec::new()), |page| Mistake::all_in(&page))
    }

    pub fn rules(&self) -> Result<Vec<Rule>> {
        self.optional_page(Part::Rules)?
            .map_or(Ok(Vec::new()), |page| Rule::all_in(&page))
    }

    /// The untaught terms that the exercise hands over, each with the reason.
    pub fn supplied(&self) -> Result<Vec<(String, String)>> {
        let config = self.page(Part::Config)?.json()?;
        let members = config.root().get("custom").get("supplied").members()?;
        members
            .into_iter()
            .map(|(term, reason)| Ok((term.to_owned(), reason.string()?.to_owned())))
            .collect()
    }
}
