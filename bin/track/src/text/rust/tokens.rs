//! Splits Rust source into tokens. It accepts any text, and leaves comments out.

use std::ops::Range;

pub const KEYWORDS: &[&str] = &[
    "Self", "as", "async", "await", "break", "const", "continue", "crate", "dyn", "else", "enum",
    "extern", "false", "fn", "for", "if", "impl", "in", "let", "loop", "match", "mod", "move",
    "mut", "pub", "ref", "return", "self", "static", "struct", "super", "trait", "true", "type",
    "unsafe", "use", "where", "while",
];

/// No construct needs more tokens to be recognized, and so no input can make looking slow.
pub const LOOKAHEAD: usize = 200;

/// Longest first. `>>` is left out, since it mostly closes two lists of types.
const OPERATORS: &[&str] = &[
    "..=", "<<=", "::", "->", "=>", "==", "!=", "<=", ">=", "&&", "||", "+=", "-=", "*=", "/=",
    "%=", "^=", "&=", "|=", "<<", "..",
];

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Kind {
    /// An identifier or a keyword.
    Word,
    Lifetime,
    Number,
    Char,
    String,
    Open,
    Close,
    Operator,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub offset: usize,
    pub line: usize,
}

impl Token<'_> {
    pub fn end(&self) -> usize {
        self.offset + self.text.len()
    }

    pub fn is_identifier(&self) -> bool {
        self.kind == Kind::Word && !KEYWORDS.contains(&self.text)
    }
}

/// The tokens of one text, with their brackets paired.
#[derive(Debug)]
pub struct Tokens<'a> {
    pub all: Vec<Token<'a>>,
    /// For each token, the position after it, or after the group that it opens.
    after: Vec<usize>,
    openers: Vec<Option<usize>>,
}

impl<'a> Tokens<'a> {
    pub fn scan(source: &'a str) -> Self {
        let mut all: Vec<Token> = Vec::new();
        let (mut offset, mut line) = (0, 1);
        while offset < source.len() {
            let after_dot = all.last().is_some_and(|token| token.text == ".");
            let (kind, length) = next_token(&source[offset..], after_dot);
            let text = &source[offset..offset + length];
            all.extend(kind.map(|kind| Token {
                kind,
                text,
                offset,
                line,
            }));
            line += text.bytes().filter(|&byte| byte == b'\n').count();
            offset += length;
        }
        let mut after: Vec<usize> = (1..=all.len()).collect();
        let (mut open, mut openers) = (Vec::new(), Vec::new());
        for (at, token) in all.iter().enumerate() {
            openers.push(open.last().copied());
            if token.kind == Kind::Open {
                open.push(at);
                after[at] = all.len();
            } else if token.kind == Kind::Close
                && let Some(opener) = open.pop()
            {
                after[opener] = at + 1;
            }
        }
        Self {
            all,
            after,
            openers,
        }
    }

    /// Empty outside the text, so that looking around needs no bounds checks.
    pub fn text(&self, at: usize) -> &'a str {
        self.all.get(at).map_or("", |token| token.text)
    }

    pub fn before(&self, at: usize) -> &'a str {
        self.text(at.wrapping_sub(1))
    }

    /// The position after the token at `at`, or after the whole group if it opens one.
    pub fn skip(&self, at: usize) -> usize {
        self.after.get(at).copied().unwrap_or(at + 1)
    }

    /// Positions from `from` to the end of its group, stepping over inner groups.
    pub fn siblings(&self, from: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(from), |&at| Some(self.skip(at))).take_while(|&at| {
            self.all
                .get(at)
                .is_some_and(|token| token.kind != Kind::Close)
        })
    }

    /// The first of [`Self::siblings`].
    pub fn ahead(&self, from: usize) -> impl Iterator<Item = usize> {
        self.siblings(from).take(LOOKAHEAD)
    }

    /// The first token ahead that is one of `texts`.
    pub fn find(&self, from: usize, texts: &[&str]) -> Option<usize> {
        self.ahead(from).find(|&at| texts.contains(&self.text(at)))
    }

    /// The position of the bracket that opens the group around `at`.
    pub fn opener(&self, at: usize) -> Option<usize> {
        self.openers[at]
    }

    /// The position of the `{` of the item at `at`, if it has a body.
    pub fn body(&self, at: usize) -> Option<usize> {
        self.find(at, &["{", ";"])
            .filter(|&brace| self.text(brace) == "{")
    }

    /// The span of each function of that name, from `fn` to its closing brace.
    pub fn functions(&self, name: &str) -> impl Iterator<Item = Range<usize>> {
        (0..self.all.len())
            .filter(move |&at| self.text(at) == "fn" && self.text(at + 1) == name)
            .filter_map(|at| Some(at..self.skip(self.body(at)?)))
    }

    pub fn starts_with(&self, at: usize, texts: &[&str]) -> bool {
        texts
            .iter()
            .zip(at..)
            .all(|(text, at)| self.text(at) == *text)
    }
}

/// The kind and length of what `rest` starts with. Space and comments have no kind.
fn next_token(rest: &str, after_dot: bool) -> (Option<Kind>, usize) {
    let first = rest.chars().next().unwrap_or_default();
    let (kind, length) = match first {
        _ if first.is_whitespace() || first == '\u{feff}' => return (None, first.len_utf8()),
        '/' if rest.starts_with("//") => return (None, rest.find('\n').unwrap_or(rest.len())),
        '/' if rest.starts_with("/*") => return (None, block_comment(rest)),
        '"' => (Kind::String, quoted(rest, b'"')),
        '\'' => char_or_lifetime(rest),
        '0'..='9' => (
            Kind::Number,
            if after_dot { word(rest) } else { number(rest) },
        ),
        '(' | '[' | '{' => (Kind::Open, 1),
        ')' | ']' | '}' => (Kind::Close, 1),
        _ if is_word_char(first) => word_or_prefixed_literal(rest),
        _ => {
            let operator = OPERATORS
                .iter()
                .find(|operator| rest.starts_with(**operator));
            (
                Kind::Operator,
                operator.map_or(first.len_utf8(), |operator| operator.len()),
            )
        }
    };
    (Some(kind), length)
}

fn is_word_char(c: char) -> bool {
    c == '_' || c.is_alphanumeric()
}

fn word(rest: &str) -> usize {
    rest.find(|c| !is_word_char(c)).unwrap_or(rest.len())
}

fn word_or_prefixed_literal(rest: &str) -> (Kind, usize) {
    let (prefix, after) = rest.split_at(word(rest));
    let unhashed = if matches!(prefix, "r" | "br" | "cr") {
        after.trim_start_matches('#')
    } else {
        after
    };
    let (kind, length) = match (prefix, unhashed.chars().next()) {
        ("r" | "br" | "cr", Some('"')) => {
            let hashes = &after[..after.len() - unhashed.len()];
            let closer = format!("\"{hashes}");
            let end = unhashed[1..].find(&closer);
            (
                Kind::String,
                end.map_or(after.len(), |end| end + 2 * closer.len()),
            )
        }
        ("r", _) if after.starts_with('#') => (Kind::Word, 1 + word(&after[1..])),
        ("b" | "c", Some('"')) => (Kind::String, quoted(after, b'"')),
        ("b", Some('\'')) => (Kind::Char, quoted(after, b'\'')),
        _ => (Kind::Word, 0),
    };
    (kind, prefix.len() + length)
}

fn char_or_lifetime(rest: &str) -> (Kind, usize) {
    let mut chars = rest.chars().skip(1);
    match (chars.next(), chars.next()) {
        (Some('\\'), _) | (_, Some('\'')) => (Kind::Char, quoted(rest, b'\'')),
        _ => (Kind::Lifetime, 1 + word(&rest[1..])),
    }
}

fn quoted(rest: &str, quote: u8) -> usize {
    let bytes = rest.as_bytes();
    let mut at = 1;
    while at < bytes.len() && bytes[at] != quote {
        at += if bytes[at] == b'\\' { 2 } else { 1 };
    }
    rest.len().min(at + 1)
}

fn block_comment(rest: &str) -> usize {
    let (mut at, mut depth) = (2, 1);
    while depth > 0 && at < rest.len() {
        match rest.as_bytes()[at..] {
            [b'/', b'*', ..] => (at, depth) = (at + 2, depth + 1),
            [b'*', b'/', ..] => (at, depth) = (at + 2, depth - 1),
            _ => at += 1,
        }
    }
    at
}

fn number(rest: &str) -> usize {
    let mut length = word(rest);
    if let Some(fraction) = rest[length..].strip_prefix('.') {
        match fraction.chars().next() {
            Some('0'..='9') => length += 1 + word(fraction),
            // A range such as `1..5`, or a call such as `1.max(2)`.
            Some(c) if c == '.' || is_word_char(c) => {}
            _ => length += 1,
        }
    }
    let has_exponent = rest[..length].ends_with(['e', 'E'])
        && rest[..length - 1]
            .chars()
            .all(|c| matches!(c, '0'..='9' | '.' | '_'));
    if has_exponent && rest[length..].starts_with(['+', '-']) {
        length += 1 + word(&rest[length + 1..]);
    }
    length
}
