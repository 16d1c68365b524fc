pub fn share_out(coins: u32, crew: u32) -> (u32, u32) {
    todo!("share {coins} coins among a crew of {crew}")
}

pub fn paces_between(from: (i32, i32), to: (i32, i32)) -> i32 {
    todo!("count the paces from {from:?} to {to:?}")
}

pub fn walk(position: (i32, i32), heading: (i32, i32), paces: i32) -> (i32, i32) {
    todo!("walk {paces} paces from {position:?} with the heading {heading:?}")
}

pub fn turn_right(heading: (i32, i32)) -> (i32, i32) {
    todo!("turn right from the heading {heading:?}")
}

pub fn search_area(palm: (i32, i32), rock: (i32, i32)) -> ((i32, i32), (i32, i32)) {
    todo!("find the corners of the area between {palm:?} and {rock:?}")
}

pub fn follow_spiral(start: (i32, i32), legs: i32) -> ((i32, i32), (i32, i32)) {
    todo!("walk {legs} legs of the spiral from {start:?}")
}
