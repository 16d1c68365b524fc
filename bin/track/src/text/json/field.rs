//! Typed access to a JSON file, with errors that name the file and the key.

use super::{read::parse, value::Json};
use crate::error::{Error, Place, Result};

pub struct Document {
    file: String,
    pub value: Json,
}

impl Document {
    pub fn parse(file: &str, text: &str) -> Result<Self> {
        let value = parse(text).map_err(|error| {
            Place {
                column: Some(error.column),
                ..Place::new(file, error.line)
            }
            .problem(error.problem, "Correct the JSON at that place.")
        })?;
        Ok(Self {
            file: file.to_owned(),
            value,
        })
    }

    pub fn root(&self) -> Field<'_> {
        Field {
            file: &self.file,
            path: String::new(),
            value: &self.value,
        }
    }
}

pub struct Field<'a> {
    file: &'a str,
    path: String,
    value: &'a Json,
}

impl<'a> Field<'a> {
    pub fn get(&self, key: &str) -> Self {
        self.inner(format!(".{key}"), self.value.get(key))
    }

    pub fn string(&self) -> Result<&'a str> {
        self.value.as_str().ok_or_else(|| self.must_be("a string"))
    }

    pub fn list<T>(&self, read: impl Fn(Self) -> Result<T>) -> Result<Vec<T>> {
        let Json::Array(items) = self.value else {
            return Err(self.must_be("an array"));
        };
        items
            .iter()
            .enumerate()
            .map(|(index, it)| read(self.inner(format!("[{index}]"), it)))
            .collect()
    }

    /// A missing object has no members.
    pub fn members(&self) -> Result<Vec<(&'a str, Self)>> {
        match self.value {
            Json::Null => Ok(Vec::new()),
            Json::Object(members) => Ok(members
                .iter()
                .map(|(key, _)| (&**key, self.get(key)))
                .collect()),
            _ => Err(self.must_be("an object")),
        }
    }

    pub fn must_be(&self, expected: &str) -> Error {
        let subject = match self.path.trim_start_matches('.') {
            "" => "the content".to_owned(),
            path => format!("`{path}`"),
        };
        let what = format!("{subject} must be {expected}");
        Place::new(self.file, 1)
            .problem(what, "Add or correct that value.")
            .into()
    }

    fn inner(&self, step: String, value: &'a Json) -> Self {
        Self {
            file: self.file,
            path: self.path.clone() + &step,
            value,
        }
    }
}
