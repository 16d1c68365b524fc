pub fn check_scale(display: fn(u32) -> u32) {
    assert_eq!(display(120), 120);
    assert_eq!(display(124), 120);
    assert_eq!(display(125), 130);
    assert_eq!(display(0), 0);
    assert_eq!(display(5000), 5000);
}

pub fn check_alarm(sounds: fn(i32) -> bool) {
    let cases = [(1, true), (2, false), (8, false), (9, true), (-5, true)];
    for (celsius, expected) in cases {
        assert_eq!(sounds(celsius), expected, "wrong at {celsius} degrees");
    }
}

pub fn check_thermometer(fahrenheit: fn(f64) -> f64) {
    for (celsius, expected) in [(-50.0, -58.0), (0.0, 32.0), (150.0, 302.0)] {
        let actual = fahrenheit(celsius);
        assert!(
            (actual - expected).abs() <= 0.1,
            "{celsius} C should read {expected} F, not {actual} F"
        );
    }
}

pub fn check_peak_finder(peak: fn(&[i32]) -> Option<usize>) {
    assert_eq!(peak(&[]), None);
    assert_eq!(peak(&[9, 4, 1]), Some(0));
    assert_eq!(peak(&[4, 1, 9]), Some(2));
    assert_eq!(peak(&[-7, -2, -5]), Some(1));

    let tied = peak(&[3, 8, 1, 8]);
    assert!(matches!(tied, Some(1 | 3)), "a tie gave {tied:?}");
}

/// The mean of the readings, without one lowest and one highest.
///
/// Panics if there are fewer than three readings.
///
/// ```
/// assert_eq!(calibration_lab::trimmed_mean(&[-90, 4, 6, 70]), 5.0);
/// ```
pub fn trimmed_mean(readings: &[i32]) -> f64 {
    assert!(readings.len() >= 3, "need at least three readings");
    let mut lowest = readings[0];
    let mut highest = readings[0];
    let mut total = 0;
    for &reading in readings {
        lowest = lowest.min(reading);
        highest = highest.max(reading);
        total += reading;
    }
    let kept = readings.len() - 2;
    f64::from(total - lowest - highest) / kept as f64
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn readings_need_not_lie_around_zero() {
        assert_eq!(trimmed_mean(&[5, 6, 9]), 6.0);
        assert_eq!(trimmed_mean(&[-5, -6, -9]), -6.0);
    }

    #[test]
    fn the_fraction_is_kept() {
        assert_eq!(trimmed_mean(&[-9, 1, 2, 9]), 1.5);
    }

    #[test]
    #[should_panic(expected = "at least three readings")]
    fn two_readings_are_too_few() {
        trimmed_mean(&[1, 2]);
    }
}
