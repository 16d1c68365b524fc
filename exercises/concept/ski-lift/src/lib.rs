pub fn may_ride_alone(age: i32, height_cm: i32) -> bool {
    todo!("decide for a skier who is {age} years old and {height_cm} cm tall")
}

pub fn must_stop(wind_kmh: i32, sees_lightning: bool, is_staffed: bool) -> bool {
    todo!("decide for wind: {wind_kmh} km/h, lightning: {sees_lightning}, staffed: {is_staffed}")
}

pub fn gate_opens(has_day_pass: bool, rides_left: i32, is_blocked: bool) -> bool {
    todo!("decide for day pass: {has_day_pass}, rides left: {rides_left}, blocked: {is_blocked}")
}

pub fn day_pass_price(age: i32) -> i32 {
    todo!("find the price for a skier who is {age} years old")
}

pub fn lift_speed(wind_kmh: i32, sees_lightning: bool, is_staffed: bool, has_class: bool) -> i32 {
    todo!(
        "set the speed for wind: {wind_kmh} km/h, lightning: {sees_lightning}, staffed: {is_staffed}, class: {has_class}"
    )
}
