use treasure_map::*;

const NORTH: (i32, i32) = (0, 1);
const EAST: (i32, i32) = (1, 0);
const SOUTH: (i32, i32) = (0, -1);
const WEST: (i32, i32) = (-1, 0);

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn an_even_split_leaves_nothing() {
        assert_eq!(share_out(60, 5), (12, 0));
    }

    #[test]
    fn the_share_comes_first_and_the_rest_second() {
        assert_eq!(share_out(47, 6), (7, 5));
    }

    #[test]
    fn too_few_coins_are_all_left_over() {
        assert_eq!(share_out(3, 8), (0, 3));
    }

    #[test]
    fn a_crew_of_one_gets_everything() {
        assert_eq!(share_out(19, 1), (19, 0));
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_place_is_no_paces_from_itself() {
        assert_eq!(paces_between((3, 8), (3, 8)), 0);
    }

    #[test]
    fn paces_east_are_counted() {
        assert_eq!(paces_between((2, 5), (9, 5)), 7);
    }

    #[test]
    fn paces_north_are_counted() {
        assert_eq!(paces_between((2, 5), (2, 11)), 6);
    }

    #[test]
    fn both_directions_add_up() {
        assert_eq!(paces_between((-2, -3), (5, 1)), 11);
    }

    #[test]
    fn going_southwest_is_just_as_far() {
        assert_eq!(paces_between((5, 1), (-2, -3)), 11);
    }

    #[test]
    fn paces_east_and_south_do_not_cancel_out() {
        assert_eq!(paces_between((1, 6), (5, 2)), 8);
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn north_raises_the_second_number() {
        assert_eq!(walk((3, 7), NORTH, 5), (3, 12));
    }

    #[test]
    fn east_raises_the_first_number() {
        assert_eq!(walk((3, 7), EAST, 5), (8, 7));
    }

    #[test]
    fn south_can_lead_past_the_well() {
        assert_eq!(walk((3, 7), SOUTH, 9), (3, -2));
    }

    #[test]
    fn west_can_lead_past_the_well() {
        assert_eq!(walk((3, 7), WEST, 9), (-6, 7));
    }

    #[test]
    fn no_paces_go_nowhere() {
        assert_eq!(walk((3, 7), EAST, 0), (3, 7));
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn north_turns_to_east() {
        assert_eq!(turn_right(NORTH), EAST);
    }

    #[test]
    fn east_turns_to_south() {
        assert_eq!(turn_right(EAST), SOUTH);
    }

    #[test]
    fn south_turns_to_west() {
        assert_eq!(turn_right(SOUTH), WEST);
    }

    #[test]
    fn west_turns_to_north() {
        assert_eq!(turn_right(WEST), NORTH);
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_palm_may_be_the_southwest_corner() {
        assert_eq!(search_area((1, 2), (6, 9)), ((1, 2), (6, 9)));
    }

    #[test]
    fn the_palm_may_be_the_northeast_corner() {
        assert_eq!(search_area((6, 9), (1, 2)), ((1, 2), (6, 9)));
    }

    #[test]
    fn the_palm_may_be_the_northwest_corner() {
        assert_eq!(search_area((-4, 7), (3, -2)), ((-4, -2), (3, 7)));
    }

    #[test]
    fn the_palm_may_be_the_southeast_corner() {
        assert_eq!(search_area((8, -6), (-1, -3)), ((-1, -6), (8, -3)));
    }

    #[test]
    fn the_area_may_be_a_line() {
        assert_eq!(search_area((4, 9), (4, 2)), ((4, 2), (4, 9)));
    }

    #[test]
    fn the_area_may_be_a_single_spot() {
        assert_eq!(search_area((5, -5), (5, -5)), ((5, -5), (5, -5)));
    }
}

mod task_6 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn no_legs_leave_you_at_the_start_facing_north() {
        assert_eq!(follow_spiral((4, -7), 0), ((4, -7), NORTH));
    }

    #[test]
    fn the_first_leg_is_one_pace_north_and_a_turn() {
        assert_eq!(follow_spiral((0, 0), 1), ((0, 1), EAST));
    }

    #[test]
    fn the_second_leg_is_two_paces_east() {
        assert_eq!(follow_spiral((0, 0), 2), ((2, 1), SOUTH));
    }

    #[test]
    fn the_third_leg_is_three_paces_south() {
        assert_eq!(follow_spiral((0, 0), 3), ((2, -2), WEST));
    }

    #[test]
    fn the_spiral_can_start_anywhere() {
        assert_eq!(follow_spiral((-30, 12), 5), ((-32, 15), EAST));
    }

    #[test]
    fn a_long_spiral_keeps_growing() {
        assert_eq!(follow_spiral((1, 1), 102), ((53, 52), SOUTH));
    }
}
