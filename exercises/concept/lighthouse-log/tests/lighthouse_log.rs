use std::io::{self, BufReader, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};
use std::{env, fs, process};

use lighthouse_log::*;

/// A reader that delivers one byte for each call, and then either ends or fails.
struct Trickle {
    bytes: &'static [u8],
    failure: Option<ErrorKind>,
}

impl Read for Trickle {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.bytes.is_empty()
            && let Some(kind) = self.failure.take()
        {
            return Err(kind.into());
        }
        let length = buffer.len().min(1);
        self.bytes.read(&mut buffer[..length])
    }
}

fn trickle(bytes: &'static [u8]) -> Trickle {
    let failure = None;
    Trickle { bytes, failure }
}

fn timing_out_after(bytes: &'static [u8]) -> Trickle {
    let failure = Some(ErrorKind::TimedOut);
    Trickle { bytes, failure }
}

/// A writer that accepts three bytes for each call until it runs out of room.
/// They count as delivered once it has been flushed.
#[derive(Default)]
struct Radio {
    room: usize,
    flush_fails: bool,
    accepted: Vec<u8>,
    delivered: Vec<u8>,
}

impl Write for Radio {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.room == 0 {
            return Err(ErrorKind::StorageFull.into());
        }
        let length = bytes.len().min(3).min(self.room);
        self.accepted.extend_from_slice(&bytes[..length]);
        self.room -= length;
        Ok(length)
    }

    fn flush(&mut self) -> io::Result<()> {
        if self.flush_fails {
            return Err(ErrorKind::BrokenPipe.into());
        }
        self.delivered = self.accepted.clone();
        Ok(())
    }
}

fn radio(room: usize) -> Radio {
    Radio {
        room,
        ..Radio::default()
    }
}

/// A temporary folder for one test, which is removed when the test ends.
struct Folder {
    path: PathBuf,
}

impl Folder {
    fn new(test: &str) -> Self {
        for attempt in 0.. {
            let name = format!("lighthouse-{}-{test}-{attempt}", process::id());
            let path = env::temp_dir().join(name);
            match fs::create_dir(&path) {
                Ok(()) => return Self { path },
                Err(error) if error.kind() == ErrorKind::AlreadyExists => {}
                Err(error) => panic!("cannot create {path:?}: {error}"),
            }
        }
        unreachable!()
    }

    fn file(&self, name: &str, contents: &str) -> PathBuf {
        let path = self.path.join(name);
        fs::write(&path, contents).unwrap();
        path
    }
}

impl Drop for Folder {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.path);
    }
}

fn night() -> Vec<Entry> {
    vec![Entry::new(22, "gale from the west"), Entry::new(3, "2°C")]
}

const NIGHT: &str = "22 gale from the west\n03 2°C\n";

fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into_owned()
}

fn kind<T>(result: io::Result<T>) -> Result<T, ErrorKind> {
    result.map_err(|error| error.kind())
}

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn each_entry_gets_a_line() {
        let mut bytes = Vec::new();
        write_entries(&mut bytes, &night()).unwrap();
        assert_eq!(text(&bytes), NIGHT);
    }

    #[test]
    fn no_entries_write_nothing() {
        let mut bytes = Vec::new();
        write_entries(&mut bytes, &[]).unwrap();
        assert_eq!(text(&bytes), "");
    }

    #[test]
    fn a_writer_that_takes_a_few_bytes_at_a_time_gets_them_all() {
        let mut radio = radio(100);
        write_entries(&mut radio, &night()).unwrap();
        assert_eq!(text(&radio.accepted), NIGHT);
    }

    #[test]
    fn the_writer_is_flushed_at_the_end() {
        let mut radio = radio(100);
        write_entries(&mut radio, &night()).unwrap();
        assert_eq!(text(&radio.delivered), text(&radio.accepted));
    }

    #[test]
    fn a_failure_midway_is_returned() {
        assert_eq!(
            kind(write_entries(radio(25), &night())),
            Err(ErrorKind::StorageFull)
        );
    }

    #[test]
    fn a_failure_to_flush_is_returned() {
        let mut radio = radio(100);
        radio.flush_fails = true;
        assert_eq!(
            kind(write_entries(radio, &night())),
            Err(ErrorKind::BrokenPipe)
        );
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn each_line_gives_an_entry() {
        assert_eq!(kind(read_entries(NIGHT.as_bytes())), Ok(night()));
    }

    #[test]
    fn no_input_gives_no_entries() {
        assert_eq!(kind(read_entries(io::empty())), Ok(vec![]));
    }

    #[test]
    fn empty_lines_are_skipped() {
        let log = "\n22 gale from the west\n\n\n03 2°C\n";
        assert_eq!(kind(read_entries(log.as_bytes())), Ok(night()));
    }

    #[test]
    fn lines_may_end_in_the_windows_way_or_not_at_all() {
        let log = "22 gale from the west\r\n\r\n03 2°C";
        assert_eq!(kind(read_entries(log.as_bytes())), Ok(night()));
    }

    #[test]
    fn spaces_in_a_note_are_kept() {
        let expected = vec![Entry::new(4, " calm ")];
        assert_eq!(kind(read_entries("04  calm \n".as_bytes())), Ok(expected));
    }

    #[test]
    fn input_may_arrive_a_byte_at_a_time() {
        let reader = BufReader::new(trickle(NIGHT.as_bytes()));
        assert_eq!(kind(read_entries(reader)), Ok(night()));
    }

    #[test]
    fn the_first_bad_line_is_reported_as_invalid_data() {
        let error = read_entries("04 calm\nink blot\ngull\n".as_bytes()).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::InvalidData);
        assert_eq!(error.to_string(), r#""ink blot" is not a log entry"#);
    }

    #[test]
    fn a_line_of_spaces_is_a_bad_line() {
        assert_eq!(
            kind(read_entries("04 calm\n  \n".as_bytes())),
            Err(ErrorKind::InvalidData)
        );
    }

    #[test]
    fn the_error_carries_the_bad_entry_itself() {
        let error = read_entries("gull\n".as_bytes()).unwrap_err();
        let cause = error.get_ref().and_then(|cause| cause.downcast_ref());
        assert_eq!(cause, Some(&BadEntry("gull".to_string())));
    }

    #[test]
    fn a_failure_midway_is_returned() {
        let reader = BufReader::new(timing_out_after(b"04 calm\n05 ca"));
        assert_eq!(kind(read_entries(reader)), Err(ErrorKind::TimedOut));
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_count_is_followed_by_the_flashes() {
        let bytes: &[u8] = &[4, 10, 0, 255, 10];
        assert_eq!(kind(read_pattern(bytes)), Ok(vec![10, 0, 255, 10]));
    }

    #[test]
    fn a_pattern_may_have_no_flashes() {
        let bytes: &[u8] = &[0];
        assert_eq!(kind(read_pattern(bytes)), Ok(vec![]));
    }

    #[test]
    fn a_pattern_may_have_255_flashes() {
        let bytes: &[u8] = &[255; 256];
        assert_eq!(kind(read_pattern(bytes)), Ok(vec![255; 255]));
    }

    #[test]
    fn input_may_arrive_a_byte_at_a_time() {
        assert_eq!(
            kind(read_pattern(trickle(&[3, 7, 8, 9]))),
            Ok(vec![7, 8, 9])
        );
    }

    #[test]
    fn what_follows_the_pattern_is_left_unread() {
        let mut bytes: &[u8] = &[2, 7, 8, 1, 9];
        assert_eq!(kind(read_pattern(&mut bytes)), Ok(vec![7, 8]));
        assert_eq!(bytes, [1, 9]);
    }

    #[test]
    fn a_missing_count_is_an_unexpected_end() {
        assert_eq!(
            kind(read_pattern(io::empty())),
            Err(ErrorKind::UnexpectedEof)
        );
    }

    #[test]
    fn a_missing_flash_is_an_unexpected_end() {
        let bytes: &[u8] = &[3, 7, 8];
        assert_eq!(kind(read_pattern(bytes)), Err(ErrorKind::UnexpectedEof));
    }

    #[test]
    fn a_failure_midway_is_returned() {
        assert_eq!(
            kind(read_pattern(timing_out_after(&[3, 7]))),
            Err(ErrorKind::TimedOut)
        );
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn bytes_are_passed_on_and_added_up() {
        let mut metered = Metered::new(Vec::new());
        assert_eq!(kind(metered.write(b"all ")), Ok(4));
        assert_eq!(kind(metered.write(b"clear")), Ok(5));
        assert_eq!(metered.sent(), 9);
        assert_eq!(text(&metered.into_inner()), "all clear");
    }

    #[test]
    fn only_accepted_bytes_are_counted() {
        let mut metered = Metered::new(radio(100));
        assert_eq!(kind(metered.write(b"mayday")), Ok(3));
        assert_eq!(metered.sent(), 3);
    }

    #[test]
    fn a_failure_is_returned_and_costs_nothing() {
        let mut metered = Metered::new(radio(0));
        assert_eq!(kind(metered.write(b"mayday")), Err(ErrorKind::StorageFull));
        assert_eq!(metered.sent(), 0);
    }

    #[test]
    fn bytes_sent_before_a_failure_are_counted() {
        let mut metered = Metered::new(radio(10));
        assert!(write_entries(&mut metered, &night()).is_err());
        assert_eq!(metered.sent(), 10);
    }

    #[test]
    fn a_flush_is_passed_on() {
        let mut metered = Metered::new(radio(100));
        metered.write_all(b"mayday").unwrap();
        metered.flush().unwrap();
        assert_eq!(text(&metered.into_inner().delivered), "mayday");
    }

    #[test]
    fn a_failure_to_flush_is_returned() {
        let mut radio = radio(100);
        radio.flush_fails = true;
        assert_eq!(
            kind(Metered::new(radio).flush()),
            Err(ErrorKind::BrokenPipe)
        );
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn appending_creates_a_missing_file() {
        let folder = Folder::new("create");
        let path = folder.path.join("may.log");
        append_to_log(&path, &night()).unwrap();
        assert_eq!(fs::read_to_string(&path).unwrap(), NIGHT);
    }

    #[test]
    fn appending_keeps_what_was_there() {
        let folder = Folder::new("keep");
        let path = folder.file("may.log", "20 lamp lit\n\n");
        append_to_log(&path, &night()).unwrap();
        assert_eq!(
            fs::read_to_string(&path).unwrap(),
            format!("20 lamp lit\n\n{NIGHT}")
        );
    }

    #[test]
    fn appending_in_a_missing_folder_fails() {
        let folder = Folder::new("no-folder");
        let path = folder.path.join("attic").join("may.log");
        assert_eq!(
            kind(append_to_log(&path, &night())),
            Err(ErrorKind::NotFound)
        );
    }

    #[test]
    fn a_file_is_loaded() {
        let folder = Folder::new("load");
        let path = folder.file("may.log", NIGHT);
        assert_eq!(kind(load_log(&path)), Ok(night()));
    }

    #[test]
    fn a_missing_file_is_an_empty_log() {
        let folder = Folder::new("no-file");
        let path = folder.path.join("may.log");
        assert_eq!(kind(load_log(&path)), Ok(vec![]));
        assert!(!path.exists(), "loading created the file");
    }

    #[test]
    fn a_damaged_file_is_an_error() {
        let folder = Folder::new("damaged");
        let path = folder.file("may.log", "ink blot\n");
        assert_eq!(kind(load_log(&path)), Err(ErrorKind::InvalidData));
    }

    #[test]
    fn any_other_failure_to_open_is_an_error() {
        // No system allows a zero byte in the name of a file.
        let path = Path::new("may\0.log");
        assert_eq!(kind(load_log(path)), Err(ErrorKind::InvalidInput));
    }
}

mod task_6 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn an_empty_folder_has_no_logs() {
        let folder = Folder::new("empty");
        assert_eq!(kind(find_logs(&folder.path)), Ok(vec![]));
    }

    #[test]
    fn only_the_extension_log_counts() {
        let folder = Folder::new("extension");
        let log = folder.file("1921.may.log", "");
        for name in ["tides.txt", "june.log.old", "catalog", "log", "keeper.blog"] {
            folder.file(name, "");
        }
        assert_eq!(kind(find_logs(&folder.path)), Ok(vec![log]));
    }

    #[test]
    fn folders_are_neither_listed_nor_searched() {
        let folder = Folder::new("nested");
        fs::create_dir(folder.path.join("attic.log")).unwrap();
        folder.file("attic.log/may.log", "");
        assert_eq!(kind(find_logs(&folder.path)), Ok(vec![]));
    }

    #[test]
    fn logs_are_sorted() {
        let folder = Folder::new("sorted");
        let mut logs = Vec::new();
        for year in [1924, 1921, 1929, 1920, 1926, 1923, 1928, 1922, 1927, 1925] {
            logs.push(folder.file(&format!("{year}.log"), ""));
        }
        logs.sort();
        assert_eq!(kind(find_logs(&folder.path)), Ok(logs));
    }

    #[test]
    fn a_missing_folder_is_an_error() {
        let folder = Folder::new("missing");
        assert_eq!(
            kind(find_logs(&folder.path.join("attic"))),
            Err(ErrorKind::NotFound)
        );
    }
}
