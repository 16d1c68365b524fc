//! What students wait for, over the whole syllabus.

use crate::measure::{MB, figure, median, ratio, time};
use crate::support::{Room, TRACK, exemplar, real_track};
use rust_track::catalog::{Exercise, Slug};
use rust_track::system::files;

const GOAL: f64 = 0.7;

/// Each exercise goes from its stub to a known mistake to the exemplar. Both tools see each edit.
pub fn after_an_edit() {
    let (room, track) = (Room::empty(), real_track());
    let (mut failing, mut passing) = (Vec::new(), Vec::new());
    room.track("start").exits(0);
    for exercise in &track.exercises {
        let dir = format!("rust-study/{}", exercise.slug);
        let both = |should_pass| {
            let mut cargo = room.command(env!("CARGO"), &dir, "test");
            cargo.env("CARGO_TARGET_DIR", room.path("cargo-target"));
            (
                time(room.command(TRACK, &dir, "test"), should_pass),
                time(cargo, should_pass),
            )
        };
        both(false);
        if let Some(mistake) = mistake_that_ends(exercise) {
            room.write(&format!("{dir}/src/lib.rs"), mistake);
            failing.push((&exercise.slug, both(false)));
        }
        room.write(&format!("{dir}/src/lib.rs"), exemplar(exercise));
        passing.push((&exercise.slug, both(true)));
        room.track("next").exits(0);
    }
    for (name, runs) in [("failing", failing), ("passing", passing)] {
        let (slugs, pairs): (Vec<&Slug>, Vec<_>) = runs.into_iter().unzip();
        let (ours, cargos): (Vec<f64>, Vec<f64>) = pairs.iter().copied().unzip();
        ratio(
            &format!("track test / cargo test, {name}, in all (s)"),
            ours.iter().sum(),
            cargos.iter().sum(),
        );
        let ratios: Vec<_> = pairs.iter().map(|(ours, cargos)| ours / cargos).collect();
        for (slug, &ratio) in slugs
            .iter()
            .zip(&ratios)
            .filter(|(_, ratio)| **ratio > GOAL)
        {
            figure(&format!("  above {GOAL}: {slug}"), ratio, "");
        }
        figure("  the median exercise's ratio", median(ratios), "");
    }
    let study = room.path("rust-study");
    let bytes: u64 = files::walk(&study)
        .unwrap()
        .iter()
        .map(|it| study.join(it).metadata().unwrap().len())
        .sum();
    figure("a finished study folder", bytes as f64 / MB, "MB");
}

/// Cargo has no time limit, so a mistake that hangs is of no use here.
fn mistake_that_ends(exercise: &Exercise) -> Option<String> {
    let room = Room::empty();
    room.track(&format!("download {}", exercise.slug)).exits(0);
    let mut solutions = exercise
        .mistakes()
        .unwrap()
        .into_iter()
        .map(|it| it.change.apply(&exemplar(exercise)).unwrap());
    solutions.find(|solution| {
        room.write(&format!("{}/src/lib.rs", exercise.slug), solution);
        let results = room.track(&format!("test --json {}", exercise.slug)).out;
        !results.contains("timed out") && !results.contains("out of memory")
    })
}
