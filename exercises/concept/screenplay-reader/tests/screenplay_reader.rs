//! These check what the functions return. Their signatures are checked in src/doctests.rs.

use screenplay_reader::*;

const NOTHING: [&str; 0] = [];

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_title_is_on_the_first_line() {
        assert_eq!(title("Title: Low Tide\nRain.", "Draft"), "Low Tide");
    }

    #[test]
    fn without_a_title_the_fallback_is_used() {
        assert_eq!(title("IDA: Hello?", "Draft"), "Draft");
        assert_eq!(title("", "Draft"), "Draft");
    }

    #[test]
    fn a_later_line_is_not_the_title() {
        assert_eq!(title("Rain.\nTitle: Low Tide", "Draft"), "Draft");
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_scene_may_run_to_the_end() {
        assert_eq!(
            scene("# PIER\nRain.\nIDA: Row.", "PIER"),
            ["Rain.", "IDA: Row."]
        );
    }

    #[test]
    fn a_scene_ends_at_the_next_heading() {
        assert_eq!(
            scene("# INN\nSnores.\n# PIER\nRain.\n# SEA\nWaves.", "PIER"),
            ["Rain."]
        );
    }

    #[test]
    fn empty_lines_are_left_out() {
        assert_eq!(
            scene("# PIER\n\nRain.\n\nWind.\n", "PIER"),
            ["Rain.", "Wind."]
        );
    }

    #[test]
    fn the_whole_heading_must_match() {
        let script = "PIER\nA sign.\n# PIER END\nGulls.\n# OLD PIER\nRust.\n# PIER\nRain.";
        assert_eq!(scene(script, "PIER"), ["Rain."]);
    }

    #[test]
    fn a_heading_needs_its_space() {
        assert_eq!(scene("# PIER\n#9 docks.", "PIER"), ["#9 docks."]);
    }

    #[test]
    fn only_the_first_such_scene_counts() {
        assert_eq!(scene("# PIER\nRain.\n# PIER\nSun.", "PIER"), ["Rain."]);
    }

    #[test]
    fn a_missing_or_empty_scene_has_no_lines() {
        assert_eq!(scene("# PIER\nRain.", "INN"), NOTHING);
        assert_eq!(scene("# INN\n# PIER\nRain.", "INN"), NOTHING);
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn day_is_sunlight() {
        assert_eq!(lighting("PIER - DAY"), "sunlight");
    }

    #[test]
    fn night_is_moonlight() {
        assert_eq!(lighting("INN - CELLAR - NIGHT"), "moonlight");
    }

    #[test]
    fn anything_else_is_work_lights() {
        assert_eq!(lighting("PIER - DUSK"), "work lights");
        assert_eq!(lighting(""), "work lights");
    }

    #[test]
    fn only_the_exact_ending_counts() {
        assert_eq!(lighting("PIER - MONDAY"), "work lights");
        assert_eq!(lighting("INN - MIDNIGHT"), "work lights");
        assert_eq!(lighting("INN - NIGHT DESK - DAY"), "sunlight");
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_speech_has_a_speaker_and_words() {
        let speech = Speech::parse("BEN: One rule: row.").unwrap();
        assert_eq!(speech.speaker, "BEN");
        assert_eq!(speech.words, "One rule: row.");
    }

    #[test]
    fn other_lines_are_not_speeches() {
        assert!(Speech::parse("RAIN").is_none());
        assert!(Speech::parse("Title: Low Tide").is_none());
        assert!(Speech::parse(": Who said that?").is_none());
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_line_comes_without_its_newline() {
        let mut reader = Reader::new("Rain.\nIDA: Row.\n");
        assert_eq!(reader.next_line().unwrap(), "Rain.");
    }

    #[test]
    fn empty_lines_are_skipped() {
        let mut reader = Reader::new("\n\nWind.\n");
        assert_eq!(reader.next_line().unwrap(), "Wind.");
    }

    #[test]
    fn the_last_line_needs_no_newline() {
        let mut reader = Reader::new("The end.");
        assert_eq!(reader.next_line().unwrap(), "The end.");
    }

    #[test]
    fn an_empty_script_has_no_lines() {
        assert!(Reader::new("").next_line().is_none());
        assert!(Reader::new("\n\n").next_line().is_none());
    }
}
