//! The checks that only read. They are quick, and so run every time.

mod fences;
mod files;
mod links;
mod outline;
mod test_layout;
mod vocabulary;

use super::findings::Findings;
use crate::catalog::{ConceptPart, Exercise, Page, Part, SharedPage, Track, Vocabulary, generated};
use crate::error::Result;
use links::Library;
use std::path::PathBuf;

pub struct Reader<'a> {
    track: &'a Track,
    taught_anywhere: Vocabulary,
    library: Library,
}

impl<'a> Reader<'a> {
    pub fn new(track: &'a Track, docs: Option<PathBuf>) -> Self {
        Self {
            track,
            taught_anywhere: track.taught_anywhere(),
            library: Library::new(docs),
        }
    }

    pub fn check_exercise(&self, exercise: &Exercise, found: &mut Findings) -> Result<()> {
        let track = self.track;
        for part in Part::ALL {
            found.gather(|found| {
                exercise
                    .optional_page(part)?
                    .map_or(Ok(()), |page| self.check_page(&page, found))
            })?;
        }
        found.gather(|found| {
            let parts = track
                .lessons(exercise)?
                .into_iter()
                .flat_map(|it| ConceptPart::ALL.map(|part| it.page(part)));
            parts
                .into_iter()
                .try_for_each(|page| found.gather(|found| self.check_page(&page?, found)))
        })?;
        found.gather(|_| {
            generated::introduction(track, exercise)?
                .map_or(Ok(()), |page| files::is_fresh(track, &page))
        })?;
        found.gather(|found| files::doctests_are_wired(exercise, found))?;
        found.gather(|found| outline::check(exercise, found))?;
        found.gather(|found| test_layout::check(exercise, found))?;
        found.gather(|found| vocabulary::check_code(track, exercise, found))?;
        found.gather(|found| vocabulary::check_lessons(track, exercise, found))?;
        found.gather(|found| vocabulary::check_rules(track, exercise, &self.taught_anywhere, found))
    }

    pub fn check_track(&self) -> Result<Findings> {
        let mut found = Findings::default();
        found.gather(|_| files::is_fresh(self.track, &generated::syllabus(self.track)))?;
        for shared in SharedPage::ALL {
            found.gather(|found| self.check_page(&self.track.shared_page(shared)?, found))?;
        }
        Ok(found)
    }

    fn check_page(&self, page: &Page, found: &mut Findings) -> Result<()> {
        files::is_written(page, found);
        if page.path.ends_with("links.json") {
            self.library.check_list(page, found)?;
        } else if page.path.ends_with(".md") {
            self.library.check_markdown(page, found);
            fences::check(page, found);
        }
        Ok(())
    }
}
