//! Looks after the packets of a seed library.

pub mod names {
    /// Puts a name in lowercase, with one space between words and none around them.
    pub fn tidy(name: &str) -> String {
        let words: Vec<&str> = name.split_whitespace().collect();
        words.join(" ").to_lowercase()
    }
}

pub mod storage {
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
        pub variety: String,
        pub seeds: u32,
    }

    impl Packet {
        pub fn new(variety: &str, seeds: u32) -> Result<Self, PacketError> {
            todo!("pack {seeds} seeds of {variety:?}, if that is at most {CAPACITY}")
        }
    }
}

/// The text to write on a packet.
pub fn label(packet: &storage::Packet) -> String {
    format!("{} ({})", packet.variety, packet.seeds)
}

// Keep these two lines: they bring in the tests in src/doctests.rs.
#[cfg(doctest)]
mod doctests;
