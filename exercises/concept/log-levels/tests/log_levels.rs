use log_levels::log_line;

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn message_of_an_error() {
        assert_eq!(log_line::message("[ERROR]: Disk full"), "Disk full");
    }

    #[test]
    fn message_of_a_warning() {
        assert_eq!(log_line::message("[WARNING]: Fan is slow"), "Fan is slow");
    }

    #[test]
    fn message_of_an_info_line() {
        assert_eq!(log_line::message("[INFO]: Backup done"), "Backup done");
    }

    #[test]
    fn a_message_can_be_one_character() {
        assert_eq!(log_line::message("[INFO]: ?"), "?");
    }

    #[test]
    fn colons_in_the_message_are_kept() {
        assert_eq!(
            log_line::message("[WARNING]: db: retry at 03:15"),
            "db: retry at 03:15"
        );
    }

    #[test]
    fn brackets_in_the_message_are_kept() {
        assert_eq!(
            log_line::message("[INFO]: [job 7] read rows[3]"),
            "[job 7] read rows[3]"
        );
    }

    #[test]
    fn a_message_can_start_and_end_with_a_colon() {
        assert_eq!(log_line::message("[ERROR]: ::1 said:"), "::1 said:");
    }

    #[test]
    fn a_message_can_hold_the_separator() {
        assert_eq!(
            log_line::message("[ERROR]: args[2]: not set"),
            "args[2]: not set"
        );
    }

    #[test]
    fn a_message_can_be_another_log_line() {
        assert_eq!(
            log_line::message("[INFO]: [INFO]: Started"),
            "[INFO]: Started"
        );
        assert_eq!(
            log_line::message("[INFO]: [ERROR]: Stopped"),
            "[ERROR]: Stopped"
        );
        assert_eq!(
            log_line::message("[ERROR]: [WARNING]: [INFO]: Idle"),
            "[WARNING]: [INFO]: Idle"
        );
    }

    #[test]
    fn a_message_can_start_with_the_name_of_a_level() {
        assert_eq!(log_line::message("[ERROR]: ERROR 42"), "ERROR 42");
    }

    #[test]
    fn white_space_inside_the_message_is_kept() {
        assert_eq!(
            log_line::message("[INFO]: cpu   9%\tram  4%"),
            "cpu   9%\tram  4%"
        );
    }

    #[test]
    fn a_message_can_be_in_any_language() {
        assert_eq!(
            log_line::message("[WARNING]: Été à 東京 🔥"),
            "Été à 東京 🔥"
        );
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn level_of_an_error() {
        assert_eq!(log_line::log_level("[ERROR]: Disk full"), "ERROR");
    }

    #[test]
    fn level_of_a_warning() {
        assert_eq!(log_line::log_level("[WARNING]: Fan is slow"), "WARNING");
    }

    #[test]
    fn level_of_an_info_line() {
        assert_eq!(log_line::log_level("[INFO]: Backup done"), "INFO");
    }

    #[test]
    fn levels_named_in_the_message_do_not_count() {
        assert_eq!(log_line::log_level("[INFO]: No WARNING or ERROR"), "INFO");
        assert_eq!(log_line::log_level("[WARNING]: INFO or ERROR?"), "WARNING");
        assert_eq!(log_line::log_level("[ERROR]: Lost INFO, WARNING"), "ERROR");
    }

    #[test]
    fn brackets_in_the_message_do_not_count() {
        assert_eq!(log_line::log_level("[WARNING]: Skipped rows[3]"), "WARNING");
    }

    #[test]
    fn a_log_line_in_the_message_does_not_count() {
        assert_eq!(log_line::log_level("[INFO]: [ERROR]: [WARNING]: x"), "INFO");
        assert_eq!(
            log_line::log_level("[WARNING]: [INFO]: [ERROR]: x"),
            "WARNING"
        );
        assert_eq!(
            log_line::log_level("[ERROR]: [WARNING]: [INFO]: x"),
            "ERROR"
        );
    }

    #[test]
    fn the_message_can_be_in_any_language() {
        assert_eq!(log_line::log_level("[INFO]: 完了しました"), "INFO");
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn an_error_is_reformatted() {
        assert_eq!(
            log_line::reformat("[ERROR]: Disk full"),
            "Disk full (ERROR)"
        );
    }

    #[test]
    fn a_warning_is_reformatted() {
        assert_eq!(
            log_line::reformat("[WARNING]: Fan is slow"),
            "Fan is slow (WARNING)"
        );
    }

    #[test]
    fn an_info_line_is_reformatted() {
        assert_eq!(
            log_line::reformat("[INFO]: Backup done"),
            "Backup done (INFO)"
        );
    }

    #[test]
    fn punctuation_in_the_message_is_kept() {
        assert_eq!(
            log_line::reformat("[ERROR]: db: rows[3] (of {n})."),
            "db: rows[3] (of {n}). (ERROR)"
        );
    }

    #[test]
    fn a_log_line_in_the_message_is_left_alone() {
        assert_eq!(
            log_line::reformat("[WARNING]: [ERROR]: [INFO]: Up"),
            "[ERROR]: [INFO]: Up (WARNING)"
        );
        assert_eq!(
            log_line::reformat("[INFO]: [INFO]: Up"),
            "[INFO]: Up (INFO)"
        );
    }

    #[test]
    fn white_space_inside_the_message_is_kept() {
        assert_eq!(log_line::reformat("[INFO]: cpu   9%"), "cpu   9% (INFO)");
    }

    #[test]
    fn a_message_can_be_in_any_language() {
        assert_eq!(
            log_line::reformat("[INFO]: Été à 東京 🔥"),
            "Été à 東京 🔥 (INFO)"
        );
    }
}
