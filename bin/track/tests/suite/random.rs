//! Seeded random input for property tests.

/// SplitMix64.
pub struct Random(u64);

impl Random {
    /// One generator for each of `count` seeds, so that a failure can be repeated.
    pub fn seeds(count: u64) -> impl Iterator<Item = Self> {
        (0..count).map(Self)
    }

    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ mixed >> 31) % bound as u64) as usize
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }

    pub fn some<T: Copy>(&mut self, items: &[T], most: usize) -> Vec<T> {
        (0..self.below(most + 1))
            .map(|_| self.pick(items))
            .collect()
    }

    pub fn text(&mut self, pieces: &[&str], most: usize) -> String {
        self.some(pieces, most).concat()
    }
}
