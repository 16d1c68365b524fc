use std::iter;

/// 07:00, in minutes after midnight.
pub const RUSH_START: u32 = 420;
/// 09:00, the first minute that is no longer in the rush.
pub const RUSH_END: u32 = 540;

/// The plan for one bus line, in minutes.
#[derive(Debug, Clone)]
pub struct Service {
    pub first: u32,
    pub last: u32,
    pub gap: u32,
    pub rush_gap: u32,
}

impl Service {
    pub fn departures(&self) -> Departures {
        todo!("start at the first bus of {self:?}")
    }
}

pub struct Departures {
    // Add the fields that you need.
}

impl Iterator for Departures {
    type Item = u32;

    fn next(&mut self) -> Option<Self::Item> {
        todo!("yield one departure, and get ready for the one after it")
    }
}

impl IntoIterator for &Service {
    type Item = u32;
    type IntoIter = Departures;

    fn into_iter(self) -> Self::IntoIter {
        todo!("give a loop the departures of {self:?}")
    }
}

pub fn countdown(departures: impl IntoIterator<Item = u32>, now: u32) -> impl Iterator<Item = u32> {
    let _ = (departures, now);
    iter::from_fn(|| todo!("replace this iterator with one over the minutes to wait"))
}

pub fn headways<I: IntoIterator<Item = u32>>(departures: I) -> Headways<I::IntoIter> {
    let _ = departures;
    todo!("wrap the departures in a Headways")
}

pub struct Headways<I> {
    departures: I,
    // Add the fields that you need.
}

impl<I: Iterator<Item = u32>> Iterator for Headways<I> {
    type Item = u32;

    fn next(&mut self) -> Option<Self::Item> {
        let _ = &self.departures;
        todo!("yield the minutes from one departure to the next")
    }
}

pub fn merge<T: Ord>(
    left: impl IntoIterator<Item = T>,
    right: impl IntoIterator<Item = T>,
) -> impl Iterator<Item = T> {
    let _ = (left, right);
    iter::from_fn(|| todo!("yield the next item of left or of right"))
}
