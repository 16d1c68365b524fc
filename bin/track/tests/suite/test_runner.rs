use crate::lemonade::*;
use crate::support::{Answer, Room, TRACK};
use pretty_assertions::assert_eq;
use rust_track::text::json::{self, Json};

fn results(source: &str) -> Json {
    let Desk { checkout, inbox } = Desk::new();
    inbox.write("in/src/lib.rs", source);
    let before = inbox.snapshot("in");
    let mut runner = checkout.command(TRACK, "", "test-runner lemonade-stand");
    Answer::of(runner.args([inbox.path("in/"), inbox.path("out/")])).exits(0);
    assert_eq!(inbox.snapshot("in"), before);
    assert!(!inbox.path("in/target").exists());
    json::parse(&inbox.read("out/results.json")).unwrap()
}

#[test]
fn results_are_version_3_in_file_order() {
    let results = results(&backwards());
    assert_eq!(
        (
            results.get("version").as_usize(),
            results.get("status").as_str()
        ),
        (Some(3), Some("fail"))
    );
    let tests = results.get("tests").items();
    assert_eq!(
        tests
            .iter()
            .map(|it| it.get("task_id").as_usize().unwrap())
            .collect::<Vec<_>>(),
        [1, 1, 1, 2, 2]
    );
    assert_eq!(tests[2].get("name").as_str(), Some("Cups add up"));
    let last = ["status", "test_code", "message"].map(|key| tests[4].get(key).as_str().unwrap());
    assert_eq!(
        last,
        [
            "fail",
            "assert_eq!(change(10, 2), 4);",
            "expected: 4\n  actual: -4"
        ]
    );
}

#[test]
fn any_output_is_cut_to_500_characters_without_color() {
    let prints = r#"std::io::Write::write_all(&mut std::io::stdout(), b"\x1b[31m\xff\0\"").unwrap(); print!("{}", "é".repeat(900))"#;
    let results = results(&right_but(prints));
    let output = results.get("tests").items()[2]
        .get("output")
        .as_str()
        .unwrap();
    assert_eq!(
        (results.get("status").as_str(), output.chars().count()),
        (Some("pass"), 500)
    );
    assert!(
        output.starts_with('\u{fffd}') && output.contains("truncated"),
        "{output}"
    );
}

#[test]
fn a_long_compile_error_is_cut_to_the_limit() {
    let results = results(
        &(0..600)
            .map(|number| format!("const É{number}: u8 = \"é\";\n"))
            .collect::<String>(),
    );
    let message = results.get("message").as_str().unwrap();
    assert_eq!(results.get("status").as_str(), Some("error"));
    assert!(message.starts_with("error[E0308]") && (65_000..=65_535).contains(&message.len()));
}

#[test]
fn even_a_missing_solution_or_exercise_leaves_results() {
    let room = Room::empty();
    room.write("in/README.md", "");
    for (slug, code) in [("log-levels", 0), ("no-such-thing", 2)] {
        room.track(&format!("test-runner {slug} in {slug}"))
            .exits(code);
        assert!(
            room.read(&format!("{slug}/results.json"))
                .contains("\"status\": \"error\"")
        );
    }
}
