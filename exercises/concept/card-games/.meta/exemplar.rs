const JACK: u32 = 11;

pub fn get_rounds(round_number: u32) -> Vec<u32> {
    vec![round_number, round_number + 1, round_number + 2]
}

pub fn concatenate_rounds(rounds_1: &[u32], rounds_2: &[u32]) -> Vec<u32> {
    [rounds_1, rounds_2].concat()
}

pub fn list_contains_round(rounds: &[u32], round_number: u32) -> bool {
    rounds.contains(&round_number)
}

pub fn card_average(hand: &[u32]) -> f64 {
    let total: u32 = hand.iter().sum();
    f64::from(total) / hand.len() as f64
}

pub fn approx_average_is_average(hand: &[u32]) -> bool {
    let average = card_average(hand);
    let ends = card_average(&[hand[0], hand[hand.len() - 1]]);
    let middle = f64::from(hand[hand.len() / 2]);
    ends == average || middle == average
}

pub fn average_even_is_average_odd(hand: &[u32]) -> bool {
    let even = every_second_card(hand);
    let odd = every_second_card(&hand[1..]);
    card_average(&even) == card_average(&odd)
}

fn every_second_card(hand: &[u32]) -> Vec<u32> {
    let mut pile = Vec::new();
    for &card in hand.iter().step_by(2) {
        pile.push(card);
    }
    pile
}

pub fn maybe_double_last(mut hand: Vec<u32>) -> Vec<u32> {
    if let Some(last) = hand.last_mut()
        && *last == JACK
    {
        *last *= 2;
    }
    hand
}
