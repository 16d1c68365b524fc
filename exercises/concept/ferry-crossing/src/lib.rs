pub fn deck_space() -> i32 {
    todo!("return the meters of lane on the whole deck")
}

pub fn space_needed(cars: i32, trucks: i32) -> i32 {
    todo!("work out the meters for {cars} cars and {trucks} trucks")
}

pub fn space_left(cars: i32, trucks: i32) -> i32 {
    todo!("work out the meters left after {cars} cars and {trucks} trucks")
}

pub fn ticket_sales(cars: i32, trucks: i32, people: i32) -> i32 {
    todo!("add up the fares for {cars} cars, {trucks} trucks and {people} people")
}

pub fn round_trip_minutes(vehicles_out: i32, vehicles_back: i32) -> i32 {
    todo!("time a trip with {vehicles_out} vehicles out and {vehicles_back} back")
}
