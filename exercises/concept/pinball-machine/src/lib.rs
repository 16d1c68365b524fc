pub fn games_for(cents: u32) -> u32 {
    todo!("count the games that {cents} cents buy")
}

pub fn change_for(cents: u32) -> u32 {
    todo!("work out the change from {cents} cents")
}

pub fn lit_lane(lane: i32, shift: i32) -> i32 {
    todo!("move the light from lane {lane} by {shift}")
}

pub fn score_after_hit(score: u32, points: u32, multiplier: u32) -> u32 {
    todo!("add {points} points, {multiplier} times over, to {score}")
}

pub fn score_after_tilt(score: u32) -> u32 {
    todo!("take the penalty off {score}")
}

pub fn hits_to_replay(score: u32, replay_score: u32, points_per_hit: u32) -> u32 {
    todo!("count the hits of {points_per_hit} points from {score} to {replay_score}")
}

pub fn ticks_between(earlier: u16, later: u16) -> u16 {
    todo!("count the ticks from {earlier} to {later}")
}
