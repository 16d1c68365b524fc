use std::collections::HashMap;

/// What is printed on a boat's sail, such as NZL 42.
pub struct SailNumber {
    pub country: String,
    pub number: u32,
}

pub struct RaceTime {
    /// From 0 to 59.
    pub seconds: u32,
    pub minutes: u32,
}

/// How a race ended for one boat.
pub enum Outcome {
    Disqualified,
    Finished(RaceTime),
    Retired,
}

pub enum Course {
    Coastal,
    Triangle,
    Windward,
}

pub struct Race {
    pub course: Course,
    pub laps: u32,
    /// In minutes.
    pub time_limit: Option<u32>,
}

/// How a boat has done over several races.
pub struct Score {
    pub points: u32,
    pub wins: u32,
}

/// One line of the final table.
pub struct Standing {
    pub boat: SailNumber,
    pub score: Score,
}

pub fn count_starts(starters: &[SailNumber]) -> HashMap<SailNumber, u32> {
    todo!(
        "count how often each boat is among the {} starters",
        starters.len()
    )
}

pub fn drop_worst(outcomes: &[Outcome]) -> Vec<Outcome> {
    todo!("sort the {} outcomes and drop the worst", outcomes.len())
}

pub fn standings(results: &[(SailNumber, u32)]) -> Vec<Standing> {
    todo!("rank the boats by these {} results", results.len())
}

// Keep these two lines: they bring in the tests in src/doctests.rs.
#[cfg(doctest)]
mod doctests;
