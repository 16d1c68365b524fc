//! Decides where a review rule fires.

use crate::catalog::Rule;
use crate::error::Place;
use crate::runner::{Diagnostic, SourceFile, Watchlist};
use crate::text::rust::pattern::Pattern;
use crate::text::rust::tokens::Tokens;
use std::ops::Range;

/// A solution's tokens, together with what clippy said about it.
pub struct Reading<'a> {
    files: Vec<(&'a str, Tokens<'a>)>,
    diagnostics: &'a [Diagnostic],
}

/// A run of tokens in one file.
struct Stretch<'a> {
    file: &'a str,
    tokens: &'a Tokens<'a>,
    range: Range<usize>,
}

impl<'a> Reading<'a> {
    pub fn new(sources: &'a [SourceFile], diagnostics: &'a [Diagnostic]) -> Self {
        Self {
            files: sources
                .iter()
                .map(|it| (it.path.as_str(), Tokens::scan(&it.text)))
                .collect(),
            diagnostics,
        }
    }

    /// One place for each function, or one in all, where every condition of the rule holds.
    pub fn places(&self, rule: &Rule) -> Vec<Place> {
        let whole: Vec<_> = self
            .files
            .iter()
            .flat_map(|(file, tokens)| stretches(file, tokens, &rule.outside))
            .collect();
        if rule.functions.is_empty() {
            return self.place_within(rule, &whole).into_iter().collect();
        }
        let functions = whole
            .iter()
            .flat_map(|it| rule.functions.iter().flat_map(|name| it.functions(name)));
        let mut places: Vec<_> = functions
            .filter_map(|it| self.place_within(rule, &[it]))
            .collect();
        places.sort();
        places
    }

    fn place_within(&self, rule: &Rule, scope: &[Stretch]) -> Option<Place> {
        let find = |patterns: &[Pattern]| {
            patterns
                .iter()
                .flat_map(|pattern| scope.iter().filter_map(|it| it.find(pattern)))
                .min()
        };
        let reported = |is_wanted: &dyn Fn(&str, &Diagnostic) -> bool| {
            let wanted = self
                .diagnostics
                .iter()
                .filter(|it| it.code.as_deref().is_some_and(|code| is_wanted(code, it)));
            wanted
                .filter_map(|it| it.place.clone())
                .filter(|place| scope.iter().any(|it| it.holds(place)))
                .min()
        };
        let mut evidence = Vec::new();
        if !rule.lints.is_empty() {
            evidence.push(reported(&|code, _| {
                rule.lints.iter().any(|lint| lint == code)
            })?);
        }
        if !rule.calls.is_empty() {
            evidence.push(reported(&|code, it| {
                code == Watchlist::CALL_LINT
                    && rule
                        .calls
                        .iter()
                        .any(|path| it.message.contains(&format!("`{path}`")))
            })?);
        }
        for patterns in [&rule.has, &rule.also]
            .into_iter()
            .filter(|it| !it.is_empty())
        {
            evidence.push(find(patterns)?);
        }
        if !rule.lacks.is_empty() {
            let is_unfinished = find(Pattern::parse("todo!").as_slice()).is_some();
            if is_unfinished || find(&rule.lacks).is_some() {
                return None;
            }
        }
        evidence
            .into_iter()
            .next()
            .or_else(|| scope.first().map(|it| it.place(it.range.start)))
    }
}

/// A file without those functions, and without what is marked `#[cfg(test)]`: the student's tests.
fn stretches<'a>(file: &'a str, tokens: &'a Tokens<'a>, functions: &[String]) -> Vec<Stretch<'a>> {
    let end = tokens.all.len();
    let tests = tokens
        .siblings(0)
        .filter(|&at| tokens.starts_with(at, &["#", "[", "cfg", "(", "test", ")"]));
    let tests = tests.map(|at| {
        at..tokens
            .find(at, &["{", ";"])
            .map_or(end, |last| tokens.skip(last))
    });
    let mut gaps: Vec<_> = tests
        .chain(functions.iter().flat_map(|name| tokens.functions(name)))
        .collect();
    gaps.sort_by_key(|gap| gap.start);
    gaps.push(end..end);

    let (mut stretches, mut start) = (Vec::new(), 0);
    for gap in gaps {
        if start < gap.start {
            stretches.push(Stretch {
                file,
                tokens,
                range: start..gap.start,
            });
        }
        start = start.max(gap.end);
    }
    stretches
}

impl<'a> Stretch<'a> {
    fn functions(&self, name: &str) -> Vec<Stretch<'a>> {
        let inside = self
            .tokens
            .functions(name)
            .filter(|range| self.range.contains(&range.start));
        inside.map(|range| Stretch { range, ..*self }).collect()
    }

    fn find(&self, pattern: &Pattern) -> Option<Place> {
        pattern
            .find(self.tokens, self.range.clone())
            .map(|at| self.place(at))
    }

    fn place(&self, at: usize) -> Place {
        Place::new(self.file, self.tokens.all[at].line)
    }

    fn holds(&self, place: &Place) -> bool {
        (self.place(self.range.start)..=self.place(self.range.end - 1)).contains(place)
    }
}
