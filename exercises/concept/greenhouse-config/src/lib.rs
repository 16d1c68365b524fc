use std::error::Error;
use std::fmt;
use std::num::{ParseFloatError, ParseIntError};
use std::str::FromStr;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Setting {
    /// Degrees Celsius.
    Temperature(f64),
    /// Percent, at most 100.
    Humidity(u32),
}

/// What is wrong with one setting.
#[derive(Debug, PartialEq)]
pub enum SettingError {
    MissingEquals,
    UnknownKey(String),
    BadTemperature(ParseFloatError),
    BadHumidity(ParseIntError),
    TooHumid(u32),
}

impl fmt::Display for SettingError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let _ = f;
        todo!("write the message for {self:?}")
    }
}

impl FromStr for Setting {
    type Err = SettingError;

    fn from_str(text: &str) -> Result<Self, SettingError> {
        todo!("parse {text:?}")
    }
}

/// Where in a configuration something is wrong, and what.
#[derive(Debug, PartialEq)]
pub struct ConfigError {
    pub line: usize,
    pub cause: SettingError,
}

impl fmt::Display for ConfigError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let _ = f;
        todo!("write the message for {self:?}")
    }
}

impl Error for ConfigError {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        todo!("give the cause of {self:?}")
    }
}

pub fn parse_config(text: &str) -> Result<Vec<Setting>, ConfigError> {
    todo!("parse each line of {text:?}")
}

pub fn report(error: &dyn Error) -> String {
    todo!("describe {error:?} and all its causes")
}

/// The hardware that runs a greenhouse. Each make has its own kind of error.
pub trait Controller {
    type Fault: Error + 'static;

    fn apply(&mut self, setting: Setting) -> Result<(), Self::Fault>;
}

pub fn configure(controller: &mut impl Controller, text: &str) -> Result<(), Box<dyn Error>> {
    let _ = controller;
    todo!("apply the settings in {text:?} to the controller")
}

pub fn faulty_line(error: &(dyn Error + 'static)) -> Option<usize> {
    todo!("look for a line number in {error:?} and its causes")
}

// Keep these two lines: they bring in some of the tests.
#[cfg(doctest)]
mod doctests;
