//! Turns bytes into text, however an editor saved them.

use crate::error::{Error, Result};
use std::{fmt, path::Path};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Encoding {
    Utf8,
    Utf8WithMark,
    Utf16,
    Utf32,
    /// Not Unicode. Bytes do not say which code page they are in, so the commonest is assumed.
    Legacy {
        first_line: usize,
    },
}

impl fmt::Display for Encoding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Utf8 => f.write_str("UTF-8"),
            Self::Utf8WithMark => f.write_str("UTF-8 with a byte-order mark"),
            Self::Utf16 => f.write_str("UTF-16"),
            Self::Utf32 => f.write_str("UTF-32"),
            Self::Legacy { first_line } => {
                write!(
                    f,
                    "a legacy code page, such as Windows-1252 (see line {first_line})"
                )
            }
        }
    }
}

/// Any bytes as text, without a byte-order mark and with `\n` ending each line.
pub fn decode(bytes: &[u8]) -> (String, Encoding) {
    let (text, encoding) = match bytes {
        [0xff, 0xfe, 0, 0, rest @ ..] => utf32(rest, u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, rest @ ..] => utf32(rest, u32::from_be_bytes),
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        // Source starts with ASCII, which gives away UTF-16 without a mark.
        [1..=255, 0, 1..=255, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0, 1..=255, 0, 1..=255, ..] => utf16(bytes, u16::from_be_bytes),
        [0xef, 0xbb, 0xbf, rest @ ..] => utf8(rest, Encoding::Utf8WithMark),
        _ => utf8(bytes, Encoding::Utf8),
    };
    let line_end = if has_lone_returns(&text) {
        "\r"
    } else {
        "\r\n"
    };
    (text.replace(line_end, "\n"), encoding)
}

/// To the compiler, such a file is one line, and its first comment would swallow the rest.
fn has_lone_returns(text: &str) -> bool {
    text.trim_end().contains('\r') && !text.trim_end().contains('\n')
}

/// As [`decode`], for files that the compiler or Exercism must be able to read too.
pub fn decode_utf8(bytes: &[u8], path: &Path) -> Result<String> {
    if str::from_utf8(bytes).is_ok_and(has_lone_returns) {
        let what = format!("{} ends its lines with CR alone", path.display());
        return Err(Error::new(
            what,
            "Save it again with LF or CRLF line endings.",
        ));
    }
    match decode(bytes) {
        (text, Encoding::Utf8 | Encoding::Utf8WithMark) => Ok(text),
        (_, other) => Err(Error::new(
            format!("{} is saved in {other}", path.display()),
            "Save it again as UTF-8. Most editors offer that in the status bar or under \"Save As\".",
        )),
    }
}

fn utf8(bytes: &[u8], encoding: Encoding) -> (String, Encoding) {
    match str::from_utf8(bytes) {
        Ok(text) => (text.to_owned(), encoding),
        Err(error) => {
            let first_line = bytes[..error.valid_up_to()]
                .split(|&byte| byte == b'\n')
                .count();
            (
                bytes.iter().map(|&byte| windows_1252(byte)).collect(),
                Encoding::Legacy { first_line },
            )
        }
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> (String, Encoding) {
    let units: Vec<u16> = bytes.as_chunks().0.iter().copied().map(unit).collect();
    (String::from_utf16_lossy(&units), Encoding::Utf16)
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> (String, Encoding) {
    let to_char = |&chunk| char::from_u32(unit(chunk)).unwrap_or(char::REPLACEMENT_CHARACTER);
    (
        bytes.as_chunks().0.iter().map(to_char).collect(),
        Encoding::Utf32,
    )
}

fn windows_1252(byte: u8) -> char {
    const FROM_0X80: &str = "€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ";
    let special = byte
        .checked_sub(0x80)
        .and_then(|index| FROM_0X80.chars().nth(index.into()));
    special.unwrap_or(char::from(byte))
}
