use knitting_chart::*;

mod task_1 {
    use super::*;

    #[test]
    fn the_three_letters_are_stitches() {
        assert!(is_stitch('k'));
        assert!(is_stitch('p'));
        assert!(is_stitch('o'));
    }

    #[test]
    fn both_decreases_are_stitches() {
        assert!(is_stitch('/'));
        assert!(is_stitch('\\'));
    }

    #[test]
    fn cables_run_from_two_to_nine() {
        for symbol in '2'..='9' {
            assert!(is_stitch(symbol), "{symbol} is a cable");
        }
    }

    #[test]
    fn zero_and_one_are_not_cables() {
        assert!(!is_stitch('0'));
        assert!(!is_stitch('1'));
    }

    #[test]
    fn capitals_are_not_stitches() {
        assert!(!is_stitch('P'));
        assert!(!is_stitch('O'));
    }

    #[test]
    fn other_characters_are_not_stitches() {
        for symbol in ['l', 'x', '.', ':', ' ', '|', '½', 'ū'] {
            assert!(!is_stitch(symbol), "{symbol} is not in the table");
        }
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_bar_is_a_knit() {
        assert_eq!(tidy('|'), 'k');
    }

    #[test]
    fn a_dash_or_a_dot_is_a_purl() {
        assert_eq!(tidy('-'), 'p');
        assert_eq!(tidy('•'), 'p');
    }

    #[test]
    fn tabs_and_line_breaks_are_white_space_too() {
        assert_eq!(tidy(' '), '.');
        assert_eq!(tidy('\t'), '.');
        assert_eq!(tidy('\n'), '.');
    }

    #[test]
    fn white_space_need_not_be_ascii() {
        let no_break_space = '\u{a0}';
        let wide_space = '\u{3000}';
        assert_eq!(tidy(no_break_space), '.');
        assert_eq!(tidy(wide_space), '.');
    }

    #[test]
    fn any_ascii_capital_becomes_lowercase() {
        assert_eq!(tidy('P'), 'p');
        assert_eq!(tidy('A'), 'a');
        assert_eq!(tidy('Z'), 'z');
    }

    #[test]
    fn other_capitals_stay() {
        assert_eq!(tidy('Ö'), 'Ö');
        assert_eq!(tidy('Ж'), 'Ж');
    }

    #[test]
    fn everything_else_stays() {
        for symbol in ['k', 'x', '7', '\\', '@', '[', '★'] {
            assert_eq!(tidy(symbol), symbol);
        }
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn knit_and_purl_keep_the_count() {
        assert_eq!(loop_counts('k'), (1, 1));
        assert_eq!(loop_counts('p'), (1, 1));
    }

    #[test]
    fn a_yarn_over_makes_a_loop_from_nothing() {
        assert_eq!(loop_counts('o'), (0, 1));
    }

    #[test]
    fn a_decrease_makes_one_loop_of_two() {
        assert_eq!(loop_counts('/'), (2, 1));
        assert_eq!(loop_counts('\\'), (2, 1));
    }

    #[test]
    fn a_cable_uses_and_makes_its_width() {
        for (symbol, width) in ('2'..='9').zip(2..) {
            assert_eq!(loop_counts(symbol), (width, width));
        }
    }

    #[test]
    fn zero_and_one_count_nothing() {
        assert_eq!(loop_counts('0'), (0, 0));
        assert_eq!(loop_counts('1'), (0, 0));
    }

    #[test]
    fn other_characters_count_nothing() {
        for symbol in ['K', 'x', ' ', ':', '|', '½'] {
            assert_eq!(loop_counts(symbol), (0, 0), "for {symbol}");
        }
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn an_odd_row_is_worked_as_drawn() {
        for symbol in ['k', 'p', 'o', '/', '\\', '4'] {
            assert_eq!(worked_as(symbol, 1), symbol);
            assert_eq!(worked_as(symbol, 15), symbol);
        }
    }

    #[test]
    fn knit_and_purl_trade_places_on_an_even_row() {
        assert_eq!(worked_as('k', 2), 'p');
        assert_eq!(worked_as('p', 2), 'k');
    }

    #[test]
    fn decreases_trade_places_on_an_even_row() {
        assert_eq!(worked_as('/', 4), '\\');
        assert_eq!(worked_as('\\', 30), '/');
    }

    #[test]
    fn other_characters_stay_on_an_even_row() {
        for symbol in ['o', '4', '.', 'K'] {
            assert_eq!(worked_as(symbol, 6), symbol);
        }
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_thickest_yarn_takes_nine() {
        assert_eq!(needle_size(0), 9);
        assert_eq!(needle_size(89), 9);
    }

    #[test]
    fn seven_starts_at_90_meters() {
        assert_eq!(needle_size(90), 7);
        assert_eq!(needle_size(149), 7);
    }

    #[test]
    fn five_starts_at_150_meters() {
        assert_eq!(needle_size(150), 5);
        assert_eq!(needle_size(229), 5);
    }

    #[test]
    fn four_starts_at_230_meters() {
        assert_eq!(needle_size(230), 4);
        assert_eq!(needle_size(379), 4);
    }

    #[test]
    fn anything_thinner_takes_three() {
        assert_eq!(needle_size(380), 3);
        assert_eq!(needle_size(u32::MAX), 3);
    }
}

mod task_6 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_first_row_of_each_stripe_changes_yarn() {
        assert_eq!(stripe_yarn(1, 4), 'A');
        assert_eq!(stripe_yarn(3, 4), 'B');
        assert_eq!(stripe_yarn(7, 4), 'D');
    }

    #[test]
    fn the_second_row_of_a_stripe_keeps_the_yarn() {
        assert_eq!(stripe_yarn(2, 4), 'A');
        assert_eq!(stripe_yarn(8, 4), 'D');
    }

    #[test]
    fn the_yarns_start_over() {
        assert_eq!(stripe_yarn(9, 4), 'A');
        assert_eq!(stripe_yarn(19, 4), 'B');
    }

    #[test]
    fn one_yarn_is_always_a() {
        assert_eq!(stripe_yarn(11, 1), 'A');
    }

    #[test]
    fn labels_go_up_to_z() {
        assert_eq!(stripe_yarn(51, 26), 'Z');
        assert_eq!(stripe_yarn(53, 26), 'A');
    }

    #[test]
    fn a_long_scarf_keeps_its_pattern() {
        assert_eq!(stripe_yarn(515, 5), 'C');
        assert_eq!(stripe_yarn(100_001, 7), 'G');
    }
}
