use std::cmp::Reverse;
use std::collections::{BinaryHeap, VecDeque};

/// The visitors who are waiting at the front desk.
#[derive(Default)]
pub struct Line {
    visitors: VecDeque<String>,
}

impl Line {
    pub fn arrive(&mut self, name: &str) {
        self.visitors.push_back(name.to_string());
    }

    pub fn come_back(&mut self, name: &str) {
        self.visitors.push_front(name.to_string());
    }

    pub fn call_next(&mut self) -> Option<String> {
        self.visitors.pop_front()
    }
}

/// The sign that says how long a repair takes.
pub struct Sign {
    window: usize,
    latest: VecDeque<u32>,
}

impl Sign {
    pub fn new(window: usize) -> Self {
        Self {
            window,
            latest: VecDeque::new(),
        }
    }

    pub fn record(&mut self, minutes: u32) {
        if self.latest.len() == self.window {
            self.latest.pop_front();
        }
        self.latest.push_back(minutes);
    }

    pub fn estimate(&self) -> Option<u32> {
        if self.latest.is_empty() {
            return None;
        }
        let total: u32 = self.latest.iter().sum();
        Some(total.div_ceil(self.latest.len() as u32))
    }
}

pub fn share_iron(jobs: &[(&str, u32)], turn: u32) -> Vec<(String, u32)> {
    let mut waiting: VecDeque<_> = jobs.iter().copied().collect();
    let mut finished = Vec::new();
    let mut clock = 0;
    while let Some((name, left)) = waiting.pop_front() {
        clock += left.min(turn);
        if left > turn {
            waiting.push_back((name, left - turn));
        } else {
            finished.push((name.to_string(), clock));
        }
    }
    finished
}

/// From least to most urgent.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Urgency {
    Whenever,
    Soon,
    Today,
}

/// Compared field by field: the most urgent is greatest, and then the lowest number.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Ticket {
    urgency: Urgency,
    number: Reverse<usize>,
    item: String,
}

/// The things that were left to be repaired.
#[derive(Default)]
pub struct Shelf {
    tickets: BinaryHeap<Ticket>,
    issued: usize,
}

impl Shelf {
    pub fn leave(&mut self, item: &str, urgency: Urgency) {
        self.issued += 1;
        self.tickets.push(Ticket {
            urgency,
            number: Reverse(self.issued),
            item: item.to_string(),
        });
    }

    pub fn up_next(&self) -> Option<&str> {
        self.tickets.peek().map(|ticket| ticket.item.as_str())
    }

    pub fn take_next(&mut self) -> Option<String> {
        self.tickets.pop().map(|ticket| ticket.item)
    }
}

/// Where a repair is done, and the minute at which it starts.
#[derive(Debug, PartialEq)]
pub struct Slot {
    pub bench: usize,
    pub start: u32,
}

pub fn plan_day(benches: usize, repairs: &[u32]) -> Vec<Slot> {
    let mut free_at: BinaryHeap<_> = (1..=benches).map(|bench| Reverse((0, bench))).collect();
    let mut plan = Vec::new();
    for minutes in repairs {
        let Reverse((start, bench)) = free_at.pop().expect("there is at least one bench");
        plan.push(Slot { bench, start });
        free_at.push(Reverse((start + minutes, bench)));
    }
    plan
}
