//! A concept and its files.

use super::slug::Slug;
use super::source::{Page, Source};
use super::vocabulary::{Term, Vocabulary};
use crate::error::Result;
use crate::text::rust::syntax::Syntax;
use crate::text::spelling;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ConceptPart {
    Lesson,
    About,
    Links,
    Config,
    Teaches,
}

impl ConceptPart {
    pub const ALL: [Self; 5] = [
        Self::Lesson,
        Self::About,
        Self::Links,
        Self::Config,
        Self::Teaches,
    ];

    pub fn path(self, concept: &Slug) -> String {
        let name = match self {
            Self::Lesson => "introduction.md",
            Self::About => "about.md",
            Self::Links => "links.json",
            Self::Config => ".meta/config.json",
            Self::Teaches => ".meta/teaches.json",
        };
        format!("concepts/{concept}/{name}")
    }
}

#[derive(Debug)]
pub struct Concept {
    pub slug: Slug,
    pub name: String,
    pub(super) source: Source,
}

impl Concept {
    pub fn page(&self, part: ConceptPart) -> Result<Page> {
        self.source.page(&part.path(&self.slug))
    }

    /// The syntax and names that the lesson introduces.
    pub fn vocabulary(&self) -> Result<Vocabulary> {
        let page = self.page(ConceptPart::Teaches)?;
        let json = page.json()?;
        let syntax = json.root().get("syntax").list(|field| {
            let name = field.string()?;
            Syntax::named(name).map(Term::Syntax).ok_or_else(|| {
                let nearest = spelling::nearest(name, Syntax::all()).unwrap_or_default();
                let remedy =
                    format!("Did you mean `{nearest}`? docs/authoring.md lists all syntax.");
                page.problem(
                    page.line_of_string(name),
                    format!("`{name}` is no known syntax"),
                    remedy,
                )
                .into()
            })
        })?;
        let names = json
            .root()
            .get("names")
            .list(|field| Ok(Term::Name(field.string()?.to_owned())))?;
        Ok(syntax.into_iter().chain(names).collect())
    }
}
