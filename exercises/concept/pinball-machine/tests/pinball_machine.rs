use pinball_machine::*;

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_exact_price_buys_one_game() {
        assert_eq!(games_for(75), 1);
    }

    #[test]
    fn a_cent_short_buys_no_game() {
        assert_eq!(games_for(74), 0);
    }

    #[test]
    fn only_whole_games_are_sold() {
        assert_eq!(games_for(520), 6);
    }

    #[test]
    fn exact_money_gives_no_change() {
        assert_eq!(change_for(300), 0);
    }

    #[test]
    fn what_is_left_over_comes_back() {
        assert_eq!(change_for(520), 70);
    }

    #[test]
    fn too_little_money_all_comes_back() {
        assert_eq!(change_for(74), 74);
    }

    #[test]
    fn no_money_gives_nothing() {
        assert_eq!(games_for(0), 0);
        assert_eq!(change_for(0), 0);
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_positive_shift_moves_right() {
        assert_eq!(lit_lane(1, 2), 3);
    }

    #[test]
    fn a_negative_shift_moves_left() {
        assert_eq!(lit_lane(4, -3), 1);
    }

    #[test]
    fn no_shift_leaves_the_light_alone() {
        assert_eq!(lit_lane(4, 0), 4);
    }

    #[test]
    fn right_of_lane_4_is_lane_0() {
        assert_eq!(lit_lane(4, 1), 0);
    }

    #[test]
    fn left_of_lane_0_is_lane_4() {
        assert_eq!(lit_lane(0, -1), 4);
    }

    #[test]
    fn the_light_can_go_around_to_the_right_many_times() {
        assert_eq!(lit_lane(2, 999), 1);
    }

    #[test]
    fn the_light_can_go_around_to_the_left_many_times() {
        assert_eq!(lit_lane(2, -999), 3);
    }

    #[test]
    fn whole_rounds_end_where_they_began() {
        assert_eq!(lit_lane(0, -10), 0);
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn points_are_added() {
        assert_eq!(score_after_hit(700, 50, 1), 750);
    }

    #[test]
    fn only_the_points_are_multiplied() {
        assert_eq!(score_after_hit(700, 50, 4), 900);
    }

    #[test]
    fn a_multiplier_of_0_adds_nothing() {
        assert_eq!(score_after_hit(700, 50, 0), 700);
    }

    #[test]
    fn a_score_just_below_the_limit_is_exact() {
        assert_eq!(score_after_hit(u32::MAX - 21, 10, 2), u32::MAX - 1);
    }

    #[test]
    fn the_score_sticks_at_the_limit() {
        assert_eq!(score_after_hit(u32::MAX - 5, 10, 2), u32::MAX);
    }

    #[test]
    fn a_jackpot_that_is_too_large_by_itself_sticks_too() {
        assert_eq!(score_after_hit(700, 1_000_000_000, 5), u32::MAX);
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_high_score_loses_a_tenth() {
        assert_eq!(score_after_tilt(80_000), 72_000);
    }

    #[test]
    fn the_tenth_is_rounded_down() {
        assert_eq!(score_after_tilt(12_349), 11_115);
    }

    #[test]
    fn a_low_score_loses_500() {
        assert_eq!(score_after_tilt(4_990), 4_490);
    }

    #[test]
    fn a_tenth_just_above_500_counts() {
        assert_eq!(score_after_tilt(5_010), 4_509);
    }

    #[test]
    fn a_score_of_500_is_wiped_out() {
        assert_eq!(score_after_tilt(500), 0);
    }

    #[test]
    fn the_score_stops_at_zero() {
        assert_eq!(score_after_tilt(499), 0);
        assert_eq!(score_after_tilt(0), 0);
    }

    #[test]
    fn the_highest_score_loses_a_tenth_too() {
        assert_eq!(score_after_tilt(u32::MAX), 3_865_470_566);
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn an_exact_fit_needs_no_extra_hit() {
        assert_eq!(hits_to_replay(2_000, 5_000, 500), 6);
    }

    #[test]
    fn part_of_a_hit_counts_as_a_whole_one() {
        assert_eq!(hits_to_replay(2_000, 5_100, 500), 7);
    }

    #[test]
    fn one_missing_point_needs_one_hit() {
        assert_eq!(hits_to_replay(4_999, 5_000, 500), 1);
    }

    #[test]
    fn reaching_the_replay_score_is_enough() {
        assert_eq!(hits_to_replay(5_000, 5_000, 500), 0);
    }

    #[test]
    fn a_score_beyond_it_needs_no_hits() {
        assert_eq!(hits_to_replay(9_000, 5_000, 500), 0);
    }

    #[test]
    fn the_replay_score_may_be_the_highest_score() {
        assert_eq!(hits_to_replay(0, u32::MAX, 1_000_000_000), 5);
    }
}

mod task_6 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_later_reading_is_usually_larger() {
        assert_eq!(ticks_between(2_000, 2_750), 750);
    }

    #[test]
    fn equal_readings_mean_no_ticks() {
        assert_eq!(ticks_between(40, 40), 0);
    }

    #[test]
    fn starting_over_takes_one_tick() {
        assert_eq!(ticks_between(65_535, 0), 1);
    }

    #[test]
    fn ticks_before_and_after_starting_over_both_count() {
        assert_eq!(ticks_between(65_000, 300), 836);
    }

    #[test]
    fn the_longest_wait_is_65535_ticks() {
        assert_eq!(ticks_between(0, 65_535), 65_535);
        assert_eq!(ticks_between(8, 7), 65_535);
    }
}
