use std::sync::mpsc::{self, Receiver};
use std::sync::{Barrier, Mutex};
use std::thread;

use noodle_kitchen::*;

fn boil(order: Order) -> Bowl {
    Bowl(order.0)
}

/// A channel that holds these values, and whose sender is gone.
fn closed_with<T>(values: impl IntoIterator<Item = T>) -> Receiver<T> {
    let (sender, receiver) = mpsc::channel();
    for value in values {
        sender.send(value).unwrap();
    }
    receiver
}

fn waiting<T>(receiver: &Receiver<T>) -> Vec<T> {
    receiver.try_iter().collect()
}

fn charge(table: u32, cents: u32) -> Request {
    Request::Charge { table, cents }
}

/// A request to settle, and the place where its answer will arrive.
fn settle(table: u32) -> (Request, Receiver<u32>) {
    let (reply, answer) = mpsc::channel();
    (Request::Settle { table, reply }, answer)
}

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn orders_are_cooked_in_turn() {
        let rail = closed_with([Order("ramen"), Order("laksa")]);
        let (pass, bowls) = mpsc::channel();
        assert_eq!(cook(rail, pass, boil), Ok(()));
        assert_eq!(waiting(&bowls), [Bowl("ramen"), Bowl("laksa")]);
    }

    #[test]
    fn a_shift_may_have_no_orders() {
        let (pass, bowls) = mpsc::channel();
        assert_eq!(cook(closed_with([]), pass, boil), Ok(()));
        assert_eq!(waiting(&bowls), []);
    }

    #[test]
    fn a_bowl_goes_out_before_the_next_is_prepared() {
        let rail = closed_with([Order("ramen"), Order("laksa")]);
        let (pass, bowls) = mpsc::channel();
        let mut on_the_pass = Vec::new();
        let outcome = cook(rail, pass, |_| {
            on_the_pass.push(waiting(&bowls));
            Bowl("special")
        });
        assert_eq!(outcome, Ok(()));
        assert_eq!(on_the_pass, [vec![], vec![Bowl("special")]]);
    }

    #[test]
    fn the_cook_waits_for_late_orders() {
        let (orders, rail) = mpsc::channel();
        let (pass, bowls) = mpsc::channel();
        let shift = thread::spawn(move || cook(rail, pass, boil));
        for _ in 0..20 {
            orders.send(Order("ramen")).expect("the cook left early");
            assert_eq!(bowls.recv(), Ok(Bowl("ramen")), "the cook left early");
        }
        drop(orders);
        assert_eq!(shift.join().unwrap(), Ok(()));
    }

    #[test]
    fn a_bowl_that_cannot_be_sent_comes_back() {
        let (pass, bowls) = mpsc::channel();
        drop(bowls);
        assert_eq!(
            cook(closed_with([Order("laksa")]), pass, boil),
            Err(Bowl("laksa"))
        );
    }

    #[test]
    fn the_cook_stops_once_the_waiters_have_left() {
        let rail = closed_with([Order("ramen"), Order("laksa"), Order("japchae")]);
        let (pass, bowls) = mpsc::channel();
        let mut waiters = Some(bowls);
        let mut prepared = Vec::new();
        let outcome = cook(rail, pass, |order| {
            if order.0 == "laksa" {
                drop(waiters.take());
            }
            prepared.push(order.0);
            boil(order)
        });
        assert_eq!(outcome, Err(Bowl("laksa")));
        assert_eq!(prepared, ["ramen", "laksa"]);
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_waiter_takes_what_is_ready_and_leaves() {
        let (pass, bowls) = mpsc::channel();
        pass.send(Bowl("ramen")).unwrap();
        pass.send(Bowl("laksa")).unwrap();
        assert_eq!(
            load_tray(&bowls, 5),
            Some(vec![Bowl("ramen"), Bowl("laksa")])
        );
    }

    #[test]
    fn an_open_kitchen_with_nothing_ready_gives_an_empty_tray() {
        let (_pass, bowls) = mpsc::channel();
        assert_eq!(load_tray(&bowls, 3), Some(vec![]));
    }

    #[test]
    fn bowls_that_do_not_fit_stay_on_the_pass() {
        let bowls = closed_with([Bowl("ramen"), Bowl("laksa"), Bowl("japchae")]);
        assert_eq!(
            load_tray(&bowls, 2),
            Some(vec![Bowl("ramen"), Bowl("laksa")])
        );
        assert_eq!(waiting(&bowls), [Bowl("japchae")]);
    }

    #[test]
    fn a_closed_kitchen_with_nothing_ready_gives_none() {
        assert_eq!(load_tray(&closed_with([]), 3), None);
    }

    #[test]
    fn the_last_bowls_are_served_after_closing() {
        let bowls = closed_with([Bowl("ramen")]);
        assert_eq!(load_tray(&bowls, 3), Some(vec![Bowl("ramen")]));
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn an_accepted_order_is_on_the_rail() {
        let (window, rail) = mpsc::sync_channel(2);
        assert_eq!(offer_order(&window, Order("ramen")), Ok(()));
        assert_eq!(waiting(&rail), [Order("ramen")]);
    }

    #[test]
    fn a_full_rail_is_too_busy() {
        let (window, rail) = mpsc::sync_channel(2);
        window.send(Order("ramen")).unwrap();
        window.send(Order("laksa")).unwrap();
        assert_eq!(
            offer_order(&window, Order("japchae")),
            Err(Refusal::TooBusy(Order("japchae")))
        );
        assert_eq!(waiting(&rail), [Order("ramen"), Order("laksa")]);
    }

    #[test]
    fn a_rail_without_a_receiver_is_closed() {
        let (window, rail) = mpsc::sync_channel(2);
        drop(rail);
        assert_eq!(
            offer_order(&window, Order("laksa")),
            Err(Refusal::Closed(Order("laksa")))
        );
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_station_keeps_its_order() {
        let stations = vec![vec![Order("ramen"), Order("japchae"), Order("laksa")]];
        let mut served = Vec::new();
        rush_hour(stations, boil, |bowl| served.push(bowl.0));
        assert_eq!(served, ["ramen", "japchae", "laksa"]);
    }

    #[test]
    fn no_stations_serve_nothing() {
        rush_hour(Vec::new(), boil, |bowl| panic!("nobody ordered {bowl:?}"));
    }

    #[test]
    fn an_idle_station_does_not_end_the_rush() {
        let stations = vec![vec![], vec![Order("ramen")], vec![Order("laksa")]];
        let mut served = Vec::new();
        rush_hour(stations, boil, |bowl| served.push(bowl.0));
        served.sort();
        assert_eq!(served, ["laksa", "ramen"]);
    }

    #[test]
    fn stations_work_at_the_same_time() {
        // No station gets past the barrier until all three have reached it.
        let all_started = Barrier::new(3);
        let prepare = |order| {
            all_started.wait();
            boil(order)
        };
        let stations = (0..3).map(|_| vec![Order("ramen")]).collect();
        let mut served = 0;
        rush_hour(stations, prepare, |_| served += 1);
        assert_eq!(served, 3);
    }

    #[test]
    fn a_bowl_is_served_while_others_are_still_cooking() {
        // A slow dish is not ready until the quick one has been served.
        let (go_on, quick_was_served) = mpsc::channel();
        let quick_was_served = Mutex::new(quick_was_served);
        let prepare = |order: Order| {
            if order.0 == "slow" {
                quick_was_served.lock().unwrap().recv().unwrap()
            }
            boil(order)
        };
        let stations = vec![vec![Order("slow")], vec![Order("quick"), Order("slow")]];
        let mut served = Vec::new();
        rush_hour(stations, prepare, |bowl| {
            served.push(bowl.0);
            go_on.send(()).unwrap();
        });
        assert_eq!(served, ["quick", "slow", "slow"]);
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn charges_add_up_by_table() {
        let requests = closed_with([charge(3, 500), charge(7, 120), charge(3, 40)]);
        assert_eq!(keep_tabs(requests), Tabs::from([(3, 540), (7, 120)]));
    }

    #[test]
    fn settling_answers_and_removes_the_tab() {
        let (request, answer) = settle(3);
        let requests = closed_with([charge(3, 500), charge(7, 120), request]);
        assert_eq!(keep_tabs(requests), Tabs::from([(7, 120)]));
        assert_eq!(waiting(&answer), [500]);
    }

    #[test]
    fn a_table_without_a_tab_owes_nothing() {
        let (request, answer) = settle(8);
        assert_eq!(keep_tabs(closed_with([request])), Tabs::new());
        assert_eq!(waiting(&answer), [0]);
    }

    #[test]
    fn the_next_guests_start_a_new_tab() {
        let (request, answer) = settle(3);
        let requests = closed_with([charge(3, 500), request, charge(3, 70)]);
        assert_eq!(keep_tabs(requests), Tabs::from([(3, 70)]));
        assert_eq!(waiting(&answer), [500]);
    }

    #[test]
    fn a_tab_stays_open_if_nobody_hears_the_answer() {
        let (request, answer) = settle(3);
        drop(answer);
        let requests = closed_with([charge(3, 500), request, charge(3, 70)]);
        assert_eq!(keep_tabs(requests), Tabs::from([(3, 570)]));
    }

    #[test]
    fn an_unheard_answer_opens_no_tab() {
        let (request, answer) = settle(8);
        drop(answer);
        assert_eq!(keep_tabs(closed_with([request])), Tabs::new());
    }
}

mod task_6 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn settling_returns_the_total_once() {
        let till = Till::open();
        till.charge(2, 300);
        till.charge(2, 45);
        assert_eq!(till.settle(2), 345);
        assert_eq!(till.settle(2), 0);
    }

    #[test]
    fn each_waiter_gets_the_answer_for_their_own_table() {
        let till = &Till::open();
        thread::scope(|scope| {
            for table in 1..=4 {
                scope.spawn(move || {
                    for _ in 0..10 {
                        till.charge(table, table * 100);
                        assert_eq!(till.settle(table), table * 100);
                    }
                });
            }
        });
    }

    #[test]
    fn closing_waits_for_every_charge() {
        let till = Till::open();
        for _ in 0..500 {
            till.charge(5, 2);
        }
        till.charge(6, 30);
        assert_eq!(till.close(), Tabs::from([(5, 1000), (6, 30)]));
    }
}
