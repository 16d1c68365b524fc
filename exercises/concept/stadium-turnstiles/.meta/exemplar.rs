use std::sync::atomic::{AtomicBool, AtomicU32, AtomicU64, Ordering};

#[derive(Default)]
pub struct Turnstile {
    count: AtomicU32,
}

impl Turnstile {
    pub fn click(&self) -> u32 {
        self.count.fetch_add(1, Ordering::Relaxed) + 1
    }

    pub fn take_count(&self) -> u32 {
        self.count.swap(0, Ordering::Relaxed)
    }
}

pub fn next_wristband() -> u64 {
    static NEXT: AtomicU64 = AtomicU64::new(1);
    NEXT.fetch_add(1, Ordering::Relaxed)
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

    pub fn admit(&self, mut decide: impl FnMut(u32) -> u32) -> Option<u32> {
        let mut before = self.inside();
        loop {
            let free = self.capacity - before;
            let party = decide(free);
            if party > free {
                return None;
            }
            let after = before + party;
            match self
                .inside
                .compare_exchange(before, after, Ordering::Relaxed, Ordering::Relaxed)
            {
                Ok(_) => {
                    self.peak.fetch_max(after, Ordering::Relaxed);
                    return Some(party);
                }
                Err(actual) => before = actual,
            }
        }
    }

    pub fn leave(&self, people: u32) -> Option<u32> {
        let subtract = |inside: u32| inside.checked_sub(people);
        self.inside
            .try_update(Ordering::Relaxed, Ordering::Relaxed, subtract)
            .ok()
            .map(|before| before - people)
    }

    pub fn peak(&self) -> u32 {
        self.peak.load(Ordering::Relaxed)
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
        self.home.store(home, Ordering::Relaxed);
        self.away.store(away, Ordering::Relaxed);
        // Pairs with the load in `figures`: whoever sees the flag sees both numbers.
        self.announced.store(true, Ordering::Release);
    }

    pub fn figures(&self) -> Option<(u32, u32)> {
        if !self.announced.load(Ordering::Acquire) {
            return None;
        }
        let home = self.home.load(Ordering::Relaxed);
        let away = self.away.load(Ordering::Relaxed);
        Some((home, away))
    }
}
