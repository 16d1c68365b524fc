//! The JSON parser.

use super::value::Json;

pub const MAX_BYTES: u64 = 16 << 20;
const MAX_DEPTH: usize = 128;

#[derive(Debug, PartialEq, Eq)]
pub struct SyntaxError {
    pub line: usize,
    /// In characters, from 1.
    pub column: usize,
    pub problem: &'static str,
}

/// A problem found at the reader's position.
type Parsed<T> = Result<T, &'static str>;

pub fn parse(text: &str) -> Result<Json, SyntaxError> {
    let text = text.strip_prefix('\u{feff}').unwrap_or(text);
    let mut reader = Reader { text, at: 0 };
    reader.document().map_err(|problem| {
        let lines = text[..reader.at].split('\n');
        let column = lines
            .clone()
            .next_back()
            .map_or(0, |line| line.chars().count())
            + 1;
        SyntaxError {
            line: lines.count(),
            column,
            problem,
        }
    })
}

struct Reader<'a> {
    text: &'a str,
    at: usize,
}

impl Reader<'_> {
    fn document(&mut self) -> Parsed<Json> {
        if self.text.len() as u64 > MAX_BYTES {
            return Err("the text is larger than 16 MiB");
        }
        let value = self.value(0)?;
        self.peek()
            .map_or(Ok(value), |_| Err("expected the end of the file"))
    }

    /// Reads a value and the space around it.
    fn value(&mut self, depth: usize) -> Parsed<Json> {
        self.skip_space();
        let value = match self.peek() {
            Some(b'[' | b'{') if depth == MAX_DEPTH => return Err("nested deeper than 128 levels"),
            Some(b'[') => {
                Json::Array(self.list("]", "expected `,` or `]`", |it| it.value(depth + 1))?)
            }
            Some(b'{') => {
                Json::Object(self.list("}", "expected `,` or `}`", |it| it.member(depth + 1))?)
            }
            Some(b'"') => Json::String(self.string()?),
            Some(b'-' | b'0'..=b'9') => self.number()?,
            _ if self.eat("true") => Json::Bool(true),
            _ if self.eat("false") => Json::Bool(false),
            _ if self.eat("null") => Json::Null,
            _ => return Err("expected a value"),
        };
        self.skip_space();
        Ok(value)
    }

    fn list<T>(
        &mut self,
        close: &str,
        unclosed: &'static str,
        entry: impl Fn(&mut Self) -> Parsed<T>,
    ) -> Parsed<Vec<T>> {
        self.at += 1;
        self.skip_space();
        let mut entries = Vec::new();
        while !self.eat(close) {
            if !entries.is_empty() && !self.eat(",") {
                return Err(unclosed);
            }
            entries.push(entry(self)?);
        }
        Ok(entries)
    }

    fn member(&mut self, depth: usize) -> Parsed<(String, Json)> {
        self.skip_space();
        if self.peek() != Some(b'"') {
            return Err("expected a key in double quotes");
        }
        let key = self.string()?;
        self.skip_space();
        if !self.eat(":") {
            return Err("expected `:`");
        }
        Ok((key, self.value(depth)?))
    }

    fn number(&mut self) -> Parsed<Json> {
        let start = self.at;
        self.eat("-");
        if !self.eat("0") {
            self.digits()?;
        }
        if self.eat(".") {
            self.digits()?;
        }
        if self.eat("e") || self.eat("E") {
            let _sign = self.eat("+") || self.eat("-");
            self.digits()?;
        }
        Ok(Json::Number(self.text[start..self.at].to_owned()))
    }

    fn digits(&mut self) -> Parsed<()> {
        let digits = self.take_while(|byte| byte.is_ascii_digit());
        if digits.is_empty() {
            Err("expected a digit")
        } else {
            Ok(())
        }
    }

    fn string(&mut self) -> Parsed<String> {
        self.at += 1;
        let mut text = String::new();
        loop {
            text += self.take_while(|byte| !matches!(byte, b'"' | b'\\' | ..0x20));
            match self.peek() {
                _ if self.eat("\"") => return Ok(text),
                _ if self.eat("\\") => self.escape(&mut text)?,
                None | Some(b'\n' | b'\r') => return Err("the string is not closed"),
                Some(_) => return Err("a control character must be escaped"),
            }
        }
    }

    fn escape(&mut self, text: &mut String) -> Parsed<()> {
        text.push(match self.peek() {
            Some(byte @ (b'"' | b'\\' | b'/')) => char::from(byte),
            Some(b'b') => '\x08',
            Some(b'f') => '\x0c',
            Some(b'n') => '\n',
            Some(b'r') => '\r',
            Some(b't') => '\t',
            Some(b'u') => return self.utf16_escapes(text),
            _ => return Err("unknown escape"),
        });
        self.at += 1;
        Ok(())
    }

    /// The grammar allows half a surrogate pair, which becomes U+FFFD.
    fn utf16_escapes(&mut self, text: &mut String) -> Parsed<()> {
        let mut units = Vec::new();
        while self.eat(if units.is_empty() { "u" } else { "\\u" }) {
            let digits = self
                .text
                .get(self.at..self.at + 4)
                .filter(|it| !it.starts_with('+'));
            let unit = digits.and_then(|digits| u16::from_str_radix(digits, 16).ok());
            units.push(unit.ok_or("expected four hexadecimal digits")?);
            self.at += 4;
        }
        *text += &String::from_utf16_lossy(&units);
        Ok(())
    }

    fn peek(&self) -> Option<u8> {
        self.text.as_bytes().get(self.at).copied()
    }

    fn eat(&mut self, expected: &str) -> bool {
        let found = self.text.as_bytes()[self.at..].starts_with(expected.as_bytes());
        self.at += if found { expected.len() } else { 0 };
        found
    }

    fn take_while(&mut self, wanted: impl Fn(u8) -> bool) -> &str {
        let (bytes, start) = (self.text.as_bytes(), self.at);
        while self.at < bytes.len() && wanted(bytes[self.at]) {
            self.at += 1;
        }
        &self.text[start..self.at]
    }

    fn skip_space(&mut self) {
        self.take_while(|byte| matches!(byte, b' ' | b'\t' | b'\n' | b'\r'));
    }
}
