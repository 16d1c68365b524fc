//! Checks that need whole builds by cargo.

mod support;

use std::fs;
use support::{Answer, Room, exemplar, real_track};

fn works_without_the_checkout(room: &Room) {
    fs::remove_dir_all(room.path("checkout")).unwrap();
    let track =
        |arguments| Answer::of(&mut room.command(room.path("installed/bin/track"), "", arguments));
    track("start").exits(0).says("hello-world");
    track("download card-games").exits(0);
    track("test").exits(1).says("not started");
    room.write(
        "rust-study/card-games/src/lib.rs",
        exemplar(real_track().exercise("card-games").unwrap()),
    );
    track("test").exits(0).says("Solved");
    track("review rust-study/card-games")
        .exits(0)
        .says("Mentoring notes");
}

#[test]
fn an_install_from_git_carries_the_track() {
    let room = Room::with_checkout();
    for arguments in [
        "init",
        "add .",
        "-c user.name=test -c user.email=test@example.invalid commit -m test",
    ] {
        Answer::of(&mut room.command("git", "checkout", arguments)).exits(0);
    }
    // Its own cargo home keeps the clone out of the user's. No registry is needed.
    let mut install = room.command(
        env!("CARGO"),
        "",
        "install --root installed rust-track --git",
    );
    install
        .arg(format!("file://{}", room.path("checkout").display()))
        .env("CARGO_HOME", room.path("checkout/home"));
    Answer::of(&mut install).exits(0);
    works_without_the_checkout(&room);
}

#[test]
fn an_install_from_the_source_package_carries_the_track() {
    let (room, name) = (
        Room::with_checkout(),
        concat!("rust-track-", env!("CARGO_PKG_VERSION")),
    );
    room.track_in("checkout", "package").exits(0).says(name);
    Answer::of(&mut room.command(
        "tar",
        "",
        &format!("xzf checkout/target/package/{name}.crate"),
    ))
    .exits(0);
    room.cargo_in("", &format!("install --root installed --path {name}"))
        .exits(0);
    fs::remove_dir_all(room.path(name)).unwrap();
    works_without_the_checkout(&room);
}

#[test]
fn editing_an_exercise_does_not_recompile_the_tool() {
    let room = Room::with_checkout();
    room.cargo_in("checkout", "run -- list")
        .exits(0)
        .says("Compiling rust-track");
    room.replace("checkout/config.json", "\"Card Games\"", "\"Edited Games\"");
    room.append(
        "checkout/exercises/concept/card-games/.meta/exemplar.rs",
        "// edited\n",
    );
    let answer = room.cargo_in(
        "",
        "run --manifest-path checkout/Cargo.toml -- download card-games",
    );
    answer.exits(0).says("Edited Games").never_says("Compiling");
}

/// The runner has its own harness and assertions, so cargo with the real ones gets a say too.
#[test]
fn cargo_agrees_on_every_exemplar_and_on_the_number_of_tests() {
    let room = Room::empty();
    room.lay_out_exemplars("exemplars");
    let report = room.cargo_in("exemplars", "test --workspace").exits(0).out;
    let is_a_tasks =
        |line: &&str| line.starts_with("test task_") || line.contains("doctests::task_");
    let ours: usize = real_track()
        .exercises
        .iter()
        .map(|it| it.suite().unwrap().cases.len())
        .sum();
    assert_eq!(report.lines().filter(is_a_tasks).count(), ours);
}
