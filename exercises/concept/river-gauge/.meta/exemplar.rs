use std::num::ParseIntError;

/// What the gauge reports when driftwood blocks its sensor.
pub const BLOCKED: u32 = 9999;

#[derive(Debug, PartialEq)]
pub struct Summary {
    pub lowest: u32,
    pub highest: u32,
    pub readings: usize,
}

pub fn flood_depths(levels: &[u32], bank: u32) -> Vec<u32> {
    levels
        .iter()
        .filter(|&&level| level > bank)
        .map(|level| level - bank)
        .collect()
}

pub fn parse_log(log: &str) -> Result<Vec<u32>, ParseIntError> {
    log.lines()
        .map(str::trim)
        .filter(|line| !line.is_empty() && !line.starts_with('#'))
        .map(str::parse)
        .collect()
}

pub fn spot_check(feed: impl Iterator<Item = u32>, wanted: usize) -> Vec<u32> {
    let good = feed.filter(|&level| level != BLOCKED);
    good.take(wanted).collect()
}

pub fn next_flood(feed: impl Iterator<Item = u32>, bank: u32) -> Vec<u32> {
    feed.skip_while(|&level| level <= bank)
        .take_while(|&level| level > bank)
        .collect()
}

pub fn steepest_rise(levels: &[u32]) -> Option<(usize, u32)> {
    let neighbors = levels.iter().zip(levels.iter().skip(1));
    neighbors
        .map(|(&before, &after)| after.saturating_sub(before))
        .enumerate()
        .filter(|&(_, rise)| rise > 0)
        .max_by_key(|&(_, rise)| rise)
}

pub fn summarize(mut feed: impl Iterator<Item = u32>) -> Option<Summary> {
    let first = feed.next()?;
    let start = Summary {
        lowest: first,
        highest: first,
        readings: 1,
    };
    Some(feed.fold(start, |so_far, level| Summary {
        lowest: so_far.lowest.min(level),
        highest: so_far.highest.max(level),
        readings: so_far.readings + 1,
    }))
}
