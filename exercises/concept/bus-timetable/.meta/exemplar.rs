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
        Departures {
            service: self.clone(),
            upcoming: self.first,
        }
    }
}

pub struct Departures {
    service: Service,
    upcoming: u32,
}

impl Iterator for Departures {
    type Item = u32;

    fn next(&mut self) -> Option<Self::Item> {
        let time = self.upcoming;
        if time > self.service.last {
            return None;
        }
        self.upcoming += match time {
            RUSH_START..RUSH_END => self.service.rush_gap,
            _ => self.service.gap,
        };
        Some(time)
    }
}

impl IntoIterator for &Service {
    type Item = u32;
    type IntoIter = Departures;

    fn into_iter(self) -> Self::IntoIter {
        self.departures()
    }
}

pub fn countdown(departures: impl IntoIterator<Item = u32>, now: u32) -> impl Iterator<Item = u32> {
    let departures = departures.into_iter();
    departures.filter_map(move |time| time.checked_sub(now))
}

pub fn headways<I: IntoIterator<Item = u32>>(departures: I) -> Headways<I::IntoIter> {
    Headways {
        departures: departures.into_iter(),
        previous: None,
    }
}

pub struct Headways<I> {
    departures: I,
    previous: Option<u32>,
}

impl<I: Iterator<Item = u32>> Iterator for Headways<I> {
    type Item = u32;

    fn next(&mut self) -> Option<Self::Item> {
        let earlier = match self.previous {
            Some(time) => time,
            None => self.departures.next()?,
        };
        let later = self.departures.next()?;
        self.previous = Some(later);
        Some(later - earlier)
    }
}

pub fn merge<T: Ord>(
    left: impl IntoIterator<Item = T>,
    right: impl IntoIterator<Item = T>,
) -> impl Iterator<Item = T> {
    let mut left = left.into_iter().peekable();
    let mut right = right.into_iter().peekable();
    iter::from_fn(move || match (left.peek(), right.peek()) {
        (Some(a), Some(b)) if b < a => right.next(),
        (Some(_), _) => left.next(),
        (None, _) => right.next(),
    })
}
