//! Properties of the hand-written readers other than JSON.

use crate::random::Random;
use pretty_assertions::assert_eq;
use rust_track::catalog::{Slug, Term};
use rust_track::study::Progress;
use rust_track::suite::TaskId;
use rust_track::text::encoding::{Encoding, decode};
use rust_track::text::markdown::{self, Link, Markdown};
use rust_track::text::plain::inert;
use rust_track::text::rust::pattern::Pattern;
use rust_track::text::rust::tests::{Expectation, TestFile, doctests};
use rust_track::text::rust::tokens::Tokens;
use rust_track::text::{manifest, patch, spelling};

const TOKENS: &[&str] = &[
    "fn",
    "größe",
    "r#type",
    "'a",
    "'a'",
    "'\\''",
    "'\"'",
    "b'}'",
    "\"a // \\\" b\"",
    "r#\"a \" b\"#",
    "br\"\\\"",
    "1.5e-3",
    "0xfe",
    "7u8",
    "..=",
    "::",
    "->",
    "(",
    "}",
    "?",
];
const RUST_NOISE: &[&str] = &[
    "fn ", "mod ", "m", "#[test]", "#[", "#", "]", "{", "}", "(", ")", "\"", "'", "r", "b", "\\",
    "/*", "*/", "//", "/// ```", "\n", "é", "1", ".", "e", "-", "<", "impl ", "use ", "enum ", ";",
    "!", "if ", "let ", "type ",
];

#[test]
fn tokens_come_back_whatever_separates_them() {
    for mut random in Random::seeds(2_000) {
        let tokens = random.some(TOKENS, 12);
        let gaps = [" ", "\r\n", " // \" fn\n", " /* ' /* \" */ } */ "];
        let source: String = tokens
            .iter()
            .flat_map(|token| [*token, random.pick(&gaps)])
            .collect();
        let scanned = Tokens::scan(&source).all;
        assert_eq!(
            scanned.iter().map(|it| it.text).collect::<Vec<_>>(),
            tokens,
            "{source}"
        );
        assert!(
            scanned
                .iter()
                .all(|it| it.line == source[..it.offset].matches('\n').count() + 1)
        );
    }
}

#[test]
fn noise_never_moves_a_line_or_yields_one_outside_the_text() {
    for mut random in Random::seeds(20_000) {
        let source = random.text(RUST_NOISE, 14);
        let lines = source.matches('\n').count() + 1;
        assert_eq!(
            TestFile::parse(&source).callable.matches('\n').count() + 1,
            lines,
            "{source}"
        );
        assert!(
            Term::used_in(&source)
                .iter()
                .all(|&(_, line)| line <= lines)
        );
        assert!(doctests(&source).iter().all(|test| test.line <= lines));
    }
}

#[test]
fn tests_are_found_with_their_paths_bodies_and_expectations() {
    let source = "// #[test] fn no() {}\nfn helper() {}\nmod a {\n    mod b {\n        #[test]\n        #[ignore]\n        \
        #[should_panic(expected = \"bad\")]\n        fn deep() {\n            f(\"}\");\n        }\n    }\n}\n#[test]\nfn top() {}\n";
    let TestFile { tests, callable } = TestFile::parse(source);
    let found: Vec<_> = tests
        .iter()
        .map(|it| (&*it.name, &*it.code, it.line, it.expectation.clone()))
        .collect();
    assert_eq!(
        found,
        [
            (
                "a::b::deep",
                "f(\"}\");",
                8,
                Expectation::Panics("bad".into())
            ),
            ("top", "", 14, Expectation::Returns)
        ]
    );
    assert!(
        callable.contains("pub mod b")
            && callable.contains("pub fn deep")
            && !callable.contains("#[ignore]")
    );
}

#[test]
fn a_pattern_matches_code_but_never_comments_or_strings() {
    let matches = |pattern, source: &str| {
        let tokens = Tokens::scan(source);
        Pattern::parse(pattern)
            .unwrap()
            .find(&tokens, 0..tokens.all.len())
            .is_some()
    };
    for mut random in Random::seeds(500) {
        let around = random.some(TOKENS, 6).join(" ");
        assert!(matches(
            ".clone()",
            &format!("{around} x . /* */ clone (\n) {around}")
        ));
        assert!(!matches(
            ".clone()",
            &format!("{around} \"x.clone()\" /* x.clone() */ // x.clone()\n{around}")
        ));
    }
    assert!(
        matches("f($_)", "f([1, 2])") && !matches("f($_)", "f(1, 2)") && !matches("f($_)", "f()")
    );
    assert!(matches("let $.. = 1", "let (a, b): T = 1") && !matches("let $.. = 1", "let a; a = 1"));
}

#[test]
fn a_fence_hides_whatever_is_inside_it() {
    let lines = [
        "## Heading\n",
        "```\n",
        "```rust\n",
        "~~~~\n",
        "[a]: b\n",
        "- item\n",
        "\n",
        "é\n",
    ];
    for mut random in Random::seeds(2_000) {
        let inside = random.text(&lines, 8);
        let page = format!("## One\n````text\n{inside}````\n## Two\n");
        let markdown = Markdown::parse(&page);
        assert_eq!(
            markdown
                .sections()
                .iter()
                .map(|it| it.title)
                .collect::<Vec<_>>(),
            ["One", "Two"]
        );
        assert_eq!(
            markdown
                .fences()
                .map(|(_, it)| &it.code)
                .collect::<Vec<_>>(),
            [&inside]
        );
        assert_eq!(
            markdown::demote(&page),
            format!("### One\n````text\n{inside}````\n### Two")
        );
    }
}

#[test]
fn links_are_found_outside_code_spans_only() {
    for mut random in Random::seeds(2_000) {
        let code = random.text(&["[", "]", "(", ")", "x", "é", " "], 8);
        let found = markdown::links(&format!("`a{code}` [`b{code}`][label] [c](url)"));
        assert_eq!(
            found,
            [Link::Reference("label".into()), Link::Inline("url".into())],
            "{code}"
        );
    }
}

#[test]
fn the_diff_between_two_texts_turns_one_into_the_other() {
    for mut random in Random::seeds(2_000) {
        let mut text = || {
            format!(
                "start\n{}",
                random.text(&["a\n", "  b\n", "-c\n", "@@\n", "\n", "é\n"], 8)
            )
        };
        let (old, new) = (text(), text());
        let expected = if old == new {
            Err(patch::PatchError::NoChange)
        } else {
            Ok(new.clone())
        };
        assert_eq!(patch::apply(&patch::between(&old, &new), &old), expected);
    }
    assert!(matches!(
        patch::apply("-a\n", "a\na\n"),
        Err(patch::PatchError::Matches { count: 2, .. })
    ));
}

#[test]
fn text_survives_each_encoding() {
    for mut random in Random::seeds(1_000) {
        let text = format!("// {}", random.text(&["a", "é", "€", "🦀", "\n"], 10));
        let units = || text.encode_utf16();
        let marked = || [0xfeff].into_iter().chain(units());
        let encodings: [(Vec<u8>, Encoding); 5] = [
            (
                format!("\u{feff}{}", text.replace('\n', "\r\n")).into(),
                Encoding::Utf8WithMark,
            ),
            (
                marked().flat_map(u16::to_le_bytes).collect(),
                Encoding::Utf16,
            ),
            (
                marked().flat_map(u16::to_be_bytes).collect(),
                Encoding::Utf16,
            ),
            (
                units().flat_map(u16::to_le_bytes).collect(),
                Encoding::Utf16,
            ),
            (
                units().flat_map(u16::to_be_bytes).collect(),
                Encoding::Utf16,
            ),
        ];
        for (bytes, encoding) in encodings {
            assert_eq!(decode(&bytes), (text.clone(), encoding));
        }
    }
    assert_eq!(decode(b"a\rb\r").0, "a\nb\n");
    assert_eq!(
        decode(b"a\n\xe9\x80"),
        ("a\né€".into(), Encoding::Legacy { first_line: 2 })
    );
}

#[test]
fn inert_text_has_no_control_characters() {
    for mut random in Random::seeds(2_000) {
        let text = inert(&random.text(
            &[
                "\x1b", "[", "31m", "]0;", "\x07", "\u{9b}", "\r", "\u{202e}", "a",
            ],
            10,
        ));
        assert!(
            !text.contains(|c: char| c.is_control() || c == '\u{202e}'),
            "{text:?}"
        );
    }
    assert_eq!(inert("\x1b[1;31mred\x1b[0m\r\n"), "red\n");
}

#[test]
fn merging_a_manifest_keeps_every_line_and_is_done_after_once() {
    let ours = "[package]\nname = \"a\"\nedition = \"2024\"\n\n[dev-dependencies]\npretty_assertions = \"1\"\n";
    let lines = [
        "[package]\n",
        "[dependencies] # mine\n",
        "name = \"b\"\n",
        "x = [\n  1,\n]\n",
        "# note\n",
        "[dev-dependencies.pretty_assertions]\n",
    ];
    for mut random in Random::seeds(2_000) {
        let theirs = random.text(&lines, 6);
        let merged = manifest::add_missing(&theirs, ours);
        let mut rest = merged.lines();
        assert!(
            theirs.lines().all(|line| rest.any(|it| it == line)),
            "{merged}"
        );
        assert!(merged.contains("edition") && merged.contains("pretty_assertions"));
        assert_eq!(manifest::add_missing(&merged, ours), merged);
    }
}

#[test]
fn progress_reads_back_and_a_file_cut_short_counts_as_damaged() {
    for mut random in Random::seeds(300) {
        let slugs = |random: &mut Random| {
            random
                .some(&["a", "b-2", "end"], 3)
                .into_iter()
                .flat_map(Slug::parse)
        };
        let progress = Progress {
            current: slugs(&mut random).next(),
            solved: slugs(&mut random).collect(),
            tasks: slugs(&mut random)
                .map(|slug| (slug, TaskId(random.below(9))))
                .collect(),
            hints: slugs(&mut random)
                .map(|slug| ((slug, TaskId(2)), random.below(20)))
                .collect(),
        };
        let text = progress.to_string();
        assert_eq!(Progress::parse(&text), Some(progress));
        assert!(
            (0..text.trim_end().len()).all(|cut| Progress::parse(&text[..cut]).is_none()),
            "{text}"
        );
    }
}

#[test]
fn one_slip_of_the_fingers_is_corrected() {
    let words = ["download", "solution", "generate", "watch", "review"];
    for mut random in Random::seeds(1_000) {
        let word = random.pick(&words);
        let (mut typed, at) = (word.as_bytes().to_vec(), random.below(word.len() - 1));
        match random.below(3) {
            0 => typed.swap(at, at + 1),
            1 => typed.insert(at, b'x'),
            _ => drop(typed.remove(at)),
        }
        assert_eq!(
            spelling::nearest(str::from_utf8(&typed).unwrap(), words),
            Some(word)
        );
    }
}
