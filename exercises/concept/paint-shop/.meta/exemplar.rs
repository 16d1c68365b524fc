const SQUARE_METERS_PER_LITER: f64 = 8.0;
const LITERS_PER_CAN: f64 = 2.5;
const TOLERANCE_GRAMS: f64 = 0.25;

pub fn paintable_area(width: f64, height: f64, openings: f64) -> f64 {
    (width * height - openings).max(0.0)
}

pub fn liters_needed(area: f64, coats: u32) -> f64 {
    area * f64::from(coats) / SQUARE_METERS_PER_LITER
}

pub fn cans_needed(liters: f64) -> u32 {
    (liters / LITERS_PER_CAN).ceil() as u32
}

pub fn tint_percent(tint_ml: u32, base_ml: u32) -> f64 {
    let total_ml = tint_ml + base_ml;
    if total_ml == 0 {
        return 0.0;
    }
    100.0 * f64::from(tint_ml) / f64::from(total_ml)
}

pub fn is_on_target(weighed_grams: f64, target_grams: f64) -> bool {
    (weighed_grams - target_grams).abs() <= TOLERANCE_GRAMS
}

pub fn preview_level(level: u8, light: f64) -> u8 {
    // The cast stops at 255, which is just what the screen needs.
    (f64::from(level) * light).round() as u8
}
