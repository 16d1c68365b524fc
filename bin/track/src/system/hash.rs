//! Random numbers and fingerprints, from the standard hasher.

use std::hash::{BuildHasher, DefaultHasher, Hash, Hasher, RandomState};

/// Unpredictable enough for names and markers: the keys come from the operating system.
pub fn random() -> u64 {
    RandomState::new().hash_one(())
}

/// The same for equal values, within one build of the tool.
pub fn fingerprint(value: &impl Hash) -> String {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    format!("{:016x}", hasher.finish())
}
