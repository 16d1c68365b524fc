//! A JSON value, and its text in the layout that `configlet fmt` uses.

use std::fmt::{self, Write};

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Json {
    Null,
    Bool(bool),
    /// As written, so that rewriting a file changes no digit.
    Number(String),
    String(String),
    Array(Vec<Json>),
    /// In the order written, for the same reason.
    Object(Vec<(String, Json)>),
}

impl Json {
    pub fn object<'a>(members: impl IntoIterator<Item = (&'a str, Json)>) -> Self {
        Self::Object(
            members
                .into_iter()
                .map(|(key, value)| (key.to_owned(), value))
                .collect(),
        )
    }

    pub fn array<T: Into<Json>>(items: impl IntoIterator<Item = T>) -> Self {
        Self::Array(items.into_iter().map(Into::into).collect())
    }

    /// `Null` if there is no such member. Of repeated keys, the last counts.
    pub fn get(&self, key: &str) -> &Json {
        let Self::Object(members) = self else {
            return &Self::Null;
        };
        members
            .iter()
            .rfind(|(name, _)| name == key)
            .map_or(&Self::Null, |(_, value)| value)
    }

    pub fn get_mut(&mut self, key: &str) -> Option<&mut Json> {
        let Self::Object(members) = self else {
            return None;
        };
        members
            .iter_mut()
            .rfind(|(name, _)| name == key)
            .map(|(_, value)| value)
    }

    pub fn as_str(&self) -> Option<&str> {
        if let Self::String(text) = self {
            Some(text)
        } else {
            None
        }
    }

    pub fn as_usize(&self) -> Option<usize> {
        if let Self::Number(digits) = self {
            digits.parse().ok()
        } else {
            None
        }
    }

    /// Empty for anything but an array.
    pub fn items(&self) -> &[Json] {
        if let Self::Array(items) = self {
            items
        } else {
            &[]
        }
    }

    fn write(&self, f: &mut fmt::Formatter<'_>, depth: usize) -> fmt::Result {
        match self {
            Self::Null => f.write_str("null"),
            Self::Bool(value) => write!(f, "{value}"),
            Self::Number(digits) => f.write_str(digits),
            Self::String(text) => write_string(f, text),
            Self::Array(items) => {
                write_list(f, depth, ['[', ']'], items.iter().map(|it| (None, it)))
            }
            Self::Object(members) => write_list(
                f,
                depth,
                ['{', '}'],
                members.iter().map(|(key, it)| (Some(key), it)),
            ),
        }
    }
}

fn write_list<'a>(
    f: &mut fmt::Formatter<'_>,
    depth: usize,
    [open, close]: [char; 2],
    entries: impl Iterator<Item = (Option<&'a String>, &'a Json)>,
) -> fmt::Result {
    f.write_char(open)?;
    let mut separator = "";
    for (key, value) in entries {
        write!(f, "{separator}\n{}", "  ".repeat(depth + 1))?;
        if let Some(key) = key {
            write_string(f, key)?;
            f.write_str(": ")?;
        }
        value.write(f, depth + 1)?;
        separator = ",";
    }
    if !separator.is_empty() {
        write!(f, "\n{}", "  ".repeat(depth))?;
    }
    f.write_char(close)
}

fn write_string(f: &mut fmt::Formatter<'_>, text: &str) -> fmt::Result {
    f.write_char('"')?;
    for c in text.chars() {
        match c {
            '"' | '\\' => write!(f, "\\{c}")?,
            '\n' => f.write_str("\\n")?,
            '\t' => f.write_str("\\t")?,
            _ if c.is_control() => write!(f, "\\u{:04x}", u32::from(c))?,
            _ => f.write_char(c)?,
        }
    }
    f.write_char('"')
}

impl fmt::Display for Json {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, 0)
    }
}

impl From<&str> for Json {
    fn from(text: &str) -> Self {
        Self::String(text.to_owned())
    }
}

impl From<String> for Json {
    fn from(text: String) -> Self {
        Self::String(text)
    }
}

impl From<usize> for Json {
    fn from(number: usize) -> Self {
        Self::Number(number.to_string())
    }
}

impl<T: Into<Json>> From<Option<T>> for Json {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Null, Into::into)
    }
}
