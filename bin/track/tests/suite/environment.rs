//! Broken machines get one clear message, and nothing outlives a command.

use crate::lemonade::*;
use crate::support::{Answer, Room, TRACK};
use pretty_assertions::assert_eq;
use rust_track::runner::Toolchain;
use std::fs::{self, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt, symlink};
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

fn sysroot() -> PathBuf {
    Toolchain::find(Path::new(".")).unwrap().sysroot
}

fn test_with_path(room: &Room, path: &str) -> Answer {
    Answer::of(room.command(TRACK, FOLDER, "test").env("PATH", path))
}

/// A toolchain with only a `rustc`, which is a shell script. Returns a `PATH` with it and a linker.
fn lone_rustc(room: &Room, script: &str) -> String {
    let (fake, real) = (room.path("fake"), sysroot().join("bin/rustc"));
    let libraries = Toolchain::find(Path::new(".")).unwrap().libraries;
    let locate = format!(
        "[ \"$1\" = --print ] && printf '%s\\n' '{}' '{}' && exit",
        fake.display(),
        libraries.display()
    );
    room.write(
        "script",
        format!(
            "#!/bin/sh\n{locate}\n{script}\nexec '{}' \"$@\"\n",
            real.display()
        ),
    );
    // Another thread's fork could hold a file that we wrote open, and so keep it from running.
    Answer::of(&mut room.command("install", "", "-D script fake/bin/rustc")).exits(0);
    symlink("/usr/bin/cc", fake.join("bin/cc")).unwrap();
    fake.join("bin").display().to_string()
}

#[test]
fn no_rust() {
    test_with_path(&started(), "/nowhere")
        .exits(2)
        .says("cannot run `rustc`")
        .says("rustup.rs");
}

#[test]
fn no_linker() {
    test_with_path(&started(), &sysroot().join("bin").display().to_string())
        .exits(2)
        .says("needs a linker")
        .says("gcc");
}

#[test]
fn an_old_toolchain_also_after_a_good_one() {
    let room = started();
    room.track_in(FOLDER, "test").exits(1);
    let path = lone_rustc(
        &room,
        "[ \"$1\" = --version ] && echo 'rustc 1.80.1 (old)' && exit",
    );
    test_with_path(&room, &path)
        .exits(2)
        .says("`rustc` is 1.80.1")
        .says("rustup update");
}

#[test]
fn no_clippy_still_gives_a_verdict_and_no_cargo_matters_only_with_dependencies() {
    let room = started_with(right());
    let path = lone_rustc(&room, "PATH=/usr/bin:/bin");
    test_with_path(&room, &path)
        .exits(0)
        .says("Solved")
        .says("rustup component add clippy");
    room.append(
        &format!("{FOLDER}/Cargo.toml"),
        "[dependencies]\nitoa = \"1\"\n",
    );
    test_with_path(&room, &path)
        .exits(2)
        .says("cargo is not installed");
}

#[test]
fn no_network_matters_only_with_dependencies() {
    let room = started_with(right());
    let offline = || {
        Answer::of(
            room.command(TRACK, FOLDER, "test")
                .env("CARGO_HOME", room.path("home"))
                .env("CARGO_NET_OFFLINE", "true"),
        )
    };
    offline().exits(0);
    room.append(
        &format!("{FOLDER}/Cargo.toml"),
        "[dependencies]\nitoa = \"1\"\n",
    );
    offline().exits(2).says("needs the network");
}

#[test]
fn a_read_only_folder() {
    const NOBODY: u32 = 65_534;
    let room = Room::with_fixture();
    Answer::of(Command::new("install").arg(TRACK).arg(room.path("track"))).exits(0);
    fs::set_permissions(room.path(""), Permissions::from_mode(0o555)).unwrap();
    let mut start = room.command(room.path("track"), "", "start");
    // Root may write anywhere.
    if room.path("").metadata().unwrap().uid() == 0 {
        start.uid(NOBODY);
    }
    let answer = Answer::of(&mut start);
    fs::set_permissions(room.path(""), Permissions::from_mode(0o700)).unwrap();
    answer.exits(2).says("rust-study").says("read-only");
}

fn is_alive(pid: &str) -> bool {
    fs::read_to_string(format!("/proc/{pid}/stat")).is_ok_and(|stat| !stat.contains(") Z "))
}

#[test]
fn a_process_that_leaves_its_group_is_ended_too() {
    let spawn = "use std::os::unix::process::CommandExt;
        let child = std::process::Command::new(\"sleep\").arg(\"100\").process_group(0).spawn().unwrap();
        std::fs::write(\"pid\", child.id().to_string()).unwrap()";
    let room = started_with(right_but(spawn));
    room.track_in(FOLDER, "test").exits(0);
    assert!(!is_alive(&room.read(&format!("{FOLDER}/pid"))));
}

#[test]
fn an_interrupted_verify_leaves_no_process_no_scratch_and_no_change() {
    for signal in ["-INT", "-TERM", "-KILL"] {
        let (room, outside) = (Room::with_fixture(), Room::empty());
        let pid = outside.path("pid");
        let hang =
            format!("std::fs::write({pid:?}, std::process::id().to_string()).unwrap(); loop {{}}");
        room.write(&format!("{EXERCISE}/.meta/exemplar.rs"), right_but(&hang));
        fs::create_dir(outside.path("tmp")).unwrap();
        let before = room.snapshot("");
        let mut verify = room
            .command(TRACK, "", "verify")
            .env("TMPDIR", outside.path("tmp"))
            .stdout(Stdio::null())
            .spawn()
            .unwrap();
        assert!(eventually(|| fs::read(&pid).is_ok_and(|it| !it.is_empty())));
        Answer::of(&mut room.command("kill", "", &format!("{signal} {}", verify.id()))).exits(0);

        let code = verify.wait().unwrap().code();
        assert!(eventually(|| !is_alive(&outside.read("pid"))));
        assert_eq!(room.snapshot(""), before);
        if signal != "-KILL" {
            assert_eq!((code, outside.snapshot("tmp")), (Some(130), Vec::new()));
        }
    }
}
