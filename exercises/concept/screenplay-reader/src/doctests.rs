//! Each of these compiles alone, so a signature that is still wrong fails only its own task.

/// ```
/// use screenplay_reader::*;
///
/// let script = String::from("Title: Low Tide");
/// let found: &str = title(&script, "Draft");
/// assert!(std::ptr::eq(found, &script[7..]), "the title is a copy");
/// ```
pub fn task_1_the_title_is_a_slice_of_the_script() {}

/// ```
/// use screenplay_reader::*;
///
/// let fallback = String::from("Draft");
/// let found: &str = title("IDA: Hello?", &fallback);
/// assert!(std::ptr::eq(found, &fallback[..]), "the fallback is a copy");
/// ```
pub fn task_1_the_fallback_is_borrowed_too() {}

/// ```
/// use screenplay_reader::*;
///
/// let script = String::from("# PIER\nRain.");
/// let heading = String::from("PIER");
/// let lines: Vec<&str> = scene(&script, &heading);
/// drop(heading);
/// assert!(std::ptr::eq(lines[0], &script[7..]), "the line is a copy");
/// ```
pub fn task_2_the_lines_borrow_the_script_and_outlive_the_heading() {}

/// ```
/// use screenplay_reader::*;
///
/// let heading = String::from("PIER - DAY");
/// let lights: &str = lighting(&heading);
/// drop(heading);
/// assert!(!lights.is_empty());
/// ```
pub fn task_3_the_lighting_outlives_the_heading() {}

/// ```
/// use screenplay_reader::*;
///
/// let line = String::from("IDA: Row.");
/// let speech = Speech::parse(&line).unwrap();
/// let (speaker, words): (&str, &str) = (speech.speaker, speech.words);
/// assert!(std::ptr::eq(speaker, &line[..3]), "the speaker is a copy");
/// assert!(std::ptr::eq(words, &line[5..]), "the words are a copy");
/// ```
pub fn task_4_both_fields_are_slices_of_the_line() {}

/// ```
/// use screenplay_reader::*;
///
/// let mut reader = Reader::new("Rain.\n\n\nWind.\nThe end.");
/// assert_eq!(reader.next_line(), Some("Rain."));
/// assert_eq!(reader.next_line(), Some("Wind."));
/// assert_eq!(reader.next_line(), Some("The end."));
/// assert_eq!(reader.next_line(), None);
/// ```
pub fn task_5_each_line_is_read_once() {}

/// ```
/// use screenplay_reader::*;
///
/// let script = String::from("Rain.\nThunder.\n");
/// let mut reader = Reader::new(&script);
/// let first = reader.next_line();
/// let second = reader.next_line();
/// assert_eq!((first, second), (Some("Rain."), Some("Thunder.")));
/// ```
pub fn task_5_two_lines_can_be_held_at_once() {}

/// ```
/// use screenplay_reader::*;
///
/// let script = String::from("Rain.\nThunder.\n");
/// let line: &str = {
///     let mut reader = Reader::new(&script);
///     reader.next_line().unwrap()
/// };
/// assert!(std::ptr::eq(line, &script[..5]), "the line is a copy");
/// ```
pub fn task_5_a_line_outlives_its_reader() {}

/// ```
/// use screenplay_reader::*;
///
/// let script = "IDA: Row.\nBEN: Where?\nRain.\n\n# SEA\nBEN: Here?\nIDA: There.";
/// let words: Vec<&str> = Part::new(script, "IDA").take(9).collect();
/// assert_eq!(words, ["Row.", "There."]);
/// ```
pub fn task_6_a_part_has_all_the_words_of_one_speaker() {}

/// ```
/// use screenplay_reader::*;
///
/// let script = "Title: Low Tide\nIDAS: No.\nAIDA: IDA: Never.\nIDA waves.";
/// assert_eq!(Part::new(script, "IDA").next(), None);
/// assert_eq!(Part::new(script, "Title").next(), None);
/// ```
pub fn task_6_only_speeches_with_exactly_that_speaker_count() {}

/// ```
/// use screenplay_reader::*;
///
/// let script = String::from("IDA: Row.");
/// let speaker = String::from("IDA");
/// let words: &str = Part::new(&script, &speaker).next().unwrap();
/// drop(speaker);
/// assert!(std::ptr::eq(words, &script[5..]), "the words are a copy");
/// ```
pub fn task_6_the_words_borrow_the_script_and_outlive_the_name() {}
