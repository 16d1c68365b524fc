//! The syntax and library names that a student knows at some point of the syllabus.

use crate::text::markdown::code_spans;
use crate::text::rust::syntax::{self, Syntax};
use crate::text::rust::{names, tokens::Tokens};
use std::collections::BTreeSet;
use std::fmt;

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Term {
    Syntax(Syntax),
    Name(String),
}

impl Term {
    /// Each use of a term in `code`, with its line.
    pub fn used_in(code: &str) -> Vec<(Self, usize)> {
        let tokens = Tokens::scan(code);
        let syntax = syntax::used(&tokens)
            .into_iter()
            .map(|(it, line)| (Self::Syntax(it), line));
        syntax
            .chain(
                names::borrowed(&tokens)
                    .into_iter()
                    .map(|(it, line)| (Self::Name(it), line)),
            )
            .collect()
    }

    pub fn text(&self) -> String {
        match self {
            Self::Syntax(syntax) => syntax.to_string(),
            Self::Name(name) => name.clone(),
        }
    }
}

impl fmt::Display for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sort = if matches!(self, Self::Syntax(_)) {
            "syntax"
        } else {
            "name"
        };
        write!(f, "the {sort} `{}`", self.text())
    }
}

#[derive(Debug, Clone, Default)]
pub struct Vocabulary(BTreeSet<Term>);

impl Vocabulary {
    /// All that `code` shows, its own names included.
    pub fn shown_in(code: &str) -> Self {
        let tokens = Tokens::scan(code);
        let syntax = syntax::used(&tokens)
            .into_iter()
            .map(|(it, _)| Term::Syntax(it));
        syntax
            .chain(names::mentioned(&tokens).into_iter().map(Term::Name))
            .collect()
    }

    pub fn contains(&self, term: &Term) -> bool {
        self.0.contains(term)
    }

    pub fn terms(&self) -> impl Iterator<Item = &Term> {
        self.0.iter()
    }

    pub fn extend(&mut self, other: Self) {
        self.0.extend(other.0);
    }

    /// The first term in `code` that is not known.
    pub fn stranger_in_code(&self, code: &str) -> Option<Term> {
        Term::used_in(code)
            .into_iter()
            .map(|(term, _)| term)
            .find(|term| !self.contains(term))
    }

    /// The same for the code spans of a text.
    /// A bare word there may be anything, so it counts only if some lesson introduces it.
    pub fn stranger_in_prose(&self, text: &str, taught_anywhere: &Self) -> Option<Term> {
        code_spans(text).find_map(|code| {
            let words = names::mentioned(&Tokens::scan(code))
                .into_iter()
                .map(Term::Name);
            let taught_later = words
                .filter(|it| taught_anywhere.contains(it) && !self.contains(it))
                .min();
            taught_later.or_else(|| self.stranger_in_code(code))
        })
    }
}

impl FromIterator<Term> for Vocabulary {
    fn from_iter<I: IntoIterator<Item = Term>>(terms: I) -> Self {
        Self(terms.into_iter().collect())
    }
}
