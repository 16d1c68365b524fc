use river_gauge::*;
use std::num::IntErrorKind;

/// A feed that never ends. It panics where a real one would keep you waiting.
fn live(levels: &[u32]) -> impl Iterator<Item = u32> {
    let too_far = || panic!("pulled more readings from the feed than the answer needs");
    levels
        .iter()
        .copied()
        .chain(std::iter::repeat_with(too_far))
}

fn summary(lowest: u32, highest: u32, readings: usize) -> Option<Summary> {
    Some(Summary {
        lowest,
        highest,
        readings,
    })
}

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn depths_are_measured_from_the_bank() {
        assert_eq!(flood_depths(&[260, 251, 290], 250), [10, 1, 40]);
    }

    #[test]
    fn levels_below_the_bank_are_left_out() {
        assert_eq!(flood_depths(&[90, 130, 40, 130], 100), [30, 30]);
    }

    #[test]
    fn level_with_the_bank_is_not_a_flood() {
        assert_eq!(flood_depths(&[99, 100, 101], 100), [1]);
    }

    #[test]
    fn no_levels_give_no_depths() {
        assert_eq!(flood_depths(&[], 100), []);
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn each_line_is_a_level() {
        assert_eq!(parse_log("88\n0\n140"), Ok(vec![88, 0, 140]));
    }

    #[test]
    fn whitespace_around_a_level_is_ignored() {
        assert_eq!(parse_log("  88\n91\t\n"), Ok(vec![88, 91]));
    }

    #[test]
    fn blank_lines_are_skipped() {
        assert_eq!(parse_log("\n88\n   \n91"), Ok(vec![88, 91]));
    }

    #[test]
    fn notes_are_skipped() {
        assert_eq!(parse_log("# rain\n88\n  #90\n91"), Ok(vec![88, 91]));
    }

    #[test]
    fn an_empty_log_has_no_levels() {
        assert_eq!(parse_log(""), Ok(vec![]));
    }

    #[test]
    fn one_bad_line_spoils_the_log() {
        assert!(parse_log("88\nwet\n91").is_err());
    }

    #[test]
    fn a_line_holds_only_one_thing() {
        assert!(parse_log("88 91").is_err());
        assert!(parse_log("88 # rain").is_err());
    }

    #[test]
    fn the_first_error_is_returned() {
        let error = parse_log("88\n99999999999\nwet").unwrap_err();
        assert_eq!(error.kind(), &IntErrorKind::PosOverflow);
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_first_readings_are_returned() {
        assert_eq!(spot_check([70, 72, 71, 75].into_iter(), 3), [70, 72, 71]);
    }

    #[test]
    fn blocked_readings_do_not_count() {
        let feed = [BLOCKED, 70, BLOCKED, BLOCKED, 72, 71].into_iter();
        assert_eq!(spot_check(feed, 2), [70, 72]);
    }

    #[test]
    fn other_extreme_readings_are_good() {
        assert_eq!(
            spot_check([0, 9998, 10000].into_iter(), 3),
            [0, 9998, 10000]
        );
    }

    #[test]
    fn a_feed_that_ends_gives_what_it_had() {
        assert_eq!(spot_check([70, BLOCKED].into_iter(), 5), [70]);
    }

    #[test]
    fn nothing_is_pulled_after_the_last_reading_wanted() {
        assert_eq!(spot_check(live(&[70, 72]), 2), [70, 72]);
    }

    #[test]
    fn nothing_is_pulled_if_nothing_is_wanted() {
        assert_eq!(spot_check(live(&[]), 0), []);
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_calm_before_the_flood_is_skipped() {
        assert_eq!(
            next_flood([40, 60, 120, 150, 110, 80].into_iter(), 100),
            [120, 150, 110]
        );
    }

    #[test]
    fn the_flood_may_have_begun_already() {
        assert_eq!(next_flood([130, 105, 90].into_iter(), 100), [130, 105]);
    }

    #[test]
    fn a_second_flood_is_left_out() {
        assert_eq!(next_flood([90, 120, 90, 170, 90].into_iter(), 100), [120]);
    }

    #[test]
    fn level_with_the_bank_is_not_a_flood() {
        assert_eq!(next_flood([100, 90, 101, 100].into_iter(), 100), [101]);
    }

    #[test]
    fn the_feed_may_end_during_the_flood() {
        assert_eq!(next_flood([90, 120, 140].into_iter(), 100), [120, 140]);
    }

    #[test]
    fn there_may_be_no_flood() {
        assert_eq!(next_flood([90, 95].into_iter(), 100), []);
    }

    #[test]
    fn nothing_is_pulled_after_the_reading_that_ends_the_flood() {
        assert_eq!(next_flood(live(&[50, 65, 70, 55]), 60), [65, 70]);
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn two_levels_make_a_rise() {
        assert_eq!(steepest_rise(&[50, 51]), Some((0, 1)));
    }

    #[test]
    fn the_largest_rise_wins() {
        assert_eq!(steepest_rise(&[10, 15, 45, 60]), Some((1, 30)));
    }

    #[test]
    fn a_fall_is_not_a_rise() {
        assert_eq!(steepest_rise(&[50, 58, 3]), Some((0, 8)));
    }

    #[test]
    fn the_index_counts_every_reading() {
        assert_eq!(steepest_rise(&[90, 80, 80, 70, 76]), Some((3, 6)));
    }

    #[test]
    fn the_latest_of_equal_rises_wins() {
        assert_eq!(steepest_rise(&[10, 20, 30, 31]), Some((1, 10)));
    }

    #[test]
    fn a_river_that_never_rises_gives_none() {
        assert_eq!(steepest_rise(&[60, 60, 55]), None);
    }

    #[test]
    fn fewer_than_two_levels_give_none() {
        assert_eq!(steepest_rise(&[60]), None);
        assert_eq!(steepest_rise(&[]), None);
    }
}

mod task_6 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn one_reading_is_both_lowest_and_highest() {
        assert_eq!(summarize([64].into_iter()), summary(64, 64, 1));
    }

    #[test]
    fn the_extremes_may_be_in_the_middle() {
        assert_eq!(summarize([64, 90, 31, 50].into_iter()), summary(31, 90, 4));
    }

    #[test]
    fn the_extremes_may_be_at_the_ends() {
        assert_eq!(summarize([0, 40, 70].into_iter()), summary(0, 70, 3));
        assert_eq!(summarize([70, 40, 0].into_iter()), summary(0, 70, 3));
    }

    #[test]
    fn repeats_are_counted() {
        assert_eq!(summarize([8, 8, 8].into_iter()), summary(8, 8, 3));
    }

    #[test]
    fn an_empty_feed_has_no_summary() {
        assert_eq!(summarize([].into_iter()), None);
    }
}
