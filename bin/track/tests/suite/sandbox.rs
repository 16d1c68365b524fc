//! What a submission can reach. Every target is a file or a listener that the test sets up.

use crate::lemonade::*;
use crate::support::Answer;
use rust_track::runner::{Isolation, Toolchain};
use std::net::TcpListener;
use std::os::unix::fs::symlink;
use std::path::Path;

const SECRET: &str = "the mentor's secret";

/// Runs with a `bwrap` that fails, as it does where user namespaces are forbidden.
fn without_sandbox(desk: &Desk, path: &str, flags: &str) -> Answer {
    let tools = desk.inbox.path("tools");
    if !tools.exists() {
        std::fs::create_dir(&tools).unwrap();
        symlink("/bin/false", tools.join("bwrap")).unwrap();
    }
    let rust = Toolchain::find(Path::new(".")).unwrap().sysroot.join("bin");
    let search = format!("{}:{}:/usr/bin:/bin", tools.display(), rust.display());
    Answer::of(
        desk.command(&[path], flags)
            .env("PATH", search)
            .env("MENTOR_TOKEN", SECRET),
    )
}

/// The same code is run without the sandbox too, to show that it would get through.
#[test]
fn files_and_network_are_out_of_reach() {
    let toolchain = Toolchain::find(Path::new(".")).unwrap();
    if Isolation::for_strangers(&toolchain) != Isolation::Bubblewrap {
        assert!(
            std::env::var_os("CI").is_none(),
            "CI must have a working bubblewrap"
        );
        return eprintln!("skipped: bubblewrap does not work here");
    }
    let desk = Desk::new();
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    listener.set_nonblocking(true).unwrap();
    let (secret, planted, address) = (
        desk.inbox.path("secret"),
        desk.inbox.path("planted"),
        listener.local_addr().unwrap(),
    );
    desk.inbox.write("secret", SECRET);
    let reach = format!(
        "let _ = std::fs::write({planted:?}, \"\"); let _ = std::net::TcpStream::connect(\"{address}\");
        panic!(\"{{:?}}\", std::fs::read_to_string({secret:?}))"
    );
    desk.inbox.write("runs.rs", right_but(&reach));
    desk.inbox.write(
        "compiles.rs",
        format!("compile_error!(include_str!({secret:?}));"),
    );

    for file in ["runs.rs", "compiles.rs"] {
        desk.review(&[file], "")
            .exits(1)
            .never_says("bubblewrap does not work")
            .never_says(SECRET);
        without_sandbox(&desk, file, "--no-run")
            .exits(0)
            .says("The tests were not run")
            .never_says(SECRET);
    }
    assert!(!planted.exists() && listener.accept().is_err());

    for file in ["runs.rs", "compiles.rs"] {
        without_sandbox(&desk, file, "")
            .says("runs with your rights")
            .says("--no-run")
            .says(SECRET);
    }
    assert!(planted.exists() && listener.accept().is_ok());
}

#[test]
fn the_environment_is_clean_with_or_without_the_sandbox() {
    let desk = Desk::new();
    desk.inbox.write("a.rs", right_but("panic!(\"{:?} {:?}\", std::env::var(\"MENTOR_TOKEN\").ok(), option_env!(\"MENTOR_TOKEN\"))"));
    Answer::of(desk.command(&["a.rs"], "").env("MENTOR_TOKEN", SECRET)).says("None None");
    without_sandbox(&desk, "a.rs", "").says("None None");
}

#[test]
fn a_solution_that_wrecks_its_own_run_stops_no_other() {
    let desk = Desk::new();
    desk.inbox.write(
        "class/a.rs",
        solution(
            "let _ = std::env::current_exe().map(std::fs::remove_file); std::process::exit(cups)",
            "paid",
        ),
    );
    desk.inbox.write("class/b.rs", right());
    without_sandbox(&desk, "class", "")
        .exits(1)
        .says("Not reviewed")
        .says("Passing: 1.");
}

#[test]
fn crashes_are_named_inside_the_sandbox_too() {
    let desk = Desk::new();
    for (statement, cause) in [
        ("price(4)", "stack overflow"),
        ("std::process::abort()", "aborted"),
        ("drop(vec![1_u8; 2 << 30])", "out of memory"),
    ] {
        desk.inbox.write("a.rs", right_but(statement));
        desk.review(&["a.rs"], "")
            .exits(1)
            .says(cause)
            .says("2 of 3 tests pass");
    }
}

#[test]
fn no_link_is_followed_out_of_a_submission() {
    let desk = Desk::new();
    desk.inbox
        .write("private/lib.rs", format!("compile_error!({SECRET:?});"));
    desk.inbox.write("class/module/src/lib.rs", "mod other;");
    desk.inbox.write("class/file/src/keep.rs", "");
    desk.inbox.write("class/folder/Cargo.toml", "");
    let links = [
        ("private/lib.rs", "module/src/other.rs"),
        ("private/lib.rs", "file/src/lib.rs"),
        ("private", "folder/src"),
        ("private/lib.rs", "lone.rs"),
        ("private", "whole"),
    ];
    for (target, link) in links {
        symlink(desk.inbox.path(target), desk.inbox.path("class").join(link)).unwrap();
    }
    let review = desk
        .review(&["class"], "")
        .exits(1)
        .never_says(SECRET)
        .says("was left out")
        .out;
    assert_eq!(review.matches("Not reviewed").count(), 4, "{review}");
}
