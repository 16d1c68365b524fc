//! What the test targets and the benchmark share: temporary folders and the real binary.

#![allow(dead_code, reason = "each target uses a part")]

use rust_track::catalog::{Exercise, Part, Source, Track, bundle};
use rust_track::system::files::{self, Scratch};
use rust_track::text::json::{self, Json};
use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

pub const TRACK: &str = env!("CARGO_BIN_EXE_track");

pub fn checkout() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .ancestors()
        .nth(2)
        .unwrap()
}

pub fn real_track() -> Track {
    Track::load(Source::Checkout(checkout().to_owned())).unwrap()
}

pub fn exemplar(exercise: &Exercise) -> String {
    exercise.page(Part::Exemplar).unwrap().text
}

/// A command in a user's environment, without what cargo adds for its tests.
pub fn command(program: impl AsRef<OsStr>, dir: &Path) -> Command {
    let mut command = Command::new(program);
    for name in [
        "CARGO_PKG_NAME",
        "CARGO_TARGET_DIR",
        "CARGO_MAKEFLAGS",
        "NO_COLOR",
    ] {
        command.env_remove(name);
    }
    command.current_dir(dir);
    command
}

/// How a command ended.
#[derive(Debug)]
pub struct Answer {
    pub code: Option<i32>,
    pub out: String,
    pub err: String,
}

impl Answer {
    pub fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        let [out, err] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Self {
            code: output.status.code(),
            out,
            err,
        }
    }

    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        assert_eq!(self.code, Some(code), "{}{}", self.out, self.err);
        self
    }

    #[track_caller]
    pub fn says(self, text: &str) -> Self {
        assert!(
            self.out.contains(text) || self.err.contains(text),
            "no {text:?} in:\n{}{}",
            self.out,
            self.err
        );
        self
    }

    #[track_caller]
    pub fn never_says(self, text: &str) -> Self {
        assert!(
            !self.out.contains(text) && !self.err.contains(text),
            "{text:?} in:\n{}{}",
            self.out,
            self.err
        );
        self
    }

    pub fn json(&self) -> Json {
        json::parse(&self.out).unwrap()
    }
}

/// A temporary folder to work in. Paths are relative to it.
pub struct Room(Scratch);

impl Room {
    pub fn empty() -> Self {
        Self(Scratch::new().unwrap())
    }

    /// Holds a copy of the tiny track in `tests/fixture`, which commands here therefore use.
    pub fn with_fixture() -> Self {
        let room = Self::empty();
        room.copy(&checkout().join("bin/track/tests/fixture"), &["."], "");
        room
    }

    /// Holds a copy of the real checkout, in `checkout`.
    pub fn with_checkout() -> Self {
        let room = Self::empty();
        room.copy(
            checkout(),
            &["README.md", "LICENSE", "Cargo.toml", "bin", "docs"],
            "checkout",
        );
        room.copy(checkout(), bundle::TRACK, "checkout");
        room.write(
            "checkout/Cargo.lock",
            fs::read(checkout().join("Cargo.lock")).unwrap(),
        );
        room
    }

    pub fn copy(&self, from: &Path, paths: &[&str], to: &str) {
        for (path, content) in bundle::unpack(&bundle::pack(from, paths).unwrap()) {
            files::write(&self.path(to).join(path), content).unwrap();
        }
    }

    pub fn path(&self, path: &str) -> PathBuf {
        assert!(!Path::new(path).has_root(), "{path} would leave the room");
        self.0.path().join(path)
    }

    pub fn read(&self, path: &str) -> String {
        fs::read_to_string(self.path(path)).unwrap()
    }

    pub fn write(&self, path: &str, content: impl AsRef<[u8]>) {
        files::write(&self.path(path), content).unwrap();
    }

    pub fn append(&self, path: &str, text: &str) {
        self.write(path, self.read(path) + text);
    }

    #[track_caller]
    pub fn replace(&self, path: &str, old: &str, new: &str) {
        let text = self.read(path);
        assert!(text.contains(old), "no {old:?} in {path}");
        self.write(path, text.replacen(old, new, 1));
    }

    /// Every file beneath `dir` with its content, build output aside.
    pub fn snapshot(&self, dir: &str) -> Vec<(PathBuf, Vec<u8>)> {
        let paths = files::walk(&self.path(dir))
            .unwrap()
            .into_iter()
            .filter(|path| !path.starts_with("target"));
        paths
            .map(|path| (path.clone(), fs::read(self.path(dir).join(path)).unwrap()))
            .collect()
    }

    /// `arguments` are split at spaces.
    pub fn command(&self, program: impl AsRef<OsStr>, dir: &str, arguments: &str) -> Command {
        let mut command = command(program, &self.path(dir));
        command.args(arguments.split_whitespace());
        command
    }

    pub fn track(&self, arguments: &str) -> Answer {
        self.track_in("", arguments)
    }

    pub fn track_in(&self, dir: &str, arguments: &str) -> Answer {
        Answer::of(&mut self.command(TRACK, dir, arguments))
    }

    pub fn cargo_in(&self, dir: &str, arguments: &str) -> Answer {
        Answer::of(&mut self.command(env!("CARGO"), dir, arguments))
    }

    /// Makes `dir` a workspace of the real exercises, with each exemplar in its stub's place.
    pub fn lay_out_exemplars(&self, dir: &str) {
        self.copy(checkout(), &["exercises"], dir);
        self.write(&format!("{dir}/Cargo.toml"), "[workspace]\nresolver = \"3\"\nmembers = [\"exercises/concept/*\", \"exercises/practice/*\"]\n");
        self.write(
            &format!("{dir}/Cargo.lock"),
            fs::read(checkout().join("Cargo.lock")).unwrap(),
        );
        for exercise in real_track().exercises {
            self.write(
                &format!("{dir}/{}", exercise.path(Part::Stub)),
                exemplar(&exercise),
            );
        }
    }
}
