use std::sync::{Arc, TryLockError, mpsc};
use std::thread;

use box_office::Seat::{Free, Held};
use box_office::*;

fn sold(name: &str) -> Seat {
    Seat::Sold(name.to_string())
}

fn seats(hall: &Hall) -> Vec<Seat> {
    hall.try_lock()
        .expect("the hall should be unlocked")
        .clone()
}

fn is_locked(hall: &Hall) -> bool {
    matches!(hall.try_lock(), Err(TryLockError::WouldBlock))
}

fn queue(names: &[&str]) -> std::vec::IntoIter<String> {
    Vec::from_iter(names.iter().map(|name| name.to_string())).into_iter()
}

fn place(night: usize, seat: usize) -> Place {
    Place { night, seat }
}

/// Fails unless a trade has night 0 locked at the moment when it locks night 1.
/// A poisoned night 1 makes the trade panic there, which poisons whatever else it holds.
fn assert_night_0_is_held_first(a: Place, b: Place) {
    let nights = [Hall::new(vec![sold("Uma")]), Hall::new(vec![sold("Wes")])];
    trade(&nights, a, b);

    let _ = std::panic::catch_unwind(|| {
        let _guard = nights[1].lock().unwrap();
        panic!("this window fails on purpose");
    });
    let panicked = std::panic::catch_unwind(|| trade(&nights, a, b)).is_err();
    assert!(
        !panicked || nights[0].is_poisoned(),
        "night 1 was locked while night 0 was not"
    );
}

/// Keeps night 1 locked until the trade has locked night 0, and returns both halls afterward.
/// A trade that begins with night 1 never gets that far, and times out.
fn trade_while_night_1_is_busy(a: Place, b: Place) -> [Vec<Seat>; 2] {
    let nights = [Hall::new(vec![sold("Uma")]), Hall::new(vec![sold("Wes")])];
    thread::scope(|scope| {
        let busy = nights[1].lock().unwrap();
        let trader = scope.spawn(|| trade(&nights, a, b));
        while !is_locked(&nights[0]) && !trader.is_finished() {
            thread::yield_now();
        }
        drop(busy);
    });
    [seats(&nights[0]), seats(&nights[1])]
}

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_chosen_seat_is_sold() {
        let hall = Hall::new(vec![Free, Free, Free]);
        assert_eq!(sell(&hall, "Uma", |_| Some(1)), Ok(1));
        assert_eq!(seats(&hall), [Free, sold("Uma"), Free]);
    }

    #[test]
    fn the_buyer_sees_every_seat_and_may_choose_none() {
        let hall = Hall::new(vec![Held, Free, sold("Wes")]);
        let mut seen = Vec::new();
        let sale = sell(&hall, "Uma", |shown| {
            seen = shown.to_vec();
            None
        });
        assert_eq!(sale, Err(SaleError::NoChoice));
        assert_eq!(seen, [Held, Free, sold("Wes")]);
        assert_eq!(seats(&hall), seen);
    }

    #[test]
    fn a_seat_that_is_not_free_is_unavailable() {
        let hall = Hall::new(vec![sold("Wes"), Held]);
        assert_eq!(sell(&hall, "Uma", |_| Some(0)), Err(SaleError::Unavailable));
        assert_eq!(sell(&hall, "Uma", |_| Some(1)), Err(SaleError::Unavailable));
        assert_eq!(seats(&hall), [sold("Wes"), Held]);
    }

    #[test]
    fn a_seat_that_does_not_exist_is_unavailable() {
        let hall = Hall::new(vec![Free]);
        assert_eq!(sell(&hall, "Uma", |_| Some(1)), Err(SaleError::Unavailable));
    }

    #[test]
    fn the_hall_is_locked_while_the_buyer_chooses() {
        let hall = Hall::new(vec![Free]);
        let sale = sell(&hall, "Uma", |_| {
            assert!(is_locked(&hall), "another window could sell this seat");
            Some(0)
        });
        assert_eq!(sale, Ok(0));
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_good_card_buys_the_seat() {
        let hall = Hall::new(vec![Free, Free, Free]);
        assert_eq!(sell_by_card(&hall, "Uma", 2, || true), Ok(()));
        assert_eq!(seats(&hall), [Free, Free, sold("Uma")]);
    }

    #[test]
    fn a_declined_card_frees_the_seat() {
        let hall = Hall::new(vec![Free, Held]);
        assert_eq!(
            sell_by_card(&hall, "Uma", 0, || false),
            Err(SaleError::Declined)
        );
        assert_eq!(seats(&hall), [Free, Held]);
    }

    #[test]
    fn nobody_pays_for_an_unavailable_seat() {
        let hall = Hall::new(vec![sold("Wes"), Held]);
        for seat in [0, 1, 2] {
            let sale = sell_by_card(&hall, "Uma", seat, || panic!("paid for seat {seat}"));
            assert_eq!(sale, Err(SaleError::Unavailable));
        }
        assert_eq!(seats(&hall), [sold("Wes"), Held]);
    }

    #[test]
    fn the_seat_is_held_during_the_payment() {
        let hall = Hall::new(vec![Free, Free]);
        let mut during = Vec::new();
        let sale = sell_by_card(&hall, "Uma", 0, || {
            during = seats(&hall);
            true
        });
        assert_eq!(sale, Ok(()));
        assert_eq!(during, [Held, Free]);
    }

    #[test]
    fn other_seats_can_be_sold_during_the_payment() {
        let hall = Hall::new(vec![Free, Free]);
        let sale = sell_by_card(&hall, "Uma", 0, || {
            assert!(!is_locked(&hall), "the hall should be unlocked");
            sell(&hall, "Wes", |_| Some(1)).is_ok()
        });
        assert_eq!(sale, Ok(()));
        assert_eq!(seats(&hall), [sold("Uma"), sold("Wes")]);
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn buyers_get_the_lowest_free_seats() {
        let hall = Arc::new(Hall::new(vec![sold("Ava"), Free, Held, Free, Free]));
        let window = open_window(&hall, queue(&["Uma", "Wes"]));
        assert_eq!(window.join().unwrap(), Vec::<String>::new());
        assert_eq!(
            seats(&hall),
            [sold("Ava"), sold("Uma"), Held, sold("Wes"), Free]
        );
    }

    #[test]
    fn latecomers_are_turned_away_in_order() {
        let hall = Arc::new(Hall::new(vec![Free]));
        let window = open_window(&hall, queue(&["Uma", "Wes", "Ava"]));
        assert_eq!(window.join().unwrap(), ["Wes", "Ava"]);
    }

    #[test]
    fn the_caller_does_not_wait_for_the_queue() {
        let hall = Arc::new(Hall::new(vec![Free]));
        let (street, arrivals) = mpsc::channel();
        let window = open_window(&hall, arrivals.into_iter());
        street.send("Uma".to_string()).unwrap();
        drop(street);
        window.join().unwrap();
        assert_eq!(seats(&hall), [sold("Uma")]);
    }

    #[test]
    fn a_seat_can_be_returned_between_two_buyers() {
        let hall = Arc::new(Hall::new(vec![Held]));
        let same_hall = Arc::clone(&hall);
        let buyers = queue(&["Uma", "Wes"]).inspect(move |buyer| {
            let mut seats = same_hall.try_lock().expect("the hall should be unlocked");
            if buyer == "Wes" {
                seats[0] = Free;
            }
        });
        assert_eq!(open_window(&hall, buyers).join().unwrap(), ["Uma"]);
        assert_eq!(seats(&hall), [sold("Wes")]);
    }

    #[test]
    fn four_windows_sell_each_seat_once() {
        let hall = Arc::new(Hall::new(vec![Free; 150]));
        let windows = ["A", "B", "C", "D"]
            .map(|window| open_window(&hall, (0..50).map(move |n| format!("{window}{n}"))));
        let turned_away = windows.map(|window| window.join().unwrap().len());
        assert_eq!(turned_away.iter().sum::<usize>(), 50);
        assert!(!seats(&hall).contains(&Free));
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_new_price_is_asked_for_and_stored() {
        let prices = Prices::default();
        assert_eq!(price_of(&prices, "Carmen", || 38), 38);
        assert_eq!(price_of(&prices, "Aida", || 52), 52);
        assert_eq!(prices.read().unwrap().get("Carmen"), Some(&38));
        assert_eq!(prices.read().unwrap().get("Aida"), Some(&52));
    }

    #[test]
    fn a_known_price_is_not_asked_for() {
        let prices = Prices::new([("Aida".to_string(), 52)].into());
        assert_eq!(price_of(&prices, "Aida", || panic!("asked again")), 52);
    }

    #[test]
    fn a_known_price_is_found_while_someone_else_reads() {
        let prices = Prices::new([("Aida".to_string(), 52)].into());
        let _reader = prices.read().unwrap();
        let price = thread::scope(|scope| scope.spawn(|| price_of(&prices, "Aida", || 0)).join());
        assert_eq!(price.unwrap(), 52);
    }

    #[test]
    fn the_list_is_unlocked_while_the_manager_is_asked() {
        let prices = Prices::default();
        let price = price_of(&prices, "Carmen", || {
            assert!(prices.try_write().is_ok(), "the list should be unlocked");
            38
        });
        assert_eq!(price, 38);
    }

    #[test]
    fn a_price_stored_in_the_meantime_stays() {
        let prices = Prices::default();
        let price = price_of(&prices, "Carmen", || {
            let mut list = prices.try_write().expect("the list should be unlocked");
            list.insert("Carmen".to_string(), 30);
            38
        });
        assert_eq!(price, 30);
        assert_eq!(prices.read().unwrap().get("Carmen"), Some(&30));
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn guests_trade_between_nights() {
        let nights = [
            Hall::new(vec![Free, sold("Uma")]),
            Hall::new(vec![sold("Ava")]),
            Hall::new(vec![sold("Wes"), Held]),
        ];
        trade(&nights, place(0, 1), place(2, 0));
        assert_eq!(seats(&nights[0]), [Free, sold("Wes")]);
        assert_eq!(seats(&nights[1]), [sold("Ava")]);
        assert_eq!(seats(&nights[2]), [sold("Uma"), Held]);
    }

    #[test]
    fn the_later_night_may_be_named_first() {
        let nights = [
            Hall::new(vec![Free, sold("Uma")]),
            Hall::new(vec![sold("Wes"), Held]),
        ];
        trade(&nights, place(1, 0), place(0, 1));
        assert_eq!(seats(&nights[0]), [Free, sold("Wes")]);
        assert_eq!(seats(&nights[1]), [sold("Uma"), Held]);
    }

    #[test]
    fn guests_trade_within_one_night() {
        let nights = [Hall::new(vec![sold("Uma"), Free, sold("Wes")])];
        trade(&nights, place(0, 2), place(0, 0));
        assert_eq!(seats(&nights[0]), [sold("Wes"), Free, sold("Uma")]);
    }

    #[test]
    fn trading_a_place_with_itself_changes_nothing() {
        let nights = [Hall::new(vec![sold("Uma")])];
        trade(&nights, place(0, 0), place(0, 0));
        assert_eq!(seats(&nights[0]), [sold("Uma")]);
    }

    #[test]
    fn the_earlier_night_is_locked_first_when_named_first() {
        assert_night_0_is_held_first(place(0, 0), place(1, 0));
        let after = trade_while_night_1_is_busy(place(0, 0), place(1, 0));
        assert_eq!(after, [[sold("Wes")], [sold("Uma")]]);
    }

    #[test]
    fn the_earlier_night_is_locked_first_when_named_second() {
        assert_night_0_is_held_first(place(1, 0), place(0, 0));
        let after = trade_while_night_1_is_busy(place(1, 0), place(0, 0));
        assert_eq!(after, [[sold("Wes")], [sold("Uma")]]);
    }
}

mod task_6 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn every_sold_seat_is_listed_in_order() {
        let hall = Hall::new(vec![sold("Wes"), sold("Wes"), Free, Held, sold("Ava")]);
        assert_eq!(guest_list(&hall), ["Wes", "Wes", "Ava"]);
        assert_eq!(
            seats(&hall),
            [sold("Wes"), sold("Wes"), Free, Held, sold("Ava")]
        );
    }

    #[test]
    fn an_unsold_hall_has_no_guests() {
        assert_eq!(
            guest_list(&Hall::new(vec![Free, Held])),
            Vec::<String>::new()
        );
    }

    #[test]
    fn a_poisoned_hall_still_has_its_guests() {
        let hall = Hall::new(vec![sold("Uma"), Free]);
        let crash = std::panic::catch_unwind(|| {
            let _guard = hall.lock().unwrap();
            panic!("this window fails on purpose");
        });
        assert!(crash.is_err() && hall.is_poisoned());
        assert_eq!(guest_list(&hall), ["Uma"]);
    }
}
