use std::error::Error;
use std::fmt;
use std::io::{self, BufRead, Read, Write};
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

pub fn write_entries(writer: impl Write, entries: &[Entry]) -> io::Result<()> {
    let _ = writer;
    todo!("write {entries:?} to the writer")
}

pub fn read_entries(reader: impl BufRead) -> io::Result<Vec<Entry>> {
    let _ = reader;
    todo!("read an entry from each line of the reader")
}

pub fn read_pattern(reader: impl Read) -> io::Result<Vec<u8>> {
    let _ = reader;
    todo!("read one pattern of flashes from the reader")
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
        todo!("pass {bytes:?} on, and count what was sent")
    }

    fn flush(&mut self) -> io::Result<()> {
        todo!("pass the flush on")
    }
}

pub fn append_to_log(path: &Path, entries: &[Entry]) -> io::Result<()> {
    todo!("add {entries:?} to the end of {path:?}")
}

pub fn load_log(path: &Path) -> io::Result<Vec<Entry>> {
    todo!("read the entries in {path:?}")
}

pub fn find_logs(folder: &Path) -> io::Result<Vec<PathBuf>> {
    todo!("list the log files in {folder:?}")
}
