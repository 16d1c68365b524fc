const MIN_AGE: i32 = 8;
const MIN_HEIGHT_CM: i32 = 125;
const STRONG_WIND_KMH: i32 = 40;
const MAX_WIND_KMH: i32 = 60;

pub fn may_ride_alone(age: i32, height_cm: i32) -> bool {
    age >= MIN_AGE && height_cm >= MIN_HEIGHT_CM
}

pub fn must_stop(wind_kmh: i32, sees_lightning: bool, is_staffed: bool) -> bool {
    wind_kmh > MAX_WIND_KMH || sees_lightning || !is_staffed
}

pub fn gate_opens(has_day_pass: bool, rides_left: i32, is_blocked: bool) -> bool {
    let has_paid = has_day_pass || rides_left > 0;
    has_paid && !is_blocked
}

pub fn day_pass_price(age: i32) -> i32 {
    if age < 6 {
        0
    } else if age < 18 {
        26
    } else if age < 65 {
        52
    } else {
        39
    }
}

pub fn lift_speed(wind_kmh: i32, sees_lightning: bool, is_staffed: bool, has_class: bool) -> i32 {
    if must_stop(wind_kmh, sees_lightning, is_staffed) {
        return 0;
    }
    let speed = if wind_kmh >= STRONG_WIND_KMH { 12 } else { 18 };
    let slowdown = if has_class { 5 } else { 0 };
    speed - slowdown
}
