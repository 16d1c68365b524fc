pub fn paintable_area(width: f64, height: f64, openings: f64) -> f64 {
    todo!("measure a wall of {width} by {height} meters, less {openings} square meters")
}

pub fn liters_needed(area: f64, coats: u32) -> f64 {
    todo!("work out the paint for {coats} coats on {area} square meters")
}

pub fn cans_needed(liters: f64) -> u32 {
    todo!("count the cans for {liters} liters")
}

pub fn tint_percent(tint_ml: u32, base_ml: u32) -> f64 {
    todo!("find the strength of {tint_ml} ml of tint in {base_ml} ml of base")
}

pub fn is_on_target(weighed_grams: f64, target_grams: f64) -> bool {
    todo!("decide whether {weighed_grams} g is close enough to {target_grams} g")
}

pub fn preview_level(level: u8, light: f64) -> u8 {
    todo!("show the level {level} in a light of {light}")
}
