use std::thread::JoinHandle;

/// What came of a night's observing.
#[derive(Debug, Default, PartialEq)]
pub struct Night {
    pub recordings: Vec<Vec<u32>>,
    pub failed: Vec<usize>,
}

pub fn start_recording(
    count: usize,
    read_dish: impl FnMut() -> u32 + Send + 'static,
) -> JoinHandle<Vec<u32>> {
    let _ = read_dish;
    todo!("read {count} samples on a new thread")
}

pub fn gather(handles: Vec<JoinHandle<Vec<u32>>>) -> Night {
    todo!("wait for each of {handles:?}")
}

pub fn analyze_all<T: Send>(
    recordings: &[Vec<u32>],
    analyze: impl Fn(&[u32]) -> T + Sync,
) -> Vec<T> {
    let _ = analyze;
    todo!("analyze all of {recordings:?} at the same time")
}

pub fn calibrate(samples: &mut [u32], workers: usize, correct: impl Fn(u32) -> u32 + Sync) {
    let _ = correct;
    todo!("correct {samples:?} on up to {workers} threads")
}

pub fn listen_and_steer<L, S, A, B>(listen: L, steer: S) -> (A, B)
where
    L: FnOnce() -> A,
    S: FnOnce() -> B,
{
    let _ = (listen, steer);
    todo!("listen on a new thread while this one steers")
}

// Keep these two lines: they bring in some of the tests.
#[cfg(doctest)]
mod doctests;
