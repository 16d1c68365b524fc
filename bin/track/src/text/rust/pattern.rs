//! Token patterns: `$_` is one token or bracketed group, `$..` any run of them in a statement.

use super::tokens::{Kind, Tokens};
use std::ops::Range;

/// Bounds the search from one starting point, so that no input makes matching slow.
const MAX_STEPS: usize = 2_000;

#[derive(Debug, Clone, PartialEq, Eq)]
enum Part {
    Exactly(String),
    One,
    Run,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Pattern(Vec<Part>);

impl Pattern {
    /// `None` if the text has no tokens.
    pub fn parse(text: &str) -> Option<Self> {
        let tokens = Tokens::scan(text);
        let mut texts = tokens.all.iter().map(|token| token.text).peekable();
        let mut parts = Vec::new();
        while let Some(text) = texts.next() {
            parts.push(match text {
                "$" if texts.next_if_eq(&"_").is_some() => Part::One,
                "$" if texts.next_if_eq(&"..").is_some() => Part::Run,
                _ => Part::Exactly(text.to_owned()),
            });
        }
        (!parts.is_empty()).then_some(Self(parts))
    }

    /// The position of the first match that starts within `range`.
    pub fn find(&self, tokens: &Tokens, mut range: Range<usize>) -> Option<usize> {
        range.find(|&at| matches(&self.0, tokens, at, &mut { MAX_STEPS }))
    }
}

fn matches(parts: &[Part], tokens: &Tokens, mut at: usize, steps: &mut usize) -> bool {
    let Some((part, rest)) = parts.split_first() else {
        return true;
    };
    let is_skippable = |at: usize| {
        tokens
            .all
            .get(at)
            .is_some_and(|it| it.kind != Kind::Close && it.text != ";")
    };
    match part {
        Part::Exactly(text) => tokens.text(at) == text && matches(rest, tokens, at + 1, steps),
        Part::One => is_skippable(at) && matches(rest, tokens, tokens.skip(at), steps),
        Part::Run => loop {
            if matches(rest, tokens, at, steps) {
                return true;
            }
            if *steps == 0 || !is_skippable(at) {
                return false;
            }
            *steps -= 1;
            at = tokens.skip(at);
        },
    }
}
