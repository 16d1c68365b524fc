//! Tests that need a definition of yours. Each one is compiled separately.

/// ```
/// use greenhouse_config::*;
/// use std::error::Error;
///
/// assert!(SettingError::MissingEquals.source().is_none());
/// assert!(SettingError::UnknownKey("shade".to_string()).source().is_none());
/// assert!(SettingError::TooHumid(250).source().is_none());
/// ```
pub fn task_1_errors_found_here_have_no_source() {}

/// ```
/// use greenhouse_config::*;
/// use std::error::Error;
///
/// let cause = "mild".parse::<f64>().unwrap_err();
/// let error = SettingError::BadTemperature(cause.clone());
/// assert_eq!(error.source().and_then(|source| source.downcast_ref()), Some(&cause));
/// ```
pub fn task_1_a_bad_temperature_has_its_cause_as_source() {}

/// ```
/// use greenhouse_config::*;
/// use std::error::Error;
///
/// let cause = "damp".parse::<u32>().unwrap_err();
/// let error = SettingError::BadHumidity(cause.clone());
/// assert_eq!(error.source().and_then(|source| source.downcast_ref()), Some(&cause));
/// ```
pub fn task_1_a_bad_humidity_has_its_cause_as_source() {}

/// ```
/// use greenhouse_config::*;
///
/// let cause = "mild".parse::<f64>().unwrap_err();
/// assert_eq!(SettingError::from(cause.clone()), SettingError::BadTemperature(cause));
/// ```
pub fn task_2_a_float_error_converts() {}

/// ```
/// use greenhouse_config::*;
///
/// let cause = "damp".parse::<u32>().unwrap_err();
/// assert_eq!(SettingError::from(cause.clone()), SettingError::BadHumidity(cause));
/// ```
pub fn task_2_an_integer_error_converts() {}
