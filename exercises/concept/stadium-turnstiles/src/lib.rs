use std::sync::atomic::{AtomicBool, AtomicU32, Ordering};

#[derive(Default)]
pub struct Turnstile {
    count: AtomicU32,
}

impl Turnstile {
    pub fn click(&self) -> u32 {
        todo!("add one to {:?}", self.count)
    }

    pub fn take_count(&self) -> u32 {
        todo!("read and reset {:?}", self.count)
    }
}

pub fn next_wristband() -> u64 {
    todo!("hand out a new number")
}

pub struct Stand {
    capacity: u32,
    inside: AtomicU32,
    peak: AtomicU32,
}

impl Stand {
    pub fn new(capacity: u32) -> Self {
        Self {
            capacity,
            inside: AtomicU32::new(0),
            peak: AtomicU32::new(0),
        }
    }

    pub fn inside(&self) -> u32 {
        self.inside.load(Ordering::Relaxed)
    }

    pub fn admit(&self, decide: impl FnMut(u32) -> u32) -> Option<u32> {
        let _ = decide;
        todo!("let a party in without going over {}", self.capacity)
    }

    pub fn leave(&self, people: u32) -> Option<u32> {
        todo!("let {people} out, if there are that many")
    }

    pub fn peak(&self) -> u32 {
        todo!("read {:?}, and keep it up to date in admit", self.peak)
    }
}

#[derive(Default)]
pub struct Attendance {
    home: AtomicU32,
    away: AtomicU32,
    announced: AtomicBool,
}

impl Attendance {
    pub fn announce(&self, home: u32, away: u32) {
        todo!("publish {home} and {away} with {:?}", self.announced)
    }

    pub fn figures(&self) -> Option<(u32, u32)> {
        todo!("read {:?} and {:?}, once announced", self.home, self.away)
    }
}
