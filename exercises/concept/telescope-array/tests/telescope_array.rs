use std::collections::HashSet;
use std::panic::catch_unwind;
use std::sync::{Barrier, Mutex, mpsc};
use std::thread::{self, JoinHandle, ThreadId};

use telescope_array::*;

fn this_thread() -> ThreadId {
    thread::current().id()
}

fn working(samples: &[u32]) -> JoinHandle<Vec<u32>> {
    let samples = samples.to_vec();
    thread::spawn(move || samples)
}

fn iced_over() -> JoinHandle<Vec<u32>> {
    thread::spawn(|| panic!("this dish fails on purpose"))
}

/// Calibrates the samples 0, 1, 2 and so on, and groups them by the thread that got them.
fn stretches(count: u32, workers: usize) -> Vec<Vec<u32>> {
    let seen = Mutex::new(std::collections::HashMap::<ThreadId, Vec<u32>>::new());
    let mut samples: Vec<u32> = (0..count).collect();
    calibrate(&mut samples, workers, |sample| {
        seen.lock()
            .unwrap()
            .entry(this_thread())
            .or_default()
            .push(sample);
        sample
    });
    let mut groups: Vec<_> = seen.into_inner().unwrap().into_values().collect();
    for group in &mut groups {
        group.sort();
    }
    groups.sort();
    groups
}

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn samples_come_in_the_order_they_were_read() {
        let mut signal = [8, 3, 5, 1].into_iter();
        let recording = start_recording(4, move || signal.next().unwrap());
        assert_eq!(recording.join().unwrap(), [8, 3, 5, 1]);
    }

    #[test]
    fn a_count_of_zero_reads_nothing() {
        let recording = start_recording(0, || panic!("the dish should not be read"));
        assert_eq!(recording.join().unwrap(), []);
    }

    #[test]
    fn the_dish_is_read_on_the_thread_of_the_handle() {
        let (report, readers) = mpsc::channel();
        let recording = start_recording(2, move || {
            report.send(this_thread()).unwrap();
            0
        });
        let recorder = recording.thread().id();
        recording.join().unwrap();
        assert_eq!(Vec::from_iter(readers.try_iter()), [recorder, recorder]);
    }

    #[test]
    fn the_caller_does_not_wait_for_the_samples() {
        let caller = this_thread();
        let (sky, dish) = mpsc::channel();
        let recording = start_recording(1, move || {
            assert_ne!(this_thread(), caller, "read on the calling thread");
            dish.recv().unwrap()
        });
        sky.send(61).unwrap();
        assert_eq!(recording.join().unwrap(), [61]);
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn recordings_are_in_the_order_of_the_handles() {
        let night = gather(vec![working(&[9, 2]), working(&[1]), working(&[5])]);
        assert_eq!(night.recordings, [vec![9, 2], vec![1], vec![5]]);
        assert_eq!(night.failed, []);
    }

    #[test]
    fn no_handles_give_an_empty_night() {
        assert_eq!(gather(Vec::new()), Night::default());
    }

    #[test]
    fn an_empty_recording_is_not_a_failure() {
        let night = gather(vec![working(&[])]);
        assert_eq!(night.recordings, [vec![]]);
        assert_eq!(night.failed, []);
    }

    #[test]
    fn a_failure_does_not_lose_later_recordings() {
        let night = gather(vec![iced_over(), working(&[6])]);
        assert_eq!(night.recordings, [vec![6]]);
        assert_eq!(night.failed, [0]);
    }

    #[test]
    fn every_failure_is_listed_by_position() {
        let night = gather(vec![working(&[3]), iced_over(), working(&[2]), iced_over()]);
        assert_eq!(night.recordings, [vec![3], vec![2]]);
        assert_eq!(night.failed, [1, 3]);
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn each_recording_gives_a_result() {
        let recordings = [vec![2, 8], vec![], vec![5]];
        let peaks = analyze_all(&recordings, |samples| samples.iter().copied().max());
        assert_eq!(peaks, [Some(8), None, Some(5)]);
    }

    #[test]
    fn no_recordings_give_no_results() {
        assert_eq!(analyze_all(&[], |samples| samples.len()), []);
    }

    #[test]
    fn recordings_are_not_copied() {
        let recordings = [vec![1, 2]];
        let addresses = analyze_all(&recordings, |samples| samples.as_ptr().addr());
        assert_eq!(addresses, [recordings[0].as_ptr().addr()]);
    }

    #[test]
    fn each_recording_has_a_thread_of_its_own() {
        let threads = analyze_all(&[vec![1], vec![2], vec![3]], |_| this_thread());
        assert_eq!(threads.iter().collect::<HashSet<_>>().len(), 3);
    }

    #[test]
    fn all_analyses_run_at_the_same_time() {
        // No analysis gets past the barrier until all four have reached it.
        let all_started = Barrier::new(4);
        let results = analyze_all(&[vec![4], vec![3], vec![2], vec![1]], |samples| {
            all_started.wait();
            samples[0]
        });
        assert_eq!(results, [4, 3, 2, 1]);
    }

    #[test]
    fn a_panic_reaches_the_caller() {
        let first = |samples: &[u32]| samples[0];
        assert_eq!(analyze_all(&[vec![7]], first), [7]);
        let outcome = catch_unwind(|| analyze_all(&[vec![7], vec![]], first));
        assert!(outcome.is_err(), "the panic was swallowed");
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn every_sample_is_corrected_once() {
        let mut samples = [5, 1, 4, 2, 8, 3, 7];
        calibrate(&mut samples, 3, |sample| sample * 2);
        assert_eq!(samples, [10, 2, 8, 4, 16, 6, 14]);
    }

    #[test]
    fn one_worker_takes_everything() {
        assert_eq!(stretches(3, 1), [[0, 1, 2]]);
    }

    #[test]
    fn an_even_split_gives_equal_stretches() {
        assert_eq!(stretches(6, 2), [[0, 1, 2], [3, 4, 5]]);
    }

    #[test]
    fn the_length_of_a_stretch_is_rounded_up() {
        assert_eq!(stretches(7, 3), [vec![0, 1, 2], vec![3, 4, 5], vec![6]]);
    }

    #[test]
    fn there_may_be_more_workers_than_samples() {
        assert_eq!(stretches(2, 5), [[0], [1]]);
    }

    #[test]
    fn no_samples_need_no_work() {
        calibrate(&mut [], 4, |_| panic!("there is nothing to correct"));
    }

    #[test]
    fn all_stretches_run_at_the_same_time() {
        // No worker gets past the barrier until all three have reached it.
        let all_started = Barrier::new(3);
        let mut samples = [1, 2, 3];
        calibrate(&mut samples, 3, |sample| {
            all_started.wait();
            sample + 100
        });
        assert_eq!(samples, [101, 102, 103]);
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn both_results_come_back() {
        assert_eq!(listen_and_steer(|| "pulsar", || 75), ("pulsar", 75));
    }

    #[test]
    fn only_listening_leaves_the_calling_thread() {
        let (listener, steerer) = listen_and_steer(this_thread, this_thread);
        assert_ne!(listener, this_thread());
        assert_eq!(steerer, this_thread());
    }

    #[test]
    fn both_run_at_the_same_time() {
        // Each closure waits for a message from the other.
        let (to_listener, from_steerer) = mpsc::channel();
        let (to_steerer, from_listener) = mpsc::channel();
        let (from_steerer, from_listener) = (Mutex::new(from_steerer), Mutex::new(from_listener));
        let results = listen_and_steer(
            move || {
                to_steerer.send("signal found").unwrap();
                from_steerer.lock().unwrap().recv().unwrap()
            },
            move || {
                to_listener.send("on target").unwrap();
                from_listener.lock().unwrap().recv().unwrap()
            },
        );
        assert_eq!(results, ("on target", "signal found"));
    }

    #[test]
    fn a_panic_in_either_reaches_the_caller() {
        let broken = || -> u32 { panic!("this part fails on purpose") };
        assert_eq!(listen_and_steer(|| 1, || 2), (1, 2));
        assert!(catch_unwind(|| listen_and_steer(broken, || 2)).is_err());
        assert!(catch_unwind(|| listen_and_steer(|| 1, broken)).is_err());
    }
}
