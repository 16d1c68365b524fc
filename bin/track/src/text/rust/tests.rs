//! Finds the `#[test]` functions and the doctests in a file.

use super::tokens::Tokens;
use crate::text::markdown::{Fence, Markdown};
use crate::text::plain::dedent;
use std::ops::Range;

/// What must happen for a test to pass.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Expectation {
    Returns,
    /// With this in the message, which may be empty.
    Panics(String),
    /// The error code, where one is named.
    IsRejected(Option<String>),
}

impl Expectation {
    pub fn of_fence(fence: &Fence) -> Self {
        let has = |wanted| fence.words().any(|word| word == wanted);
        if has("compile_fail") {
            Self::IsRejected(
                fence
                    .words()
                    .find(|word| is_error_code(word))
                    .map(str::to_owned),
            )
        } else if has("should_panic") {
            Self::Panics(String::new())
        } else {
            Self::Returns
        }
    }
}

pub fn is_error_code(word: &str) -> bool {
    word.len() == 5
        && word
            .strip_prefix('E')
            .is_some_and(|digits| digits.bytes().all(|it| it.is_ascii_digit()))
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Test {
    /// The path of the function, such as `task_1::adds_up`, or the name of the documented item.
    pub name: String,
    /// The body of the function, or the whole block.
    pub code: String,
    /// The line of the function's name, or of the opening fence.
    pub line: usize,
    pub expectation: Expectation,
}

/// A file of `#[test]` functions.
#[derive(Debug, Clone, Default)]
pub struct TestFile {
    pub tests: Vec<Test>,
    /// The same file with each test as a plain function that the crate root can call.
    /// Lines keep their numbers.
    pub callable: String,
}

impl TestFile {
    pub fn parse(source: &str) -> Self {
        let tokens = Tokens::scan(source);
        let mut tests = Vec::new();
        let mut edits: Vec<(Range<usize>, &str)> = Vec::new();
        // The modules around the current token, each with the position where it ends.
        let mut modules: Vec<(&str, usize)> = Vec::new();
        let mut attributes = Vec::new();
        let mut at = 0;
        while let Some(token) = tokens.all.get(at) {
            while modules.pop_if(|&mut (_, end)| end <= at).is_some() {}
            let is_private = !matches!(tokens.before(at), "pub" | ")");
            let here = token.offset..token.offset;
            match token.text {
                "#" if tokens.text(at + 1) == "[" => attributes.push(at),
                "mod" if tokens.text(at + 2) == "{" => {
                    edits.extend((is_private && !modules.is_empty()).then_some((here, "pub ")));
                    modules.push((tokens.text(at + 1), tokens.skip(at + 2)));
                    attributes.clear();
                    at += 2;
                }
                "fn" if attributes.iter().any(|&it| tokens.text(it + 2) == "test") => {
                    let path = modules
                        .iter()
                        .map(|&(name, _)| name)
                        .chain([tokens.text(at + 1)]);
                    tests.push(Test {
                        name: path.collect::<Vec<_>>().join("::"),
                        code: body_text(source, &tokens, at),
                        line: token.line,
                        expectation: expectation(&tokens, &attributes),
                    });
                    for it in attributes.drain(..) {
                        if matches!(tokens.text(it + 2), "test" | "ignore" | "should_panic") {
                            edits.push((
                                tokens.all[it].offset..tokens.all[tokens.skip(it + 1) - 1].end(),
                                "",
                            ));
                        }
                    }
                    edits.extend(is_private.then_some((here, "pub ")));
                }
                "{" | ";" => attributes.clear(),
                _ => {}
            }
            at = if token.text == "mod" {
                at + 1
            } else {
                tokens.skip(at)
            };
        }
        Self {
            tests,
            callable: edited(source, &edits),
        }
    }
}

fn body_text(source: &str, tokens: &Tokens, function: usize) -> String {
    let inside = tokens.body(function).and_then(|body| {
        source.get(tokens.all[body].end()..tokens.all[tokens.skip(body) - 1].offset)
    });
    dedent(inside.unwrap_or_default())
}

fn expectation(tokens: &Tokens, attributes: &[usize]) -> Expectation {
    let Some(&at) = attributes
        .iter()
        .find(|&&at| tokens.text(at + 2) == "should_panic")
    else {
        return Expectation::Returns;
    };
    let message = (at..tokens.skip(at + 1))
        .find_map(|it| tokens.text(it).strip_prefix('"')?.strip_suffix('"'))
        .unwrap_or_default();
    Expectation::Panics(message.replace("\\\"", "\"").replace("\\\\", "\\"))
}

fn edited(source: &str, edits: &[(Range<usize>, &str)]) -> String {
    let mut text = String::new();
    let mut copied = 0;
    for (range, replacement) in edits {
        text += &source[copied..range.start];
        text += replacement;
        text.extend(source[range.clone()].matches('\n'));
        copied = range.end;
    }
    text + &source[copied..]
}

/// The blocks in unindented `///` lines, each named after the function below it.
pub fn doctests(source: &str) -> Vec<Test> {
    let uncomment = |line| match str::strip_prefix(line, "///") {
        Some(text) => text.strip_prefix(' ').unwrap_or(text),
        None => "",
    };
    let docs = source.lines().map(uncomment).collect::<Vec<_>>().join("\n");
    let tokens = Tokens::scan(source);
    let doctest = |(line, fence): (usize, &Fence)| {
        let item = tokens
            .all
            .iter()
            .position(|token| token.line > line && token.text == "fn")?;
        Some(Test {
            name: tokens.text(item + 1).to_owned(),
            code: fence.code.trim_end().to_owned(),
            line,
            expectation: Expectation::of_fence(fence),
        })
    };
    Markdown::parse(&docs)
        .fences()
        .filter_map(doctest)
        .collect()
}
