#[derive(Debug, PartialEq, Clone, Copy)]
pub enum Forecast {
    NoFix,
    Overdue,
    Stalled,
    /// Seconds until the balloon bursts.
    BurstIn(u32),
}

pub fn temperature(raw: u8) -> Option<i32> {
    todo!("decode the byte {raw}")
}

pub fn report_interval(requested: Option<u32>) -> u32 {
    todo!("choose an interval, given the request {requested:?}")
}

pub fn power_draw(raw: u8) -> i32 {
    todo!("find the power used when the thermometer sends {raw}")
}

pub fn best_altitude(gps: Option<u32>, barometer: Option<u32>) -> Option<u32> {
    todo!("combine {gps:?} and {barometer:?}")
}

pub fn forecast(altitude: Option<u32>, burst_altitude: u32, climb_rate: u32) -> Forecast {
    todo!("forecast the climb from {altitude:?} to {burst_altitude} at {climb_rate} m/s")
}

pub fn launch_temperature(raw: u8) -> i32 {
    todo!("insist that {raw} is a reading")
}
