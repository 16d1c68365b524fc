use calibration_lab::*;
use std::panic::{UnwindSafe, catch_unwind};

/// Runs a check on a faulty instrument, and returns the message that it panics with.
#[track_caller]
fn must_reject<I: UnwindSafe>(check: fn(I), instrument: I) -> String {
    let Err(panic) = catch_unwind(move || check(instrument)) else {
        panic!("this instrument is faulty, but your check let it pass");
    };
    let message = match panic.downcast_ref::<&str>() {
        Some(text) => text.to_string(),
        None => panic.downcast_ref::<String>().cloned().unwrap_or_default(),
    };
    assert!(!message.starts_with("not yet implemented"), "{message}");
    message
}

#[track_caller]
fn must_mention(message: &str, text: &str) {
    assert!(
        message.contains(text),
        "your message should contain {text:?}, but is {message:?}"
    );
}

#[track_caller]
fn assert_close(actual: f64, expected: f64) {
    assert!(
        (actual - expected).abs() < 1e-9,
        "expected {expected}, but got {actual}"
    );
}

fn nearest_ten(grams: u32) -> u32 {
    grams.saturating_add(5) / 10 * 10
}

fn exact(celsius: f64) -> f64 {
    celsius * 1.8 + 32.0
}

fn first_peak(readings: &[i32]) -> Option<usize> {
    let highest = readings.iter().max()?;
    readings.iter().position(|reading| reading == highest)
}

fn last_peak(readings: &[i32]) -> Option<usize> {
    let highest = readings.iter().max()?;
    readings.iter().rposition(|reading| reading == highest)
}

mod task_1 {
    use super::*;

    #[test]
    fn accepts_a_sound_scale() {
        check_scale(nearest_ten);
    }

    #[test]
    fn accepts_a_scale_that_goes_blank_when_overloaded() {
        fn scale(grams: u32) -> u32 {
            if grams > 5000 { 0 } else { nearest_ten(grams) }
        }
        check_scale(scale);
    }

    #[test]
    fn rejects_a_scale_that_does_not_round() {
        fn scale(grams: u32) -> u32 {
            grams
        }
        must_reject(check_scale, scale);
    }

    #[test]
    fn rejects_a_scale_that_always_rounds_down() {
        fn scale(grams: u32) -> u32 {
            grams / 10 * 10
        }
        must_reject(check_scale, scale);
    }

    #[test]
    fn rejects_a_scale_that_rounds_halfway_down() {
        fn scale(grams: u32) -> u32 {
            (grams + 4) / 10 * 10
        }
        must_reject(check_scale, scale);
    }

    #[test]
    fn rejects_a_scale_that_rounds_up_one_gram_early() {
        fn scale(grams: u32) -> u32 {
            (grams + 6) / 10 * 10
        }
        must_reject(check_scale, scale);
    }

    #[test]
    fn rejects_a_scale_that_is_wrong_when_empty() {
        fn scale(grams: u32) -> u32 {
            nearest_ten(grams).max(10)
        }
        must_reject(check_scale, scale);
    }

    #[test]
    fn rejects_a_scale_that_is_wrong_at_full_load() {
        fn scale(grams: u32) -> u32 {
            nearest_ten(grams).min(4990)
        }
        must_reject(check_scale, scale);
    }
}

mod task_2 {
    use super::*;

    #[test]
    fn accepts_a_sound_alarm() {
        fn alarm(celsius: i32) -> bool {
            !matches!(celsius, 2..=8)
        }
        check_alarm(alarm);
    }

    #[test]
    fn rejects_an_alarm_that_is_silent_at_1() {
        fn alarm(celsius: i32) -> bool {
            !matches!(celsius, 1..=8)
        }
        must_reject(check_alarm, alarm);
    }

    #[test]
    fn rejects_an_alarm_that_sounds_at_2() {
        fn alarm(celsius: i32) -> bool {
            !matches!(celsius, 3..=8)
        }
        must_reject(check_alarm, alarm);
    }

    #[test]
    fn rejects_an_alarm_that_sounds_at_8() {
        fn alarm(celsius: i32) -> bool {
            !matches!(celsius, 2..=7)
        }
        must_reject(check_alarm, alarm);
    }

    #[test]
    fn rejects_an_alarm_that_is_silent_at_9() {
        fn alarm(celsius: i32) -> bool {
            !matches!(celsius, 2..=9)
        }
        must_reject(check_alarm, alarm);
    }

    #[test]
    fn rejects_an_alarm_that_is_silent_below_zero() {
        fn alarm(celsius: i32) -> bool {
            celsius >= 0 && !matches!(celsius, 2..=8)
        }
        must_reject(check_alarm, alarm);
    }

    #[test]
    fn the_message_says_where_there_was_a_false_alarm() {
        fn alarm(celsius: i32) -> bool {
            !matches!(celsius, 2..=7)
        }
        must_mention(&must_reject(check_alarm, alarm), "8 degrees");
    }

    #[test]
    fn the_message_says_where_the_alarm_was_missing() {
        fn alarm(celsius: i32) -> bool {
            !matches!(celsius, 1..=8)
        }
        must_mention(&must_reject(check_alarm, alarm), "1 degrees");
    }
}

mod task_3 {
    use super::*;

    #[test]
    fn accepts_an_exact_thermometer() {
        check_thermometer(exact);
    }

    #[test]
    fn accepts_a_thermometer_that_reads_slightly_high() {
        fn thermometer(celsius: f64) -> f64 {
            exact(celsius) + 0.095
        }
        check_thermometer(thermometer);
    }

    #[test]
    fn accepts_a_thermometer_that_reads_slightly_low() {
        fn thermometer(celsius: f64) -> f64 {
            exact(celsius) - 0.095
        }
        check_thermometer(thermometer);
    }

    #[test]
    fn accepts_a_thermometer_that_stops_at_the_ends_of_its_range() {
        fn thermometer(celsius: f64) -> f64 {
            exact(celsius.clamp(-50.0, 150.0))
        }
        check_thermometer(thermometer);
    }

    #[test]
    fn rejects_a_thermometer_that_reads_too_high() {
        fn thermometer(celsius: f64) -> f64 {
            exact(celsius) + 0.105
        }
        must_reject(check_thermometer, thermometer);
    }

    #[test]
    fn rejects_a_thermometer_that_reads_too_low() {
        fn thermometer(celsius: f64) -> f64 {
            exact(celsius) - 0.105
        }
        must_reject(check_thermometer, thermometer);
    }

    #[test]
    fn rejects_a_thermometer_that_drifts_when_very_hot() {
        fn thermometer(celsius: f64) -> f64 {
            exact(celsius) + (celsius - 120.0).max(0.0)
        }
        must_reject(check_thermometer, thermometer);
    }

    #[test]
    fn rejects_a_thermometer_that_drifts_when_very_cold() {
        fn thermometer(celsius: f64) -> f64 {
            exact(celsius) + (-20.0 - celsius).max(0.0)
        }
        must_reject(check_thermometer, thermometer);
    }

    #[test]
    fn rejects_a_thermometer_that_reads_nan() {
        fn thermometer(_celsius: f64) -> f64 {
            f64::NAN
        }
        must_reject(check_thermometer, thermometer);
    }
}

mod task_4 {
    use super::*;

    #[test]
    fn accepts_a_finder_that_picks_the_first_of_a_tie() {
        check_peak_finder(first_peak);
    }

    #[test]
    fn accepts_a_finder_that_picks_the_last_of_a_tie() {
        check_peak_finder(last_peak);
    }

    #[test]
    fn rejects_a_finder_that_sees_a_peak_in_no_readings() {
        fn finder(readings: &[i32]) -> Option<usize> {
            Some(first_peak(readings).unwrap_or(0))
        }
        must_reject(check_peak_finder, finder);
    }

    #[test]
    fn rejects_a_finder_that_skips_the_first_reading() {
        fn finder(readings: &[i32]) -> Option<usize> {
            match readings {
                [] | [_] => first_peak(readings),
                [_, rest @ ..] => Some(first_peak(rest)? + 1),
            }
        }
        must_reject(check_peak_finder, finder);
    }

    #[test]
    fn rejects_a_finder_that_skips_the_last_reading() {
        fn finder(readings: &[i32]) -> Option<usize> {
            match readings {
                [] | [_] => first_peak(readings),
                [rest @ .., _] => first_peak(rest),
            }
        }
        must_reject(check_peak_finder, finder);
    }

    #[test]
    fn rejects_a_finder_that_misses_a_negative_peak() {
        fn finder(readings: &[i32]) -> Option<usize> {
            let position = first_peak(readings)?;
            if readings[position] < 0 {
                None
            } else {
                Some(position)
            }
        }
        must_reject(check_peak_finder, finder);
    }

    #[test]
    fn rejects_a_finder_that_gives_up_on_a_tie() {
        fn finder(readings: &[i32]) -> Option<usize> {
            let first = first_peak(readings);
            if first == last_peak(readings) {
                first
            } else {
                None
            }
        }
        must_reject(check_peak_finder, finder);
    }

    #[test]
    fn rejects_a_finder_that_points_past_the_end_on_a_tie() {
        fn finder(readings: &[i32]) -> Option<usize> {
            let first = first_peak(readings);
            if first == last_peak(readings) {
                first
            } else {
                Some(readings.len())
            }
        }
        must_reject(check_peak_finder, finder);
    }
}

mod task_5 {
    use super::*;

    #[test]
    fn the_lowest_and_highest_are_left_out() {
        assert_close(trimmed_mean(&[3, 800, 5, -200, 13]), 7.0);
    }

    #[test]
    fn all_readings_may_be_positive() {
        assert_close(trimmed_mean(&[20, 90, 24, 18]), 22.0);
    }

    #[test]
    fn all_readings_may_be_negative() {
        assert_close(trimmed_mean(&[-20, -90, -24, -18]), -22.0);
    }

    #[test]
    fn the_mean_is_not_rounded() {
        assert_close(trimmed_mean(&[-50, 1, 2, 4, 50]), 7.0 / 3.0);
    }

    #[test]
    fn only_one_of_each_extreme_is_left_out() {
        assert_close(trimmed_mean(&[-3, 9, -3, 9, 9]), 5.0);
    }

    #[test]
    fn three_readings_are_enough() {
        assert_close(trimmed_mean(&[7, -1, 4]), 4.0);
    }

    #[test]
    #[should_panic(expected = "at least three readings")]
    fn two_readings_are_too_few() {
        trimmed_mean(&[4, 6]);
    }

    #[test]
    #[should_panic(expected = "at least three readings")]
    fn no_readings_are_too_few() {
        trimmed_mean(&[]);
    }
}
