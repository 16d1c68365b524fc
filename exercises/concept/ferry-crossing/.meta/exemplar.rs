const LANES: i32 = 3;
const LANE_METERS: i32 = 40;
const CAR_METERS: i32 = 5;
const TRUCK_METERS: i32 = 12;

const CAR_FARE: i32 = 18;
const TRUCK_FARE: i32 = 45;
const PASSENGER_FARE: i32 = 4;

const SAILING_MINUTES: i32 = 25;
const LOADING_MINUTES: i32 = 2;
const UNLOADING_MINUTES: i32 = 1;

pub fn deck_space() -> i32 {
    LANES * LANE_METERS
}

pub fn space_needed(cars: i32, trucks: i32) -> i32 {
    cars * CAR_METERS + trucks * TRUCK_METERS
}

pub fn space_left(cars: i32, trucks: i32) -> i32 {
    deck_space() - space_needed(cars, trucks)
}

pub fn ticket_sales(cars: i32, trucks: i32, people: i32) -> i32 {
    let drivers = cars + trucks;
    let passengers = people - drivers;
    cars * CAR_FARE + trucks * TRUCK_FARE + passengers * PASSENGER_FARE
}

pub fn round_trip_minutes(vehicles_out: i32, vehicles_back: i32) -> i32 {
    crossing_minutes(vehicles_out) + crossing_minutes(vehicles_back)
}

fn crossing_minutes(vehicles: i32) -> i32 {
    SAILING_MINUTES + vehicles * (LOADING_MINUTES + UNLOADING_MINUTES)
}
