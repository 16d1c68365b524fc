use std::collections::{BTreeMap, BTreeSet, HashSet};

pub fn first_sightings(calls: &[&str]) -> Vec<String> {
    let mut seen = HashSet::new();
    let mut firsts = Vec::new();
    for &species in calls {
        if seen.insert(species) {
            firsts.push(species.to_string());
        }
    }
    firsts
}

/// How the list of species differs from one year to the next.
#[derive(Debug, PartialEq)]
pub struct Changes {
    pub arrived: BTreeSet<String>,
    pub vanished: BTreeSet<String>,
    pub stayed: BTreeSet<String>,
}

pub fn compare_years(last_year: &HashSet<String>, this_year: &HashSet<String>) -> Changes {
    Changes {
        arrived: this_year.difference(last_year).cloned().collect(),
        vanished: last_year.difference(this_year).cloned().collect(),
        stayed: last_year.intersection(this_year).cloned().collect(),
    }
}

pub fn seen_everywhere(sites: &[HashSet<String>]) -> HashSet<String> {
    let [first, others @ ..] = sites else {
        return HashSet::new();
    };
    first
        .iter()
        .filter(|&species| others.iter().all(|site| site.contains(species)))
        .cloned()
        .collect()
}

/// The species seen on each day of the year. Days without a sighting have no entry.
#[derive(Debug, Default)]
pub struct Census {
    days: BTreeMap<u32, HashSet<String>>,
}

impl Census {
    pub fn record(&mut self, day: u32, species: &str) -> bool {
        let seen = self.days.entry(day).or_default();
        seen.insert(species.to_string())
    }

    pub fn season(&self, species: &str) -> Option<(u32, u32)> {
        let mut days = self
            .days
            .iter()
            .filter(|(_, seen)| seen.contains(species))
            .map(|(&day, _)| day);
        let first = days.next()?;
        let last = days.next_back().unwrap_or(first);
        Some((first, last))
    }

    pub fn seen_between(&self, first_day: u32, last_day: u32) -> BTreeSet<String> {
        if first_day > last_day {
            return BTreeSet::new();
        }
        self.days
            .range(first_day..=last_day)
            .flat_map(|(_, seen)| seen)
            .cloned()
            .collect()
    }

    pub fn nearest_day(&self, day: u32) -> Option<u32> {
        let before = self.days.range(..day).next_back();
        let after = self.days.range(day..).next();
        match (before, after) {
            (Some((&early, _)), Some((&late, _))) if late - day < day - early => Some(late),
            (Some((&found, _)), _) | (None, Some((&found, _))) => Some(found),
            (None, None) => None,
        }
    }
}
