//! Each check of `track verify --full` catches a planted fault, and names its file and line.

use crate::lemonade::{EXERCISE, right};
use crate::support::Room;

const LESSON: &str = "concepts/basics/introduction.md";
const ABOUT: &str = "concepts/basics/about.md";
const TESTS: &str = "tests/lemonade_stand.rs";
const STUB: &str = "src/lib.rs";
const MISTAKES: &str = ".meta/mistakes.md";
const RULES: &str = ".meta/review.md";

/// A file, the text to replace in it (or nothing, to append), the new text, and the finding.
type Fault<'a> = (&'a str, &'a str, &'a str, &'a str);

#[track_caller]
fn catches_in(exercise: &str, faults: &[Fault]) {
    let room = Room::with_fixture();
    for &(file, old, new, _) in faults {
        let path = if room.path(file).exists() {
            file.to_owned()
        } else {
            format!("{exercise}/{file}")
        };
        if old.is_empty() {
            room.append(&path, new)
        } else {
            room.replace(&path, old, new)
        }
    }
    let answer = room
        .track(&format!(
            "verify --full {}",
            exercise.rsplit('/').next().unwrap()
        ))
        .exits(1);
    let _ = faults
        .iter()
        .fold(answer, |answer, fault| answer.says(fault.3));
}

#[track_caller]
fn catches(faults: &[Fault]) {
    catches_in(EXERCISE, faults);
}

#[test]
fn the_fixture_is_sound_until_a_generated_page_is_stale() {
    let room = Room::with_fixture();
    room.track("verify --full").exits(0);
    room.append("docs/syllabus.md", "edited\n");
    room.track("verify --full")
        .exits(1)
        .says("docs/syllabus.md:18: the generated file is stale")
        .says("cached");
}

#[test]
fn a_stub_that_is_solved_or_warns() {
    catches(&[
        (
            STUB,
            "todo!(\"price {cups} cups\")",
            "cups * 3",
            "lib.rs:1: task 1 does not fail on the stub",
        ),
        (
            STUB,
            "take {cups} cups off",
            "take off",
            "lib.rs:5: the compiler or clippy objects",
        ),
    ]);
}

#[test]
fn a_stub_that_does_not_compile_with_its_tests() {
    catches(&[(
        STUB,
        "pub fn change",
        "fn change",
        "lib.rs:1: the stub does not compile",
    )]);
}

#[test]
fn bad_style() {
    catches(&[
        (
            ".meta/exemplar.rs",
            "",
            "\npub fn one() -> i32 {\n    return 1;\n}\n",
            "exemplar.rs:10: the compiler or clippy objects",
        ),
        (
            ".meta/exemplar.rs",
            "fn price",
            "fn  price",
            "exemplar.rs:1: rustfmt would change",
        ),
        (
            STUB,
            "fn change",
            "fn  change",
            "lib.rs:5: rustfmt would change",
        ),
        (
            TESTS,
            "price(1), 3",
            "price(1),3",
            "lemonade_stand.rs:14: rustfmt would change",
        ),
        (
            TESTS,
            "price(4)",
            "price(4 * 1)",
            "lemonade_stand.rs:19: the compiler or clippy objects",
        ),
    ]);
}

#[test]
fn mistakes_that_do_not_apply_compile_or_fail() {
    catches(&[
        (
            MISTAKES,
            "-    cups * 3",
            "-    cups * 4",
            "mistakes.md:12: the diff does not apply",
        ),
        (
            MISTAKES,
            "+    price(cups) - paid",
            "+    price(cups) -",
            "mistakes.md:17: the mistake does not compile",
        ),
        (
            MISTAKES,
            "+    paid\n",
            "+    paid - cups * 3\n",
            "mistakes.md:28: no test catches this mistake",
        ),
    ]);
}

#[test]
fn mistakes_that_are_too_few_alike_or_list_the_wrong_tests() {
    catches(&[
        (
            MISTAKES,
            "- fails: `task_1::cups_add_up`\n",
            "",
            "mistakes.md:3: the mistake fails other tests",
        ),
        (
            MISTAKES,
            "money.\n\n- fails: `task_2::exact_money_leaves_nothing`",
            "money.\n",
            "fails the same tests as",
        ),
    ]);
    catches(&[(
        MISTAKES,
        "## Ignores the cups",
        "Ignores the cups",
        "mistakes.md:1: there are 2 mistakes",
    )]);
}

#[test]
fn mentoring_solutions_that_fail_copy_or_are_missing() {
    let mentoring = ".meta/mentoring.md";
    catches(&[
        (
            mentoring,
            "cups + cups + cups",
            "cups + cups",
            "mentoring.md:5: this solution fails",
        ),
        (
            mentoring,
            "",
            &format!("\n```rust\n{}```\n", right()),
            "mentoring.md:15: this solution is the exemplar",
        ),
    ]);
    catches(&[(
        mentoring,
        "## Other solutions",
        "## Notes",
        "there is no whole solution",
    )]);
}

#[test]
fn a_rule_that_condemns_a_mentoring_solution() {
    catches(&[
        (RULES, "type: actionable", "type: essential", ""),
        (
            ".meta/mentoring.md",
            "-price(cups)",
            "-cups * 3",
            "mentoring.md:5: this solution draws the essential comment",
        ),
    ]);
}

#[test]
fn examples_that_do_not_do_what_their_fence_says() {
    catches(&[
        (
            LESSON,
            "E0384",
            "E0382",
            "introduction.md:14: the example must fail with E0382",
        ),
        (
            LESSON,
            "half(8)",
            "half(true)",
            "introduction.md:5: the example fails",
        ),
        (
            ABOUT,
            "",
            "```rust,compile_fail,E0308\nlet fine = 1;\n```\n",
            "about.md:4: the example must fail",
        ),
        (
            ABOUT,
            "",
            "```rust,should_panic\nlet calm = 1;\n```\n",
            "about.md:7: the example fails. This should panic",
        ),
        (
            ABOUT,
            "",
            "```rust\n#[test]\nfn t() { panic!() }\n```\n",
            "about.md:10: the example fails `t`",
        ),
        (
            ".docs/instructions.md",
            "price(2), 6",
            "price(2), 7",
            "instructions.md:7: the example fails",
        ),
        (
            ".docs/hints.md",
            "",
            "  ```rust\n  assert_eq!(price(1), 0);\n  ```\n",
            "hints.md:11: the example fails",
        ),
    ]);
}

#[test]
fn fences_that_would_escape_the_check() {
    catches(&[
        (
            ABOUT,
            "",
            "```rust,ignore\n```\n",
            "about.md:4: `ignore` is not allowed",
        ),
        (
            ABOUT,
            "",
            "```rust,compile_fail\nno\n```\n",
            "about.md:6: `compile_fail` names no error code",
        ),
        (
            ABOUT,
            "",
            "```rust\n# let hidden = 1;\n```\n",
            "about.md:10: Exercism would display",
        ),
        (
            ABOUT,
            "",
            "```\n```\n",
            "about.md:12: the fence has no language",
        ),
        (
            ABOUT,
            "",
            "```rs\n```\n",
            "about.md:14: a `rs` block would not be checked",
        ),
        (
            ABOUT,
            "",
            "```text\n",
            "about.md:16: the block is never closed",
        ),
    ]);
}

#[test]
fn tasks_hints_and_tests_that_do_not_line_up() {
    let instructions = ".docs/instructions.md";
    catches(&[
        (
            instructions,
            "",
            "\n## 3. Close up\n",
            "instructions.md:19: the task is empty",
        ),
        (
            instructions,
            "",
            "\n## 5. Go home\n\nGo.\n",
            "instructions.md:21: this heading is not task 4",
        ),
        (
            ".docs/hints.md",
            "## 1. Set the price",
            "## 1. Set a price",
            "hints.md:3: no task has this heading",
        ),
        (
            ".docs/hints.md",
            "- Subtract.",
            "",
            "hints.md:8: there are no hints",
        ),
        (
            TESTS,
            "mod task_2",
            "mod task_7",
            "lemonade_stand.rs:28: `task_7::exact_money_leaves_nothing` belongs to no task",
        ),
        (
            instructions,
            "",
            "",
            "instructions.md:11: task 2 has no tests",
        ),
        (instructions, "", "", "task 1 has no hints"),
    ]);
}

#[test]
fn tests_that_exercisms_runner_cannot_read() {
    catches(&[
        (
            TESTS,
            "mod task_1",
            "pub mod task_1",
            "lemonade_stand.rs:3: Exercism's runner cannot read",
        ),
        (
            TESTS,
            "",
            "// fn helper\n",
            "lemonade_stand.rs:37: Exercism's runner cannot read",
        ),
        (
            TESTS,
            "",
            "#[test]\nfn short() {}\n",
            "lemonade_stand.rs:39: Exercism's runner cannot read",
        ),
    ]);
}

#[test]
fn doctests_that_are_unlisted_unwired_or_fail_for_another_reason() {
    catches_in(
        "exercises/concept/coin-toss",
        &[
            (
                ".meta/config.json",
                "src/doctests.rs",
                "other.rs",
                "src/doctests.rs is not in `files.test`",
            ),
            (
                STUB,
                "#[cfg(doctest)]\nmod doctests;\n",
                "",
                "cargo would run other tests",
            ),
            (
                "src/doctests.rs",
                "E0599",
                "E0616",
                "doctests.rs:6: the example must fail with E0616",
            ),
            (
                "src/doctests.rs",
                "",
                "/// # hidden\npub fn other() {}\n",
                "doctests.rs:10: Exercism's runner cannot read",
            ),
        ],
    );
}

#[test]
fn use_before_teaching() {
    catches(&[
        (
            ".meta/exemplar.rs",
            "",
            "\npub enum Cup {}\n",
            "exemplar.rs:9: the syntax `enum` is used before it is taught",
        ),
        (
            STUB,
            "",
            "\npub fn name() -> String {\n    todo!()\n}\n",
            "lib.rs:9: the name `String` is used before it is taught",
        ),
        (
            LESSON,
            "number / 2",
            "number.div_euclid(2)",
            "introduction.md:7: the name `div_euclid`",
        ),
        (
            "concepts/basics/.meta/teaches.json",
            "\"i32\"",
            "\"i32\", \"u8\"",
            "teaches.json:9: the lesson never shows the name `u8`",
        ),
        (
            ".meta/config.json",
            "\"blurb\"",
            "\"custom\": {\"supplied\": {\"fn\": \"Why not.\"}}, \"blurb\"",
            "`fn` is listed as supplied",
        ),
    ]);
}

#[test]
fn what_is_supplied_with_a_reason_is_allowed() {
    let room = Room::with_fixture();
    let config = format!("{EXERCISE}/.meta/config.json");
    room.append(&format!("{EXERCISE}/{STUB}"), "\npub enum Cup {}\n");
    room.replace(
        &config,
        "\"blurb\"",
        "\"custom\": {\"supplied\": {\"enum\": \"It is given.\"}}, \"blurb\"",
    );
    room.track("verify --full lemonade-stand").exits(0);
    room.replace(&config, "It is given.", "");
    room.track("verify --full lemonade-stand")
        .exits(1)
        .says("without a reason");
}

#[test]
fn stale_pages_and_broken_links() {
    catches(&[
        (
            LESSON,
            "A [function]",
            "One [function]",
            "introduction.md:5: the generated file is stale",
        ),
        (
            ABOUT,
            "",
            "[text][nowhere]\n",
            "about.md:4: the link `[nowhere]` is not defined",
        ),
        (
            ABOUT,
            "",
            "[a]: https://doc.rust-lang.org/std/vec/struct.Vec.html#method.shove\n",
            "has no such anchor",
        ),
        (
            ABOUT,
            "",
            "[text](../basics)\n",
            "about.md:6: the link `../basics` is not absolute",
        ),
        (
            "concepts/basics/links.json",
            "book/",
            "book/ch99.html",
            "links.json:3: https://doc.rust-lang.org/book/ch99.html has no such page",
        ),
        (
            ".meta/design.md",
            "As small as an exercise can be.",
            "",
            "design.md:1: the file has no content",
        ),
    ]);
}

#[test]
fn rules_that_do_not_fire_misfire_or_advise_too_much() {
    let rule = |fields: &str| format!("\n## Rule\n\nText.\n\n- type: actionable\n{fields}\n");
    catches(&[
        (
            RULES,
            "+    paid - cups * 3",
            "+    paid - price(cups) - 0",
            "review.md:3: the rule does not fire",
        ),
        (
            RULES,
            "Call `price` instead.",
            "Use an `enum` instead.",
            "review.md:3: the comment advises the syntax `enum`",
        ),
        (
            RULES,
            "",
            &rule("- has: `cups * 3`"),
            "review.md:24: the rule criticizes the exemplar",
        ),
        (
            RULES,
            "",
            &rule("- has: `loop`"),
            "review.md:31: the rule has no example",
        ),
        (
            RULES,
            "",
            &rule("- lint: `clippy::no_such_lint`"),
            "review.md:38: clippy does not know",
        ),
        (
            RULES,
            "",
            &rule("- has: `7`\n```diff\n-cups * 3\n+7\n```"),
            "review.md:45: the rule's example fails",
        ),
    ]);
    catches(&[(
        RULES,
        "type: celebratory",
        "type: informative",
        "review.md:1: no rule praises",
    )]);
    catches(&[(
        RULES,
        "- lacks:",
        "- lack:",
        "review.md:9: `lack` is no known field",
    )]);
}
