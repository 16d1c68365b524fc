//! Looks after the packets of a seed library.

pub use names::tidy as tidy_name;
pub use storage::Packet;

pub mod germination {
    /// The lowest percentage at which seeds are worth lending.
    pub const PASS_MARK: u32 = 60;

    /// How many in a hundred sprouted, rounded down, or `None` if the trial makes no sense.
    pub fn percent(sprouted: u32, sown: u32) -> Option<u32> {
        if sprouted > sown {
            return None;
        }
        (sprouted * 100).checked_div(sown)
    }
}

mod names {
    /// Puts a name in lowercase, with one space between words and none around them.
    pub fn tidy(name: &str) -> String {
        let words: Vec<&str> = name.split_whitespace().collect();
        words.join(" ").to_lowercase()
    }
}

pub mod storage {
    use crate::names;

    /// The most seeds that fit in a packet.
    const CAPACITY: u32 = 50;

    #[derive(Debug, PartialEq)]
    pub enum PacketError {
        NoName,
        TooManySeeds,
    }

    /// Seeds of one variety.
    #[derive(Debug, PartialEq)]
    pub struct Packet {
        variety: String,
        seeds: u32,
    }

    impl Packet {
        pub fn new(variety: &str, seeds: u32) -> Result<Self, PacketError> {
            let variety = names::tidy(variety);
            if variety.is_empty() {
                return Err(PacketError::NoName);
            }
            if seeds > CAPACITY {
                return Err(PacketError::TooManySeeds);
            }
            Ok(Self { variety, seeds })
        }

        pub fn variety(&self) -> &str {
            &self.variety
        }

        pub fn seeds(&self) -> u32 {
            self.seeds
        }

        /// Takes out up to `wanted` seeds, and returns how many it got.
        pub fn lend(&mut self, wanted: u32) -> u32 {
            let lent = wanted.min(self.seeds);
            self.seeds -= lent;
            lent
        }
    }

    pub mod upkeep {
        use super::{CAPACITY, Packet};

        /// Moves as many seeds as fit, if both packets hold the same variety.
        pub fn pour(from: &mut Packet, into: &mut Packet) {
            if from.variety == into.variety {
                into.seeds += from.lend(CAPACITY - into.seeds);
            }
        }
    }
}

/// The text to write on a packet.
pub fn label(packet: &Packet) -> String {
    format!("{} ({})", packet.variety(), packet.seeds())
}

// Keep these two lines: they bring in the tests in src/doctests.rs.
#[cfg(doctest)]
mod doctests;
