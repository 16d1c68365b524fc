use bee_colony::*;

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn no_rings_leave_the_middle_cell() {
        assert_eq!(comb_cells(0), 1);
    }

    #[test]
    fn the_first_ring_adds_6_cells() {
        assert_eq!(comb_cells(1), 7);
    }

    #[test]
    fn each_ring_is_larger_than_the_last() {
        assert_eq!(comb_cells(4), 61);
    }

    #[test]
    fn a_large_comb_has_all_its_rings() {
        assert_eq!(comb_cells(100), 30_301);
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn no_days_change_nothing() {
        assert_eq!(colony_size(500, 20, 0), 500);
    }

    #[test]
    fn one_in_40_dies_in_a_day() {
        assert_eq!(colony_size(400, 0, 1), 390);
    }

    #[test]
    fn deaths_are_rounded_down() {
        assert_eq!(colony_size(79, 0, 1), 78);
    }

    #[test]
    fn bees_do_not_die_on_the_day_they_hatch() {
        assert_eq!(colony_size(1_000, 120, 1), 1_095);
    }

    #[test]
    fn each_day_starts_from_the_day_before() {
        assert_eq!(colony_size(1_600, 0, 2), 1_521);
    }

    #[test]
    fn an_empty_hive_can_fill_up() {
        assert_eq!(colony_size(0, 50, 2), 99);
    }

    #[test]
    fn a_colony_grows_over_a_summer() {
        assert_eq!(colony_size(10_000, 1_500, 90), 54_896);
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn no_honey_lasts_no_days() {
        assert_eq!(days_of_food(500, 0), 0);
    }

    #[test]
    fn a_day_that_is_only_partly_fed_does_not_count() {
        assert_eq!(days_of_food(30, 1), 6);
    }

    #[test]
    fn the_last_drop_can_feed_a_full_day() {
        assert_eq!(days_of_food(20, 1), 10);
        assert_eq!(days_of_food(200, 1), 1);
    }

    #[test]
    fn the_bees_eat_before_any_die() {
        assert_eq!(days_of_food(201, 1), 0);
    }

    #[test]
    fn a_shrinking_colony_eats_less() {
        assert_eq!(days_of_food(8_000, 1_000), 38);
    }

    #[test]
    fn a_large_colony_is_followed_day_by_day() {
        assert_eq!(days_of_food(15_000, 2_500), 70);
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_settled_colony_stays_as_it_is() {
        assert_eq!(settled_size(4_017, 100), 4_017);
    }

    #[test]
    fn a_small_colony_grows_until_it_settles() {
        assert_eq!(settled_size(50, 100), 4_000);
    }

    #[test]
    fn a_large_colony_shrinks_until_it_settles() {
        assert_eq!(settled_size(9_000, 100), 4_039);
    }

    #[test]
    fn without_births_39_bees_remain() {
        assert_eq!(settled_size(20_000, 0), 39);
    }

    #[test]
    fn a_strong_queen_fills_an_empty_hive() {
        assert_eq!(settled_size(0, 2_000), 80_000);
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_season_of_no_days_has_no_days_off() {
        assert_eq!(days_off(0, 3, 5), 0);
    }

    #[test]
    fn hive_1_leaves_no_days_off() {
        assert_eq!(days_off(20, 1, 3), 0);
    }

    #[test]
    fn one_hive_is_due_on_its_multiples() {
        assert_eq!(days_off(8, 4, 4), 6);
    }

    #[test]
    fn the_last_day_of_the_season_counts() {
        assert_eq!(days_off(9, 4, 4), 7);
    }

    #[test]
    fn a_short_season_may_be_all_days_off() {
        assert_eq!(days_off(5, 7, 9), 5);
    }

    #[test]
    fn a_day_with_two_hives_due_is_lost_only_once() {
        assert_eq!(days_off(12, 2, 3), 4);
    }

    #[test]
    fn hives_between_the_first_and_last_count_too() {
        assert_eq!(days_off(14, 5, 7), 8);
    }

    #[test]
    fn every_hive_counts_all_season() {
        assert_eq!(days_off(180, 6, 15), 84);
    }
}
