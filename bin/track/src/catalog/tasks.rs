//! The tasks in an exercise's instructions, and the hints for them.

use super::source::Page;
use crate::suite::TaskId;
use crate::text::markdown::Section;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Task {
    pub id: TaskId,
    pub title: String,
    pub line: usize,
}

impl Task {
    pub fn all_in(page: &Page) -> Vec<Self> {
        page.markdown()
            .sections()
            .iter()
            .filter_map(Self::heading)
            .collect()
    }

    /// From a heading such as `## 2. Unload a delivery`.
    pub fn heading(section: &Section) -> Option<Self> {
        let (number, title) = section.title.split_once(". ")?;
        Some(Self {
            id: TaskId(number.parse().ok()?),
            title: title.to_owned(),
            line: section.line,
        })
    }
}

/// Hints are Markdown that stands alone: their links are inline.
#[derive(Debug, Default)]
pub struct Hints {
    general: Vec<String>,
    by_task: Vec<(TaskId, Vec<String>)>,
}

impl Hints {
    pub fn read(page: &Page) -> Self {
        let markdown = page.markdown();
        let inline_links = |hint: String| {
            markdown
                .link_definitions()
                .fold(hint, |hint, (_, label, url)| {
                    hint.replace(&format!("][{label}]"), &format!("]({url})"))
                })
        };
        let mut hints = Self::default();
        for section in markdown.sections() {
            let bullets = section.body.bullets().into_iter().map(inline_links);
            match Task::heading(&section) {
                Some(task) => hints.by_task.push((task.id, bullets.collect())),
                None => hints.general.extend(bullets),
            }
        }
        hints
    }

    /// The task's own hints, and then the general ones.
    pub fn for_task(&self, task: TaskId) -> Vec<&str> {
        let own = self
            .by_task
            .iter()
            .filter(|(id, _)| *id == task)
            .flat_map(|(_, hints)| hints);
        own.chain(&self.general).map(String::as_str).collect()
    }
}
