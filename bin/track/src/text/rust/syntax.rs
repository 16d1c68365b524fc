//! Which pieces of Rust's syntax a text uses.
//! Where tokens are ambiguous, as with `<`, it relies on rustfmt's spacing.

use super::tokens::{KEYWORDS, Kind, LOOKAHEAD, Tokens};
use std::fmt;

const CONSTRUCTS: &[&str] = &[
    "array-literal",
    "array-type",
    "associated-type",
    "at-binding",
    "attribute",
    "bitwise",
    "byte-literal",
    "char-literal",
    "closure",
    "comparison",
    "compound-assignment",
    "const-fn",
    "const-generics",
    "dereference",
    "derive",
    "float-literal",
    "generics",
    "if-let",
    "impl-trait",
    "index",
    "label",
    "let-chain",
    "let-else",
    "lifetime",
    "lifetime-placeholder",
    "logic",
    "macro-rules",
    "match-guard",
    "method-call",
    "question-mark",
    "radix-literal",
    "range",
    "raw-pointer",
    "raw-string",
    "reference",
    "remainder",
    "slice-type",
    "static-lifetime",
    "string-literal",
    "trait-impl",
    "tuple",
    "turbofish",
    "while-let",
];

/// A keyword, or one of the constructs above.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Syntax(&'static str);

impl Syntax {
    pub fn all() -> impl Iterator<Item = &'static str> {
        KEYWORDS.iter().chain(CONSTRUCTS).copied()
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::all().find(|known| *known == name).map(Self)
    }
}

impl fmt::Display for Syntax {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }
}

/// Each use, with its line.
pub fn used(tokens: &Tokens) -> Vec<(Syntax, usize)> {
    let at_token = |at| Some((Syntax::named(classify(tokens, at)?)?, tokens.all[at].line));
    meaningful(tokens)
        .into_iter()
        .filter_map(at_token)
        .collect()
}

/// Every position, except inside attributes and in the line that keeps an exercise's doctests.
pub fn meaningful(tokens: &Tokens) -> Vec<usize> {
    const DOCTESTS: [&str; 10] = [
        "#", "[", "cfg", "(", "doctest", ")", "]", "mod", "doctests", ";",
    ];
    let mut positions = Vec::new();
    let mut at = 0;
    while at < tokens.all.len() {
        if tokens.starts_with(at, &DOCTESTS) {
            at += DOCTESTS.len();
            continue;
        }
        positions.push(at);
        at = if tokens.starts_with(at, &["#", "[", "derive"]) {
            at + 4
        } else if tokens.starts_with(at, &["#", "["]) {
            tokens.skip(at + 1)
        } else if tokens.starts_with(at, &["#", "!", "["]) {
            tokens.skip(at + 2)
        } else {
            at + 1
        };
    }
    positions
}

fn classify<'a>(tokens: &Tokens<'a>, at: usize) -> Option<&'a str> {
    let token = tokens.all[at];
    match token.kind {
        Kind::Word => word(tokens, at),
        Kind::Lifetime => Some(lifetime(tokens, at)),
        Kind::Number if tokens.before(at) == "." => Some("tuple"),
        Kind::Number => number(token.text),
        Kind::Char | Kind::String if token.text.starts_with('b') => Some("byte-literal"),
        Kind::Char => Some("char-literal"),
        Kind::String if token.text.starts_with('r') => Some("raw-string"),
        Kind::String => Some("string-literal"),
        Kind::Open => bracket(tokens, at),
        Kind::Close => None,
        Kind::Operator => operator(tokens, at),
    }
}

fn word<'a>(tokens: &Tokens<'a>, at: usize) -> Option<&'a str> {
    let (before, next) = (tokens.before(at), tokens.text(at + 1));
    let reaches = |wanted, others: &[&str]| {
        tokens
            .find(at + 1, &[&[wanted], others].concat())
            .filter(|&it| tokens.text(it) == wanted)
    };
    Some(match tokens.text(at) {
        "in" => return None,
        "macro_rules" => "macro-rules",
        "const" | "mut" if before == "*" => "raw-pointer",
        "const" if next == "fn" => "const-fn",
        "const" if matches!(before, "<" | ",") => "const-generics",
        "type" if is_associated(tokens, at) => "associated-type",
        "impl" if matches!(before, ":" | "->" | "&" | "mut" | "<" | "[") => "impl-trait",
        "for" if reaches("{", &["in", ";"]).is_some() && reaches("in", &[";", "for"]).is_none() => {
            "trait-impl"
        }
        "if" if is_guard(tokens, at) => "match-guard",
        "let" if before == "&&" => "let-chain",
        "let" if matches!(before, "if" | "while") && reaches("&&", &["{"]).is_some() => "let-chain",
        "let" if before == "if" => "if-let",
        "let" if before == "while" => "while-let",
        "else" if before != "}" => "let-else",
        text if KEYWORDS.contains(&text) => text,
        _ if before == "." && matches!(next, "(" | "::") => "method-call",
        _ => return None,
    })
}

/// A guard runs up to an arrow, or to the end of a `matches!`, and not to a block.
fn is_guard(tokens: &Tokens, at: usize) -> bool {
    match tokens.find(at, &["{", "=>"]) {
        Some(end) => tokens.text(end) == "=>",
        None => tokens
            .ahead(at)
            .last()
            .is_some_and(|last| tokens.text(tokens.skip(last)) == ")"),
    }
}

fn is_associated(tokens: &Tokens, at: usize) -> bool {
    let before_body = (0..tokens.opener(at).unwrap_or(0))
        .rev()
        .take(LOOKAHEAD)
        .map(|it| tokens.text(it));
    let first_keyword = before_body
        .take_while(|it| !matches!(*it, "{" | "}"))
        .filter(|it| matches!(*it, "impl" | "trait" | "fn" | "mod"))
        .last();
    matches!(first_keyword, Some("impl" | "trait"))
}

fn lifetime(tokens: &Tokens, at: usize) -> &'static str {
    let starts_loop =
        tokens.text(at + 1) == ":" && matches!(tokens.text(at + 2), "loop" | "while" | "for" | "{");
    match tokens.text(at) {
        _ if starts_loop || matches!(tokens.before(at), "break" | "continue") => "label",
        "'_" => "lifetime-placeholder",
        "'static" => "static-lifetime",
        _ => "lifetime",
    }
}

fn number(text: &str) -> Option<&'static str> {
    if matches!(text.get(..2), Some("0x" | "0b" | "0o")) {
        return Some("radix-literal");
    }
    (!text.contains(['i', 'u']) && text.contains(['.', 'e', 'E', 'f'])).then_some("float-literal")
}

fn follows_value(tokens: &Tokens, at: usize) -> bool {
    tokens.all.get(at.wrapping_sub(1)).is_some_and(|before| {
        before.is_identifier()
            || matches!(before.kind, Kind::Number | Kind::Char | Kind::String)
            || matches!(
                before.text,
                ")" | "]" | "?" | "self" | "Self" | "true" | "false" | "await"
            )
    })
}

fn bracket(tokens: &Tokens, at: usize) -> Option<&'static str> {
    let holds = |separator| tokens.find(at + 1, &[separator]).is_some();
    match (tokens.text(at), tokens.before(at)) {
        ("{", _) | (_, "!") | ("(", ">" | "fn" | "$") => None,
        ("(", _) => (!follows_value(tokens, at) && holds(",")).then_some("tuple"),
        _ if follows_value(tokens, at) => Some("index"),
        _ if holds(";") => Some("array-type"),
        (_, "&" | "mut" | "<") if !holds(",") && holds_type(tokens, at) => Some("slice-type"),
        _ => Some("array-literal"),
    }
}

fn holds_type(tokens: &Tokens, at: usize) -> bool {
    let inside = &tokens.all[at + 1..tokens.skip(at)];
    inside.len() > 1
        && !inside
            .iter()
            .take(LOOKAHEAD)
            .any(|it| matches!(it.kind, Kind::Number | Kind::Char | Kind::String))
}

fn operator(tokens: &Tokens, at: usize) -> Option<&'static str> {
    let (before, next) = (tokens.before(at), tokens.text(at + 1));
    let is_binary = follows_value(tokens, at);
    let is_spaced = at > 0 && tokens.all[at - 1].end() < tokens.all[at].offset;
    Some(match tokens.text(at) {
        "#" if tokens.text(at + 2) == "derive" => "derive",
        "#" => "attribute",
        "@" => "at-binding",
        "?" if next != "Sized" => "question-mark",
        "%" => "remainder",
        ".." | "..=" => "range",
        "+=" | "-=" | "*=" | "/=" | "%=" => "compound-assignment",
        "^" | "^=" | "&=" | "|=" | "<<" | "<<=" => "bitwise",
        ">" if is_binary && is_spaced && matches!(next, ">" | ">=") => "bitwise",
        "&" if is_binary => "bitwise",
        "&&" | "||" if is_binary || before == "}" => "logic",
        "!" if !is_binary => "logic",
        "&&" if next.is_empty() => "logic",
        "&" | "&&" => "reference",
        "|" | "||" if !is_binary && !matches!(before, "}" | "..") && !next.is_empty() => "closure",
        "*" if !is_binary && before != "::" && !matches!(next, "const" | "mut") => "dereference",
        "<" if before == "::" => "turbofish",
        "<" if !type_parameters(tokens, at).is_empty() => "generics",
        "==" | "!=" | "<=" | ">=" => "comparison",
        "<" | ">" if is_binary && is_spaced => "comparison",
        _ => return None,
    })
}

/// The type parameters that the `<` at `at` declares, if it follows `impl` or an item's name.
pub fn type_parameters<'a>(tokens: &Tokens<'a>, at: usize) -> Vec<&'a str> {
    let item = tokens.text(at.wrapping_sub(2));
    if tokens.before(at) != "impl" && !matches!(item, "fn" | "struct" | "enum" | "trait" | "type") {
        return Vec::new();
    }
    let mut names = Vec::new();
    let mut depth = 0;
    for it in tokens.ahead(at) {
        depth += i32::from(tokens.text(it) == "<") - i32::from(tokens.text(it) == ">");
        if depth == 0 {
            break;
        }
        if depth == 1 && tokens.all[it].is_identifier() && matches!(tokens.before(it), "<" | ",") {
            names.push(tokens.text(it));
        }
    }
    names
}
