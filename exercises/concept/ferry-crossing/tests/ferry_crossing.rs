use ferry_crossing::*;

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_deck_is_three_lanes_of_40_meters() {
        assert_eq!(deck_space(), 120);
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_car_takes_5_meters() {
        assert_eq!(space_needed(1, 0), 5);
    }

    #[test]
    fn a_truck_takes_12_meters() {
        assert_eq!(space_needed(0, 1), 12);
    }

    #[test]
    fn cars_and_trucks_add_up() {
        assert_eq!(space_needed(7, 3), 71);
    }

    #[test]
    fn no_vehicles_take_no_space() {
        assert_eq!(space_needed(0, 0), 0);
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn an_empty_deck_has_all_its_space() {
        assert_eq!(space_left(0, 0), 120);
    }

    #[test]
    fn cars_use_up_space() {
        assert_eq!(space_left(6, 0), 90);
    }

    #[test]
    fn trucks_use_up_space_too() {
        assert_eq!(space_left(3, 5), 45);
    }

    #[test]
    fn a_full_deck_has_no_space() {
        assert_eq!(space_left(12, 5), 0);
    }

    #[test]
    fn too_long_a_line_gives_a_negative_number() {
        assert_eq!(space_left(20, 4), -28);
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn an_empty_ferry_earns_nothing() {
        assert_eq!(ticket_sales(0, 0, 0), 0);
    }

    #[test]
    fn people_on_foot_pay_4_each() {
        assert_eq!(ticket_sales(0, 0, 9), 36);
    }

    #[test]
    fn a_car_fare_covers_the_driver() {
        assert_eq!(ticket_sales(1, 0, 1), 18);
    }

    #[test]
    fn a_truck_fare_covers_the_driver() {
        assert_eq!(ticket_sales(0, 1, 1), 45);
    }

    #[test]
    fn other_people_in_a_car_pay() {
        assert_eq!(ticket_sales(1, 0, 4), 30);
    }

    #[test]
    fn all_fares_add_up() {
        assert_eq!(ticket_sales(10, 3, 40), 423);
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn an_empty_ferry_still_sails_both_ways() {
        assert_eq!(round_trip_minutes(0, 0), 50);
    }

    #[test]
    fn a_vehicle_going_out_is_loaded_and_unloaded() {
        assert_eq!(round_trip_minutes(1, 0), 53);
    }

    #[test]
    fn a_vehicle_coming_back_is_loaded_and_unloaded() {
        assert_eq!(round_trip_minutes(0, 1), 53);
    }

    #[test]
    fn every_vehicle_adds_its_time() {
        assert_eq!(round_trip_minutes(14, 9), 119);
    }
}
