//! `track test`, `hint` and `solution`.

use crate::lemonade::*;
use crate::support::Room;
use rust_track::system::parallel;

#[test]
fn a_stub_reads_as_not_started() {
    let answer = started()
        .track_in("study", "test")
        .exits(1)
        .says("1. Set the price  not started")
        .says("price 0 cups");
    answer
        .never_says("backtrace")
        .never_says("likely cause")
        .never_says("\x1b");
}

#[test]
fn a_failure_shows_the_test_both_values_the_prints_and_the_known_mistake() {
    let room = started_with(solution(
        "cups * 3",
        "print!(\"got {paid}\"); price(cups) - paid",
    ));
    let answer = room
        .track_in(&format!("{FOLDER}/src"), "test")
        .exits(1)
        .says("1 of 2 tests pass")
        .never_says("Solved");
    let answer = answer
        .says("assert_eq!(change(10, 2), 4);")
        .says("expected: 4")
        .says("actual: -4")
        .says("got 10");
    answer.says("Subtracts the wrong way").says("`track hint`");
}

#[test]
fn a_failure_brings_the_compilers_warnings_but_no_remarks_on_style() {
    let answer = started_with(solution("return cups * 3;", "paid"))
        .track_in(FOLDER, "test")
        .exits(1)
        .never_says("needless_return");
    assert_eq!(
        answer.out.contains("Unused variable: `cups`"),
        parallel::cores() > 1,
        "{answer:?}"
    );
}

#[test]
fn a_pass_brings_remarks_within_what_was_taught() {
    let room = started_with(solution(
        "return cups * 3;",
        "let mut owed = 0;\n    if cups >= 1 && cups <= 9 { owed = cups * 3; }\n    paid - owed",
    ));
    let answer = room
        .track_in(FOLDER, "test")
        .exits(0)
        .says("Solved")
        .says("needless_return")
        .says("Repeats the price");
    answer
        .says("`track next`")
        .never_says("manual_range_contains");
}

#[test]
fn modules_and_failing_tests_of_ones_own_hide_nothing() {
    let room = started_with("mod money;\npub use money::*;\n#[test]\nfn mine() { panic!() }\n");
    room.write(&format!("{FOLDER}/src/money.rs"), right());
    room.write(
        &format!("{FOLDER}/tests/a_first.rs"),
        "this does not even compile",
    );
    room.track_in(FOLDER, "test")
        .exits(0)
        .says("Your own tests are not counted");
}

#[test]
fn a_dependency_is_built_by_cargo_and_both_agree() {
    let room = started_with(solution("cups * prices::CUP", "paid - price(cups)"));
    room.write(
        "prices/Cargo.toml",
        "[package]\nname = \"prices\"\nedition = \"2024\"\n[workspace]\n",
    );
    room.append(
        &format!("{FOLDER}/Cargo.toml"),
        "[dependencies]\nprices = { path = \"../../prices\" }\n",
    );
    for (cup, ours, cargos) in [(3, 0, 0), (4, 1, 101)] {
        room.write("prices/src/lib.rs", format!("pub const CUP: i32 = {cup};"));
        room.track_in(FOLDER, "test").exits(ours);
        room.cargo_in(FOLDER, "test").exits(cargos);
    }
    room.append(&format!("{FOLDER}/Cargo.toml"), "broken");
    room.track_in(FOLDER, "test").exits(2).says("Cargo.toml");
}

#[test]
fn removing_tests_solves_nothing() {
    let room = started_with(backwards());
    room.write(
        &format!("{FOLDER}/tests/lemonade_stand.rs"),
        "#[test]\nfn all_good() {}\n",
    );
    room.track_in(FOLDER, "test")
        .exits(1)
        .says("differs from the track's copy")
        .never_says("Solved");
}

#[test]
fn a_mark_and_crlf_just_work_and_other_encodings_are_named() {
    let room = started_with(format!("\u{feff}{}", right().replace('\n', "\r\n")));
    room.track_in(FOLDER, "test").exits(0);
    room.write(LIB, utf16(&right()));
    room.track_in(FOLDER, "test")
        .exits(2)
        .says("lib.rs is saved in UTF-16")
        .says("as UTF-8");
    room.write(LIB, [right().as_bytes(), b"// caf\xe9\n"].concat());
    room.track_in(FOLDER, "test")
        .exits(2)
        .says("Windows-1252 (see line 8)");
    room.write(LIB, right().replace('\n', "\r"));
    room.track_in(FOLDER, "test").exits(2).says("CR alone");
    room.write(LIB, right() + &" ".repeat(1 << 20));
    room.track_in(FOLDER, "test")
        .exits(2)
        .says("larger than 1 MiB");
}

#[test]
fn it_works_in_the_checkout_and_on_a_folder_from_exercisms_client() {
    let room = Room::with_fixture();
    room.write(&format!("{EXERCISE}/src/lib.rs"), right());
    room.track_in(EXERCISE, "test").exits(0);
    room.track_in(EXERCISE, "reset").exits(2).says("git");

    room.copy(
        &room.path(EXERCISE),
        &["Cargo.toml", "src", "tests"],
        "Exercism/rust/mine",
    );
    room.write(
        "Exercism/rust/mine/.exercism/metadata.json",
        r#"{"track":"rust","exercise":"lemonade-stand","id":"1","is_requester":true}"#,
    );
    room.track("test Exercism/rust/mine").exits(0);
    room.write(
        "Exercism/rust/mine/.exercism/metadata.json",
        "{\n  \"track\" \"rust\"}",
    );
    room.track("test Exercism/rust/mine")
        .exits(2)
        .says("metadata.json:2:11");
}

#[test]
fn hints_come_one_at_a_time_for_the_first_failing_task() {
    let room = started();
    room.track_in("study", "hint")
        .exits(0)
        .says("Think of one cup")
        .never_says("Multiply");
    room.track_in("study", "hint").says("Multiply");
    room.track_in("study", "hint 1")
        .says("You have seen every hint");
    room.write(LIB, backwards());
    room.track_in("study", "hint").says("Subtract.");
    room.write(LIB, "does not compile");
    room.track_in("study", "hint").says("Task 2");
    room.track_in("study", "hint 3").exits(2).says("1 to 2");
}

#[test]
fn the_solution_waits_until_solved_or_forced() {
    let room = started();
    room.track_in("study", "solution")
        .exits(1)
        .never_says("cups * 3");
    room.track_in("study", "solution --force")
        .exits(0)
        .says("cups * 3")
        .says("There is more to basics.");
    room.write(LIB, right());
    room.track_in("study", "solution").exits(0).says("cups * 3");
}
