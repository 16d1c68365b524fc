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
    todo!("find how far {levels:?} rose above {bank}")
}

pub fn parse_log(log: &str) -> Result<Vec<u32>, ParseIntError> {
    todo!("read the levels in {log:?}")
}

pub fn spot_check(feed: impl Iterator<Item = u32>, wanted: usize) -> Vec<u32> {
    let _ = feed;
    todo!("get {wanted} good readings from the feed")
}

pub fn next_flood(feed: impl Iterator<Item = u32>, bank: u32) -> Vec<u32> {
    let _ = feed;
    todo!("follow the feed through its first stretch above {bank}")
}

pub fn steepest_rise(levels: &[u32]) -> Option<(usize, u32)> {
    todo!("find where {levels:?} rose the most")
}

pub fn summarize(feed: impl Iterator<Item = u32>) -> Option<Summary> {
    let _ = feed;
    todo!("sum up the feed in one pass")
}
