const NORTH: (i32, i32) = (0, 1);

pub fn share_out(coins: u32, crew: u32) -> (u32, u32) {
    (coins / crew, coins % crew)
}

pub fn paces_between(from: (i32, i32), to: (i32, i32)) -> i32 {
    let (from_x, from_y) = from;
    let (to_x, to_y) = to;
    (to_x - from_x).abs() + (to_y - from_y).abs()
}

pub fn walk((x, y): (i32, i32), (step_x, step_y): (i32, i32), paces: i32) -> (i32, i32) {
    (x + step_x * paces, y + step_y * paces)
}

pub fn turn_right((x, y): (i32, i32)) -> (i32, i32) {
    (y, -x)
}

pub fn search_area(palm: (i32, i32), rock: (i32, i32)) -> ((i32, i32), (i32, i32)) {
    let (palm_x, palm_y) = palm;
    let (rock_x, rock_y) = rock;
    let southwest = (palm_x.min(rock_x), palm_y.min(rock_y));
    let northeast = (palm_x.max(rock_x), palm_y.max(rock_y));
    (southwest, northeast)
}

pub fn follow_spiral(start: (i32, i32), legs: i32) -> ((i32, i32), (i32, i32)) {
    let mut position = start;
    let mut heading = NORTH;
    for paces in 1..=legs {
        position = walk(position, heading, paces);
        heading = turn_right(heading);
    }
    (position, heading)
}
