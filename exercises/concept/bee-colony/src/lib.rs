pub fn comb_cells(rings: u32) -> u32 {
    todo!("count the cells in a comb with {rings} rings")
}

pub fn colony_size(bees: u32, births: u32, days: u32) -> u32 {
    todo!("follow {bees} bees, with {births} births a day, for {days} days")
}

pub fn days_of_food(bees: u32, honey: u32) -> u32 {
    todo!("count the days that {bees} bees can live on {honey} grams")
}

pub fn settled_size(bees: u32, births: u32) -> u32 {
    todo!("follow {bees} bees, with {births} births a day, until nothing changes")
}

pub fn days_off(season_days: u32, first_hive: u32, last_hive: u32) -> u32 {
    todo!("count the days off among {season_days}, with hives {first_hive} to {last_hive}")
}
