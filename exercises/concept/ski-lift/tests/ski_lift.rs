use ski_lift::*;

mod task_1 {
    use super::*;

    #[test]
    fn an_adult_may_ride_alone() {
        assert!(may_ride_alone(34, 170));
    }

    #[test]
    fn a_small_child_may_not() {
        assert!(!may_ride_alone(4, 100));
    }

    #[test]
    fn being_tall_is_not_enough() {
        assert!(!may_ride_alone(7, 140));
    }

    #[test]
    fn being_old_enough_is_not_enough() {
        assert!(!may_ride_alone(10, 124));
    }

    #[test]
    fn exactly_8_years_is_old_enough() {
        assert!(may_ride_alone(8, 135));
    }

    #[test]
    fn exactly_125_cm_is_tall_enough() {
        assert!(may_ride_alone(11, 125));
    }
}

mod task_2 {
    use super::*;

    #[test]
    fn a_staffed_lift_runs_in_calm_weather() {
        assert!(!must_stop(5, false, true));
    }

    #[test]
    fn wind_above_60_stops_it() {
        assert!(must_stop(61, false, true));
        assert!(must_stop(90, false, true));
    }

    #[test]
    fn wind_of_exactly_60_does_not() {
        assert!(!must_stop(60, false, true));
    }

    #[test]
    fn lightning_stops_it() {
        assert!(must_stop(5, true, true));
    }

    #[test]
    fn an_empty_booth_stops_it() {
        assert!(must_stop(5, false, false));
    }

    #[test]
    fn several_reasons_at_once_stop_it() {
        assert!(must_stop(5, true, false));
        assert!(must_stop(80, true, true));
        assert!(must_stop(80, true, false));
    }
}

mod task_3 {
    use super::*;

    #[test]
    fn a_day_pass_needs_no_rides() {
        assert!(gate_opens(true, 0, false));
    }

    #[test]
    fn rides_need_no_day_pass() {
        assert!(gate_opens(false, 7, false));
    }

    #[test]
    fn the_last_ride_still_counts() {
        assert!(gate_opens(false, 1, false));
    }

    #[test]
    fn a_card_may_hold_both() {
        assert!(gate_opens(true, 2, false));
    }

    #[test]
    fn an_empty_card_is_refused() {
        assert!(!gate_opens(false, 0, false));
        assert!(!gate_opens(false, 0, true));
    }

    #[test]
    fn a_blocked_card_with_rides_is_refused() {
        assert!(!gate_opens(false, 7, true));
    }

    #[test]
    fn a_blocked_card_with_a_day_pass_is_refused() {
        assert!(!gate_opens(true, 0, true));
        assert!(!gate_opens(true, 2, true));
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn children_up_to_5_ski_free() {
        assert_eq!(day_pass_price(0), 0);
        assert_eq!(day_pass_price(5), 0);
    }

    #[test]
    fn the_youth_price_starts_at_6() {
        assert_eq!(day_pass_price(6), 26);
    }

    #[test]
    fn the_youth_price_lasts_through_17() {
        assert_eq!(day_pass_price(17), 26);
    }

    #[test]
    fn the_adult_price_starts_at_18() {
        assert_eq!(day_pass_price(18), 52);
    }

    #[test]
    fn the_adult_price_lasts_through_64() {
        assert_eq!(day_pass_price(64), 52);
    }

    #[test]
    fn the_senior_price_starts_at_65() {
        assert_eq!(day_pass_price(65), 39);
    }

    #[test]
    fn the_senior_price_has_no_upper_limit() {
        assert_eq!(day_pass_price(101), 39);
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_calm_day_allows_full_speed() {
        assert_eq!(lift_speed(0, false, true, false), 18);
    }

    #[test]
    fn wind_of_39_still_allows_full_speed() {
        assert_eq!(lift_speed(39, false, true, false), 18);
    }

    #[test]
    fn wind_of_40_slows_the_lift() {
        assert_eq!(lift_speed(40, false, true, false), 12);
    }

    #[test]
    fn wind_of_60_slows_it_without_stopping_it() {
        assert_eq!(lift_speed(60, false, true, false), 12);
    }

    #[test]
    fn a_class_takes_5_off_full_speed() {
        assert_eq!(lift_speed(20, false, true, true), 13);
    }

    #[test]
    fn a_class_takes_5_off_in_strong_wind_too() {
        assert_eq!(lift_speed(55, false, true, true), 7);
    }

    #[test]
    fn wind_above_60_gives_0() {
        assert_eq!(lift_speed(61, false, true, false), 0);
    }

    #[test]
    fn lightning_gives_0() {
        assert_eq!(lift_speed(20, true, true, false), 0);
    }

    #[test]
    fn an_empty_booth_gives_0() {
        assert_eq!(lift_speed(20, false, false, false), 0);
    }

    #[test]
    fn a_class_does_not_move_a_stopped_lift() {
        assert_eq!(lift_speed(75, false, true, true), 0);
        assert_eq!(lift_speed(20, true, true, true), 0);
    }
}
