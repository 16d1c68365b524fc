//! The review rules of an exercise, from `review.md`.

use super::entry::{Change, Entry};
use super::source::Page;
use crate::error::{Place, Result};
use crate::text::rust::pattern::Pattern;

/// Most important first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum CommentType {
    Essential,
    Actionable,
    Informative,
    Celebratory,
}

impl CommentType {
    const ALL: [Self; 4] = [
        Self::Essential,
        Self::Actionable,
        Self::Informative,
        Self::Celebratory,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Essential => "essential",
            Self::Actionable => "actionable",
            Self::Informative => "informative",
            Self::Celebratory => "celebratory",
        }
    }
}

/// The fields are described in `docs/authoring.md`. An empty one sets no condition.
#[derive(Debug, Clone)]
pub struct Rule {
    pub place: Place,
    pub title: String,
    pub text: String,
    pub comment_type: CommentType,
    pub functions: Vec<String>,
    pub outside: Vec<String>,
    pub lints: Vec<String>,
    pub calls: Vec<String>,
    pub has: Vec<Pattern>,
    pub also: Vec<Pattern>,
    pub lacks: Vec<Pattern>,
    pub example: Option<Change>,
}

impl Rule {
    pub fn all_in(page: &Page) -> Result<Vec<Self>> {
        Entry::all_in(
            page,
            &[
                "type", "in", "outside", "lint", "calls", "has", "also", "lacks",
            ],
        )?
        .into_iter()
        .map(Self::read)
        .collect()
    }

    fn read(entry: Entry) -> Result<Self> {
        let problem = |what, remedy| entry.place.clone().problem(what, remedy);
        let comment_type = CommentType::ALL
            .into_iter()
            .find(|it| entry.values("type") == [it.name()]);
        let comment_type = comment_type.ok_or_else(|| {
            problem(
                "the rule has no valid type",
                "Add `- type:` with essential, actionable, informative or celebratory.",
            )
        })?;
        let patterns = |key| {
            let parsed: Option<Vec<_>> = entry
                .values(key)
                .iter()
                .map(|it| Pattern::parse(it))
                .collect();
            parsed.ok_or_else(|| {
                problem(
                    "a pattern has no tokens",
                    "Comments never match. Use a lint, or other tokens.",
                )
            })
        };
        let (has, also, lacks) = (patterns("has")?, patterns("also")?, patterns("lacks")?);
        let (lints, calls) = (entry.values("lint"), entry.values("calls"));
        if has.len() + lacks.len() + lints.len() + calls.len() == 0 {
            return Err(problem(
                "the rule has no condition",
                "Add `lint`, `calls`, `has` or `lacks`.",
            )
            .into());
        }
        Ok(Self {
            functions: entry.values("in"),
            outside: entry.values("outside"),
            also,
            place: entry.place,
            title: entry.title.to_owned(),
            text: entry.text,
            example: entry.change,
            comment_type,
            lints,
            calls,
            has,
            lacks,
        })
    }

    pub fn praises(&self) -> bool {
        self.comment_type == CommentType::Celebratory
    }
}
