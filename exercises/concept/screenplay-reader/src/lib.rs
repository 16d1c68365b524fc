// Task 1: this works, but it copies.
pub fn title(script: &str, fallback: &str) -> String {
    let first_line = script.lines().next();
    match first_line.and_then(|line| line.strip_prefix("Title: ")) {
        Some(title) => title.to_string(),
        None => fallback.to_string(),
    }
}

// Task 2: write the body, and repair the signature.
pub fn scene<'a>(script: &'a str, heading: &'a str) -> Vec<&'a str> {
    todo!("find the lines under {heading:?} in {script:?}")
}

// Task 3: write the body, and repair the signature.
pub fn lighting(heading: &str) -> &str {
    todo!("choose the lights for {heading:?}")
}

// Task 4: this works, but it copies.
#[derive(Debug, PartialEq)]
pub struct Speech {
    pub speaker: String,
    pub words: String,
}

impl Speech {
    pub fn parse(line: &str) -> Option<Self> {
        let (speaker, words) = line.split_once(": ")?;
        if speaker.is_empty() || !speaker.chars().all(|c| c.is_ascii_uppercase()) {
            return None;
        }
        Some(Self {
            speaker: speaker.to_string(),
            words: words.to_string(),
        })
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

    // Task 5: write the body, and repair the signature.
    pub fn next_line(&mut self) -> Option<&str> {
        todo!("take a line off the front of {:?}", self.rest)
    }
}

// Task 6: define `Part` here.

// Keep these two lines: they bring in the tests of your signatures.
#[cfg(doctest)]
mod doctests;
