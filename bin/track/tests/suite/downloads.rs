//! `track download`, `reset` and `update` lose no work.

use crate::lemonade::*;
use crate::support::{Answer, Room, TRACK};
use pretty_assertions::assert_eq;
use std::fs;
use std::path::Path;

#[test]
fn a_download_has_exercisms_layout_and_builds_beneath_another_workspace() {
    let room = Room::with_fixture();
    Answer::of(
        room.command(TRACK, "", "download lemonade-stand --to")
            .arg("mes études"),
    )
    .exits(0);
    let folder = "mes études/lemonade-stand";
    let files = room.snapshot(folder);
    let expected = [
        ".exercism/config.json",
        ".exercism/metadata.json",
        "Cargo.toml",
        "HELP.md",
        "HINTS.md",
        "README.md",
        "src/lib.rs",
        "tests/lemonade_stand.rs",
    ];
    assert_eq!(
        files
            .iter()
            .map(|(path, _)| path.as_path())
            .collect::<Vec<_>>(),
        expected.map(Path::new)
    );
    assert!(
        files
            .iter()
            .all(|(_, content)| !String::from_utf8_lossy(content).contains("cups * 3"))
    );

    room.write(&format!("{folder}/src/lib.rs"), right());
    room.cargo_in(folder, "test").exits(0).says("5 passed");
    room.track_in(folder, "test").exits(0);
}

#[test]
fn downloading_again_overwrites_nothing_and_restores_what_is_missing() {
    let room = started_with("mine");
    room.write(&format!("{FOLDER}/README.md"), "my notes");
    let before = room.snapshot(FOLDER);
    fs::remove_file(room.path(FOLDER).join("HELP.md")).unwrap();
    room.track_in("study", "download lemonade-stand")
        .exits(0)
        .says("nothing was overwritten")
        .says("HELP.md");
    assert_eq!(room.snapshot(FOLDER), before);
}

#[test]
fn a_download_does_not_move_into_another_crate() {
    let room = Room::with_fixture();
    room.write("coin-toss/Cargo.toml", "[package]\nname = \"casino\"\n");
    room.track("download coin-toss")
        .exits(2)
        .says("holds another crate");
    assert_eq!(room.snapshot("coin-toss").len(), 1);
}

#[test]
fn each_reset_keeps_its_own_backup() {
    let room = started();
    let stub = room.read(LIB);
    for (work, number) in [(right().into_bytes(), 1), (utf16("second try"), 2)] {
        room.write(LIB, &work);
        room.track_in("study", "test");
        room.track_in("study", "reset")
            .exits(0)
            .says(&format!("lemonade-stand-{number}"));
        assert_eq!(
            fs::read(room.path(&format!(
                "study/.track/backups/lemonade-stand-{number}/src/lib.rs"
            )))
            .unwrap(),
            work
        );
        assert_eq!(room.read(LIB), stub);
    }
    room.track_in("study", "list")
        .says("started")
        .never_says("solved");
}

#[test]
fn update_brings_new_tests_and_keeps_all_that_is_the_students() {
    let room = started_with(backwards());
    let (manifest, tests) = (
        format!("{FOLDER}/Cargo.toml"),
        format!("{FOLDER}/tests/lemonade_stand.rs"),
    );
    room.append(&manifest, "\n[dependencies]\nitoa = \"1\" # mine\n");
    room.append(&tests, "// my test\n");
    room.append(&format!("{EXERCISE}/tests/lemonade_stand.rs"), "// new\n");
    room.replace(
        &format!("{EXERCISE}/Cargo.toml"),
        "edition",
        "publish = false\nedition",
    );

    room.track_in("study", "update")
        .exits(0)
        .says("lemonade-stand-1");
    assert_eq!(room.read(LIB), backwards());
    assert!(room.read(&tests).ends_with("// new\n"));
    assert!(
        room.read(&manifest).contains("itoa = \"1\" # mine")
            && room.read(&manifest).contains("publish = false")
    );
    assert!(
        room.read("study/.track/backups/lemonade-stand-1/tests/lemonade_stand.rs")
            .ends_with("// my test\n")
    );
    room.track_in("study", "update").exits(0).says("up to date");
}
