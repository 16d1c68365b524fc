use std::thread::{self, JoinHandle};

/// What came of a night's observing.
#[derive(Debug, Default, PartialEq)]
pub struct Night {
    pub recordings: Vec<Vec<u32>>,
    pub failed: Vec<usize>,
}

pub fn start_recording(
    count: usize,
    mut read_dish: impl FnMut() -> u32 + Send + 'static,
) -> JoinHandle<Vec<u32>> {
    thread::spawn(move || (0..count).map(|_| read_dish()).collect())
}

pub fn gather(handles: Vec<JoinHandle<Vec<u32>>>) -> Night {
    let mut night = Night::default();
    for (position, handle) in handles.into_iter().enumerate() {
        match handle.join() {
            Ok(recording) => night.recordings.push(recording),
            Err(_) => night.failed.push(position),
        }
    }
    night
}

pub fn analyze_all<T: Send>(
    recordings: &[Vec<u32>],
    analyze: impl Fn(&[u32]) -> T + Sync,
) -> Vec<T> {
    let analyze = &analyze;
    thread::scope(|scope| {
        // Collecting starts every thread before the first one is joined.
        let handles: Vec<_> = recordings
            .iter()
            .map(|recording| scope.spawn(move || analyze(recording)))
            .collect();
        handles
            .into_iter()
            .map(|handle| handle.join().expect("an analysis panicked"))
            .collect()
    })
}

pub fn calibrate(samples: &mut [u32], workers: usize, correct: impl Fn(u32) -> u32 + Sync) {
    let length = samples.len().div_ceil(workers).max(1);
    let correct = &correct;
    thread::scope(|scope| {
        for stretch in samples.chunks_mut(length) {
            scope.spawn(move || {
                for sample in stretch {
                    *sample = correct(*sample);
                }
            });
        }
    });
}

pub fn listen_and_steer<L, S, A, B>(listen: L, steer: S) -> (A, B)
where
    L: FnOnce() -> A + Send,
    S: FnOnce() -> B,
    A: Send,
{
    thread::scope(|scope| {
        let listener = scope.spawn(listen);
        let steered = steer();
        (listener.join().expect("listening panicked"), steered)
    })
}

// Keep these two lines: they bring in some of the tests.
#[cfg(doctest)]
mod doctests;
