pub fn get_rounds(round_number: u32) -> Vec<u32> {
    todo!("list round {round_number} and the next two")
}

pub fn concatenate_rounds(rounds_1: &[u32], rounds_2: &[u32]) -> Vec<u32> {
    todo!("join {rounds_1:?} and {rounds_2:?}")
}

pub fn list_contains_round(rounds: &[u32], round_number: u32) -> bool {
    todo!("look for {round_number} in {rounds:?}")
}

pub fn card_average(hand: &[u32]) -> f64 {
    todo!("find the mean of {hand:?}")
}

pub fn approx_average_is_average(hand: &[u32]) -> bool {
    todo!("try both shortcuts on {hand:?}")
}

pub fn average_even_is_average_odd(hand: &[u32]) -> bool {
    todo!("compare the even and odd positions of {hand:?}")
}

pub fn maybe_double_last(hand: Vec<u32>) -> Vec<u32> {
    todo!("double a final jack in {hand:?}")
}
