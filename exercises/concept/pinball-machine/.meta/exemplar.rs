const CENTS_PER_GAME: u32 = 75;
const LANES: i32 = 5;
const MIN_TILT_PENALTY: u32 = 500;

pub fn games_for(cents: u32) -> u32 {
    cents / CENTS_PER_GAME
}

pub fn change_for(cents: u32) -> u32 {
    cents % CENTS_PER_GAME
}

pub fn lit_lane(lane: i32, shift: i32) -> i32 {
    (lane + shift).rem_euclid(LANES)
}

pub fn score_after_hit(score: u32, points: u32, multiplier: u32) -> u32 {
    let award = points.saturating_mul(multiplier);
    score.saturating_add(award)
}

pub fn score_after_tilt(score: u32) -> u32 {
    let penalty = (score / 10).max(MIN_TILT_PENALTY);
    score.saturating_sub(penalty)
}

pub fn hits_to_replay(score: u32, replay_score: u32, points_per_hit: u32) -> u32 {
    let missing = replay_score.saturating_sub(score);
    missing.div_ceil(points_per_hit)
}

pub fn ticks_between(earlier: u16, later: u16) -> u16 {
    later.wrapping_sub(earlier)
}
