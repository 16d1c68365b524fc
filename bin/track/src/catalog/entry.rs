//! The shape that mistakes and review rules share: a heading, text, fields and a diff.

use super::source::Page;
use crate::error::{Place, Result};
use crate::text::markdown::{Section, code_spans};
use crate::text::patch;

/// A variation on the exemplar.
#[derive(Debug, Clone)]
pub struct Change {
    pub place: Place,
    diff: String,
}

impl Change {
    pub fn apply(&self, exemplar: &str) -> Result<String> {
        patch::apply(&self.diff, exemplar).map_err(|cause| {
            let what = format!("the diff does not apply: {cause}");
            self.place
                .clone()
                .problem(what, "Make each hunk match one place in .meta/exemplar.rs.")
                .into()
        })
    }
}

pub struct Entry<'a> {
    pub place: Place,
    pub title: &'a str,
    pub text: String,
    pub change: Option<Change>,
    fields: Vec<(&'a str, &'a str)>,
}

impl<'a> Entry<'a> {
    pub fn all_in(page: &'a Page, keys: &[&str]) -> Result<Vec<Self>> {
        page.markdown()
            .sections()
            .iter()
            .map(|section| Self::read(page, section, keys))
            .collect()
    }

    fn read(page: &Page, section: &Section<'a>, keys: &[&str]) -> Result<Self> {
        let (mut lines, mut fields) = (Vec::new(), Vec::new());
        for (number, line) in section.body.text_lines() {
            let field = line.strip_prefix("- ").and_then(|it| it.split_once(':'));
            match field.filter(|(key, _)| key.bytes().all(|it| it.is_ascii_lowercase())) {
                Some((key, value)) if keys.contains(&key) => fields.push((key, value.trim())),
                Some((key, _)) => {
                    let remedy = format!("The fields here are: {}.", keys.join(", "));
                    return Err(page
                        .problem(number, format!("`{key}` is no known field"), remedy)
                        .into());
                }
                None => lines.push(line),
            }
        }
        let text = lines.join("\n").trim().to_owned();
        if text.is_empty() {
            return Err(page
                .problem(
                    section.line,
                    "the entry explains nothing",
                    "Write what a student should read.",
                )
                .into());
        }
        let mut fences = section.body.fences();
        let change = match (fences.next(), fences.next()) {
            (None, _) => None,
            (Some((line, fence)), None) if fence.language() == "diff" => Some(Change {
                place: Place::new(&page.path, line),
                diff: fence.code.clone(),
            }),
            (Some((line, _)), _) => {
                let remedy = "Keep one `diff` block, with `@@` between hunks, and show other code in backticks.";
                return Err(page
                    .problem(line, "an entry takes only one block, a diff", remedy)
                    .into());
            }
        };
        Ok(Self {
            place: Place::new(&page.path, section.line),
            title: section.title,
            text,
            change,
            fields,
        })
    }

    /// The code spans in all fields of that key. A field without any is one value.
    pub fn values(&self, key: &str) -> Vec<String> {
        let of_field = |value: &'a str| {
            if value.contains('`') {
                code_spans(value).collect()
            } else {
                vec![value]
            }
        };
        let fields = self.fields.iter().filter(|(name, _)| *name == key);
        fields
            .flat_map(|(_, value)| of_field(value))
            .map(str::to_owned)
            .collect()
    }
}
