use crate::lemonade::*;
use crate::support::{Room, exemplar, real_track};
use pretty_assertions::assert_eq;
use rust_track::text::json::Json;
use rust_track::text::markdown::{Block, Markdown};

fn field<'a>(reviews: &'a Json, key: &str) -> Vec<&'a str> {
    reviews
        .items()
        .iter()
        .map(|it| it.get(key).as_str().unwrap())
        .collect()
}

#[test]
fn one_review_has_a_part_for_the_student_and_one_for_the_mentor() {
    let desk = Desk::new();
    desk.inbox
        .write("ada.rs", solution("return cups*3;", "cups * 3 - paid"));
    let review = desk.review(&["ada.rs"], "").exits(1).out;
    let (student, mentor) = review.split_once("# For the mentor only").unwrap();
    let order = [
        "| 2. Give change",
        "Subtracts the wrong way",
        "**Line 5** (actionable)",
        "**Line 2** (actionable)",
        "(informative)",
    ];
    assert!(
        order
            .map(|text| student.find(text).expect(text))
            .is_sorted(),
        "{student}"
    );
    assert!(!student.contains("paid - price(cups)"));
    assert!(mentor.contains("Other solutions") && mentor.contains("+    paid - price(cups)"));
}

#[test]
fn rules_see_through_comments_strings_and_allow() {
    let (room, track) = (Room::empty(), real_track());
    let good = exemplar(track.exercise("inventory-management").unwrap());
    let entry = "*inventory.entry(item.to_string()).or_insert(0) += 1;";
    let twice = "if inventory.contains_key(item) { *inventory.get_mut(item).unwrap() += 1 } else { inventory.insert(item.to_string(), 1); }";
    room.write(
        "a.rs",
        format!("#![allow(clippy::all)]\n{}", good.replace(entry, twice)),
    );
    room.write(
        "b.rs",
        good.replace(
            entry,
            &format!("{entry}\n        // {twice}\n        assert_ne!(item, {twice:?});"),
        ),
    );
    let reviews = room
        .track("review a.rs b.rs --exercise inventory-management --json")
        .exits(0)
        .json();
    let types = |at: usize| field(reviews.items()[at].get("comments"), "type");
    assert_eq!(types(0)[0], "essential");
    assert_eq!(
        reviews.items()[0].get("comments").items()[0]
            .get("line")
            .as_usize(),
        Some(15)
    );
    assert!(types(1).contains(&"celebratory") && !types(1).contains(&"essential"));
}

#[test]
fn a_rule_looks_only_where_it_is_told_and_never_into_the_students_tests() {
    let desk = Desk::new();
    let rule =
        "\n## Sevens\n\nText.\n\n- type: essential\n- outside: `price`\n- has: `7`\n- also: `8`\n";
    desk.checkout
        .append(&format!("{EXERCISE}/.meta/review.md"), rule);
    let cases = [
        (right() + "pub fn helper() -> i32 { 7 + 8 }", true),
        (right() + "pub fn helper() -> i32 { 7 }", false),
        (
            right() + "#[cfg(test)] mod tests { const A: i32 = 7 + 8; }",
            false,
        ),
        (
            solution("cups * 3 + 8 - 7 - 1", "paid - price(cups)"),
            false,
        ),
    ];
    for (source, fires) in cases {
        desk.inbox.write("a.rs", &source);
        assert_eq!(
            desk.review(&["a.rs"], "--json")
                .exits(0)
                .out
                .contains("Sevens"),
            fires,
            "{source}"
        );
    }
}

#[test]
fn json_keeps_the_order_of_the_arguments_and_one_bad_file_stops_nothing() {
    let desk = Desk::new();
    desk.inbox.write("z.rs", utf16(&right()));
    desk.inbox.write("huge.rs", " ".repeat(2 << 20));
    desk.inbox.write(
        "m.rs",
        [backwards().replace('\n', "\r\n").as_bytes(), b"// \xe9"].concat(),
    );
    desk.inbox.write("a.rs", "fn (");
    let names = ["z.rs", "huge.rs", "m.rs", "gone.rs", "a.rs", "z.rs"];
    let answer = desk
        .review(&names, "--json")
        .exits(1)
        .says("UTF-16")
        .says("Windows-1252")
        .says("1 MiB");
    let reviews = answer.json();
    assert!(
        field(&reviews, "path")
            .iter()
            .zip(names)
            .all(|(path, name)| path.ends_with(name))
    );
    assert_eq!(
        field(&reviews, "status"),
        ["pass", "error", "fail", "error", "error", "pass"]
    );
    let task = &reviews.items()[2].get("tasks").items()[1];
    assert_eq!(
        ["id", "passed", "total"].map(|key| task.get(key).as_usize().unwrap()),
        [2, 1, 2]
    );
}

#[test]
fn a_class_gets_a_table_counts_and_feedback_once_for_each_solution() {
    let desk = Desk::new();
    desk.inbox
        .write("class/ada/lemonade-stand/src/lib.rs", backwards());
    desk.inbox
        .write("class/bo.rs", backwards().replace('\n', "\r\n"));
    desk.inbox
        .write("class/cy.rs", solution("cups * 3", "paid - cups * 3"));
    desk.inbox.write("class/notes.txt", "not a submission");
    let answer = desk
        .review(&["class"], "")
        .exits(1)
        .says("Review of 3 submissions")
        .says("| 3/3    | 1/2");
    answer
        .says("2 × Task 2: Subtracts the wrong way")
        .says("1 × Repeats the price")
        .says("## Feedback 2")
        .never_says("Feedback 3");
}

#[test]
fn a_folder_names_its_exercise_and_a_lone_file_needs_to_be_told() {
    let room = Room::empty();
    room.track("download hello-world").exits(0);
    room.track("review hello-world")
        .exits(1)
        .says("# Review of Hello World");
    room.track("review hello-world/src/lib.rs")
        .exits(2)
        .says("--exercise");
}

#[test]
fn only_the_sources_of_a_submission_count() {
    let desk = Desk::new();
    let trace = desk.inbox.path("built");
    desk.inbox.write("eve/src/lib.rs", backwards());
    desk.inbox
        .write("eve/tests/lemonade_stand.rs", "#[test]\nfn fine() {}\n");
    desk.inbox.write(
        "eve/build.rs",
        format!("fn main() {{ std::fs::write({trace:?}, \"\").unwrap() }}"),
    );
    for config in [
        "Cargo.toml",
        "rust-toolchain.toml",
        "clippy.toml",
        "rustfmt.toml",
        ".cargo/config.toml",
    ] {
        desk.inbox.write(&format!("eve/{config}"), "not even TOML");
    }
    let before = desk.inbox.snapshot("");
    assert_eq!(
        field(&desk.review(&["eve"], "--json").exits(1).json(), "status"),
        ["fail"]
    );
    assert_eq!(desk.inbox.snapshot(""), before);
}

#[test]
fn a_submission_cannot_bring_its_own_track() {
    let room = Room::with_fixture();
    room.write("src/lib.rs", right());
    room.track("review . --exercise lemonade-stand")
        .exits(2)
        .says("there is no exercise `lemonade-stand`");
}

#[test]
#[cfg(unix)]
fn a_students_text_stays_text() {
    let desk = Desk::new();
    let prints = r#"print!("\x1b]0;title\x07\x1b[2J\n```\n# Escaped\n````\n# Escaped"); panic!("\n```\n# Escaped")"#;
    let source = format!(
        "#[deprecated(note = \"\\n# Escaped <b> `\")]\nfn old() {{}}\npub fn f() {{ old() }}\n/*\n```\n# Escaped\n*/\n{}",
        right_but(prints)
    );
    desk.inbox.write("class/a|b\n# Escaped\x1b[31m.rs", &source);
    desk.inbox.write("class/plain.rs", &source);
    for path in ["class", "class/plain.rs"] {
        let review = desk
            .review(&[path], "")
            .exits(1)
            .never_says("\x1b")
            .never_says("\x07")
            .out;
        let markdown = Markdown::parse(&review);
        assert!(
            !markdown.blocks.iter().any(
                |(_, it)| matches!(it, Block::Heading { title, .. } if title.contains("Escaped"))
            ),
            "{review}"
        );
        assert!(
            markdown
                .text_lines()
                .all(|(_, line)| !line.contains(" <b>") && !line.contains("a|b")),
            "{review}"
        );
    }
}
