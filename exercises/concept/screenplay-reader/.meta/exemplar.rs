pub fn title<'a>(script: &'a str, fallback: &'a str) -> &'a str {
    let first_line = script.lines().next();
    first_line
        .and_then(|line| line.strip_prefix("Title: "))
        .unwrap_or(fallback)
}

pub fn scene<'a>(script: &'a str, heading: &str) -> Vec<&'a str> {
    script
        .lines()
        .skip_while(|line| line.strip_prefix("# ") != Some(heading))
        .skip(1)
        .take_while(|line| !line.starts_with("# "))
        .filter(|line| !line.is_empty())
        .collect()
}

pub fn lighting(heading: &str) -> &'static str {
    if heading.ends_with(" - NIGHT") {
        "moonlight"
    } else if heading.ends_with(" - DAY") {
        "sunlight"
    } else {
        "work lights"
    }
}

#[derive(Debug, PartialEq)]
pub struct Speech<'a> {
    pub speaker: &'a str,
    pub words: &'a str,
}

impl<'a> Speech<'a> {
    pub fn parse(line: &'a str) -> Option<Self> {
        let (speaker, words) = line.split_once(": ")?;
        if speaker.is_empty() || !speaker.chars().all(|c| c.is_ascii_uppercase()) {
            return None;
        }
        Some(Self { speaker, words })
    }
}

pub struct Reader<'a> {
    /// The part of the script that has not been read yet.
    rest: &'a str,
}

impl<'a> Reader<'a> {
    pub fn new(script: &'a str) -> Self {
        Self { rest: script }
    }

    pub fn next_line(&mut self) -> Option<&'a str> {
        while !self.rest.is_empty() {
            let (line, rest) = self.rest.split_once('\n').unwrap_or((self.rest, ""));
            self.rest = rest;
            if !line.is_empty() {
                return Some(line);
            }
        }
        None
    }
}

pub struct Part<'script, 'name> {
    reader: Reader<'script>,
    speaker: &'name str,
}

impl<'script, 'name> Part<'script, 'name> {
    pub fn new(script: &'script str, speaker: &'name str) -> Self {
        Self {
            reader: Reader::new(script),
            speaker,
        }
    }
}

impl<'script> Iterator for Part<'script, '_> {
    type Item = &'script str;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            match Speech::parse(self.reader.next_line()?) {
                Some(speech) if speech.speaker == self.speaker => return Some(speech.words),
                _ => {}
            }
        }
    }
}

// Keep these two lines: they bring in the tests of your signatures.
#[cfg(doctest)]
mod doctests;
