use std::ffi::{CString, c_char, c_int, c_longlong};
use std::{mem, ptr, slice};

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
    if samples.is_null() {
        return None;
    }
    // SAFETY: the pointer is not null, so the caller vouches for `len` samples.
    let samples = unsafe { slice::from_raw_parts(samples, len) };
    Some(samples.to_vec())
}

pub fn two_clips<T>(tape: &mut [T], a: Clip, b: Clip) -> Option<(&mut [T], &mut [T])> {
    let a_end = a.start.checked_add(a.len)?;
    let b_end = b.start.checked_add(b.len)?;
    let on_tape = a_end <= tape.len() && b_end <= tape.len();
    let apart = a_end <= b.start || b_end <= a.start;
    if !(on_tape && apart) {
        return None;
    }
    let first = tape.as_mut_ptr();
    // SAFETY: both clips lie within the tape and do not overlap, and the
    // signature keeps the tape borrowed for as long as either is in use.
    unsafe {
        Some((
            slice::from_raw_parts_mut(first.add(a.start), a.len),
            slice::from_raw_parts_mut(first.add(b.start), b.len),
        ))
    }
}

pub fn splice_in<T>(tape: &mut Vec<T>, at: usize, mut reel: Vec<T>) -> Result<(), Vec<T>> {
    let (len, added) = (tape.len(), reel.len());
    if at > len {
        return Err(reel);
    }
    // This panics if `len + added` overflows, before anything has moved.
    tape.reserve(added);
    // SAFETY: `at <= len` and there is room for `len + added` pieces, so both
    // copies stay in bounds, and two vectors never overlap. Afterward the tape
    // is filled up to its new length and the reel owns nothing, so each piece
    // has one owner. Nothing in between can panic.
    unsafe {
        let gap = tape.as_mut_ptr().add(at);
        ptr::copy(gap, gap.add(added), len - at);
        ptr::copy_nonoverlapping(reel.as_ptr(), gap, added);
        reel.set_len(0);
        tape.set_len(len + added);
    }
    Ok(())
}

/// Closes the hole in a tape when it is dropped.
///
/// `index` is in bounds, and the piece there has been moved out.
struct Hole<'a, T> {
    tape: &'a mut Vec<T>,
    index: usize,
}

impl<T> Drop for Hole<'_, T> {
    fn drop(&mut self) {
        let remaining = self.tape.len() - 1;
        // SAFETY: `index` is in bounds, and `remaining - index` valid pieces
        // follow it. Moving them down overwrites only the hole, and the new
        // length leaves out the stale bytes at the end.
        unsafe {
            let hole = self.tape.as_mut_ptr().add(self.index);
            ptr::copy(hole.add(1), hole, remaining - self.index);
            self.tape.set_len(remaining);
        }
    }
}

pub fn remaster<T>(tape: &mut Vec<T>, mut effect: impl FnMut(T) -> T) {
    for index in 0..tape.len() {
        // SAFETY: `index` is in bounds. The hole that this leaves is either
        // filled below or closed by the guard, so the piece has one owner.
        let piece = unsafe { tape.as_ptr().add(index).read() };
        let guard = Hole { tape, index };
        let replacement = effect(piece);
        mem::forget(guard);
        // SAFETY: `index` is still in bounds, and `write` does not drop the
        // stale bytes in the hole.
        unsafe { tape.as_mut_ptr().add(index).write(replacement) };
    }
}

unsafe extern "C" {
    fn strtoll(text: *const c_char, end: *mut *mut c_char, base: c_int) -> c_longlong;
}

pub fn read_counter(label: &str) -> Option<(i64, &str)> {
    let text = CString::new(label).ok()?;
    let start = text.as_ptr();
    let mut end = ptr::null_mut();
    // SAFETY: `text` is alive and ends with a zero byte, and `end` is a valid
    // place for one pointer.
    let number = unsafe { strtoll(start, &mut end, 10) };
    // SAFETY: `strtoll` has pointed `end` into `text`, which is still alive.
    let used = unsafe { end.offset_from(start) } as usize;
    if used == 0 {
        return None;
    }
    Some((number, &label[used..]))
}
