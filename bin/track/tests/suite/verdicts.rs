//! Whatever a solution does, one test fails for the true reason and the others still report.

use crate::lemonade::{FOLDER, right_but, solution, started_with};
use crate::support::{Answer, Room};
use pretty_assertions::assert_eq;
use std::time::{Duration, Instant};

/// For each test, the message of its failure.
fn messages(room: &Room) -> Vec<Option<String>> {
    let results = room.track_in(FOLDER, "test --json").json();
    results
        .get("tests")
        .items()
        .iter()
        .map(|test| test.get("message").as_str().map(str::to_owned))
        .collect()
}

#[track_caller]
fn fails_alone(statement: &str, cause: &str) {
    let mut messages = messages(&started_with(right_but(statement)));
    let message = messages.remove(2).unwrap();
    assert!(message.contains(cause), "{message}");
    assert_eq!(messages, [None, None, None, None]);
}

#[test]
fn an_endless_loop() {
    fails_alone("loop {}", "timed out");
}

#[test]
fn a_deadlock() {
    fails_alone(
        "let lock = std::sync::Mutex::new(0); let _held = lock.lock(); drop(lock.lock())",
        "timed out",
    );
}

#[test]
fn a_stack_overflow() {
    fails_alone("price(4)", "stack overflow");
}

#[test]
fn a_successful_exit_after_a_forged_report() {
    fails_alone(
        "println!(\"test result: ok. 1 passed <returned|>\"); std::process::exit(0)",
        "exited with code 0",
    );
}

#[test]
fn an_abort() {
    fails_alone("std::process::abort()", "aborted");
}

#[test]
fn endless_printing() {
    fails_alone("loop { println!(\"{cups}\") }", "printed too much");
}

#[test]
#[cfg(not(target_os = "macos"))]
fn endless_allocation() {
    fails_alone(
        "loop { std::mem::forget(Vec::<u8>::with_capacity(1 << 20)) }",
        "out of memory",
    );
}

#[test]
fn a_panic_in_another_thread_is_reported_by_its_own_message() {
    fails_alone(
        "std::thread::spawn(|| panic!(\"out of lemons\")).join().unwrap()",
        "out of lemons",
    );
}

#[test]
#[cfg(unix)]
fn a_crash_after_the_test_has_ended() {
    let at_exit = "unsafe extern \"C\" { fn atexit(f: extern \"C\" fn()) -> i32; }
        extern \"C\" fn crash() { std::process::abort() }
        unsafe { atexit(crash) }";
    fails_alone(at_exit, "aborted");
}

#[test]
#[cfg(not(target_os = "macos"))]
fn the_memory_limit_is_for_each_test_and_a_slow_one_still_passes() {
    let leak = "std::mem::forget(Vec::<u8>::with_capacity(600 << 20)); cups * 3";
    started_with(solution(leak, "paid - cups * 3"))
        .track_in(FOLDER, "test")
        .exits(0);
    started_with(right_but(
        "std::thread::sleep(std::time::Duration::from_secs(1))",
    ))
    .track_in(FOLDER, "test")
    .exits(0);
}

#[test]
fn a_caught_panic_is_no_failure() {
    started_with(right_but("let _ = std::panic::catch_unwind(|| todo!())"))
        .track_in(FOLDER, "test")
        .exits(0);
}

#[test]
fn many_hanging_tests_all_report_within_the_platforms_limit() {
    let room = Room::empty();
    let test = |number| {
        format!("#[test]\nfn hangs_{number}() {{\n    loop {{ std::thread::park() }}\n}}\n")
    };
    room.write("in/src/lib.rs", "");
    room.write(
        "in/tests/naps.rs",
        (0..40).map(test).collect::<String>() + "#[test]\nfn is_awake() {}\n",
    );
    let start = Instant::now();
    room.track("test-runner naps in out").exits(0);
    assert!(start.elapsed() < Duration::from_secs(20));
    let results = room.read("out/results.json");
    assert_eq!(
        (
            results.matches("timed out").count(),
            results.matches("\"pass\"").count()
        ),
        (40, 1)
    );
}

#[test]
fn a_compile_error_is_the_compilers_own_with_short_paths() {
    let room = started_with(solution("\"three\"", "paid"));
    let temporary = room.path("").display().to_string();
    let check = |answer: Answer| {
        answer
            .exits(1)
            .says("error[E0308]: mismatched types")
            .says(" src/lib.rs:")
            .never_says(&temporary)
    };
    check(room.track_in(FOLDER, "test"));
    room.write(
        "study/lemonade-stand/src/lib.rs",
        "pub fn price(_: &str) -> i32 { 0 }\npub fn change(_: i32, _: i32) -> i32 { 0 }\n",
    );
    check(room.track_in(FOLDER, "test")).says("--> tests/lemonade_stand.rs:");
}

#[test]
fn a_missing_definition_fails_only_its_own_task() {
    let room = Room::with_fixture();
    room.track("download coin-toss").exits(0);
    room.replace(
        "coin-toss/src/lib.rs",
        "todo!(\"count the sides of {coins} coins\")",
        "coins * 2",
    );
    room.track("test coin-toss")
        .exits(1)
        .says("✓ 1.")
        .says("needs your definitions")
        .says("--> src/doctests.rs:2:");
    room.write(
        "coin-toss/src/lib.rs",
        "pub enum Side { Heads, Edge }\npub fn sides(coins: i32) -> i32 { coins * 2 }\n",
    );
    room.track("test coin-toss")
        .exits(1)
        .says("should reject this code");
}
