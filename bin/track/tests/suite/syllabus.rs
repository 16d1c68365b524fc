//! The real track, from end to end.

use crate::support::{Answer, Room, TRACK, checkout, command, exemplar, real_track};

#[test]
fn every_exemplar_passes_its_tests() {
    let all = format!(
        "exercises: {} passed, 0 failed",
        real_track().exercises.len()
    );
    Answer::of(command(TRACK, checkout()).args(["verify", "--no-cache"]))
        .exits(0)
        .says(&all);
}

#[test]
fn start_and_next_lead_through_the_whole_syllabus() {
    let (room, track) = (Room::empty(), real_track());
    let mut directions = room.track("start").exits(0);
    for exercise in &track.exercises {
        directions.says(&exercise.name);
        room.write(
            &format!("rust-study/{}/src/lib.rs", exercise.slug),
            exemplar(exercise),
        );
        let verdict = room
            .track("test")
            .exits(0)
            .says("Solved")
            .never_says("differs");
        verdict
            .never_says("worth another look")
            .never_says("could be better")
            .never_says("good to know");
        directions = room.track("next").exits(0);
    }
    directions.says("You have solved every exercise");
    room.track("list")
        .says(&format!("{0} of {0} done", track.exercises.len()));
}
