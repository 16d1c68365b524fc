//! What maintainers wait for.

use crate::measure::{figure, median_time, ratio, time, time_and_memory};
use crate::support::{Room, TRACK};

pub fn against_cargo() {
    let room = Room::with_checkout();
    room.lay_out_exemplars("exemplars");
    room.cargo_in("exemplars", "fetch").exits(0);
    let verify = |flags: &str| room.command(TRACK, "checkout", &format!("verify {flags}"));
    let cargo = time(
        room.command(env!("CARGO"), "exemplars", "test --test *"),
        true,
    );
    ratio(
        "verify --no-cache / cold cargo test (s)",
        time(verify("--no-cache"), true),
        cargo,
    );
    let cold = time(verify(""), true);
    ratio(
        "verify, nothing changed / its cold run (s)",
        median_time(|| verify("")),
        cold,
    );
}

pub fn full() {
    let room = Room::with_checkout();
    let (seconds, memory) = time_and_memory(room.command(TRACK, "checkout", "verify --full"), 0);
    figure("verify --full, cold", seconds, "s");
    figure("its peak memory", memory, "MB");
    figure(
        "verify --full, nothing changed",
        median_time(|| room.command(TRACK, "checkout", "verify --full")),
        "s",
    );
}

pub fn first_build() {
    let room = Room::with_checkout();
    figure(
        "first build for cargo track",
        time(room.command(env!("CARGO"), "checkout", "build"), true),
        "s",
    );
    figure(
        "first build for cargo install",
        time(
            room.command(env!("CARGO"), "checkout", "build --release"),
            true,
        ),
        "s",
    );
}
