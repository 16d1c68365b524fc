//! Which names a text defines, and which it takes from a library.

use super::syntax::{meaningful, type_parameters};
use super::tokens::Tokens;
use std::collections::HashSet;

/// Lowercase names that need no import, and so look like variables.
const PRIMITIVES: &[&str] = &[
    "bool", "char", "str", "f32", "f64", "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16",
    "u32", "u64", "u128", "usize",
];
const PRELUDE_FUNCTIONS: &[&str] = &["drop", "size_of", "size_of_val", "align_of"];

/// Items, variants and type parameters. Macros end in `!`.
pub fn defined(tokens: &Tokens) -> HashSet<String> {
    let mut names = HashSet::new();
    let imports = import_positions(tokens);
    for at in 0..tokens.all.len() {
        let next = tokens.text(at + 1);
        match tokens.text(at) {
            "const" if tokens.before(at) == "*" => {}
            "static" if next == "mut" => names.extend([tokens.text(at + 2).to_owned()]),
            "fn" | "struct" | "trait" | "type" | "const" | "static" | "mod" | "union" => {
                names.insert(next.to_owned());
            }
            "as" if imports.contains(&at) => names.extend([next.to_owned()]),
            "enum" => names.extend(variants(tokens, at).chain([next]).map(str::to_owned)),
            "macro_rules" => names.extend([format!("{}!", tokens.text(at + 2))]),
            "<" => names.extend(type_parameters(tokens, at).into_iter().map(str::to_owned)),
            _ => {}
        }
    }
    names
}

fn variants<'a>(tokens: &Tokens<'a>, at: usize) -> impl Iterator<Item = &'a str> {
    let inside = tokens
        .body(at)
        .into_iter()
        .flat_map(|body| tokens.siblings(body + 1));
    inside
        .filter(|&it| tokens.all[it].is_identifier())
        .map(|it| tokens.text(it))
}

fn import_positions(tokens: &Tokens) -> HashSet<usize> {
    let starts =
        (0..tokens.all.len()).filter(|&at| tokens.text(at) == "use" && tokens.text(at + 1) != "<");
    starts
        .flat_map(|at| at..tokens.find(at, &[";"]).unwrap_or(at))
        .collect()
}

/// Each use of a name that is not a variable, a field, or defined in the text, with its line.
pub fn borrowed(tokens: &Tokens) -> Vec<(String, usize)> {
    let own = defined(tokens);
    let imports = import_positions(tokens);
    let name_at = |at: usize| {
        let token = tokens.all[at];
        let (before, next) = (tokens.before(at), tokens.text(at + 1));
        if !token.is_identifier() || matches!(token.text, "_" | "macro_rules") || before == "$" {
            return None;
        }
        if next == "!" {
            return Some((format!("{}!", token.text), token.line));
        }
        let is_name = token.text.starts_with(char::is_uppercase)
            || imports.contains(&at)
            || before == "::"
            || next == "::"
            || PRIMITIVES.contains(&token.text)
            || next == "(" && (before == "." || PRELUDE_FUNCTIONS.contains(&token.text));
        is_name.then(|| (token.text.to_owned(), token.line))
    };
    meaningful(tokens)
        .into_iter()
        .filter_map(name_at)
        .filter(|(name, _)| !own.contains(name))
        .collect()
}

/// Every identifier, whatever its role. Macros end in `!`.
pub fn mentioned(tokens: &Tokens) -> HashSet<String> {
    let with_bang = |at| {
        format!(
            "{}{}",
            tokens.text(at),
            if tokens.text(at + 1) == "!" { "!" } else { "" }
        )
    };
    (0..tokens.all.len())
        .filter(|&at| tokens.all[at].is_identifier())
        .map(with_bang)
        .collect()
}
