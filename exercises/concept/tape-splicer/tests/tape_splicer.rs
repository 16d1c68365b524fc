use std::cell::RefCell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::ptr;

use tape_splicer::*;

fn clip(start: usize, len: usize) -> Clip {
    Clip { start, len }
}

/// Asks for two clips of the tape `[0, 1, 2, 3, 4, 5]`, and copies them.
fn cut(a: Clip, b: Clip) -> Option<(Vec<u32>, Vec<u32>)> {
    two_clips(&mut [0, 1, 2, 3, 4, 5], a, b).map(|(a, b)| (a.to_vec(), b.to_vec()))
}

/// Records the number of each piece that is dropped.
#[derive(Debug, Default)]
struct Bin(RefCell<Vec<u32>>);

#[derive(Debug)]
struct Piece<'a> {
    number: u32,
    bin: &'a Bin,
}

impl Drop for Piece<'_> {
    fn drop(&mut self) {
        self.bin.0.borrow_mut().push(self.number);
    }
}

impl Bin {
    fn pieces(&self, numbers: &[u32]) -> Vec<Piece<'_>> {
        numbers
            .iter()
            .map(|&number| Piece { number, bin: self })
            .collect()
    }

    fn dropped(&self) -> Vec<u32> {
        let mut numbers = self.0.borrow().clone();
        numbers.sort();
        numbers
    }
}

/// Remasters the pieces 1 to 5 with an effect that adds 10, but panics on `bad`.
/// Returns what is then on the tape, and all that was dropped once the tape is gone.
fn remaster_until(bad: u32) -> (Vec<u32>, Vec<u32>) {
    // This call comes first so that a `todo!` is not taken for the effect's panic.
    remaster(&mut vec![0], |piece| piece);

    let bin = Bin::default();
    let mut tape = bin.pieces(&[1, 2, 3, 4, 5]);
    let outcome = catch_unwind(AssertUnwindSafe(|| {
        remaster(&mut tape, |mut piece| {
            assert!(piece.number != bad, "this effect fails on purpose");
            piece.number += 10;
            piece
        });
    }));
    assert!(outcome.is_err(), "the panic was swallowed");
    let left = tape.iter().map(|piece| piece.number).collect();
    drop(tape);
    (left, bin.dropped())
}

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn exactly_len_samples_are_copied() {
        let deck = [300, -8, 15, 99];
        // SAFETY: `deck` holds more than three samples.
        let samples = unsafe { import(deck.as_ptr(), 3) };
        assert_eq!(samples, Some(vec![300, -8, 15]));
    }

    #[test]
    fn a_blank_reel_gives_no_samples() {
        let deck = [5];
        // SAFETY: the pointer is aligned, and no samples are needed.
        let samples = unsafe { import(deck.as_ptr(), 0) };
        assert_eq!(samples, Some(vec![]));
    }

    #[test]
    fn a_null_pointer_gives_none() {
        for len in [0, 16] {
            // SAFETY: a null pointer is allowed with any length.
            assert_eq!(unsafe { import(ptr::null(), len) }, None);
        }
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn both_clips_can_change_the_tape() {
        let mut tape = ['a', 'b', 'c', 'd', 'e', 'f'];
        let (a, b) = two_clips(&mut tape, clip(0, 2), clip(3, 2)).unwrap();
        a.swap_with_slice(b);
        assert_eq!(tape, ['d', 'e', 'c', 'a', 'b', 'f']);
    }

    #[test]
    fn the_later_clip_may_be_named_first() {
        assert_eq!(cut(clip(4, 1), clip(1, 2)), Some((vec![4], vec![1, 2])));
    }

    #[test]
    fn clips_may_touch_each_other_and_the_end() {
        assert_eq!(cut(clip(2, 1), clip(3, 3)), Some((vec![2], vec![3, 4, 5])));
        assert_eq!(cut(clip(3, 3), clip(2, 1)), Some((vec![3, 4, 5], vec![2])));
    }

    #[test]
    fn overlapping_clips_are_refused() {
        assert_eq!(cut(clip(1, 3), clip(3, 2)), None);
        assert_eq!(cut(clip(3, 2), clip(1, 3)), None);
        assert_eq!(cut(clip(2, 2), clip(2, 2)), None);
        assert_eq!(cut(clip(0, 6), clip(2, 1)), None);
        assert_eq!(cut(clip(2, 1), clip(0, 6)), None);
    }

    #[test]
    fn a_clip_past_the_end_is_refused() {
        assert_eq!(cut(clip(0, 1), clip(4, 3)), None);
        assert_eq!(cut(clip(4, 3), clip(0, 1)), None);
    }

    #[test]
    fn empty_clips_follow_the_same_rules() {
        assert_eq!(cut(clip(0, 1), clip(6, 0)), Some((vec![0], vec![])));
        assert_eq!(cut(clip(2, 2), clip(2, 0)), Some((vec![2, 3], vec![])));
        assert_eq!(cut(clip(0, 1), clip(7, 0)), None);
        assert_eq!(cut(clip(1, 4), clip(2, 0)), None);
    }

    #[test]
    fn a_clip_whose_end_overflows_is_refused() {
        assert_eq!(cut(clip(0, 1), clip(2, usize::MAX)), None);
        assert_eq!(cut(clip(usize::MAX, 2), clip(3, 1)), None);
    }

    #[test]
    fn pieces_may_have_no_size() {
        let mut tape = [(); 5];
        let (a, b) = two_clips(&mut tape, clip(0, 2), clip(2, 3)).unwrap();
        assert_eq!((a.len(), b.len()), (2, 3));
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_reel_goes_into_the_middle() {
        let mut tape = vec![1, 2, 3, 4, 5, 6];
        assert_eq!(splice_in(&mut tape, 2, vec![70, 80, 90]), Ok(()));
        assert_eq!(tape, [1, 2, 70, 80, 90, 3, 4, 5, 6]);
    }

    #[test]
    fn a_reel_may_go_at_either_end() {
        let mut tape = vec![1, 2];
        assert_eq!(splice_in(&mut tape, 2, vec![9]), Ok(()));
        assert_eq!(splice_in(&mut tape, 0, vec![8]), Ok(()));
        assert_eq!(tape, [8, 1, 2, 9]);
    }

    #[test]
    fn the_tape_or_the_reel_may_be_empty() {
        let mut tape = Vec::new();
        assert_eq!(splice_in(&mut tape, 0, vec![4, 5]), Ok(()));
        assert_eq!(splice_in(&mut tape, 1, Vec::new()), Ok(()));
        assert_eq!(tape, [4, 5]);
    }

    #[test]
    fn a_position_past_the_end_gives_the_reel_back() {
        let mut tape = vec![1, 2];
        assert_eq!(splice_in(&mut tape, 3, vec![9]), Err(vec![9]));
        assert_eq!(tape, [1, 2]);
    }

    #[test]
    fn the_tape_grows_to_fit() {
        let mut tape = vec![1, 2];
        assert_eq!(splice_in(&mut tape, 1, vec![0; 30]), Ok(()));
        assert!(tape.capacity() >= 32, "wrote past the end of the memory");
        assert_eq!((tape.len(), tape[0], tape[31]), (32, 1, 2));
    }

    #[test]
    fn each_piece_is_dropped_once_with_the_tape() {
        let bin = Bin::default();
        let mut tape = bin.pieces(&[1, 2]);
        assert!(splice_in(&mut tape, 1, bin.pieces(&[3, 4])).is_ok());
        assert_eq!(bin.dropped(), []);
        drop(tape);
        assert_eq!(bin.dropped(), [1, 2, 3, 4]);
    }

    #[test]
    fn pieces_may_have_no_size() {
        let mut tape = vec![(); 2];
        assert_eq!(splice_in(&mut tape, 1, vec![(); 3]), Ok(()));
        assert_eq!(tape.len(), 5);
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn pieces_are_replaced_from_first_to_last() {
        let mut tape = vec![3, 1, 4];
        let mut total = 0;
        remaster(&mut tape, |piece| {
            total += piece;
            total
        });
        assert_eq!(tape, [3, 4, 8]);
    }

    #[test]
    fn an_empty_tape_needs_no_effect() {
        remaster(&mut Vec::new(), |_: u32| panic!("there is no piece"));
    }

    #[test]
    fn the_tape_keeps_its_memory() {
        let mut tape = Vec::with_capacity(50);
        tape.extend([1, 2]);
        let before = (tape.as_ptr(), tape.capacity());
        remaster(&mut tape, |piece| piece + 1);
        assert_eq!((tape.as_ptr(), tape.capacity()), before);
    }

    #[test]
    fn pieces_that_come_back_are_not_dropped() {
        let bin = Bin::default();
        let mut tape = bin.pieces(&[1, 2, 3]);
        remaster(&mut tape, |piece| piece);
        assert_eq!(bin.dropped(), []);
        drop(tape);
        assert_eq!(bin.dropped(), [1, 2, 3]);
    }

    #[test]
    fn pieces_may_have_no_size() {
        let mut tape = vec![(); 3];
        let mut calls = 0;
        remaster(&mut tape, |()| calls += 1);
        assert_eq!((tape.len(), calls), (3, 3));
    }

    #[test]
    fn a_panic_loses_only_one_piece() {
        let (left, dropped) = remaster_until(3);
        assert_eq!(left, [11, 12, 4, 5]);
        assert_eq!(dropped, [3, 4, 5, 11, 12]);
    }

    #[test]
    fn a_panic_may_come_at_either_end() {
        assert_eq!(remaster_until(1), (vec![2, 3, 4, 5], vec![1, 2, 3, 4, 5]));
        assert_eq!(
            remaster_until(5),
            (vec![11, 12, 13, 14], vec![5, 11, 12, 13, 14])
        );
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_rest_follows_the_number() {
        assert_eq!(read_counter("275 café jazz"), Some((275, " café jazz")));
        assert_eq!(read_counter("8"), Some((8, "")));
    }

    #[test]
    fn white_space_and_a_sign_may_come_first() {
        assert_eq!(read_counter("\t -31m"), Some((-31, "m")));
        assert_eq!(read_counter("+6"), Some((6, "")));
    }

    #[test]
    fn zero_is_a_number() {
        assert_eq!(read_counter("0 leader"), Some((0, " leader")));
    }

    #[test]
    fn the_base_is_always_ten() {
        assert_eq!(read_counter("0100"), Some((100, "")));
        assert_eq!(read_counter("0x1f"), Some((0, "x1f")));
    }

    #[test]
    fn a_label_without_a_number_gives_none() {
        for label in ["", "  ", "-", "take 2"] {
            assert_eq!(read_counter(label), None, "for {label:?}");
        }
    }

    #[test]
    fn large_numbers_use_all_64_bits() {
        assert_eq!(read_counter("5000000000"), Some((5_000_000_000, "")));
        assert_eq!(read_counter("99999999999999999999!"), Some((i64::MAX, "!")));
    }

    #[test]
    fn nothing_beyond_the_label_is_read() {
        assert_eq!(read_counter(&"123456"[..2]), Some((12, "")));
    }

    #[test]
    fn a_zero_byte_gives_none() {
        assert_eq!(read_counter("64 side\0A"), None);
    }
}
