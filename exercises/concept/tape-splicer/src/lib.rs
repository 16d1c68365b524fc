/// A part of a tape.
#[derive(Debug, Clone, Copy)]
pub struct Clip {
    pub start: usize,
    pub len: usize,
}

/// Copies samples out of the memory of the tape deck.
///
/// # Safety
///
/// Unless it is null, `samples` must be aligned and point to `len` initialized
/// samples in one allocation, which nothing changes during the call.
pub unsafe fn import(samples: *const i16, len: usize) -> Option<Vec<i16>> {
    todo!("copy {len} samples from {samples:?}")
}

pub fn two_clips<T>(tape: &mut [T], a: Clip, b: Clip) -> Option<(&mut [T], &mut [T])> {
    todo!("lend out {a:?} and {b:?} of {} pieces", tape.len())
}

pub fn splice_in<T>(tape: &mut Vec<T>, at: usize, reel: Vec<T>) -> Result<(), Vec<T>> {
    let _ = (tape, reel);
    todo!("move the reel into the tape at {at}")
}

pub fn remaster<T>(tape: &mut Vec<T>, effect: impl FnMut(T) -> T) {
    let _ = (tape, effect);
    todo!("put each piece through the effect")
}

pub fn read_counter(label: &str) -> Option<(i64, &str)> {
    todo!("have strtoll read {label:?}")
}
