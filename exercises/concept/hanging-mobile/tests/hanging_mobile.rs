use hanging_mobile::*;

/// An ornament whose name has room to spare, which a copy of the name would not have.
fn ornament(name: &str, grams: u32) -> Mobile {
    let mut roomy = String::with_capacity(100);
    roomy.push_str(name);
    Mobile::Ornament { name: roomy, grams }
}

fn rod(left: Mobile, right: Mobile) -> Mobile {
    Mobile::Rod {
        left: Box::new(left),
        right: Box::new(right),
    }
}

fn owl() -> Mobile {
    ornament("owl", 4)
}

fn bee() -> Mobile {
    ornament("bee", 1)
}

fn fox() -> Mobile {
    ornament("fox", 10)
}

/// The names of the ornaments that are copies of the ones made above.
fn copies(mobile: &Mobile) -> Vec<&str> {
    match mobile {
        Mobile::Ornament { name, .. } if name.capacity() < 100 => vec![name],
        Mobile::Ornament { .. } => vec![],
        Mobile::Rod { left, right } => [copies(left), copies(right)].concat(),
    }
}

const NO_COPIES: [&str; 0] = [];

fn is_accepted(mobile: Mobile) -> bool {
    Balanced::new(mobile).is_ok()
}

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn each_ornament_hangs_on_its_own_side() {
        assert_eq!(Mobile::rod(owl(), bee()), rod(owl(), bee()));
    }

    #[test]
    fn a_rod_can_hang_from_a_rod() {
        let mobile = Mobile::rod(fox(), Mobile::rod(bee(), owl()));
        assert_eq!(mobile, rod(fox(), rod(bee(), owl())));
    }

    #[test]
    fn the_parts_are_moved_and_not_copied() {
        let mobile = Mobile::rod(rod(owl(), bee()), fox());
        assert_eq!(copies(&mobile), NO_COPIES);
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn an_ornament_weighs_its_grams() {
        assert_eq!(fox().weight(), 10);
    }

    #[test]
    fn a_rod_adds_its_own_weight_to_both_sides() {
        assert_eq!(rod(owl(), fox()).weight(), 16);
    }

    #[test]
    fn every_rod_on_the_left_counts() {
        assert_eq!(rod(rod(rod(owl(), bee()), fox()), bee()).weight(), 22);
    }

    #[test]
    fn every_rod_on_the_right_counts() {
        assert_eq!(rod(fox(), rod(owl(), rod(bee(), fox()))).weight(), 31);
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn an_ornament_is_its_own_mirror_image() {
        let mut mobile = owl();
        mobile.mirror();
        assert_eq!(mobile, owl());
    }

    #[test]
    fn the_sides_of_a_rod_change_places() {
        let mut mobile = rod(owl(), bee());
        mobile.mirror();
        assert_eq!(mobile, rod(bee(), owl()));
    }

    #[test]
    fn lower_rods_turn_on_both_sides() {
        let mut mobile = rod(rod(owl(), bee()), rod(fox(), owl()));
        mobile.mirror();
        assert_eq!(mobile, rod(rod(owl(), fox()), rod(bee(), owl())));
    }

    #[test]
    fn rods_turn_at_any_depth() {
        let mut mobile = rod(rod(fox(), rod(owl(), bee())), bee());
        mobile.mirror();
        assert_eq!(mobile, rod(bee(), rod(rod(bee(), owl()), fox())));
    }

    #[test]
    fn the_parts_are_moved_and_not_copied() {
        let mut mobile = rod(rod(owl(), bee()), fox());
        mobile.mirror();
        assert_eq!(copies(&mobile), NO_COPIES);
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn cutting_the_only_ornament_leaves_nothing() {
        assert_eq!(owl().without("owl"), None);
    }

    #[test]
    fn an_unknown_name_changes_nothing() {
        let mobile = rod(rod(owl(), bee()), fox());
        assert_eq!(mobile.without("elk"), Some(rod(rod(owl(), bee()), fox())));
    }

    #[test]
    fn names_are_compared_exactly() {
        assert_eq!(owl().without("Owl"), Some(owl()));
        assert_eq!(owl().without("ow"), Some(owl()));
    }

    #[test]
    fn the_right_side_replaces_a_rod_that_loses_its_left() {
        let mobile = rod(owl(), rod(bee(), fox()));
        assert_eq!(mobile.without("owl"), Some(rod(bee(), fox())));
    }

    #[test]
    fn the_left_side_replaces_a_rod_that_loses_its_right() {
        let mobile = rod(fox(), rod(bee(), owl()));
        assert_eq!(mobile.without("owl"), Some(rod(fox(), bee())));
    }

    #[test]
    fn every_ornament_of_that_name_goes() {
        let mobile = rod(rod(bee(), owl()), rod(fox(), ornament("bee", 7)));
        assert_eq!(mobile.without("bee"), Some(rod(owl(), fox())));
    }

    #[test]
    fn a_rod_that_loses_both_sides_goes_too() {
        assert_eq!(rod(bee(), bee()).without("bee"), None);
        assert_eq!(rod(rod(bee(), bee()), fox()).without("bee"), Some(fox()));
    }

    #[test]
    fn the_parts_are_moved_and_not_copied() {
        let rest = rod(rod(owl(), bee()), fox()).without("elk").unwrap();
        assert_eq!(copies(&rest), NO_COPIES);
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_new_hook_is_bare() {
        assert_eq!(Hook::default().mobile(), None);
    }

    #[test]
    fn the_first_addition_needs_no_rod() {
        let mut hook = Hook::default();
        hook.hang(owl());
        assert_eq!(hook.mobile(), Some(&owl()));
    }

    #[test]
    fn the_old_load_goes_left_and_the_addition_right() {
        let mut hook = Hook::default();
        hook.hang(owl());
        hook.hang(rod(bee(), fox()));
        assert_eq!(hook.mobile(), Some(&rod(owl(), rod(bee(), fox()))));
    }

    #[test]
    fn each_new_rod_goes_on_top() {
        let mut hook = Hook::default();
        hook.hang(owl());
        hook.hang(bee());
        hook.hang(fox());
        assert_eq!(hook.mobile(), Some(&rod(rod(owl(), bee()), fox())));
    }

    #[test]
    fn the_parts_are_moved_and_not_copied() {
        let mut hook = Hook::default();
        hook.hang(rod(owl(), bee()));
        hook.hang(fox());
        assert_eq!(copies(hook.mobile().unwrap()), NO_COPIES);
    }
}

mod task_6 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_lone_ornament_is_balanced() {
        assert_eq!(Balanced::new(owl()).unwrap().into_inner(), owl());
    }

    #[test]
    fn equal_weights_need_not_look_alike() {
        assert!(is_accepted(rod(fox(), rod(owl(), owl()))));
    }

    #[test]
    fn a_tilted_mobile_is_handed_back() {
        assert_eq!(
            Balanced::new(rod(owl(), fox())).err(),
            Some(rod(owl(), fox()))
        );
        assert_eq!(
            Balanced::new(rod(owl(), bee())).err(),
            Some(rod(owl(), bee()))
        );
    }

    #[test]
    fn a_tilted_rod_lower_on_the_left_is_refused() {
        assert!(!is_accepted(rod(rod(bee(), ornament("elk", 7)), fox())));
    }

    #[test]
    fn a_tilted_rod_lower_on_the_right_is_refused() {
        assert!(!is_accepted(rod(fox(), rod(bee(), ornament("elk", 7)))));
    }

    #[test]
    fn a_tilted_rod_far_down_is_refused() {
        let level = rod(rod(bee(), ornament("elk", 7)), fox());
        assert!(!is_accepted(rod(ornament("bear", 22), level)));
    }

    #[test]
    fn the_parts_are_moved_and_not_copied() {
        let balanced = Balanced::new(rod(owl(), owl())).unwrap();
        assert_eq!(copies(&balanced.into_inner()), NO_COPIES);
    }
}
