//! `track verify` without `--full`, its cache, and `track new`.

use crate::lemonade::*;
use crate::support::Room;
use pretty_assertions::assert_eq;

const TESTS: &str = "exercises/concept/lemonade-stand/tests/lemonade_stand.rs";
const EXEMPLAR: &str = "exercises/concept/lemonade-stand/.meta/exemplar.rs";

#[test]
fn only_what_changed_is_checked_again_and_the_tree_is_left_alone() {
    let room = Room::with_fixture();
    let before = room.snapshot("");
    room.track("verify")
        .exits(0)
        .says("2 passed, 0 failed")
        .never_says("cached");
    assert_eq!(room.snapshot(""), before);
    room.track("verify")
        .says("lemonade-stand (5 tests, cached)");
    room.track("verify --no-cache").never_says("cached");
    room.track("verify --full lemonade-stand")
        .exits(0)
        .never_says("cached");

    room.write(EXEMPLAR, backwards());
    for _ in 0..2 {
        room.track("verify")
            .exits(1)
            .says("lemonade_stand.rs:33: the exemplar fails")
            .says("coin-toss (3 tests, cached)");
    }
    room.write(EXEMPLAR, right());
    room.replace("concepts/basics/introduction.md", "result, 4", "result, 5");
    room.track("verify --full lemonade-stand")
        .exits(1)
        .says("the example fails");
}

#[test]
fn shards_cover_every_exercise_once() {
    let room = Room::with_fixture();
    room.track("verify --shard 1/2")
        .exits(0)
        .says("lemonade-stand")
        .never_says("coin-toss");
    room.track("verify --shard 2/2")
        .exits(0)
        .says("coin-toss")
        .never_says("lemonade-stand");
}

#[test]
fn tests_that_are_missing_or_do_not_report_fail() {
    for (old, new) in [
        ("#[test]", "#[test]\n    #[ignore]"),
        ("mod task_2", "#[cfg(any())]\nmod task_2"),
        (
            "mod task_2",
            "macro_rules! m { () => { #[test] fn t() {} } }\nmod task_2",
        ),
    ] {
        let room = Room::with_fixture();
        room.replace(TESTS, old, new);
        room.track("verify lemonade-stand")
            .exits(1)
            .says("not all of the tests would report");
    }
    let room = Room::with_fixture();
    room.write(EXEMPLAR, right_but("std::process::exit(0)"));
    room.track("verify lemonade-stand")
        .exits(1)
        .says("exited with code 0");
    room.write(EXEMPLAR, solution("\"three\"", "paid"));
    room.track("verify lemonade-stand")
        .exits(1)
        .says("exemplar.rs:2: the exemplar does not compile");
    room.write(TESTS, "");
    room.track("verify lemonade-stand")
        .exits(1)
        .says("has no tests");
}

#[test]
fn an_exercise_must_be_registered_a_member_and_free_of_packages() {
    let room = Room::with_fixture();
    room.copy(&room.path(EXERCISE), &["."], "exercises/concept/stray");
    room.replace("Cargo.toml", "concept/*", "concept/lemonade-stand");
    room.replace(
        &format!("{EXERCISE}/Cargo.toml"),
        "[dev-dependencies]",
        "[dependencies]",
    );
    let answer = room
        .track("verify")
        .exits(1)
        .says("exercises/concept/stray is missing from config.json");
    answer
        .says("coin-toss is missing from the workspace")
        .says("Cargo.toml:8: it depends on `pretty_assertions`");
    room.track("verify stray")
        .exits(1)
        .says("missing from config.json");
}

#[test]
fn a_broken_config_is_reported_with_line_and_column() {
    let room = Room::with_fixture();
    room.replace("config.json", "\"concept\": [", "\"concept\": [,");
    room.track("verify")
        .exits(2)
        .says("config.json:3:17: expected a value");
    room.write("config.json", " ".repeat(17 << 20));
    room.track("verify").exits(2).says("larger than 16 MiB");
}

#[test]
fn a_new_exercise_is_registered_and_lists_what_is_still_to_write() {
    let room = Room::with_fixture();
    room.track("new dice-cup --concept loops").exits(0);
    assert!(
        room.read("docs/syllabus.md")
            .contains("coin_toss --> dice_cup")
    );
    room.track("verify dice-cup").exits(0);
    let answer = room
        .track("verify --full dice-cup")
        .exits(1)
        .never_says("stale")
        .never_says("rustfmt");
    answer
        .says("concepts/loops/introduction.md:3: still to write")
        .says("mistakes.md:3: still to write");

    let before = room.snapshot("");
    for arguments in [
        "dice-cup",
        "other --concept basics",
        "Bad_Slug",
        "match",
        "other --after nothing",
    ] {
        room.track(&format!("new {arguments}")).exits(2);
    }
    assert_eq!(room.snapshot(""), before);
}

#[test]
fn generate_joins_lessons_as_configlet_does() {
    let room = Room::with_fixture();
    room.write(
        "concepts/basics/introduction.md",
        "# Title\n\nOne [a][a].\n\n## Deeper\n\n```text\n# kept\n```\n\n[a]: https://a.example\n",
    );
    room.write(
        "concepts/enums/introduction.md",
        "# Title\n\nTwo [a][a].\n\n[a]: https://a.example\n",
    );
    room.write(
        &format!("{EXERCISE}/.docs/introduction.md.tpl"),
        "# Introduction\n\n%{concept:basics}\n\n## Own\n\n%{ concept : enums }\n",
    );
    room.track("generate").exits(0);
    let expected = "# Introduction\n\n## Basics\n\nOne [a][a].\n\n### Deeper\n\n```text\n# kept\n```\n\n## Own\n\nTwo [a][a].\n\n[a]: https://a.example\n";
    assert_eq!(
        room.read(&format!("{EXERCISE}/.docs/introduction.md")),
        expected
    );
    room.track("generate").says("up to date");
}
