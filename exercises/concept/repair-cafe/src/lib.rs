/// The visitors who are waiting at the front desk.
#[derive(Default)]
pub struct Line {
    // Add the fields that you need.
}

impl Line {
    pub fn arrive(&mut self, name: &str) {
        todo!("put {name} at the end of the line")
    }

    pub fn come_back(&mut self, name: &str) {
        todo!("put {name} at the head of the line")
    }

    pub fn call_next(&mut self) -> Option<String> {
        todo!("take out whoever is at the head of the line")
    }
}

/// The sign that says how long a repair takes.
pub struct Sign {
    // Add the fields that you need.
}

impl Sign {
    pub fn new(window: usize) -> Self {
        todo!("make a sign that goes by the last {window} repairs")
    }

    pub fn record(&mut self, minutes: u32) {
        todo!("note a repair that took {minutes} minutes")
    }

    pub fn estimate(&self) -> Option<u32> {
        todo!("average the latest repairs")
    }
}

pub fn share_iron(jobs: &[(&str, u32)], turn: u32) -> Vec<(String, u32)> {
    todo!("work through {jobs:?} in turns of at most {turn} minutes")
}

/// From least to most urgent.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Urgency {
    Whenever,
    Soon,
    Today,
}

/// The things that were left to be repaired.
#[derive(Default)]
pub struct Shelf {
    // Add the fields that you need.
}

impl Shelf {
    pub fn leave(&mut self, item: &str, urgency: Urgency) {
        todo!("shelve the {item}, which is needed {urgency:?}")
    }

    pub fn up_next(&self) -> Option<&str> {
        todo!("name the item whose turn it is")
    }

    pub fn take_next(&mut self) -> Option<String> {
        todo!("take out the item whose turn it is")
    }
}

/// Where a repair is done, and the minute at which it starts.
#[derive(Debug, PartialEq)]
pub struct Slot {
    pub bench: usize,
    pub start: u32,
}

pub fn plan_day(benches: usize, repairs: &[u32]) -> Vec<Slot> {
    todo!("spread {repairs:?} over {benches} benches")
}
