pub fn check_scale(display: fn(u32) -> u32) {
    todo!("panic if the scale {display:?} is faulty")
}

pub fn check_alarm(sounds: fn(i32) -> bool) {
    todo!("panic if the alarm {sounds:?} is faulty, and say at how many degrees")
}

pub fn check_thermometer(fahrenheit: fn(f64) -> f64) {
    todo!("panic if the thermometer {fahrenheit:?} is faulty")
}

pub fn check_peak_finder(peak: fn(&[i32]) -> Option<usize>) {
    todo!("panic if the peak finder {peak:?} is faulty")
}

/// The mean of the readings, without one lowest and one highest.
pub fn trimmed_mean(readings: &[i32]) -> f64 {
    let mut lowest: i32 = 0;
    let mut highest: i32 = 0;
    let mut total = 0;
    for &reading in readings {
        lowest = lowest.min(reading);
        highest = highest.max(reading);
        total += reading;
    }
    let kept = readings.len() as i32 - 2;
    f64::from((total - lowest - highest) / kept)
}
