//! The syllabus, as `config.json` gives it.

use super::concept::Concept;
use super::exercise::{Exercise, Kind};
use super::slug::Slug;
use super::source::{Page, Source};
use super::vocabulary::Vocabulary;
use crate::error::{Error, Result};
use crate::text::json::Field;
use crate::text::spelling;
use std::collections::{HashMap, HashSet};

pub const CONFIG: &str = "config.json";

/// The pages that go into every download's `HELP.md`.
#[derive(Debug, Clone, Copy)]
pub enum SharedPage {
    Tests,
    Debug,
    Help,
}

impl SharedPage {
    pub const ALL: [Self; 3] = [Self::Tests, Self::Debug, Self::Help];
}

#[derive(Debug)]
pub struct Track {
    pub source: Source,
    /// In the order in which a student meets them.
    pub exercises: Vec<Exercise>,
    pub concepts: Vec<Concept>,
    /// For each concept, the position of the exercise that teaches it.
    teachers: HashMap<Slug, usize>,
}

impl Track {
    pub fn load(source: Source) -> Result<Self> {
        let config = source.page(CONFIG)?.json()?;
        let concepts = config.root().get("concepts").list(|entry| {
            let name = entry.get("name").string()?.to_owned();
            Ok(Concept {
                slug: slug(entry.get("slug"))?,
                name,
                source: source.clone(),
            })
        })?;
        let exercises_of = |kind: Kind, concepts_key| {
            config
                .root()
                .get("exercises")
                .get(kind.name())
                .list(|entry| {
                    Ok(Exercise {
                        slug: slug(entry.get("slug"))?,
                        name: entry.get("name").string()?.to_owned(),
                        kind,
                        concepts: entry.get(concepts_key).list(slug)?,
                        prerequisites: entry.get("prerequisites").list(slug)?,
                        source: source.clone(),
                    })
                })
        };
        let practice = exercises_of(Kind::Practice, "practices")?;
        let (mut exercises, later): (Vec<_>, Vec<_>) = practice
            .into_iter()
            .partition(|it| it.prerequisites.is_empty());
        exercises.extend(
            exercises_of(Kind::Concept, "concepts")?
                .into_iter()
                .chain(later),
        );

        let teaching = exercises
            .iter()
            .enumerate()
            .filter(|(_, it)| it.kind == Kind::Concept);
        let teachers = teaching
            .flat_map(|(at, it)| it.concepts.iter().map(move |concept| (concept.clone(), at)))
            .collect();
        Ok(Self {
            source,
            exercises,
            concepts,
            teachers,
        })
    }

    pub fn find(&self, slug: &str) -> Option<&Exercise> {
        self.exercises
            .iter()
            .find(|exercise| exercise.slug.as_str() == slug)
    }

    pub fn exercise(&self, slug: &str) -> Result<&Exercise> {
        self.find(slug).ok_or_else(|| {
            let nearest = spelling::nearest(slug, self.exercises.iter().map(|it| it.slug.as_str()));
            let guess = nearest
                .map(|it| format!("Did you mean `{it}`? "))
                .unwrap_or_default();
            Error::new(
                format!("there is no exercise `{slug}`"),
                format!("{guess}`track list` shows them all."),
            )
        })
    }

    pub fn concept(&self, slug: &Slug) -> Result<&Concept> {
        if let Some(concept) = self.concepts.iter().find(|concept| concept.slug == *slug) {
            return Ok(concept);
        }
        let config = self.source.page(CONFIG)?;
        let what = format!("the concept `{slug}` is not among `concepts`");
        Err(config
            .problem(
                config.line_of_string(slug.as_str()),
                what,
                "Add it there, or correct the slug.",
            )
            .into())
    }

    pub fn shared_page(&self, page: SharedPage) -> Result<Page> {
        let name = match page {
            SharedPage::Tests => "tests",
            SharedPage::Debug => "debug",
            SharedPage::Help => "help",
        };
        self.source
            .page(&format!("exercises/shared/.docs/{name}.md"))
    }

    /// The concepts that an exercise teaches.
    pub fn lessons(&self, exercise: &Exercise) -> Result<Vec<&Concept>> {
        let taught = exercise
            .concepts
            .iter()
            .filter(|_| exercise.kind == Kind::Concept);
        taught.map(|slug| self.concept(slug)).collect()
    }

    /// The exercises that teach the prerequisites of this one.
    pub fn predecessors(&self, exercise: &Exercise) -> Vec<&Exercise> {
        let mut positions: Vec<_> = exercise
            .prerequisites
            .iter()
            .filter_map(|it| self.teachers.get(it))
            .collect();
        positions.sort();
        positions.dedup();
        positions
            .into_iter()
            .map(|&at| &self.exercises[at])
            .collect()
    }

    /// All that the exercise's own concepts and its transitive prerequisites introduce.
    pub fn taught_by(&self, exercise: &Exercise) -> Result<Vocabulary> {
        let mut vocabulary = Vocabulary::default();
        let mut seen = HashSet::new();
        let mut waiting = vec![exercise];
        while let Some(exercise) = waiting.pop() {
            for slug in &exercise.concepts {
                vocabulary.extend(self.concept(slug)?.vocabulary()?);
            }
            waiting.extend(
                self.predecessors(exercise)
                    .into_iter()
                    .filter(|it| seen.insert(&it.slug)),
            );
        }
        Ok(vocabulary)
    }

    /// All that any concept introduces. One whose file is broken is reported with its exercise.
    pub fn taught_anywhere(&self) -> Vocabulary {
        let mut vocabulary = Vocabulary::default();
        self.concepts
            .iter()
            .flat_map(Concept::vocabulary)
            .for_each(|terms| vocabulary.extend(terms));
        vocabulary
    }
}

fn slug(field: Field) -> Result<Slug> {
    Slug::parse(field.string()?).ok_or_else(|| field.must_be("lowercase words joined by hyphens"))
}
