use crate::random::Random;
use pretty_assertions::assert_eq;
use rust_track::text::json::{Json, MAX_BYTES, parse};

fn value(random: &mut Random, depth: usize) -> Json {
    let text = |random: &mut Random| {
        random.text(
            &[
                "a", "é", "🦀", "\"", "\\", "/", "\n", "\r", "\0", "\x7f", "\\u", " ",
            ],
            6,
        )
    };
    match random.below(if depth == 0 { 4 } else { 6 }) {
        0 => Json::Null,
        1 => Json::Bool(random.below(2) == 0),
        2 => Json::Number(
            random
                .pick(&["0", "-0", "12", "-1.50", "2e10", "1.5E-3", "1e+400"])
                .into(),
        ),
        3 => Json::String(text(random)),
        4 => Json::Array(
            (0..random.below(4))
                .map(|_| value(random, depth - 1))
                .collect(),
        ),
        _ => Json::Object(
            (0..random.below(4))
                .map(|_| (text(random), value(random, depth - 1)))
                .collect(),
        ),
    }
}

#[test]
fn what_is_written_reads_back_also_with_a_mark_and_crlf() {
    for mut random in Random::seeds(2_000) {
        let value = value(&mut random, 4);
        let text = value.to_string();
        assert_eq!(parse(&text).as_ref(), Ok(&value));
        assert_eq!(
            parse(&format!("\u{feff}{}", text.replace('\n', "\r\n"))),
            Ok(value)
        );
    }
}

#[test]
fn no_part_of_a_document_passes_for_the_whole() {
    for mut random in Random::seeds(200) {
        let text = Json::Array(vec![value(&mut random, 3)]).to_string();
        for (cut, _) in text.char_indices() {
            assert!(parse(&text[..cut]).is_err(), "{}", &text[..cut]);
        }
    }
}

#[test]
fn noise_is_read_or_refused_at_a_place_within_it() {
    let pieces = [
        "[", "]", "{", "}", ",", ":", "\"", "\\", "\\u", "d83e", "é", "1", "-", ".", "e", "true",
        "\n",
    ];
    for mut random in Random::seeds(20_000) {
        let text = random.text(&pieces, 10);
        match parse(&text) {
            Ok(value) => assert_eq!(parse(&value.to_string()), Ok(value)),
            Err(error) => assert!(
                error.column
                    <= text
                        .split('\n')
                        .nth(error.line - 1)
                        .unwrap()
                        .chars()
                        .count()
                        + 1
            ),
        }
    }
}

#[test]
fn what_the_rfc_forbids_is_refused() {
    let forbidden = [
        "",
        "[1,]",
        "[,1]",
        "{\"a\":1,}",
        "{a:1}",
        "'a'",
        "01",
        "1.",
        ".5",
        "+1",
        "1e",
        "-",
        "NaN",
        "tru",
        "[1 2]",
        "1 1",
        "\"\t\"",
        "\"\\x\"",
        "\"\\u12\"",
        "\"\\u+123\"",
        "// no\n1",
        "\u{a0}1",
        "{\"a\" 1}",
    ];
    for text in forbidden {
        assert!(parse(text).is_err(), "{text:?}");
    }
}

#[test]
fn escapes_are_decoded() {
    assert_eq!(
        parse(r#""\ud83e\udd80 \u00e9 \ud83e \/\b\f""#),
        Ok("🦀 é \u{fffd} /\x08\x0c".into())
    );
}

#[test]
fn an_error_has_its_line_and_column_in_characters() {
    let error = parse("{\r\n  \"é\": tru\r\n}").unwrap_err();
    assert_eq!((error.line, error.column), (2, 8));
}

#[test]
fn depth_and_size_are_limited() {
    let nested = |depth| "[".repeat(depth) + &"]".repeat(depth);
    assert!(parse(&nested(128)).is_ok());
    assert_eq!(parse(&nested(129)).unwrap_err().column, 129);
    assert_eq!(parse(&"[".repeat(1 << 20)).unwrap_err().column, 129);
    assert!(
        parse(&" ".repeat(MAX_BYTES as usize + 1))
            .unwrap_err()
            .problem
            .contains("16 MiB")
    );
}
