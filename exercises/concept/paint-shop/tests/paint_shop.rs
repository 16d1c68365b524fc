use paint_shop::*;

/// Floats are approximate, so this allows a tiny difference.
#[track_caller]
fn assert_close(actual: f64, expected: f64) {
    let is_close = (actual - expected).abs() < 0.000_000_001;
    assert!(is_close, "expected about {expected}, but got {actual}");
}

mod task_1 {
    use super::*;

    #[test]
    fn a_plain_wall_is_width_times_height() {
        assert_close(paintable_area(5.0, 3.0, 0.0), 15.0);
    }

    #[test]
    fn openings_are_taken_off() {
        assert_close(paintable_area(6.0, 3.0, 4.0), 14.0);
    }

    #[test]
    fn fractions_are_kept() {
        assert_close(paintable_area(3.3, 2.45, 1.7), 6.385);
    }

    #[test]
    fn less_than_a_square_meter_still_counts() {
        assert_close(paintable_area(2.0, 2.0, 3.75), 0.25);
    }

    #[test]
    fn the_area_is_never_negative() {
        assert_close(paintable_area(2.0, 2.0, 6.5), 0.0);
    }
}

mod task_2 {
    use super::*;

    #[test]
    fn a_liter_covers_8_square_meters() {
        assert_close(liters_needed(8.0, 1), 1.0);
    }

    #[test]
    fn every_coat_takes_as_much_as_the_first() {
        assert_close(liters_needed(32.0, 3), 12.0);
    }

    #[test]
    fn liters_are_not_rounded() {
        assert_close(liters_needed(12.7, 2), 3.175);
    }

    #[test]
    fn no_coats_take_no_paint() {
        assert_close(liters_needed(30.0, 0), 0.0);
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn one_can_holds_two_and_a_half_liters() {
        assert_eq!(cans_needed(2.5), 1);
    }

    #[test]
    fn an_exact_fit_needs_no_extra_can() {
        assert_eq!(cans_needed(50.0), 20);
    }

    #[test]
    fn most_of_a_can_needs_a_whole_can() {
        assert_eq!(cans_needed(7.25), 3);
    }

    #[test]
    fn a_drop_more_needs_another_can() {
        assert_eq!(cans_needed(7.501), 4);
    }

    #[test]
    fn a_tiny_job_needs_one_can() {
        assert_eq!(cans_needed(0.01), 1);
    }

    #[test]
    fn no_paint_needs_no_cans() {
        assert_eq!(cans_needed(0.0), 0);
    }

    #[test]
    fn a_whole_factory_needs_many_cans() {
        assert_eq!(cans_needed(200_000.0), 80_000);
    }
}

mod task_4 {
    use super::*;

    #[test]
    fn base_alone_is_0_percent() {
        assert_close(tint_percent(0, 900), 0.0);
    }

    #[test]
    fn tint_alone_is_100_percent() {
        assert_close(tint_percent(40, 0), 100.0);
    }

    #[test]
    fn the_tint_is_part_of_the_mix() {
        assert_close(tint_percent(200, 800), 20.0);
    }

    #[test]
    fn fractions_of_a_percent_are_kept() {
        assert_close(tint_percent(10, 20), 33.333_333_333_333);
        assert_close(tint_percent(1, 999_999), 0.0001);
    }

    #[test]
    fn an_empty_can_is_0_percent() {
        assert_close(tint_percent(0, 0), 0.0);
    }
}

mod task_5 {
    use super::*;

    #[test]
    fn the_exact_weight_is_on_target() {
        assert!(is_on_target(80.0, 80.0));
    }

    #[test]
    fn a_little_over_or_under_is_on_target() {
        assert!(is_on_target(80.2, 80.0));
        assert!(is_on_target(79.8, 80.0));
    }

    #[test]
    fn exactly_a_quarter_gram_off_is_on_target() {
        assert!(is_on_target(12.75, 12.5));
        assert!(is_on_target(12.25, 12.5));
    }

    #[test]
    fn too_much_is_off_target() {
        assert!(!is_on_target(80.26, 80.0));
    }

    #[test]
    fn too_little_is_off_target() {
        assert!(!is_on_target(79.74, 80.0));
        assert!(!is_on_target(0.0, 80.0));
    }

    #[test]
    fn a_jammed_scale_is_never_on_target() {
        assert!(!is_on_target(f64::NAN, 80.0));
        assert!(!is_on_target(f64::NAN, 0.0));
    }
}

mod task_6 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn daylight_changes_nothing() {
        assert_eq!(preview_level(137, 1.0), 137);
    }

    #[test]
    fn bright_light_raises_the_level() {
        assert_eq!(preview_level(60, 2.5), 150);
    }

    #[test]
    fn darkness_gives_0() {
        assert_eq!(preview_level(255, 0.0), 0);
    }

    #[test]
    fn a_small_fraction_rounds_down() {
        assert_eq!(preview_level(81, 0.25), 20);
    }

    #[test]
    fn a_large_fraction_rounds_up() {
        assert_eq!(preview_level(83, 0.25), 21);
    }

    #[test]
    fn a_half_rounds_up() {
        assert_eq!(preview_level(41, 0.5), 21);
    }

    #[test]
    fn the_level_stops_at_255() {
        assert_eq!(preview_level(128, 2.0), 255);
        assert_eq!(preview_level(250, 40.0), 255);
    }
}
