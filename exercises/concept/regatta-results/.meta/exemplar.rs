use std::cmp::Ordering;
use std::collections::HashMap;

/// What is printed on a boat's sail, such as NZL 42.
#[derive(Debug, Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct SailNumber {
    pub country: String,
    pub number: u32,
}

// The order of the fields is the order of comparison.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct RaceTime {
    pub minutes: u32,
    /// From 0 to 59.
    pub seconds: u32,
}

/// How a race ended for one boat, from best to worst.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Outcome {
    Finished(RaceTime),
    Retired,
    Disqualified,
}

#[derive(Debug, Default, PartialEq)]
pub enum Course {
    Coastal,
    #[default]
    Triangle,
    Windward,
}

pub struct Race {
    pub course: Course,
    pub laps: u32,
    /// In minutes.
    pub time_limit: Option<u32>,
}

impl Default for Race {
    fn default() -> Self {
        Self {
            course: Course::default(),
            laps: 3,
            time_limit: None,
        }
    }
}

/// How a boat has done over several races. The better score is the lesser.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Score {
    pub points: u32,
    pub wins: u32,
}

impl Ord for Score {
    fn cmp(&self, other: &Self) -> Ordering {
        let by_points = self.points.cmp(&other.points);
        let by_wins = self.wins.cmp(&other.wins).reverse();
        by_points.then(by_wins)
    }
}

impl PartialOrd for Score {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// One line of the final table, ordered by score and then by boat.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Standing {
    pub score: Score,
    pub boat: SailNumber,
}

pub fn count_starts(starters: &[SailNumber]) -> HashMap<SailNumber, u32> {
    let mut starts = HashMap::new();
    for boat in starters {
        *starts.entry(boat.clone()).or_default() += 1;
    }
    starts
}

pub fn drop_worst(outcomes: &[Outcome]) -> Vec<Outcome> {
    let mut counted = outcomes.to_vec();
    counted.sort();
    counted.pop();
    counted
}

pub fn standings(results: &[(SailNumber, u32)]) -> Vec<Standing> {
    let mut scores: HashMap<SailNumber, Score> = HashMap::new();
    for (boat, place) in results {
        let score = scores.entry(boat.clone()).or_default();
        score.points += *place;
        if *place == 1 {
            score.wins += 1;
        }
    }

    let mut table = Vec::new();
    for (boat, score) in scores {
        table.push(Standing { score, boat });
    }
    table.sort();
    table
}

// Keep these two lines: they bring in the tests in src/doctests.rs.
#[cfg(doctest)]
mod doctests;
