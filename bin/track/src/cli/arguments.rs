//! Describes a command's arguments, and checks a command line against that.

use crate::commands::Status;
use crate::error::{Error, Result};
use crate::text::spelling;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

pub struct Command {
    pub name: &'static str,
    /// As in the usage line: `SLUG`, `[DIR]`, `PATH...` or `[SLUG...]`.
    pub operands: &'static [&'static str],
    pub flags: &'static [Flag],
    pub summary: &'static str,
    pub run: fn(&Arguments) -> Result<Status>,
}

pub struct Flag {
    pub name: &'static str,
    /// What the value is called, if the flag takes one.
    pub value: Option<&'static str>,
    pub summary: &'static str,
}

impl Flag {
    pub fn usage(&self) -> String {
        self.value.map_or_else(
            || self.name.to_owned(),
            |value| format!("{} {value}", self.name),
        )
    }
}

#[derive(Debug, Default)]
pub struct Arguments {
    operands: Vec<OsString>,
    flags: Vec<(&'static str, OsString)>,
}

impl Command {
    pub fn usage(&self) -> String {
        let flags = self.flags.iter().map(|flag| format!("[{}]", flag.usage()));
        let words = ["track", self.name]
            .into_iter()
            .chain(self.operands.iter().copied())
            .map(str::to_owned);
        words.chain(flags).collect::<Vec<_>>().join(" ")
    }

    pub fn parse(&self, words: &[OsString]) -> Result<Arguments> {
        let mut arguments = Arguments::default();
        let mut words = words.iter().cloned();
        while let Some(word) = words.next() {
            match word.to_str() {
                Some("--") => arguments.operands.extend(words.by_ref()),
                Some(text) if text.starts_with('-') && text != "-" => {
                    arguments.flags.push(self.flag(text, &mut words)?)
                }
                _ => arguments.operands.push(word),
            }
        }
        let mut required = self.operands.iter().filter(|name| !name.starts_with('['));
        if let Some(missing) = required.nth(arguments.operands.len()) {
            return Err(self.misuse(format!("{} is missing", missing.trim_end_matches('.')), ""));
        }
        let takes_many = self.operands.iter().any(|name| name.contains("..."));
        match arguments.operands.get(self.operands.len()) {
            Some(extra) if !takes_many => Err(self.misuse(
                format!("`{}` is one argument too many", extra.display()),
                "",
            )),
            _ => Ok(arguments),
        }
    }

    fn flag(
        &self,
        text: &str,
        rest: &mut impl Iterator<Item = OsString>,
    ) -> Result<(&'static str, OsString)> {
        let (name, attached) = text
            .split_once('=')
            .map_or((text, None), |(name, value)| (name, Some(value.into())));
        let Some(flag) = self.flags.iter().find(|flag| flag.name == name) else {
            let nearest = spelling::nearest(name, self.flags.iter().map(|flag| flag.name));
            let guess = nearest
                .map(|it| format!("Did you mean `{it}`? "))
                .unwrap_or_default();
            return Err(self.misuse(format!("there is no option `{name}`"), &guess));
        };
        match (flag.value, attached) {
            (None, None) => Ok((flag.name, OsString::new())),
            (None, Some(_)) => Err(self.misuse(format!("`{name}` takes no value"), "")),
            (Some(what), attached) => match attached.or_else(|| rest.next()) {
                Some(value) if !value.is_empty() && !value.to_string_lossy().starts_with("--") => {
                    Ok((flag.name, value))
                }
                _ => Err(self.misuse(format!("`{name}` needs a value, {what}"), "")),
            },
        }
    }

    fn misuse(&self, what: String, guess: &str) -> Error {
        Error::new(
            format!("track {}: {what}", self.name),
            format!("{guess}Usage: {}", self.usage()),
        )
    }
}

impl Arguments {
    pub fn has(&self, flag: &str) -> bool {
        self.value(flag).is_some()
    }

    pub fn value(&self, flag: &str) -> Option<&Path> {
        self.flags
            .iter()
            .rfind(|(name, _)| *name == flag)
            .map(|(_, value)| Path::new(value))
    }

    pub fn text_value(&self, flag: &str) -> Option<String> {
        self.value(flag)
            .map(|value| value.to_string_lossy().into_owned())
    }

    pub fn paths(&self) -> Vec<PathBuf> {
        self.operands.iter().map(PathBuf::from).collect()
    }

    pub fn path(&self) -> Option<&Path> {
        self.operands.first().map(Path::new)
    }

    pub fn texts(&self) -> Vec<String> {
        self.operands
            .iter()
            .map(|word| word.to_string_lossy().into_owned())
            .collect()
    }
}
