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
        match self {
            Self::MissingEquals => write!(f, "expected `key = value`"),
            Self::UnknownKey(key) => write!(f, "unknown key `{key}`"),
            Self::BadTemperature(_) => write!(f, "temperature is not a number"),
            Self::BadHumidity(_) => write!(f, "humidity is not a whole number"),
            Self::TooHumid(percent) => write!(f, "humidity of {percent}% is above 100%"),
        }
    }
}

impl Error for SettingError {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        match self {
            Self::BadTemperature(cause) => Some(cause),
            Self::BadHumidity(cause) => Some(cause),
            Self::MissingEquals | Self::UnknownKey(_) | Self::TooHumid(_) => None,
        }
    }
}

impl From<ParseFloatError> for SettingError {
    fn from(cause: ParseFloatError) -> Self {
        Self::BadTemperature(cause)
    }
}

impl From<ParseIntError> for SettingError {
    fn from(cause: ParseIntError) -> Self {
        Self::BadHumidity(cause)
    }
}

impl FromStr for Setting {
    type Err = SettingError;

    fn from_str(text: &str) -> Result<Self, SettingError> {
        let (key, value) = text.split_once('=').ok_or(SettingError::MissingEquals)?;
        let value = value.trim();
        match key.trim() {
            "temperature" => Ok(Self::Temperature(value.parse()?)),
            "humidity" => match value.parse()? {
                percent @ 0..=100 => Ok(Self::Humidity(percent)),
                percent => Err(SettingError::TooHumid(percent)),
            },
            unknown => Err(SettingError::UnknownKey(unknown.to_string())),
        }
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
        write!(f, "bad setting on line {}", self.line)
    }
}

impl Error for ConfigError {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        Some(&self.cause)
    }
}

pub fn parse_config(text: &str) -> Result<Vec<Setting>, ConfigError> {
    text.lines()
        .enumerate()
        .filter(|(_, setting)| !setting.trim().is_empty())
        .map(|(index, setting)| {
            let line = index + 1;
            setting.parse().map_err(|cause| ConfigError { line, cause })
        })
        .collect()
}

pub fn report(error: &dyn Error) -> String {
    match error.source() {
        Some(cause) => format!("{error}: {}", report(cause)),
        None => error.to_string(),
    }
}

/// The hardware that runs a greenhouse. Each make has its own kind of error.
pub trait Controller {
    type Fault: Error + 'static;

    fn apply(&mut self, setting: Setting) -> Result<(), Self::Fault>;
}

pub fn configure(controller: &mut impl Controller, text: &str) -> Result<(), Box<dyn Error>> {
    let settings = parse_config(text)?;
    if settings.is_empty() {
        return Err("no settings found".into());
    }
    for setting in settings {
        controller.apply(setting)?;
    }
    Ok(())
}

pub fn faulty_line(error: &(dyn Error + 'static)) -> Option<usize> {
    match error.downcast_ref::<ConfigError>() {
        Some(config_error) => Some(config_error.line),
        None => faulty_line(error.source()?),
    }
}

// Keep these two lines: they bring in some of the tests.
#[cfg(doctest)]
mod doctests;
