use std::sync::Barrier;
use std::thread;

use stadium_turnstiles::*;

/// Runs `job` on four threads, one after another, and returns the results in that order.
fn at_four_gates<T: Send>(job: impl Fn() -> T + Sync) -> [T; 4] {
    thread::scope(|scope| [(); 4].map(|()| scope.spawn(&job).join().unwrap()))
}

/// Makes a `decide` that runs `meanwhile` the first time it is asked, before it answers.
fn interrupted(meanwhile: impl FnOnce(), answer: impl Fn(u32) -> u32) -> impl FnMut(u32) -> u32 {
    let mut meanwhile = Some(meanwhile);
    move |free| {
        if let Some(meanwhile) = meanwhile.take() {
            meanwhile();
        }
        answer(free)
    }
}

fn stand_with(inside: u32, capacity: u32) -> Stand {
    let stand = Stand::new(capacity);
    stand.admit(|_| inside);
    stand
}

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_click_returns_the_new_count() {
        let turnstile = Turnstile::default();
        assert_eq!(
            [turnstile.click(), turnstile.click(), turnstile.click()],
            [1, 2, 3]
        );
    }

    #[test]
    fn taking_the_count_resets_it() {
        let turnstile = Turnstile::default();
        for _ in 0..5 {
            turnstile.click();
        }
        assert_eq!(turnstile.take_count(), 5);
        assert_eq!(turnstile.take_count(), 0);
    }

    #[test]
    fn each_turnstile_has_its_own_count() {
        let (north, south) = (Turnstile::default(), Turnstile::default());
        north.click();
        assert_eq!((south.take_count(), north.take_count()), (0, 1));
    }

    #[test]
    fn clicks_from_all_threads_add_up() {
        let turnstile = Turnstile::default();
        at_four_gates(|| turnstile.click());
        assert_eq!(turnstile.take_count(), 4);
    }

    #[test]
    fn each_click_is_taken_once() {
        let turnstile = Turnstile::default();
        let counts = at_four_gates(|| {
            turnstile.click();
            turnstile.take_count()
        });
        assert_eq!(counts, [1, 1, 1, 1]);
    }
}

mod task_2 {
    use super::*;

    #[test]
    fn no_wristband_has_the_number_zero() {
        assert_ne!(next_wristband(), 0);
    }

    #[test]
    fn numbers_go_up() {
        let (first, second) = (next_wristband(), next_wristband());
        assert!(first < second, "got {first} and then {second}");
    }

    #[test]
    fn no_two_gates_hand_out_the_same_number() {
        let [a, b, c, d] = at_four_gates(next_wristband);
        assert!(a < b && b < c && c < d, "got {a}, {b}, {c} and {d}");
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn parties_that_fit_go_in() {
        let stand = Stand::new(20);
        assert_eq!(stand.admit(|_| 4), Some(4));
        assert_eq!(stand.admit(|_| 9), Some(9));
        assert_eq!(stand.inside(), 13);
    }

    #[test]
    fn a_party_may_take_every_free_place() {
        let stand = stand_with(14, 20);
        assert_eq!(stand.admit(|free| free), Some(6));
        assert_eq!(stand.inside(), 20);
    }

    #[test]
    fn a_party_that_is_too_large_stays_out() {
        let stand = stand_with(14, 20);
        assert_eq!(stand.admit(|_| 7), None);
        assert_eq!(stand.inside(), 14);
    }

    #[test]
    fn a_party_of_nobody_fits_in_a_full_stand() {
        let stand = stand_with(20, 20);
        assert_eq!(stand.admit(|_| 1), None);
        assert_eq!(stand.admit(|free| free), Some(0));
    }

    #[test]
    fn a_party_is_asked_again_when_others_got_in_first() {
        let stand = Stand::new(20);
        let other_gate = || assert_eq!(stand.admit(|_| 15), Some(15));
        assert_eq!(
            stand.admit(interrupted(other_gate, |free| free / 2)),
            Some(2)
        );
        assert_eq!(stand.inside(), 17);
    }

    #[test]
    fn a_party_stays_out_when_others_took_its_places() {
        let stand = Stand::new(20);
        let other_gate = || assert_eq!(stand.admit(|_| 15), Some(15));
        assert_eq!(stand.admit(interrupted(other_gate, |_| 6)), None);
        assert_eq!(stand.inside(), 15);
    }

    #[test]
    fn four_gates_compete_for_three_places() {
        // All four have been told of three free places before any of them answers.
        let stand = Stand::new(3);
        let all_asked = Barrier::new(4);
        let wait_for_the_others = || {
            all_asked.wait();
        };
        let gate = || stand.admit(interrupted(wait_for_the_others, |_| 1));
        let mut outcomes = thread::scope(|scope| {
            let gates = [(); 4].map(|()| scope.spawn(gate));
            gates.map(|gate| gate.join().unwrap())
        });
        outcomes.sort();
        assert_eq!(outcomes, [None, Some(1), Some(1), Some(1)]);
        assert_eq!(stand.inside(), 3);
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn leaving_returns_how_many_are_left() {
        let stand = stand_with(12, 20);
        assert_eq!(stand.leave(5), Some(7));
        assert_eq!(stand.inside(), 7);
    }

    #[test]
    fn everyone_may_leave() {
        assert_eq!(stand_with(12, 20).leave(12), Some(0));
    }

    #[test]
    fn more_cannot_leave_than_are_inside() {
        let stand = stand_with(12, 20);
        assert_eq!(stand.leave(13), None);
        assert_eq!(stand.inside(), 12);
    }

    #[test]
    fn each_person_leaves_once() {
        let stand = stand_with(3, 20);
        let outcomes = at_four_gates(|| stand.leave(1));
        assert_eq!(outcomes, [Some(2), Some(1), Some(0), None]);
        assert_eq!(stand.inside(), 0);
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_peak_follows_a_growing_crowd() {
        let stand = Stand::new(20);
        assert_eq!(stand.peak(), 0);
        stand.admit(|_| 4);
        stand.admit(|_| 9);
        assert_eq!(stand.peak(), 13);
    }

    #[test]
    fn a_smaller_crowd_does_not_lower_the_peak() {
        let stand = stand_with(12, 20);
        stand.leave(10);
        stand.admit(|_| 3);
        assert_eq!(stand.peak(), 12);
    }

    #[test]
    fn a_party_that_stayed_out_does_not_count() {
        let stand = stand_with(12, 20);
        stand.admit(|_| 9);
        assert_eq!(stand.peak(), 12);
    }

    #[test]
    fn an_answer_that_was_out_of_date_does_not_count() {
        let stand = stand_with(12, 20);
        let at_the_exit = || assert_eq!(stand.leave(7), Some(5));
        assert_eq!(stand.admit(interrupted(at_the_exit, |_| 8)), Some(8));
        assert_eq!(stand.peak(), 13);
    }
}

mod task_6 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn there_are_no_figures_at_first() {
        assert_eq!(Attendance::default().figures(), None);
    }

    #[test]
    fn every_screen_gets_the_figures_every_time() {
        let attendance = Attendance::default();
        attendance.announce(28_000, 1_900);
        assert_eq!(
            at_four_gates(|| attendance.figures()),
            [Some((28_000, 1_900)); 4]
        );
    }

    #[test]
    fn an_empty_stadium_can_be_announced() {
        let attendance = Attendance::default();
        attendance.announce(0, 0);
        assert_eq!(attendance.figures(), Some((0, 0)));
    }
}
