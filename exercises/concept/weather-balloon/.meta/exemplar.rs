const NO_READING: u8 = 255;

#[derive(Debug, PartialEq, Clone, Copy)]
pub enum Forecast {
    NoFix,
    Overdue,
    Stalled,
    /// Seconds until the balloon bursts.
    BurstIn(u32),
}

pub fn temperature(raw: u8) -> Option<i32> {
    if raw == NO_READING {
        None
    } else {
        Some(i32::from(raw) - 100)
    }
}

pub fn report_interval(requested: Option<u32>) -> u32 {
    requested.unwrap_or(30).max(5)
}

pub fn power_draw(raw: u8) -> i32 {
    let mut milliwatts = 120;
    if let Some(degrees) = temperature(raw) {
        milliwatts += 4 * (10 - degrees).max(0);
    }
    milliwatts
}

pub fn best_altitude(gps: Option<u32>, barometer: Option<u32>) -> Option<u32> {
    match (gps, barometer) {
        (Some(first), Some(second)) => Some((first + second) / 2),
        (Some(only), None) | (None, Some(only)) => Some(only),
        (None, None) => None,
    }
}

pub fn forecast(altitude: Option<u32>, burst_altitude: u32, climb_rate: u32) -> Forecast {
    let Some(altitude) = altitude else {
        return Forecast::NoFix;
    };
    let Some(meters_left) = burst_altitude.checked_sub(altitude) else {
        return Forecast::Overdue;
    };
    match meters_left.checked_div(climb_rate) {
        Some(seconds) => Forecast::BurstIn(seconds),
        None => Forecast::Stalled,
    }
}

pub fn launch_temperature(raw: u8) -> i32 {
    temperature(raw).expect("thermometer should work before launch")
}
