use sign_painter::*;

// The tests of tasks 1, 2 and 4 are in src/doctests.rs.

const REPLACED: &str = "the sign was replaced with a new String instead of changed in place";

/// A sign with room to spare, so that painting on it never needs new memory.
fn roomy(text: &str) -> String {
    let mut sign = String::with_capacity(200);
    sign.push_str(text);
    sign
}

fn lines(top: &str, bottom: &str) -> (String, String) {
    (roomy(top), roomy(bottom))
}

/// The address and size of a string's heap memory, which a change in place keeps.
fn memory(sign: &String) -> (*const u8, usize) {
    (sign.as_ptr(), sign.capacity())
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_paint_leaves_the_callers_can() {
        let mut can = 750;
        assert!(take_paint(&mut can, 120));
        assert_eq!(can, 630);
    }

    #[test]
    fn the_last_drop_can_be_taken() {
        let mut can = 80;
        assert!(take_paint(&mut can, 80));
        assert_eq!(can, 0);
    }

    #[test]
    fn a_can_with_too_little_is_left_alone() {
        let mut can = 80;
        assert!(!take_paint(&mut can, 81));
        assert_eq!(can, 80);
    }

    #[test]
    fn even_an_empty_can_is_enough_for_nothing() {
        let mut can = 0;
        assert!(take_paint(&mut can, 0));
        assert_eq!(can, 0);
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_new_text_replaces_the_old() {
        let mut sign = String::from("IRONMONGER");
        repaint(&mut sign, "PHONES");
        assert_eq!(sign, "PHONES");
    }

    #[test]
    fn a_blank_sign_needs_no_scraping() {
        let mut sign = String::new();
        assert_eq!(repaint(&mut sign, "BOOKS"), 35);
    }

    #[test]
    fn scraping_costs_half_the_price_of_the_old_text() {
        let mut sign = String::from("IRONMONGER");
        assert_eq!(repaint(&mut sign, "PHONES"), 25 + 38);
    }

    #[test]
    fn scraping_is_rounded_down() {
        let mut sign = String::from("INN");
        assert_eq!(repaint(&mut sign, "HOTEL"), 14 + 35);
    }

    #[test]
    fn an_empty_text_leaves_only_the_scraping() {
        let mut sign = String::from("SALE");
        assert_eq!(repaint(&mut sign, ""), 16);
        assert_eq!(sign, "");
    }

    #[test]
    fn the_sign_is_changed_in_place() {
        let mut sign = roomy("INN");
        let before = memory(&sign);
        repaint(&mut sign, "HOTEL");
        assert!(memory(&sign) == before, "{REPLACED}");
    }
}

mod task_6 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_top_line_can_be_the_shorter() {
        let mut board = lines("WINE", "CHEESE");
        assert_eq!(shorter_line(&mut board), "WINE");
    }

    #[test]
    fn the_bottom_line_can_be_the_shorter() {
        let mut board = lines("BOOTS", "KEYS");
        assert_eq!(shorter_line(&mut board), "KEYS");
    }

    #[test]
    fn a_tie_goes_to_the_top_line() {
        let mut board = lines("MAPS", "INKS");
        assert_eq!(shorter_line(&mut board), "MAPS");
    }

    #[test]
    fn choosing_a_line_changes_nothing() {
        let mut board = lines("BOOTS", "KEYS");
        shorter_line(&mut board);
        assert_eq!(board, lines("BOOTS", "KEYS"));
    }

    #[test]
    fn writing_through_the_reference_changes_the_board() {
        let mut board = lines("BOOTS", "KEY");
        let before = memory(&board.1);
        shorter_line(&mut board).push('S');
        assert_eq!(board, lines("BOOTS", "KEYS"));
        assert!(memory(&board.1) == before, "{REPLACED}");
    }
}

mod task_7 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn an_empty_board_gets_one_word_on_each_line() {
        let mut board = lines("", "");
        add_two_words(&mut board, "FISH", "CHIPS");
        assert_eq!(board, lines("FISH", "CHIPS"));
    }

    #[test]
    fn the_second_word_sees_the_first() {
        let mut board = lines("CLOCKS", "PINS");
        add_two_words(&mut board, "WATCHES", "RINGS");
        assert_eq!(board, lines("CLOCKS RINGS", "PINS WATCHES"));
    }

    #[test]
    fn a_line_that_stays_shorter_gets_both_words() {
        let mut board = lines("GREENGROCER", "FIGS");
        add_two_words(&mut board, "AND", "NUTS");
        assert_eq!(board, lines("GREENGROCER", "FIGS AND NUTS"));
    }

    #[test]
    fn the_space_counts_toward_the_length() {
        let mut board = lines("FLOWERS", "POT");
        add_two_words(&mut board, "AND", "SEEDS");
        assert_eq!(board, lines("FLOWERS SEEDS", "POT AND"));
    }

    #[test]
    fn both_lines_are_changed_in_place() {
        let mut board = lines("CLOCKS", "PINS");
        let before = (memory(&board.0), memory(&board.1));
        add_two_words(&mut board, "WATCHES", "RINGS");
        assert!((memory(&board.0), memory(&board.1)) == before, "{REPLACED}");
    }
}
