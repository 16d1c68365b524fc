use std::collections::{BTreeMap, BTreeSet, HashSet};

pub fn first_sightings(calls: &[&str]) -> Vec<String> {
    todo!("list each species in {calls:?} once")
}

/// How the list of species differs from one year to the next.
#[derive(Debug, PartialEq)]
pub struct Changes {
    pub arrived: BTreeSet<String>,
    pub vanished: BTreeSet<String>,
    pub stayed: BTreeSet<String>,
}

pub fn compare_years(last_year: &HashSet<String>, this_year: &HashSet<String>) -> Changes {
    todo!("compare {last_year:?} with {this_year:?}")
}

pub fn seen_everywhere(sites: &[HashSet<String>]) -> HashSet<String> {
    todo!("find the species that all of {sites:?} share")
}

/// The species seen on each day of the year. Days without a sighting have no entry.
#[derive(Debug, Default)]
pub struct Census {
    days: BTreeMap<u32, HashSet<String>>,
}

impl Census {
    pub fn record(&mut self, day: u32, species: &str) -> bool {
        todo!("note {species:?} under day {day} in {:?}", self.days)
    }

    pub fn season(&self, species: &str) -> Option<(u32, u32)> {
        todo!("find the first and last day with {species:?}")
    }

    pub fn seen_between(&self, first_day: u32, last_day: u32) -> BTreeSet<String> {
        todo!("gather the species from day {first_day} to day {last_day}")
    }

    pub fn nearest_day(&self, day: u32) -> Option<u32> {
        todo!("find the day with sightings that is nearest to day {day}")
    }
}
