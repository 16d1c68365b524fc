use crate::random::Random;
use crate::support::{Answer, Room, TRACK};
use std::io;

#[test]
fn every_command_has_help() {
    let room = Room::empty();
    let overview = room.track("--help").exits(0).out;
    let names: Vec<_> = overview
        .lines()
        .filter_map(|line| line.strip_prefix("  ")?.split(' ').next())
        .collect();
    assert!(names.contains(&"start") && names.contains(&"test-runner"));
    for name in names {
        room.track(&format!("{name} --help"))
            .exits(0)
            .says(&format!("Usage: track {name}"));
    }
    assert_eq!(room.snapshot(""), []);
}

#[test]
fn a_typo_gets_the_nearest_match() {
    let room = Room::empty();
    room.track("tset").exits(2).says("`track test`");
    room.track("download card-gmaes")
        .exits(2)
        .says("`card-games`");
    room.track("verify --ful").exits(2).says("`--full`");
}

#[test]
fn wrong_usage_names_the_fault_and_the_next_step() {
    let room = Room::empty();
    room.track("download")
        .exits(2)
        .says("SLUG is missing")
        .says("Usage: track download");
    room.track("download log-levels --to")
        .exits(2)
        .says("needs a value");
    room.track("list extra").exits(2).says("`extra`");
    room.track("verify --shard=3/2")
        .exits(2)
        .says("K from 1 to N");
    room.track("verify").exits(2).says("not inside a checkout");
    room.track("test").exits(2).says("`track start`");
    room.track("test nowhere/at/all")
        .exits(2)
        .says("nowhere/at/all");
}

#[test]
fn no_command_line_causes_a_panic() {
    let room = Room::empty();
    let words = [
        "--to",
        "--to=",
        "--json",
        "--json=1",
        "--shard",
        "0/0",
        "--",
        "-",
        "-x",
        "é",
        "..",
        "99999999999999999999",
    ];
    for mut random in Random::seeds(150) {
        let name = random.pick(&[
            "download", "hint", "verify", "solution", "new", "test", "list", "help",
        ]);
        let answer = room
            .track(&format!("{name} {}", random.some(&words, 3).join(" ")))
            .never_says("bug");
        assert!(matches!(answer.code, Some(0 | 2)), "{answer:?}");
    }
}

#[test]
fn a_closed_pipe_is_no_error() {
    let (reader, writer) = io::pipe().unwrap();
    drop(reader);
    let answer = Answer::of(Room::empty().command(TRACK, "", "list").stdout(writer)).exits(0);
    assert_eq!(answer.err, "");
}
