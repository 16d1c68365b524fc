use std::error::Error;
use std::fmt;
use std::fs::{self, File, OpenOptions};
use std::io::{self, BufRead, BufReader, BufWriter, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};
use std::str::FromStr;

/// One line of the log, such as `21 fog rolling in`.
#[derive(Debug, Clone, PartialEq)]
pub struct Entry {
    pub hour: u8,
    /// Never holds a line break.
    pub note: String,
}

impl Entry {
    pub fn new(hour: u8, note: &str) -> Self {
        let note = note.to_string();
        Self { hour, note }
    }
}

impl fmt::Display for Entry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02} {}", self.hour, self.note)
    }
}

impl FromStr for Entry {
    type Err = BadEntry;

    fn from_str(line: &str) -> Result<Self, BadEntry> {
        let bad_entry = || BadEntry(line.to_string());
        let (hour, note) = line.split_once(' ').ok_or_else(bad_entry)?;
        let hour = hour.parse().map_err(|_| bad_entry())?;
        Ok(Self::new(hour, note))
    }
}

/// A line that is not an entry.
#[derive(Debug, PartialEq)]
pub struct BadEntry(pub String);

impl fmt::Display for BadEntry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} is not a log entry", self.0)
    }
}

impl Error for BadEntry {}

pub fn write_entries(mut writer: impl Write, entries: &[Entry]) -> io::Result<()> {
    for entry in entries {
        writeln!(writer, "{entry}")?;
    }
    writer.flush()
}

pub fn read_entries(reader: impl BufRead) -> io::Result<Vec<Entry>> {
    let mut entries = Vec::new();
    for line in reader.lines() {
        let line = line?;
        if line.is_empty() {
            continue;
        }
        match line.parse() {
            Ok(entry) => entries.push(entry),
            Err(cause) => return Err(io::Error::new(ErrorKind::InvalidData, cause)),
        }
    }
    Ok(entries)
}

pub fn read_pattern(mut reader: impl Read) -> io::Result<Vec<u8>> {
    let mut count = [0];
    reader.read_exact(&mut count)?;
    let mut flashes = vec![0; usize::from(count[0])];
    reader.read_exact(&mut flashes)?;
    Ok(flashes)
}

/// A writer that counts the bytes on their way to another writer.
pub struct Metered<W> {
    inner: W,
    sent: usize,
}

impl<W> Metered<W> {
    pub fn new(inner: W) -> Self {
        Self { inner, sent: 0 }
    }

    pub fn sent(&self) -> usize {
        self.sent
    }

    pub fn into_inner(self) -> W {
        self.inner
    }
}

impl<W: Write> Write for Metered<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let accepted = self.inner.write(bytes)?;
        self.sent += accepted;
        Ok(accepted)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.inner.flush()
    }
}

pub fn append_to_log(path: &Path, entries: &[Entry]) -> io::Result<()> {
    let file = OpenOptions::new().append(true).create(true).open(path)?;
    write_entries(BufWriter::new(file), entries)
}

pub fn load_log(path: &Path) -> io::Result<Vec<Entry>> {
    match File::open(path) {
        Ok(file) => read_entries(BufReader::new(file)),
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(Vec::new()),
        Err(error) => Err(error),
    }
}

pub fn find_logs(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut logs = Vec::new();
    for item in fs::read_dir(folder)? {
        let path = item?.path();
        if path.extension().is_some_and(|extension| extension == "log") && path.is_file() {
            logs.push(path);
        }
    }
    logs.sort();
    Ok(logs)
}
