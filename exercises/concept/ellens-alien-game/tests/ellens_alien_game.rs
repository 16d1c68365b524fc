use ellens_alien_game::*;

fn place(alien: &Alien) -> (i32, i32) {
    (alien.x_coordinate, alien.y_coordinate)
}

/// An alien at (7, -3) that has been hit so many times.
fn after_hits(hits: u32) -> Alien {
    let mut alien = Alien::new(7, -3);
    for _ in 0..hits {
        alien.hit();
    }
    alien
}

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn an_alien_starts_at_the_given_place() {
        let alien = Alien::new(4, 9);
        assert_eq!(place(&alien), (4, 9));
    }

    #[test]
    fn coordinates_can_be_negative() {
        let alien = Alien::new(-8, -15);
        assert_eq!(place(&alien), (-8, -15));
    }

    #[test]
    fn an_alien_starts_with_three_health() {
        assert_eq!(Alien::new(4, 9).get_health(), 3);
        assert_eq!(Alien::new(0, 0).get_health(), 3);
    }

    #[test]
    fn each_alien_has_its_own_place() {
        let first = Alien::new(1, 2);
        let second = Alien::new(30, 40);
        assert_eq!(place(&first), (1, 2));
        assert_eq!(place(&second), (30, 40));
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn each_hit_takes_one_health() {
        assert_eq!(after_hits(1).get_health(), 2);
        assert_eq!(after_hits(2).get_health(), 1);
        assert_eq!(after_hits(3).get_health(), 0);
    }

    #[test]
    fn health_stops_at_zero() {
        assert_eq!(after_hits(4).get_health(), 0);
        assert_eq!(after_hits(300).get_health(), 0);
    }

    #[test]
    fn a_hit_on_a_live_alien_lands() {
        assert!(after_hits(0).hit());
        assert!(after_hits(1).hit());
    }

    #[test]
    fn the_fatal_hit_lands() {
        assert!(after_hits(2).hit());
    }

    #[test]
    fn a_hit_on_a_wreck_lands() {
        assert!(after_hits(3).hit());
    }

    #[test]
    fn a_hit_does_not_move_the_alien() {
        assert_eq!(place(&after_hits(1)), (7, -3));
        assert_eq!(place(&after_hits(3)), (7, -3));
    }

    #[test]
    fn each_alien_has_its_own_health() {
        let mut target = Alien::new(1, 2);
        let bystander = Alien::new(1, 2);
        target.hit();
        assert_eq!(target.get_health(), 2);
        assert_eq!(bystander.get_health(), 3);
    }

    #[test]
    fn a_hit_does_not_move_a_wreck() {
        assert_eq!(place(&after_hits(4)), (7, -3));
    }
}

mod task_3 {
    use super::*;

    #[test]
    fn a_new_alien_is_alive() {
        let alien = Alien::new(-6, 0);
        assert!(alien.is_alive());
    }

    #[test]
    fn a_wounded_alien_is_alive() {
        assert!(after_hits(1).is_alive());
        assert!(after_hits(2).is_alive());
    }

    #[test]
    fn the_third_hit_is_fatal() {
        assert!(!after_hits(3).is_alive());
    }

    #[test]
    fn further_hits_do_not_revive_it() {
        assert!(!after_hits(4).is_alive());
        assert!(!after_hits(9).is_alive());
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_alien_arrives_at_the_new_place() {
        let mut alien = Alien::new(0, 0);
        assert!(alien.teleport(-11, 8));
        assert_eq!(place(&alien), (-11, 8));
    }

    #[test]
    fn the_old_place_makes_no_difference() {
        let mut alien = Alien::new(20, 30);
        alien.teleport(2, 3);
        assert_eq!(place(&alien), (2, 3));
        alien.teleport(2, -70);
        assert_eq!(place(&alien), (2, -70));
    }

    #[test]
    fn a_jump_to_the_same_place_works() {
        let mut alien = Alien::new(20, 30);
        assert!(alien.teleport(20, 30));
        assert_eq!(place(&alien), (20, 30));
    }

    #[test]
    fn a_jump_leaves_the_health_as_it_is() {
        let mut alien = after_hits(1);
        alien.teleport(2, 3);
        assert_eq!(alien.get_health(), 2);
    }

    #[test]
    fn a_dead_alien_jumps_and_stays_dead() {
        let mut alien = after_hits(3);
        assert!(alien.teleport(2, 3));
        assert_eq!(place(&alien), (2, 3));
        assert_eq!(alien.get_health(), 0);
    }

    #[test]
    fn any_place_can_be_reached() {
        let mut alien = Alien::new(20, 30);
        assert!(alien.teleport(0, 0));
        assert_eq!(place(&alien), (0, 0));
        assert!(alien.teleport(i32::MAX, i32::MIN));
        assert_eq!(place(&alien), (i32::MAX, i32::MIN));
    }
}

mod task_5 {
    use super::*;

    #[test]
    fn aliens_at_the_same_place_collide() {
        let first = Alien::new(-5, 14);
        let second = Alien::new(-5, 14);
        assert!(first.collision_detection(&second));
        assert!(second.collision_detection(&first));
    }

    #[test]
    fn aliens_far_apart_do_not_collide() {
        let first = Alien::new(-5, 14);
        let second = Alien::new(40, 2);
        assert!(!first.collision_detection(&second));
        assert!(!second.collision_detection(&first));
    }

    #[test]
    fn the_same_column_is_not_enough() {
        let first = Alien::new(8, 1);
        let second = Alien::new(8, 2);
        assert!(!first.collision_detection(&second));
        assert!(!second.collision_detection(&first));
    }

    #[test]
    fn the_same_row_is_not_enough() {
        let first = Alien::new(8, 1);
        let second = Alien::new(9, 1);
        assert!(!first.collision_detection(&second));
        assert!(!second.collision_detection(&first));
    }

    #[test]
    fn swapped_or_mirrored_coordinates_are_another_place() {
        let alien = Alien::new(2, 9);
        assert!(!alien.collision_detection(&Alien::new(9, 2)));
        assert!(!alien.collision_detection(&Alien::new(-2, -9)));
        assert!(!Alien::new(1, 23).collision_detection(&Alien::new(12, 3)));
    }

    #[test]
    fn health_plays_no_part() {
        let fresh = after_hits(0);
        let wreck = after_hits(3);
        assert!(fresh.collision_detection(&wreck));
        assert!(wreck.collision_detection(&fresh));
    }

    #[test]
    fn the_current_place_counts() {
        let mut jumper = Alien::new(0, 0);
        let mut walker = Alien::new(0, 0);
        jumper.teleport(6, 0);
        assert!(!jumper.collision_detection(&walker));
        walker.x_coordinate = 6;
        assert!(jumper.collision_detection(&walker));
    }

    #[test]
    fn two_wrecks_collide() {
        assert!(after_hits(3).collision_detection(&after_hits(3)));
    }

    #[test]
    fn a_wreck_elsewhere_is_not_in_the_way() {
        let alien = Alien::new(1, 1);
        let wreck = after_hits(3);
        assert!(!alien.collision_detection(&wreck));
        assert!(!wreck.collision_detection(&alien));
    }

    #[test]
    fn aliens_in_the_farthest_corners_do_not_collide() {
        let first = Alien::new(i32::MIN, i32::MIN);
        let second = Alien::new(i32::MAX, i32::MAX);
        assert!(!first.collision_detection(&second));
    }
}
