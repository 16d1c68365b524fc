use std::error::Error;
use std::fmt;
use std::num::{ParseFloatError, ParseIntError};

use greenhouse_config::Setting::{Humidity, Temperature};
use greenhouse_config::*;

fn float_error(text: &str) -> ParseFloatError {
    text.parse::<f64>().unwrap_err()
}

fn int_error(text: &str) -> ParseIntError {
    text.parse::<u32>().unwrap_err()
}

fn parse(text: &str) -> Result<Setting, SettingError> {
    text.parse()
}

fn missing_equals_on(line: usize) -> ConfigError {
    let cause = SettingError::MissingEquals;
    ConfigError { line, cause }
}

/// An error from some other part of the program.
#[derive(Debug)]
struct Trouble {
    message: &'static str,
    cause: Option<Box<dyn Error>>,
}

impl fmt::Display for Trouble {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message)
    }
}

impl Error for Trouble {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        self.cause.as_deref()
    }
}

fn trouble(message: &'static str) -> Trouble {
    let cause = None;
    Trouble { message, cause }
}

fn wrap(message: &'static str, cause: impl Error + 'static) -> Trouble {
    Trouble {
        message,
        cause: Some(Box::new(cause)),
    }
}

/// A controller that notes all that it is asked, and cannot heat above 40 degrees.
#[derive(Default)]
struct Heater {
    asked: Vec<Setting>,
}

impl Controller for Heater {
    type Fault = Trouble;

    fn apply(&mut self, setting: Setting) -> Result<(), Trouble> {
        self.asked.push(setting);
        match setting {
            Temperature(degrees) if degrees > 40.0 => {
                Err(wrap("heater off", trouble("fuse blown")))
            }
            _ => Ok(()),
        }
    }
}

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_missing_equals_sign_has_a_message() {
        assert_eq!(
            SettingError::MissingEquals.to_string(),
            "expected `key = value`"
        );
    }

    #[test]
    fn an_unknown_key_is_named() {
        let error = SettingError::UnknownKey("shade".to_string());
        assert_eq!(error.to_string(), "unknown key `shade`");
    }

    #[test]
    fn too_much_humidity_is_quoted() {
        assert_eq!(
            SettingError::TooHumid(250).to_string(),
            "humidity of 250% is above 100%"
        );
    }

    #[test]
    fn a_message_does_not_repeat_its_cause() {
        let error = SettingError::BadTemperature(float_error("mild"));
        assert_eq!(error.to_string(), "temperature is not a number");
        let error = SettingError::BadHumidity(int_error("damp"));
        assert_eq!(error.to_string(), "humidity is not a whole number");
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_temperature_is_parsed() {
        assert_eq!(parse("temperature = -2.5"), Ok(Temperature(-2.5)));
    }

    #[test]
    fn a_humidity_is_parsed() {
        assert_eq!(parse("humidity = 45"), Ok(Humidity(45)));
    }

    #[test]
    fn whitespace_around_key_and_value_is_optional() {
        assert_eq!(parse("humidity=45"), Ok(Humidity(45)));
        assert_eq!(parse("  temperature\t=  18 "), Ok(Temperature(18.0)));
    }

    #[test]
    fn an_equals_sign_is_required() {
        assert_eq!(parse("humidity 45"), Err(SettingError::MissingEquals));
        assert_eq!(parse(""), Err(SettingError::MissingEquals));
    }

    #[test]
    fn an_unknown_key_is_reported_whatever_its_value() {
        let expected = SettingError::UnknownKey("Humidity".to_string());
        assert_eq!(parse(" Humidity = damp"), Err(expected));
    }

    #[test]
    fn a_bad_temperature_keeps_its_cause() {
        for value in ["mild", ""] {
            let expected = SettingError::BadTemperature(float_error(value));
            assert_eq!(parse(&format!("temperature = {value}")), Err(expected));
        }
    }

    #[test]
    fn a_bad_humidity_keeps_its_cause() {
        for value in ["4.5", "-1", ""] {
            let expected = SettingError::BadHumidity(int_error(value));
            assert_eq!(parse(&format!("humidity = {value}")), Err(expected));
        }
    }

    #[test]
    fn the_first_equals_sign_ends_the_key() {
        let expected = SettingError::BadHumidity(int_error("4=5"));
        assert_eq!(parse("humidity = 4=5"), Err(expected));
    }

    #[test]
    fn humidity_runs_from_0_to_100() {
        assert_eq!(parse("humidity = 0"), Ok(Humidity(0)));
        assert_eq!(parse("humidity = 100"), Ok(Humidity(100)));
        assert_eq!(parse("humidity = 101"), Err(SettingError::TooHumid(101)));
        assert_eq!(parse("humidity = 900"), Err(SettingError::TooHumid(900)));
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_message_gives_only_the_line() {
        assert_eq!(missing_equals_on(12).to_string(), "bad setting on line 12");
    }

    #[test]
    fn the_source_is_the_setting_error() {
        let error = missing_equals_on(12);
        let message = error.source().map(|cause| cause.to_string());
        assert_eq!(message.as_deref(), Some("expected `key = value`"));
    }

    #[test]
    fn every_setting_is_kept_in_order() {
        let settings = parse_config("humidity = 80\ntemperature = 9\nhumidity = 30\n");
        assert_eq!(
            settings,
            Ok(vec![Humidity(80), Temperature(9.0), Humidity(30)])
        );
    }

    #[test]
    fn blank_lines_are_skipped() {
        assert_eq!(parse_config("\n \t\nhumidity = 80"), Ok(vec![Humidity(80)]));
        assert_eq!(parse_config(""), Ok(vec![]));
    }

    #[test]
    fn lines_are_numbered_from_one() {
        assert_eq!(parse_config("basil"), Err(missing_equals_on(1)));
    }

    #[test]
    fn blank_lines_count_toward_the_number() {
        assert_eq!(
            parse_config("\nhumidity = 80\n\nbasil"),
            Err(missing_equals_on(4))
        );
    }

    #[test]
    fn the_first_bad_line_is_reported() {
        let cause = SettingError::TooHumid(300);
        assert_eq!(
            parse_config("humidity = 80\nhumidity = 300\nbasil"),
            Err(ConfigError { line: 2, cause })
        );
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn an_error_without_a_cause_is_just_its_message() {
        assert_eq!(report(&trouble("vent stuck")), "vent stuck");
    }

    #[test]
    fn the_cause_follows_the_message() {
        assert_eq!(
            report(&wrap("vent stuck", trouble("ice"))),
            "vent stuck: ice"
        );
    }

    #[test]
    fn the_chain_is_followed_to_its_end() {
        let error = wrap(
            "too hot",
            wrap("vent stuck", wrap("no power", trouble("mice"))),
        );
        assert_eq!(report(&error), "too hot: vent stuck: no power: mice");
    }

    #[test]
    fn a_config_error_leads_down_to_the_number() {
        let error = parse_config("temperature = mild").unwrap_err();
        let root = float_error("mild");
        assert_eq!(
            report(&error),
            format!("bad setting on line 1: temperature is not a number: {root}")
        );
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn settings_are_applied_in_order() {
        let mut heater = Heater::default();
        configure(&mut heater, "temperature = 19\nhumidity = 55").unwrap();
        assert_eq!(heater.asked, [Temperature(19.0), Humidity(55)]);
    }

    #[test]
    fn a_config_error_keeps_its_type() {
        let error = configure(&mut Heater::default(), "basil").unwrap_err();
        assert_eq!(error.downcast_ref(), Some(&missing_equals_on(1)));
    }

    #[test]
    fn nothing_is_applied_if_a_later_line_is_bad() {
        let mut heater = Heater::default();
        assert!(configure(&mut heater, "humidity = 55\nbasil").is_err());
        assert_eq!(heater.asked, []);
    }

    #[test]
    fn a_config_without_settings_is_an_error() {
        for text in ["", "\n  \n"] {
            let error = configure(&mut Heater::default(), text).unwrap_err();
            assert_eq!(error.to_string(), "no settings found");
        }
    }

    #[test]
    fn a_fault_keeps_its_type_and_its_cause() {
        let error = configure(&mut Heater::default(), "temperature = 90").unwrap_err();
        assert!(
            error.is::<Trouble>(),
            "{error:?} is not the controller's own error"
        );
        assert_eq!(report(error.as_ref()), "heater off: fuse blown");
    }

    #[test]
    fn nothing_is_applied_after_a_fault() {
        let mut heater = Heater::default();
        let text = "humidity = 55\ntemperature = 90\nhumidity = 20";
        assert!(configure(&mut heater, text).is_err());
        assert_eq!(heater.asked, [Humidity(55), Temperature(90.0)]);
    }
}

mod task_6 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_config_error_gives_its_line() {
        assert_eq!(faulty_line(&missing_equals_on(7)), Some(7));
    }

    #[test]
    fn other_errors_give_nothing() {
        assert_eq!(faulty_line(&wrap("vent stuck", trouble("ice"))), None);
    }

    #[test]
    fn a_message_that_looks_alike_does_not_count() {
        assert_eq!(faulty_line(&trouble("bad setting on line 7")), None);
    }

    #[test]
    fn a_config_error_is_found_as_the_cause() {
        assert_eq!(
            faulty_line(&wrap("cannot start", missing_equals_on(31))),
            Some(31)
        );
    }

    #[test]
    fn a_config_error_is_found_far_down_the_chain() {
        let error = wrap(
            "no tomatoes",
            wrap("too cold", wrap("cannot start", missing_equals_on(5))),
        );
        assert_eq!(faulty_line(&error), Some(5));
    }
}
