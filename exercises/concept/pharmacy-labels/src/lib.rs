use std::num::ParseIntError;
use std::str::FromStr;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Milligrams(pub u32);

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Micrograms(pub u64);

impl From<Milligrams> for Micrograms {
    fn from(dose: Milligrams) -> Self {
        todo!("express {dose:?} in micrograms")
    }
}

#[derive(Debug, PartialEq)]
pub enum MilligramsError {
    NotWhole,
    TooLarge,
}

impl TryFrom<Micrograms> for Milligrams {
    type Error = MilligramsError;

    fn try_from(dose: Micrograms) -> Result<Self, Self::Error> {
        todo!("express {dose:?} in milligrams, if that is exact")
    }
}

/// Always from 1 to 6.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct TimesPerDay(u8);

#[derive(Debug, PartialEq)]
pub struct OutOfRange(pub i32);

impl TryFrom<i32> for TimesPerDay {
    type Error = OutOfRange;

    fn try_from(number: i32) -> Result<Self, Self::Error> {
        todo!("check {number}")
    }
}

impl From<TimesPerDay> for u8 {
    fn from(times: TimesPerDay) -> Self {
        todo!("get the number out of {times:?}")
    }
}

#[derive(Debug, PartialEq)]
pub enum ParseDoseError {
    MissingUnit,
    BadAmount(ParseIntError),
    UnknownUnit(String),
}

impl FromStr for Micrograms {
    type Err = ParseDoseError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        todo!("read the dose in {text:?}")
    }
}

/// A name as it is printed on a label.
#[derive(Debug, PartialEq)]
pub struct Patient(String);

impl Patient {
    pub fn new(given: impl AsRef<str>, family: impl AsRef<str>) -> Self {
        let _ = (given, family);
        todo!("put the two names together")
    }
}

impl AsRef<str> for Patient {
    fn as_ref(&self) -> &str {
        todo!("lend the name in {self:?}")
    }
}

pub fn label(name: impl AsRef<str>, dose: impl Into<Micrograms>, times: TimesPerDay) -> String {
    let _ = (name, dose);
    todo!("write a label with the name, the dose and {times:?}")
}
