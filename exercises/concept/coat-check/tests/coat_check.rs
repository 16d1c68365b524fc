use coat_check::*;

// These tests use only strings. Those for other types are in src/doctests.rs.

fn coat(color: &str) -> String {
    format!("{color} coat")
}

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn hooks_are_numbered_from_zero() {
        assert_eq!(first_free(&[None, Some(coat("red"))]), Some(0));
    }

    #[test]
    fn the_lowest_free_hook_is_chosen() {
        let hooks = [
            Some(coat("red")),
            Some(coat("tan")),
            None,
            Some(coat("blue")),
            None,
        ];
        assert_eq!(first_free(&hooks), Some(2));
    }

    #[test]
    fn a_full_row_has_no_free_hook() {
        assert_eq!(first_free(&[Some(coat("red")), Some(coat("tan"))]), None);
    }

    #[test]
    fn a_row_without_hooks_has_no_free_hook() {
        let hooks: [Option<String>; 0] = [];
        assert_eq!(first_free(&hooks), None);
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn tickets_count_up_from_zero() {
        let mut rack = Rack::new(3);
        assert_eq!(rack.check_in(coat("red")), Ok(0));
        assert_eq!(rack.check_in(coat("tan")), Ok(1));
        assert_eq!(rack.check_in(coat("red")), Ok(2));
    }

    #[test]
    fn a_full_rack_hands_the_item_back() {
        let mut rack = Rack::new(1);
        assert_eq!(rack.check_in(coat("red")), Ok(0));
        assert_eq!(rack.check_in(coat("tan")), Err(coat("tan")));
        assert_eq!(rack.claim(0), Some(coat("red")));
    }

    #[test]
    fn a_rack_without_hooks_is_always_full() {
        let mut rack = Rack::new(0);
        assert_eq!(rack.check_in(coat("red")), Err(coat("red")));
    }

    #[test]
    fn a_ticket_works_only_once() {
        let mut rack = Rack::new(2);
        rack.check_in(coat("red")).unwrap();
        assert_eq!(rack.claim(0), Some(coat("red")));
        assert_eq!(rack.claim(0), None);
    }

    #[test]
    fn other_items_stay_on_their_hooks() {
        let mut rack = Rack::new(3);
        rack.check_in(coat("red")).unwrap();
        rack.check_in(coat("tan")).unwrap();
        rack.check_in(coat("blue")).unwrap();
        assert_eq!(rack.claim(0), Some(coat("red")));
        assert_eq!(rack.claim(1), Some(coat("tan")));
        assert_eq!(rack.claim(2), Some(coat("blue")));
    }

    #[test]
    fn a_freed_hook_is_used_again() {
        let mut rack = Rack::new(3);
        rack.check_in(coat("red")).unwrap();
        rack.check_in(coat("tan")).unwrap();
        rack.claim(0);
        assert_eq!(rack.check_in(coat("blue")), Ok(0));
        assert_eq!(rack.check_in(coat("gray")), Ok(2));
    }

    #[test]
    fn a_ticket_for_a_hook_that_does_not_exist_gets_nothing() {
        let mut rack = Rack::new(1);
        rack.check_in(coat("red")).unwrap();
        assert_eq!(rack.claim(1), None);
        assert_eq!(rack.claim(500), None);
    }
}
