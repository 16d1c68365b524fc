//! Ten times the work should take about ten times as long, or less.

use crate::measure::{median_time, ratio, time_and_memory};
use crate::support::{Room, TRACK, exemplar, real_track};
use rust_track::catalog::{Kind, Part};
use rust_track::text::json::Json;

pub fn larger_track() {
    let [small, large] = [1, 10].map(|copies| {
        let room = repeated_track(copies);
        room.track("verify").exits(0);
        ["list", "verify"].map(|command| median_time(|| room.command(TRACK, "", command)))
    });
    ratio(
        "list, ten times the track / the track (s)",
        large[0],
        small[0],
    );
    ratio("unchanged verify, ten times / once (s)", large[1], small[1]);
}

/// The concept exercises, `copies` times over, under numbered names.
fn repeated_track(copies: usize) -> Room {
    let (room, track) = (Room::empty(), real_track());
    let (mut exercises, mut concepts) = (Vec::new(), Vec::new());
    for copy in 0..copies {
        let numbered = |slug| format!("{slug}-{copy}");
        concepts.extend(track.concepts.iter().map(|it| {
            Json::object([
                ("slug", numbered(&it.slug).into()),
                ("name", it.name.as_str().into()),
            ])
        }));
        for exercise in track.exercises.iter().filter(|it| it.kind == Kind::Concept) {
            let name = exercise.crate_name();
            let rename = |text: &str| text.replace(&name, &format!("{name}_{copy}"));
            for part in [Part::Manifest, Part::Stub, Part::Exemplar]
                .into_iter()
                .chain(exercise.test_parts())
            {
                let path = format!(
                    "{}-{copy}/{}",
                    exercise.dir(),
                    rename(&part.path(&exercise.slug))
                );
                room.write(&path, rename(&exercise.page(part).unwrap().text));
            }
            exercises.push(Json::object([
                ("slug", numbered(&exercise.slug).into()),
                ("name", exercise.name.as_str().into()),
                (
                    "concepts",
                    Json::array(exercise.concepts.iter().map(numbered)),
                ),
                (
                    "prerequisites",
                    Json::array(exercise.prerequisites.iter().map(numbered)),
                ),
            ]));
        }
    }
    let exercises = Json::object([
        ("concept", Json::Array(exercises)),
        ("practice", Json::Array(Vec::new())),
    ]);
    room.write(
        "config.json",
        Json::object([
            ("exercises", exercises),
            ("concepts", Json::Array(concepts)),
        ])
        .to_string(),
    );
    room.write(
        "Cargo.toml",
        "[workspace]\nresolver = \"2\"\nmembers = [\"exercises/concept/*\"]\n",
    );
    room
}

/// No two submissions are identical, so each one is built and run.
pub fn larger_class() {
    let track = real_track();
    let exercise = track.exercise("log-levels").unwrap();
    let mut solutions = vec![exemplar(exercise)];
    solutions.extend(
        exercise
            .mistakes()
            .unwrap()
            .iter()
            .map(|it| it.change.apply(&exemplar(exercise)).unwrap()),
    );
    let [small, large] = [30, 300].map(|size| {
        let room = Room::empty();
        for (number, solution) in solutions.iter().cycle().take(size).enumerate() {
            room.write(
                &format!("class/{number}.rs"),
                format!("// By student {number}.\n{solution}"),
            );
        }
        time_and_memory(
            room.command(TRACK, "", "review class --exercise log-levels"),
            1,
        )
    });
    ratio("review, 300 submissions / 30 (s)", large.0, small.0);
    ratio("its peak memory, 300 / 30 (MB)", large.1, small.1);
}
