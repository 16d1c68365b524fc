use std::num::ParseIntError;
use std::str::FromStr;

const MICROGRAMS_PER_MILLIGRAM: u64 = 1000;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Milligrams(pub u32);

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Micrograms(pub u64);

impl From<Milligrams> for Micrograms {
    fn from(dose: Milligrams) -> Self {
        Self(u64::from(dose.0) * MICROGRAMS_PER_MILLIGRAM)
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
        if !dose.0.is_multiple_of(MICROGRAMS_PER_MILLIGRAM) {
            return Err(MilligramsError::NotWhole);
        }
        let amount = u32::try_from(dose.0 / MICROGRAMS_PER_MILLIGRAM);
        amount.map(Self).map_err(|_| MilligramsError::TooLarge)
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
        match u8::try_from(number) {
            Ok(times @ 1..=6) => Ok(Self(times)),
            _ => Err(OutOfRange(number)),
        }
    }
}

impl From<TimesPerDay> for u8 {
    fn from(times: TimesPerDay) -> Self {
        times.0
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
        let (amount, unit) = text.split_once(' ').ok_or(ParseDoseError::MissingUnit)?;
        let amount: u32 = amount.parse().map_err(ParseDoseError::BadAmount)?;
        match unit {
            "mg" => Ok(Milligrams(amount).into()),
            "mcg" => Ok(Self(amount.into())),
            _ => Err(ParseDoseError::UnknownUnit(unit.into())),
        }
    }
}

/// A name as it is printed on a label.
#[derive(Debug, PartialEq)]
pub struct Patient(String);

impl Patient {
    pub fn new(given: impl AsRef<str>, family: impl AsRef<str>) -> Self {
        let family = family.as_ref().to_uppercase();
        Self(format!("{family}, {}", given.as_ref()))
    }
}

impl AsRef<str> for Patient {
    fn as_ref(&self) -> &str {
        &self.0
    }
}

pub fn label(name: impl AsRef<str>, dose: impl Into<Micrograms>, times: TimesPerDay) -> String {
    let dose: Micrograms = dose.into();
    let amount = match Milligrams::try_from(dose) {
        Ok(milligrams) => format!("{} mg", milligrams.0),
        Err(_) => format!("{} mcg", dose.0),
    };
    let name = name.as_ref();
    match u8::from(times) {
        1 => format!("{name}: {amount} once a day"),
        times => format!("{name}: {amount} {times} times a day"),
    }
}
