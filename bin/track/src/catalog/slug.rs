//! The permanent name of an exercise or concept.

use crate::text::plain::capitalize;
use std::fmt;

/// Lowercase words joined by hyphens, and so safe as part of a path.
#[derive(Debug, Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Slug(String);

impl Slug {
    pub fn parse(text: &str) -> Option<Self> {
        let is_word = |word: &str| {
            !word.is_empty()
                && word
                    .bytes()
                    .all(|it| matches!(it, b'a'..=b'z' | b'0'..=b'9'))
        };
        (text.len() <= 255 && text.split('-').all(is_word)).then(|| Self(text.to_owned()))
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    pub fn snake_case(&self) -> String {
        self.0.replace('-', "_")
    }

    pub fn title_case(&self) -> String {
        self.0
            .split('-')
            .map(capitalize)
            .collect::<Vec<_>>()
            .join(" ")
    }
}

impl fmt::Display for Slug {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}
