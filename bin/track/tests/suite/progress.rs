//! `track start`, `next` and `list`, and the file behind them.

use crate::lemonade::*;
use crate::support::{Room, TRACK};
use pretty_assertions::assert_eq;
use std::process::Stdio;
use std::time::Duration;
use std::{fs, thread};

const PROGRESS: &str = "study/.track/progress.txt";

fn solved_one() -> Room {
    let room = started_with(right());
    room.track_in("study", "next").exits(0).says("coin-toss");
    room
}

#[test]
fn next_waits_for_prerequisites_and_start_resumes() {
    let room = started();
    room.track_in("study", "next")
        .exits(1)
        .says("Still to solve: lemonade-stand");
    room.track_in("study", "list")
        .says("waiting for lemonade-stand");
    room.write(LIB, backwards());
    room.track("start study")
        .exits(0)
        .says("Welcome back")
        .says("lemonade-stand");
    assert_eq!(room.read(LIB), backwards());
}

#[test]
fn the_file_is_keyed_by_slug_and_survives_a_move_and_a_changed_syllabus() {
    let room = solved_one();
    assert_eq!(
        room.read(PROGRESS),
        "track-progress 1\ncurrent coin-toss\nsolved lemonade-stand\nend\n"
    );
    fs::rename(room.path("study"), room.path("moved")).unwrap();
    room.track("new dice-cup --after lemonade-stand").exits(0);
    room.track_in("moved", "list")
        .says("1 of 3 done")
        .says("> coin-toss");
    room.track_in("moved", "test").exits(1).says("Coin Toss");
}

#[test]
fn moving_on_frees_the_build_output_of_what_is_solved() {
    let room = solved_one();
    assert!(!room.path(FOLDER).join("target/track/out").exists());
    room.track_in(FOLDER, "test").exits(0);
}

#[test]
fn version_1_opens_whole_and_keeps_slugs_of_other_versions() {
    let room = started();
    let lines = [
        "track-progress 1",
        "current lemonade-stand",
        "solved retired",
        "task lemonade-stand 2",
        "hints lemonade-stand 1 1",
        "end",
    ];
    room.write(PROGRESS, format!("\u{feff}{}\r\n", lines.join("\r\n")));
    room.track_in("study", "hint 1")
        .says("Hint 2 of 2")
        .never_says("damaged");
    assert_eq!(
        room.read(PROGRESS),
        lines.join("\n").replace("1 1", "1 2") + "\n"
    );
}

#[test]
fn a_damaged_file_is_set_aside_and_rebuilt_from_the_solutions() {
    let room = solved_one();
    let before = room.read(PROGRESS);
    room.write(PROGRESS, "track-progress 1\nsolv");
    room.track_in("study", "list")
        .exits(0)
        .says("set aside")
        .says("1 of 2 done");
    assert_eq!(
        (
            room.read(PROGRESS),
            room.read("study/.track/progress-damaged-1")
        ),
        (before.clone(), "track-progress 1\nsolv".into())
    );
    fs::remove_file(room.path(PROGRESS)).unwrap();
    room.track_in("study", "list").says("was missing");
    assert_eq!(room.read(PROGRESS), before);
}

#[test]
fn a_file_from_a_newer_version_is_left_alone() {
    let room = started();
    room.write(PROGRESS, "track-progress 2\nanything\n");
    room.track_in("study", "next")
        .exits(2)
        .says("newer `track`");
    assert_eq!(room.read(PROGRESS), "track-progress 2\nanything\n");
}

#[test]
fn commands_at_once_lose_no_update() {
    let room = started();
    room.append(
        &format!("{EXERCISE}/.docs/hints.md"),
        &"- More.\n".repeat(30),
    );
    thread::scope(|scope| {
        for _ in 0..12 {
            scope.spawn(|| room.track_in("study", "hint 2").exits(0));
        }
    });
    assert!(room.read(PROGRESS).contains("hints lemonade-stand 2 12\n"));
}

#[test]
fn a_kill_at_any_moment_leaves_a_whole_file() {
    let room = solved_one();
    room.append(
        "exercises/concept/coin-toss/.docs/hints.md",
        &"- More.\n".repeat(100),
    );
    for step in 0..60 {
        let mut hint = room
            .command(TRACK, "study", "hint 2")
            .stdout(Stdio::null())
            .spawn()
            .unwrap();
        thread::sleep(Duration::from_micros(step * 200));
        hint.kill().and_then(|()| hint.wait()).unwrap();
        room.track_in("study", "list")
            .says("1 of 2 done")
            .never_says("progress file");
    }
}
