//! Turns review rules, clippy and rustfmt into comments that a student can act on.

use super::matching::Reading;
use crate::catalog::{CommentType, Exercise, Rule, Track, Vocabulary};
use crate::error::{Place, Result};
use crate::runner::{Diagnostic, Severity, SourceFile, Watchlist};
use crate::text::plain::capitalize;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Comment {
    pub comment_type: CommentType,
    /// The rule's title or the lint's name: the same for every student who gets this comment.
    pub topic: String,
    /// Never empty.
    pub places: Vec<Place>,
    pub text: String,
}

impl Comment {
    pub fn misformatted(places: Vec<Place>) -> Option<Self> {
        let text = "The layout differs from Rust's standard style, starting here. `cargo fmt` puts it right.";
        (!places.is_empty()).then(|| Self {
            comment_type: CommentType::Informative,
            topic: "rustfmt".to_owned(),
            places,
            text: text.to_owned(),
        })
    }
}

pub struct Critic {
    pub rules: Vec<Rule>,
    pub watchlist: Watchlist,
    taught: Vocabulary,
    taught_anywhere: Vocabulary,
}

impl Critic {
    pub fn new(track: &Track, exercise: &Exercise) -> Result<Self> {
        let rules = exercise.rules()?;
        let watchlist = Watchlist {
            lints: rules.iter().flat_map(|rule| rule.lints.clone()).collect(),
            calls: rules.iter().flat_map(|rule| rule.calls.clone()).collect(),
        };
        Ok(Self {
            rules,
            watchlist,
            taught: track.taught_by(exercise)?,
            taught_anywhere: track.taught_anywhere(),
        })
    }

    /// Most important first. Praise is given only to a solution that passed.
    pub fn comments(
        &self,
        sources: &[SourceFile],
        diagnostics: &[Diagnostic],
        passed: bool,
    ) -> Vec<Comment> {
        let reading = Reading::new(sources, diagnostics);
        let by_rule = |rule: &Rule| Comment {
            comment_type: rule.comment_type,
            topic: rule.title.clone(),
            places: reading.places(rule),
            text: rule.text.clone(),
        };
        let rules = self.rules.iter().filter(|rule| passed || !rule.praises());
        let mut comments: Vec<_> = rules
            .map(by_rule)
            .filter(|it| !it.places.is_empty())
            .collect();

        comments.extend(self.remarks(sources, diagnostics.iter()));
        comments.sort_by_key(|comment| comment.comment_type);
        comments
    }

    /// Only what rustc itself warns of.
    pub fn warnings(&self, sources: &[SourceFile], diagnostics: &[Diagnostic]) -> Vec<Comment> {
        let is_rustcs = |it: &&Diagnostic| {
            it.code
                .as_ref()
                .is_some_and(|code| !code.starts_with("clippy::"))
        };
        self.remarks(sources, diagnostics.iter().filter(is_rustcs))
    }

    fn remarks<'a>(
        &self,
        sources: &[SourceFile],
        diagnostics: impl Iterator<Item = &'a Diagnostic>,
    ) -> Vec<Comment> {
        let mut comments: Vec<Comment> = Vec::new();
        let mut known = self.taught.clone();
        sources
            .iter()
            .for_each(|source| known.extend(Vocabulary::shown_in(&source.text)));
        let is_theirs = |it: &Comment| {
            sources
                .iter()
                .any(|source| source.path == it.places[0].file)
        };
        for remark in diagnostics
            .filter_map(|it| self.remark(it, &known))
            .filter(is_theirs)
        {
            match comments.iter_mut().find(|it| it.text == remark.text) {
                Some(same) if same.places.last() == remark.places.last() => {}
                Some(same) => same.places.extend(remark.places),
                None => comments.push(remark),
            }
        }
        comments
    }

    /// A lint in the student's terms, unless a rule speaks for it or its advice is still untaught.
    fn remark(&self, diagnostic: &Diagnostic, known: &Vocabulary) -> Option<Comment> {
        let lint = diagnostic
            .code
            .as_ref()
            .filter(|code| !code.starts_with('E'))?;
        if lint == Watchlist::CALL_LINT || self.watchlist.lints.contains(lint) {
            return None;
        }
        let is_clear = |text: &String| {
            known
                .stranger_in_prose(text, &self.taught_anywhere)
                .is_none()
        };
        let is_followable = diagnostic
            .help
            .iter()
            .chain([&diagnostic.message])
            .all(is_clear)
            && diagnostic
                .replacements
                .iter()
                .all(|code| known.stranger_in_code(code).is_none());
        let (comment_type, advice) = match (diagnostic.severity, is_followable) {
            (Severity::Warning, false) => return None,
            (Severity::Warning, true) => (CommentType::Actionable, advice(diagnostic)),
            // Lints that deny by default point at bugs, which are worth knowing of either way.
            (Severity::Error, false) => (CommentType::Essential, String::new()),
            (Severity::Error, true) => (CommentType::Essential, advice(diagnostic)),
        };
        let text = format!("{}.{advice}", sentence(&diagnostic.message));
        Some(Comment {
            comment_type,
            topic: lint.clone(),
            places: vec![diagnostic.place.clone()?],
            text,
        })
    }
}

fn advice(diagnostic: &Diagnostic) -> String {
    const LONGEST_QUOTE: usize = 80;
    let Some(help) = diagnostic.help.first().filter(|help| !help.contains('\n')) else {
        return String::new();
    };
    let is_quotable =
        |code: &&String| (1..=LONGEST_QUOTE).contains(&code.len()) && !code.contains(['\n', '`']);
    let only = diagnostic
        .replacements
        .first()
        .filter(|_| diagnostic.replacements.len() == 1);
    match only
        .or(diagnostic
            .replacements
            .first()
            .filter(|_| help.starts_with("remove")))
        .filter(is_quotable)
    {
        Some(code) => format!(" {}: `{}`.", sentence(help), code.trim()),
        // "Try" and its like say nothing without the code.
        None if help.split_whitespace().count() < 3 => String::new(),
        None => format!(" {}.", sentence(help)),
    }
}

fn sentence(text: &str) -> String {
    capitalize(text.trim_end_matches(['.', ':']))
}
