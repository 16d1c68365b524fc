use weather_balloon::*;

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_warm_day_is_decoded() {
        assert_eq!(temperature(125), Some(25));
    }

    #[test]
    fn zero_degrees_is_a_reading() {
        assert_eq!(temperature(100), Some(0));
    }

    #[test]
    fn frost_is_negative() {
        assert_eq!(temperature(99), Some(-1));
        assert_eq!(temperature(0), Some(-100));
    }

    #[test]
    fn the_highest_reading_is_254() {
        assert_eq!(temperature(254), Some(154));
    }

    #[test]
    fn the_byte_255_is_no_reading() {
        assert_eq!(temperature(255), None);
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn no_request_gives_the_default() {
        assert_eq!(report_interval(None), 30);
    }

    #[test]
    fn a_request_is_followed() {
        assert_eq!(report_interval(Some(600)), 600);
        assert_eq!(report_interval(Some(12)), 12);
    }

    #[test]
    fn five_seconds_is_the_least() {
        assert_eq!(report_interval(Some(6)), 6);
        assert_eq!(report_interval(Some(5)), 5);
        assert_eq!(report_interval(Some(4)), 5);
    }

    #[test]
    fn zero_is_a_request_too() {
        assert_eq!(report_interval(Some(0)), 5);
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_heater_is_off_from_ten_degrees_up() {
        assert_eq!(power_draw(110), 120);
        assert_eq!(power_draw(111), 120);
        assert_eq!(power_draw(140), 120);
    }

    #[test]
    fn each_degree_below_ten_adds_four() {
        assert_eq!(power_draw(109), 124);
        assert_eq!(power_draw(100), 160);
    }

    #[test]
    fn deep_frost_takes_much_more() {
        assert_eq!(power_draw(40), 400);
        assert_eq!(power_draw(0), 560);
    }

    #[test]
    fn the_heater_is_off_without_a_reading() {
        assert_eq!(power_draw(255), 120);
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn two_readings_give_their_mean() {
        assert_eq!(best_altitude(Some(1200), Some(1300)), Some(1250));
        assert_eq!(best_altitude(Some(50_000), Some(49_000)), Some(49_500));
    }

    #[test]
    fn the_mean_is_rounded_down() {
        assert_eq!(best_altitude(Some(701), Some(704)), Some(702));
        assert_eq!(best_altitude(Some(701), Some(703)), Some(702));
    }

    #[test]
    fn the_gps_alone_will_do() {
        assert_eq!(best_altitude(Some(1200), None), Some(1200));
    }

    #[test]
    fn the_barometer_alone_will_do() {
        assert_eq!(best_altitude(None, Some(1300)), Some(1300));
    }

    #[test]
    fn no_readings_give_no_altitude() {
        assert_eq!(best_altitude(None, None), None);
    }

    #[test]
    fn sea_level_is_a_reading() {
        assert_eq!(best_altitude(Some(0), Some(10)), Some(5));
        assert_eq!(best_altitude(None, Some(0)), Some(0));
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_rest_of_the_climb_is_timed() {
        assert_eq!(forecast(Some(20_000), 32_000, 6), Forecast::BurstIn(2000));
        assert_eq!(forecast(Some(0), 32_000, 4), Forecast::BurstIn(8000));
    }

    #[test]
    fn seconds_are_rounded_down() {
        assert_eq!(forecast(Some(31_989), 32_000, 4), Forecast::BurstIn(2));
    }

    #[test]
    fn an_unknown_altitude_is_no_fix() {
        assert_eq!(forecast(None, 32_000, 6), Forecast::NoFix);
    }

    #[test]
    fn above_the_burst_altitude_is_overdue() {
        assert_eq!(forecast(Some(32_001), 32_000, 6), Forecast::Overdue);
    }

    #[test]
    fn exactly_at_the_burst_altitude_is_not_overdue() {
        assert_eq!(forecast(Some(32_000), 32_000, 6), Forecast::BurstIn(0));
        assert_eq!(forecast(Some(32_000), 32_000, 0), Forecast::Stalled);
    }

    #[test]
    fn no_climb_is_stalled() {
        assert_eq!(forecast(Some(20_000), 32_000, 0), Forecast::Stalled);
    }

    #[test]
    fn no_fix_and_overdue_come_before_stalled() {
        assert_eq!(forecast(None, 32_000, 0), Forecast::NoFix);
        assert_eq!(forecast(Some(33_000), 32_000, 0), Forecast::Overdue);
    }
}

mod task_6 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_reading_comes_out_as_a_plain_number() {
        assert_eq!(launch_temperature(121), 21);
    }

    #[test]
    fn a_frosty_launch_is_fine() {
        assert_eq!(launch_temperature(100), 0);
        assert_eq!(launch_temperature(88), -12);
    }

    #[test]
    #[should_panic(expected = "thermometer should work before launch")]
    fn no_reading_stops_the_launch() {
        launch_temperature(255);
    }
}
